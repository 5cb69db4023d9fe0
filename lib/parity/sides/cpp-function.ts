// A function from `cppFunction` as the reference.
import { existsSync } from "node:fs";
import type { Answers, Asking } from "../../cpp/compiled.js";
import type { CompiledFunction } from "../../cpp/compiled-function.js";
import { type CppType, isOut, typesWithin } from "../../cpp/process/types.js";
import { qualifierOf } from "../../cpp/source/paths.js";
import { quoted } from "../../io/show.js";
import type { Answer, Leeway } from "../cases/case.js";
import type { SampleForm } from "../cases/sample-files.js";
import { kindsFor, narrowedAmong } from "../inputs/cpp-kinds.js";
import type { Kind } from "../inputs/kind.js";
import { type Conversion, changedByType, normalising, recordType, withByteLists } from "../inputs/typed.js";
import { asReals } from "./compare.js";
import { CppReference, type CppSurroundings, requireStorable, unwrittenIn } from "./cpp-reference.js";
import type { FilePositions } from "./port-files.js";
import type { Reference } from "./reference.js";
import { type Doubt, Failure, type Inputs } from "./side.js";

function filesAmong(types: readonly CppType[]): FilePositions {
  const those = (use: "isRead" | "isWritten"): Record<string, string> | undefined => {
    const entries = types.flatMap((type, at) => (type.kind === "file" && type[use] ? [[at, type.extension]] : []));
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const [reads, writes] = [those("isRead"), those("isWritten")];
  return { ...(reads && { reads }), ...(writes && { writes }) };
}

/** That of all that a call answers, with its out-parameters, its object and its files. */
function answerTypeOf({ signature, givesSelf }: CompiledFunction, { writes }: FilePositions): CppType {
  const [result, ...items] = signature.results as [CppType, ...CppType[]];
  const whole =
    givesSelf || items.length > 0
      ? recordType({ result, self: signature.self, after: { kind: "tuple", items } })
      : result;
  return writes ? recordType({ result: whole }) : whole;
}

export class CppFunctionReference extends CppReference {
  readonly names: readonly string[];
  readonly kinds: readonly Kind[];
  override readonly rules: Reference["rules"];
  override readonly outs: readonly number[];
  override readonly files: FilePositions;
  protected readonly types: readonly CppType[];
  protected readonly narrowed: readonly number[];
  readonly #normalised: Conversion;
  readonly #withByteLists: Conversion;
  readonly #answerType: CppType;

  constructor(
    override readonly compiled: CompiledFunction,
    given: CppSurroundings,
  ) {
    super(compiled, given);
    const [{ parameters }, { outline }, { kinds }] = [compiled.signature, compiled.executable, given];
    const inAnswer = compiled.typesInAnswer;
    this.types = parameters.map(({ type }) => type);
    requireStorable(this.name, [...inAnswer.types, ...typesWithin(this.types)], inAnswer.fieldsOf);
    if (kinds && kinds.length !== parameters.length)
      throw new TypeError(
        `inputs must have an item for each of the ${parameters.length} parameters, got ${kinds.length}`,
      );
    this.#normalised = normalising(this.types);
    this.#withByteLists = withByteLists(this.types);
    this.files = filesAmong(this.types);
    this.#answerType = answerTypeOf(compiled, this.files);
    this.narrowed = kinds ? [] : narrowedAmong(parameters, outline);
    this.names = parameters.map((parameter) => parameter.name);
    this.kinds = kinds ?? kindsFor(parameters, outline);
    this.outs = parameters.flatMap((parameter, at) => (isOut(parameter) ? [at] : []));
    const hasSignedZero = inAnswer.types.some(({ kind }) => kind === "real");
    this.rules = { result: undefined, hasSignedZero, joinsSurrogates: false, errors: compiled.passing.errors };
  }

  protected normalised(inputs: Inputs): Inputs {
    return this.#normalised(inputs);
  }

  protected ask(all: readonly Inputs[], asking: Asking): Answers & { leeways: Leeway[] } {
    const { answers, traces } = this.compiled.answer(all, asking);
    const leeways = all.map((inputs, at): Leeway => {
      const asserts = traces[at]?.assertion !== undefined && { asserts: true as const };
      const { passed } = this.compiled.signature;
      return { ...asserts, ...(this.outs.length > 0 && unwrittenIn(passed, this.forPort(inputs), answers[at])) };
    });
    return { answers, traces, leeways };
  }

  override get doubts(): Doubt[] {
    const { signature, executable, withoutObject } = this.compiled;
    const { readsState, path } = executable.outline;
    if (!readsState || signature.maker || withoutObject !== undefined) return [];
    const owner = quoted(qualifierOf(path));
    const advice = `Check its class, so that other calls fill the object first (--class):\n  class = ${owner}\nOr give a \`wrapper\` that fills it.`;
    return [{ reason: `${this.name} only ever read an object that was just made, and so is empty`, advice: [advice] }];
  }

  override fromUser(inputs: Inputs): Inputs {
    for (const [at, value] of inputs.entries()) {
      const isPath = typeof value === "string" && /^[^\0\n]{1,250}$/.test(value) && at in (this.files.reads ?? {});
      if (isPath && existsSync(value))
        throw new TypeError(
          `${this.names[at] || `argument ${at + 1}`} takes what a file holds here, but ${quoted(value)} is the path of one; give that in samples`,
        );
    }
    return this.normalised(inputs);
  }

  override forPort(inputs: Inputs): Inputs {
    return this.#withByteLists(this.compiled.asMade(inputs) as Inputs);
  }

  override sampleFormAt(position: number): SampleForm | undefined {
    const { kind } = this.compiled.signature.parameters[position]?.type ?? {};
    return kind === "byte list" ? "list" : kind === "path" ? undefined : super.sampleFormAt(position);
  }

  override withReals(outcome: unknown): unknown {
    if (outcome instanceof Failure) return outcome;
    return changedByType(outcome, this.#answerType, (value, { kind }) => (kind === "real" ? asReals(value) : value));
  }

  override requireAsDescribed(): void {
    const [at] = this.compiled.unusedFiles;
    if (at === undefined) return;
    const [option, deed] = at in (this.files.reads ?? {}) ? ["reads", "opened"] : ["writes", "wrote"];
    const remedy =
      option === "reads"
        ? "If that parameter is the text itself, leave it out of reads. Otherwise give the extension that the function wants, or the other arguments in examples"
        : "Give arguments with which it does, in examples";
    throw new TypeError(
      `${option}: ${this.name} never ${deed} the file that ${this.names[at] || `argument ${at + 1}`} names. ${remedy}`,
    );
  }

  override encode(outcome: unknown): Answer {
    return this.encodeCall(outcome, this.compiled.signature.results.length > 1 && !this.files.writes);
  }
}

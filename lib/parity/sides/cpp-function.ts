// A function from `cppFunction` as the reference. Its inputs are generated, so it always runs confined.
import { existsSync } from "node:fs";
import { type Asking, COMPILED, type CompiledFunction } from "../../cpp/compiled.js";
import type { CppFunction } from "../../cpp/index.js";
import type { Circumstances } from "../../cpp/process/circumstances.js";
import type { CppFailure } from "../../cpp/process/failures.js";
import type { TimeLimit } from "../../cpp/process/requests.js";
import { isOut } from "../../cpp/process/signature.js";
import { type CppType, passes, typesWithin } from "../../cpp/process/types.js";
import { quoted } from "../../io/show.js";
import { requireFit } from "../../options/rules.js";
import { DEFAULT_TIMEZONE, OPTIONS } from "../../options/table.js";
import { type Answer, type Case, errorOf, type Question, requireLocaleName } from "../cases/case.js";
import { type SampleForm, withSampleRead } from "../cases/sample-files.js";
import { CodePoints, fromCaseValue, isRecord, isTag, MAX_DEPTH, malformed, toCaseValue } from "../cases/values.js";
import { kindsFor, narrowedAmong } from "../inputs/cpp-kinds.js";
import type { Kind } from "../inputs/kind.js";
import type { Trial } from "../inputs/parameters.js";
import type { Hints } from "../inputs/seeds.js";
import { type Conversion, changedByType, normalising, withByteLists } from "../inputs/typed.js";
import { asReals } from "./compare.js";
import type { FilePositions } from "./port-files.js";
import { type Code, describeWx, type Observation, Reference, type Surroundings, type Variation } from "./reference.js";
import { Failure, type Inputs, NoAnswer } from "./side.js";

/**
 * The two times differ from each other in all that a program may ask of today: a Saturday morning in the summer of a
 * leap year, and a Wednesday evening in a winter. Both lie far ahead, so that a date which is still to come has passed.
 */
const VARIATIONS: Record<Variation, Circumstances[]> = {
  refilled: [{ filling: 1 }, { filling: 0 }],
  elsewhere: [
    { filling: 1, elsewhereAt: "2108-07-07T06:12:13Z" },
    { filling: 0, elsewhereAt: "9061-01-23T18:47:41Z" },
  ],
};

export function compiledIn(value: unknown): CompiledFunction | undefined {
  return typeof value === "function" ? Reflect.get(value, COMPILED) : undefined;
}

/** In a case, an object whose only key is "hex", "char" or the like stands for another value. */
function requireStorable({ name, signature, typesInAnswer: { types, fieldsOf } }: CompiledFunction): void {
  for (const type of [...types, ...typesWithin(signature.parameters.map((parameter) => parameter.type))]) {
    const [only, other] = type.kind === "record" ? fieldsOf(type).filter(passes) : [];
    if (only && !other && isTag(only.name))
      throw new TypeError(
        `${name} has a struct whose one member is named ${only.name}, which a case cannot hold; give a wrapper that passes the member itself`,
      );
  }
}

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
  const recordOf = (types: Record<string, CppType | undefined>): CppType => {
    const fields = Object.entries(types).flatMap(([name, type]) => (type ? { name, type } : []));
    return { kind: "record", name: "", fields };
  };
  const whole =
    givesSelf || items.length > 0
      ? recordOf({ result, self: signature.self, after: { kind: "tuple", items } })
      : result;
  return writes ? recordOf({ result: whole }) : whole;
}

export interface CppSurroundings extends Surroundings {
  /** The user's own. */
  kinds?: readonly Kind[] | undefined;
  /** A port then has to throw where wx asserts. */
  includeErrors?: boolean | undefined;
}

export class CppReference extends Reference {
  readonly heading = "C++";
  readonly name: string;
  readonly names: readonly string[];
  readonly kinds: readonly Kind[];
  readonly setting: string;
  readonly locale: string | undefined;
  override readonly rules: Reference["rules"];
  override readonly hints: Hints;
  override readonly outs: readonly number[];
  override readonly files: FilePositions;
  readonly #given: CppSurroundings;
  readonly #usual: Circumstances;
  readonly #normalised: Conversion;
  readonly #withByteLists: Conversion;
  readonly #answerType: CppType;
  readonly #narrowed: readonly number[];
  #hasBegun = false;
  /** Once the function has hung, each case gets far less than its full time. */
  #timeLimit: TimeLimit = "briefAfterHang";
  #variedTimeLimit: TimeLimit = "briefAfterHang";

  constructor(
    readonly compiled: CompiledFunction,
    given: CppSurroundings,
  ) {
    super();
    const { name, settings, executable, signature } = compiled;
    const { parameters } = signature;
    const { outline, callerTexts, tree } = executable;
    const { build, kinds, locale = settings.locale, timezone } = given;
    requireStorable(compiled);
    if (build !== undefined && (settings.wx !== undefined || build !== settings.build))
      throw new TypeError(`build cannot be ${JSON.stringify(build)} here: give it to cppFunction`);
    if (kinds && kinds.length !== parameters.length)
      throw new TypeError(
        `inputs must have an item for each of the ${parameters.length} parameters, got ${kinds.length}`,
      );
    this.#given = given;
    this.#usual = { isConfined: true, timezone };
    const types = parameters.map(({ type }) => type);
    this.#normalised = normalising(types);
    this.#withByteLists = withByteLists(types);
    this.files = filesAmong(types);
    this.#answerType = answerTypeOf(compiled, this.files);
    this.#narrowed = kinds ? [] : narrowedAmong(parameters, outline);
    this.name = name;
    this.names = parameters.map((parameter) => parameter.name);
    this.kinds = kinds ?? kindsFor(parameters, outline);
    this.locale = locale === "C" ? undefined : locale;
    this.outs = parameters.flatMap((parameter, at) => (isOut(parameter) ? [at] : []));
    const hasSignedZero = compiled.typesInAnswer.types.some(({ kind }) => kind === "real");
    this.rules = { result: undefined, hasSignedZero, joinsSurrogates: false, errors: compiled.passing.errors };
    // __FILE__ would put this machine's paths into the inputs.
    const literals = outline.literals.filter((each) => !`${each}`.startsWith(`${tree}/`));
    // A port in JavaScript may keep a table of words in an object, which has this key too.
    const hasTable = literals.filter((each) => typeof each === "string" && /^[a-z]{2,}$/i.test(each)).length > 1;
    this.hints = {
      literals: hasTable ? [...literals, "constructor"] : literals,
      words: outline.words,
      callerTexts,
      functions: [],
    };
    const wx = describeWx(executable.wxVersion, settings.wx === undefined && settings.build, locale);
    const zone = timezone === undefined || timezone === DEFAULT_TIMEZONE ? "" : `, zone ${timezone}`;
    this.setting = `${wx}${zone}${executable.isSanitized ? "" : ", no sanitizers"}`;
  }

  #failure({ code, message, place, isDeath, thrown, written }: CppFailure): Failure {
    const isAnswer =
      code === "ERR_WX_EXCEPTION" ||
      code === "ERR_WX_LOCALE" ||
      (code === "ERR_WX_ASSERT" && this.#given.includeErrors);
    const members = Object.entries(thrown?.fields ?? {}).map(([name, value]) => [name, toCaseValue(value)]);
    const more = thrown && { class: thrown.class, ...(members.length > 0 && { fields: Object.fromEntries(members) }) };
    const left = code === "ERR_WX_EXCEPTION" && written && { written: toCaseValue(written) };
    return isAnswer
      ? new Failure({ code, message, ...more, ...left })
      : new NoAnswer({ code, message }, place, isDeath);
  }

  get #tracing(): "plain" | "detailed" {
    return this.hasDetailedTraces ? "detailed" : "plain";
  }

  #run(given: readonly Trial[], how: Partial<Asking>): Observation[] {
    const trials = given.map((trial) => {
      const inputs = this.#normalised(trial.inputs);
      return inputs === trial.inputs ? trial : { ...trial, inputs };
    });
    const { answers, traces } = this.compiled.answer(
      trials.map(({ inputs }) => inputs),
      {
        locale: this.locale ?? "C",
        circumstances: this.#usual,
        timeLimit: this.#timeLimit,
        passesAssertions: !this.#given.includeErrors,
        surrogates: (codePoints) => new CodePoints(codePoints),
        // A case has the answer inside a few levels of its own.
        deepest: MAX_DEPTH - 4,
        failed: (failure) => this.#failure(failure),
        refused: (error) => new NoAnswer(errorOf(error)),
        ...how,
      },
    );
    return trials.map((trial, at) => ({ trial, expected: answers[at], trace: traces[at], assertion: undefined }));
  }

  /** In the usual process, where an effect ends the check. */
  #traced(trials: readonly Trial[], how: Partial<Asking>): Observation[] {
    const all = this.#run(trials, { ...how, tracing: this.#tracing });
    for (const observation of all) {
      const { expected, trace } = observation;
      const fault = expected instanceof NoAnswer ? expected : undefined;
      if (fault?.error.code === "ERR_WX_EFFECT")
        this.compiled.refuse({ message: fault.error.message, place: fault.place }, observation.trial.inputs);
      if (fault?.place === "runaway") this.#timeLimit = "brief";
      if (trace?.assertion === undefined) continue;
      const assertion = this.#failure({
        ...this.compiled.failures.of("assertion", trace.assertion),
        isDeath: fault?.isDeath,
      });
      // What goes wrong after an assertion is what that has warned of.
      if (fault) observation.expected = assertion;
      else observation.assertion = assertion as NoAnswer;
    }
    return all;
  }

  observe(trials: readonly Trial[], meanwhile?: () => void): Observation[] {
    // A search starts afresh, so that its seed decides it, and so that it sees a static variable being set up.
    const fresh = this.#hasBegun ? "none" : "first";
    this.#hasBegun ||= trials.length > 0;
    return this.#traced(trials, { meanwhile, fresh });
  }

  override afresh({ trial }: Observation): Observation {
    return this.#traced([trial], { fresh: "each", timeLimit: "full" })[0] as Observation;
  }

  #runVaried(changes: Circumstances, trials: readonly Trial[], how: Partial<Asking>): Observation[] {
    try {
      const circumstances = { ...this.#usual, ...changes };
      const all = this.#run(trials, { ...how, circumstances, timeLimit: this.#variedTimeLimit });
      if (all.some(({ expected }) => expected instanceof NoAnswer && expected.place === "runaway"))
        this.#variedTimeLimit = "brief";
      return all;
    } catch (error) {
      // Its initialisers need this machine.
      if (Object(error).code !== "ERR_WX_CRASH") throw error;
      return trials.map((trial) => ({ trial, expected: new NoAnswer(errorOf(error)) }));
    }
  }

  override varied(variation: Variation, trials: readonly Trial[], isAfresh: boolean): unknown[][] {
    const fresh = isAfresh ? "each" : "none";
    const all = VARIATIONS[variation].map((changes) => this.#runVaried(changes, trials, { fresh }));
    return trials.map((_, at) => all.map((each) => each[at]?.expected));
  }

  override withoutMachine(observations: readonly Observation[]): Observation[] {
    const trials = observations.map(({ trial }) => trial);
    return this.#runVaried(VARIATIONS.elsewhere[0] as Circumstances, trials, { tracing: this.#tracing });
  }

  override mayMove({ trial, trace }: Observation): boolean {
    const subjects = this.code.queries.flatMap(({ subject, block }) => (trace?.blocks.includes(block) ? subject : []));
    if (subjects.includes("identity")) return true;
    if (!subjects.includes("clock")) return false;
    // Two other days do not show that one input is the 14th. Its comparison with today does, unless that is inside wx.
    const types = typesWithin(this.compiled.signature.parameters.map(({ type }) => type));
    if (types.some(({ kind }) => kind === "date")) return true;
    const [one, other] = VARIATIONS.elsewhere.map(
      (changes) => this.#runVaried(changes, [trial], { tracing: this.#tracing, fresh: "each" })[0]?.trace,
    );
    return `${one?.blocks} ${one?.operands}` !== `${other?.blocks} ${other?.operands}`;
  }

  override inLocale(locale: string, trial: Trial): unknown[] {
    return this.#run([trial], { locale, fresh: "each" }).map(({ expected }) => expected);
  }

  override get code(): Code {
    const { executable, assumptions } = this.compiled;
    const { functions, tree, unseen } = executable;
    const queries = functions.flatMap((each) => each.queries);
    return { functions, queries, tree, assumptions, unseen, narrowed: this.#narrowed };
  }

  override fromUser(inputs: Inputs): Inputs {
    for (const [at, value] of inputs.entries()) {
      const isPath = typeof value === "string" && /^[^\0\n]{1,250}$/.test(value) && at in (this.files.reads ?? {});
      if (isPath && existsSync(value))
        throw new TypeError(
          `${this.names[at] || `argument ${at + 1}`} takes what a file holds here, but ${quoted(value)} is the path of one; give that in samples`,
        );
    }
    return this.#normalised(inputs);
  }

  override forPort(inputs: Inputs): Inputs {
    return this.#withByteLists(inputs);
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

  override question(inputs: Inputs): Question {
    const { call, ...rest } = super.question(inputs);
    return { call, cpp: true, ...rest } as Question;
  }

  override encode(outcome: unknown): Answer {
    // In a case, "self" is the string of a wx call. So a member's object stays inside "result".
    const hasOuts = this.compiled.signature.results.length > 1 && !this.files.writes;
    const isSplit = hasOuts && isRecord(outcome) && "after" in outcome && !("self" in outcome);
    return isSplit ? (toCaseValue(outcome) as Answer) : super.encode(outcome);
  }

  override caseFor(observation: Observation): Case {
    return { ...super.caseFor(observation), ...(observation.assertion && { asserts: true }) };
  }

  override close(): void {
    const all = [{}, ...Object.values(VARIATIONS).flat()];
    this.compiled.close(all.map((changes) => ({ ...this.#usual, ...changes })));
  }
}

/**
 * Asks a function from `cppFunction` a stored question, whatever function that names. A call that fails is an answer
 * too. The function is confined as in a search, and its `timezone` is "UTC" by default.
 */
export function runCppCase(
  reference: CppFunction<never, unknown>,
  question: Question,
  options: { timezone?: string } = {},
): Case {
  const compiled = compiledIn(reference) ?? malformed("runCppCase: reference", "from cppFunction", reference);
  const { args = [], locale } = withSampleRead(question);
  const { timezone = compiled.settings.timezone ?? DEFAULT_TIMEZONE } = options;
  requireLocaleName(locale, '"locale"');
  requireFit("timezone", OPTIONS.timezone.rule, timezone);
  const asked = new CppReference(compiled, { locale, timezone, includeErrors: !("asserts" in question) });
  const trial = { inputs: fromCaseValue(args, '"args"') as unknown[] };
  return asked.caseFor(asked.afresh({ trial, expected: undefined }));
}

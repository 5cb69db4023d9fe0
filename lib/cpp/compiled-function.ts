// A C++ function that is ready to be called, on one input or on many.
import { WxError } from "../wx/bridge/errors.js";
import type { Target } from "./build/request.js";
import { type Answers, type Asking, Compiled, Failed, type Passing, SET_UP_SECONDS, WithFiles } from "./compiled.js";
import type { CppSettings } from "./options.js";
import type { CppFailure } from "./process/failures.js";
import { ASKING, Cases } from "./process/requests.js";
import {
  completed,
  omissionsOf,
  requireFields,
  type Signature,
  signatureFrom,
  typesInAnswer,
  withOuts,
} from "./process/signature.js";
import { argumentsFor, type CppType } from "./process/types.js";
import { wrapperAdvice } from "./process/wrappers.js";

export class CompiledFunction extends Compiled {
  readonly signature: Signature;
  /** Whether its answer has `self`. */
  readonly givesSelf: boolean;
  /** The positions of the files that no call has opened or written yet. */
  readonly unusedFiles: Set<number> = new Set();
  /** For a member that runs without an object, why. */
  readonly withoutObject: string | undefined;

  constructor(target: Target, settings: CppSettings, passing: Passing) {
    super(target, settings, passing);
    const { fields, reads, writes } = passing;
    this.signature = this.orClosed(() => {
      const found = signatureFrom(this.described, this.name, this.executable.outline, {
        bytes: settings.bytes,
        reads,
        writes,
      });
      if ("problem" in found) throw new WxError("ERR_WX_COMPILE", `${found.problem}. ${wrapperAdvice(found.shape)}`);
      return found;
    });
    for (const [at, { type }] of this.signature.parameters.entries())
      if (type.kind === "file") this.unusedFiles.add(at);
    this.withoutObject = this.orClosed(() => this.#whyNoObject());
    this.givesSelf = this.signature.self !== undefined && this.withoutObject === undefined;
    if (fields) this.orClosed(() => requireFields(this.name, this.#answerTypes, fields));
  }

  get #answerTypes(): CppType[] {
    const { results, self } = this.signature;
    return self && this.givesSelf ? [...results, self] : results;
  }

  /** All the types that can occur in its answers. */
  get typesInAnswer(): ReturnType<typeof typesInAnswer> {
    return typesInAnswer(this.#answerTypes, this.passing.fields);
  }

  get assumptions(): string[] {
    const object = this.withoutObject && `${this.name} runs without an object, as ${this.withoutObject}`;
    const omissions = omissionsOf(this.signature, this.#answerTypes, this.passing.fields);
    return [...new Set([...this.executable.assumptions, ...(object ? [object] : []), ...omissions])];
  }

  #whyNoObject(): string | undefined {
    const { kind, canMake, isAbstract } = this.signature.shape;
    if (kind !== "member" || this.signature.maker) return undefined;
    if (!canMake) return isAbstract ? "its class is abstract" : "its class is a window or has no default constructor";
    const cases = new Cases();
    cases.add([ASKING.object, 1]);
    // Nobody has called it yet. Where a constructor has an effect, a direct call may have that, and a search will not.
    const circumstances = { ...this.direct, isConfined: true };
    const running = { locale: this.settings.locale, seconds: SET_UP_SECONDS, circumstances };
    const [made] = this.answersTo(cases, running).answers;
    this.close([circumstances]);
    const hasFailed = made instanceof Failed && Object(made.cause).code !== "ERR_WX_EFFECT";
    return hasFailed ? `making one fails (${made.cause.message})` : undefined;
  }

  call(given: readonly unknown[]): unknown {
    return this.answer([given], this.directly(given)).answers[0];
  }

  #explained(failure: CppFailure): CppFailure {
    if (failure.place !== "object") return failure;
    return {
      ...failure,
      message: `${failure.message}, as ${this.withoutObject}. ${wrapperAdvice(this.signature.shape)}`,
    };
  }

  /** An answer for each list of arguments. */
  answer(all: readonly (readonly unknown[])[], { failed, refused, ...running }: Asking): Answers {
    const { passed, maker } = this.signature;
    const cases = new Cases(this.unusedFiles.size > 0);
    // For each, the number of its arguments or why they do not fit.
    const counts = all.map((given) => {
      try {
        const values = argumentsFor(passed, completed(this.signature, this.name, given));
        const count = values.length - (maker?.passed.length ?? 0);
        cases.add(maker ? [count, 1, maker.number] : [count, +(this.withoutObject === undefined)], passed, values);
        return values.length;
      } catch (error) {
        return error as Error;
      }
    });
    const ran = this.answersTo(cases, { ...running, seconds: this.settings.timeout });
    const traces: Answers["traces"] = [];
    let next = 0;
    const answers = counts.map((count, at) => {
      if (typeof count !== "number") return refused(count);
      traces[at] = ran.traces[next];
      const whole = ran.answers[next++];
      const answer = whole instanceof WithFiles ? whole.answer : whole;
      const written = whole instanceof WithFiles ? this.#writtenIn(whole, all[at] as unknown[]) : [];
      if (answer instanceof Failed) {
        const { cause } = answer;
        if (cause instanceof TypeError) return refused(cause);
        return failed(written.length > 0 ? { ...cause, written } : this.#explained(cause));
      }
      const result = withOuts(this.signature, answer, count, this.givesSelf);
      return written.length > 0 ? { ...(result !== undefined && { result }), written } : result;
    });
    return { answers, traces };
  }

  /** The bytes of each file that was to be written, or null. It notes which files have been used. */
  #writtenIn({ files }: WithFiles, given: readonly unknown[]): (Buffer | null)[] {
    const positions = this.signature.parameters.flatMap(({ type }, at) =>
      type.kind === "file" && ((given[at] ?? null) === null || ArrayBuffer.isView(given[at])) ? at : [],
    );
    for (const [at, [isOpened, contents]] of files.entries())
      if (isOpened && contents !== null) this.unusedFiles.delete(positions[at] as number);
    return files.flatMap(([, contents]) => (contents === undefined ? [] : [contents]));
  }
}

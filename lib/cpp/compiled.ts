// A C++ function that is ready to be called, on one input or on many.
import { isDeepStrictEqual } from "node:util";
import { display, escaped } from "../io/show.js";
import { WxError } from "../wx/bridge/errors.js";
import { build } from "./build/client.js";
import type { Executable, Stub, Target } from "./build/request.js";
import type { CppSettings, ErrorClass } from "./options.js";
import { characterOf, type Reading, readAnswers, type Trace } from "./process/answers.js";
import { type Circumstances, environmentFor } from "./process/circumstances.js";
import { type CppFailure, Failures } from "./process/failures.js";
import { type Files, withoutFolder } from "./process/files.js";
import { ASKING, Cases, type Running } from "./process/requests.js";
import { Runner } from "./process/runner.js";
import {
  argumentsFor,
  isOut,
  omissionsOf,
  requireFields,
  type Signature,
  signatureFrom,
  typesInAnswer,
} from "./process/signature.js";
import { type CppType, emptyValue, type Parameter } from "./process/types.js";
import { wrapperAdvice } from "./process/wrappers.js";
import { isWatched, noteEffect } from "./watch.js";

/** The property by which the kit, which has its own copy of this code, knows a function from `cppFunction`. */
export const COMPILED: unique symbol = Symbol.for("wxstring.cpp");

/** How often a program is built again with the files that its calls have turned out to need. */
const MOST_BUILDS = 24;

/** Which process answers, and how. By default it is that of the direct calls. */
interface Exchanging extends Running, Pick<Reading, "surrogates" | "deepest"> {
  circumstances?: Circumstances;
}

export interface Asking extends Omit<Exchanging, "seconds"> {
  /** What stands for a call that has failed. */
  failed(failure: CppFailure): unknown;
  /** The same for arguments that do not fit their types. */
  refused(error: Error): unknown;
}

export interface Answers {
  answers: unknown[];
  /** Where they were asked for, one for each case that ran. */
  traces: (Trace | undefined)[];
}

/** For what the program is asked about itself. */
const SET_UP_SECONDS = 60;

const EFFECT_ADVICE =
  "A search may change only a scratch folder, so it has ended. Check a function that has no such effect, " +
  "or give a `wrapper` that keeps it inside wxFileName::GetTempDir()";

/** In place of an answer. */
class Failed {
  constructor(readonly cause: CppFailure | TypeError) {}
}

/** The answer of a call that was lent files, each as whether it was opened and what it holds. */
class WithFiles {
  constructor(
    readonly answer: unknown,
    readonly files: readonly [isOpened: boolean, contents: Buffer | null | undefined][],
  ) {}
}

function withAddendum(answer: unknown, name: string, addendum: unknown): unknown {
  if (name === "files") {
    const [folder, ...files] = addendum as [string, ...WithFiles["files"]];
    const cause = answer instanceof Failed ? (answer.cause as CppFailure) : undefined;
    if (cause?.code === "ERR_WX_EXCEPTION") withoutFolder(cause, folder);
    return new WithFiles(cause ? answer : withoutFolder(answer, folder), withoutFolder(files, folder));
  }
  // Of the classes that fit, the most derived counts.
  const [best] = (addendum as [name: unknown, bases: number, fields: Record<string, unknown>][]).sort(
    (a, b) => b[1] - a[1],
  );
  if (best) ((answer as Failed).cause as CppFailure).thrown = { class: `${best[0]}`, fields: best[2] };
  return answer;
}

/** What the options say of a function's arguments and answers. */
export interface Passing extends Files {
  fields?: readonly string[];
  errors?: Readonly<Record<string, ErrorClass>>;
}

export class CompiledFunction {
  readonly name: string;
  readonly signature: Signature;
  /** Whether its answer has `self`. */
  readonly givesSelf: boolean;
  executable!: Executable;
  failures!: Failures;
  /** The positions of the files that no call has opened or written yet. */
  readonly unusedFiles: Set<number> = new Set();
  readonly fields: readonly string[] | undefined;
  readonly #direct: Circumstances;
  readonly #runners = new Map<string, Runner>();
  readonly #described: unknown;
  readonly #folder = process.cwd();
  #wanted: string[] = [];
  #builds = 0;
  /** For a member that runs without an object, why. */
  readonly #withoutObject: string | undefined;

  constructor(
    readonly target: Target,
    readonly settings: CppSettings,
    readonly passing: Passing,
  ) {
    const { fields, reads, writes } = passing;
    this.fields = fields;
    this.name = target.name;
    this.#direct = { timezone: settings.timezone };
    this.#build([]);
    try {
      this.#described = this.#describe();
      this.signature = signatureFrom(this.#described, this.name, this.executable.outline, {
        bytes: settings.bytes,
        reads,
        writes,
      });
      for (const [at, { type }] of this.signature.parameters.entries())
        if (type.kind === "file") this.unusedFiles.add(at);
      this.#withoutObject = this.#whyNoObject();
      this.givesSelf = this.signature.self !== undefined && this.#withoutObject === undefined;
      if (fields) requireFields(this.name, this.#answerTypes, fields);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get #answerTypes(): CppType[] {
    const { results, self } = this.signature;
    return self && this.givesSelf ? [...results, self] : results;
  }

  /** All the types that can occur in its answers. */
  get typesInAnswer(): ReturnType<typeof typesInAnswer> {
    return typesInAnswer(this.#answerTypes, this.fields);
  }

  get assumptions(): string[] {
    const object = this.#withoutObject && `${this.name} runs without an object, as ${this.#withoutObject}`;
    const omissions = omissionsOf(this.signature, this.#answerTypes, this.fields);
    return [...new Set([...this.executable.assumptions, ...(object ? [object] : []), ...omissions])];
  }

  #build(wanted: string[]): void {
    const { flags, wx, build: storage, timeout } = this.settings;
    this.executable = build({ target: this.target, flags, wx, storage, wanted }, this.#folder);
    this.close();
    this.#builds++;
    this.#wanted = wanted;
    this.failures = new Failures(this.executable, timeout);
  }

  #runnerFor(circumstances: Circumstances): Runner {
    const { executable, fields = [] } = this;
    const runner =
      this.#runners.get(JSON.stringify(circumstances)) ??
      new Runner(executable.program, fields, "ignore", () => environmentFor(circumstances, executable));
    this.#runners.set(JSON.stringify(circumstances), runner);
    return runner;
  }

  #describe(): unknown {
    const cases = new Cases();
    cases.add([], [], ASKING.signature);
    const [described] = this.#exchange(cases, { locale: this.settings.locale, seconds: SET_UP_SECONDS }).answers;
    return described instanceof Failed ? this.raise(described.cause as CppFailure) : described;
  }

  #whyNoObject(): string | undefined {
    const { kind, canMake, isAbstract } = this.signature.shape;
    if (kind !== "member") return undefined;
    if (!canMake) return isAbstract ? "its class is abstract" : "its class is a window or has no default constructor";
    const cases = new Cases(true);
    cases.add([], [], ASKING.object);
    // Nobody has called it yet. Where a constructor has an effect, a direct call may have that, and a search will not.
    const circumstances = { ...this.#direct, isConfined: true };
    const running = { locale: this.settings.locale, seconds: SET_UP_SECONDS, circumstances };
    const [made] = this.#answersTo(cases, running).answers;
    this.close([circumstances]);
    const hasFailed = made instanceof Failed && Object(made.cause).code !== "ERR_WX_EFFECT";
    return hasFailed ? `making one fails (${made.cause.message})` : undefined;
  }

  /** A call from JavaScript. It has the user's rights, unless the kit has led to it. */
  call(given: readonly unknown[]): unknown {
    const { locale, timezone = process.env.TZ } = this.settings;
    return this.answer([given], {
      locale,
      ...(isWatched() && { circumstances: { isConfined: true, timezone } }),
      failed: (failure) => (failure.code === "ERR_WX_EFFECT" ? this.refuse(failure, given) : this.raise(failure)),
      refused(error) {
        throw error;
      },
    }).answers[0];
  }

  /** Ends the check in which it has tried an effect. */
  refuse({ message, place = "" }: { message: string; place?: string | undefined }, inputs: readonly unknown[]): never {
    const shown = escaped(inputs.map((value) => display(value, undefined, 1)).join(", ")).slice(0, 300);
    const words =
      place === "unconfined"
        ? `${message}. So it gets no generated input. Search on Linux, with seccomp and /proc`
        : `for the input (${shown}), ${message}. ${EFFECT_ADVICE}`;
    const error = new WxError("ERR_WX_EFFECT", `${this.name}: ${words}`);
    noteEffect(error);
    throw error;
  }

  raise({ code, message, details }: CppFailure): never {
    throw new WxError(code, `${this.name}: ${message}`, details);
  }

  #exchange(cases: Cases, running: Exchanging): Answers & { stubs: Stub[] } {
    const stubs: Stub[] = [];
    const failure = (kind: string, detail: string): Failed => {
      if (kind === "argument") return new Failed(new TypeError(`${this.name}: ${detail}`));
      const cause = this.failures.of(kind, detail);
      if (cause.stub) stubs.push(cause.stub);
      return new Failed(
        kind === "object"
          ? { ...cause, message: `${cause.message}, as ${this.#withoutObject}. ${wrapperAdvice(this.signature.shape)}` }
          : cause,
      );
    };
    const { surrogates, deepest, tracing = "none" } = running;
    const reading = {
      bytes: this.settings.bytes,
      character: characterOf,
      surrogates,
      deepest,
      failure,
      added: withAddendum,
    };
    const runner = this.#runnerFor(running.circumstances ?? this.#direct);
    const traces: Trace[] = [];
    let answers: unknown[] = [];
    while (answers.length < cases.count) {
      const reply = runner.exchange(cases.request(answers.length, running), running.meanwhile);
      answers = answers.concat(readAnswers(reply.answers, reading, tracing === "none" ? undefined : traces));
    }
    return { answers, traces, stubs };
  }

  /** Where a call reaches code that the tree may have, the program is built with it, and the cases are asked again. */
  #answersTo(cases: Cases, running: Exchanging): Answers {
    for (;;) {
      const { stubs, ...answers } = this.#exchange(cases, running);
      const unsought = stubs.filter(({ reason, symbol }) => reason === undefined && !this.#wanted.includes(symbol));
      if (unsought.length === 0 || this.#builds > MOST_BUILDS) return answers;
      this.#build([...new Set([...this.#wanted, ...unsought.map(({ symbol }) => symbol)])]);
      if (!isDeepStrictEqual(this.#describe(), this.#described))
        throw new WxError("ERR_WX_COMPILE", `${this.name} has changed since it was compiled; call cppFunction again`);
    }
  }

  /** An answer for each list of arguments. */
  answer(all: readonly (readonly unknown[])[], { failed, refused, ...running }: Asking): Answers {
    const { passed } = this.signature;
    const cases = new Cases(this.#withoutObject === undefined, this.unusedFiles.size > 0);
    // For each, the number of its arguments or why they do not fit.
    const counts = all.map((given) => {
      try {
        const values = argumentsFor(this.signature, this.#completed(given));
        cases.add(passed, values);
        return values.length;
      } catch (error) {
        return error as Error;
      }
    });
    const ran = this.#answersTo(cases, { ...running, seconds: this.settings.timeout });
    const firstOut = passed.findIndex(isOut);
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
        return cause instanceof TypeError ? refused(cause) : failed(written.length > 0 ? { ...cause, written } : cause);
      }
      const result = this.#withOuts(answer, firstOut >= 0 && firstOut < count);
      return written.length > 0 ? { ...(result !== undefined && { result }), written } : result;
    });
    return { answers, traces };
  }

  #withOuts(answer: unknown, hasOuts: boolean): unknown {
    if (!hasOuts && !this.givesSelf) return answer;
    const [result, ...after] = answer as unknown[];
    const self = this.givesSelf && { self: after.pop() };
    return { ...(result !== undefined && { result }), ...self, ...(hasOuts && { after }) };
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

  /** Out-parameters that are left out start empty, and a file to write is a new one. From the first other one, the default arguments hold. */
  #completed(given: readonly unknown[]): readonly unknown[] {
    const { parameters, fewest } = this.signature;
    if (given.length === parameters.length && !given.includes(undefined)) return given;
    const count = 1 + given.findLastIndex((value) => value !== undefined);
    if (count > parameters.length)
      throw new TypeError(`${this.name} takes ${parameters.length} arguments, got ${count}`);
    const isOutput = (each: Parameter): boolean => isOut(each) || (each.type.kind === "file" && !each.type.isRead);
    const end = parameters.findIndex((parameter, at) => at >= Math.max(count, fewest) && !isOutput(parameter));
    return parameters
      .slice(0, end < 0 ? undefined : end)
      .map((parameter, at) =>
        given[at] === undefined && isOutput(parameter) ? emptyValue(parameter.type) : given[at],
      );
  }

  /** Ends the processes of these, or all. */
  close(all?: readonly Circumstances[]): void {
    for (const key of all?.map((each) => JSON.stringify(each)) ?? [...this.#runners.keys()]) {
      this.#runners.get(key)?.close();
      this.#runners.delete(key);
    }
  }
}

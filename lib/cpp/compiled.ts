// A program around a user's function or class, which is built again where a call needs more of the tree.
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
import { isWatched, noteEffect } from "./watch.js";

/** The property by which the kit, which has its own copy of this code, knows a function from `cppFunction` or a class from `cppClass`. */
export const COMPILED: unique symbol = Symbol.for("wxstring.cpp");

/** How often a program is built again with the files that its calls have turned out to need. */
const MOST_BUILDS = 24;

/** Which process answers, and how. By default it is that of the direct calls. */
export interface Exchanging extends Running, Pick<Reading, "surrogates" | "deepest"> {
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
export const SET_UP_SECONDS = 60;

const EFFECT_ADVICE =
  "A search may change only a scratch folder, so it has ended. Check a function that has no such effect, " +
  "or give a `wrapper` that keeps it inside wxFileName::GetTempDir()";

/** In place of an answer. */
export class Failed {
  constructor(readonly cause: CppFailure | TypeError) {}
}

/** The answer of a call that was lent files, each as whether it was opened and what it holds. */
export class WithFiles {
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

export abstract class Compiled {
  readonly name: string;
  executable!: Executable;
  failures!: Failures;
  abstract readonly assumptions: string[];
  protected readonly described: unknown;
  protected readonly direct: Circumstances;
  readonly #runners = new Map<string, Runner>();
  readonly #folder = process.cwd();
  /** For an argument that a constructor has made, or that has a union, all its data members. */
  readonly #echoes = new WeakMap<object, unknown>();
  #hasEchoes = false;
  #wanted: string[] = [];
  #builds = 0;

  constructor(
    readonly target: Target,
    readonly settings: CppSettings,
    readonly passing: Passing,
  ) {
    this.name = target.name;
    this.direct = { timezone: settings.timezone };
    this.#build([]);
    this.described = this.orClosed(() => this.#describe());
  }

  /** The result of `work`. If that throws, no process is left. */
  protected orClosed<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.close();
      throw error;
    }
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
    const [{ executable }, { fields = [] }] = [this, this.passing];
    const runner =
      this.#runners.get(JSON.stringify(circumstances)) ??
      new Runner(executable.program, fields, "ignore", () => environmentFor(circumstances, executable));
    this.#runners.set(JSON.stringify(circumstances), runner);
    return runner;
  }

  #describe(): unknown {
    const cases = new Cases();
    cases.add([ASKING.signature]);
    const [described] = this.#exchange(cases, { locale: this.settings.locale, seconds: SET_UP_SECONDS }).answers;
    return described instanceof Failed ? this.raise(described.cause as CppFailure) : described;
  }

  /** For a call from JavaScript. It has the user's rights, unless the kit has led to it. */
  directly(given: readonly unknown[]): Asking {
    const { locale, timezone = process.env.TZ } = this.settings;
    return {
      locale,
      ...(isWatched() && { circumstances: { isConfined: true, timezone } }),
      failed: (failure) => (failure.code === "ERR_WX_EFFECT" ? this.refuse(failure, given) : this.raise(failure)),
      refused(error) {
        throw error;
      },
    };
  }

  /** A value that it has been given, with each argument in it as the data members that it came to have. */
  asMade(value: unknown): unknown {
    if (!this.#hasEchoes || typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
    if (this.#echoes.has(value)) return this.#echoes.get(value);
    const entries = Object.entries(value).map(([key, item]) => [key, this.asMade(item)] as const);
    if (entries.every(([key, item]) => Object.is(item, Reflect.get(value, key)))) return value;
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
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
      return new Failed(cause);
    };
    const { surrogates, deepest, tracing = "none" } = running;
    const counts: number[] = [];
    const reading = {
      bytes: this.settings.bytes,
      character: characterOf,
      surrogates,
      deepest,
      failure,
      added: withAddendum,
      echoed: (value: unknown, index: number): void => {
        const at = answers.length + index;
        counts[at] = (counts[at] ?? 0) + 1;
        this.#echoes.set(cases.echoed[at]?.[counts[at] - 1] as object, value);
        this.#hasEchoes = true;
      },
    };
    const runner = this.#runnerFor(running.circumstances ?? this.direct);
    const traces: Trace[] = [];
    let answers: unknown[] = [];
    while (answers.length < cases.count) {
      const reply = runner.exchange(cases.request(answers.length, running), running.meanwhile);
      answers = answers.concat(readAnswers(reply.answers, reading, tracing === "none" ? undefined : traces));
    }
    return { answers, traces, stubs };
  }

  /** Where a call reaches code that the tree may have, the program is built with it, and the cases are asked again. */
  protected answersTo(cases: Cases, running: Exchanging): Answers {
    for (;;) {
      const { stubs, ...answers } = this.#exchange(cases, running);
      const unsought = stubs.filter(({ reason, symbol }) => reason === undefined && !this.#wanted.includes(symbol));
      if (unsought.length === 0 || this.#builds > MOST_BUILDS) return answers;
      this.#build([...new Set([...this.#wanted, ...unsought.map(({ symbol }) => symbol)])]);
      if (!isDeepStrictEqual(this.#describe(), this.described))
        throw new WxError("ERR_WX_COMPILE", `${this.name} has changed since it was compiled; call cppFunction again`);
    }
  }

  /** Ends the processes of these, or all. */
  close(all?: readonly Circumstances[]): void {
    for (const key of all?.map((each) => JSON.stringify(each)) ?? [...this.#runners.keys()]) {
      this.#runners.get(key)?.close();
      this.#runners.delete(key);
    }
  }
}

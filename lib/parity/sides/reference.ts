// What a port is held to. Each kind of reference extends this class, and the search knows no other.
import type { CallableFunction, Definition, Query } from "../../cpp/build/request.js";
import type { Trace } from "../../cpp/process/answers.js";
import type { LeftOutMember } from "../../cpp/source/outline.js";
import type { Answer, Case, Leeway, Question } from "../cases/case.js";
import type { SampleForm } from "../cases/sample-files.js";
import type { Call } from "../cases/sequences.js";
import { fromCaseValue, toCaseValue } from "../cases/values.js";
import type { Kind } from "../inputs/kind.js";
import type { Trial } from "../inputs/parameters.js";
import type { Hints } from "../inputs/seeds.js";
import { asReals, type Rules } from "./compare.js";
import type { FilePositions } from "./port-files.js";
import { type Built, type Doubt, Failure, type Inputs, type NoAnswer, outcomeOf, plain } from "./side.js";

/** What the reference made of one case. */
export interface Observation {
  trial: Trial;
  /** A plain value or a `Failure`. */
  expected: unknown;
  trace?: Trace | undefined;
  /** One that a shipped program goes on after. A port may give the answer, or fail. */
  assertion?: NoAnswer | undefined;
  leeway?: Leeway | undefined;
}

/** What a search of a class calls. */
export interface Methods {
  called: string[];
  /** The other public members. */
  leftOut: LeftOutMember[];
}

/** "refilled": unset memory holds other bytes. "elsewhere": as if on another machine, and refilled too. */
export type Variation = "refilled" | "elsewhere";

/** What a report can say of a reference's own code. It can grow while that is called. */
export interface Code extends Built {
  functions: readonly CallableFunction[];
  definitions: readonly Definition[];
  /** Those of all the functions. */
  queries: readonly Query[];
  /** The folder of the program, if it has one. */
  tree: string | undefined;
  assumptions: string[];
  /** The names of the libraries in which it does work that no trace shows. */
  unseen: readonly string[];
  /** The positions of the parameters that get integers only as far as a number holds them. */
  narrowed: readonly number[];
}

export abstract class Reference {
  abstract readonly name: string;
  /** Of the parameters. */
  abstract readonly names: readonly string[];
  abstract readonly kinds: readonly Kind[];
  /** What a report calls it. */
  abstract readonly heading: string;
  /** Which wx answers, for the report. */
  abstract readonly setting: string;
  /** For its cases. */
  abstract readonly locale: string | undefined;

  /** What it says of how its answers are compared. */
  readonly rules: Omit<Rules, "isFromJson"> = { result: undefined, hasSignedZero: true, joinsSurrogates: true };
  readonly hints: Hints = { callerTexts: [], literals: [], words: [], functions: [] };
  /** Whether it is a part of wx. That has a kind for each parameter, and no first check which few inputs get past. */
  readonly isOfWx: boolean = false;
  /** The positions of its out-parameters. */
  readonly outs: readonly number[] = [];
  /** Whether its answer is the new value of its first argument. */
  readonly edits: boolean = false;

  /** The positions of its parameters that name a file. */
  readonly files: FilePositions = {};
  /** Whether its traces are to have all that a search of documents, bytes or real numbers needs. */
  hasDetailedTraces = false;

  /** `meanwhile` may be called while another process works. */
  abstract observe(trials: readonly Trial[], meanwhile?: () => void): Observation[] | Promise<Observation[]>;

  /** The same input as the first that it is ever given, and in its full time. */
  afresh(observation: Observation): Observation {
    return observation;
  }

  /** For each input, its outcomes in a few such processes. None where nothing can be varied. */
  varied(_variation: Variation, trials: readonly Trial[], _isAfresh: boolean): unknown[][] {
    return trials.map(() => []);
  }

  /** The same inputs, observed where there is nothing to be learnt of this machine. */
  withoutMachine(observations: readonly Observation[]): readonly Observation[] {
    return observations;
  }

  /** Whether an answer may be another on some machine or day, though no variation moves it. */
  mayMove(_observation: Observation): boolean {
    return false;
  }

  /** The outcome in another locale, in a list that is empty where that cannot be had at once. */
  inLocale(_locale: string, _sample: Trial): unknown[] {
    return [];
  }

  /** Only where its calls are traced. */
  get code(): Code | undefined {
    return undefined;
  }

  /** Only for a class, whose last input is its calls. */
  get methods(): Methods | undefined {
    return undefined;
  }

  /** From now on it makes no calls of this method. */
  leaveOut(_method: LeftOutMember): void {}

  /** The same for one that the port lacks. It throws where the user has said what the port calls it. */
  noteLacking(_label: string): void {}

  /** Its calls, with the names that the port has for their methods. */
  namedForPort<T extends Call>(calls: readonly T[]): T[] {
    return [...calls];
  }

  /** What it knows itself of why the calls so far show little. */
  get doubts(): Doubt[] {
    return [];
  }

  /** How many arguments it can take. */
  get mostArguments(): number {
    return this.kinds.length;
  }

  /** A value of the option `fixed`, as an input. */
  fixedValue(value: unknown, label: string): unknown {
    return fromCaseValue(plain(value), label);
  }

  /** Inputs that the user has given, as the search holds them. */
  fromUser(inputs: Inputs): Inputs {
    return inputs;
  }

  /** The other way round, but with a file still as its bytes. */
  forPort(inputs: Inputs): Inputs {
    return inputs;
  }

  /** What a port gets of a sample at this position. Nothing where none can stand there. */
  sampleFormAt(position: number): SampleForm | undefined {
    return this.kinds[position]?.holds;
  }

  /** The outcome with each real number that is whole marked as one. */
  withReals(outcome: unknown): unknown {
    return this.rules.hasSignedZero ? asReals(outcome) : outcome;
  }

  /** It throws where the calls so far show that it does not do what the options say. */
  requireAsDescribed(): void {}

  question(inputs: Inputs): Question {
    const { name: call, locale, files } = this;
    const args = this.forPort(inputs).map((value) => toCaseValue(value));
    return { call, args, ...files, ...(locale !== undefined && { locale }) };
  }

  /** An outcome as a case's answer. */
  encode(outcome: unknown): Answer {
    return outcome instanceof Failure ? { error: outcome.error } : { result: toCaseValue(outcome) };
  }

  decode(answer: Answer): unknown {
    return outcomeOf(undefined, answer);
  }

  caseFor({ trial, expected, leeway }: Observation): Case {
    return { ...this.question(trial.inputs), ...this.encode(expected), ...leeway };
  }

  /** A whole C++ program that prints a case's answer, or nothing. */
  programFor(_stored: Case): string {
    return "";
  }

  /** Ends the processes that it has started. */
  close(): void {}
}

export interface Surroundings {
  build?: unknown;
  locale?: string | undefined;
  /** By default, this process's. */
  timezone?: string | undefined;
}

export function describeWx(wxVersion: string, build: unknown, locale = "C"): string {
  return `wx ${wxVersion}, ${build ? `${build} build, ` : ""}locale ${JSON.stringify(locale)}`;
}

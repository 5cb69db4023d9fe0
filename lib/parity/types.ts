// The types of the kit's options, and how those of a port follow from its reference.
import type { Build } from "../builds.js";
import type { CallName, PortParameters, PortResult } from "./cases/calls.js";
import type { Question } from "./cases/case.js";
import type { Alphabet } from "./inputs/alphabet.js";
import type { InputTypes } from "./inputs/kinds.js";
import type { Difference } from "./report/types.js";
import type { ResultRule, Tolerance } from "./sides/compare.js";
import type { Program } from "./sides/program.js";

/** As a method's, its parameters may be narrower than those given: a fixed format decides the types after it. */
type Taking<P extends readonly unknown[], R> = { port(...parameters: P): R }["port"];

/** A `bigint` equals the `number` of the same value. */
type Accepted<R> = R extends { value?: bigint | undefined; ok: boolean }
  ? { ok: boolean; value?: bigint | number | undefined }
  : R;

/** A function that is meant to do what a wx call does. */
export type Port<C extends CallName> = Taking<PortParameters<C>, Accepted<PortResult<C>>>;

/** The same, where it answers later. */
export type AsyncPort<C extends CallName> = Taking<PortParameters<C>, PromiseLike<Accepted<PortResult<C>>>>;

/** The port of a C++ function. Where that has not been given its types, the port's own are taken on trust. */
export type CppPort<P extends readonly unknown[], R> = Taking<P, R>;

/** A wx call that another program answers, such as `wxstring batch --build windows`. */
export interface AnsweredCall<C extends CallName = CallName> {
  call: C;
  by: Program;
}

/** A fast-check arbitrary of `T`. It goes by shape, as fast-check declares one class for `import` and another for `require`. */
export interface Arbitrary<T> {
  /** As in fast-check. */
  generate(random: never, bias: never): { readonly value: T };
}

/** A function's parameter: a kind, or a fast-check arbitrary. */
export type Input = keyof InputTypes | Arbitrary<unknown>;

/** The values for a list of inputs. */
export type InputValues<I extends readonly Input[]> = {
  -readonly [N in keyof I]: I[N] extends keyof InputTypes
    ? InputTypes[I[N]]
    : I[N] extends Arbitrary<infer T>
      ? T
      : never;
};

type Arbitraries<P> = { [I in keyof P]?: Arbitrary<P[I]> | undefined };

/** What decides which cases are made. */
export interface GenerationOptions<P extends readonly unknown[] = readonly unknown[]> {
  /** Parameter lists, or stored cases, that are tried first. Much of the search goes to edits of them. */
  examples?: readonly (Readonly<Partial<P>> | Partial<Question>)[];
  /** Globs of files, from the current folder. Each is an example for the first parameter that is a file, a stream, bytes or text. */
  samples?: string | readonly string[];
  /** How far two real numbers may be apart, at any depth of a result. By default they must be the same. */
  tolerance?: Tolerance;
  /** For C++: lines that need not be reached, each by a part of its text or as `FILE:LINE` or `FILE:FIRST-LAST`. */
  unreachable?: string | readonly string[];
  /** For C++: globs of the files whose lines must be reached. By default, all that the call can come to. */
  reach?: string | readonly string[];
  /** The same seed gives the same cases. By default it is random. */
  seed?: number;
  /** "wchar" by default. */
  build?: Build;
  /** "C" by default. */
  locale?: string;
  /** That of the C++ and of the port, such as "Asia/Tokyo". It is "UTC" by default, or this process's for a port in it. */
  timezone?: string;
  /** Values that are held still, by the parameter's name or position. The port still gets every parameter. */
  fixed?: Readonly<Record<string, unknown>> | readonly unknown[];
  /** "ascii" is printable ASCII and white space, and "unicode" is well-formed text without NUL. "all" by default. */
  alphabet?: Alphabet;
  /** More tokens to build texts from. */
  dictionary?: readonly string[];
  /** A port must throw where wx asserts, or where the package refuses the call. */
  includeErrors?: boolean;
  /** Leaves out text with lone surrogates, which some languages' strings cannot hold. */
  wellFormed?: boolean;
}

/** Options for `generateCases`. */
export interface CaseOptions extends GenerationOptions {
  /** 100 by default. */
  count?: number;
  /** For C++, "sign" stores only the sign of a number. */
  result?: ResultRule;
  /** Is told, after the last case, why the cases show little. By default that is a `ParityWarning` of the process. */
  warn?: (text: string) => void;
}

/** Options for a search whose port takes `P` and gives `R`. */
export interface SearchOptions<P extends readonly unknown[], R = unknown> extends GenerationOptions<P> {
  /** How many cases to try, on top of the examples. 200,000 by default. */
  runs?: number;
  /** With `false`, `assertParity` only warns where the search is inconclusive. */
  strict?: boolean;
  /** Your own fast-check arbitraries: one for each parameter, where `undefined` keeps ours, or one for the whole list. */
  arbitraries?: Arbitraries<P> | Arbitrary<P>;
  /** Says which differences you accept. It also holds while shrinking. */
  ignore?: (difference: Difference<P, R>) => boolean;
  /** "sign" compares only the sign of a number. "ok" leaves out the `value` of a failed `{ ok, value }`. */
  result?: ResultRule;
}

/** Options for a wx call. */
export interface ParityOptions<C extends CallName = CallName> extends SearchOptions<PortParameters<C>, PortResult<C>> {}

/** Options for a function. */
export interface FunctionOptions<I extends readonly Input[] = readonly Input[]> extends SearchOptions<InputValues<I>> {
  /** What each of its parameters is. */
  inputs: I;
}

/** Options for a C++ function. */
export interface CppReferenceOptions<P extends readonly unknown[] = unknown[]> extends SearchOptions<P> {
  /** What each of its parameters is, in place of what its signature suggests. */
  inputs?: readonly Input[];
}

/** Options for a C++ class. Its inputs are the arguments of its constructor, and then an array of calls. */
export interface CppClassReferenceOptions extends CppReferenceOptions {
  /** The port's names for methods. The others match whatever their case and underscores. */
  names?: Readonly<Record<string, string>>;
}

/** The port of a C++ class: a class, or a function that makes an object. */
export type ClassPort = (abstract new (...args: never[]) => object) | ((...args: never[]) => object);

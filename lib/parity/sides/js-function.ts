// A function that is written on this package as the reference, and any function as the port.
import jsTokens from "js-tokens";
import { entriesInUse, entryFor, type Wx } from "../../builds.js";
import { watched } from "../../cpp/watch.js";
import { errorOf } from "../cases/case.js";
import type { Call } from "../cases/sequences.js";
import type { Kind } from "../inputs/kind.js";
import type { Trial } from "../inputs/parameters.js";
import type { Hints } from "../inputs/seeds.js";
import { errorFieldsOf } from "./compare.js";
import { outcomeOfCalls } from "./js-class.js";
import { PortFiles } from "./port-files.js";
import { describeWx, type Observation, Reference, type Surroundings } from "./reference.js";
import {
  type AnyFunction,
  copyOf,
  failureOf,
  failureOfWx,
  type Inputs,
  isThenable,
  type PortSide,
  plain,
  plainOfPort,
} from "./side.js";

/** The parameters' names, as far as they are plain ones. */
function namesIn(source: AnyFunction): string[] {
  const code = Array.from(jsTokens(Function.prototype.toString.call(source)), ({ type, value }) =>
    type.endsWith("Comment") ? "" : value,
  ).join("");
  const [, single, list = ""] = /^(?:([\w$]+)\s*=>|[^(]*\(([^)]*))/.exec(code) ?? [];
  const names = (single ?? list).split(",").map((part) => /^\s*([\w$]+)\s*(?:=[^[{("'`]*)?$/.exec(part)?.[1]);
  return names.slice(0, names.includes(undefined) ? names.indexOf(undefined) : undefined) as string[];
}

/** Whether this package threw an error, whose messages begin with the member's name, rather than the function itself. */
function isOurs(wx: Wx, thrown: unknown): boolean {
  const { name, message } = Object(thrown);
  if (name === "WxError") return true;
  const [, member] = /^(\w+): /.exec(`${message}`) ?? [];
  if (member === undefined || (name !== "RangeError" && name !== "TypeError")) return false;
  const owners = [
    wx,
    ...Object.values(wx).flatMap((each) => (typeof each === "function" ? [each, each.prototype ?? {}] : [])),
  ];
  return member !== "name" && owners.some((owner) => Object.hasOwn(owner, member));
}

export class FunctionReference extends Reference {
  readonly heading = "reference";
  readonly name: string;
  readonly names: readonly string[];
  readonly setting: string;
  readonly locale: string | undefined;
  override readonly hints: Hints;
  readonly #wx: Wx;

  constructor(
    readonly source: AnyFunction,
    readonly kinds: readonly Kind[],
    { build: given, locale }: Surroundings,
  ) {
    super();
    const inUse: unknown[] = entriesInUse().map(({ buildInfo }) => buildInfo.storage);
    if (given !== undefined && !inUse.includes(given))
      throw new TypeError(`build cannot be ${JSON.stringify(given)}: a function uses the entry that it imports`);
    if (source.length > kinds.length)
      throw new TypeError(`inputs must have an item for each of the ${source.length} parameters, got ${kinds.length}`);
    // With both entries loaded, only the function knows which it uses.
    const build = given ?? (inUse.length === 1 ? inUse[0] : undefined);
    this.#wx = entryFor(build);
    if (locale !== undefined) this.#wx.withLocale(locale, () => undefined);
    this.name = source.name || "the reference";
    this.names = namesIn(source).slice(0, kinds.length);
    this.setting = describeWx(this.#wx.buildInfo.wxVersion, build, locale);
    this.locale = locale;
    this.hints = { callerTexts: [], literals: [], words: [], functions: [source] };
  }

  #outcomeFor(inputs: Inputs): unknown {
    const { source } = this;
    let returned: unknown;
    try {
      returned = source(...copyOf(inputs));
    } catch (thrown) {
      return isOurs(this.#wx, thrown) ? failureOfWx(errorOf(thrown)) : failureOf(thrown);
    }
    if (isThenable(returned))
      throw new TypeError("the reference must not be async, as wx's locale holds only for a call");
    return plain(returned);
  }

  #observeIn(locale: string, trials: readonly Trial[]): Observation[] {
    return entriesInUse().reduce<() => Observation[]>(
      (action, entry) => () => entry.withLocale(locale, action),
      () => watched(() => trials.map((trial) => ({ trial, expected: this.#outcomeFor(trial.inputs) }))),
    )();
  }

  observe(trials: readonly Trial[]): Observation[] {
    return this.#observeIn(this.locale ?? "C", trials);
  }

  override inLocale(locale: string, trial: Trial): unknown[] {
    return this.#observeIn(locale, [trial]).map(({ expected }) => expected);
  }

  /** It may take any value, so none stands for another. */
  override fixedValue(value: unknown): unknown {
    return value;
  }
}

/** An async port gets one case at a time. */
export function functionPort(port: AnyFunction, reference: Reference): PortSide {
  const errorFields = errorFieldsOf(reference.rules);
  const failed = (thrown: unknown): unknown => failureOf(thrown, errorFields);
  const isClass = reference.methods !== undefined;
  const call = (inputs: Inputs): unknown => {
    const given: Inputs = copyOf(reference.forPort(inputs));
    if (isClass)
      return outcomeOfCalls(
        port,
        reference.name,
        given.with(-1, reference.namedForPort(given.at(-1) as Call[])),
        failed,
      );
    let returned: unknown;
    try {
      returned = port(...(given as never[]));
    } catch (thrown) {
      return failed(thrown);
    }
    return isThenable(returned) ? Promise.resolve(returned).then(plainOfPort, failed) : plainOfPort(returned);
  };
  const files = new PortFiles();
  const start = (inputs: Inputs): unknown => {
    files.takeBack();
    const loan = files.lend(reference.files, inputs);
    if (!loan) return call(inputs);
    const outcome = call(loan.inputs);
    return isThenable(outcome) ? outcome.then((each) => loan.outcome(each)) : loan.outcome(outcome);
  };
  const finish = async (
    outcomes: unknown[],
    pending: PromiseLike<unknown>,
    cases: readonly Inputs[],
  ): Promise<unknown[]> => {
    outcomes.push(await pending);
    for (const inputs of cases.slice(outcomes.length)) outcomes.push(await start(inputs));
    return outcomes;
  };
  const answer = (cases: readonly Inputs[]): unknown[] | Promise<unknown[]> => {
    const outcomes: unknown[] = [];
    for (const inputs of cases) {
      const outcome = start(inputs);
      if (isThenable(outcome)) return finish(outcomes, outcome, cases);
      outcomes.push(outcome);
    }
    return outcomes;
  };
  return {
    isFromJson: false,
    joinsSurrogates: true,
    answer: (cases) => watched(() => answer(cases)),
    close: files.remove,
  };
}

// A function that is written on this package as the reference, and any function as the port.
import jsTokens from "js-tokens";
import { entriesInUse, entryFor, type Wx } from "../../builds.js";
import { errorOf } from "../cases/case.js";
import type { Kind } from "../inputs/kind.js";
import {
  type AnyFunction,
  answerOf,
  copyOf,
  failureOf,
  failureOfWx,
  type Inputs,
  isThenable,
  plain,
  questionOf,
  type Reference,
  type Side,
} from "./side.js";
import { type BuildAndLocale, describeWx } from "./wx-call.js";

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

function sideFor(wx: Wx, reference: AnyFunction, locale: string): Side {
  const outcomeFor = (inputs: Inputs): unknown => {
    let returned: unknown;
    try {
      returned = reference(...copyOf(inputs));
    } catch (thrown) {
      return isOurs(wx, thrown) ? failureOfWx(errorOf(thrown)) : failureOf(thrown);
    }
    if (isThenable(returned))
      throw new TypeError("the reference must not be async, as wx's locale holds only for a call");
    return plain(returned);
  };
  return {
    answer: (cases) =>
      entriesInUse().reduce<() => unknown[]>(
        (action, entry) => () => entry.withLocale(locale, action),
        () => cases.map(outcomeFor),
      )(),
  };
}

export function functionReference(reference: AnyFunction, kinds: readonly Kind[], setting: BuildAndLocale): Reference {
  const inUse: unknown[] = entriesInUse().map(({ buildInfo }) => buildInfo.storage);
  if (setting.build !== undefined && !inUse.includes(setting.build))
    throw new TypeError(`build cannot be ${JSON.stringify(setting.build)}: a function uses the entry that it imports`);
  if (reference.length > kinds.length)
    throw new TypeError(`inputs must have an item for each of the ${reference.length} parameters, got ${kinds.length}`);
  // With both entries loaded, only the function knows which it uses.
  const build = setting.build ?? (inUse.length === 1 ? inUse[0] : undefined);
  const wx = entryFor(build);
  const { locale } = setting;
  if (locale !== undefined) wx.withLocale(locale, () => undefined);
  const name = reference.name || "the reference";
  return {
    ...sideFor(wx, reference, locale ?? "C"),
    name,
    names: namesIn(reference).slice(0, kinds.length),
    kinds,
    source: reference,
    heading: "reference",
    setting: describeWx(wx.buildInfo.wxVersion, build, locale),
    inLocale: (other) => sideFor(wx, reference, other),
    caseFor: (inputs, outcome) => ({ ...questionOf({ name }, inputs, locale), ...answerOf(outcome, {}) }),
  };
}

/** An async port gets one case at a time. */
export function functionPort(port: AnyFunction): Side {
  const start = (inputs: Inputs): unknown => {
    let returned: unknown;
    try {
      returned = port(...copyOf(inputs));
    } catch (thrown) {
      return failureOf(thrown);
    }
    return isThenable(returned) ? Promise.resolve(returned).then(plain, failureOf) : plain(returned);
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
  return {
    answer(cases) {
      const outcomes: unknown[] = [];
      for (const inputs of cases) {
        const outcome = start(inputs);
        if (isThenable(outcome)) return finish(outcomes, outcome, cases);
        outcomes.push(outcome);
      }
      return outcomes;
    },
  };
}

// Whether two outcomes are the same, and if not, in which way they differ.
import { type Signature, signatureOf } from "../cases/calls.js";
import type { Answer, Case } from "../cases/case.js";
import { isRecord } from "../cases/values.js";
import { Failure, outcomeOf } from "../references/side.js";

/** "sign" compares only the sign of a number, and "ok" leaves out the `value` of a failed `{ ok, value }`. */
export type ResultRule = "sign" | "ok";

export interface Rules {
  result: ResultRule | undefined;
  /** An integer from C++ is never -0, but a port may well make one. */
  hasSignedZero: boolean;
}

export function rulesFor(signature: Signature | undefined, result?: ResultRule): Rules {
  return {
    result: signature?.result === "order" ? "sign" : result,
    hasSignedZero: signature === undefined || signature.result === "parsedReal",
  };
}

const isNumeric = (value: unknown): value is number | bigint => typeof value === "number" || typeof value === "bigint";
const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || value instanceof Uint8Array;

function shapeOf(value: unknown): string {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "boolean") return `${value}`;
  if (isNumeric(value)) return Number.isFinite(Number(value)) ? "number" : `${Math.abs(Number(value))}`;
  return isList(value) ? "list" : typeof value;
}

const lengthWay = (expected: number, actual: number): string =>
  ["shorter", "changed", "longer"][Math.sign(actual - expected) + 1] as string;

function areSameNumber(expected: number | bigint, actual: number | bigint, { hasSignedZero }: Rules): boolean {
  if (typeof expected !== typeof actual) return expected <= actual && expected >= actual;
  return Object.is(expected, actual) || (expected === actual && !hasSignedZero);
}

function wayBetween(expected: unknown, actual: unknown, rules: Rules): string | undefined {
  if (isNumeric(expected) && isNumeric(actual))
    return areSameNumber(expected, actual, rules) ? undefined : `${shapeOf(expected)}/${shapeOf(actual)}`;
  if ((expected ?? null) === (actual ?? null)) return undefined;
  if (typeof expected === "string" && typeof actual === "string")
    return lengthWay([...expected].length, [...actual].length);
  if (isList(expected) && isList(actual)) {
    if (expected.length !== actual.length) return `${lengthWay(expected.length, actual.length)} list`;
    for (let index = 0; index < expected.length; index++) {
      const way = wayBetween(expected[index], actual[index], rules);
      if (way !== undefined) return `item ${way}`;
    }
    return undefined;
  }
  if (isRecord(expected) && isRecord(actual) && !isList(expected) && !isList(actual)) {
    // Without their names, which may come from the input.
    let ways = "";
    for (const key in expected)
      ways += wayBetween(expected[key], Object.hasOwn(actual, key) ? actual[key] : undefined, rules) ?? "";
    for (const key in actual)
      if (!Object.hasOwn(expected, key)) ways += wayBetween(undefined, actual[key], rules) ?? "";
    return ways === "" ? undefined : `{${ways.slice(0, 60)}}`;
  }
  // A 0 or "" in place of nothing is seldom the same fault as a real value there.
  const filled = (value: unknown): string => (value ? shapeOf(value) : `empty ${shapeOf(value)}`);
  return `${filled(expected)}/${filled(actual)}`;
}

/** `undefined` where they agree. Where the reference fails, any error will do, and its `offset` counts if it has one. */
export function wayOf(expected: unknown, actual: unknown, rules: Rules): string | undefined {
  if (expected === actual && expected !== 0) return undefined;
  if (actual instanceof Failure) {
    if (!(expected instanceof Failure)) return `throws ${actual.error.code}`;
    const { offset } = actual.error;
    return offset === undefined || offset === expected.error.offset ? undefined : "offset";
  }
  if (expected instanceof Failure) return "does not throw";
  if (rules.result === "sign" && isNumeric(expected) && isNumeric(actual)) {
    const [wanted, given] = [Math.sign(Number(expected)), Math.sign(Number(actual))];
    return wanted === given ? undefined : `sign ${Math.abs(wanted)}/${Math.abs(given)}`;
  }
  if (rules.result === "ok" && isRecord(expected) && isRecord(actual) && expected.ok === false && actual.ok === false)
    return undefined;
  return wayBetween(expected, actual, rules);
}

/** Whether an answer is as good as that of a case, by the rules by which the kit judges a port. */
export function agrees(expected: Case, actual: Answer, options: { result?: ResultRule } = {}): boolean {
  const signature = signatureOf(expected.call);
  return (
    wayOf(outcomeOf(signature, expected), outcomeOf(signature, actual), rulesFor(signature, options.result)) ===
    undefined
  );
}

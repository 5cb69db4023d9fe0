// Whether two outcomes are the same, and if not, the symptom: a few words for how they differ.
import { signatureOf } from "../cases/calls.js";
import type { Answer, Case } from "../cases/case.js";
import { isRecord } from "../cases/values.js";
import { Failure, isPortDeath, outcomeOf, type Reference } from "../sides/side.js";

/** "sign" compares only the sign of a number, and "ok" leaves out the `value` of a failed `{ ok, value }`. */
export type ResultRule = "sign" | "ok";

export interface Rules {
  result: ResultRule | undefined;
  /** An integer from C++ is never -0, but a port may well make one. */
  hasSignedZero: boolean;
  /** In JSON a large real number looks like an integer, whose digits need not be exact. */
  isFromJson: boolean;
}

export function rulesFor(
  { signature, cpp }: Pick<Reference, "signature" | "cpp">,
  result: ResultRule | undefined,
  isFromJson: boolean,
): Rules {
  return {
    result: signature?.result === "order" ? "sign" : result,
    hasSignedZero: signature ? /real$/i.test(signature.result) : (cpp?.givesReals ?? true),
    isFromJson,
  };
}

/** The key by which the server for Python marks a value that is both an array and an object. */
const NAMED_TUPLE = "(named tuple)";

const isNumeric = (value: unknown): value is number | bigint => typeof value === "number" || typeof value === "bigint";
const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || value instanceof Uint8Array;

function shapeOf(value: unknown): string {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "boolean") return `${value}`;
  if (isNumeric(value)) return Number.isFinite(Number(value)) ? "number" : `${Math.abs(Number(value))}`;
  return isList(value) ? "list" : typeof value;
}

/** -1 mostly stands for a failure, and not for an amount. */
const numberShape = (value: number | bigint): string => (Number(value) === -1 ? "-1" : shapeOf(value));

const lengthSymptom = (expected: number, actual: number): string =>
  ["shorter", "changed", "longer"][Math.sign(actual - expected) + 1] as string;

const countOf = (text: string): number => text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, "a").length;

function areSameNumber(
  expected: number | bigint,
  actual: number | bigint,
  { hasSignedZero, isFromJson }: Rules,
): boolean {
  if (isFromJson && typeof expected === "number" && typeof actual === "bigint") return expected === Number(actual);
  if (typeof expected !== typeof actual) return expected <= actual && expected >= actual;
  return Object.is(expected, actual) || (expected === actual && !hasSignedZero);
}

function symptomBetween(expected: unknown, actual: unknown, rules: Rules): string | undefined {
  if (isNumeric(expected) && isNumeric(actual))
    return areSameNumber(expected, actual, rules) ? undefined : `${numberShape(expected)}/${numberShape(actual)}`;
  if ((expected ?? null) === (actual ?? null)) return undefined;
  if (typeof expected === "string" && typeof actual === "string")
    return lengthSymptom(countOf(expected), countOf(actual));
  if (isRecord(actual) && NAMED_TUPLE in actual) {
    const { [NAMED_TUPLE]: _name, ...fields } = actual;
    return symptomBetween(expected, isList(expected) ? Object.values(fields) : fields, rules);
  }
  // An empty map has no key by which a server could tell it from an object.
  if (rules.isFromJson && Array.isArray(expected) && isRecord(actual) && Object.keys(actual).length === 0)
    return expected.length === 0 ? undefined : "shorter list";
  if (isList(expected) && isList(actual)) {
    if (expected.length !== actual.length) return `${lengthSymptom(expected.length, actual.length)} list`;
    for (let index = 0; index < expected.length; index++) {
      const symptom = symptomBetween(expected[index], actual[index], rules);
      if (symptom !== undefined) return `item ${symptom}`;
    }
    return undefined;
  }
  if (isRecord(expected) && isRecord(actual) && !isList(expected) && !isList(actual)) {
    // Only the first, which the others often follow from, and without its name, which may come from the input.
    for (const key in { ...expected, ...actual }) {
      const own = (record: Record<string, unknown>): unknown => (Object.hasOwn(record, key) ? record[key] : undefined);
      const symptom = symptomBetween(own(expected), own(actual), rules);
      if (symptom !== undefined) return `{${symptom}}`;
    }
    return undefined;
  }
  // A 0 or "" in place of nothing is seldom the same fault as a real value there.
  const filled = (value: unknown): string => (value ? shapeOf(value) : `empty ${shapeOf(value)}`);
  return `${filled(expected)}/${filled(actual)}`;
}

/** `undefined` where they agree. Where the reference fails, any error will do, and its `offset` counts if it has one. */
export function symptomOf(expected: unknown, actual: unknown, rules: Rules): string | undefined {
  if (expected === actual && expected !== 0) return undefined;
  if (isPortDeath(actual)) return actual.error.code;
  if (actual instanceof Failure) {
    if (!(expected instanceof Failure)) return `throws ${actual.error.code}`;
    const { offset } = actual.error;
    const isAnywhere = offset === undefined || (expected.error.offset === undefined && !expected.isRefusal);
    return isAnywhere || offset === expected.error.offset ? undefined : "offset";
  }
  if (expected instanceof Failure) return "does not throw";
  if (rules.result === "sign" && isNumeric(expected) && isNumeric(actual)) {
    const [wanted, given] = [Math.sign(Number(expected)), Math.sign(Number(actual))];
    return wanted === given || Object.is(wanted, given) ? undefined : `sign ${Math.abs(wanted)}/${Math.abs(given)}`;
  }
  if (rules.result === "ok" && isRecord(expected) && isRecord(actual) && expected.ok === false && actual.ok === false)
    return symptomBetween({ ...expected, value: undefined }, { ...actual, value: undefined }, rules);
  return symptomBetween(expected, actual, rules);
}

const EXACT = rulesFor({}, undefined, false);

/** For two outcomes of the reference. */
export const areSame = (first: unknown, second: unknown): boolean => symptomOf(first, second, EXACT) === undefined;

/** `hasSignedZero` is for a case of C++, which does not say whether its numbers are reals. */
export function agreesBy(
  expected: Case,
  actual: Answer,
  { result, hasSignedZero = true }: { result?: ResultRule; hasSignedZero?: boolean },
): boolean {
  const signature = expected.cpp ? undefined : signatureOf(expected.call);
  const rules = rulesFor({ signature }, expected.compare ?? result, true);
  rules.hasSignedZero &&= hasSignedZero;
  return symptomOf(outcomeOf(signature, expected), outcomeOf(signature, actual), rules) === undefined;
}

/** Whether an answer is as good as that of a case, by the rules by which the kit judges a port. */
export function agrees(expected: Case, actual: Answer, options: { result?: ResultRule } = {}): boolean {
  return agreesBy(expected, actual, { result: options.result });
}

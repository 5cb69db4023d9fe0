// Whether two outcomes are the same, and if not, the symptom: a few words for how they differ. The replays for pytest
// and cargo judge alike, and test/parity/equality.ts holds all three to one table.
import { type Signature, signatureOf } from "../cases/calls.js";
import type { Answer, Case, CaseError } from "../cases/case.js";
import { CodePoints, isRecord } from "../cases/values.js";
import { Failure, isPortDeath, outcomeOf } from "./side.js";

/** "sign" compares only the sign of a number, and "ok" leaves out the `value` of a failed `{ ok, value }`. */
export type ResultRule = "sign" | "ok";

export interface Rules {
  result: ResultRule | undefined;
  /** An integer from C++ is never -0, but a port may well make one. */
  hasSignedZero: boolean;
  /** In JSON a large real number looks like an integer, whose digits need not be exact. */
  isFromJson: boolean;
  /** One side cannot tell two surrogates from the character of their pair. */
  joinsSurrogates: boolean;
}

export const rulesOfCall = ({ result }: Signature): Pick<Rules, "result" | "hasSignedZero"> => ({
  result: result === "order" ? "sign" : undefined,
  hasSignedZero: /real$/i.test(result),
});

/**
 * The errors that show a slip in the port itself, by their code and a colon before their message. To use a null is none,
 * as a port may well fail so on an input that the C++ refuses.
 */
const BROKEN = new RegExp(
  `^(${[
    // Python.
    "(Name|UnboundLocal|Import|ModuleNotFound|NotImplemented)Error:|AttributeError: (?!'NoneType')",
    "TypeError: .*(not callable|(positional|keyword) argument)",
    // JavaScript.
    "(ReferenceError|(ERR_)?MODULE_NOT_FOUND):",
    "TypeError: (Cannot mix BigInt|.* is not a (function|constructor))",
    // Rust.
    "BadArgument:|panic: not (yet )?implemented",
  ].join("|")})`,
);

export const isBroken = ({ code, message }: CaseError): boolean => BROKEN.test(`${code}: ${message.slice(0, 300)}`);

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

/** The value as JavaScript holds it. */
export function joined(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  if (value instanceof CodePoints) return `${value}`;
  if (Array.isArray(value)) return value.map(joined);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, joined(item)]));
}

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
  if (expected instanceof CodePoints || actual instanceof CodePoints) {
    const [own, other] = [expected, actual].map((each) => (each instanceof CodePoints ? each.all.join() : ""));
    const symptom = symptomBetween(joined(expected), joined(actual), rules);
    return symptom ?? (rules.joinsSurrogates || own === other ? undefined : "surrogates");
  }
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

function symptomAmong(expected: unknown, actual: unknown, rules: Rules): string | undefined {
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

/**
 * `undefined` where a port's outcome is as good as the reference's. Where that fails, any error will do that shows no
 * broken port, and its `offset` counts if it has one. Where it `asserts`, such an error is as good as its answer.
 */
export function symptomOf(expected: unknown, actual: unknown, rules: Rules, asserts = false): string | undefined {
  if (actual instanceof Failure && isBroken(actual.error)) return `throws ${actual.error.code}`;
  return asserts && actual instanceof Failure && !isPortDeath(actual)
    ? undefined
    : symptomAmong(expected, actual, rules);
}

const EXACT: Rules = { result: undefined, hasSignedZero: true, isFromJson: false, joinsSurrogates: false };

/** For two outcomes of the reference. */
export function areSame(first: unknown, second: unknown): boolean {
  if (typeof first === "string" && typeof second === "string") return first === second;
  return symptomAmong(first, second, EXACT) === undefined;
}

/** What a case does not say itself: a case of C++ has no word on whether its numbers are reals. */
export type CaseRules = Omit<Rules, "isFromJson">;

export function agreesBy(expected: Case, actual: Answer, given: CaseRules): boolean {
  const signature = expected.cpp ? undefined : signatureOf(expected.call);
  const own = signature && rulesOfCall(signature);
  const rules = {
    ...given,
    result: own?.result ?? expected.compare ?? given.result,
    hasSignedZero: own?.hasSignedZero ?? given.hasSignedZero,
    isFromJson: true,
  };
  return symptomOf(outcomeOf(signature, expected), outcomeOf(signature, actual), rules, expected.asserts) === undefined;
}

/** Whether an answer is as good as that of a case, by the rules by which the kit judges a port in JavaScript. */
export function agrees(expected: Case, actual: Answer, options: { result?: ResultRule } = {}): boolean {
  return agreesBy(expected, actual, { result: options.result, hasSignedZero: true, joinsSurrogates: true });
}

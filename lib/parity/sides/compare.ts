// Whether two outcomes are the same, and if not, the symptom: a few words for how they differ. The replays for pytest
// and cargo judge alike, and test/parity/equality.ts holds all three to one table.
import type { ErrorClass } from "../../cpp/options.js";
import { type Signature, signatureOf } from "../cases/calls.js";
import type { Answer, Case, CaseError, Leeway } from "../cases/case.js";
import { checksumOf, NAMED_TUPLE } from "../cases/digest.js";
import { PORT_LACKS } from "../cases/sequences.js";
import { CodePoints, Digest, fieldKey, fromCaseValue, isRecord, Real } from "../cases/values.js";
import { Failure, isPortDeath, outcomeOf, Sequence } from "./side.js";

/** "sign" compares only the sign of a number, and "ok" leaves out the `value` of a failed `{ ok, value }`. */
export type ResultRule = "sign" | "ok";

/** How far two real numbers may be apart. It is enough that they are within one of the two. */
export interface Tolerance {
  /** As a share of the one that is larger in size. */
  relative?: number;
  /** As their difference. */
  absolute?: number;
}

export interface Rules {
  result: ResultRule | undefined;
  tolerance?: Tolerance | undefined;
  errors?: Readonly<Record<string, ErrorClass>> | undefined;
  /** With a tolerance, it is told of each two real numbers that are not the same. */
  onDistance?(distance: Required<Tolerance>): void;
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
    // C++, and any class.
    `(ERR_PORT_UNDEFINED|${PORT_LACKS}):`,
  ].join("|")})`,
);

export const isBroken = ({ code, message }: CaseError): boolean => BROKEN.test(`${code}: ${message.slice(0, 300)}`);

const isNumeric = (value: unknown): value is number | bigint => typeof value === "number" || typeof value === "bigint";
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || value instanceof Uint8Array;

export const ownIn = (record: Record<string, unknown>, key: string): unknown =>
  Object.hasOwn(record, key) ? record[key] : undefined;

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

/** The outcome as JavaScript holds it, with `{ error }` for a failure. */
export function joined(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  if (value instanceof CodePoints) return `${value}`;
  if (value instanceof Real) return value.value;
  if (value instanceof Failure) return { error: value.error };
  if (value instanceof Sequence) return value.outcomes.map(joined);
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

function areNear(expected: number, actual: number, { tolerance, onDistance }: Rules): boolean {
  if (!tolerance || !Number.isFinite(expected) || !Number.isFinite(actual)) return false;
  const [absolute, size] = [Math.abs(expected - actual), Math.max(Math.abs(expected), Math.abs(actual))];
  onDistance?.({ absolute, relative: absolute && absolute / size });
  return absolute <= Math.max(tolerance.absolute ?? 0, (tolerance.relative ?? 0) * size);
}

/** A whole number counts as an integer, unless it is marked as a `Real`. */
const isReal = (value: unknown): boolean =>
  value instanceof Real || (typeof value === "number" && (!Number.isSafeInteger(value) || Object.is(value, -0)));

export function symptomBetween(expected: unknown, actual: unknown, rules: Rules): string | undefined {
  const [own, other] = [
    expected instanceof Real ? expected.value : expected,
    actual instanceof Real ? actual.value : actual,
  ];
  if (isNumeric(own) && isNumeric(other)) {
    const agree = areSameNumber(own, other, rules) || (isReal(expected) && areNear(Number(own), Number(other), rules));
    return agree ? undefined : `${numberShape(own)}/${numberShape(other)}`;
  }
  if (expected instanceof Real || actual instanceof Real) return symptomBetween(own, other, rules);
  if (expected instanceof Digest)
    return checksumOf(actual, expected.keys, rules.hasSignedZero) === expected.crc32 ? undefined : "checksum";
  if ((expected ?? null) === (actual ?? null)) return undefined;
  if (typeof expected === "string" && typeof actual === "string")
    return lengthSymptom(countOf(expected), countOf(actual));
  if (expected instanceof CodePoints || actual instanceof CodePoints) {
    const [first, second] = [expected, actual].map((each) => (each instanceof CodePoints ? each.all.join() : ""));
    const symptom = symptomBetween(joined(expected), joined(actual), rules);
    return symptom ?? (rules.joinsSurrogates || first === second ? undefined : "surrogates");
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
      const symptom = symptomBetween(ownIn(expected, key), ownIn(actual, key), rules);
      if (symptom !== undefined) return `{${symptom}}`;
    }
    return undefined;
  }
  // A 0 or "" in place of nothing is seldom the same fault as a real value there.
  const filled = (value: unknown): string => (value ? shapeOf(value) : `empty ${shapeOf(value)}`);
  return `${filled(expected)}/${filled(actual)}`;
}

/** The data members that the port's errors have to show, or nothing where no class is named. */
export const errorFieldsOf = ({ errors = {} }: Pick<Rules, "errors">): string[] | undefined =>
  Object.keys(errors).length > 0 ? [...new Set(Object.values(errors).flatMap(({ fields = [] }) => fields))] : undefined;

/** Where `errors` does not name the class, an `actual` that has a class too is the reference's own. */
function symptomOfError(
  { class: name, fields = {}, written }: CaseError,
  actual: CaseError,
  rules: Rules,
): string | undefined {
  const differs = (...values: unknown[]): boolean => {
    const [own, other] = fromCaseValue(values, "the error") as unknown[];
    return symptomBetween(own, other, rules) !== undefined;
  };
  const shown = Object.keys(actual.fields ?? {});
  const named = ownIn(rules.errors ?? {}, name ?? "") as ErrorClass | undefined;
  const { port, fields: wanted = [] } = named ?? (actual.class === undefined ? {} : { port: name, fields: shown });
  if (port !== undefined && ![actual.code, actual.class, ...(actual.classes ?? [])].includes(port))
    return "another error";
  const ownNameOf = (field: string): string => {
    const alike = shown.filter((each) => fieldKey(each) === fieldKey(field));
    return alike.includes(field) ? field : (alike.find((each) => !each.startsWith("_")) ?? alike[0] ?? field);
  };
  if (wanted.some((field) => field in fields && differs(fields[field], actual.fields?.[ownNameOf(field)])))
    return "error's field";
  return written !== undefined && differs(written, actual.written) ? "error's file" : undefined;
}

function symptomAmong(expected: unknown, actual: unknown, rules: Rules): string | undefined {
  if (expected === actual && expected !== 0) return undefined;
  if (isPortDeath(actual)) return actual.error.code;
  if (actual instanceof Failure) {
    if (!(expected instanceof Failure)) return `throws ${actual.error.code}`;
    const { offset } = actual.error;
    const isAnywhere = offset === undefined || (expected.error.offset === undefined && !expected.isRefusal);
    return isAnywhere || offset === expected.error.offset
      ? symptomOfError(expected.error, actual.error, rules)
      : "offset";
  }
  if (expected instanceof Failure) return "does not throw";
  if (expected instanceof Sequence && actual instanceof Sequence) {
    const { at, symptom } = lastComparedIn(expected, actual, rules);
    return symptom && `${expected.labelAt(at)} ${symptom}`;
  }
  if (rules.result === "sign" && expected instanceof Real) return symptomAmong(expected.value, actual, rules);
  if (rules.result === "sign" && isNumeric(expected) && isNumeric(actual)) {
    const [wanted, given] = [Math.sign(Number(expected)), Math.sign(Number(actual))];
    return wanted === given || Object.is(wanted, given) ? undefined : `sign ${Math.abs(wanted)}/${Math.abs(given)}`;
  }
  if (rules.result === "ok" && isRecord(expected) && isRecord(actual) && expected.ok === false && actual.ok === false)
    return symptomBetween({ ...expected, value: undefined }, { ...actual, value: undefined }, rules);
  return symptomBetween(expected, actual, rules);
}

/** The answer without each choice of the references that the C++ has not changed. */
function* withoutUnwritten(expected: unknown, unwritten: readonly number[] = []): Generator<unknown> {
  if (!isRecord(expected) || !Array.isArray(expected.after)) return;
  const { after, ...rest } = expected;
  for (let choice = 1; choice < 2 ** unwritten.length; choice++) {
    const kept = after.filter((_, at) => !unwritten.includes(at) || !((choice >> unwritten.indexOf(at)) & 1));
    yield kept.length > 0 ? { ...rest, after: kept } : "self" in rest ? rest : rest.result;
  }
}

/**
 * `undefined` where a port's outcome is as good as the reference's. Where that fails, any error will do that shows no
 * broken port, and its `offset` counts if it has one. Where it asserts, such an error is as good as its answer.
 */
export function symptomOf(expected: unknown, actual: unknown, rules: Rules, leeway: Leeway = {}): string | undefined {
  if (actual instanceof Failure) {
    if (leeway.optional && actual.error.code === PORT_LACKS) return undefined;
    if (isBroken(actual.error)) return `throws ${actual.error.code}`;
    if (leeway.asserts && !isPortDeath(actual)) return undefined;
  }
  const symptom = symptomAmong(expected, actual, rules);
  if (symptom === undefined || !leeway.unwritten) return symptom;
  const others = [...withoutUnwritten(expected, leeway.unwritten)];
  return others.some((each) => symptomAmong(each, actual, rules) === undefined) ? undefined : symptom;
}

/** The first call that differs. Or else the one at which the port has failed as the C++ asserts and returns, since the two objects then part ways. */
export function lastComparedIn(expected: Sequence, actual: Sequence, rules: Rules): { at: number; symptom?: string } {
  for (const [at, own] of expected.outcomes.entries()) {
    const [other, leeway] = [actual.outcomes[at], expected.leewayAt(at)];
    if (at >= actual.outcomes.length) return { at, symptom: "no answer" };
    if (rules === EXACT) {
      if (!areSame(own, other)) return { at, symptom: "changed" };
      continue;
    }
    const symptom = symptomOf(own, other, rules, leeway);
    if (symptom !== undefined || (leeway.asserts && other instanceof Failure && !(own instanceof Failure)))
      return { at, symptom };
  }
  return { at: expected.outcomes.length };
}

/** For outcomes that agree: whether the port has failed where the C++ asserts, which shows nothing of the code after that. */
export function hasFailedAtAssertion(expected: unknown, actual: unknown, rules: Rules): boolean {
  if (!(expected instanceof Sequence && actual instanceof Sequence)) return actual instanceof Failure;
  return lastComparedIn(expected, actual, rules).at < expected.outcomes.length;
}

export const EXACT: Rules = { result: undefined, hasSignedZero: true, isFromJson: false, joinsSurrogates: false };

/** For two outcomes of the reference. */
export function areSame(first: unknown, second: unknown): boolean {
  if (typeof first === "string" && typeof second === "string") return first === second;
  if (first instanceof Sequence && second instanceof Sequence && first.outcomes.length !== second.outcomes.length)
    return false;
  return symptomAmong(first, second, EXACT) === undefined;
}

/** What a case does not say itself: a case of C++ has no word on whether its numbers are reals. */
export type CaseRules = Omit<Rules, "isFromJson">;

/** The value with each whole number in it as a real one. */
export function asReals(value: unknown): unknown {
  if (typeof value === "number") return isReal(value) ? value : new Real(value);
  if (Array.isArray(value)) return value.map(asReals);
  const isPlain = isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asReals(item)])) : value;
}

/** The outcomes of a stored case and of an answer to it, and the rules that hold between them. */
export function comparisonOf(
  stored: Case,
  answer: Answer,
  given: CaseRules,
): [expected: unknown, actual: unknown, Rules] {
  const signature = stored.cpp ? undefined : signatureOf(stored.call);
  const own = signature && rulesOfCall(signature);
  const rules = {
    ...given,
    result: own?.result ?? stored.compare ?? given.result,
    hasSignedZero: own?.hasSignedZero ?? given.hasSignedZero,
    isFromJson: true,
  };
  return [outcomeOf(signature, stored), outcomeOf(signature, answer), rules];
}

export const agreesBy = (stored: Case, answer: Answer, given: CaseRules): boolean =>
  symptomOf(...comparisonOf(stored, answer, given), stored) === undefined;

/** Whether an answer is as good as that of a case, by the rules by which the kit judges a port in JavaScript. */
export function agrees(
  expected: Case,
  actual: Answer,
  options: { result?: ResultRule; tolerance?: Tolerance; errors?: Readonly<Record<string, ErrorClass>> } = {},
): boolean {
  const { result, tolerance, errors } = options;
  return agreesBy(expected, actual, { result, tolerance, errors, hasSignedZero: true, joinsSurrogates: true });
}

// Where two large answers differ.
import { NAMED_TUPLE } from "../cases/digest.js";
import { isRecord } from "../cases/values.js";
import { isList, ownIn, type Rules, symptomBetween } from "../sides/compare.js";
import { answerCell, counted, shortened, textIn } from "./cells.js";

export type Row = [at: string, expected: string, actual: string];

const [LONGEST_CELL, AROUND, MOST_LINES] = [100, 20, 3];

const cell = (value: unknown): string => (value === undefined ? "(none)" : shortened(answerCell(value), LONGEST_CELL));
const within = (path: string, part: string): string => (path ? `${path}, ${part}` : part);

function firstDifference<T>(first: ArrayLike<T>, second: ArrayLike<T>, areSame = (a: T, b: T) => a === b): number {
  let at = 0;
  while (at < first.length && at < second.length && areSame(first[at] as T, second[at] as T)) at++;
  return at;
}

/** Long ones from a little before their first difference. */
function rowOfRuns<T extends string | Uint8Array>(path: string, expected: T, actual: T, unit: string): Row {
  const [at, most] = [firstDifference<unknown>(expected, actual), typeof expected === "string" ? 3 * AROUND : 16];
  if (Math.max(expected.length, actual.length) <= most) return [path, cell(expected), cell(actual)];
  const start = Math.max(at - Math.floor(most / 3), 0);
  const [own, other] = [expected, actual].map(
    (each) => cell(each.slice(start, start + most)) + (start + most < each.length ? "..." : ""),
  );
  return [within(path, `from ${unit} ${counted(start)}`), own as string, other as string];
}

function* rowsOfTexts(path: string, expected: string, actual: string): Generator<Row> {
  const [own, other] = [expected, actual].map((text) => text.split(/(?<=\n)/)) as [string[], string[]];
  if (own.length < 2 && other.length < 2) return yield rowOfRuns(path, expected, actual, "character");
  if (own.length !== other.length) yield [within(path, "lines"), counted(own.length), counted(other.length)];
  // After a line too many or too few, all the others would differ.
  let left = own.length === other.length ? MOST_LINES : 1;
  for (let at = 0; at < Math.max(own.length, other.length) && left > 0; at++) {
    const [first, second, place] = [own[at], other[at], within(path, `line ${at + 1}`)];
    if (first === second) continue;
    yield first === undefined || second === undefined
      ? [place, cell(first), cell(second)]
      : rowOfRuns(place, first, second, "character");
    left--;
  }
}

function* rowsOfBytes(path: string, expected: Uint8Array, actual: Uint8Array): Generator<Row> {
  const [own, other] = [textIn(expected), textIn(actual)];
  if (own !== undefined && other !== undefined) return yield* rowsOfTexts(path, own, other);
  if (expected.length !== actual.length)
    yield [within(path, "bytes"), counted(expected.length), counted(actual.length)];
  yield rowOfRuns(path, expected, actual, "byte");
}

const asBytes = (value: unknown): Uint8Array | undefined =>
  value instanceof Uint8Array
    ? value
    : Array.isArray(value) && value.every((item) => item === (item & 0xff))
      ? Buffer.from(value)
      : undefined;

/** A row for each innermost place at which they differ. `path` leads to these two. */
export function* differingPaths(expected: unknown, given: unknown, rules: Rules, path = ""): Generator<Row> {
  if (symptomBetween(expected, given, rules) === undefined) return;
  const { [NAMED_TUPLE]: tuple, ...fields } =
    isRecord(given) && NAMED_TUPLE in given ? given : ({} as Record<string, unknown>);
  const actual = tuple === undefined ? given : isList(expected) ? Object.values(fields) : fields;
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  const bytes = expected instanceof Uint8Array ? asBytes(actual) : undefined;
  if (typeof expected === "string" && typeof actual === "string") yield* rowsOfTexts(path, expected, actual);
  else if (bytes) yield* rowsOfBytes(path, expected as Uint8Array, bytes);
  else if (isList(expected) && isList(actual)) {
    const first = firstDifference(expected, actual, (a, b) => symptomBetween(a, b, rules) === undefined);
    if (expected.length !== actual.length)
      yield [within(path, "items"), counted(expected.length), counted(actual.length)];
    for (let at = first; at < (expected.length === actual.length ? expected.length : first + 1); at++)
      yield* differingPaths(expected[at], actual[at], rules, `${path}[${at}]`);
  } else if (isPlain(expected) && isPlain(actual)) {
    for (const key in { ...expected, ...actual })
      yield* differingPaths(
        ownIn(expected, key),
        ownIn(actual, key),
        rules,
        /^\w+$/.test(key) ? `${path}${path && "."}${key}` : `${path}[${cell(key)}]`,
      );
  } else yield [path, cell(expected), cell(actual)];
}

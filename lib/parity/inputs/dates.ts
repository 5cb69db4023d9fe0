// Local times, as in "2024-02-29T13:05:00.000". They are reckoned as if in UTC, so the zone of this process plays no part.
import { DATE } from "../../cpp/process/types.js";
import type { Draw, Kind } from "./kind.js";
import { type Random, weighted } from "./random.js";

/** The year, the month and the day from 1, and then the hour, the minute, the second and the millisecond. */
type Fields = number[];

const LEAST: Fields = [1, 1, 1, 0, 0, 0, 0];
const MOST: Fields = [9999, 12, 31, 23, 59, 59, 999];
const PLAINEST: Fields = [2001, 1, 1, 0, 0, 0, 0];
/** Where the calendar, a count of seconds or a year of two digits changes. */
const YEARS = [1, 99, 100, 999, 1582, 1752, 1899, 1900, 1901, 1969, 1970, 1999, 2000, 2024, 2037, 2038, 2100, 9999];

const isDate = (value: unknown): value is string => typeof value === "string" && DATE.test(value);
const fieldsOf = (date: unknown): Fields => DATE.exec(`${date}`)?.slice(1).map(Number) ?? PLAINEST;

/** A field past its end carries into the next. The years are those that Python has too. */
function dateOf([year = 1, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0]: Fields): string {
  const time = new Date(0);
  time.setUTCFullYear(year, month - 1, day);
  time.setUTCHours(hour, minute, second, millisecond);
  const isInRange = time.getUTCFullYear() >= 1 && time.getUTCFullYear() <= 9999;
  return isInRange ? time.toISOString().slice(0, -1) : dateOf(PLAINEST);
}

function fieldAt(at: number, random: Random): number {
  const [least, most] = [LEAST[at] as number, MOST[at] as number];
  if (at === 0 && !random.oneIn(5)) return random.oneIn(4) ? random.pick(YEARS) : 1950 + random.below(100);
  // The day 0 is the last of the month before.
  if (random.oneIn(4)) return random.pick([least, most, at === 2 ? 0 : least]);
  return least + random.below(most - least + 1);
}

const CHANGES = weighted<(old: number, at: number, draw: Draw) => number>(
  [3, (old, _, { random }) => old + random.pick([1, -1])],
  [2, (old, _, { random }) => old + random.below(15) - 7],
  [3, (_, at, { random }) => fieldAt(at, random)],
  // A number of the code may be a field's limit, or a span of time.
  [2, (old, _, { random, numbers }) => random.pick([0, old]) + random.pick([1, -1]) * named(numbers, random)],
);

const named = (numbers: readonly number[], random: Random): number =>
  (numbers.length > 0 ? Math.round(random.pick(numbers)) : 0) + random.below(3) - 1;

function near(date: unknown, draw: Draw): string {
  const fields = fieldsOf(date).slice();
  do {
    const at = draw.random.below(fields.length);
    fields[at] = draw.random.pick(CHANGES)(fields[at] as number, at, draw);
  } while (draw.random.oneIn(3));
  return dateOf(fields);
}

/** The start of this day in UTC. In any other zone that is a day off at most. */
export const today = (): string => `${new Date().toISOString().slice(0, 10)}T00:00:00.000`;

/** Today, or one of the case's dates so far, also in a list or a struct. */
function otherIn({ values, random, today }: Draw): string | undefined {
  const within = (value: unknown): unknown[] =>
    typeof value === "object" && value !== null ? Object.values(value).flatMap(within) : [value];
  const all = within([values, today]).filter(isDate);
  return all.length > 0 && random.oneIn(2) ? random.pick(all) : undefined;
}

/** Each field of a date comes a step nearer to the plainest, or all the way. */
function* simpler(date: unknown): Generator<string> {
  const fields = fieldsOf(date);
  for (const [at, plainest] of PLAINEST.entries()) {
    const far = (fields[at] as number) - plainest;
    for (const left of new Set([0, Math.trunc(far / 2), far - Math.sign(far)])) {
      const nearer = fields.with(at, plainest + left);
      if (far !== 0 && `${fieldsOf(dateOf(nearer))}` === `${nearer}`) yield dateOf(nearer);
    }
  }
}

export const date: Kind = {
  form: "date",
  ofSize: (size) => (size === 0 ? [dateOf(PLAINEST)] : []),
  random(draw) {
    const other = otherIn(draw);
    if (other) return draw.random.oneIn(10) ? other : near(other, draw);
    const fields = PLAINEST.map((_, at) => fieldAt(at, draw.random));
    return dateOf(draw.random.oneIn(6) ? fields.slice(0, 3) : fields);
  },
  mutated: (value, draw) => near(otherIn(draw) ?? value, draw),
  edits: (value) =>
    fieldsOf(value).flatMap((old, at, fields) =>
      [old - 1, old + 1, LEAST[at], MOST[at]].map((field) => dateOf(fields.with(at, field as number))),
    ),
  simpler,
  trait: () => "",
  bands(value) {
    const shares = fieldsOf(value).map((field, at) => Math.floor((32 * field) / ((MOST[at] as number) + 1)));
    return [...shares, new Date(`${value}Z`).getUTCDay()];
  },
};

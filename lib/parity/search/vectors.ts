// Chooses, without a port, the cases that are most likely to tell ports apart.
import type { Case } from "../cases/case.js";
import { isRecord } from "../cases/values.js";
import type { Kind } from "../inputs/kind.js";
import { type Plan, Space } from "../inputs/space.js";
import type { Settings } from "../options.js";
import { Failure, type Inputs, type Reference } from "../references/side.js";
import { batchOf, isDeath, isWanted, MOST_DEATHS, requireProgress } from "./search.js";
import { bytesAsText, classOf, numberClass, sizeOf } from "./traits.js";

/** How many of a search's first cases are chosen from. */
const CANDIDATES = 10_000;
/** A longer case has many traits, and shows none of them clearly. */
const LARGEST = 24;
/** How often each trait is covered before the other cases follow. */
const ROUNDS = 6;

interface Answered {
  inputs: Inputs;
  outcome: unknown;
  /** How many inputs before it have cost the reference its process. */
  deaths: number;
}

/** What sort of answer it is. */
function sortOf(outcome: unknown, inputs: Inputs): string {
  if (outcome instanceof Failure) return "error";
  if (typeof outcome === "number" || typeof outcome === "bigint") return `${Math.sign(Number(outcome))}`;
  if (typeof outcome === "string") return outcome === "" ? "empty" : outcome === inputs[0] ? "unchanged" : "text";
  if (Array.isArray(outcome) || outcome instanceof Uint8Array) return `${Math.min(outcome.length, 3)} items`;
  return isRecord(outcome)
    ? Object.values(outcome)
        .map((item) => sortOf(item, inputs))
        .join()
    : `${outcome}`;
}

function traitsIn(value: unknown, kind: Kind | undefined, length: number, named: string): string[] {
  if (kind?.choices) return [JSON.stringify(value)];
  if (typeof value === "number")
    return [numberClass(value) || `${Math.sign(value)} ${Math.max(-2, Math.min(value - length, 2))}`];
  if (value instanceof Uint8Array) return traitsIn(bytesAsText(value), undefined, length, named);
  if (Array.isArray(value))
    return [`${value.length} items`, ...value.flatMap((item) => traitsIn(item, undefined, length, named))];
  if (typeof value !== "string") return [typeof value];
  // Each pair of neighbours, and what stands at each end. Only common and `named` punctuation is told apart.
  const rough = (ch: string): string =>
    kind?.form === "format" || named.includes(ch) ? ch : classOf(ch).replace(/[!"#$%&'()/:;<=>@[\]^_`{|}~]/, "!");
  const classes = ["", ...Array.from(value, rough), ""];
  return [...classes.slice(1).map((each, index) => `${classes[index]}<${each}`), ...boundsIn(value)];
}

/** A numeral that is just a power of two, or beside one. It counts as several traits, so as to come early. */
function boundsIn(text: string): string[] {
  const [, sign, digits] = /^(-?)(\d{3,})$/.exec(text) ?? [];
  const isPower = (value: bigint): boolean => value > 1n && (value & (value - 1n)) === 0n;
  const isBound = digits !== undefined && [-1n, 0n, 1n].some((step) => isPower(BigInt(digits) + step));
  return isBound ? Array.from({ length: 6 }, (_, copy) => `${sign}${digits} ${copy}`) : [];
}

function* answered(space: Space, reference: Reference, settings: Settings): Generator<Answered> {
  let [cases, skipped, deaths] = [0, 0, 0];
  for (const trials of [space.examples().values(), space.trials()]) {
    for (let batch = batchOf(trials); batch.length > 0; batch = batchOf(trials)) {
      const outcomes = reference.answer(batch.map(({ inputs }) => inputs)) as unknown[];
      for (const [index, { inputs }] of batch.entries()) {
        const outcome = outcomes[index];
        if (isDeath(outcome)) deaths++;
        if (!isWanted(inputs, outcome, settings)) requireProgress(reference, cases, ++skipped, outcome);
        else {
          cases++;
          yield { inputs, outcome, deaths };
        }
      }
    }
  }
}

/** Greedily, those with the most traits that no earlier one has together with the same sort of answer. */
function* mostTelling(all: Answered[], space: Space, { fixed, tokens, literals }: Plan): Generator<Answered> {
  const named = [...fixed, ...tokens, ...literals]
    .filter((each) => typeof each === "string")
    .join("")
    .replace(/\w/g, "");
  const limits = literals.filter((each) => typeof each === "number");
  const ids = new Map<string, number>();
  const idOf = (trait: string): number => ids.get(trait) ?? ids.set(trait, ids.size).size - 1;
  const left = new Map(
    all.map((each) => {
      const { inputs, outcome } = each;
      const kinds = space.kindsOf(inputs);
      const mode = `${sortOf(outcome, inputs)} ${inputs.map((value, at) => (kinds[at]?.choices ? kinds[at].trait?.(value) : ""))}`;
      const length = typeof inputs[0] === "string" ? [...inputs[0]].length : 0;
      // A long run of one letter is there for its length.
      const isPlain =
        inputs.some((value) => /^a+$/.test(`${value}`)) && limits.some((limit) => Math.abs(limit - length) < 2);
      const traits =
        sizeOf(inputs) > LARGEST
          ? Array.from({ length: isPlain ? 8 : 0 }, (_, copy) => idOf(`length ${length} ${copy}`))
          : inputs.flatMap((value, at) =>
              traitsIn(value, kinds[at], length, named).map((trait) => idOf(`${mode} ${at} ${trait}`)),
            );
      return [each, [...new Set(traits)]];
    }),
  );
  for (let round = 0; round < ROUNDS; round++) {
    const covered = new Set<number>();
    for (const least of [8, 6, 4, 3, 2, 1]) {
      for (const [each, traits] of left) {
        if (traits.filter((trait) => !covered.has(trait)).length < least) continue;
        for (const trait of traits) covered.add(trait);
        left.delete(each);
        yield each;
      }
    }
  }
  yield* left.keys();
}

export function* vectors(reference: Reference, settings: Settings, count: number): Generator<Case> {
  if (count === 0) return;
  const space = new Space(settings.plan);
  const stream = answered(space, reference, settings);
  const first = new Map<string, Answered>();
  for (let taken = 0; taken < CANDIDATES; taken++) {
    const { done, value } = stream.next();
    if (done) break;
    first.set(
      JSON.stringify(value.inputs, (_key, item) =>
        typeof item === "number" || typeof item === "bigint" ? [Object.is(item, -0), `${item}`] : item,
      ),
      value,
    );
    if (value.deaths >= MOST_DEATHS) break;
  }
  let left = count;
  for (const part of [mostTelling([...first.values()], space, settings.plan), stream]) {
    for (const { inputs, outcome } of part) {
      // The size of a comparison may come from memcmp, and change with the processor.
      const isSign = reference.cpp && settings.rules.result === "sign" && /number|bigint/.test(typeof outcome);
      const made = reference.caseFor(inputs, isSign ? Math.sign(Number(outcome)) : outcome);
      yield isSign ? { ...made, compare: "sign" } : made;
      if (--left === 0) return;
    }
  }
}

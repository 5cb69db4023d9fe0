// Cases to store, and what should be known of them.
import { quoted } from "../../io/show.js";
import { UserError } from "../../io/user-error.js";
import type { Case } from "../cases/case.js";
import { fromCaseValue, lengthOf, needsFormat3, Real, toCaseValue } from "../cases/values.js";
import type { SearchSettings } from "../search/settings.js";
import { Vectors } from "../search/vectors.js";
import type { Reference } from "../sides/reference.js";
import { caseOf, inRepository, LONGEST_CASE } from "./case-form.js";
import { counted } from "./cells.js";
import { doubtOfReach, doubtOfSameness, doubtOfState, doubtOfUnseen, doubtsOfGuesses, doubtsText } from "./doubts.js";
import { Lines } from "./reach.js";

export const unportableWarning = (count: number): string =>
  `${counted(count, "case")} not stored, as the answer rests on this machine: on its environment, clock, user or paths, on a file outside the tree, or on uninitialised memory`;

function warningsAbout(vectors: Vectors, count: number, settings: SearchSettings): string[] {
  const { reference, coverage, tally, observer } = vectors;
  const { code } = reference;
  const doubts = [
    ...reference.doubts,
    ...doubtsOfGuesses(reference),
    ...doubtOfReach(reference, code && new Lines(code, coverage, settings).reach),
    ...doubtOfSameness(reference, tally.sameness, count),
    ...doubtOfUnseen(reference, settings.plan),
    ...doubtOfState(reference, observer.stateDependence),
  ];
  return doubts.length > 0 && count > 0 ? [doubtsText(`${counted(count, "case")} made`, doubts)] : [];
}

/** A case of C++ with only the sign of its number. The size of a comparison may come from memcmp, and change with the processor. */
export function asSign(stored: Case): Case {
  const value = fromCaseValue(stored.result, "the result");
  const result = value instanceof Real ? value.value : value;
  if (!stored.cpp || !/number|bigint/.test(typeof result)) return stored;
  return { ...stored, result: toCaseValue(Math.sign(Number(result))), compare: "sign" };
}

export interface Shortcomings {
  warnings: string[];
  /** How many cases were passed over, as their answers rest on this machine. */
  unportable: number;
  /** How many of the cases are examples or samples. They come first. */
  given: number;
}

/** A sample outside the repository is held in its case up to this length. */
const LONGEST_HELD = 4000;

const unstoredWarning = (samples: readonly string[]): string =>
  `${counted(samples.length, "sample")} not stored, such as ${quoted(`${samples[0]}`)}, so only a search compares ${samples.length > 1 ? "them" : "it"}. A long sample is stored by its name, for which it must lie in the repository, not be in UTF-16, and have an answer that is short or needs no tolerance`;

/** With `hasAllGiven`, each example and sample is stored, and the samples are not counted. */
export function* storedCases(
  reference: Reference,
  settings: SearchSettings,
  count: number,
  hasAllGiven = false,
): Generator<Case, Shortcomings> {
  const { examples, samples } = settings.plan;
  // A replay would not know that its cases rest on a guess. A project decides that by its `strict`.
  const guesses = hasAllGiven ? [] : doubtsOfGuesses(reference);
  if (guesses.length > 0) throw new UserError(doubtsText("Cases could be made", guesses));
  const vectors = new Vectors(reference, settings);
  const [named, unstored] = [inRepository(samples?.paths ?? []), new Set<string>()];
  let [made, given, most] = [0, 0, hasAllGiven ? Math.max(count, examples.length) : count];
  for (const [observation, isGiven] of most > 0 || (hasAllGiven && samples) ? vectors.all() : []) {
    const { sample, inputs } = observation.trial;
    if (made >= most && !isGiven) break;
    const mayBeStored = sample === undefined || named.has(sample) || lengthOf(inputs) <= LONGEST_HELD;
    const stored = mayBeStored ? caseOf(observation, reference, settings, named.has(`${sample}`)) : undefined;
    if (!stored || (lengthOf(stored) > LONGEST_CASE && (sample !== undefined || !isGiven))) {
      if (sample !== undefined) unstored.add(sample);
      continue;
    }
    // The cases of a wx call keep to format 1.
    if (!stored.cpp && needsFormat3(stored)) continue;
    yield settings.rules.result === "sign" ? asSign(stored) : stored;
    given += Number(isGiven);
    most += Number(hasAllGiven && sample !== undefined);
    if (++made === most && !(hasAllGiven && samples)) break;
  }
  const warnings = [
    ...warningsAbout(vectors, made, settings),
    ...(unstored.size > 0 ? [unstoredWarning([...unstored])] : []),
  ];
  return { warnings, unportable: vectors.unportable, given };
}

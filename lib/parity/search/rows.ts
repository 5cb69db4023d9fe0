// Groups the shrunk mismatches by their cause. The port's code cannot be seen, so this weighs the evidence that there is.
import { isDeepStrictEqual } from "node:util";
import { rarityOf } from "../inputs/alphabet.js";
import { Failure, isPortDeath, Sequence } from "../sides/side.js";
import type { Coverage } from "./coverage.js";
import type { Mismatch } from "./judge.js";
import { byOrdinariness } from "./traits.js";

/** A mismatch that cannot be shrunk further. */
export interface Minimum extends Mismatch {
  traits: readonly string[];
  /** Sets of traits with which an input has been seen to have this cause. */
  sufficientTraitSets: (readonly string[])[];
  /** For C++, the feature that best foretells this failure. */
  feature: number | undefined;
  /** What it was shrunk from. */
  first: Mismatch;
}

const MOST_ROWS = 10;
/** What each sign of one cause counts for. The weights did best on the parsers in test/parsers/tuning. */
const EVIDENCE = { sharedFeature: 2, sameSymptom: 1, runsAllItsBlocks: 1, holdsItsText: 1 };
const ENOUGH = { evidence: 2.25, sharedFeature: 0.2 };

const textsOf = ({ trial }: Minimum): string[] => trial.inputs.flat(9).filter((value) => typeof value === "string");

/** In their order, but not only side by side. */
function holdsAll(text: string, characters: string): boolean {
  const wanted = [...characters];
  let found = 0;
  for (const ch of text) if (ch === wanted[found]) found++;
  return found > 0 && found === wanted.length;
}

/** Without a trace, the inputs must have the same traits, and one must hold the texts of the other. */
function lookAlike(plainer: Minimum, other: Minimum): boolean {
  if (`${plainer.traits}` !== `${other.traits}` || plainer.traits.length === 0) return false;
  const others = textsOf(other);
  return textsOf(plainer).every((text, at) => others[at]?.includes(text)) && `${others}` !== `${textsOf(plainer)}`;
}

/** A fault in what an object holds shows in many ways. The calls that have done the damage are then in each of them. */
function hasItsCalls({ expected: plainer }: Minimum, { expected: other }: Minimum): boolean {
  if (!(plainer instanceof Sequence && other instanceof Sequence) || plainer.outcomes.length < 3) return false;
  let found = 0;
  for (const at of other.outcomes.slice(0, -1).keys()) if (other.labelAt(at) === plainer.labelAt(found)) found++;
  return found >= plainer.outcomes.length - 1;
}

function haveOneCause(plainer: Minimum, other: Minimum, coverage: Coverage): boolean {
  if (isPortDeath(plainer.actual) || isPortDeath(other.actual)) return plainer.symptom === other.symptom;
  if (hasItsCalls(plainer, other)) return true;
  if (plainer.actual instanceof Failure !== other.actual instanceof Failure) return false;
  // A comparison that is wrong one way round is wrong the other way too.
  if (isDeepStrictEqual(plainer.trial.inputs, other.trial.inputs.toReversed())) return true;
  const [own, theirs] = [plainer.trace, other.trace];
  if (!own || !theirs) return lookAlike(plainer, other);
  const best = (features: Iterable<number>): number => coverage.mostTelling(features).score;
  const shared = best(own.features.filter((each) => theirs.features.includes(each)));
  // How well a feature of both foretells a failure, against the best that either has.
  const share = shared / Math.max(best(own.features), best(theirs.features), Number.MIN_VALUE);
  const [symptom, otherSymptom] = [plainer, other].map((each) => each.symptom.replaceAll("empty ", ""));
  const evidence =
    EVIDENCE.sharedFeature * share +
    (symptom === otherSymptom ? EVIDENCE.sameSymptom : 0) +
    (own.blocks.every((block) => theirs.blocks.includes(block)) ? EVIDENCE.runsAllItsBlocks : 0) +
    (holdsAll(textsOf(other).join(""), textsOf(plainer).join("")) ? EVIDENCE.holdsItsText : 0);
  return share >= ENOUGH.sharedFeature && evidence >= ENOUGH.evidence;
}

/** The most ordinary input of each cause. Where there are too many, each symptom gets a row before any gets a second. */
export function rowsOf(minima: readonly Minimum[], coverage: Coverage): Minimum[] {
  const groups: Minimum[][] = [];
  for (const each of minima.toSorted(byOrdinariness)) {
    const group = groups.find((members) => members.some((member) => haveOneCause(member, each, coverage)));
    if (group) group.push(each);
    else groups.push([each]);
  }
  const counts = new Map<string, number>();
  const ranked = groups.map(([first]) => {
    const row = first as Minimum;
    const turn = counts.get(row.symptom) ?? 0;
    counts.set(row.symptom, turn + 1);
    return { row, rarity: rarityOf(row.trial.inputs), turn };
  });
  ranked.sort((a, b) => a.rarity - b.rarity || a.turn - b.turn);
  return ranked
    .slice(0, MOST_ROWS)
    .map(({ row }) => row)
    .sort(byOrdinariness);
}

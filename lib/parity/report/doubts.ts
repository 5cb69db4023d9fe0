// Why a search, or a set of stored cases, shows less than it seems to, and what to do about it.
import { table } from "../../io/show.js";
import type { StateDependence } from "../search/observer.js";
import { type Sameness, UNCHANGED } from "../search/tally.js";
import type { Reference } from "../sides/side.js";
import { answerCell, codeOf, counted, indented, inputsTable, placeOf } from "./cells.js";
import type { Reach, SourceLine } from "./types.js";

export interface Doubt {
  /** A clause about the cases, to follow "but". */
  reason: string;
  /** Paragraphs. */
  advice: string[];
}

const MOST_STRETCHES = 20;
const EXAMPLE = `\`examples\`, as in [["…"]] (--example '["…"]')`;

/** Whether so many cases are ignored that the few which agree may do so by chance. */
export const areNearlyAll = (ignored: number, cases: number): boolean => ignored >= 0.9 * cases;

/** Lines that follow each other closely are mostly one branch, which the first stands for. */
function unreachedTable(unreached: readonly SourceLine[]): string {
  const stretches: [SourceLine, ...SourceLine[]][] = [];
  for (const each of unreached) {
    const last = stretches.at(-1)?.at(-1);
    if (last?.file === each.file && each.line - last.line <= 2) stretches.at(-1)?.push(each);
    else stretches.push([each]);
  }
  const rows = stretches
    .slice(0, MOST_STRETCHES)
    .map(([first, ...others]) =>
      others.length > 0
        ? [`${placeOf(first)}-${others.at(-1)?.line}`, `${codeOf(first)}  …and ${others.length} more`]
        : [placeOf(first), codeOf(first)],
    );
  const rest = stretches.slice(MOST_STRETCHES).flat();
  return indented(table(rest[0] ? [...rows, [placeOf(rest[0]), `…and ${rest.length} more from here on`]] : rows));
}

export function doubtOfReach({ name }: Reference, reach: Reach | undefined): Doubt[] {
  if (!reach || reach.unreached.length === 0) return [];
  return [
    {
      reason: `they reached only ${reach.reached} of the ${reach.lines} lines of ${name}`,
      advice: [
        unreachedTable(reach.unreached),
        `Give an input that runs these lines in ${EXAMPLE}.\nIf no input can, copy their places, or a part of their text, to \`unreachable\` (--unreachable).`,
      ],
    },
  ];
}

export function samenessWords({ answer, count }: Sameness, cases: number): string {
  const share = count === cases ? "every input" : `${counted(count)} of them`;
  return `gave ${answer === UNCHANGED ? "its input back" : answerCell(answer)} for ${share}`;
}

export function doubtOfSameness({ name }: Reference, sameness: Sameness | undefined, cases: number): Doubt[] {
  if (!sameness || sameness.hasOtherExample) return [];
  return [
    {
      reason: `${name} ${samenessWords(sameness, cases)}`,
      advice: [`Give an input that has another answer in ${EXAMPLE}.`],
    },
  ];
}

/** One sentence that starts with `opening` and gives all the reasons, and then the advice. */
export function doubtsText(opening: string, doubts: readonly Doubt[], ending = ""): string {
  const sentence = `${opening}, but ${doubts.map(({ reason }) => reason).join(", and ")}${ending}`;
  return [sentence, ...doubts.flatMap(({ advice }) => advice)].join("\n\n");
}

export function stateWarning(reference: Reference, seen: StateDependence | undefined): string[] {
  if (!seen) return [];
  const row = inputsTable(
    reference,
    ["as the first call", "after other calls"],
    [[seen.sample.inputs, answerCell(seen.first), answerCell(seen.later)]],
  );
  return [
    `${reference.name} has a memory, or depends on chance or the clock. Differences and stored cases have its answer as the first call of a process. A \`wrapper\` can reset its state.\n\n${row}`,
  ];
}

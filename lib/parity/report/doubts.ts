// Why a search, or a set of stored cases, shows less than it seems to, and what to do about it.
import { relative } from "node:path";
import { escaped, quoted, table } from "../../io/show.js";
import type { Plan } from "../inputs/parameters.js";
import { unlinkedIn } from "../search/left-out.js";
import type { StateDependence } from "../search/observer.js";
import type { Outcome } from "../search/search.js";
import { type Sameness, UNCHANGED } from "../search/tally.js";
import { EXACT } from "../sides/compare.js";
import type { Code, Reference } from "../sides/reference.js";
import type { Built, Doubt, Inputs } from "../sides/side.js";
import { differingCallsBlock } from "./calls.js";
import { answerCell, codeOf, counted, indented, inputsTable, placeOf } from "./cells.js";
import type { Reach, UnreachedLine } from "./types.js";

const MOST_STRETCHES = 20;
const EXAMPLE = `\`examples\`, as in [["…"]] (--example '["…"]')`;

const CALLS_EXAMPLE =
  '`examples`, as the constructor\'s arguments and then the calls: [[…, [{ call = "…", args = […] }]]]';

const exampleFor = ({ kinds, methods }: Reference): string =>
  methods
    ? CALLS_EXAMPLE
    : kinds.some(({ isBinary }) => isBinary)
      ? "a file that `samples` names (--samples)"
      : EXAMPLE;

/** Whether so many cases are ignored that the few which agree may do so by chance. */
export const areNearlyAll = (ignored: number, cases: number): boolean => ignored >= 0.9 * cases;

const doubt = (holds: unknown, reason: string, ...advice: string[]): Doubt[] => (holds ? [{ reason, advice }] : []);

type Stretch = [UnreachedLine, ...UnreachedLine[]];

/** Lines that follow each other closely and never ran are mostly one branch, which the first stands for. */
function stretchesOf(unreached: readonly UnreachedLine[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const each of unreached) {
    const last = stretches.at(-1)?.at(-1);
    const isSameBranch = last?.file === each.file && each.line - last.line <= 2 && !last.isPartial && !each.isPartial;
    if (isSameBranch) stretches.at(-1)?.push(each);
    else stretches.push([each]);
  }
  return stretches;
}

const endOf = (stretch: Stretch): string => (stretch.length > 1 ? `-${stretch.at(-1)?.line}` : "");

function unreachedTable(stretches: readonly Stretch[]): string {
  const rows = stretches.slice(0, MOST_STRETCHES).map((stretch) => {
    const [first, ...others] = stretch;
    const more = others.length > 0 ? `  …and ${others.length} more` : "";
    return [placeOf(first) + endOf(stretch), codeOf(first) + (first.isPartial ? "  (a branch never taken)" : more)];
  });
  const rest = stretches.slice(MOST_STRETCHES).flat();
  return indented(table(rest[0] ? [...rows, [placeOf(rest[0]), `…and ${rest.length} more from here on`]] : rows));
}

/** That of the function. A wrapper may call several, and then it is the file with the most lines. */
function ownFileIn({ functions }: Code): string | undefined {
  const files = functions.flatMap(({ isLikely, lines }) => (isLikely ? lines.map(({ file }) => file) : []));
  if (!files.includes("wrapper")) return files[0];
  const countOf = (file: string): number => files.filter((each) => each === file).length;
  return [...new Set(files)].filter((file) => file !== "wrapper").sort((a, b) => countOf(b) - countOf(a))[0];
}

/** The options that excuse the lines, as they stand in wxstring.toml. */
function entriesFor(stretches: readonly Stretch[], { code, methods }: Reference): string {
  const nameOf = (file: string): string =>
    code?.tree && file.startsWith(`${code.tree}/`) ? relative(code.tree, file) : file;
  const places = stretches.map((stretch) => quoted(`${nameOf(stretch[0].file)}:${stretch[0].line}${endOf(stretch)}`));
  // A class may lie in many files, with its bases.
  const own = code && !methods ? ownFileIn(code) : undefined;
  const isElsewhere = own !== undefined && stretches.some(([{ file }]) => file !== own && file !== "wrapper");
  return [
    `If no input can, add (--unreachable for each):\n  unreachable = [${places.join(", ")}]`,
    ...(isElsewhere ? [`If other files need not be reached, add (--reach):\n  reach = [${quoted(nameOf(own))}]`] : []),
  ].join("\n");
}

export function doubtOfReach(reference: Reference, reach: Reach | undefined): Doubt[] {
  if (!reach) return [];
  const { name } = reference;
  const stretches = stretchesOf(reach.unreached);
  return [
    ...doubt(
      stretches.length > 0,
      `they reached only ${reach.reached} of the ${reach.lines} lines of ${name}`,
      unreachedTable(stretches),
      `Give an input that reaches these in ${exampleFor(reference)}.\n${entriesFor(stretches, reference)}`,
    ),
    ...doubt(
      reach.others?.lines && reach.lines + reach.excused === 0,
      `\`reach\` names no file that has a line of ${name}`,
      "A glob in `reach` starts in `root` or in the current folder.",
    ),
  ];
}

/** Where a tree has both programs, each side may well have taken its own of two files that define a function. */
export const openGuesses = (side: Built | undefined, other?: Built): string[] =>
  (side?.guesses ?? [])
    .filter(({ rivals }) => !rivals?.every((file) => other?.files.includes(file)))
    .map(({ words, remedy }) => escaped(`Here ${words}. ${remedy}.`));

export function doubtsOfGuesses({ name, code }: Reference, port?: Built): Doubt[] {
  const [own, ports] = [openGuesses(code, port), openGuesses(port, code)];
  const commands = "A port gets no `flags`, so give its tree a compile_commands.json that has them.";
  return [
    ...doubt(own.length > 0, `${name} was compiled on a guess that could change its answers`, ...own),
    ...doubt(ports.length > 0, "the port was compiled on a guess that could change its answers", ...ports, commands),
  ];
}

export function samenessWords({ answer, count }: Sameness, cases: number): string {
  const share = count === cases ? "every input" : `${counted(count)} of them`;
  return `gave ${answer === UNCHANGED ? "its input back" : answerCell(answer)} for ${share}`;
}

export function doubtOfSameness(reference: Reference, sameness: Sameness | undefined, cases: number): Doubt[] {
  if (!sameness || sameness.hasOtherExample) return [];
  return doubt(
    true,
    `${reference.name} ${samenessWords(sameness, cases)}`,
    `Give an input that has another answer in ${exampleFor(reference)}.`,
  );
}

export function doubtOfUnseen(reference: Reference, { examples, samples }: Plan): Doubt[] {
  const { name, code, methods } = reference;
  return doubt(
    code?.unseen.length && examples.length === 0 && !samples,
    `${name} leaves work to ${code?.unseen.slice(0, 3).join(" and ")}, where the search cannot see`,
    `Give an input of each form that it takes in ${methods ? CALLS_EXAMPLE : EXAMPLE}.`,
  );
}

export function doubtOfState(reference: Reference, seen: StateDependence | undefined): Doubt[] {
  if (!seen) return [];
  const row: [Inputs, ...string[]] = [seen.trial.inputs, answerCell(seen.first), answerCell(seen.later)];
  return doubt(
    true,
    `${reference.name} has a memory, or depends on chance or the clock`,
    reference.methods
      ? differingCallsBlock(reference.name, seen.trial.inputs, seen.first, seen.later, EXACT, [
          "at first",
          "after other objects",
        ])
      : inputsTable(reference, ["as the first call", "after other calls"], [row]),
    reference.methods
      ? "Differences and stored cases have its answers as the first object of a process. `methods` can leave out those that keep such a state."
      : "Differences and stored cases have its answer as the first call of a process. A `wrapper` can reset its state, or make the calls that come before.",
  );
}

function doubtsOfLeftOut({ name, methods }: Reference, { leftOut, skipped, cases, lostSamples }: Outcome): Doubt[] {
  const lost = [...lostSamples].slice(0, MOST_STRETCHES).map((row) => row.map(escaped));
  const unlinked = unlinkedIn(leftOut);
  return [
    ...doubt(unlinked, `${name} came to what is not linked`, escaped(`On some inputs ${unlinked?.message}.`)),
    ...doubt(
      lost.length > 0,
      `${name} has no answer for ${counted(lostSamples.size, "sample")}`,
      indented(table(lost)),
      'Give it a longer `timeout` if it is slow. To leave a file out, add "!" and its path to `samples`.',
    ),
    ...doubt(
      skipped > cases,
      `most inputs of ${name} were left out`,
      `Keep to the inputs that it takes, with \`fixed\`, \`alphabet\`, \`inputs\` or ${methods ? "`methods`" : "a `wrapper`"}.`,
    ),
  ];
}

/** All the reasons why a search that has found no difference is inconclusive. */
export function doubtsAbout(outcome: Outcome, reference: Reference, reach: Reach | undefined): Doubt[] {
  const { hasGaps, sameness, cases, ignored, parameters } = outcome;
  const { name } = reference;
  return [
    ...reference.doubts,
    ...doubtsOfGuesses(reference, outcome.portBuilt),
    ...doubtOfReach(reference, reach),
    ...doubtOfSameness(reference, sameness, cases),
    ...doubtOfUnseen(reference, parameters.plan),
    ...doubtOfState(reference, outcome.stateDependence),
    ...doubtsOfLeftOut(reference, outcome),
    ...doubt(
      areNearlyAll(ignored, cases),
      `${ignored === cases ? "none agrees" : "few agree"} with ${name}`,
      "Nearly every case differs and is ignored. Make `ignore` or `accept` take less.",
    ),
    ...doubt(
      hasGaps,
      `the port of ${name} died so often that inputs were left untried`,
      "Make it answer with an error where it now dies or hangs.",
    ),
  ];
}

/** One sentence that starts with `opening` and gives all the reasons, and then the advice. */
export function doubtsText(opening: string, doubts: readonly Doubt[], ending = ""): string {
  const sentence = `${opening}, but ${doubts.map(({ reason }) => reason).join(", and ")}${ending}`;
  return [sentence, ...doubts.flatMap(({ advice }) => advice)].join("\n\n");
}

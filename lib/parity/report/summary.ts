// A report as a text that its reader can act on.
import { escaped, printable, quoted } from "../../io/show.js";
import { tagOfSample } from "../cases/sample-files.js";
import type { Trial } from "../inputs/parameters.js";
import type { Outcome } from "../search/search.js";
import type { Tolerance } from "../sides/compare.js";
import type { Reference } from "../sides/reference.js";
import { type Doubt, Failure, type Inputs, Sequence } from "../sides/side.js";
import { answersBlock, inputsBlock, isLargeAnswer, isLargeInput } from "./blocks.js";
import { callsBlock, differingCallsBlock } from "./calls.js";
import { answerCell, codeOf, counted, indented, inputsTable, nearPath, parameterName, placeOf } from "./cells.js";
import { doubtOfReach, doubtsOfGuesses, doubtsText, samenessWords } from "./doubts.js";
import type { Suspects } from "./reach.js";
import type { ParityReport, Reach } from "./types.js";

type Report = Omit<ParityReport, "summary" | "lcov">;

/** The frames of a stack that are the port's own. */
export function stackOf(outcome: unknown): string {
  if (outcome instanceof Sequence) return stackOf(outcome.outcomes.at(-1));
  if (!(outcome instanceof Failure)) return "";
  const { thrown, error } = outcome;
  const stack = error.traceback ? `${error.code}: ${error.message}\n${error.traceback}` : Object(thrown).stack;
  const lines = `${stack ?? ""}`.split("\n");
  const ours = lines.findIndex((line) => line.includes(__filename));
  const own = lines.slice(0, ours < 0 ? undefined : ours).filter((line) => line !== "");
  return printable(own.map((line) => line.slice(0, 500)).join("\n"));
}

/** A line is worth naming where most of the inputs that run it fail, and most of those that pass do not run it. */
function suspectsText(all: readonly (Suspects | undefined)[]): string[] {
  const rowsOf = new Map<string, number[]>();
  all.forEach((suspects, row) => {
    const [line] = suspects?.lines ?? [];
    if (!suspects || !line || suspects.passed > Math.min(suspects.failed, suspects.allPassed / 2)) return;
    const place = placeOf(line);
    const words =
      suspects.passed === 0 ? `Only the failing inputs reach ${place}` : `Most inputs that reach ${place} fail`;
    const sentence = `${words}:  ${codeOf(line)}`;
    rowsOf.set(sentence, [...(rowsOf.get(sentence) ?? []), row + 1]);
  });
  const sentences = Array.from(rowsOf, ([sentence, rows]) =>
    rows.length === all.length ? sentence : `${rows.length > 1 ? "Rows" : "Row"} ${rows.join(", ")}: ${sentence}`,
  );
  return sentences.length > 0 ? [indented(sentences.join("\n"))] : [];
}

export const factsOf = ({ setting }: Reference, seed: number): string => `(seed ${seed}, ${setting})`;

/** A sample that could not be made smaller is there by its name. */
function shownInputs({ inputs, sample }: Trial, { parameters }: Outcome): Inputs {
  const { samples } = parameters.plan;
  return sample !== undefined && samples ? inputs.with(samples.at, tagOfSample(sample, "bytes")) : inputs;
}

/** One table, unless an input or an answer is too large for that. */
function mismatchesText(reference: Reference, outcome: Outcome, notes: readonly string[]): string[] {
  const { mismatches, rules } = outcome;
  if (reference.methods)
    return mismatches.flatMap(({ trial, expected, actual }, at) => [
      ...(mismatches.length > 1 ? [`Row ${at + 1}`] : []),
      differingCallsBlock(
        reference.name,
        shownInputs(trial, outcome),
        rules.tolerance ? reference.withReals(expected) : expected,
        actual,
        rules,
        [reference.heading, "port"],
      ),
      ...(notes[at] ? [indented(notes[at])] : []),
    ]);
  const isLarge = mismatches.some(
    ({ trial, expected, actual }) => trial.inputs.some(isLargeInput) || [expected, actual].some(isLargeAnswer),
  );
  if (!isLarge) {
    const rows = mismatches.map(({ trial, expected, actual }, at): [Inputs, ...string[]] => [
      trial.inputs,
      answerCell(expected),
      answerCell(actual),
      `${notes[at]}`,
    ]);
    return [inputsTable(reference, [reference.heading, "port"], rows)];
  }
  return mismatches.flatMap(({ trial, expected, actual }, at) => [
    ...(mismatches.length > 1 ? [`Row ${at + 1}`] : []),
    inputsBlock(shownInputs(trial, outcome), reference),
    answersBlock(rules.tolerance ? reference.withReals(expected) : expected, actual, rules, [
      reference.heading,
      "port",
    ]),
    ...(notes[at] ? [indented(notes[at])] : []),
  ]);
}

export function distanceWords({ absolute, relative }: Required<Tolerance>): string {
  const [far, share] = [absolute, relative].map((each) => Number(each.toPrecision(2)).toExponential());
  return absolute === 0 ? "real numbers all the same" : `real numbers at most ${far} apart (relative ${share})`;
}

function differencesText(
  reference: Reference,
  outcome: Outcome,
  report: Report,
  suspects: (Suspects | undefined)[],
): string[] {
  const { differences, seed, reach, cases } = report;
  const stacks = new Set(outcome.mismatches.map(({ actual }) => stackOf(actual)).filter((stack) => stack !== ""));
  const doubts = [...(reference.methods ? reference.doubts : []), ...doubtOfReach(reference, reach)];
  const guesses = doubtsOfGuesses(reference, outcome.portBuilt);
  return [
    `the port differs from ${reference.name} in ${counted(differences.length, "way")} ${factsOf(reference, seed)}`,
    ...mismatchesText(
      reference,
      outcome,
      differences.map(({ notes }) => notes.join("; ")),
    ),
    ...suspectsText(suspects),
    ...[...stacks].slice(0, 3).map((stack) => indented(`The port threw ${stack}`)),
    ...(outcome.endedBy === "deaths"
      ? [`The port died so often that the search ended after ${counted(cases, "case")}.`]
      : []),
    ...(outcome.distance?.absolute ? [`The search saw ${distanceWords(outcome.distance)}.`] : []),
    ...(outcome.skipped > 0 ? [`Beside the ${counted(cases, "case")}, ${leftOutWords(outcome)}.`] : []),
    ...(guesses.length > 0 ? [doubtsText("These are the answers here", guesses, ":")] : []),
    ...(doubts.length > 0
      ? [doubtsText(`There may be more. The search made ${counted(cases, "case")}`, doubts, ":")]
      : []),
  ];
}

/** How many inputs were left out, and why. */
export function leftOutWords({ skipped, leftOut }: Pick<Outcome, "skipped" | "leftOut">): string {
  const [only, other] = leftOut;
  const reasons = leftOut.map(({ count, reason }) => `${counted(count)} as ${reason}`).join(", ");
  return `${counted(skipped)} more left out${other ? ` (${reasons})` : `, as ${only?.reason}`}`;
}

export const narrowedWords = (names: readonly string[]): string =>
  `size_t and long only within ±2^53 (${names.join(", ")})`;

/** What was left out of a search that found no difference, as clauses. */
function omissionsOf(reference: Reference, outcome: Outcome): string {
  const { skipped, ignored, parameters } = outcome;
  const samples = (parameters.plan.samples?.paths.length ?? 0) - outcome.lostSamples.size;
  const target = reference.kinds.length > 1 ? ` as ${parameterName(reference, parameters.plan.samples?.at ?? 0)}` : "";
  const held = parameters.plan.fixed.flatMap((value, at) => (value === undefined ? [] : parameterName(reference, at)));
  return [
    ...(samples > 0 ? [`, with ${counted(samples, "sample")}${target}`] : []),
    ...(ignored > 0 ? [`, with ${counted(ignored, "difference")} ignored`] : []),
    ...(skipped > 0 ? [`, ${leftOutWords(outcome)}`] : []),
    ...(outcome.distance ? [`, with ${distanceWords(outcome.distance)}`] : []),
    ...(held.length > 0 ? [`, with ${held.join(" and ")} fixed`] : []),
  ].join("");
}

/** The lines that did not have to be reached. */
export function excusedWords({ excused, others }: Reach): string {
  const parts = [
    ...(excused > 0 ? [`${excused} more named unreachable`] : []),
    ...(others?.lines ? [`${others.reached} of ${others.lines} in other files`] : []),
  ];
  return parts.length > 0 ? ` (${parts.join(", ")})` : "";
}

function passText(reference: Reference, outcome: Outcome, { cases, exhausted, reach, narrowed, seed }: Report): string {
  const over = ({ size, letters }: Report["exhausted"][number]): string => {
    const alphabet = letters.length > 6 ? `${letters.length} letters` : letters.map(quoted).join(" ");
    return `up to size ${size}${alphabet && ` over ${alphabet}`}`;
  };
  const tried = reach?.lines
    ? `, which reach ${reach.lines === 1 ? "its one line" : `all ${reach.lines} of its lines`}${excusedWords(reach)}`
    : exhausted.length > 0
      ? `, with all ${exhausted.map(over).join(" and ")}`
      : "";
  const called = reference.methods ? ` of calls to ${counted(reference.methods.called.length, "method")}` : "";
  const same = outcome.sameness ? `; it ${samenessWords(outcome.sameness, cases)}` : "";
  const range = narrowed.length > 0 ? `, with ${narrowedWords(narrowed)}` : "";
  return `the port agrees with ${reference.name} on ${counted(cases, called ? "sequence" : "case")}${called}${tried}${omissionsOf(reference, outcome)}${range}${same} ${factsOf(reference, seed)}`;
}

export function findingsWarning(reference: Reference, outcome: Outcome): string[] {
  const { faults, asserted } = outcome;
  if (faults.length === 0) return [];
  const rows = faults.map(({ trial, failure, assertion }): [Inputs, string] => [
    shownInputs(trial, outcome),
    escaped(failure.error.message.replace(/(?<= at )\/.*?(?=:\d)/g, nearPath)) + (assertion ? "; it goes on" : ""),
  ]);
  const sentences = [
    `${reference.name} itself fails in ${counted(faults.length, "way")}.`,
    ...(asserted > 0
      ? [`In ${counted(asserted, "case")} it goes on after an assertion, and the port has to give that answer or fail.`]
      : []),
    ...(faults.some(({ assertion }) => !assertion)
      ? [`${asserted > 0 ? "Other such" : "Such"} inputs are left out, and are not the port's fault.`]
      : []),
  ];
  const shown = reference.methods
    ? rows.map(([inputs, message]) => callsBlock(reference.name, inputs, message))
    : rows.some(([inputs]) => inputs.some(isLargeInput))
      ? rows.flatMap(([inputs, message]) => [inputsBlock(inputs, reference), indented(message)])
      : [inputsTable(reference, [reference.heading], rows)];
  return [[sentences.join(" "), ...shown].join("\n\n")];
}

export function queriesWarning({ name, code }: Reference, { coverage }: Outcome): string[] {
  const names = new Set(code?.queries.flatMap(({ name, block }) => (coverage.of(block).ran > 0 ? name : [])));
  if (names.size === 0) return [];
  return [
    `${name} calls ${[...names].join(" and ")}, so the port was compared only for what this machine answers now. An example cannot change that: run the check again with other values of the variables, or check the code that takes the answer as an argument.`,
  ];
}

export function inconclusiveWarning(reference: Reference, outcome: Outcome, doubts: readonly Doubt[]): string {
  const opening = `inconclusive: no difference in ${counted(outcome.cases, "case")}${omissionsOf(reference, outcome)}`;
  return doubtsText(opening, doubts, ` ${factsOf(reference, outcome.parameters.plan.seed)}`);
}

/** Those with the same reason share a line. */
function leftOutText({ name }: Reference, { methods }: Report): string[] {
  const byReason = new Map<string, string[]>();
  for (const { label, why } of methods?.leftOut ?? []) byReason.set(why, [...(byReason.get(why) ?? []), label]);
  const lines = Array.from(byReason, ([why, labels]) => `\n  - ${escaped(`${labels.join(", ")}: ${why}`)}`);
  return lines.length > 0 ? [`Of ${name}, these are not compared:${lines.join("")}`] : [];
}

const assumedText = (subject: string, assumptions: readonly string[]): string[] =>
  assumptions.length > 0
    ? [`To run ${subject}, this was assumed:${assumptions.map((each) => `\n  - ${escaped(each)}`).join("")}`]
    : [];

/** An inconclusive search has its verdict as its first warning. */
export function summaryOf(
  reference: Reference,
  outcome: Outcome,
  report: Report,
  suspects: (Suspects | undefined)[],
): string {
  return [
    ...(report.verdict === "differs" ? differencesText(reference, outcome, report, suspects) : []),
    ...(report.verdict === "agrees" ? [passText(reference, outcome, report)] : []),
    ...report.warnings,
    ...leftOutText(reference, report),
    ...assumedText(reference.name, report.assumptions),
    ...assumedText("the port", outcome.portAssumptions),
  ].join("\n\n");
}

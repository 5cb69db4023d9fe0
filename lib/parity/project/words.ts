// A check's result as text.
import { escaped, table } from "../../io/show.js";
import { signatureOf } from "../cases/calls.js";
import type { Answer, Case } from "../cases/case.js";
import { namesSample } from "../cases/sample-files.js";
import { answersBlock, inputsBlock, isLargeAnswer, isLargeInput } from "../report/blocks.js";
import { differingCallsBlock } from "../report/calls.js";
import { answerCell, counted, indented, inputCell } from "../report/cells.js";
import { distanceWords, excusedWords, leftOutWords, narrowedWords, stackOf } from "../report/summary.js";
import type { ParityReport } from "../report/types.js";
import { type CaseRules, comparisonOf, EXACT } from "../sides/compare.js";
import { outcomeOf } from "../sides/side.js";
import type { Acceptor } from "./accept.js";
import { type Header, keyOf, unreadInputsOf } from "./case-file.js";
import { changesOfScope } from "./headers.js";
import type { Replay } from "./replay.js";
import type { Check, Result } from "./types.js";
import type { Reasked } from "./upstream.js";

const [MOST_ROWS, MOST_BLOCKS] = [5, 2];

export const NEARLY_ALL_ACCEPTED = "inconclusive: nearly every case differs and is accepted. Make accept take less.";

export const foreignWarning = ({ casesFile }: Check): string =>
  `${escaped(casesFile)} was made on another system, whose wx may answer differently. Its cases were replayed as they are, and the search was against this system's wx.`;

export function unportableWarnings(stored: readonly Reasked[]): string[] {
  const { length } = stored.filter(({ isUnportable }) => isUnportable);
  if (length === 0) return [];
  return [
    `${counted(length, "stored case")} left out, as the answer rests on the machine. To remove them, run: wxstring test --update`,
  ];
}

/** All that is to be read of a result. Without its details, that is its warnings. */
export function paragraphsOf({ details, warnings }: Result, hasDetails: boolean): string[] {
  const shown = hasDetails ? details : [];
  return [...shown, ...warnings.filter((warning) => !shown.some((paragraph) => paragraph.includes(warning)))];
}

const outcomeIn = ({ cpp, call }: Case, answer: Answer): unknown =>
  outcomeOf(cpp ? undefined : signatureOf(call), answer);

const referenceWords = ({ cpp }: Check): string => (cpp ? "the C++" : "wx");

/** Whether it is too large for one line. */
export const isLargeCase = (stored: Case, other: Answer): boolean =>
  stored.calls !== undefined ||
  unreadInputsOf(stored).some(isLargeInput) ||
  [stored, other].some((answer) => isLargeAnswer(outcomeIn(stored, answer)));

export function caseBlock(stored: Case, other: Answer, rules: CaseRules, headings: [string, string]): string {
  if (stored.calls)
    return differingCallsBlock(stored.call, unreadInputsOf(stored), ...comparisonOf(stored, other, rules), headings);
  const inputs = inputsBlock(unreadInputsOf(stored), { name: stored.call, names: [], files: stored });
  return `${inputs}\n\n${answersBlock(...comparisonOf(stored, other, rules), headings)}`;
}

/** The shortest inputs, each with the case's answer and another. */
function casesTable(headings: [string, string], all: readonly (readonly [Case, Answer])[], rules: CaseRules): string[] {
  const sizeOf = (stored: Case): number => (namesSample(stored) ? 2 ** 30 : keyOf(stored).length);
  const sorted = all.toSorted(([a], [b]) => sizeOf(a) - sizeOf(b));
  const isLarge = sorted.slice(0, MOST_ROWS).some(([stored, other]) => isLargeCase(stored, other));
  const shown = sorted.slice(0, isLarge ? MOST_BLOCKS : MOST_ROWS);
  const rows = (isLarge ? [] : shown).map(([stored, other]) => [
    unreadInputsOf(stored).map(inputCell).join(", "),
    ...[stored, other].map((answer) => answerCell(outcomeIn(stored, answer))),
  ]);
  const more = all.length > shown.length ? [[`…and ${counted(all.length - shown.length)} more`]] : [];
  const [stack] = shown.map(([stored, other]) => stackOf(outcomeIn(stored, other))).filter(Boolean);
  const body = isLarge
    ? [...shown.map(([stored, other]) => caseBlock(stored, other, rules, headings)), ...more.flat().map(indented)]
    : [indented(table([["input", ...headings], ...rows, ...more]))];
  return [...body, ...(stack ? [indented(`The port threw ${stack}`)] : [])];
}

const short = (commit: unknown): string => escaped(`${commit}`).replace(/^(\w{10})\w+/, "$1");

/** What is different about the reference since the cases were stored. */
export function movesBetween(old: Header, now: Header): string[] {
  const [before, after] = [old, now].map(({ assumptions }) => (Array.isArray(assumptions) ? assumptions : undefined));
  const missing = (from: unknown[] = [], other = from): unknown[] => from.filter((each) => !other.includes(each));
  return [
    ...(old.commit && now.commit && old.commit !== now.commit
      ? [`The cases were stored at commit ${short(old.commit)}, and the program is now at ${short(now.commit)}.`]
      : []),
    ...(old.timezone && old.timezone !== now.timezone
      ? [escaped(`The cases were stored in the zone ${old.timezone}, and the check's is ${now.timezone}.`)]
      : []),
    ...missing(after, before).map((each) => escaped(`Newly assumed: ${each}`)),
    ...missing(before, after).map((each) => escaped(`No longer assumed: ${each}`)),
  ];
}

export const changesLine = (check: Check, changes: number, stored: number): string =>
  `${referenceWords(check)} now answers ${counted(changes)} of ${counted(stored, "stored case")} differently`;

export function changesText(check: Check, changes: Result["changes"], stored: number): string[] {
  const rows = changes.map((each) => [each.case, each.now] as const);
  return [changesLine(check, changes.length, stored), ...casesTable(["stored", "now"], rows, EXACT)];
}

/** `where` says which cases these are. */
export function failuresText(check: Check, rules: CaseRules, where: string, failures: Result["failures"]): string[] {
  if (failures.length === 0) return [];
  const rows = failures.map((each) => [each.case, each.port] as const);
  return [
    `the port fails ${counted(failures.length, "case")} ${where}`,
    ...casesTable([check.cpp ? "C++" : "wx", "port"], rows, rules),
  ];
}

export function scopeAdvice(header: Header, check: Check): string[] {
  const keys = changesOfScope(header, check);
  if (keys.length === 0) return [];
  return [
    `The check's ${keys.join(" and ")} changed after the cases were made. For new ones, delete ${escaped(check.casesFile)} and run: wxstring test --update`,
  ];
}

export function acceptedText({ all, counts }: Acceptor): string[] {
  const rows = all.flatMap(({ input, why }, at) =>
    counts[at] ? [[counted(counts[at]), `'${input}'`, why].map(escaped)] : [],
  );
  return rows.length > 0 ? [indented(table([["accepted in all", "input", "why"], ...rows]))] : [];
}

export function failureClauses({ failures, isCutShort }: Replay, report: ParityReport | undefined): string[] {
  const ways = report?.differences.length;
  return [
    ...(failures.length > 0
      ? [`the port fails ${isCutShort ? "at least " : ""}${counted(failures.length, "known case")}`]
      : []),
    ...(ways ? [`the search found ${counted(ways, "difference")}`] : []),
  ];
}

/** How much a check without a difference has seen. */
export function extentClauses(stored: number, report: ParityReport | undefined): string[] {
  if (!report) return [`${counted(stored, "stored case")}, and no search`];
  const { cases, reach, skipped, narrowed, assumptions, samples, distance, methods } = report;
  const lines = reach?.lines ? `, ${reach.reached} of ${counted(reach.lines, "line")}${excusedWords(reach)}` : "";
  return [
    `${stored > 0 ? counted(stored) : "no"} stored and ${counted(cases, "new case")}${lines}`,
    ...(methods
      ? [
          `${counted(methods.called.length, "method")}${methods.leftOut.length > 0 ? `, and ${methods.leftOut.length} not compared` : ""}`,
        ]
      : []),
    ...(samples ? [counted(samples, "sample")] : []),
    ...(distance ? [distanceWords(distance)] : []),
    ...(skipped > 0 ? [leftOutWords(report)] : []),
    ...(narrowed.length > 0 ? [narrowedWords(narrowed)] : []),
    ...(assumptions.length > 0 ? [counted(assumptions.length, "assumption")] : []),
  ];
}

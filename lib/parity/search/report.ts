// What a search found, as values and as a text that its reader can act on.
import { display, quoted, table } from "../../io/show.js";
import type { Answer, Case } from "../cases/case.js";
import { cppProgram } from "../cases/cpp/program.js";
import { RARITY, rarityOf } from "../inputs/alphabet.js";
import type { Settings } from "../options.js";
import { answerOf, copyOf, Failure, type Reference } from "../references/side.js";
import { wayOf } from "./compare.js";
import type { Mismatch } from "./findings.js";
import { type Outcome, shown } from "./search.js";

/** An input on which a port and its reference differ. */
export interface Difference<Inputs extends readonly unknown[] = unknown[], Result = unknown> {
  /** Plain values, as the port got them. */
  inputs: Inputs;
  /** What the port should have returned; `{ error }` if it should have thrown. */
  expected: Result;
  /** What it did return; `{ error }` if it threw. */
  actual: Result;
}

/** A difference in a report, shrunk. */
export interface ReportedDifference<Inputs extends readonly unknown[] = unknown[]> extends Difference<Inputs> {
  /** What makes it go away: another locale, or a narrower alphabet. */
  readonly notes: readonly string[];
  /** The inputs as a case, with the reference's answer. */
  readonly case: Case;
  /** What the port gave, as a case's answer. */
  readonly answer: Answer;
  /** For a wx call, a complete C++ program that prints wx's answer, as JSON with a case's tags. Else empty. */
  readonly cpp: string;
  /** What the port threw, if it did. */
  readonly thrown: unknown;
}

/** What a search found. */
export interface ParityReport<Inputs extends readonly unknown[] = unknown[]> {
  /** Each distinct one, at most ten, with the most ordinary input first. */
  differences: ReportedDifference<Inputs>[];
  /** The comparisons made, apart from those for shrinking. */
  cases: number;
  /** The inputs that were left out, as wx asserts on them or this package refuses them. */
  skipped: number;
  /** Gives the same cases again. */
  seed: number;
  /** Every input up to `size` was tried, for each of these alphabets. */
  exhausted: { size: number; letters: string[] }[];
  /** Whether a slow port ended the search early. */
  isCutShort: boolean;
  /** All this as text. */
  summary: string;
}

const UTF8_LOCALE = "C.UTF-8";

function agreesInUtf8({ trial, actual }: Mismatch, reference: Reference, { locale = "C", rules }: Settings): boolean {
  if (locale !== "C" || !reference.inLocale) return false;
  try {
    const [expected] = reference.inLocale(UTF8_LOCALE).answer([trial.inputs]) as unknown[];
    return wayOf(expected, actual, rules) === undefined;
  } catch (error) {
    if (Object(error).code === "ERR_WX_LOCALE") return false;
    throw error;
  }
}

function alphabetNote({ trial }: Mismatch, { space }: Outcome): string | undefined {
  const rarity = trial.whole ? 0 : rarityOf(trial.inputs.filter((_, at) => !space.isHeld(at)));
  if (rarity === RARITY.unicode) return 'not ASCII: alphabet "ascii" leaves it out';
  return rarity === RARITY.all ? 'NUL or lone surrogate: alphabet "unicode" leaves it out' : undefined;
}

/** A long run of one character as an expression, which a reader can count and paste. */
function withRuns(value: unknown): string | undefined {
  if (typeof value !== "string" || value.length < 30) return undefined;
  const parts = value.match(/(.)\1{15,}|(?:(?!(.)\2{15}).)+/gsu) ?? [];
  const shownPart = (part: string): string =>
    /^(.)\1{15,}$/su.test(part) ? `${quoted([...part][0] as string)}.repeat(${[...part].length})` : quoted(part);
  return parts.map(shownPart).join(" + ");
}

function cell(value: unknown): string {
  if (!(value instanceof Failure)) return display(value, withRuns, 1);
  const { code, message, offset } = value.error;
  return `throws ${code}${offset === undefined ? `: ${quoted(message.slice(0, 80)).slice(1, -1)}` : ` at offset ${offset}`}`;
}

/** The frames of a stack that are the port's own. */
function stackOf(thrown: unknown): string[] {
  const lines = `${Object(thrown).stack ?? ""}`.split("\n");
  const ours = lines.findIndex((line) => line.includes(__filename));
  return lines.slice(0, ours < 0 ? undefined : ours).filter((line) => line !== "");
}

function indented(text: string): string {
  return text.trimEnd().replace(/^/gm, "  ");
}

function failureText(reference: Reference, mismatches: Mismatch[], differences: ReportedDifference[]): string {
  const width = Math.max(...mismatches.map(({ trial }) => trial.inputs.length));
  const columns = Array.from({ length: width }, (_, at) => at);
  const heading = [
    ...columns.map((at) => reference.names[at] ?? `argument ${at + 1}`),
    reference.signature ? "wx" : "reference",
    "port",
  ];
  const rows = mismatches.map(({ trial: { inputs }, expected, actual }, index) => [
    ...columns.map((at) => (at < inputs.length ? cell(inputs[at]) : "")),
    ...[cell(expected), cell(actual), differences[index]?.notes.join("; ") ?? ""],
  ]);
  const stacks = new Set(differences.map(({ thrown }) => stackOf(thrown).join("\n")).filter((stack) => stack !== ""));
  return [table([heading, ...rows]), ...[...stacks].slice(0, 3).map((stack) => `The port threw ${stack}`)]
    .map(indented)
    .join("\n\n");
}

function passText({ cases, skipped, exhausted, isCutShort }: Omit<ParityReport, "summary">): string {
  const count = (number: number): string => number.toLocaleString("en-US");
  const over = ({ size, letters }: ParityReport["exhausted"][number]): string => {
    const alphabet = letters.length > 6 ? `${letters.length} letters` : letters.map(quoted).join(" ");
    return `up to size ${size}${alphabet && ` over ${alphabet}`}`;
  };
  return [
    `on ${count(cases)} case${cases === 1 ? "" : "s"}`,
    ...(exhausted.length > 0 ? [`with all ${exhausted.map(over).join(" and ")}`] : []),
    ...(skipped > 0 ? [`${count(skipped)} more left out`] : []),
    ...(isCutShort ? ["cut short by time"] : []),
  ].join(", ");
}

export function reportOf(outcome: Outcome, reference: Reference, settings: Settings): ParityReport {
  const { mismatches, cases, skipped, isCutShort, space } = outcome;
  const differences = mismatches.map((mismatch): ReportedDifference => {
    const { trial, expected, actual } = mismatch;
    const found = reference.caseFor(trial.inputs, expected);
    const notes = [
      agreesInUtf8(mismatch, reference, settings) ? `goes away in locale "${UTF8_LOCALE}"` : undefined,
      alphabetNote(mismatch, outcome),
    ];
    const difference = { inputs: [...copyOf(trial.inputs)], expected: shown(expected), actual: shown(actual) };
    // Not enumerable, or they would bury the rest in a test runner's output.
    return Object.defineProperties(difference as unknown as ReportedDifference, {
      notes: { value: notes.filter((note) => note !== undefined) },
      case: { value: found },
      answer: { value: answerOf(actual, reference.signature) },
      cpp: { value: reference.signature ? cppProgram(found) : "" },
      thrown: { value: actual instanceof Failure ? actual.thrown : undefined },
    });
  });
  const { seed } = settings.plan;
  const exhausted = space.enumerations.filter(({ size }) => size >= 0).map(({ size, letters }) => ({ size, letters }));
  const report = { differences, cases, skipped, seed, exhausted, isCutShort };
  const facts = `(seed ${seed}, ${reference.setting})`;
  const { length } = differences;
  const summary =
    length === 0
      ? `the port agrees with ${reference.name} ${passText(report)} ${facts}`
      : `the port differs from ${reference.name} in ${length} way${length > 1 ? "s" : ""} ${facts}\n\n${failureText(reference, mismatches, differences)}`;
  return { ...report, summary };
}

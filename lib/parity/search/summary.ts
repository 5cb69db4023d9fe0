// A report as a text that its reader can act on.
import { display, escaped, quoted, table } from "../../io/show.js";
import { Failure, type Inputs, type Reference } from "../references/side.js";
import type { ParityReport } from "./report.js";
import type { Outcome } from "./search.js";

type Report = Omit<ParityReport, "summary">;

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
  return `throws ${code}${offset === undefined ? `: ${quoted(message.length > 80 ? `${message.slice(0, 80)}...` : message).slice(1, -1)}` : ` at offset ${offset}`}`;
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

/** Each row has the inputs under their names, and then its other cells. */
function inputsTable({ names }: Reference, headings: string[], rows: [Inputs, ...string[]][]): string {
  const columns = Array.from({ length: Math.max(...rows.map(([inputs]) => inputs.length)) }, (_, at) => at);
  const cells = rows.map(([inputs, ...rest]) => [
    ...columns.map((at) => (at < inputs.length ? cell(inputs[at]) : "")),
    ...rest,
  ]);
  return indented(table([[...columns.map((at) => names[at] || `argument ${at + 1}`), ...headings], ...cells]));
}

function differencesText(reference: Reference, { mismatches }: Outcome, { differences }: Report): string[] {
  const rows = mismatches.map(({ trial, expected, actual }, index): [Inputs, ...string[]] => [
    trial.inputs,
    ...[cell(expected), cell(actual), differences[index]?.notes.join("; ") ?? ""],
  ]);
  const stacks = new Set(differences.map(({ thrown }) => stackOf(thrown).join("\n")).filter((stack) => stack !== ""));
  const threw = [...stacks].slice(0, 3).map((stack) => indented(`The port threw ${stack}`));
  return [inputsTable(reference, [reference.heading, "port"], rows), ...threw];
}

function passText({ cases, skipped, ignored, exhausted, isCutShort }: Report): string {
  const count = (number: number): string => number.toLocaleString("en-US");
  const over = ({ size, letters }: Report["exhausted"][number]): string => {
    const alphabet = letters.length > 6 ? `${letters.length} letters` : letters.map(quoted).join(" ");
    return `up to size ${size}${alphabet && ` over ${alphabet}`}`;
  };
  return [
    `on ${count(cases)} case${cases === 1 ? "" : "s"}`,
    ...(ignored > 0 ? [`of which ${count(ignored)} differ and are ignored`] : []),
    ...(exhausted.length > 0 ? [`with all ${exhausted.map(over).join(" and ")}`] : []),
    ...(skipped > 0 ? [`${count(skipped)} more left out`] : []),
    ...(isCutShort ? ["cut short by time"] : []),
  ].join(", ");
}

const ways = ({ length }: readonly unknown[]): string => `${length} way${length > 1 ? "s" : ""}`;

export function warningsOf(
  reference: Reference,
  { faults, only, ignored, cases, skipped, mismatches }: Outcome,
): string[] {
  const { name } = reference;
  const rows = faults.map(({ trial, failure }): [Inputs, string] => [
    trial.inputs,
    escaped(failure.error.message.replaceAll(`${process.cwd()}/`, "")),
  ]);
  const own = () =>
    `${name} itself fails in ${ways(faults)}. Such inputs are left out, and are not the port's fault.${skipped > cases ? " As they are most inputs, narrow them with `inputs` or `fixed`." : ""}`;
  return [
    ...(rows.length > 0 ? [`${own()}\n\n${inputsTable(reference, [reference.heading], rows)}`] : []),
    ...(only && mismatches.length === 0
      ? [`${name} gave ${cell(only.value)} for every input, so this shows little. Give it examples.`]
      : []),
    ...(ignored === cases ? ["Every case differs and is ignored, so this shows nothing."] : []),
  ];
}

export function summaryOf(reference: Reference, outcome: Outcome, report: Report, fixed: readonly unknown[]): string {
  const held = fixed.flatMap((value, at) => (value === undefined ? [] : [reference.names[at] || `argument ${at + 1}`]));
  const facts = `(seed ${report.seed}, ${reference.setting})`;
  const verdict =
    report.differences.length === 0
      ? [
          `the port agrees with ${reference.name} ${passText(report)}${held.length > 0 ? `, with ${held.join(" and ")} fixed` : ""} ${facts}`,
        ]
      : [
          `the port differs from ${reference.name} in ${ways(report.differences)} ${facts}`,
          ...differencesText(reference, outcome, report),
        ];
  const assumed = report.assumptions.map((each) => `\n  - ${escaped(each)}`).join("");
  return [
    ...verdict,
    ...report.warnings,
    ...(assumed ? [`To run ${reference.name}, this was assumed:${assumed}`] : []),
  ].join("\n\n");
}

// A check's file of cases.
import { existsSync, readFileSync } from "node:fs";
import { LineSplitter, parseLine } from "../../io/lines.js";
import { jsonLine, quoted } from "../../io/show.js";
import { UserError } from "../../io/user-error.js";
import { type Case, type Question, readCase, valuesOf } from "../cases/case.js";
import { isHeader } from "../cases/header.js";
import { contentsOfSample, sampleNamedBy } from "../cases/sample-files.js";
import { fromCaseValue } from "../cases/values.js";
import type { Check } from "./types.js";

export type Header = Record<string, unknown>;

export interface CaseFile {
  header: Header;
  cases: Case[];
  /** The line that each case was read from. */
  lines: Map<Case, string>;
}

/** With a sample still as its name. */
export const unreadInputsOf = (question: Question): unknown[] =>
  fromCaseValue(valuesOf(question), "the case") as unknown[];

/** As a port gets them. */
export const inputsOf = (question: Question): unknown[] => unreadInputsOf(question).map(contentsOfSample);

/** As the reference gets them, which has to make its arguments again. */
export const ownInputsOf = (question: Question): unknown[] =>
  question.made ? (fromCaseValue(question.made, '"made"') as unknown[]).map(contentsOfSample) : inputsOf(question);

export const keyOf = (question: Question): string => JSON.stringify(valuesOf(question));

/** The first of each that has the same inputs. */
export function distinct(cases: readonly Case[]): Case[] {
  const seen = new Set<string>();
  return cases.filter((each) => !seen.has(keyOf(each)) && seen.add(keyOf(each)));
}

function requireOwn({ call, calls, locale = "C" }: Case, check: Check): void {
  if (call === check.call && !calls === check.isClass)
    throw new TypeError(`the case is of a ${calls ? "class" : "function"}, but the check is not; delete the file`);
  const [own, wanted] = [
    call === check.call ? locale : call,
    call === check.call ? `${check.options.locale ?? "C"}` : check.call,
  ];
  if (own !== wanted)
    throw new TypeError(
      `the case is for ${quoted(own)}, but the check for ${quoted(wanted)}; edit the file, or delete it`,
    );
}

/** Nothing where there is no such file. */
export function readCaseFile(path: string, check: Check): CaseFile | undefined {
  if (!existsSync(path)) return undefined;
  const splitter = new LineSplitter(path);
  const file: CaseFile = { header: {}, cases: [], lines: new Map() };
  for (const line of [...splitter.push(readFileSync(path)), ...splitter.push()]) {
    try {
      const value = parseLine(line);
      if (isHeader(value, line)) file.header = value;
      else {
        const stored = readCase(value);
        requireOwn(stored, check);
        unreadInputsOf(stored).forEach(sampleNamedBy);
        file.cases.push(stored);
        if (line.problem === undefined) file.lines.set(stored, line.text);
      }
    } catch (error) {
      throw new UserError(
        `${path}, ${error instanceof UserError ? "" : `line ${line.number}: `}${(error as Error).message}`,
      );
    }
  }
  return file;
}

/** A case that was read from `old` keeps its line as it was. */
export function caseFileText(header: Header, cases: readonly Case[], old?: CaseFile): string {
  const lineOf = (each: Case): string => (old?.lines.has(each) ? `${old.lines.get(each)}\n` : jsonLine(each));
  return jsonLine(header) + cases.map(lineOf).join("");
}

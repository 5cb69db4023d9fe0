// A report as --json prints it.
import type { Answer, Case } from "../cases/case.js";
import type { ParityReport, ReportedDifference } from "./types.js";

export interface JsonReport extends Omit<ParityReport, "differences" | "findings" | "summary" | "lcov"> {
  differences: ({ case: Case; port: Answer } & Pick<ReportedDifference, "notes" | "lines" | "cpp">)[];
  findings: Case[];
}

export function jsonOf({ differences, findings, summary: _summary, ...counts }: ParityReport): JsonReport {
  return {
    differences: differences.map((each) => ({
      case: each.case,
      port: each.answer,
      notes: each.notes,
      lines: each.lines,
      cpp: each.cpp,
    })),
    findings: findings.map((each) => each.case),
    ...counts,
  };
}

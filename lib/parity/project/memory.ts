// The differences that earlier runs have found, until --update stores them. They lie in a folder that git ignores.
import { dirname, join } from "node:path";
import { UserError } from "../../io/user-error.js";
import { type Case, caseFormat } from "../cases/case.js";
import { problemWithSample } from "../cases/sample-files.js";
import { caseFileText, distinct, readCaseFile } from "./case-file.js";
import { changesOfScope, scopeOf } from "./headers.js";
import type { Check, Result } from "./types.js";

const MOST_REMEMBERED = 100;

/** The latest first. They are forgotten once the check is about other inputs, such as those of a narrower alphabet. */
export function remembered(check: Check): Case[] {
  try {
    const file = readCaseFile(check.failuresFile, check);
    return file && changesOfScope(file.header, check).length === 0
      ? file.cases.filter((each) => !problemWithSample(each))
      : [];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

export function remembering(check: Check, cases: readonly Case[]): Result["writes"] {
  const path = check.failuresFile;
  if (cases.length === 0) return [{ path }];
  const header = { wxstring: caseFormat, check: check.name, scope: scopeOf(check) };
  return [
    { path: join(dirname(path), ".gitignore"), text: "*\n" },
    { path, text: caseFileText(header, distinct(cases).slice(0, MOST_REMEMBERED)) },
  ];
}

// An observation as the case that is stored or reported for it. A sample is there by its name.
import { relative, resolve } from "node:path";
import { gitIn } from "../../io/git.js";
import type { Answer, Case } from "../cases/case.js";
import { digestOf } from "../cases/digest.js";
import { tagOfSample } from "../cases/sample-files.js";
import { fromCaseValue, lengthOf, toCaseValue } from "../cases/values.js";
import type { SearchSettings } from "../search/settings.js";
import type { Observation, Reference } from "../sides/reference.js";
import { Failure } from "../sides/side.js";

/** A longer answer to a sample is stored as its checksum. */
const LONGEST_ANSWER = 1000;
/** No longer case is stored, unless it is one of the user's examples. */
export const LONGEST_CASE = 50_000;

/** Those that another checkout will have too: all that git does not ignore, or without git those in the current folder. */
export function inRepository(paths: readonly string[]): Set<string> {
  const listed = paths.length > 0 ? gitIn(".", "rev-parse", "--show-cdup") : undefined;
  if (listed === undefined) return new Set(paths.filter((path) => !/^(\.\.\/|\w:)/.test(path)));
  const files = gitIn(listed || ".", "ls-files", "-z", "--cached", "--others", "--exclude-standard")?.split("\0");
  const known = new Set(files?.map((file) => relative(".", resolve(listed, file))));
  return new Set(paths.filter((path) => known.has(relative(".", path))));
}

export function storedAnswer(
  expected: unknown,
  reference: Reference,
  { rules }: SearchSettings,
  isOfSample: boolean,
): Answer {
  const marked = rules.tolerance ? reference.withReals(expected) : expected;
  const shortened = (value: unknown): unknown =>
    (isOfSample &&
      reference.code &&
      !reference.methods &&
      lengthOf(value) > LONGEST_ANSWER &&
      digestOf(value, rules.tolerance !== undefined)) ||
    value;
  if (!(expected instanceof Failure)) return reference.encode(shortened(marked));
  const { error } = expected;
  return {
    error: error.written
      ? { ...error, written: toCaseValue(shortened(fromCaseValue(error.written, "the error"))) }
      : error,
  };
}

/** Unless it `namesSample`, the case holds the sample's contents. */
export function caseOf(
  observation: Observation,
  reference: Reference,
  settings: SearchSettings,
  namesSample: boolean,
): Case {
  const { trial, expected, leeway } = observation;
  const { samples } = settings.plan;
  const tag =
    namesSample && samples && trial.sample !== undefined ? tagOfSample(trial.sample, samples.form) : undefined;
  if (!tag && !settings.rules.tolerance) return reference.caseFor(observation);
  const question = reference.question(tag && samples ? trial.inputs.with(samples.at, tag) : trial.inputs);
  return {
    ...question,
    ...storedAnswer(expected, reference, settings, tag !== undefined),
    ...leeway,
  };
}

// What a file of cases records of how it was made.
import { basename, resolve } from "node:path";
import { entryFor } from "../../builds.js";
import type { SearchSettings } from "../search/settings.js";
import type { Reference } from "../sides/side.js";
import type { Header } from "./case-file.js";
import { commitOf } from "./commit.js";
import type { Check } from "./types.js";

/** These decide which inputs count. */
const SCOPE = ["alphabet", "fixed", "inputs", "wellFormed", "includeErrors"];

export const scopeOf = ({ options }: Check): Header =>
  Object.fromEntries(SCOPE.filter((key) => key in options).map((key) => [key, options[key]]));

/** The keys of the check that have changed since the file was first made. */
export function changesOfScope({ scope }: Header, { options }: Check): string[] {
  return scope ? SCOPE.filter((key) => JSON.stringify(Object(scope)[key]) !== JSON.stringify(options[key])) : [];
}

/** Formats 1 and 2 allow any keys in a header, so these need no new one. */
export function headerFor(check: Check, reference: Reference, { rules, plan }: SearchSettings): Header {
  const { result, hasSignedZero: reals } = rules;
  const shared = { check: check.name, seed: plan.seed, result, reals, scope: scopeOf(check) };
  if (!check.cpp) {
    const { wxVersion, storage, platform } = entryFor(check.options.build).buildInfo;
    return { wxstring: 1, buildInfo: { wxVersion, storage, platform }, ...shared };
  }
  const { file, root = "." } = check.cpp;
  const assumptions = reference.cpp?.assumptions();
  return { wxstring: 2, cpp: basename(file ?? resolve(root)), commit: commitOf(check.cpp), assumptions, ...shared };
}

// What a file of cases records of how it was made. A replay needs nothing else.
import { basename, dirname, relative, resolve, sep } from "node:path";
import { entryFor } from "../../builds.js";
import type { CppClass, CppFunction } from "../../cpp/index.js";
import { DEFAULT_TIMEZONE } from "../../options/table.js";
import { caseFormat } from "../cases/case.js";
import { referenceFor } from "../options.js";
import { withoutFolders } from "../search/portable.js";
import type { SearchSettings } from "../search/settings.js";
import { isInPython } from "../sides/launch.js";
import type { Reference } from "../sides/reference.js";
import type { CaseOptions } from "../types.js";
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

/** The build of wx that has answered a file of wx calls. None where the header does not say. */
export function buildIn(header: Header): "wchar" | "utf8" | "windows" | undefined {
  const { platform, storage } = Object(header.buildInfo ?? header);
  return platform === "win32" ? "windows" : storage === "utf8" || storage === "wchar" ? storage : undefined;
}

export const timezoneOf = ({ options }: Check): string => `${options.timezone ?? DEFAULT_TIMEZONE}`;

/** Projects may share their cases. In a header, each goes by its path from the file. */
export const projectKeyFor = (casesFile: string, project = "."): string =>
  relative(resolve(project, dirname(casesFile)), project).replaceAll(sep, "/") || ".";

/** With the port, for pytest, and the names of the checks that pytest or cargo must have cases for. */
function projectsFor({ casesFile, port, peers, options: { names } }: Check, old: Header): Header {
  const own = { ...(isInPython(port) && { port, names }), ...(peers.length > 0 && { checks: peers }) };
  const all = Object.entries({ ...Object(old.projects), [projectKeyFor(casesFile)]: own });
  return Object.fromEntries(all.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The keys of the check that a replay by this header does not yet keep to. */
export function staleKeys(header: Header, check: Check): string[] {
  const isSame = {
    result: !("check" in header && check.cpp) || header.result === check.options.result,
    tolerance: !("check" in header) || JSON.stringify(header.tolerance) === JSON.stringify(check.options.tolerance),
    errors: !("check" in header) || JSON.stringify(header.errors) === JSON.stringify(check.cpp?.errors),
    timezone: (header.timezone ?? timezoneOf(check)) === timezoneOf(check),
    "the port or the list of checks":
      !("projects" in header) || JSON.stringify(header.projects) === JSON.stringify(projectsFor(check, header)),
  };
  return Object.entries(isSame).flatMap(([key, holds]) => (holds ? [] : key));
}

export function headerFor(check: Check, reference: Reference, { rules, plan }: SearchSettings, old: Header): Header {
  const shared = {
    check: check.name,
    seed: plan.seed,
    result: rules.result,
    tolerance: rules.tolerance,
    errors: rules.errors,
    reals: rules.hasSignedZero,
    timezone: timezoneOf(check),
    // The old cases stay, and so does the record of how they were made.
    scope: old.scope ?? scopeOf(check),
    projects: projectsFor(check, old),
  };
  if (!check.cpp) {
    const { wxVersion, storage, platform } = entryFor(check.options.build).buildInfo;
    return { wxstring: caseFormat, buildInfo: { wxVersion, storage, platform }, ...shared };
  }
  const { file, root = "." } = check.cpp;
  const { code } = reference;
  const assumptions = code?.assumptions.map((each) => withoutFolders(each, code.tree));
  return {
    wxstring: caseFormat,
    cpp: basename(file ?? resolve(root)),
    commit: commitOf(check.cpp),
    assumptions,
    ...shared,
  };
}

/** For `wxstring vectors`. `path` is that of the functions' file or tree. */
export function headerOfVectors(
  functions: readonly (CppFunction | CppClass)[],
  path: string,
  options: CaseOptions,
): Header {
  const { seed, tolerance, timezone = DEFAULT_TIMEZONE } = options;
  const references = functions.map((each) => referenceFor(each, {}));
  const reals = references.some(({ rules }) => rules.hasSignedZero);
  return {
    wxstring: caseFormat,
    cpp: basename(resolve(path)),
    seed,
    reals,
    timezone,
    tolerance,
    errors: references[0]?.rules.errors,
  };
}

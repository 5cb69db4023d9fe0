// The case files that no check reads any more, as after a check was renamed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { LineSplitter, parseLine } from "../../io/lines.js";
import { escaped, quoted } from "../../io/show.js";
import type { Header } from "./case-file.js";
import { projectKeyFor } from "./headers.js";
import type { Project } from "./types.js";

function headerAt(path: string): Header {
  try {
    const [first] = new LineSplitter(path).push(readFileSync(path));
    return Object(first && parseLine(first));
  } catch {
    // It is no file of ours.
    return {};
  }
}

/** A file that only other projects have stored is theirs. */
export function orphanWarnings({ folder, checks }: Project): string[] {
  const known = checks.map(({ casesFile }) => casesFile.toLowerCase());
  const paths = [...new Set(checks.map(({ casesFile }) => dirname(casesFile)))]
    .filter((each) => existsSync(resolve(folder, each)))
    .flatMap((each) => readdirSync(resolve(folder, each)).map((name) => join(each, name)))
    .filter((path) => path.endsWith(".jsonl") && !known.includes(path.toLowerCase()));
  return paths.sort().flatMap((path) => {
    const { check, projects } = headerAt(resolve(folder, path));
    const keys = Object.keys(Object(projects));
    if (typeof check !== "string" || (keys.length > 0 && !keys.includes(projectKeyFor(path, folder)))) return [];
    return `${escaped(path)} has the cases of ${quoted(check)}, which is no check. If that was renamed, rename the file too. Otherwise delete it.`;
  });
}

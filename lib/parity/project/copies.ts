// The replays for pytest and cargo, of which a project holds copies. Each copy ends in the fingerprint of the text that
// was copied, which tells whether it is out of date, and whether it has been edited.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { isInPython } from "../sides/launch.js";
import { PROJECT_FILE } from "./config.js";
import type { Check, Project } from "./types.js";

/** Each is at this path in its project in examples/, so that it is the one that the tests run. */
export const REPLAYS = {
  python: { path: "tests/test_parity.py", comment: "#" },
  rust: { path: "examples/parity/wxstring.rs", comment: "//" },
} as const;

type Language = keyof typeof REPLAYS;

/** The fingerprints of the copies that ended in none. */
const UNMARKED = [
  "d33fa7b51fa9d77c",
  "c1c96cbbe416adac",
  "12db0dbd22fc6c9c",
  "4a2104ba86eb2f48",
  "76738b28593095d2",
  "5dc3988d7d4e1150",
];
const MARK = /\n(?:#|\/\/) wxstring test --update renews this file while it is unedited: (\w+)$/m;
/** The one line that differs from project to project. */
const FOLDERS = /^CASES = .*/m;
/** A copy that has been moved is looked for so far down. */
const DEEPEST = 4;

function fingerprintOf(text: string): string {
  const own = text.replace(MARK, "").replace(FOLDERS, "").trim();
  return createHash("sha256").update(own).digest("hex").slice(0, 16);
}

/** Git may have given it CRLF. */
const textOf = (path: string): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

function foldersOf(checks: readonly Check[]): string[] {
  const inPython = checks.filter(({ port }) => isInPython(port));
  return inPython.length > 0
    ? [...new Set(inPython.map(({ casesFile }) => dirname(casesFile).replaceAll(sep, "/")))]
    : ["parity"];
}

export function replayFor(language: Language, checks: readonly Check[]): string {
  const { path, comment } = REPLAYS[language];
  const folders = foldersOf(checks).map((folder) => JSON.stringify(folder));
  const text = textOf(join(__dirname, "../examples", language, path)).replace(
    FOLDERS,
    () => `CASES = [${folders.join(", ")}]`,
  );
  return `${text}\n${comment} wxstring test --update renews this file while it is unedited: ${fingerprintOf(text)}\n`;
}

/** Without other projects, and the folders of tools. */
function filesBelow(folder: string, depth = 0): string[] {
  if (depth > 0 && [PROJECT_FILE, "pyvenv.cfg", "CACHEDIR.TAG"].some((name) => existsSync(join(folder, name))))
    return [];
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const isOwnFolder = entry.isDirectory() && depth < DEEPEST && !/^(\.|node_modules$)/.test(entry.name);
      return isOwnFolder
        ? filesBelow(join(folder, entry.name), depth + 1)
        : entry.isFile()
          ? join(folder, entry.name)
          : [];
    });
  } catch {
    // A folder that may not be read has no copy that could be renewed.
    return [];
  }
}

export interface OutdatedCopy {
  path: string;
  language: Language;
  /** Today's text, unless the copy has been edited. */
  renewed: string | undefined;
}

export function outdatedCopies({ folder, checks }: Project): OutdatedCopy[] {
  const files = filesBelow(folder);
  return (Object.keys(REPLAYS) as Language[]).flatMap((language) =>
    files
      .filter((path) => basename(path) === basename(REPLAYS[language].path))
      .flatMap((path) => {
        const [text, today] = [textOf(path), replayFor(language, checks)];
        const [own, wanted, marked] = [fingerprintOf(text), fingerprintOf(today), MARK.exec(text)?.[1]];
        const hasFolders =
          language !== "python" || foldersOf(checks).every((each) => FOLDERS.exec(text)?.[0].includes(each));
        const isOurs = marked !== undefined || text.includes("wxstring test --update");
        if (!isOurs || ((own === wanted || marked === wanted) && hasFolders)) return [];
        const isUnedited = own === marked || own === wanted || UNMARKED.includes(own);
        return { path, language, renewed: isUnedited ? today : undefined };
      }),
  );
}

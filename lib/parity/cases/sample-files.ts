// The user's samples: finding them, reading them, and naming them in a case.
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { crc32 } from "node:zlib";
import { quoted } from "../../io/show.js";
import { asUtf8 } from "../../io/utf8.js";
import type { Question } from "./case.js";
import { type CaseValue, isRecord, malformed, toCaseValue } from "./values.js";

const [MOST_BYTES, MOST_BYTES_IN_ALL, MOST_FILES] = [100e6, 4e9, 10_000];
/** As an array, each byte takes about thirty. */
const MOST_BYTES_IN_LIST = 25e6;
/** So many files and folders may be looked at for one glob. */
const MOST_ENTRIES = 500_000;

/** No struct has a member of this name. */
const SAMPLE = "sample file";

/** What a port gets of a sample. A "list" is its bytes as an array of numbers. */
export type SampleForm = "text" | "bytes" | "list";

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e6).toLocaleString("en-US")} MB`;
const statusOf = (path: string) => statSync(path, { throwIfNoEntry: false });
const withSlashes = (path: string): string => path.replaceAll(sep, "/");

/** Without hidden entries, and without what lies behind a link to a folder. */
function* filesBelow(folder: string, depth: number, seen = { count: 0 }): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (++seen.count > MOST_ENTRIES)
      throw new TypeError(`samples: a glob may look at ${MOST_ENTRIES} files, but there are more, as in ${folder}`);
    if (entry.name.startsWith(".")) continue;
    if (entry.isDirectory()) yield* depth > 1 ? filesBelow(path, depth - 1, seen) : [];
    else if (entry.isFile() || statusOf(path)?.isFile()) yield path;
  }
}

function filesMatching(glob: string): string[] {
  // Few searches need it.
  const picomatch = require("picomatch") as typeof import("picomatch");
  const status = statusOf(glob);
  if (status?.isFile()) return [glob];
  const { base, glob: pattern } = status
    ? { base: glob, glob: "**" }
    : picomatch.scan(withSlashes(glob), { unescape: true });
  const folder = base || ".";
  if (pattern === "") throw new TypeError(`samples: there is no file ${quoted(glob)}, from ${process.cwd()}`);
  if (!statusOf(folder)?.isDirectory())
    throw new TypeError(
      `samples: ${quoted(glob)} matches no file, as there is no folder ${quoted(folder)}, from ${process.cwd()}`,
    );
  const [matches, depth] = [picomatch(pattern), pattern.includes("**") ? Infinity : pattern.split("/").length];
  const found = [...filesBelow(folder, depth)].filter((path) => matches(withSlashes(relative(folder, path))));
  if (found.length === 0) throw new TypeError(`samples: ${quoted(glob)} matches no file, from ${process.cwd()}`);
  return found;
}

/** The paths, from the current folder and in order. A glob that starts with "!" takes files out. */
export function samplesMatching(globs: readonly string[], form: SampleForm): string[] {
  const pathsOf = (glob: string): string[] => filesMatching(glob).map((path) => withSlashes(relative(".", path)));
  const unwanted = new Set(globs.flatMap((glob) => (glob.startsWith("!") ? pathsOf(glob.slice(1)) : [])));
  const wanted = new Set(globs.flatMap((glob) => (glob.startsWith("!") ? [] : pathsOf(glob))));
  const all = [...wanted].filter((path) => !unwanted.has(path)).sort();
  if (all.length === 0 && globs.length > 0) throw new TypeError('samples: the globs with "!" leave no file');
  if (all.length > MOST_FILES) throw new TypeError(`samples may be ${MOST_FILES} files, got ${all.length}`);
  const total = all.reduce((sum, path) => sum + sizeOfSample(path, form), 0);
  if (total > MOST_BYTES_IN_ALL)
    throw new TypeError(`samples may have ${megabytes(MOST_BYTES_IN_ALL)} in all, got ${megabytes(total)}`);
  return all;
}

function sizeOfSample(path: string, form: SampleForm): number {
  const { size } = statSync(path);
  const [most, sort] = form === "list" ? [MOST_BYTES_IN_LIST, "sample for a vector"] : [MOST_BYTES, "sample"];
  if (size <= most) return size;
  throw new TypeError(`a ${sort} may have ${megabytes(most)}, but ${quoted(path)} has ${megabytes(size)}`);
}

/** Text is UTF-8, or UTF-16 with a BOM. It loses the BOM, and keeps its line ends. */
export function readSample(path: string, form: SampleForm): string | Buffer {
  const saved = readFileSync(path);
  if (form !== "text") return saved;
  const bytes = asUtf8(saved, `the sample ${quoted(path)}`);
  if (isUtf8(bytes)) return bytes.toString();
  throw new TypeError(
    `the sample ${quoted(path)} is not valid UTF-8, and its parameter is a text; save it as UTF-8, or for a std::string set bytes`,
  );
}

/** What stands for a sample in a case. None for text in UTF-16, which the replays do not read. */
export function tagOfSample(path: string, form: SampleForm): CaseValue | undefined {
  const saved = readFileSync(path);
  return form === "text" && !isUtf8(saved) ? undefined : { [SAMPLE]: { path, as: form, crc32: crc32(saved) } };
}

/** The path of the sample that a value of a case names, if it does. */
export function sampleNamedBy(value: unknown): string | undefined {
  if (!isRecord(value) || !(SAMPLE in value)) return undefined;
  const { path } = Object(value[SAMPLE]);
  return typeof path === "string" ? path : malformed(`the path of a "${SAMPLE}"`, "a text", path);
}

export const namesSample = ({ self, args = [] }: Question): boolean => [self, ...args].some(sampleNamedBy);

/** Why a case's sample cannot be used, if it cannot. */
export function problemWithSample({ self, args = [] }: Question): string | undefined {
  const value = [self, ...args].find(sampleNamedBy);
  const path = sampleNamedBy(value);
  if (path === undefined) return undefined;
  if (!statusOf(path)?.isFile()) return `the sample ${quoted(path)} is missing, from ${process.cwd()}`;
  const isSame = statSync(path).size <= MOST_BYTES && crc32(readFileSync(path)) === Object(value)[SAMPLE].crc32;
  return isSame
    ? undefined
    : `the sample ${quoted(path)} has changed since it was stored (other line ends count as a change)`;
}

/** The contents of the sample that a value names, or else the value. */
export function contentsOfSample(value: unknown): unknown {
  const path = sampleNamedBy(value);
  return path === undefined ? value : readSample(path, Object(value)[SAMPLE].as);
}

/** The question as a port gets it. */
export function withSampleRead<T extends Question>(question: T): T {
  if (!namesSample(question)) return question;
  const problem = problemWithSample(question);
  if (problem) throw new TypeError(problem);
  const read = (value: CaseValue): CaseValue => {
    if (sampleNamedBy(value) === undefined) return value;
    const contents = contentsOfSample(value);
    return Object(value)[SAMPLE].as === "list" ? [...(contents as Buffer)] : toCaseValue(contents);
  };
  const { self, args = [] } = question;
  return { ...question, ...(self !== undefined && { self: read(self) }), args: args.map(read) };
}

// Reads wxstring.toml.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { nearest } from "../../io/nearest.js";
import { escaped, quoted } from "../../io/show.js";
import { UserError } from "../../io/user-error.js";
import { asUtf8 } from "../../io/utf8.js";
import { problemWith, type Rule, text, words } from "../../options/rules.js";
import { type Group, namesIn, OPTIONS, type OptionName } from "../../options/table.js";
import { CALLS, memberName } from "../cases/calls.js";
import { isRecord, toCaseValue } from "../cases/values.js";
import { isInPython, portIn } from "../sides/launch.js";
import { patternOf } from "./accept.js";
import type { Acceptance, Check, Project } from "./types.js";

export const PROJECT_FILE = "wxstring.toml";

type Table = Record<string, unknown>;

const DEFAULTS = { cases: "parity", count: 2000, seed: 1, strict: true };
const keysIn = (...groups: Group[]): OptionName[] =>
  namesIn(...groups).filter((key) => !OPTIONS[key].isOnlyInJavaScript);

const KEYS = keysIn("check", "source", "function", "class", "compile", "inputs", "search", "store");
/** These cannot stand at the top. */
const IDENTITY = ["name", "function", "class", "call"];
const ONLY_FOR_CPP: string[] = KEYS.filter(
  (key) => OPTIONS[key].needsCpp || keysIn("source", "function", "class").includes(key),
);
const ONLY_FOR_CLASS: string[] = [...keysIn("class"), "names"];
const ONLY_FOR_FUNCTION: string[] = [...keysIn("function"), "result"];

/** Only the kit knows the calls, and the languages of a port. */
const RULES: Record<string, Rule> = {
  ...Object.fromEntries(KEYS.map((key) => [key, OPTIONS[key].rule])),
  call: (value) =>
    typeof value === "string" && Object.hasOwn(CALLS, value)
      ? undefined
      : { expected: "a wx call", near: nearest(`${value}`, Object.keys(CALLS), memberName)[0] },
  port(value) {
    const parts = portIn(typeof value === "string" ? value : "");
    return typeof parts === "string" ? { expected: parts } : undefined;
  },
};
const ACCEPT_RULES: Record<string, Rule> = { input: text, why: words };

/** What the flags or the kit call by another name. */
const SYNONYMS = new Map<string, string>([
  ...KEYS.map((key): [string, string] => [OPTIONS[key].flag?.name ?? key, key]).filter(
    ([flag]) => !Object.hasOwn(RULES, flag),
  ),
  ["ignore", "accept"],
  ["reason", "why"],
]);
const LONGEST_FILE_NAME = 200;

/** The top of the file, or one check. It says where a mistake is. */
class Part {
  /** `firstLine` counts from 1. The parser keeps no places, so they are looked up in `lines`. */
  constructor(
    readonly table: Table,
    readonly file: string,
    readonly label: string,
    readonly lines: readonly string[],
    readonly firstLine: number,
  ) {}

  fail(message: string, key?: string): never {
    const setsKey = (line: string): boolean =>
      line
        .replace(/["']/g, "")
        .split(/[\s,{[.]+/)
        .some(
          (word, at, words) =>
            word.startsWith(`${key}=`) ||
            word.startsWith(`${key}]`) ||
            (word === key && words[at + 1]?.startsWith("=")),
        );
    const at = this.lines.findIndex((line) => !/^\s*#/.test(line) && setsKey(line));
    const line = this.lines.length > 0 ? `, line ${this.firstLine + Math.max(at, 0)}` : "";
    throw new UserError(`${this.file}${line}${this.label}: ${escaped(message)}`);
  }

  requireKeys(table: Table, rules: Record<string, Rule>, more: string[] = []): void {
    for (const [key, value] of Object.entries(table)) {
      if (!Object.hasOwn(rules, key)) {
        const near = SYNONYMS.get(key) ?? nearest(key, [...more, ...Object.keys(rules)])[0];
        this.fail(`there is no key ${quoted(key)}; the nearest is ${near}`, key);
      }
      const problem = problemWith(key, rules[key] as Rule, toCaseValue(value));
      if (problem !== undefined) this.fail(problem, key);
    }
  }

  requireOneOf(first: string, second: string): void {
    if (first in this.table && second in this.table) this.fail(`give ${first} or ${second}, not both`, second);
  }

  acceptances(isShared: boolean): Acceptance[] {
    return ((this.table.accept ?? []) as Table[]).map((each) => {
      this.requireKeys(each, ACCEPT_RULES);
      const { input, why } = each as Partial<Acceptance>;
      if (input === undefined) this.fail("accept needs an input, which is a regular expression", "accept");
      if (why === undefined) this.fail(`accept needs a why, which is the reason for accepting ${input}`, "accept");
      try {
        patternOf(input);
      } catch (error) {
        this.fail(`input must be a regular expression: ${(error as Error).message}`, "accept");
      }
      return { input, why, isShared };
    });
  }
}

/** A name that every system allows for a file. */
export const fileNameOf = (name: string): string =>
  `${name.replace(/[<>:"/\\|?*\p{Cc}]+/gu, ".").replace(/^\./, "_")}.jsonl`;

function checkIn(own: Part, top: Part, isDraft: boolean): Check {
  own.requireKeys(own.table, RULES);
  own.requireOneOf("function", "call");
  own.requireOneOf("function", "class");
  own.requireOneOf("class", "call");
  own.requireOneOf("port", "command");
  const isClass = "class" in own.table;
  const isCpp = isClass || "function" in own.table;
  if (!isCpp && !("call" in own.table)) own.fail("a check needs a function or a class of the C++, or a call of wx");
  const foreign = isClass ? ONLY_FOR_FUNCTION : isCpp ? ONLY_FOR_CLASS : ONLY_FOR_CPP;
  const surplus = foreign.find((key) => Object.hasOwn(own.table, key));
  if (surplus) {
    const owner = ONLY_FOR_CLASS.includes(surplus) ? "a class" : "a function";
    own.fail(
      `${surplus} is for ${owner} of the C++, and not for ${isClass ? "a class" : isCpp ? "a function" : "a call of wx"}`,
      surplus,
    );
  }

  const all: Table = { ...DEFAULTS, ...top.table, ...own.table };
  for (const key of KEYS)
    if (OPTIONS[key].adds && key in all) all[key] = [top.table[key] ?? [], own.table[key] ?? []].flat();
  const picked = (keys: string[]): Table =>
    Object.fromEntries(
      keys
        .filter((key) => Object.hasOwn(all, key) && !foreign.includes(key))
        .map((key) => [key, toCaseValue(all[key])]),
    );
  const port = own.table.port ?? own.table.command ?? all.port ?? all.command;
  if (port === undefined && !isDraft) own.fail('a check needs a port, as in port = "pkg/names.py:stem", or a command');
  if (isCpp && !["root", "compileCommands", "file", "source"].some((key) => key in all))
    own.fail(
      `a ${isClass ? "class" : "function"} needs the root of its program, or its file`,
      isClass ? "class" : "function",
    );
  const call = (all.function ?? all.class ?? all.call) as string;
  const name = (all.name ?? call) as string;
  if (Buffer.byteLength(name) > LONGEST_FILE_NAME) own.fail("the name is too long for a file; give a shorter name");
  return {
    name,
    call,
    isClass,
    cpp: isCpp ? picked(keysIn("source", "function", "class", "compile")) : undefined,
    port: port as Check["port"],
    portRoot: all.portRoot as string | undefined,
    timeout: all.timeout as number | undefined,
    options: picked(keysIn("inputs", "search")),
    accept: [...top.acceptances(true), ...own.acceptances(false)],
    peers: [],
    isStrict: all.strict as boolean,
    count: all.count as number,
    casesFile: join(all.cases as string, fileNameOf(name)),
    failuresFile: join(".wxstring", fileNameOf(name)),
  };
}

function parsed(text: string, file: string): Table {
  // Only this command needs it.
  const { parse, TomlError } = require("smol-toml") as typeof import("smol-toml");
  try {
    return parse(text, { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace(/^Invalid TOML document: /, "");
    const hint = /escape/.test(`${reason}`) ? "; in 'single quotes' a backslash stands for itself" : "";
    const line = escaped(text.split("\n")[error.line - 1]?.trim().slice(0, 100) ?? "");
    throw new UserError(`${file}, line ${error.line}: ${reason}${hint}\n    ${line}`);
  }
}

/** pytest replays the ports in Python, and cargo the commands. */
function peersOf(check: Check, all: readonly Check[]): string[] {
  const runnerOf = ({ port }: Check): string => (typeof port !== "string" ? "cargo" : isInPython(port) ? "pytest" : "");
  const isPeer = (other: Check): boolean =>
    runnerOf(other) === runnerOf(check) && dirname(other.casesFile) === dirname(check.casesFile);
  return runnerOf(check) ? all.filter(isPeer).map(({ name }) => name) : [];
}

function projectIn(text: string, file: string, isDraft: boolean): Omit<Project, "folder"> {
  const { check: tables = [], ...shared } = parsed(text, file);
  const lines = text.split("\n");
  const starts = lines.flatMap((line, at) => (/^\s*\[\[\s*check\s*\]\]/.test(line) ? [at] : []));
  const top = new Part(shared, file, "", lines, 1);
  const identity = IDENTITY.find((key) => key in shared);
  if (identity) top.fail(`${identity} must stand below a line [[check]]`, identity);
  top.requireKeys(shared, RULES, ["check"]);
  top.requireOneOf("port", "command");
  top.acceptances(true);
  if (!Array.isArray(tables) || !tables.every(isRecord))
    return top.fail("each check must start with [[check]], in two pairs of brackets", "check");
  if (tables.length === 0 && !isDraft) throw new UserError(`${file} has no [[check]] yet`);

  const names = new Map<string, string>();
  const checks = tables.map((table, at) => {
    const own = starts.length === tables.length ? lines.slice(starts[at], starts[at + 1]) : [];
    const part = new Part(table, file, `, in check ${at + 1}`, own, (starts[at] ?? 0) + 1);
    const check = checkIn(part, top, isDraft);
    // Some systems do not tell the cases of letters apart.
    const key = check.failuresFile.toLowerCase();
    if (names.has(key)) part.fail(`it would share its file of cases with ${names.get(key)}; give it another name`);
    names.set(key, check.name);
    return check;
  });
  return {
    checks: checks.map((check) => ({ ...check, peers: peersOf(check, checks) })),
    shared: toCaseValue(shared) as Table,
  };
}

/** The project whose file is in this folder, or in the nearest above it. A draft may lack checks, and ports. */
export function findProject(start: string, isDraft = false): Project | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const path = join(folder, PROJECT_FILE);
    if (existsSync(path)) {
      const file = relative(start, path);
      const bytes = asUtf8(readFileSync(path), file);
      const text = bytes.toString().replaceAll("\r\n", "\n");
      const broken = bytes.equals(Buffer.from(bytes.toString()))
        ? -1
        : text.split("\n").findIndex((line) => line.includes("\ufffd"));
      if (broken >= 0)
        throw new UserError(`${file}, line ${broken + 1}: the line is not valid UTF-8; save the file as UTF-8`);
      return { folder, ...projectIn(text, file, isDraft) };
    }
    if (folder === dirname(folder)) return undefined;
  }
}

export function readProject(start: string): Project {
  const project = findProject(start);
  if (project) return project;
  throw new UserError(`there is no ${PROJECT_FILE} in this folder or above it; wxstring init writes one`);
}

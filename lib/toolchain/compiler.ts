// What GCC and Clang are asked, and how their words are read.
import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { attempt } from "./commands.js";

export interface Place {
  file: string;
  line: number;
}

/** One error of the compiler. */
export interface Problem extends Place {
  message: string;
  /** Where the templates that it lies in were used, from the innermost. */
  uses: Place[];
}

export interface Attempt {
  ok: boolean;
  output: string;
}

/** In English and without colours, as the messages are read. */
export function runCompiler(compiler: string, args: readonly string[], stdout?: number): Promise<Attempt> {
  return attempt(compiler, [...args, "-fdiagnostics-color=never"], { stdout, env: { ...process.env, LC_ALL: "C" } });
}

/**
 * GCC would name the current folder, and a system header by its real path. The cache has to look through the same links
 * as the compiler, or it misses that one leads elsewhere now.
 */
export const PATHS_AS_SPELLED: readonly string[] = ["-fno-working-directory", "-fno-canonical-system-headers"];

/** Also gives the folders in which headers were looked for, with those that do not exist. An `#error` leaves the text. */
export async function preprocess(
  compiler: string,
  args: readonly string[],
  target: string,
): Promise<Attempt & { folders: string[] }> {
  const stdout = openSync(target, "w");
  const { ok, output } = await runCompiler(compiler, [...args, "-E", "-Wp,-v"], stdout).finally(() =>
    closeSync(stdout),
  );
  const end = "End of search list.\n";
  const split = output.includes(end) ? output.indexOf(end) + end.length : 0;
  const listed = output
    .slice(0, split)
    .matchAll(/^(?: (.*?)(?: \(framework directory\))?|ignoring \w+ directory "(.*)")$/gm);
  return {
    ok,
    output: output.slice(split),
    folders: Array.from(listed, ([, searched, ignored]) => `${searched ?? ignored}`),
  };
}

/** The header that an error is about, as the source spells it, where that cannot be found. */
export function headerMissingIn({ message }: Problem): string | undefined {
  return (/^(.*): No such file or directory$/.exec(message) ?? /^'(.*)' file not found/.exec(message))?.[1];
}

export function problemsIn(output: string): Problem[] {
  const problems: Problem[] = [];
  let uses: Place[] = [];
  for (const [, file = "", line, rest = ""] of output.matchAll(/^(\S.*?):(\d+):(?:\d+:)? +(.*)/gm)) {
    const place = { file, line: Number(line) };
    const [, message] = /^(?:fatal )?error: (.*)/.exec(rest) ?? [];
    if (message !== undefined) {
      problems.push({ ...place, message, uses });
      uses = [];
      // GCC says it before the error, and Clang after.
    } else if (/^(recursively )?required (from|by)/.test(rest)) uses.push(place);
    else if (/^note: .*(requested|required) here/.test(rest)) problems.at(-1)?.uses.push(place);
  }
  return problems;
}

export interface Linking extends Attempt {
  /** As the objects spell them. */
  missing: string[];
  /** The files that the linker read. */
  inputs: string[];
}

/** The arguments of a link, with those that make the linker print what `linkingIn` reads. */
export function withReporting(args: readonly string[]): string[] {
  const unlimited = args.includes("-fuse-ld=lld") ? ["-Wl,--error-limit=0"] : [];
  return [...args, "-Wl,-t", ...(process.platform === "linux" ? ["-Wl,--no-demangle", ...unlimited] : [])];
}

/** Only on Linux are symbols known as missing, in the words of GNU ld, gold and lld. */
export function linkingIn({ ok, output }: Attempt): Linking {
  const missing = output.matchAll(/undefined (?:reference to [`'](.+)'|(?:hidden |protected )?symbol: (.+))$/gm);
  // An archive's member is "lib.a(x.o)", "(lib.a)x.o" or, with the option, "-lx (lib.a)".
  const isInput = (line: string): boolean => /^(\(|-l)?[^:]*$/.test(line) && /\.(o|a|so|dylib|tbd)\b/.test(line);
  const pathIn = (line: string): string => /^(?:-l\S+ )?\((.*)\)/.exec(line)?.[1] ?? line.replace(/\([^()]*\)$/, "");
  const lines = output.split("\n");
  return {
    ok,
    output: lines.filter((line) => !isInput(line)).join("\n"),
    missing: process.platform === "linux" ? [...new Set(Array.from(missing, ([, gnu, lld]) => `${gnu ?? lld}`))] : [],
    inputs: [...new Set(lines.filter(isInput).map(pathIn))],
  };
}

/** The names of symbols as in C++, line by line. Without binutils they stay as they are. */
export function demangled(lines: readonly string[]): string[] {
  const { stdout } = spawnSync("c++filt", { input: lines.join("\n"), encoding: "utf8", maxBuffer: 2 ** 28 });
  const readable = (stdout ?? "")
    .replace(/\[abi:\w+\]|__cxx11::/g, "")
    .replaceAll("std::basic_string<char, std::char_traits<char>, std::allocator<char> >", "std::string")
    .split("\n");
  return lines.map((line, at) => readable[at] || line);
}

/** The words of a command line or a response file, as a POSIX shell splits them. Nothing is expanded. */
export function wordsIn(line: string): string[] {
  const words: string[] = [];
  let end = -1;
  for (const { 0: all, 1: single, 2: double, 3: escaped, index } of line.matchAll(
    /'([^']*)'|"((?:[^"\\]+|\\.)*)"|\\(.)|[^\s'"\\]+/gs,
  )) {
    const part = single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? all;
    words.push(index === end ? `${words.pop()}${part}` : part);
    end = index + all.length;
  }
  return words;
}

/** The same as a program on Windows splits them. A backslash is itself, unless a quote follows. */
export function wordsInWindows(line: string): string[] {
  const words = line.match(/(?:\\[\\"]|"(?:\\[\\"]|[^"])*"?|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(/(\\*)"/g, (_, { length }: string) => "\\".repeat(length >> 1) + (length % 2 === 1 ? '"' : "")),
  );
}

// What the files of a program's build say, where that has not been configured. They are only searched, so what is
// found in them is what the build may do.
import { basename, dirname, relative } from "node:path";
import { byNearness, filesUnder, isInside, textOf } from "./files.js";
import { perPath } from "./memo.js";
import { TEMPLATE } from "./templates.js";

const CMAKE = /\/CMakeLists\.txt$|\.cmake$/;
const PORTABLE =
  /\/(CMakeLists\.txt|CMakePresets\.json|configure\.(ac|in)|(GNU)?[Mm]akefile(\.(am|in|unx|unix|linux|gtk|inc))?|meson\.build|premake\d?\.lua|xmake\.lua|SCons\w+|wscript|BUILD(\.bazel)?)$|\.(cmake|mk|m4|am|pr[oi]|bkl|cbp)$/;
const OF_OTHER_IDE = /\.(vcx?proj|props|pbxproj|xcconfig|project)$/;

export const isBuildFile = (path: string): boolean =>
  [PORTABLE, OF_OTHER_IDE, TEMPLATE].some((each) => each.test(path));

/** A condition of CMake's that never holds on Linux, and one that always does. */
const OTHER =
  '(WIN32|APPLE|MSVC\\w*|MINGW|MSYS|CYGWIN|ANDROID|IOS|EMSCRIPTEN|\\S*SYSTEM_NAME\\S* +\\w+ +"?(Windows|Darwin)"?)';
const NEVER = new RegExp(`^(${OTHER}( +OR +${OTHER})*|${OTHER} +AND (?!.*\\bOR\\b).*)$`);
const ALWAYS = new RegExp(`^(UNIX|NOT +${OTHER}|UNIX +AND +NOT +${OTHER})$`);

const FOR_OTHER = /\$<\$<(PLATFORM_ID:(Windows|Darwin)|\w*COMPILER_ID:MSVC|BOOL:\$\{(WIN32|APPLE|MSVC)\})>:[^<>\n]*>/g;

/** Blanks the lines that only another system runs. */
function onLinux(cmake: string): string {
  const open: { isSkipped: boolean; isTaken: boolean }[] = [];
  const lines = cmake.split("\n").map((line) => {
    const [, word = "", condition = ""] = /^\s*(if|elseif|else|endif)\s*\(\s*(.*?)\s*(\)\s*)?$/i.exec(line) ?? [];
    if (word === "") return open.some(({ isSkipped }) => isSkipped) ? "" : line;
    if (/endif\s*\(/i.test(condition)) return line;
    const before = word.toLowerCase() === "if" ? undefined : open.pop();
    const isNever = /if$/i.test(word) && NEVER.test(condition) && /\)\s*$/.test(line);
    if (word.toLowerCase() !== "endif")
      open.push({ isSkipped: before?.isTaken || isNever, isTaken: before?.isTaken || ALWAYS.test(condition) });
    return "";
  });
  return lines.join("\n");
}

/** Without its comments, and with every line in its place. */
function commandsIn(file: string): string {
  if (TEMPLATE.test(file)) return textOf(file);
  const text = textOf(file).replace(/^[ \t]*(#(?!\s*(cmakedefine|define|undef))|dnl\b).*/gm, "");
  return CMAKE.test(file) ? onLinux(text).replace(FOR_OTHER, "") : text;
}

/** Where a build names a macro. */
export interface Mention {
  /** As in "CMakeLists.txt:3". */
  place: string;
  /** The values that it is plainly given. None where it may get any. */
  values: string[] | undefined;
}

const DEFINING =
  /(?<![\w-])[-/]D ?(\w+)|AC_DEFINE\w*\(\[?(\w+)|^#\s*(?:cmakedefine(?:01)?|mesondefine|undef|define)[ \t]+(\w+)/gm;
const LISTING = /compile_definitions[ (]([^()]*)|\bDEFINES *\+?=(.*)|<PreprocessorDefinitions>([^<]*)/gi;
/** A name that the build puts together, as in `-DUSE_${name}`. */
const PREFIX = /(?<![\w-])(?:[-/]D)?([A-Z][A-Z\d_]*_)(?=\$|@)/g;
const FORCING = /target_precompile_headers[ (][^)]*|(?<![\w-])-include[ ";]+\S+|<ForcedIncludeFiles>[^<]*/gi;
const STANDARD =
  /-std=((?:c|gnu)\+\+\w\w)\b|CXX_STANDARD +"?(\d\d)\b|cxx_std_(\d\d)|COMPILE_STDCXX[_(]\[?(\d\d)|cpp_std *= *\w+\+\+(\d\d)/g;

export class BuildFiles {
  readonly #texts: Map<string, string>;
  readonly #prefixes: string[];
  /** The macros that it plainly defines. */
  readonly defined: Set<string>;

  constructor(
    readonly root: string,
    files: readonly string[],
  ) {
    this.#texts = new Map(files.map((file) => [file, commandsIn(file)]));
    const all = [...this.#texts.values()];
    const found = (pattern: RegExp): string[] =>
      all.flatMap((text) => Array.from(text.matchAll(pattern), (match) => match.slice(1).join("")));
    const listed = found(LISTING).flatMap((list) => list.match(/(?<=^|[\s;":])[A-Z_][A-Z\d_]+\b/g) ?? []);
    this.defined = new Set([...found(DEFINING), ...listed]);
    this.#prefixes = [...new Set(found(PREFIX))];
  }

  #placeOf(pattern: RegExp, files: Iterable<string>, word = ""): { place: string; text: string } | undefined {
    for (const file of files) {
      const whole = this.#texts.get(file) as string;
      const { index, 0: text = "" } = (whole.includes(word) && pattern.exec(whole)) || { index: -1 };
      if (index >= 0)
        return { place: `${relative(this.root, file)}:${whole.slice(0, index).split("\n").length}`, text };
    }
    return undefined;
  }

  mentionOf(macro: string): Mention | undefined {
    const files = [...this.#texts.keys()];
    const named = this.#placeOf(new RegExp(`(?<=\\W|^|[-/]D)${macro}\\b`), files, macro);
    if (named) {
      const giving = new RegExp(`(?<=\\W|[-/]D)${macro}=(\\S*)`, "g");
      const given = [...this.#texts.values()].flatMap((text) =>
        text.includes(`${macro}=`) ? Array.from(text.matchAll(giving), ([, value]) => `${value}`) : [],
      );
      const values = [...new Set(given.map((value) => /^(-?\w+)["')\];]*$/.exec(value)?.[1] ?? ""))];
      return { place: named.place, values: values.length > 0 && !values.includes("") ? values : undefined };
    }
    const prefix = this.#prefixes.find((each) => macro.startsWith(each));
    // CMake and autoconf define some macros without naming them.
    const implying = prefix
      ? new RegExp(`${prefix}[$@]`)
      : macro === "NDEBUG"
        ? /^[ \t]*project[ \t]*\(/im
        : /^(HAVE|SIZEOF|PACKAGE)_|^WORDS_BIGENDIAN$/.test(macro) && /\bAC_INIT\b/;
    const implied = implying && this.#placeOf(implying, files);
    return implied ? { place: implied.place, values: undefined } : undefined;
  }

  /** Whether any of them has this word. */
  names(word: string): boolean {
    return [...this.#texts.values()].some((text) => text.includes(word));
  }

  /** The names of the headers that a source may get before it, as a precompiled one. Without a source, those of any. */
  forcedOn(source: string | undefined): string[] {
    const files = source === undefined ? [...this.#texts.keys()] : this.#filesOver(source);
    const lists = files.flatMap((file) => `${this.#texts.get(file)}`.match(FORCING) ?? []);
    return [
      ...new Set(
        lists
          .flatMap((list) => list.match(/(?<!<)(?<![\w./-])[\w./-]+\.h(pp|h|xx)?\b/g) ?? [])
          .map((path) => basename(path)),
      ),
    ];
  }

  /** Those in the folders above a source, from the nearest, and then CMake's modules. */
  #filesOver(source: string): string[] {
    const files = [...this.#texts.keys()];
    const above = files.filter((file) => isInside(dirname(file), source)).toReversed();
    return [...above, ...files.filter((file) => /^(?!Find).*\.cmake$/.test(basename(file)))];
  }

  /** The first flag that fits the pattern, among those that a source may get. */
  flagFor(source: string, pattern: RegExp): { place: string; text: string } | undefined {
    return this.#placeOf(pattern, this.#filesOver(source));
  }

  /** The newest standard that is named for a source, as a value of `-std`. None if that is older than `oldest`. */
  standardFor(source: string, oldest = 17): string | undefined {
    const dialect = this.flagFor(source, /CXX_EXTENSIONS +(OFF|NO|FALSE)|STDCXX\w*\([^)\n]*noext/i) ? "c" : "gnu";
    const named = this.#filesOver(source).flatMap((file) =>
      Array.from(
        `${this.#texts.get(file)}`.matchAll(STANDARD),
        ([, whole, ...years]) => whole ?? `${dialect}++${years.join("")}`,
      ),
    );
    const yearOf = (name: string): number =>
      ({ "1z": 17, "2a": 20, "2b": 23 })[name.slice(-2)] ?? Number(name.slice(-2));
    return named
      .filter((name) => yearOf(name) >= oldest && yearOf(name) <= 23)
      .sort((a, b) => yearOf(b) - yearOf(a))[0];
  }
}

export const buildFilesOf: (root: string) => BuildFiles = perPath((root) => {
  const all = filesUnder(root).filter(isBuildFile);
  // autoconf's own files name every macro that any program could want.
  const isGenerated = (file: string): boolean =>
    /\/(aclocal|libtool|lt[\w~]+)\.m4$/.test(file) ||
    (/Makefile(\.in)?$/.test(file) && all.includes(`${dirname(file)}/Makefile.am`));
  const written = all.filter((file) => !isGenerated(file)).sort((a, b) => a.split("/").length - b.split("/").length);
  // Beside a build for any system, the project of an IDE is for another. A vendored library's build does not count.
  const portable = written.filter((file) => PORTABLE.test(file) && !/\.(cmake|m4)$/.test(file)).map(dirname);
  const isForOther = (file: string): boolean =>
    OF_OTHER_IDE.test(file) && portable.some((folder) => isInside(folder, file));
  return new BuildFiles(
    root,
    written.filter((file) => !isForOther(file)),
  );
});

/** The nearest header of each of these names. */
export const headersNamed = (names: readonly string[], source: string, root: string): string[] =>
  names.flatMap((name) =>
    byNearness(
      source,
      filesUnder(root).filter((file) => file.endsWith(`/${name}`)),
    ).slice(0, 1),
  );

// Every option, once. Each is checked by its rule wherever it is given, and this table also gives the flags, their help
// and docs/options.md.
import { requireKnownOptions } from "../io/nearest.js";
import * as is from "./rules.js";

export const ALPHABETS = ["ascii", "unicode", "all"] as const;
export const KIND_NAMES = ["text", "char", "numeral", "path", "integer", "real", "flag", "bytes", "list"] as const;

export const DEFAULT_RUNS = 200_000;
export const DEFAULT_TIMEZONE = "UTC";

/**
 * "source": where the C++ is. "function" and "class": only for those. "compile": how it is built and run. "inputs": the
 * cases of a search and those to store. "search" and "store": only those. "check": only wxstring.toml.
 */
export type Group = "source" | "function" | "class" | "compile" | "inputs" | "search" | "store" | "check";

export interface Flag {
  /** By default, the option's in kebab case. */
  name?: string;
  /** What the help calls its value. A switch has none. */
  value?: string;
  /** How its text becomes the option's value. A list or a table takes the flag once for each item. */
  form?: "number" | "list" | "table";
}

export interface Option {
  groups: readonly Group[];
  rule: is.Rule;
  /** For the help and the reference page. */
  meaning: string;
  /** More for the reference page, in Markdown. */
  more?: string;
  flag?: Flag;
  /** TOML cannot hold its value. */
  isOnlyInJavaScript?: true;
  /** It means nothing for a wx call. */
  needsCpp?: true;
  /** In wxstring.toml, a check's list adds to that at the top. */
  adds?: true;
}

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
const isTable = (value: unknown): boolean => isObject(value) && !Array.isArray(value);
export const isArbitrary = (value: unknown): boolean =>
  isTable(value) && typeof Object(value).generate === "function" && typeof Object(value).shrink === "function";

const example = is.rule(
  'an array of arguments, as in [["R12"], ["C3"]], or a case',
  (item) =>
    Array.isArray(item) ||
    (isTable(item) && ("call" in Object(item) || "args" in Object(item)) && Array.isArray(Object(item).args ?? [])),
);

const input: is.Rule = (item) => {
  const objection = isArbitrary(item) ? undefined : is.oneOf(KIND_NAMES)(item);
  return objection && { ...objection, expected: `${objection.expected}, or a fast-check arbitrary` };
};

const arbitraries: is.Rule = (value) =>
  isArbitrary(value)
    ? undefined
    : is.listOf(is.rule("a fast-check arbitrary", (item) => (item ?? null) === null || isArbitrary(item)))(value);

const storage: is.Rule = (value) =>
  value === "windows"
    ? { expected: '"wchar" or "utf8" (for Windows, store cases with "wxstring vectors --build windows")' }
    : is.oneOf(["wchar", "utf8"])(value);

const IDENTIFIER = /^[A-Za-z_]\w*$/;
const isMatching = (pattern: RegExp, value: unknown): boolean => typeof value === "string" && pattern.test(value);
/** Whether it is a table whose every key and value fit. */
const isTableOf = (value: unknown, fits: (key: string, item: unknown) => boolean): boolean =>
  isTable(value) && Object.entries(value as object).every(([key, item]) => item === undefined || fits(key, item));

const files = is.rule(
  'a table of parameters and extensions, as in { path = ".txt" }, or an array of parameters',
  (value) =>
    Array.isArray(value)
      ? value.every(is.isWord)
      : isTableOf(value, (_, extension) => isMatching(is.EXTENSION, extension)),
);

const isErrorClass = (value: unknown): boolean =>
  isTableOf(value, (key, item) =>
    key === "port"
      ? is.isWord(item)
      : key === "fields" && Array.isArray(item) && item.every((field) => isMatching(IDENTIFIER, field)),
  );

const errors = is.rule(
  'a table of classes, as in { PARSE_ERROR = { port = "ParseError", fields = ["line"] } }',
  (value) =>
    isTableOf(value, (name, item) => name.split("::").every((part) => IDENTIFIER.test(part)) && isErrorClass(item)),
);

const tolerance = is.rule(
  "a table of numbers from 0 for the keys relative (below 1) and absolute, as in relative = 1e-12",
  (value) =>
    isTableOf(
      value,
      (key, item) =>
        typeof item === "number" && item >= 0 && item < ({ relative: 1, absolute: Number.POSITIVE_INFINITY }[key] ?? 0),
    ),
);

const TABLE = {
  function: {
    groups: ["check"],
    rule: is.text,
    meaning: "the C++ function",
    more: "It is [`cppFunction`'s `name`](cpp.md#cppfunction), and stands only in a check",
  },
  class: {
    groups: ["check"],
    rule: is.text,
    meaning: "or a C++ class",
    more: "See [classes](classes.md). It stands only in a check, and is the flag `--class`",
  },
  call: {
    groups: ["check"],
    rule: is.text,
    meaning: "or a wx call",
    more: "It is [one of `callNames`](parity.md#a-wx-call-as-the-reference), and stands only in a check",
  },
  name: {
    groups: ["check"],
    rule: is.text,
    meaning: "the check's name, for two checks of one function; by default the function, class or call",
  },
  port: {
    groups: ["check"],
    rule: is.text,
    meaning: "the port",
    more: 'It is `"FILE:FUNCTION"`, in [Python, TypeScript, JavaScript or C++](ports.md), or `"FILE:CLASS"`',
  },
  portRoot: {
    groups: ["check"],
    rule: is.path,
    meaning: "the source tree of a port in C++; by default the folder of wxstring.toml, or the current one",
    flag: { value: "DIR" },
  },
  command: {
    groups: ["check"],
    rule: is.listOf(is.anyText, 1),
    meaning: "or a program and its arguments, which is started without a shell",
  },
  accept: {
    groups: ["check"],
    rule: is.listOf(is.rule(`a table, as in { input = '\\d{10}', why = "…" }`, isTable)),
    meaning: "differences that are meant",
    more: "See [accepted differences](project.md#accepted-differences)",
    adds: true,
  },
  cases: { groups: ["check"], rule: is.path, meaning: 'the folder of the stored cases; "parity" by default' },

  root: {
    groups: ["source"],
    rule: is.path,
    meaning: "the program's source tree",
    more: "See [source trees](trees.md)",
    flag: { value: "DIR" },
  },
  compileCommands: {
    groups: ["source"],
    rule: is.path,
    meaning: "its compile_commands.json or the folder of that, if not in or just below the root",
    flag: { value: "PATH" },
  },
  commit: {
    groups: ["source"],
    rule: is.words,
    meaning: "takes the tree as it was at this git revision, and leaves the work tree alone",
    more: "See [an older self](ports.md#an-older-self)",
    flag: { value: "REVISION" },
  },
  exclude: {
    groups: ["source"],
    rule: is.listOf(is.path),
    meaning: "folders, relative to the root, in which no definition or missing header is looked for",
    flag: { value: "DIR", form: "list" },
  },
  file: {
    groups: ["source"],
    rule: is.path,
    meaning: "the C++ file; with a root it is relative to that, and can be left out where one file defines the name",
    flag: { name: "cpp", value: "FILE" },
  },
  source: { groups: ["source"], rule: is.code, meaning: "C++ text, in place of a file" },
  wrapper: {
    groups: ["function"],
    rule: is.code,
    meaning: "a C++ lambda to call; the function's name is then only its label",
    more: "It is compiled as if it ended the file, and may use private members",
    flag: { value: "CODE" },
  },
  fields: {
    groups: ["function"],
    rule: is.listOf(is.text, 1),
    meaning: "the data members that count; by default all that can be passed",
    flag: { name: "field", value: "NAME", form: "list" },
  },
  includes: {
    groups: ["source"],
    rule: is.listOf(
      is.rule('a header, such as "geometry/seg.h" or "<span>"', (name) =>
        isMatching(/^(<[^\p{Cc}"<>]+>|[^\p{Cc}"<>]+)$/u, name),
      ),
    ),
    meaning: "headers that the wrapper or the errors need, found as the file's own are",
    flag: { value: "HEADER", form: "list" },
    adds: true,
  },
  reads: {
    groups: ["function"],
    rule: files,
    meaning: "parameters that name a file to read, as in --reads path=.txt",
    more: "See [readers](formats.md#a-reader)",
    flag: { value: "NAME=EXT", form: "table" },
  },
  writes: {
    groups: ["function"],
    rule: files,
    meaning: "parameters that name a file to write, as in --writes path=.txt",
    more: "See [writers](formats.md#a-writer)",
    flag: { value: "NAME=EXT", form: "table" },
  },
  errors: {
    groups: ["source"],
    rule: errors,
    meaning:
      "for a class of exceptions, the port's error and the data members that must be equal, as in --errors PARSE_ERROR=ParseError,line",
    more: "See [errors](ports.md#classes-of-errors)",
    flag: { value: "CLASS=NAME,FIELD", form: "table" },
  },
  constructor: {
    groups: ["class"] as Group[],
    rule: is.text,
    meaning: "the one that makes the objects, as in Name(int); by default the first that takes arguments",
    flag: { value: "NAME" },
  },
  methods: {
    groups: ["class"],
    rule: is.listOf(is.text, 1),
    meaning: "the methods and data members to call; by default every public one that can be called",
    flag: { value: "NAME", form: "list" },
  },

  flags: {
    groups: ["compile"],
    rule: is.listOf(is.text),
    meaning: "more arguments for the compiler and the linker, such as -DNAME or another source file",
    flag: { name: "flag", value: "=FLAG", form: "list" },
    needsCpp: true,
    adds: true,
  },
  wx: {
    groups: ["compile"],
    rule: is.rule("the name or path of a wx-config", is.isWord),
    meaning: "uses that wx in place of the pinned one",
    more: "See [other versions](versions.md)",
    flag: { value: "WX-CONFIG" },
    needsCpp: true,
  },
  bytes: {
    groups: ["compile"],
    rule: is.boolean,
    meaning: "takes std::string and const char* for bytes, not for UTF-8 text",
    flag: {},
    needsCpp: true,
  },
  timeout: {
    groups: ["compile"],
    rule: is.seconds,
    meaning: "for each answer; by default 5 for the C++, and 10 for a port's program",
    flag: { value: "SECONDS", form: "number" },
  },
  build: {
    groups: ["compile", "inputs"],
    rule: storage,
    meaning: "wx's storage: wchar by default, or utf8",
    more: "For a wx call the flag also takes [`windows`](windows.md#from-linux)",
    flag: { value: "NAME" },
  },
  locale: {
    groups: ["compile", "inputs"],
    rule: is.localeName,
    meaning: 'that of wx\'s side; "C" by default',
    flag: { value: "NAME" },
  },
  timezone: {
    groups: ["compile", "inputs"],
    rule: is.zoneName,
    meaning: "that of the C++, of a port's process and of a replay; UTC by default",
    more: "For a direct call, and with a port in the same process, the default is that process's zone",
    flag: { value: "ZONE" },
  },

  examples: {
    groups: ["inputs"],
    rule: is.listOf(example),
    meaning: "parameter lists or stored cases to try first, and to build others from",
    more: "The flag takes [a file, and `--example` one list](parity.md#examples)",
    flag: { value: "FILE", form: "list" },
  },
  samples: {
    groups: ["inputs"],
    rule: is.oneOrMore(is.path),
    meaning: "globs of files, each an example for the first parameter that is a file, a stream, bytes or text",
    more: "See [samples](formats.md#samples)",
    flag: { value: "GLOB", form: "list" },
  },
  fixed: {
    groups: ["inputs"],
    rule: is.rule('a table, as in { ch = ":" }, or an array', isObject),
    meaning: "holds parameters still, as in --fix 'ch=\":\"'",
    more: "A key is the name in the [API reference](api.md) or in your function, or a position, where `self` is 0",
    flag: { name: "fix", value: "NAME=JSON", form: "list" },
  },
  alphabet: {
    groups: ["inputs"],
    rule: is.oneOf(ALPHABETS),
    meaning: "ascii (printable, and white space), unicode (well formed, without NUL) or all, the default",
    flag: { value: "NAME" },
  },
  dictionary: {
    groups: ["inputs"],
    rule: is.listOf(is.anyText),
    meaning: "more pieces to build texts from, as far as the alphabet allows them",
    flag: { name: "token", value: "TEXT", form: "list" },
    adds: true,
  },
  inputs: {
    groups: ["inputs"],
    rule: is.listOf(input),
    meaning: "the kind of each of a function's parameters, such as text or path",
    more: "See [the kinds](parity.md#a-function-as-the-reference). For C++ they replace what the signature suggests",
    flag: { name: "input", value: "KIND", form: "list" },
    needsCpp: true,
  },
  arbitraries: {
    groups: ["inputs"],
    rule: arbitraries,
    meaning: "your own fast-check arbitraries",
    more: "Give one for each parameter, where `undefined` keeps ours, or one for the whole list",
    isOnlyInJavaScript: true,
  },
  wellFormed: { groups: ["inputs"], rule: is.boolean, meaning: "leaves out lone surrogates", flag: {} },
  includeErrors: {
    groups: ["inputs"],
    rule: is.boolean,
    meaning: "the port must throw where wx asserts or this package refuses the call",
    flag: {},
  },
  result: {
    groups: ["inputs"],
    rule: is.oneOf(["sign", "ok"]),
    meaning: "sign compares only a number's sign, and ok leaves out the value of a failed { ok, value }",
    flag: { value: "RULE" },
  },
  tolerance: {
    groups: ["inputs"],
    rule: tolerance,
    meaning:
      "how far two real numbers may be apart, as in --tolerance relative=1e-12; by default they must be the same",
    more: "See [numbers](numbers.md#tolerance)",
    flag: { value: "KIND=N", form: "table" },
  },
  unreachable: {
    groups: ["inputs"],
    rule: is.oneOrMore(is.words),
    meaning: "C++ lines that need not be reached, by a part of their text, FILE:LINE or FILE:FIRST-LAST",
    flag: { value: "TEXT", form: "list" },
    needsCpp: true,
    adds: true,
  },
  reach: {
    groups: ["inputs"],
    rule: is.oneOrMore(is.words),
    meaning: "the C++ files whose lines must be reached; by default all that the call can come to",
    more: "A glob starts in `root` or in the current folder, and one without a slash matches a file's name",
    flag: { value: "GLOB", form: "list" },
    needsCpp: true,
  },
  names: {
    groups: ["inputs"],
    rule: is.rule('a table of methods, as in { ReadUInt32 = "read_u32" }', (value) =>
      isTableOf(value, (_, name) => is.isWord(name)),
    ),
    meaning: "the port's names for a class's methods, as in --names ReadUInt32=read_u32",
    more: "Other names match whatever their case and underscores",
    flag: { value: "METHOD=NAME", form: "table" },
    needsCpp: true,
  },
  seed: {
    groups: ["inputs"],
    rule: is.rule("an integer", Number.isSafeInteger),
    meaning: "gives the same cases again",
    more: "That holds while both functions and the compiler stay the same. It is 1 for `test` and `vectors`, and else random",
    flag: { value: "S", form: "number" },
  },

  runs: {
    groups: ["search"],
    rule: is.whole(0),
    meaning: "how many cases, on top of the examples; 200,000 by default",
    flag: { value: "N", form: "number" },
  },
  strict: {
    groups: ["search"],
    rule: is.boolean,
    meaning: "an inconclusive search fails; that is the default, and --no-strict lets it pass",
    more: "See [inconclusive](reports.md#inconclusive)",
    flag: {},
  },
  ignore: {
    groups: ["search"],
    rule: is.callback,
    meaning: "the differences that you accept",
    more: "It is `({ inputs, expected, actual }) => boolean`, and also holds while shrinking",
    isOnlyInJavaScript: true,
  },

  count: {
    groups: ["store"],
    rule: is.whole(0),
    meaning: "how many cases; 100 by default, and 2,000 for test --update",
    flag: { value: "N", form: "number" },
  },
  warn: {
    groups: ["store"],
    rule: is.callback,
    meaning: "is told why the cases show little, in place of a warning of the process",
    isOnlyInJavaScript: true,
  },
} satisfies Record<string, Option>;

export type OptionName = keyof typeof TABLE;

export const OPTIONS: Readonly<Record<OptionName, Option>> = TABLE;

export const namesIn = (...groups: Group[]): OptionName[] =>
  (Object.keys(OPTIONS) as OptionName[]).filter((name) => OPTIONS[name].groups.some((each) => groups.includes(each)));

/** Without its dashes. */
export const flagOf = (name: OptionName): string | undefined =>
  OPTIONS[name].flag && (OPTIONS[name].flag.name ?? name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));

/** A flag with the name of its value, as in `--root DIR`. */
export const usageOf = (name: OptionName): string =>
  `--${flagOf(name)}${(OPTIONS[name].flag?.value ?? "").replace(/^\w/, " $&")}`;

/** Any object seems to have `constructor`. */
export const optionIn = (options: object, name: string): unknown =>
  name === "constructor" && !Object.hasOwn(options, name) ? undefined : Reflect.get(options, name);

const TAKERS: Partial<Record<Group, string>> = {
  source: "cppFunction or cppClass",
  function: "cppFunction",
  class: "cppClass",
};

/** For a function in JavaScript. `more` are the options that it checks itself. */
export function requireOptions(caller: string, options: unknown, groups: Group[], more: string[] = []): void {
  is.requireFit(`${caller}: options`, is.rule("an object", isTable), options);
  const names = namesIn(...groups);
  const misplaced = Object.keys(options as object).find(
    (name) => Object.hasOwn(OPTIONS, name) && ![...names, ...more].includes(name),
  );
  const [group] = OPTIONS[misplaced as OptionName]?.groups ?? [];
  const isOfSearch = group === "inputs" && groups.includes("source");
  const takers = isOfSearch ? "assertParity, findDifferences or generateCases" : TAKERS[group as Group];
  if (takers) throw new TypeError(`${caller}: there is no option "${misplaced}" here; give it to ${takers}`);
  requireKnownOptions(caller, options as object, [...names, ...more]);
  for (const name of names) {
    const value = optionIn(options as object, name);
    if (value !== undefined) is.requireFit(name, OPTIONS[name].rule, value);
  }
}

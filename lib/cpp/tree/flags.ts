// Sorts a compiler's arguments: the user's own, and those of a program's build, which are only data.
import { asUtf8 } from "../../io/utf8.js";
import { wordsIn } from "../../toolchain/compiler.js";
import { absolute, isFile, readPlainFile } from "../source/text.js";
import { entriesOf, SOURCE } from "./files.js";

/** Options whose value may be the next word. */
const WITH_VALUE =
  /^-(I|D|U|L|l|x|o|isystem|iquote|idirafter|include|imacros|include-pch|isysroot|MF|MT|MQ|Xlinker|framework|arch|target|u|T|z|B|F|Xclang|Xpreprocessor|Xassembler|mllvm|iprefix|iwithprefix(before)?|isystem-after|-param|-sysroot|-include)$/;
const WITH_PATH = /^(-I|-isystem|-iquote|-idirafter|-include|-imacros|-L)(?!-pch)(.+)$/s;
const FOR_LINKER = /^(-[lLuTz]|-Wl,|-Xlinker|-framework|-static|-rdynamic|-fuse-ld|[^-])/;

/** How the paths and the response files of a command are read. By default, as those of this machine. */
export interface Origin {
  wordsIn(line: string): string[];
  /** The absolute path that a command's stands for. */
  placeOf(path: string): string;
}

export const originAt = (folder: string): Origin => ({ wordsIn, placeOf: (path) => absolute(path, folder) });

/** The arguments with what their response files hold. `read` gets each such file. */
export function expanded(words: readonly string[], origin: Origin, read?: (file: string) => void, depth = 0): string[] {
  return words.flatMap((word) => {
    if (word[0] !== "@" || depth > 8) return word;
    const file = origin.placeOf(word.slice(1));
    read?.(file);
    if (!isFile(file)) return word;
    const text = `${asUtf8(readPlainFile(file, word, "a response file"), file)}`;
    return expanded(origin.wordsIn(text), origin, read, depth + 1);
  });
}

/** Each option with its value, whether that stood in the same word or in the next. Paths become absolute. */
function optionsIn(words: readonly string[], { placeOf }: Origin): string[][] {
  const options: string[][] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    const option = WITH_VALUE.test(word) && at + 1 < words.length ? [word, words[++at] as string] : [word];
    const [, name, path] = WITH_PATH.exec(option.join("")) ?? [];
    // A forced header that is not in the folder is looked for as any other.
    const isSearched = /^-(include|imacros)$/.test(`${name}`) && !isFile(placeOf(`${path}`));
    if (name && path) options.push([name, isSearched && !/^(\w:)?[\\/]/.test(path) ? path : placeOf(path)]);
    else options.push(/^-[DUl]$/.test(word) ? [option.join("")] : option);
  }
  return options;
}

/** The values of those options, such as the folders of `-I`. */
export const valuesOf = (options: RegExp, flags: readonly string[]): string[] =>
  flags.filter((_, at) => options.test(flags[at - 1] ?? ""));

/** The name in `-DNAME=1` or `-UNAME`. */
export const macroIn = (flag: string): string | undefined => /^-[DU](\w+)/.exec(flag)?.[1];

export interface UserFlags {
  /** More files to compile. */
  sources: string[];
  compiling: string[];
  /** All but the sources, as most options matter to the linker too. */
  linking: string[];
}

/** `inTree` gives the place that an absolute path stands for. */
export function userFlags(words: readonly string[], inTree = (path: string): string => path): UserFlags {
  const isSource = ([word = ""]: string[]): boolean => word[0] !== "-" && SOURCE.test(word);
  const moved = (file: string): string => (inTree(absolute(file)) === absolute(file) ? file : inTree(absolute(file)));
  const options = optionsIn(words, originAt(process.cwd())).map((option) =>
    option.map(isSource(option) ? moved : inTree),
  );
  return {
    sources: options.filter(isSource).flat(),
    compiling: options.filter(([word = ""]) => !FOR_LINKER.test(word)).flat(),
    linking: options.filter((option) => !isSource(option) && !/^-(x|include|imacros)/.test(`${option[0]}`)).flat(),
  };
}

/** What decides the meaning of a source. Nothing here makes the compiler load, run or write anything. */
const MEANINGFUL = [
  /^-[DU]\w/,
  /^-(I|isystem|iquote|idirafter|include|imacros)$/,
  /^-std=(c|gnu)(\+\+)?\w+$/,
  /^-f(no-)?((un)?signed-(char|bitfields)|wrapv|strict-overflow|permissive|ms-extensions|char8_t|operator-names)$/,
  /^-f(no-)?(fast-math|finite-math-only|gnu-keywords|dollars-in-identifiers|coroutines|concepts)$/,
  /^-ffp-contract=\w+$/,
  /^-f(input|exec|wide-exec)-charset=[\w-]+$/,
  /^-m(no-)?(mmx|s?sse[\d.]*|avx\w*|fma)$/,
  /^-pthread$/,
];

/** With these, the program would not fit the wxBase and the C++ library that it is linked with, or this processor. */
const UNFIT = [
  /^-[DU](_GLIBCXX_(DEBUG|USE_CXX11_ABI)|_LIBCPP_ABI\w*|wxUSE_(STL|STD_CONTAINERS|UNICODE\w*|UTF8_LOCALE_ONLY))\b/,
  /^-D(_?WIN(32|64)|_WINDOWS|__WINDOWS__|__WX(MSW|MAC|OSX\w*|QT|X11|MOTIF|UNIVERSAL)__)\b/,
  /^-(fshort-(enums|wchar)|fpack-struct|m32|march=|std=(c|gnu)\+\+(98|03))/,
];

/** The usual spelling of an argument. CMake passes Clang its precompiled header as "-Xclang -include -Xclang FILE". */
function fromGnu(word: string): string[] {
  if (word === "-Xclang" || word === "-Xpreprocessor") return [];
  if (word.startsWith("-Wp,")) return word.split(",").slice(1);
  return word === "-Ofast" ? ["-O3", "-ffast-math"] : [word.replace(/^--include(=|$)/, "-include")];
}

const OF_MICROSOFT: Record<string, string> = {
  ...{ FI: "-include", "external:I": "-isystem", imsvc: "-isystem", I: "-I" },
  ...{ J: "-funsigned-char", "fp:fast": "-ffast-math", "fp:contract": "-mfma", O2: "-O2", Ox: "-O2" },
};

/** Microsoft's spellings, as `cl` and `clang-cl` get them. */
function fromMicrosoft(words: readonly string[]): string[] {
  return words.flatMap((word, at) => {
    const [, option, joined] = /^[-/](I|D|U|FI|external:I|imsvc)(.*)$/s.exec(word) ?? [];
    const value = joined || words[at + 1] || "";
    // A file in /Users is no macro.
    if (option === "D" || option === "U")
      return /^\w+([=#(]|$)/.test(value) ? `-${option}${value.replace(/^(\w+)#/, "$1=")}` : [];
    if (option) return [OF_MICROSOFT[option] as string, value.replaceAll("\\", "/")];
    const [, standard] = /^[-/]std:(c(?:\+\+)?(?:\d+|latest))/.exec(word) ?? [];
    if (standard) return `-std=${standard.replace("++latest", "++20").replace("latest", "17")}`;
    if (/^[-/]Zp[124]?$/.test(word)) return "-fpack-struct";
    if (/^[-/]clang:/.test(word)) return fromGnu(word.slice("/clang:".length));
    if (/^-f(no-)?(un)?signed-char$/.test(word)) return word;
    return /^[-/]/.test(word) && Object.hasOwn(OF_MICROSOFT, word.slice(1))
      ? (OF_MICROSOFT[word.slice(1)] as string)
      : [];
  });
}

/** The compiler may follow a launcher, such as ccache. */
const isMicrosoft = (words: readonly string[]): boolean =>
  words.includes("--driver-mode=cl") || words.slice(0, 2).some((word) => /(^|[\\/-])cl(-[\d.]+)?(\.exe)?$/i.test(word));

/**
 * Our wx takes the place of the one that the program was configured with. A folder that has other libraries too, as
 * vcpkg's does, stays behind ours.
 */
function withoutOtherWx(option: string[]): string[] {
  const [, folder] = option;
  if (!isFile(`${folder}/wx/setup.h`) && !isFile(`${folder}/wx/wxcrtvararg.h`)) return option;
  return entriesOf(`${folder}`).some(({ name }) => !/^(wx|msvc)$/.test(name)) ? ["-isystem", `${folder}`] : [];
}

export interface BuildFlags {
  flags: string[];
  /** Those that do not fit, and the response files that cannot be read. */
  leftOut: string[];
  /** Whether the build lets the compiler rewrite arithmetic. Clang does so even without optimisation. */
  isOptimised: boolean;
}

/** `words` begin with the compiler. */
export function buildFlags(words: readonly string[], origin: Origin): BuildFlags {
  const plain = isMicrosoft(words) ? fromMicrosoft(words.slice(1)) : words.flatMap(fromGnu);
  const options = optionsIn(plain, origin);
  const isUnfit = ([word = "", value = ""]: string[]): boolean =>
    // The compiler would read more arguments from a value that starts so.
    value.startsWith("@") || UNFIT.some((pattern) => pattern.test(word));
  const counts = ([word = "", path]: string[]): boolean =>
    MEANINGFUL.some((pattern) => pattern.test(word)) && (path !== undefined || !WITH_VALUE.test(word));
  const level = plain.findLast((word) => /^-O/.test(word)) ?? "-O0";
  return {
    flags: options.filter((option) => counts(option) && !isUnfit(option)).flatMap(withoutOtherWx),
    leftOut: [...options.filter(isUnfit).flat(), ...words.filter((word) => word[0] === "@")],
    isOptimised: level !== "-O0" || words.slice(0, 2).some((word) => /clang/.test(word)),
  };
}

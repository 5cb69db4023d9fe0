// Sorts a compiler's arguments: the user's own, and those of a program's build, which are only data.
import { asUtf8 } from "../../io/utf8.js";
import { wordsIn } from "../../toolchain/compiler.js";
import { absolute, isFile, readPlainFile } from "../source/text.js";
import { SOURCE } from "./files.js";

/** Options whose value may be the next word. */
const WITH_VALUE =
  /^-(I|D|U|L|l|x|o|isystem|iquote|idirafter|include|imacros|include-pch|isysroot|MF|MT|MQ|Xlinker|framework|arch|target|u|T|z|B|F|Xclang|Xpreprocessor|Xassembler|mllvm|iprefix|iwithprefix(before)?|isystem-after|-param|-sysroot|-include)$/;
const WITH_PATH = /^(-I|-isystem|-iquote|-idirafter|-include|-imacros|-L)(?!-pch)(.+)$/s;
const FOR_LINKER = /^(-[lLuTz]|-Wl,|-Xlinker|-framework|-static|-rdynamic|-fuse-ld|[^-])/;

/** The arguments with what their response files hold. `read` gets each such file. */
export function expanded(words: readonly string[], folder: string, read?: (file: string) => void, depth = 0): string[] {
  return words.flatMap((word) => {
    if (word[0] !== "@" || depth > 8) return word;
    const file = absolute(word.slice(1), folder);
    read?.(file);
    if (!isFile(file)) return word;
    return expanded(wordsIn(`${asUtf8(readPlainFile(file, word, "a response file"), file)}`), folder, read, depth + 1);
  });
}

/** Each option with its value, whether that stood in the same word or in the next. Paths become absolute. */
function optionsIn(words: readonly string[], folder: string): string[][] {
  const options: string[][] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    const option = WITH_VALUE.test(word) && at + 1 < words.length ? [word, words[++at] as string] : [word];
    const [, name, path] = WITH_PATH.exec(option.join("")) ?? [];
    // A forced header that is not in the folder is looked for as any other.
    const isSearched = /^-(include|imacros)$/.test(`${name}`) && !isFile(absolute(`${path}`, folder));
    if (name && path) options.push([name, isSearched ? path : absolute(path, folder)]);
    else options.push(/^-[DUl]$/.test(word) ? [option.join("")] : option);
  }
  return options;
}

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
  const options = optionsIn(words, process.cwd()).map((option) => option.map(isSource(option) ? moved : inTree));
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
  return [word.replace(/^--include(=|$)/, "-include").replace(/^-Ofast$/, "-ffast-math")];
}

/** Microsoft's spellings, as `cl` and `clang-cl` get them. */
function fromMicrosoft(word: string): string[] {
  const [, option, value = ""] = /^[-/](I|D|U|FI|std:|external:I)(.*)$/s.exec(word) ?? [];
  if (/^[-/]J$/.test(word)) return ["-funsigned-char"];
  if (option === "std:") return [`-std=${value.replace("latest", "20")}`];
  const name = { FI: "-include", "external:I": "-isystem" }[`${option}`] ?? `-${option}`;
  return option ? [name, value.replaceAll("\\", "/")].filter(Boolean) : [];
}

/** The folders of the wx that the program was configured with, whose place ours takes. */
const isOfWx = (folder: string): boolean => isFile(`${folder}/wx/setup.h`) || isFile(`${folder}/wx/wxcrtvararg.h`);

/** `words` begin with the compiler. */
export function buildFlags(words: readonly string[], folder: string): { flags: string[]; leftOut: string[] } {
  const isMicrosoft = words.slice(0, 2).some((word) => /(^|[\\/-])cl(\.exe)?$/i.test(word));
  const plain = isMicrosoft ? words.slice(1).flatMap(fromMicrosoft) : words.flatMap(fromGnu);
  const options = optionsIn(plain, folder);
  const isUnfit = ([word = "", value = ""]: string[]): boolean =>
    // The compiler would read more arguments from a value that starts so.
    value.startsWith("@") || UNFIT.some((pattern) => pattern.test(word));
  const counts = ([word = "", path]: string[]): boolean =>
    MEANINGFUL.some((pattern) => pattern.test(word)) && (path === undefined ? !WITH_VALUE.test(word) : !isOfWx(path));
  return {
    flags: options.filter((option) => counts(option) && !isUnfit(option)).flat(),
    leftOut: [...options.filter(isUnfit).flat(), ...words.filter((word) => word[0] === "@")],
  };
}

// Where a name that the compiler does not know is declared.
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import type { Problem } from "../../toolchain/compiler.js";
import { byNearness, entriesOf, filesUnder, HEADER, textOf } from "../tree/files.js";
import { perPath } from "../tree/memo.js";
import { type BuildContext, wxFolders } from "./context.js";

/** In the words of GCC and of Clang. */
const UNKNOWN = [
  /^'([\w:]+)' (?:was not declared|has not been declared|does not name a type|undeclared|is not a member of 'std'|in namespace 'std' does not name)/,
  /(?:undeclared identifier|unknown type name|no template named|undefined template) '([\w:]+)/,
  /no (?:member|type) named '(\w+)' in namespace 'std'/,
  /incomplete type '(?:const )?(?:class |struct )?([\w:]+)/,
  /'(?:const )?([\w:]+)[^']*'(?: \{aka.*\})? has (?:initializer but )?incomplete type/,
];

export function unknownNameIn({ message }: Problem): string | undefined {
  const name = UNKNOWN.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  return name && /'std'/.test(message) && !name.startsWith("std::") ? `std::${name}` : name;
}

export interface Home {
  header: string;
  /** For a name of wx's, which of its libraries has it. */
  library?: string;
}

/** The headers in these folders are included through those above them. */
const OF_PORTS = /^wx\/(msw|osx|qt|x11|motif|dfb|univ|gtk1|android|private|\w+\/private)\//;

const headersOfWx = perPath((folder) => {
  const below = (path: string): string[] =>
    entriesOf(join(folder, path)).flatMap((entry) =>
      entry.isDirectory() ? below(`${path}/${entry.name}`) : `${path}/${entry.name}`,
    );
  return below("wx")
    .filter((path) => !OF_PORTS.test(path))
    .sort((a, b) => a.split("/").length - b.split("/").length);
});

function homeInWx(context: BuildContext, name: string): Home | undefined {
  const exported = "WXDLLIMPEXP_(?!FWD)(?:DATA_)?([A-Z]+)\\b";
  const declaring = new RegExp(
    `${exported}(?:\\s+${name}\\b(?!\\s*[;*&]|\\s+(?!final)\\w)|[^;(){}\\n:]*[ *&]${name} ?\\()|^(?:class|struct) ${name}\\s*[:{]|^inline [^;(){}\\n]*[ *&]${name} ?\\(|^# *define +${name}\\b`,
    "m",
  );
  for (const folder of wxFolders(context.wx)) {
    for (const header of headersOfWx(folder)) {
      const text = textOf(join(folder, header));
      const found = text.includes(name) && declaring.exec(text);
      if (!found) continue;
      const library = found[1] ?? new RegExp(exported).exec(text)?.[1] ?? "BASE";
      if (!/^wx\/(gtk|unix|generic)\//.test(header)) return { header, library };
      const common = [basename(header), basename(header).replace(/g\.h$/, ".h")].map((each) => `wx/${each}`);
      return { header: common.find((each) => existsSync(join(folder, each))) ?? header, library };
    }
  }
  return undefined;
}

/** The C++ library's headers that have the name of their class, or of its family. */
const OF_STD: readonly [header: string, names: RegExp][] = [
  [
    "",
    /^(vector|list|deque|map|set|unordered_map|unordered_set|array|stack|queue|tuple|optional|variant|string|string_view|regex|mutex|thread|atomic|chrono|bitset|filesystem|locale)$/,
  ],
  ["memory", /^((unique|shared|weak)_ptr|make_(unique|shared))$/],
  ["functional", /^(function|bind|placeholders)$/],
  [
    "algorithm",
    /^(sort|find(_if)?|count(_if)?|transform|replace(_if)?|remove_if|reverse|unique|(all|any|none)_of|for_each|(min|max)_element|lower_bound|clamp)$/,
  ],
  ["sstream", /stringstream(<.*)?$/],
  ["fstream", /fstream$/],
  ["iostream", /^(cout|cerr|cin)$/],
  ["limits", /^numeric_limits$/],
  ["stdexcept", /^(runtime_error|logic_error|invalid_argument|out_of_range)$/],
];

/** The header of wx or of the C++ library that has a name. `output` is the compiler's, which may say. */
export function libraryHeaderFor(context: BuildContext, name: string, output: string): Home | undefined {
  if (/^wx[A-Z]\w+$/.test(name)) return homeInWx(context, name);
  const [, told] = new RegExp(`note: '(?:std::)?${name}' is defined in header '<(.*?)>'`).exec(output) ?? [];
  const last = name.replace(/^.*::/, "");
  const [known] = (name.startsWith("std::") && OF_STD.find(([, names]) => names.test(last))) || [];
  const header = told ?? (known === "" ? last : known);
  return header === undefined ? undefined : { header };
}

/** The nearest header of the tree that seems to declare a name. */
export function ownHeaderFor(root: string, name: string, file: string): string | undefined {
  const last = name.replace(/^.*::/, "");
  const declaring = new RegExp(
    `\\b(class|struct|enum)\\s+(\\w+\\s+)?${last}\\s*(final\\s*)?[:{]|^\\s*#\\s*define\\s+${last}\\b|\\busing ${last} *=|^(extern |inline |typedef )?\\w[\\w:<> ]*[ *&]${last}\\s*[(;]`,
    "m",
  );
  const all = filesUnder(root).filter(
    (path) => HEADER.test(path) && textOf(path).includes(last) && declaring.test(textOf(path)),
  );
  return byNearness(file, all)[0];
}

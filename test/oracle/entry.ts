// An entry is one call, as a JavaScript expression and as a C++ one. Its inputs are the variables that it mentions.

/** For each kind of variable: its C++ type and reader, and its reader in subject.cjs. A name may end in digits. */
const VARIABLES = {
  pos: ["size_t", "readBits()", "number"],
  count: ["size_t", "readBits()", "number"],
  few: ["size_t", "readBits()", "number"],
  base: ["int", "readBits()", "number"],
  option: ["int", "readBits()", "number"],
  precision: ["int", "readBits()", "number"],
  flag: ["bool", "readBits()", "boolean"],
  real: ["double", "readDouble()", "double"],
  ch: ["wxUniChar", "readChar()", "char"],
  uniChar: ["wxUniChar", "readChar()", "uniChar"],
  letter: ["wxUniChar", "readChar()", "letter"],
  code: ["wxUint32", "readBits()", "number"],
  byte: ["char", "readBits()", "number"],
  str: ["wxString", "readText()", "string"],
  format: ["wxString", "readText()", "string"],
  bytes: ["auto", "readArray<char>()", "bytes"],
  wide: ["auto", "readArray<wchar_t>()", "wide"],
  safe: ["long long", "readBits()", "number"],
  big: ["long long", "readBits()", "bigint"],
  asInt: ["int", "readBits()", "signed"],
  asLong: ["long", "readBits()", "signed"],
  asLongLong: ["long long", "readBits()", "signed"],
  asSize: ["size_t", "readBits()", "unsigned"],
  asLongDouble: ["long double", "readDouble()", "double"],
} as const;

export type Kind = keyof typeof VARIABLES;
export type Value = number | bigint | boolean | string | ArrayLike<number>;

export interface Entry {
  js: string;
  cpp: string;
  /** The C++ condition under which the call is defined. */
  need: string;
  variables: [name: string, kind: Kind][];
}

export interface Step {
  entry: Entry;
  values: Record<string, Value>;
  /** Leaves `s` and `t` unread afterwards, so that the next step is their first use. */
  quiet?: boolean;
}

/** C leaves the size of a comparison's result unspecified, so the C++ side gives its sign. */
const COMPARISON = /(Cmp\w*|[Cc]ompare\w*|Strn?i?cmp|Strcoll|Sort\w+)\(/;

const made = new Map<string, Entry>();

/** By default the C++ is the JavaScript, without `new` and with `::` after a class. */
export function entry(js: string, { cpp = js, need = "true" }: { cpp?: string; need?: string } = {}): Entry {
  const names = new Set(js.replace(/"[^"]*"/g, "").match(/(?<!(?<!\.\.)\.)\b[a-z][A-Za-z]*\d*\b/g));
  const variables = [...names]
    .map((name) => [name, name.replace(/\d+$/, "")] as [string, Kind])
    .filter(([, kind]) => Object.hasOwn(VARIABLES, kind));
  const translated = cpp === js ? js.replaceAll("new ", "").replace(/\b(wx\w+)\.(?=\w)/g, "$1::") : cpp;
  if (!made.has(js))
    made.set(js, { js, cpp: COMPARISON.test(js) ? `sign(${translated})` : translated, need, variables });
  return made.get(js);
}

/** An entry whose C++ is written out. */
export function withCpp(js: string, cpp: string, need?: string): Entry {
  return entry(js, { cpp, need });
}

/**
 * Every entry so far, in an order that does not depend on the seed. A compiler run takes seconds, so a test file makes
 * its entries while it is collected, and all its tests then share one cached program.
 */
export function allEntries(): Entry[] {
  return [...made.keys()].sort().map((js) => made.get(js));
}

export function step(of: Entry, values: Step["values"] = {}): Step {
  return { entry: of, values };
}

function word(value: number | bigint): string {
  return BigInt.asUintN(64, BigInt(value)).toString(16);
}

/** The line that both programs read. */
export function lineOf({ entry: { js, variables }, values, quiet }: Step, index: number): string {
  const words = variables.map(([name, kind]) => {
    const value = values[name];
    if (value === undefined) throw new Error(`no value for ${name} in ${js}`);
    if (VARIABLES[kind][2] === "double") return word(new BigUint64Array(Float64Array.of(value as number).buffer)[0]);
    if (typeof value === "boolean") return word(Number(value));
    if (typeof value === "number" || typeof value === "bigint") return word(value);
    const units = typeof value === "string" ? Array.from(value, (ch) => ch.codePointAt(0)) : Array.from(value);
    return [units.length, ...units].map((unit) => unit.toString(16)).join(" ");
  });
  return [word(index), quiet ? 0 : 1, ...words].join(" ");
}

/** What subject.cjs needs to know of an entry. */
export function forSubject({ js, variables }: Entry) {
  return { js, variables: variables.map(([name, kind]) => [name, VARIABLES[kind][2]]) };
}

export function programOf(entries: Entry[]): string {
  const functions = entries.map(({ cpp, need, variables }, index) => {
    const reads = variables.map(([name, kind]) => `const ${VARIABLES[kind][0]} ${name} = ${VARIABLES[kind][1]};`);
    const call = `outcome([&]() -> decltype(auto) { ${cpp.endsWith(";") ? cpp : `return ${cpp};`} })`;
    return `static std::string entry${index}() { ${reads.join(" ")} need(${need}); return ${call}; }`;
  });
  const table = entries.map((_, index) => `entry${index}`).join(", ");
  return `#include "objects.h"\n#include "config.h"\n${functions.join("\n")}
std::string runEntry(size_t entry) { static std::string (*const all[])() = {${table}}; return all[entry](); }\n`;
}

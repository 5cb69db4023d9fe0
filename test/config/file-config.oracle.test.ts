import { describe, expect, test } from "vitest";
import * as config from "../oracle/entries/config.js";
import { automatic, byName, makers } from "../oracle/entries/converters.js";
import { type Entry, type Step, step } from "../oracle/entry.js";
import { expectAgreement, resultOf, testEntries } from "../oracle/oracle.js";
import { damaged, randomStep, setLocale, setStrings } from "../oracle/values.js";
import { LOCALES, STORAGES } from "../support/platform.js";
import { Random } from "../support/random.js";

const { deleteAll, deleteEntry, getPath, hasEntry, listing, load, loadPlainly, messages, read, reading } = config;
const { regrouping, removing, renameEntry, renameGroup, save, savePlainly, switches, write, writing } = config;

process.env.WXSTRING_TEST_VALUE = "1 2";

const NAMES = [..."aaabbbccABé", "É", "日", "😀", "a b", "a=b", "a]", "#", "\\", "!a", ".", ".."];
const VALUES = [
  ...[
    "",
    "0",
    "1",
    "2",
    "-7",
    "12px",
    "4294967297",
    "1.5",
    "2,5",
    "1e999",
    "true",
    "YWJj",
    "YQ",
    " a",
    "é",
    "日",
    "😀",
  ],
  ...['"', '" a "', '"a"b"', "\\", "\\n", "\\t\\\\", "C:\\new", "a\nb\r", "; c", "="],
  ...["$WXSTRING_TEST_VALUE", "$(WXSTRING_TEST_VALUE)", "%WXSTRING_TEST_VALUE%", "\\$a", "${WXSTRING_TEST_UNSET", "$"],
];
const LINE_ENDS = [["\n"], ["\r\n"], ["\r"], ["\n", "\r\n", "\r", "\n\n"]];

/**
 * wx is left with a freed line when the root's first entry goes before the others. So where entries are deleted, the
 * first is one that stays.
 */
const ANCHOR = "anchor=1\n";

function scenarios(): Step[][] {
  const random = new Random(29);
  const name = () => random.pick(NAMES.slice(0, random.oneIn(4) ? undefined : 8));
  const path = () => random.times(random.pick([1, 1, 1, 2, 2, 3]), name).join("/");
  const value = () => random.times(random.pick([1, 1, 1, 2]), () => random.pick(VALUES)).join("");
  const space = () => random.pick(["", "", "", "", " ", "\t"]);
  const escaped = (text: string) => (random.oneIn(8) ? text : text.replace(/[ =\]#\\]/g, "\\$&"));
  const setting = () => `${escaped(name())}${space()}=${space()}${value().replace(/[\r\n]/g, "")}`;
  const group = () => `[${escaped(path())}]`;
  const lines = [
    ...[setting, setting, setting, setting, setting, setting, group, group, group],
    () => `!${setting()}`,
    () => random.pick([";", "#"]) + setting(),
    () => random.pick(["", name(), "=1", "[]", `[${name()}`, `${group()} ; c`, `${group()} c`]),
  ];
  const key = () =>
    random.oneIn(15) ? random.pick(["", "/", "a/", "a\0b"]) : random.pick(["", "", "/"]) + random.pick([name, path])();

  function start(anchor: string): Step[] {
    const ends = random.pick(LINE_ENDS);
    const text = random.times(random.below(16), () => space() + random.pick(lines)() + random.pick(ends)).join("");
    const encoding = random.pick([...Array(12).fill("utf8"), "latin1", "latin1", "utf16le"]);
    const head = Buffer.from((encoding !== "latin1" && random.oneIn(5) ? "\ufeff" : "") + anchor, encoding);
    const rest = Buffer.from(random.oneIn(4) ? text.trimEnd() : text, encoding);
    const bytes = Buffer.concat([head, random.oneIn(12) ? damaged(random, rest) : rest]);
    const conv = random.pick([
      ...Array(5).fill(step(automatic)),
      step(byName, { str: random.pick(["CP1252", "CP1251", "UTF-8"]) }),
      // UTF-7 reads a backslash, but writes it in base64, with the line's end still to come.
      randomStep(random, random.pick(makers.filter(([, charset]) => charset !== "UTF-7"))[0], "", { option: 0 }),
    ]);
    return [
      ...[setLocale(random.pick(LOCALES)), setStrings(""), conv],
      step(loadPlainly, { bytes: Buffer.from(anchor) }),
      step(random.oneIn(4) ? loadPlainly : load, { bytes }),
    ];
  }

  function edit(of: Entry, anchor: string): Step[] {
    const renames = of === renameEntry || of === renameGroup;
    const str = renames && !random.oneIn(9) ? name() : key();
    const str2 = renames ? random.pick([name, name, name, key])() : random.oneIn(60) ? "a\0b" : value();
    const own = randomStep(random, of, "abc", { str, str2 });
    if (of === deleteAll && anchor) return [own, step(write, { str: "/anchor", str2: "1" })];
    // Before it asserts about a group, wx goes there, as any read does.
    return writing.includes(of) && str.endsWith("/") ? [step(read, { str }), own] : [own];
  }

  return random.times(2500, (index) => {
    const anchor = index % 3 === 0 ? "" : ANCHOR;
    const kinds = [reading, writing, writing, listing, switches, regrouping, ...(anchor ? [removing, removing] : [])];
    const edits = random.times(10, () => [
      ...edit(random.oneIn(40) ? deleteAll : random.pick(random.pick(kinds)), anchor),
      step(random.pick([savePlainly, savePlainly, save, messages, getPath])),
    ]);
    const all = [...start(anchor), ...edits.flat(), step(messages), step(save)];
    return all.map((each) => ({ ...each, quiet: !each.entry.js.includes(" s,") }));
  });
}

describe.each(STORAGES)("%s build", (storage) => {
  testEntries(storage, [...new Set(Object.values(config).flat())], scenarios);

  /** What C++ saves after the steps, with Unix's line ends. */
  async function savedAfter(file: string, ...steps: Step[]): Promise<string> {
    const all = [setLocale("C"), step(loadPlainly, { bytes: Buffer.from(file) }), ...steps, step(savePlainly)];
    const { expected } = (await expectAgreement(storage, [all])).at(-1);
    const units = /bytes:([^\]]*)/.exec(resultOf(expected))[1].match(/\w+/g) ?? [];
    return String.fromCharCode(...units.map((unit) => Number.parseInt(unit, 16))).replaceAll("\r", "");
  }
  const writes = (str: string) => step(write, { str, str2: "9" });
  const deletes = (str: string) => step(deleteEntry, { str });

  test("the root's first entry can go, wherever C++ is defined", async () => {
    const renames = step(renameEntry, { str: "a", str2: "c" });
    expect(await savedAfter(";c\na=1\nb=2\n[g]\n", deletes("a"), writes("c"), deletes("c"), writes("d"))).toBe(
      ";c\nb=2\nd=9\n[g]\n",
    );
    expect(await savedAfter("a=1\nb=2\n", renames, writes("g/d"))).toBe("b=2\nc=1\n[g]\nd=9\n");
    expect(await savedAfter(";c\na=1\n", deletes("a"), writes("b"))).toBe("b=9\n;c\n");
    expect(await savedAfter("a=1\n;c\nb=2\n", deletes("b"), writes("d"))).toBe("a=1\nd=9\n;c\n");
  });

  test("HasEntry on a missing group sends the next relative key to another", async () => {
    expect(await savedAfter("[g]\n", step(hasEntry, { str: "/g/missing/a" }), writes("b"))).toBe("[g]\nb=9\n");
  });

  test("a file that fills wx's blocks exactly is read whole", async () => {
    for (const size of [1023, 1024, 2048]) {
      const file = "a=".padEnd(size, "x");
      expect(await savedAfter(file)).toBe(`${file}\n`);
    }
  });
});

// The structure that the search sees in documents and bytes.
import { expect, test } from "vitest";
import { byteEditsOf, withField } from "../../lib/parity/inputs/binary/edits.js";
import { structureEditsOf } from "../../lib/parity/inputs/documents/edits.js";
import { Excerpts } from "../../lib/parity/inputs/documents/excerpts.js";
import { unitsOf } from "../../lib/parity/inputs/documents/units.js";

const hex = (digits: string) => Buffer.from(digits.replaceAll(" ", ""), "hex");

test.each([
  ["[a]\nx=1\n[b]\ny=2\n", "[a]\nx=1\n"],
  ["TRACK 1\n  INDEX 1\n  INDEX 2\nEND\n", "TRACK 1\n  INDEX 1\n  INDEX 2\n"],
  ["id a\nstr b\n\nid c\nstr d\n", "id a\nstr b\n\n"],
  ['(a (b ")") (c 1))', ' (b ")")'],
  ["<a>\n  <b x='1'>t</b>\n  <c/>\n</a>", "  <c/>\n"],
])("a record of %j is a unit", (text, record) => {
  expect(unitsOf(text).map(({ span }) => text.slice(...span))).toContain(record);
});

test("the edits of a document remove, repeat, reorder and empty its records, and change its line ends", () => {
  const wanted = ["b 2\n", "a 1\na 1\nb 2\n", "b 2\na 1\n", "a\nb 2\n", "a 1\r\nb 2\r\n", "a 1\nb 2"];
  expect([...structureEditsOf("a 1\nb 2\n")]).toEqual(expect.arrayContaining(wanted));
});

test.each(["\n", " "])(
  "an excerpt keeps each sort of record whole and its brackets balanced, with %j between them",
  (gap) => {
    const pads = Array.from(
      { length: 3000 },
      (_, at) => `(pad ${at}${gap}(at 1 2)${at === 1500 ? `${gap}(drill oval)` : ""}${gap})`,
    );
    const excerpts = new Excerpts();
    const text = `(module x${gap}${pads.join(gap)}${gap})`;
    const { excerpt, isNew } = excerpts.of(text);
    const count = (part: string) => excerpt.split(part).length;
    expect([
      isNew,
      excerpt.length < 600,
      count("(drill"),
      count("(") - count(")"),
      count("(pad") - count("(at"),
    ]).toEqual([true, true, 2, 0, 0]);
    expect(excerpts.of(text).isNew).toBe(false);
  },
);

test("the edits of bytes keep a length with its body, and repeat a chunk with its count", () => {
  const wanted = ["02 f1 0000 f2 0001 ee", "03 f1 0002 c0c1 f1 0002 c0c1 f2 0001 ee", "01 f2 0001 ee"].map(hex);
  expect([...byteEditsOf(hex("02 f1 0002 c0c1 f2 0001 ee"), { tokens: [], numbers: [] })]).toEqual(
    expect.arrayContaining(wanted),
  );
});

test("an operand is replaced in each width and byte order", () => {
  const wanted = ["ff 0203 3412", "ff 1234 0302"].map(hex);
  expect(withField(hex("ff 1234 3412"), 0x1234, 0x0203)).toEqual(expect.arrayContaining(wanted));
});

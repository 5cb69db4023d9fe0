import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { ENTRIES } from "../support/entries.js";

describe.each(ENTRIES)("%s", (_entry, wx) => {
  const { wxString, wxUniChar } = wx;

  test("it fits template literals, JSON, console.log and deep equality", () => {
    const text = new wxString('a"\n');
    expect(`<${text}>`).toBe('<a"\n>');
    expect(JSON.stringify({ text, ch: text.GetChar(0) })).toBe('{"text":"a\\"\\n","ch":"a"}');
    expect(inspect([text, text.at(0)])).toBe(`[ wxString('a"\\n'), wxUniCharRef("a" U+0061) ]`);
    expect(text).toEqual(new wxString('a"\n'));
    expect(text).not.toEqual(new wxString("other"));
    expect(new wxUniChar("a")).not.toEqual(new wxUniChar("b"));
  });

  test("a copy and its original part ways", () => {
    for (const start of ["a", "a".repeat(500)]) {
      const original = new wxString(start).Append("b").Append("c");
      const copy = new wxString(original);
      original.Append("1");
      copy.Append("2");
      expect([`${original}`, `${copy}`]).toEqual([`${start}bc1`, `${start}bc2`]);
    }
  });

  test("a character reference follows its index, and throws once that is gone", () => {
    const text = new wxString("abc");
    const reference = text.at(2);
    text.Prepend("x");
    expect(`${reference}`).toBe("b");
    text.Clear();
    expect(() => reference.set("y")).toThrow(RangeError);
  });

  test("c_str sees later edits, and can be passed as text", () => {
    const text = new wxString("a");
    const view = text.c_str();
    text.Append("b");
    expect(`${wxString.Format("%s", view)}`).toBe("ab");
  });

  test("an iterator is not disturbed by an edit", () => {
    const text = new wxString("abc");
    const iterator = text[Symbol.iterator]();
    iterator.next();
    text.Clear();
    expect([...iterator].join("")).toBe("bc");
  });

  test("a write buffer commits once, and not at all when its array is detached", () => {
    const text = new wxString("old");
    const buffer = new wx.wxStringBuffer(text, 4);
    buffer.data.set([0x6e, 0]);
    expect(`${text}`).toBe("old");
    buffer[Symbol.dispose]();
    text.Append("!");
    buffer[Symbol.dispose]();
    expect(`${text}`).toBe("n!");

    const detached = new wx.wxStringBuffer(text, 4);
    structuredClone(detached.data, { transfer: [detached.data.buffer] });
    expect(() => detached[Symbol.dispose]()).toThrow("data has been detached");
    expect(`${text}`).toBe("n!");
  });
});

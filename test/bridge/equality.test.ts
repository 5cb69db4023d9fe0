// Users' tests compare our objects with their runner's own deep equality, which must be able to fail.
import assert from "node:assert";
import { stripVTControlCharacters } from "node:util";
import { processError } from "@vitest/utils/error";
import { expect as jestExpect } from "expect";
import { describe, expect, test } from "vitest";
import { ENTRIES, thrown } from "../support/entries.js";

const matchers = (name: string, expecting) => ({
  [`${name} toEqual`]: (a, b) => expecting(a).toEqual(b),
  [`${name} toStrictEqual`]: (a, b) => expecting(a).toStrictEqual(b),
  [`${name} toContainEqual`]: (a, b) => expecting([a]).toContainEqual(b),
  [`${name} toMatchObject`]: (a, b) => expecting({ a }).toMatchObject({ a: b }),
});
const RUNNERS = Object.entries({
  "assert.deepStrictEqual": assert.deepStrictEqual,
  "assert.deepEqual": assert.deepEqual,
  ...matchers("vitest", expect),
  ...matchers("jest", jestExpect),
});
const NESTINGS = [(value) => value, (value) => ({ list: [value] })];

describe.each(ENTRIES)("%s", (_entry, wx) => {
  const { wxConvAuto, wxCSConv, wxMBConvUTF7, wxString, wxStringTokenizer, wxUniChar } = wx;
  const changed = (value, action) => {
    action(value);
    return value;
  };
  const resident = (text: string) =>
    changed(new wxString(text.slice(0, -1)), (it) => it.capacity()).Append(text.at(-1));
  const written =
    (...values) =>
    () =>
      new wx.wxTextOutputStream(new wx.wxMemoryOutputStream()).push(...values);
  const long = "x".repeat(300);

  /** Two ways to make one value, and a way to make another. */
  const VALUES: Record<string, [() => object, () => object, () => object]> = {
    wxString: [() => new wxString("ab"), () => new wxString("a").Append("b"), () => new wxString("ac")],
    "wxString, resident or not": [
      () => resident(`${long}a`),
      () => new wxString(`${long}a`),
      () => resident(`${long}b`),
    ],
    "wxString that JavaScript cannot hold": [
      () => new wxString().Append(0xd83d).Append(0xde00),
      () => resident("\ud83d").Append(0xde00),
      () => new wxString().Append(0xd83d).Append(0xde01),
    ],
    wxCStrData: [
      () => new wxString("ab").c_str(),
      () => changed(new wxString("a"), (it) => it.Append("b")).c_str(),
      () => new wxString("ac").c_str(),
    ],
    wxUniChar: [() => new wxUniChar("a"), () => new wxString("ba").GetChar(1), () => new wxUniChar("b")],
    wxUniCharRef: [
      () => new wxString("b").at(0),
      () => changed(new wxString("a").at(0), (it) => it.set("b")),
      () => changed(new wxString("b").at(0), (it) => it.set("c")),
    ],
    wxCSConv: [() => new wxCSConv("CP1251"), () => new wxCSConv("cp1251").Clone(), () => new wxCSConv("CP1252")],
    wxMBConvUTF8: [() => new wx.wxMBConvUTF8(), () => new wx.wxMBConvUTF8(0), () => new wx.wxMBConvUTF8(1)],
    ...Object.fromEntries(
      ["Libc", "StrictUTF8", "UTF16", "UTF16LE", "UTF16BE", "UTF32", "UTF32LE", "UTF32BE"]
        .map((name) => `wxMBConv${name}`)
        .concat("wxWhateverWorksConv")
        .map((name) => [name, [() => new wx[name](), () => new wx[name]().Clone(), () => new wxMBConvUTF7()]]),
    ),
    wxMBConvUTF7: [
      () => new wxMBConvUTF7(),
      () => changed(new wxMBConvUTF7(), (it) => it.decode(Buffer.from("plain"))),
      () => changed(new wxMBConvUTF7(), (it) => it.decode(Buffer.from("a+AO"))),
    ],
    wxConvAuto: [
      () => new wxConvAuto(),
      () => new wxConvAuto(wx.wxFONTENCODING_DEFAULT),
      () => changed(new wxConvAuto(), (it) => it.decode(Buffer.from("\ufeffa"))),
    ],
    wxStringTokenizer: [
      () => new wxStringTokenizer("a b"),
      () => changed(new wxStringTokenizer(), (it) => it.SetString("a b")),
      () => changed(new wxStringTokenizer("a b"), (it) => it.GetNextToken()),
    ],
    ...Object.fromEntries(
      ["wxStringBuffer", "wxStringBufferLength"].map((name) => {
        const buffer = (text: string, first: number) => () =>
          changed(new wx[name](new wxString(text), 4), (it) => it.data.set([first]));
        return [name, [buffer("ab", 0x61), buffer("xb", 0x61), buffer("ab", 0x7a)]];
      }),
    ),
    wxStringIterator: [
      () => new wxString("ab").end(),
      () => new wxString("ab").begin().advance(2),
      () => new wxString("ab").begin(),
    ],
    wxFileName: [
      () => new wx.wxFileName("a/b.c"),
      () => changed(new wx.wxFileName("a", "b"), (it) => it.SetExt("c")),
      () => new wx.wxFileName("/a/b.c"),
    ],
    wxMemoryInputStream: [
      () => new wx.wxMemoryInputStream("ab"),
      () => new wx.wxMemoryInputStream("abc", 2),
      () => new wx.wxMemoryInputStream("ac"),
    ],
    wxTextInputStream: [
      () => new wx.wxTextInputStream("a\nb"),
      () => new wx.wxTextInputStream(Buffer.from("a\nb")),
      () => changed(new wx.wxTextInputStream("a\nb"), (it) => it.ReadLine()),
    ],
    wxMemoryOutputStream: [written("a1"), written("a", 1), written("a2")].map((make) => () => make().GetOutputStream()),
    wxTextOutputStream: [written("a1"), written("a", 1), written("a2")],
    wxTextFile: ["a\n", "\ufeffa\n", "a\r\n"].map((text) => () => new wx.wxTextFile(Buffer.from(text))),
    wxFileConfig: ["a=1", "\ufeffa=1\r\n", "a=2"].map((text) => () => new wx.wxFileConfig(Buffer.from(text))),
    WxError: [
      () => new wx.WxError("ERR_WX_LIMIT", "one"),
      () => new wx.WxError("ERR_WX_LIMIT", "one"),
      () => new wx.WxError("ERR_WX_FORMAT", "two"),
    ],
  };

  test("these tests have every public class", () => {
    const hasNoObjects = ["wxMBConv", "wxTextBuffer", "wxNumberFormatter", "wxUILocale"];
    const classes = Object.keys(wx).filter((name) => /^class\b/.test(`${wx[name]}`) && !hasNoObjects.includes(name));
    expect(Object.keys(VALUES)).toEqual(expect.arrayContaining(classes));
  });

  test.each(Object.entries(VALUES))("%s is equal just when its value is", (_name, [one, same, other]) => {
    for (const [runner, check] of RUNNERS) {
      for (const nest of NESTINGS) {
        expect(() => check(nest(one()), nest(same())), runner).not.toThrow();
        expect(() => check(nest(one()), nest(other())), runner).toThrow();
      }
    }
  });

  test.each(Object.entries(VALUES))("structuredClone keeps the value of a %s", (_name, [one, same, other]) => {
    assert.deepStrictEqual(structuredClone(one()), structuredClone(same()));
    assert.notDeepStrictEqual(structuredClone(one()), structuredClone(other()));
  });

  test.each([
    ["a string", () => [new wxString("apple"), resident("pear")], "apple", "pear"],
    ["a c_str()", () => [new wxString("apple").c_str(), new wxString("pear").c_str()], "apple", "pear"],
    ["a converter", () => [new wxCSConv("CP1251"), new wxCSConv("KOI8-R")], "CP1251", "KOI8-R"],
    ["a tokenizer", () => [new wxStringTokenizer("apple"), new wxStringTokenizer("pear")], "apple", "pear"],
  ])("a failure shows both values of %s", (_name, make, first, second) => {
    const failure = (check) => {
      const { message, actual, expected } = thrown(() => check(...make().map((value) => ({ value }))));
      return stripVTControlCharacters(`${message}${check === vitest ? processError({ actual, expected }).diff : ""}`);
    };
    const vitest = (a, b) => expect(a).toEqual(b);
    for (const check of [assert.deepStrictEqual, vitest, (a, b) => jestExpect(a).toEqual(b)]) {
      expect(failure(check)).toContain(first);
      expect(failure(check)).toContain(second);
    }
  });

  test("writing to what is shown, or freezing the object, changes no answer", () => {
    const text = new wxString("a").Append(0xd83d).Append(0xde00);
    text.wxValue.fill(0x21);
    expect(text.GetChar(0).GetValue()).toBe(0x61);
    expect(`${Object.freeze(new wxString("a")).Append("b")}`).toBe("ab");
  });
});

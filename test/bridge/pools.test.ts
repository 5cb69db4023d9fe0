// Runs under vitest's forks, threads and vmThreads pools. In the last, this file's arrays come from another realm.
import { describe, expect, test } from "vitest";
import { ENTRIES } from "../support/entries.js";

describe.each(ENTRIES)("%s", (_entry, wx) => {
  test("strings, arrays and converters cross", () => {
    const text = new wx.wxString(Uint8Array.of(0xc3, 0xa9), wx.wxConvUTF8).Append(Uint32Array.of(0x21));
    expect(`${text.Pad(300).Trim()}`).toBe("é!");
    expect([...new wx.wxCSConv("CP1252").encode(text)]).toEqual([0xe9, 0x21]);
    expect([...wx.wxSplit("a,b", ",")]).toEqual(["a", "b"]);
  });

  test("errors are instances of the classes that the test sees", () => {
    expect(() => new wx.wxString().GetChar(0)).toThrow(RangeError);
    expect(() => wx.wxString.Format("%n")).toThrow(wx.WxError);
  });

  test("the locale and write buffers work", () => {
    const text = wx.withLocale("de_DE.UTF-8", () => wx.wxString.Format("%.1f", 1.5));
    const buffer = new wx.wxStringBuffer(text, 8);
    buffer.data[3] = 0x21;
    buffer[Symbol.dispose ?? Symbol.for("nodejs.dispose")]();
    expect(`${text}`).toBe("1,5!");
  });
});

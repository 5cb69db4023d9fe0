import { describe, expect, test } from "vitest";
import { ENTRIES, thrown } from "../support/entries.js";

describe.each(ENTRIES)("%s", (_entry, wx) => {
  const { wxString, WxError } = wx;
  const abc = () => new wxString("abc");

  test.each([
    [() => abc().Mid("1"), 'Mid: first must be an integer, got "1"'],
    [() => abc().Mid(0, 1.5), "Mid: count must be an integer, got 1.5"],
    [() => abc().Left(), "Left: count must be an integer, got undefined"],
    [() => abc().Trim(1), "Trim: fromRight must be a boolean, got 1"],
    [() => abc().Matches(null), /^Matches: mask must be a string, .* got null$/],
    [() => abc().AfterLast("::"), /^AfterLast: ch must be a character .*, got "::"$/],
    [() => abc().BeforeFirst("b", "rest"), 'BeforeFirst: rest must be a wxString, got "rest"'],
    [() => abc().Append("xy", 1), /^Append: ch must be one character, as a count follows/],
    [() => abc().mb_str("UTF-8"), 'mb_str: conv must be a wxMBConv, got "UTF-8"'],
    [() => abc().push({}), /^push: value 1 must be text, .* got an object$/],
    [() => new wxString(42), /^wxString: text must be a string, .* got 42$/],
    [() => new wxString("xy", 1), /^wxString: ch must be one character/],
    [() => wxString.FromUTF8("é"), /^FromUTF8: data must be ASCII .*pass bytes.* got "é"$/],
    [() => new wxString("é", wx.wxConvUTF8), /^wxString: bytes must be ASCII .*pass bytes/],
    [() => abc().erase(abc().rbegin()), "erase: it must be a forward iterator, got the other kind"],
    [() => new wx.wxFileName("a", "b", "c", "d", "e"), 'wxFileName: format must be an integer, got "e"'],
    [() => wx.wxDecToHex(171, Buffer.alloc(3)), /^wxDecToHex: buffer must be left out/],
    [() => wx.wxStrtol("1", {}, 10), /^wxStrtol: end must be null, or left out/],
    [() => wx.wxNumberFormatter.ToString(1.5), "ToString: precision must be an integer, got undefined"],
    [() => new wx.wxTextInputStream(7), "wxTextInputStream: input must be a Uint8Array or an ASCII string, got 7"],
    [() => wxString.prototype.Upper.call("abc"), 'this must be a wxString, got "abc"'],
    [() => wx.wxJoin("abc", ","), 'wxJoin: items must be an iterable of texts, got "abc"'],
    [() => wx.wxJoin(["a", 1], ","), /^wxJoin: item 2 must be a string, .* got 1$/],
  ])("a wrong type is a TypeError that names the argument: $1", (action, message) => {
    expect(action).toThrow(TypeError);
    expect(action).toThrow(message);
  });

  test.each([
    [() => abc().GetChar(7), "GetChar: index 7 is past the end of a 3-character string"],
    [() => abc().at(-1), "at: index -1 is past the end of a 3-character string"],
    [() => new wxString().Last(), "Last: index 0 is past the end of a 0-character string"],
    [() => abc().substr(4), "substr: pos 4 is past the end of a 3-character string"],
    [() => abc().Freq(-1), "Freq: ch must be from 0 to 4294967295, got -1"],
    [() => abc().Strip(4), "Strip: side must be from 0 to 3, got 4"],
    [() => wxString.FromUTF8(Buffer.from("a"), 2), "FromUTF8: length 2 is more than the 1 available"],
    [() => abc().UngetWriteBuf(), "call GetWriteBuf first"],
  ])("undefined behaviour is a RangeError: $1", (action, message) => {
    expect(action).toThrow(RangeError);
    expect(action).toThrow(message);
  });

  test.each([
    [() => abc().ToLong(0, 16), "write const { ok, value } = text.ToLong(16)"],
    [() => abc().ToCULong(undefined, 8), "write const { ok, value } = text.ToCULong(8)"],
    [() => abc().ToDouble(0), "write const { ok, value } = text.ToDouble()"],
  ])("C++'s out-parameter gets the right call, and is not taken for the base: $1", (action, message) => {
    expect(action).toThrow(TypeError);
    expect(action).toThrow(message);
  });

  test("an assertion carries wx's message, condition and function", () => {
    const error = thrown(() => abc().Replace("", "x"));
    expect(error).toBeInstanceOf(WxError);
    expect(error).toMatchObject({ name: "WxError", code: "ERR_WX_ASSERT", function: "Replace" });
    expect(error.condition).toContain("empty()");
    expect(error.message).toContain(error.wxMessage);
    expect(error.wxMessage).not.toBe("");
  });

  test("a tokenizer is assigned only another, and else stays as it was", () => {
    const tokenizer = new wx.wxStringTokenizer("a b");
    expect(() => tokenizer.assign("c d")).toThrow('assign: other must be a wxStringTokenizer, got "c d"');
    expect([...tokenizer].map(String)).toEqual(["a", "b"]);
  });

  test("a tokenizer without a string asserts rather than reading unset members", () => {
    const tokenizer = new wx.wxStringTokenizer();
    for (const member of ["HasMoreTokens", "GetNextToken", "CountTokens"]) {
      expect(thrown(() => new wx.wxStringTokenizer()[member]()).code).toBe("ERR_WX_ASSERT");
    }
    tokenizer.SetString("a b");
    expect(thrown(() => tokenizer.SetString("c", " ", wx.wxTOKEN_INVALID)).code).toBe("ERR_WX_ASSERT");
    expect([...tokenizer].map(String)).toEqual(["a", "b"]);
  });
});

import { describe, expect, test } from "vitest";
import { ENTRIES, thrown } from "../support/entries.js";

const hex = (digits: string) => Buffer.from(digits, "hex");

describe.each(ENTRIES)("%s", (_entry, wx) => {
  const { wxConvAuto, wxCSConv, wxMBConvUTF7, wxString } = wx;
  const offsetOf = (action: () => unknown) => {
    const error = thrown(action);
    expect(error.code).toBe("ERR_WX_CONVERSION");
    return error.offset;
  };

  test("wxMBConv is abstract, and a clone keeps its class", () => {
    expect(() => new wx.wxMBConv()).toThrow("abstract");
    expect(new wxCSConv("CP1251").Clone()).toBeInstanceOf(wxCSConv);
    expect(() => wxCSConv.prototype.IsOk.call(wx.wxConvUTF8)).toThrow("this must be a wxCSConv");
  });

  test("empty input is no failure, even for converters on which wx fails for it", () => {
    for (const conv of [new wxMBConvUTF7(), new wxConvAuto(), new wxCSConv("ISO-2022-JP")]) {
      expect([conv.decode(hex("")), conv.encode("").length]).toEqual(["", 0]);
    }
  });

  test("the offset is found far into a long input", () => {
    const text = "é😀a".repeat(100_000);
    const bytes = Buffer.concat([Buffer.from(text), hex("ff"), Buffer.from(text)]);
    expect(offsetOf(() => wx.wxConvUTF8.decode(bytes))).toBe(700_000);
    expect(offsetOf(() => new wxCSConv("UTF-16LE").encode(`${text}\ud800${text}`))).toBe(400_000);
  });

  test("wxConvAuto's offset counts the BOM", () => {
    expect(offsetOf(() => new wxConvAuto().decode(hex("efbbbfff")))).toBe(3);
    expect(offsetOf(() => new wxConvAuto().decode(hex("fffe610000d86100")))).toBe(4);
    expect(offsetOf(() => new wxConvAuto(wx.wxFONTENCODING_MAX).decode(hex("616263ff6465")))).toBe(3);
  });

  test("the offset takes the state from earlier calls into account", () => {
    const conv = new wxCSConv("ISO-2022-JP");
    conv.decode(hex("1b2442467c"));
    // Read as ASCII, all four bytes would be valid.
    expect(offsetOf(() => conv.decode(hex("4b5c7e7e")))).toBe(2);
  });

  test("a high byte after UTF-7's plus sign fails, where wx would read outside its table", () => {
    expect(offsetOf(() => new wxMBConvUTF7().decode(hex("612b80")))).toBe(1);
    expect(new wxString(hex("2bff"), new wxMBConvUTF7()).IsEmpty()).toBe(true);
    // Its first two bytes alone are valid UTF-8.
    expect(offsetOf(() => new wxConvAuto(wx.wxFONTENCODING_UTF7).decode(hex("612bff6161")))).toBe(2);
    expect(() => new wxMBConvUTF7().cWC2MB(Uint32Array.of(0x80000000))).toThrow(RangeError);
  });

  test("a wxConvAuto that has settled on no fallback still fails once the shared one is UTF-7", () => {
    wxConvAuto.DisableFallbackEncoding();
    const conv = new wxConvAuto();
    conv.ToWChar(null, hex("61ffffffff"));
    wxConvAuto.SetFallbackEncoding(wx.wxFONTENCODING_UTF7);
    try {
      expect(offsetOf(() => conv.decode(hex("61622b806364")))).toBe(3);
    } finally {
      wxConvAuto.SetFallbackEncoding(wx.wxFONTENCODING_ISO8859_1);
    }
  });

  test("a destination that wx would overrun is refused, and left alone", () => {
    const memory = new Uint8Array(8);
    expect(() => new wxMBConvUTF7().FromWChar(memory.subarray(0, 2), Uint32Array.of(0xe9, 0xe9))).toThrow(RangeError);
    expect([...memory]).toEqual(Array(8).fill(0));
  });

  test("a wxConvAuto does not skip a BOM that is not there", () => {
    const conv = new wxConvAuto();
    conv.ToWChar(null, hex("efbbbf61"));
    expect(() => conv.ToWChar(null, hex("61"))).toThrow("shorter than the BOM");
  });
});

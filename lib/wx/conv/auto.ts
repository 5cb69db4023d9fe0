import { call, wx } from "../bridge/call.js";
import { type Integer, integerIn } from "../values/checks.js";
import { byteRange, type Narrow } from "../values/pointers.js";
import { fontEncoding } from "./classes.js";
import { wxBOM_Unknown, wxBOM_UTF8, wxFONTENCODING_DEFAULT, wxFONTENCODING_MAX } from "./encodings.js";
import { converter, Recipe, wxMBConv } from "./mbconv.js";

/**
 * Chooses its charset from the first input: by the BOM, which it drops; else UTF-8; else a fallback. It keeps that
 * choice, for writing too, so use a new one for each file.
 * @example
 * new wxConvAuto().decode(Buffer.of(0xc3, 0xa9)); // => 'é'
 * new wxConvAuto().decode(Buffer.of(0xc3, 0xa9, 0xe9)); // => 'Ã©é'
 */
export class wxConvAuto extends wxMBConv {
  /** `fallback` is a `wxFONTENCODING_` value: by default the shared one, and `wxFONTENCODING_MAX` for none. */
  constructor(fallback: Integer = wxFONTENCODING_DEFAULT) {
    const checked = fontEncoding(fallback, "wxConvAuto: fallback");
    super(new Recipe(`wxConvAuto(${checked})`, wx.wxConvAuto, checked));
  }

  /** The `wxBOM_` value for the start of `data`; `wxBOM_Unknown` when it is too short to tell. */
  static DetectBOM(data: Narrow, length?: Integer): number {
    return call(wx.DetectBOM, ...byteRange(data, length, "DetectBOM"));
  }

  /** The bytes of a BOM. wx asserts on `wxBOM_None` and `wxBOM_Unknown`. */
  static GetBOMChars(bom: Integer): Buffer {
    return call(wx.GetBOMChars, integerIn(bom, "GetBOMChars: bom", wxBOM_Unknown, wxBOM_UTF8));
  }

  /** The shared fallback, Latin-1 at first. Each thread and entry has its own. */
  static GetFallbackEncoding(): number {
    return call(wx.GetFallbackEncoding);
  }

  /** Sets the shared fallback. */
  static SetFallbackEncoding(encoding: Integer): void {
    call(wx.SetFallbackEncoding, fontEncoding(encoding, "SetFallbackEncoding: encoding"));
  }

  /** Makes input that is not UTF-8 and has no BOM fail. */
  static DisableFallbackEncoding(): void {
    call(wx.SetFallbackEncoding, wxFONTENCODING_MAX);
  }

  /** The `wxBOM_` value that it saw; `wxBOM_Unknown` before any input. */
  GetBOM(): number {
    return call(wx.GetBOM, converter(this, "GetBOM: this"));
  }

  /** The `wxFONTENCODING_` value that it chose; `wxFONTENCODING_MAX` before it has. */
  GetEncoding(): number {
    return call(wx.GetEncoding, converter(this, "GetEncoding: this"));
  }

  /** Whether it gave up on UTF-8. */
  IsUsingFallbackEncoding(): boolean {
    return call(wx.IsUsingFallbackEncoding, converter(this, "IsUsingFallbackEncoding: this"));
  }
}

import { call, wx } from "../bridge/call.js";
import { wrap, type wxString } from "../string/wxstring.js";
import { type Integer, integerIn, wrong } from "../values/checks.js";
import { byteRange, type Narrow } from "../values/pointers.js";
import { text, textOrPointer } from "../values/text.js";
import type { TextSource } from "../values/types.js";

/** Any character outside base64 is a fault. */
export const wxBase64DecodeMode_Strict = 0;
/** White space is skipped. */
export const wxBase64DecodeMode_SkipWS = 1;
/** Every character outside base64 is skipped. */
export const wxBase64DecodeMode_Relaxed = 2;

/** The base64 of `data`, or of its first `length` bytes, in one line. */
export function wxBase64Encode(data: Narrow, length?: Integer): wxString {
  return wrap(call(wx.wxBase64Encode, ...byteRange(data, length, "wxBase64Encode")));
}

/**
 * The bytes; none at all on a fault, such as missing padding. Only then does `posErr.value` get its position.
 * @example
 * wxBase64Decode("YQ").length; // => 0
 */
export function wxBase64Decode(
  src: TextSource,
  mode: Integer = wxBase64DecodeMode_Strict,
  posErr?: { value?: number } | null,
): Buffer {
  const source = textOrPointer(src, "wxBase64Decode: src");
  if (posErr !== undefined && typeof posErr !== "object") wrong("wxBase64Decode: posErr", "an object to fill", posErr);
  const [bytes, fault] = call<[Buffer, number]>(
    wx.wxBase64Decode,
    source,
    integerIn(mode, "wxBase64Decode: mode", 0, 2),
  );
  if (posErr && fault !== -1) posErr.value = fault;
  return bytes;
}

/** A byte as two upper-case hex digits. */
export function wxDecToHex(value: Integer): wxString;
export function wxDecToHex(value: unknown, buffer?: unknown): wxString {
  if (typeof buffer === "object") wrong("wxDecToHex: buffer", "left out, as the digits are the result", buffer);
  return wrap(call(wx.wxDecToHex, integerIn(value, "wxDecToHex: value", 0, 255)));
}

/** The byte for the first two characters. wx asserts unless they are hex digits in upper case. */
export function wxHexToDec(str: TextSource): number {
  return call(wx.wxHexToDec, text(str, "wxHexToDec: str"));
}

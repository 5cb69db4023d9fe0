// Chooses among the overloads that make a string's value, for the constructor and the members that take the same.
import { call, named, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import type { Stored } from "../bridge/frame.js";
import { converter } from "../conv/mbconv.js";
import { wxConvLibc } from "../conv/objects.js";
import { isBytes, isWide, size, WIDE_ARRAY, withinLimit, wrong } from "../values/checks.js";
import { fromStored, isText, snapshot, text, textIfFit } from "../values/text.js";
import { char, characterValue, isOnlyChar, wxUniChar } from "../values/unichar.js";

const SOURCE = `a string, a wxString, a Uint8Array or ${WIDE_ARRAY}`;

function fromArray(value: unknown, length: unknown, member: string): Stored {
  if (!isBytes(value) && !isWide(value)) wrong(`${member}: text`, SOURCE, value);
  const count = size(length === undefined ? value.length : length, `${member}: length`);
  return named(member, () =>
    isBytes(value)
      ? call(wx.wxString_Bytes, value, converter(wxConvLibc, member), count)
      : call(wx.wxString_Wide, value, count),
  );
}

/** An argument for which C++ has `wxString`, `char*` and `wchar_t*` overloads. */
export function source(value: unknown, member: string): string | Cell {
  return (
    textIfFit(value) ??
    (isText(value) ? text(value, `${member}: text`) : fromStored(fromArray(value, undefined, member)))
  );
}

/** An argument for which C++ takes a pointer and a length, which must not be more than there is. */
export function counted(value: unknown, length: unknown, member: string): string | Cell {
  if (!isText(value)) return fromStored(fromArray(value, length, member));
  const whole = text(value, `${member}: text`);
  const count = size(length, `${member}: length`);
  return fromStored(named(member, () => call(wx.wxString_Pointer, whole, count)));
}

/** The same where wx shortens the length to that of a `wxString`. */
export function prefix(value: unknown, length: unknown, member: string): string | Cell {
  if (!isText(value)) return counted(value, length, member);
  return fromStored(call(wx.wxString_Prefix, text(value, `${member}: text`), size(length, `${member}: length`)));
}

/** Whether a value before a number is a character, as a string always is. */
export function repeats(value: unknown, member: string): boolean {
  if (typeof value !== "string") return isOnlyChar(value);
  if (characterValue(value) !== undefined) return true;
  return wrong(`${member}: ch`, "one character, as a count follows (text and a length takes a wxString)", value);
}

function repeated(ch: unknown, count: unknown): Stored {
  return call(wx.wxString_Repeat, char(ch, "wxString: ch"), size(count, "wxString: count"));
}

/** The value for `new wxString(a, b, c)`. */
export function construct(a: unknown, b: unknown, c: unknown): Stored {
  if (typeof a === "string" && b === undefined && c === undefined) return withinLimit(a, "wxString: text");
  if (isBytes(a)) {
    if (typeof b === "number" && c === undefined) return fromArray(a, b, "wxString");
    const conv = converter(b === undefined ? wxConvLibc : b, "wxString: conv");
    return call(wx.wxString_Bytes, a, conv, size(c === undefined ? a.length : c, "wxString: length"));
  }
  if (c !== undefined) {
    return call(wx.wxString_Range, text(a, "wxString: text"), size(b, "wxString: pos"), size(c, "wxString: length"));
  }
  if (b === undefined) {
    if (a === undefined) return "";
    return a instanceof wxUniChar ? repeated(a, 1) : snapshot(source(a, "wxString"));
  }
  if (typeof a === "number" && typeof b !== "number") return repeated(b, a);
  return repeats(a, "wxString") ? repeated(a, b) : snapshot(prefix(a, b, "wxString"));
}

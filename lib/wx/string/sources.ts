// Chooses among the overloads that make a string's value, for the constructor and the members that take the same.
import { call, named, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import type { Stored } from "../bridge/frame.js";
import { converter, isConverter } from "../conv/mbconv.js";
import { wxConvLibc } from "../conv/objects.js";
import { isBytes, isNumeric, isWide, size, withinLimit, wrong } from "../values/checks.js";
import { lengthFor, narrow } from "../values/pointers.js";
import { fromArray, fromStored, isText, snapshot, text, textIfFit } from "../values/text.js";
import { char, characterValue, isOnlyChar, wxUniChar } from "../values/unichar.js";
import { between, isIterator } from "./iterator.js";

/** A member's argument that is called `text`. */
export function source(value: unknown, member: string): string | Cell {
  return textIfFit(value) ?? text(value, `${member}: text`);
}

/** An argument for which C++ takes a pointer and a length, which must not be more than there is. */
export function counted(value: unknown, length: unknown, member: string): string | Cell {
  if (!isText(value)) return fromArray(value, `${member}: text`, length);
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

/** C++ takes a converter with wide characters too, and ignores it. */
function converted(data: unknown, conv: unknown, length: unknown): Stored {
  const id = converter(conv, "wxString: conv");
  if (isWide(data)) return snapshot(fromArray(data, "wxString: text", length));
  return call(wx.wxString_Bytes, narrow(data, "wxString: bytes"), id, lengthFor(data, length, "wxString: length"));
}

/** The value for `new wxString(a, b, c)`. */
export function construct(a: unknown, b: unknown, c: unknown): Stored {
  if (typeof a === "string" && b === undefined && c === undefined) return withinLimit(a, "wxString: text");
  if (isIterator(a)) return snapshot(between(a, b, "wxString"));
  if (isConverter(b) || (isBytes(a) && !isNumeric(b))) return converted(a, b === undefined ? wxConvLibc : b, c);
  if (c !== undefined) {
    return call(wx.wxString_Range, text(a, "wxString: text"), size(b, "wxString: pos"), size(c, "wxString: length"));
  }
  if (b === undefined) {
    if (a === undefined) return "";
    return a instanceof wxUniChar ? repeated(a, 1) : snapshot(source(a, "wxString"));
  }
  if (isNumeric(a) && !isNumeric(b)) return repeated(b, a);
  return repeats(a, "wxString") ? repeated(a, b) : snapshot(prefix(a, b, "wxString"));
}

// Picks the overload of `Read` or `Write` by a value's JavaScript type.
import { buildInfo } from "../bridge/build-info.js";
import { type Argument, call, named, type Operation, wx } from "../bridge/call.js";
import type { Stored } from "../bridge/frame.js";
import { wrap, wxString } from "../string/wxstring.js";
import { double, flag, type Integer, integer64, integerIn, isBytes, isNumeric, wrong } from "../values/checks.js";
import { isText, onlyText, text } from "../values/text.js";
import type { Text } from "../values/types.js";

/** What `Write` takes. Bytes are a `wxMemoryBuffer`, which wx stores as base64. */
export type ConfigValue = Text | Integer | boolean | Uint8Array;

/** Stands for the variable whose address C++ gives to `Read`. A `bigint` is a `long`, and a `number` a `double`. */
export interface ConfigVariable<T extends string | bigint | number | boolean | Uint8Array> {
  value: T;
}

export function long(value: unknown, label: string): number | bigint {
  return buildInfo.longSize === 4 ? integerIn(value, label, -(2 ** 31), 2 ** 32 - 1) : integer64(value, label);
}

export function write(id: number, key: Argument, value: unknown): boolean {
  const label = "Write: value";
  if (isText(value)) return call(wx.Write_Text, id, key, text(value, label));
  if (typeof value === "bigint" || Number.isSafeInteger(value))
    return call(wx.Write_Integer, id, key, integer64(value, label));
  if (typeof value === "number") return call(wx.Write_Double, id, key, value);
  if (typeof value === "boolean") return call(wx.Write_Bool, id, key, value);
  if (isBytes(value)) return call(wx.Write_Bytes, id, key, value);
  return wrong(label, "text, a number, a bigint, a boolean or a Uint8Array", value);
}

const INTO: Record<string, [Operation, (value: unknown, label: string) => Argument]> = {
  string: [wx.Read_IntoText, onlyText],
  bigint: [wx.Read_IntoLong, long],
  number: [wx.Read_IntoDouble, double],
  boolean: [wx.Read_IntoBool, flag],
};

/** The verdict, and the value that the variable has afterwards. */
function readInto(id: number, key: Argument, before: unknown, fallback: unknown): [boolean, unknown] {
  const label = "Read: variable.value";
  if (isBytes(before)) {
    if (fallback !== undefined) wrong("Read: defVal", "left out for bytes, as in C++", fallback);
    const [isRead, after] = call<[boolean, Buffer]>(wx.Read_IntoBytes, id, key);
    return [isRead, isRead ? after : before];
  }
  const type = before instanceof wxString ? "string" : typeof before;
  const [operation, check] = INTO[type] ?? wrong(label, "a string, a bigint, a number, a boolean or bytes", before);
  const values = [check(before, label), fallback === undefined ? null : check(fallback, "Read: defVal")];
  const [isRead, after] = call<[boolean, unknown]>(operation, id, key, ...values);
  if (type !== "string") return [isRead, after];
  return [isRead, before instanceof wxString ? before.assign(wrap(after as Stored)) : `${wrap(after as Stored)}`];
}

export function read(id: number, key: Argument, second: unknown, third: unknown): wxString | bigint | boolean {
  if (third !== undefined && second instanceof wxString) return readInto(id, key, second, third)[0];
  if (typeof second === "object" && second !== null && !isText(second) && "value" in second) {
    const [isRead, after] = readInto(id, key, second.value, third);
    second.value = after;
    return isRead;
  }
  if (third !== undefined) wrong("Read: variable", "a wxString or { value } to fill", second);
  if (second === undefined || isText(second))
    return wrap(call(wx.Read_Text, id, key, text(second ?? "", "Read: defVal")));
  if (isNumeric(second) && Number.isInteger(Number(second)))
    return named("Read", () => call(wx.ReadLong, id, key, long(second, "Read: defVal")));
  return wrong("Read: defVal", "text or an integer (use ReadDouble, ReadBool, or { value } to fill)", second);
}

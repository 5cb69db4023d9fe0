// Arbitraries for converters and for the bytes that they read.
import fc from "fast-check";
import type { ConverterValue } from "./calls.js";
import { text, weighted } from "./texts.js";

const utf8 = text.map((source) => Buffer.from(source));
const utf16 = text.map((source) => Buffer.from(source, "utf16le"));
const pieces = (list: string) =>
  fc.array(fc.constantFrom(...list.split(" ")), { maxLength: 5 }).map((parts) => Buffer.from(parts.join(""), "hex"));
const anyBytes = fc.uint8Array({ maxLength: 6 }).map((bytes) => Buffer.from(bytes));

/** Each converter with input that it mostly accepts. */
const CONVERTERS = new Map<ConverterValue, fc.Arbitrary<Buffer>>([
  [{ conv: "wxConvUTF8" }, utf8],
  [{ conv: "wxConvLibc" }, utf8],
  [{ conv: "wxConvISO8859_1" }, anyBytes],
  [{ conv: "wxMBConvUTF16LE" }, utf16],
  [{ conv: "wxMBConvUTF16BE" }, utf16.map((bytes) => bytes.swap16())],
  [{ conv: "wxCSConv", args: ["CP1252"] }, anyBytes],
  [{ conv: "wxCSConv", args: ["CP1251"] }, anyBytes],
  [{ conv: "wxCSConv", args: ["SHIFT_JIS"] }, pieces("61 5c 7e b6 93fa 955c 82a0")],
]);

/** Overlong forms, surrogates, a BOM, a value above U+10FFFF, and bytes that begin nothing. */
const damage = fc.constantFrom(...["00", "80", "c080", "c3", "e080af", "eda0bd", "efbbbf", "f4908080", "ff", "d8", ""]);

function sometimesDamaged(valid: fc.Arbitrary<Buffer>): fc.Arbitrary<Buffer> {
  const damaged = fc.tuple(valid, fc.nat(), fc.nat(1), damage).map(([bytes, place, removed, inserted]) => {
    const at = place % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted, "hex"), bytes.subarray(at + removed)]);
  });
  return weighted([1, valid], [1, damaged]);
}

export const converter: fc.Arbitrary<ConverterValue> = fc.constantFrom(...CONVERTERS.keys());

export function bytesFor(chosen?: ConverterValue): fc.Arbitrary<Buffer> {
  return sometimesDamaged((chosen && CONVERTERS.get(chosen)) ?? utf8);
}

// Bytes, and the converters that read them. Bytes are built as Latin-1 text.
import type { ConverterValue } from "../cases/calls.js";
import { isConverterValue } from "../cases/values.js";
import { choice, type Draw, type Kind, words } from "./kind.js";
import { weighted } from "./random.js";
import { lines, text } from "./texts.js";

const pieces = (all: string): string[] => all.split(" ").map((digits) => Buffer.from(digits, "hex").toString("latin1"));
const bytesOf = (latin1: string): Buffer => Buffer.from(latin1, "latin1");

/** None has state. A port may rely on getting no other unless it asks for it. */
export const CONVERTERS: readonly ConverterValue[] = [
  ...["wxConvUTF8", "wxConvLibc", "wxConvISO8859_1", "wxMBConvUTF16LE", "wxMBConvUTF16BE"].map((conv) => ({ conv })),
  ...["CP1252", "CP1251", "SHIFT_JIS"].map((charset) => ({ conv: "wxCSConv", args: [charset] })),
];

export const converter: Kind = choice(...CONVERTERS);

export const textConverter: Kind = choice(...weighted([8, { conv: "wxConvAuto" }]), ...CONVERTERS);

const SMALL = pieces("00 c3 a9 ff");
/** The ends of the ranges in UTF-8 and UTF-16. */
const LEADS = pieces("c0 c1 c2 df e0 e1 ec ed ee ef f0 f1 f3 f4 f5 f7 f8 fe ff d8 dc");
const TRAILS = pieces("80 80 8f 90 9f a0 bf bf 7f c0 00");
const SHIFT_JIS = pieces("61 5c 7e b6 93fa 955c 82a0");
const BOMS = {
  utf8: "\xef\xbb\xbf",
  utf16le: "\xff\xfe",
  utf16be: "\xfe\xff",
  utf32le: "\xff\xfe\0\0",
  utf32be: "\0\0\xfe\xff",
};
type Form = keyof typeof BOMS;

function encoded(source: string, form: Form): string {
  if (form === "utf8") return Buffer.from(source).toString("latin1");
  const isWide = form.startsWith("utf32");
  const bytes = isWide
    ? Buffer.from(Uint32Array.from(source, (ch) => ch.codePointAt(0) as number).buffer)
    : Buffer.from(source, "utf16le");
  if (form.endsWith("be")) isWide ? bytes.swap32() : bytes.swap16();
  return bytes.toString("latin1");
}

function stray({ random, bytes }: Draw): string {
  if (bytes.length > 0 && random.oneIn(3)) return random.pick(bytes);
  return random.oneIn(3)
    ? String.fromCharCode(random.below(256))
    : random.pick(LEADS) + random.join(TRAILS, random.below(4));
}

const FORMS = weighted<Form>([8, "utf8"], [1, "utf16le"], [1, "utf16be"], [1, "utf32le"], [1, "utf32be"]);

/** Bytes that the case's converter mostly accepts. */
function mostlyValid(draw: Draw, source: Kind): string {
  const { random, values } = draw;
  const { conv = "", args = [] } = values.find(isConverterValue) ?? {};
  const name = `${conv} ${args[0]}`;
  if (/SHIFT.JIS/i.test(name) && random.oneIn(2)) return random.join(SHIFT_JIS, random.below(6));
  const [, width, order = "le"] = /utf-?(16|32)(be)?/.exec(name.toLowerCase()) ?? [];
  const form = width ? (`utf${width}${order}` as Form) : random.pick(FORMS);
  const hasBom = random.oneIn(width || form === "utf8" ? 8 : 2);
  return (hasBom ? BOMS[form] : "") + encoded(source.random(draw) as string, form);
}

export function bytesFor(source: Kind): Kind {
  const own = [...(source.letters ?? []), ...SMALL];
  return {
    holds: "bytes",
    ofSize: (size, letters) => words([...new Set([...letters.bytes, ...own])], size)?.map(bytesOf),
    random(draw: Draw): Buffer {
      const { random } = draw;
      let all = random.oneIn(4) ? "" : mostlyValid(draw, source);
      for (let count = random.below(all === "" ? 4 : 2); count > 0; count--) {
        const at = random.oneIn(3) ? all.length : random.below(all.length + 1);
        all = all.slice(0, at) + (random.oneIn(6) ? "" : stray(draw)) + all.slice(at + random.below(2));
      }
      return bytesOf(all);
    },
  };
}

export const bytes: Kind = bytesFor(text);
/** Those that a user's C++ takes. */
export const binary: Kind = { ...bytes, isBinary: true };
export const encodedLines: Kind = bytesFor(lines);

import { isAscii as isAsciiBytes } from "node:buffer";
import type { wxMBConv } from "../../index.js";
import { writeAll } from "../../io/output.js";
import { codePoint, hex, quoted } from "../../io/show.js";
import { charsetNamed, isAscii } from "../charsets.js";
import { entryFor, type Wx } from "../entry.js";
import { readAll, replaceFile } from "../files.js";
import { atMost, CommandError, FLAG, oneOf, parse, TEXT } from "../options.js";

export const help: string = `wxstring convert --from CHARSET|auto --to CHARSET [FILE] [-o FILE] [--bom]
                 [--build wchar|utf8]
    Converts text, from standard input to standard output by default. On a
    failure it writes nothing, and says where.
`;

const MAX_INPUT = 2 ** 28 - 8;
const BOM = "\ufeff";
const BOM_NAMES = ["", "UTF-32BE", "UTF-32LE", "UTF-16BE", "UTF-16LE", "UTF-8"];

function warn(message: string): void {
  writeAll(2, `wxstring: ${message}\n`);
}

function lineAfter(text: string): number {
  const ending = text.includes("\n") ? "\n" : "\r";
  let line = 1;
  for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) line++;
  return line;
}

/** The offset of a failed conversion; any other error goes on its way. */
function offsetOf(error: unknown): number {
  const { code, offset } = error as { code?: string; offset: number };
  if (code !== "ERR_WX_CONVERSION") throw error;
  return offset;
}

function textBefore(conv: wxMBConv, accepted: Buffer): string {
  try {
    return conv.Clone().decode(accepted);
  } catch {
    // wxConvAuto fails on a BOM that nothing follows.
    return "";
  }
}

function decodeOrExplain(conv: wxMBConv, name: string, input: Buffer, ending: Buffer = Buffer.alloc(0)): string {
  try {
    return conv.decode(ending.length === 0 ? input : Buffer.concat([input, ending]));
  } catch (error) {
    const offset = Math.min(offsetOf(error), input.length - 1);
    const line = lineAfter(textBefore(conv, input.subarray(0, offset)));
    const bytes = hex(input.subarray(offset, offset + 4));
    throw new CommandError(`wx cannot read the input as ${name}: offset ${offset}, line ${line}, bytes ${bytes}`, 1);
  }
}

/** Without a BOM, wxConvAuto reads UTF-16 and UTF-32 as UTF-8 with NULs in it. */
function refuseUnmarkedWide(input: Buffer): void {
  const nuls = [...input.subarray(0, 4096).entries()].filter(([, byte]) => byte === 0).map(([index]) => index % 2);
  if (
    input.length % 2 === 0 &&
    nuls.length > 1 &&
    (new Set(nuls).size === 1 || nuls.length * 4 > Math.min(input.length, 4096))
  ) {
    throw new CommandError(
      "the input looks like UTF-16 or UTF-32 without a BOM, which wxConvAuto cannot detect; name it, as in --from UTF-16LE",
      1,
    );
  }
  if (nuls.length > 0) warn("the input has NUL bytes and no BOM; if it is UTF-16 or UTF-32, name it with --from");
}

function readAutomatically(wx: Wx, input: Buffer): string {
  const bom = wx.wxConvAuto.DetectBOM(input);
  // wx fails on a BOM that nothing follows.
  if (BOM_NAMES.some((name, index) => name !== "" && wx.wxConvAuto.GetBOMChars(index).equals(input))) return "";
  if (bom === wx.wxBOM_None) refuseUnmarkedWide(input);
  const conv = new wx.wxConvAuto();
  const text = decodeOrExplain(conv, BOM_NAMES[bom] || "UTF-8 or Latin-1", input);
  if (conv.IsUsingFallbackEncoding()) {
    warn(
      "the input is not UTF-8 and has no BOM, so wxConvAuto fell back to Latin-1 (ISO-8859-1); if that is wrong, name the charset with --from",
    );
  }
  // wx's own converters let such a value through, and a JavaScript string can only show U+FFFD for it.
  const beyond = text.includes("\ufffd")
    ? conv
        .Clone()
        .cMB2WC(input)
        ?.find((unit) => unit > 0x10ffff)
    : undefined;
  if (beyond !== undefined) throw new CommandError(`the input holds ${codePoint(beyond)}, which is not a character`, 1);
  return text;
}

// wx cannot be told that a text has ended. So both directions add a line feed and take it off again, which makes a
// stateful converter give up what it is holding back, and return to its first state.

function readAs(wx: Wx, conv: wxMBConv, name: string, input: Buffer): string {
  const trial = conv.Clone();
  trial.encode("a");
  const ending = trial.encode("\n");
  // In UTF-16 and UTF-32 a BOM may choose the other byte order, and only a NUL is the same in both.
  if (ending.length > 1) ending.fill(0);
  const text = decodeOrExplain(conv, name, input, ending).slice(0, -1);
  const marked = BOM_NAMES[wx.wxConvAuto.DetectBOM(input)];
  if (marked && !text.startsWith(BOM) && !/16|32|UCS|UNICODE/i.test(name)) {
    warn(`the input begins with a ${marked} BOM, but was read as ${name}; --from auto would follow the BOM`);
  }
  return text.startsWith(BOM) ? text.slice(1) : text;
}

function write(conv: wxMBConv, name: string, text: string, wantsBom: boolean): Buffer {
  const trial = conv.Clone();
  const [first, second, ending] = ["a", "a", "\n"].map((each) => trial.encode(each).length) as [number, number, number];
  // iconv begins its UTF-16 and UTF-32 with a BOM unasked.
  const bom = wantsBom && !(first > second && second > 1) ? BOM : "";
  try {
    return conv.encode(`${bom}${text}\n`).subarray(0, -ending);
  } catch (error) {
    const index = offsetOf(error) - bom.length;
    if (index < 0) throw new CommandError(`--bom needs a Unicode charset, but ${name} has no BOM`);
    const ch = String.fromCodePoint(text.codePointAt(index) ?? 0);
    const place = `character offset ${index}, line ${lineAfter(text.slice(0, index))}`;
    throw new CommandError(
      `wx cannot write the text as ${name}: ${place}, ${quoted(ch)} (${codePoint(ch.codePointAt(0) ?? 0)})`,
      1,
    );
  }
}

export function run(args: string[]): number {
  const options = { from: TEXT, to: TEXT, output: { type: "string", short: "o" }, bom: FLAG, build: TEXT } as const;
  const { values, positionals } = parse(args, options);
  const { from, to, output } = values;
  if (from === undefined || to === undefined) throw new CommandError("convert needs --from CHARSET and --to CHARSET");
  atMost(1, positionals, "one FILE");
  const wx = entryFor(oneOf("build", values.build, ["wchar", "utf8"]));
  const reader = from.toLowerCase() === "auto" ? undefined : charsetNamed(wx, "from", from);
  const writer = charsetNamed(wx, "to", to);

  const input = readAll(positionals[0], MAX_INPUT);
  const text = reader ? readAs(wx, reader, from, input) : readAutomatically(wx, input);
  const bytes = write(writer, to, text, values.bom === true);
  if ((isAscii(from) && !isAsciiBytes(input)) || (isAscii(to) && !isAsciiBytes(bytes))) {
    warn("the text is not all ASCII, but wx treats that charset as Latin-1 (ISO-8859-1)");
  }
  if (output === undefined || output === "-") writeAll(1, bytes);
  else replaceFile(output, bytes);
  return 0;
}

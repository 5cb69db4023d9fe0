// From the input's bytes to its text, without a BOM.
import type { ConverterStream, wxMBConv } from "../../index.js";
import { hex } from "../../io/show.js";
import type { Wx } from "../entry.js";
import { CommandError } from "../options.js";
import { BOM, LineCounter, offsetOf, through, warn, withoutEnding } from "./flow.js";

const BOM_NAMES = ["", "UTF-32BE", "UTF-32LE", "UTF-16BE", "UTF-16LE", "UTF-8"];
const NONE: Buffer = Buffer.alloc(0);

/** Bytes in blocks of one size, of which the first is at hand. */
export interface Input {
  head: Buffer;
  blocks: Iterable<Buffer>;
}

async function* decoded(stream: ConverterStream, name: string, blocks: Iterable<Buffer>, ending = NONE) {
  const lines = new LineCounter();
  let [before, last, size] = [NONE, NONE, 0];
  function* remembered(): Iterable<Buffer> {
    for (const block of blocks) {
      [before, last, size] = [last, block, size + block.length];
      yield block;
    }
    yield ending;
  }
  try {
    for await (const text of through<string>(stream, remembered())) {
      lines.add(text);
      yield text;
    }
  } catch (error) {
    const offset = Math.min(offsetOf(error), size - 1);
    const recent = Buffer.concat([before, last]);
    const start = recent.length - (size - offset);
    const bytes = start < 0 ? "" : `, bytes ${hex(recent.subarray(start, start + 4))}`;
    throw new CommandError(`wx cannot read the input as ${name}: offset ${offset}, line ${lines.line}${bytes}`, 1);
  }
}

/** Without a BOM, wxConvAuto reads UTF-16 and UTF-32 as UTF-8 with NULs in it. */
function refuseUnmarkedWide(head: Buffer): void {
  const sample = head.subarray(0, 4096);
  const nuls = [...sample.entries()].filter(([, byte]) => byte === 0).map(([index]) => index % 2);
  if (head.length % 2 === 0 && nuls.length > 1 && (new Set(nuls).size === 1 || nuls.length * 4 > sample.length)) {
    throw new CommandError(
      "the input looks like UTF-16 or UTF-32 without a BOM, which wxConvAuto cannot detect; name it, as in --from UTF-16LE",
      1,
    );
  }
  if (nuls.length > 0) warn("the input has NUL bytes and no BOM; if it is UTF-16 or UTF-32, name it with --from");
}

/** Where whole units of UTF-32, or else bytes of UTF-8, have a value above U+10FFFF; -1 if nowhere. */
function findBeyondUnicode(bytes: Buffer, form: string): number {
  if (form.startsWith("UTF-16")) return -1;
  if (!form.startsWith("UTF-32")) return bytes.includes(0xf4) ? bytes.toString("latin1").search(/\xf4[\x90-\xbf]/) : -1;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    if ((form.endsWith("BE") ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at)) > 0x10ffff) return at;
  }
  return -1;
}

export async function* readAutomatically(wx: Wx, { head, blocks }: Input): AsyncGenerator<string> {
  const bom = wx.wxConvAuto.DetectBOM(head);
  const form = BOM_NAMES[bom] ?? "";
  // wx fails on a BOM that nothing follows.
  if (BOM_NAMES.some((name, index) => name !== "" && wx.wxConvAuto.GetBOMChars(index).equals(head))) return;
  if (bom === wx.wxBOM_None) refuseUnmarkedWide(head);

  // wx's own converters let such a value through, and a JavaScript string can only show U+FFFD for it.
  let beyondUnicode: number | undefined;
  function* checked(): Iterable<Buffer> {
    let [tail, size] = [NONE, 0];
    for (const block of blocks) {
      const found = findBeyondUnicode(Buffer.concat([tail, block]), form);
      if (found !== -1) beyondUnicode ??= size - tail.length + found;
      [tail, size] = [block.subarray(-4), size + block.length];
      yield block;
    }
  }
  const stream = new wx.wxConvAuto().decodeStream();
  let isFirst = true;
  for await (const text of decoded(stream, form || "UTF-8 or Latin-1", checked())) {
    if (isFirst && stream.conv.IsUsingFallbackEncoding()) {
      warn(
        "the input is not UTF-8 and has no BOM, so wxConvAuto fell back to Latin-1 (ISO-8859-1); if that is wrong, name the charset with --from",
      );
    }
    if (beyondUnicode !== undefined && !stream.conv.IsUsingFallbackEncoding())
      throw new CommandError(
        `the input holds a value above U+10FFFF, which is not a character, at offset ${beyondUnicode}`,
        1,
      );
    isFirst = false;
    yield text;
  }
}

export async function* readAs(wx: Wx, conv: wxMBConv, name: string, { head, blocks }: Input): AsyncGenerator<string> {
  const trial = conv.Clone();
  trial.encode("a");
  const ending = trial.encode("\n");
  // In UTF-16 and UTF-32 a BOM may choose the other byte order, and only a NUL is the same in both.
  if (ending.length > 1) ending.fill(0);
  const marked = BOM_NAMES[wx.wxConvAuto.DetectBOM(head)];
  let isFirst = true;
  for await (const text of withoutEnding(decoded(conv.decodeStream(), name, blocks, ending), (last) =>
    last.slice(0, -1),
  )) {
    const hasBom = isFirst && text.startsWith(BOM);
    if (isFirst && marked && !hasBom && !/16|32|UCS|UNICODE/i.test(name))
      warn(`the input begins with a ${marked} BOM, but was read as ${name}; --from auto would follow the BOM`);
    isFirst = false;
    yield hasBom ? text.slice(1) : text;
  }
}

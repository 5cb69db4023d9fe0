// `--from auto`: what a wxConvAuto makes of the whole input, without holding all of it.
import type { Wx } from "../../builds.js";
import { CommandError } from "../options.js";
import type { Input } from "./input.js";
import { pass, recoded, type Source, type Target, Unreadable, warn } from "./pass.js";
import type { Spool } from "./spool.js";

/** By their `wxBOM_` values. */
export const BOM_NAMES: readonly string[] = ["", "UTF-32BE", "UTF-32LE", "UTF-16BE", "UTF-16LE", "UTF-8"];
/** wxConvAuto has rules of its own for fewer bytes. */
const SAMPLE = 8;

/** Without a BOM, wxConvAuto reads UTF-16 and UTF-32 as UTF-8 with NULs in it. */
function refuseUnmarkedWide(head: Buffer): void {
  const sample = head.subarray(0, 4096);
  const nuls = [...sample.entries()].filter(([, byte]) => byte === 0).map(([index]) => index % 2);
  if (head.length % 2 === 0 && nuls.length > 1 && (new Set(nuls).size === 1 || nuls.length * 4 > sample.length)) {
    throw new CommandError(
      "the input looks like UTF-16 or UTF-32 without a BOM, which wxConvAuto cannot detect; name it, as in --from UTF-16LE or UTF-16BE",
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

/** wx's own converters let such a value through, and on Windows make garbage of it. */
function* withinUnicode(blocks: Iterable<Buffer>, form: string): Iterable<Buffer> {
  let [tail, size] = [Buffer.alloc(0), 0];
  const check = (bytes: Buffer, offset: number): void => {
    const found = findBeyondUnicode(bytes, form);
    if (found === -1) return;
    const place = `at offset ${offset + found}`;
    throw new CommandError(`the input holds a value above U+10FFFF, which is not a character, ${place}`, 1);
  };
  for (const block of blocks) {
    check(Buffer.concat([tail, block.subarray(0, 4)]), size - tail.length);
    check(block, size);
    [tail, size] = [Buffer.from(block.subarray(-4)), size + block.length];
    yield block;
  }
}

function isReadable(wx: Wx, input: Input, source: Source): boolean {
  // It only copies, and so takes any text.
  const conv = wx.buildInfo.wcharSize === 2 ? new wx.wxMBConvUTF16LE() : new wx.wxMBConvUTF32LE();
  try {
    for (const _ of recoded(input.repeatableBlocks(), source, { conv, name: "wchar_t", wantsBom: false }));
    return true;
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}

/** wxConvAuto takes UTF-8 if all of the input is that. Most input is, so it is converted as that until it proves not. */
function convertUnmarked(wx: Wx, input: Input, target: Target): Spool {
  const utf8 = { conv: new wx.wxMBConvStrictUTF8(), name: "UTF-8 or Latin-1", dropsBom: false };
  try {
    return pass(withinUnicode(input.repeatableBlocks(), "UTF-8"), utf8, target);
  } catch (error) {
    if (!(error instanceof CommandError) || error.status !== 1) throw error;
    if (!(error instanceof Unreadable) && isReadable(wx, input, utf8)) throw error;
    const auto = new wx.wxConvAuto();
    auto.ToWChar(null, input.head.length < SAMPLE ? input.head : Buffer.alloc(SAMPLE, 0xff));
    if (!auto.IsUsingFallbackEncoding()) throw error;
    warn(
      "the input is not UTF-8 and has no BOM, so wxConvAuto fell back to Latin-1 (ISO-8859-1); if that is wrong, name the charset, as in --from CP1252",
    );
    return pass(input.repeatableBlocks(), { ...utf8, conv: new wx.wxCSConv(auto.GetEncoding()) }, target);
  }
}

export function convertAutomatically(wx: Wx, input: Input, target: Target): Spool {
  const bom = wx.wxConvAuto.DetectBOM(input.head);
  if (bom === wx.wxBOM_None) {
    refuseUnmarkedWide(input.head);
    return convertUnmarked(wx, input, target);
  }
  const form = BOM_NAMES[bom] ?? "";
  // wx fails on a BOM that nothing follows.
  const isBare = BOM_NAMES.some((name, index) => name !== "" && wx.wxConvAuto.GetBOMChars(index).equals(input.head));
  const source = { conv: new wx.wxConvAuto(), name: form || "UTF-8 or Latin-1", dropsBom: false };
  return pass(isBare ? [] : withinUnicode(input.blocks(), form), source, target);
}

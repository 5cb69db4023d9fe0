// What converting in pieces needs in both directions. wx converts each piece; this folder only chooses where to cut.
import { call, type Operation, wx } from "../../bridge/call.js";
import { WxError } from "../../bridge/errors.js";
import { addon } from "../../bridge/load.js";
import { MAX_LENGTH } from "../../values/checks.js";

/** A conversion under way. Each call gives the output that has become certain, a piece at a time. */
export interface Pieces<In, Out> {
  write(input: In): Iterable<Out>;
  end(): Iterable<Out>;
}

/** A native converter, which lives at least as long as this object. */
export interface Handle {
  id: number;
}

export const { cuts: CUTS } = addon;

export function handleFor(operation: Operation, ...args: (number | Uint8Array)[]): Handle {
  const handle = { id: -1 };
  handle.id = call(operation, ...args, handle);
  return handle;
}

export function cutsOf({ id }: Handle): number {
  return call(wx.cuts, id);
}

/** The offset of a failed conversion. Any other error goes on its way. */
export function offsetOf(error: unknown): number {
  if (error instanceof WxError && error.offset !== undefined) return error.offset;
  throw error;
}

export function rejection(member: `${"decode" | "encode"}${"" | "Stream"}`, offset: number): WxError {
  const place = member.startsWith("decode") ? "bytes at offset" : "character at index";
  return new WxError("ERR_WX_CONVERSION", `${member}: wx rejects the ${place} ${offset}`, { offset });
}

export function requireHoldable(member: string, length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new WxError("ERR_WX_LIMIT", `${member}: this converter cannot be cut within ${MAX_LENGTH} units of the input`);
}

/**
 * The last place after white space, or 0. wx's own UTF-7 fails on a piece that gives no character, and on one that begins
 * above U+FFFF, so what follows must be there, and be neither "+" nor a surrogate.
 */
export function afterLastSpace(length: number, unitAt: (index: number) => number | undefined): number {
  for (let index = length - 1; index > 0; index--) {
    const [unit, next] = [unitAt(index - 1), unitAt(index) as number];
    if ((unit === 0x20 || unit === 0x0a || unit === 0x0d) && next !== 0x2b && (next & 0xf800) !== 0xd800) return index;
  }
  return 0;
}

// Integers in bytes, in each width and byte order.

export interface Form {
  width: 1 | 2 | 3 | 4;
  isBigEndian: boolean;
}

export interface Field extends Form {
  at: number;
}

/** The widest first, as a match of more bytes is seldom chance. */
export const FORMS: readonly Form[] = [
  ...([4, 3, 2] as const).flatMap((width) => [false, true].map((isBigEndian) => ({ width, isBigEndian }))),
  { width: 1, isBigEndian: false },
];

/** As many of its low bytes as fit. */
export function spelled(value: number, { width, isBigEndian }: Form): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeInt32LE(value | 0);
  return isBigEndian ? bytes.subarray(0, width).reverse() : bytes.subarray(0, width);
}

/** Whether it fits with a sign or without. */
export const fits = (value: number, { width }: Form): boolean =>
  width === 4 || (value >= -(2 ** (8 * width - 1)) && value < 2 ** (8 * width));

export function overwritten(bytes: Buffer, at: number, filling: Uint8Array): Buffer {
  const copy = Buffer.from(bytes);
  copy.set(filling.subarray(0, bytes.length - at), at);
  return copy;
}

export const spliced = (bytes: Buffer, start: number, end: number, filling: Uint8Array): Buffer =>
  Buffer.concat([bytes.subarray(0, start), filling, bytes.subarray(end)]);

export function placesOf(bytes: Buffer, part: Uint8Array): number[] {
  const all: number[] = [];
  for (let at = bytes.indexOf(part); at >= 0 && part.length > 0; at = bytes.indexOf(part, at + 1)) all.push(at);
  return all;
}

/** Seven bits in each byte, the lowest first. */
export function varint(value: bigint): Buffer {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, value);
  for (; rest > 0x7fn; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  return Buffer.from([...bytes, Number(rest)]);
}

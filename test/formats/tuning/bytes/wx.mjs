// What the ports of this folder share: reading fields, and writing them for the examples.

/** The unsigned little-endian number in `size` bytes from `at`. */
export const readLe = (data, at, size) => data.slice(at, at + size).reduceRight((sum, byte) => sum * 256 + byte, 0);

/** The unsigned big-endian number in `size` bytes from `at`. */
export const readBe = (data, at, size) => data.slice(at, at + size).reduce((sum, byte) => sum * 256 + byte, 0);

/** An unsigned number of `bits` bits, taken as two's complement. */
export const signed = (value, bits) => (value >= 2 ** (bits - 1) ? value - 2 ** bits : value);

/** Bytes as text, with "?" for each that is not printable ASCII. */
export const printable = (bytes) =>
  bytes.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "?")).join("");

export const ascii = (text) => [...text].map((char) => char.charCodeAt(0));
export const le = (value, size) => Array.from({ length: size }, (_, i) => Math.floor(value / 256 ** i) & 255);
export const be = (value, size) => le(value, size).reverse();

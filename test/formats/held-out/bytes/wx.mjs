// What the ports and their examples need to read and write bytes.

export const ascii = (text) => [...text].map((c) => c.charCodeAt(0));

/** The bytes of an integer, lowest first, in two's complement. */
export const little = (value, size) => Array.from({ length: size }, (_, i) => Math.floor(value / 256 ** i) & 255);
export const big = (value, size) => little(value, size).reverse();

/** The unsigned integer in `size` bytes at `at`. */
export const readBig = (data, at, size) => data.slice(at, at + size).reduce((sum, byte) => sum * 256 + byte, 0);
export const readLittle = (data, at, size) => data.slice(at, at + size).reduceRight((sum, byte) => sum * 256 + byte, 0);

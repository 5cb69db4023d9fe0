/** What cannot stand as itself in a C++ literal. A second question mark could begin a trigraph. */
export const UNSAFE: RegExp = /[^ -~]|["\\]|(?<=\?)\?/gu;

/** Bytes as a C++ literal in ASCII, from which nothing can break out. */
export function narrowLiteral(bytes: Uint8Array): string {
  const octal = (ch: string) => `\\${ch.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${Buffer.from(bytes).toString("latin1").replace(UNSAFE, octal)}"`;
}

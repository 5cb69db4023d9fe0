// Bytes that are the text of a document.
import { isUtf8 } from "node:buffer";

export interface Decoded {
  text: string;
  /** Another text in the form that this one came in. */
  encoded(text: string): string | Buffer;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROLS = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
/** So many bytes at the start decide. An edit may have put a control character among them. */
const [LOOKED_AT, BYTES_FOR_CONTROL] = [2000, 50];

export const bufferOf = ({ buffer, byteOffset, length }: Uint8Array): Buffer => Buffer.from(buffer, byteOffset, length);

function encodingOf(bytes: Buffer): BufferEncoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe && bytes.length % 2 === 0) return "utf16le";
  const start = bytes.toString("latin1", 0, LOOKED_AT);
  if ((start.match(CONTROLS)?.length ?? 0) > start.length / BYTES_FOR_CONTROL) return undefined;
  return isUtf8(bytes) ? "utf8" : "latin1";
}

export const isTextual = (value: unknown): boolean =>
  typeof value === "string" || (value instanceof Uint8Array && encodingOf(bufferOf(value)) !== undefined);

/** Nothing for bytes that are no text, and for any other value. */
export function decoded(value: unknown): Decoded | undefined {
  if (typeof value === "string") return { text: value, encoded: (text) => text };
  const bytes = value instanceof Uint8Array ? bufferOf(value) : undefined;
  const encoding = bytes && encodingOf(bytes);
  return encoding && { text: bytes.toString(encoding), encoded: (text) => Buffer.from(text, encoding) };
}

// A user's source, however it was saved.
import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { asUtf8 } from "../../io/utf8.js";
import { narrowLiteral } from "../literal.js";

export interface Source {
  /** What the compiler's messages call it. For a file, its absolute path. */
  name: string;
  /** Where its own headers are. */
  folder: string;
  /** Without a BOM. A legacy charset is left as it is. */
  bytes: Buffer;
  /** Whether the compiler can read it from its file. */
  isReadable: boolean;
}

const MOST_BYTES = 2 ** 26;

/** `resolve` would take ".." back through a symbolic link, and so to another folder than the compiler goes to. */
export function absolute(path: string, from: string = process.cwd()): string {
  const whole = isAbsolute(path) ? path : `${from}/${path}`;
  const identity = (each: string) => statSync(each, { throwIfNoEntry: false })?.ino;
  try {
    return !path.includes("..") || identity(whole) === identity(resolve(whole)) ? resolve(whole) : whole;
  } catch {
    return whole;
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** `label` names the option that gave the path. */
export function readPlainFile(path: string, label: string, expected: string, mostBytes: number = MOST_BYTES): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > mostBytes)
      throw new Error(`it is not a plain file of at most ${mostBytes / 2 ** 20} MiB`);
    return readFileSync(path);
  } catch (error) {
    const reason = (error as Error).message.replace(/^\w+: |, \w+ '.*$/gs, "");
    throw new TypeError(`${label} must be ${expected} that can be read, got ${JSON.stringify(path)}: ${reason}`);
  }
}

export function sourceInFile(file: string): Source {
  const saved = readPlainFile(file, "file", "a C++ file");
  const [name, bytes] = [absolute(file), asUtf8(saved, file)];
  const isReadable = saved.subarray(saved.length - bytes.length).equals(bytes) && !/["\n\r]|\?\?/.test(name);
  return { name, folder: dirname(name), bytes, isReadable };
}

export function sourceInText(text: string, name: string): Source {
  return { name, folder: process.cwd(), bytes: Buffer.from(text.replace(/^\ufeff/, "")), isReadable: false };
}

/** Makes the compiler count from here, under this name. */
export function lineMark(name: string, line = 1): string {
  return `\n#line ${line} ${narrowLiteral(Buffer.from(name))}\n`;
}

/** Text as UTF-8, with one character for each byte. */
export const asBytes = (text: string): string => Buffer.from(text).toString("latin1");

/** Lines that stand, in another file, for a source that the compiler cannot read. They are Latin-1, with one character for each byte. */
export function inclusionOf({ name, folder, bytes }: Source): string {
  // A header beside the source comes first, but only for the source's own includes.
  const text = bytes.toString("latin1").replace(/^([ \t]*#[ \t]*include[ \t]*)"([^"\n]+)"/gm, (line, start, header) => {
    const path = `${folder}/${Buffer.from(header, "latin1")}`;
    if (!isFile(path)) return line;
    return path.includes('"') ? `${start}<${asBytes(path)}>` : `${start}"${asBytes(path)}"`;
  });
  return `${lineMark(name)}${text}\n`;
}

// A user's source, however it was saved.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { asUtf8 } from "../io/lines.js";
import { narrowLiteral } from "./literal.js";

export interface Source {
  /** What the compiler's messages call it. */
  name: string;
  /** Where its own headers are. */
  folder: string;
  /** Without a BOM. A legacy charset is left as it is. */
  bytes: Buffer;
}

const MOST_BYTES = 2 ** 26;

export function sourceInFile(file: string): Source {
  let saved: Buffer;
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > MOST_BYTES) throw new Error("it is not a plain file of at most 64 MiB");
    saved = readFileSync(file);
  } catch (error) {
    const reason = (error as Error).message.replace(/^\w+: |, \w+ '.*$/gs, "");
    throw new TypeError(`file must be a C++ file that can be read, got ${JSON.stringify(file)}: ${reason}`);
  }
  return { name: resolve(file), folder: dirname(resolve(file)), bytes: asUtf8(saved, file) };
}

export function sourceInText(text: string, name: string): Source {
  if (!text.isWellFormed()) throw new TypeError(`${name} must be well-formed text, but it has a lone surrogate`);
  return { name, folder: process.cwd(), bytes: Buffer.from(text.replace(/^\ufeff/, "")) };
}

/** Makes the compiler count from here, under this name. */
export function lineMark(name: string, line = 1): string {
  return `\n#line ${line} ${narrowLiteral(Buffer.from(name))}\n`;
}

/** The text of a source, and of its own headers and the other sources in the flags, as far as they can be found. */
export function textsAround({ bytes, folder }: Source, flags: readonly string[]): string[] {
  const searched = flags.flatMap((flag, at) => (flag.startsWith("-I") ? [flag.slice(2) || (flags[at + 1] ?? "")] : []));
  const texts = new Map<string, string>();
  const add = (path: string | undefined): void => {
    if (path === undefined) return;
    const real = realpathSync.native(path);
    if (!texts.has(real)) scan(real, readFileSync(real, "utf8"), dirname(path));
  };
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  const scan = (path: string, text: string, beside: string): void => {
    texts.set(path, text.replace(/^\ufeff/, ""));
    for (const [, name = ""] of text.matchAll(/^\ufeff?[ \t]*#[ \t]*include[ \t]*["<]([^">\r\n]+)/gm))
      add([beside, folder, ...searched].map((each) => `${each}/${name}`).find(isFile));
  };
  scan("", `${bytes}`, folder);
  for (const flag of flags) if (/^[^-].*\.(c|cc|cpp|cxx)$/s.test(flag) && isFile(flag)) add(resolve(flag));
  return [...texts.values()];
}

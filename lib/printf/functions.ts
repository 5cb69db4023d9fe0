import { writeSync } from "node:fs";
import { wx } from "../bridge/call.js";
import { integerIn, size, wrong } from "../bridge/checks.js";
import type { Text } from "../string/types.js";
import { printf } from "./arguments.js";
import type { FormatArguments } from "./types.js";

/** Writes as a blocking C stream does. */
function writeAll(member: string, fd: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(fd, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EBADF") wrong(`${member}: fd`, "a file descriptor that is open for writing", fd, RangeError);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** The stream that `console` uses for a descriptor. It may be holding earlier output back, so ours must queue there too. */
function consoleStream(fd: number): NodeJS.WriteStream | undefined {
  try {
    if (fd === 1) return process.stdout;
    return fd === 2 ? process.stderr : undefined;
  } catch {
    // Node cannot open some kinds of standard output as a stream, such as a pipe under Wine.
    return undefined;
  }
}

function print(member: string, fd: number, format: unknown, args: readonly unknown[]): number {
  const [result, bytes] = printf<[number, Buffer]>(wx.wxFprintf, member, args.length > 0, format, args);
  const stream = consoleStream(fd);
  if (stream) stream.write(bytes);
  else writeAll(member, fd, bytes);
  return result;
}

/**
 * Prints in the locale's charset, in order with `console.log`, and gives the number of characters or -1.
 * Without arguments wx prints the format as it stands, "%%" too.
 */
export function wxPrintf<F extends Text>(format: F, ...args: FormatArguments<F>): number;
export function wxPrintf(format: unknown, ...args: unknown[]): number {
  return print("wxPrintf", 1, format, args);
}

/** `wxPrintf` to a file descriptor. */
export function wxFprintf<F extends Text>(fd: number, format: F, ...args: FormatArguments<F>): number;
export function wxFprintf(fd: unknown, format: unknown, ...args: unknown[]): number {
  return print("wxFprintf", integerIn(fd, "wxFprintf: fd", 0, 2 ** 31 - 1), format, args);
}

/**
 * Formats into a buffer of `size` wide characters, one of which is for the NUL, and gives what is in it.
 * When the text does not fit, `result` is -1 or the full length, depending on the build.
 */
export function wxSnprintf<F extends Text>(size: number, format: F, ...args: FormatArguments<F>): { result: number; text: string };
export function wxSnprintf(room: unknown, format: unknown, ...args: unknown[]): { result: number; text: string } {
  const [result, text] = printf<[number, string]>(wx.wxSnprintf, "wxSnprintf", size(room, "wxSnprintf: size"), format, args);
  return { result, text };
}

import { writeInOrder } from "../../io/output.js";
import { call, named, wx } from "../bridge/call.js";
import { type Integer, integerIn, size, wrong } from "../values/checks.js";
import { text } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { printf } from "./arguments.js";
import type { FormatArguments, PrintArguments } from "./types.js";

function print(member: string, fd: number, format: unknown, args: readonly unknown[]): number {
  const [result, bytes] =
    args.length === 0
      ? named(member, () => call<[number, Buffer]>(wx.wxFprintf_Text, text(format, `${member}: format`)))
      : printf<[number, Buffer]>(wx.wxFprintf, member, undefined, format, args);
  try {
    return writeInOrder(fd, bytes) ? result : -1;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EBADF") throw error;
    return wrong(`${member}: fd`, "a file descriptor that is open for writing", fd, RangeError);
  }
}

/**
 * Prints in the locale's charset, in order with `console.log`, and gives the number of characters or -1.
 * Without arguments wx prints the format as it stands, "%%" too.
 */
export function wxPrintf<F extends TextSource>(format: F, ...args: PrintArguments<F>): number;
export function wxPrintf(format: unknown, ...args: unknown[]): number {
  return print("wxPrintf", 1, format, args);
}

/** `wxPrintf` to a file descriptor. */
export function wxFprintf<F extends TextSource>(fd: Integer, format: F, ...args: PrintArguments<F>): number;
export function wxFprintf(fd: unknown, format: unknown, ...args: unknown[]): number {
  return print("wxFprintf", integerIn(fd, "wxFprintf: fd", 0, 2 ** 31 - 1), format, args);
}

/**
 * Formats into a buffer of `size` wide characters, one of which is for the NUL, and gives what is in it. When the text
 * does not fit, `result` is -1 or the full length, depending on the build.
 * @example
 * wxSnprintf(3, "%d", 1234).result; // => -1
 */
export function wxSnprintf<F extends TextSource>(
  size: Integer,
  format: F,
  ...args: FormatArguments<F>
): { result: number; text: string };
export function wxSnprintf(room: unknown, format: unknown, ...args: unknown[]): { result: number; text: string } {
  const [result, printed] = printf<[number, string]>(
    wx.wxSnprintf,
    "wxSnprintf",
    size(room, "wxSnprintf: size"),
    format,
    args,
  );
  return { result, text: printed };
}

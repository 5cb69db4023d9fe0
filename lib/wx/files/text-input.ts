import { call, wx } from "../bridge/call.js";
import { showLive } from "../bridge/shown.js";
import { wxConvAuto } from "../conv/auto.js";
import { cloneOf, converter, type wxMBConv } from "../conv/mbconv.js";
import { wrap, type wxString } from "../string/wxstring.js";
import { type Integer, int } from "../values/checks.js";
import { type Narrow, narrow } from "../values/pointers.js";
import { text } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { wxUniChar } from "../values/unichar.js";
import { inputId, wxMemoryInputStream } from "./memory-streams.js";

function streamOf(input: unknown): wxMemoryInputStream {
  if (inputId(input) !== undefined) return input as wxMemoryInputStream;
  narrow(input, "wxTextInputStream: input");
  return new wxMemoryInputStream(input as Narrow);
}

/** Reads lines, words and numbers from bytes. It converts one character at a time, with a clone of the converter. */
export class wxTextInputStream {
  readonly #id: number;
  readonly #input: wxMemoryInputStream;
  readonly #conv: wxMBConv;

  /** `separators` are what stands between words. */
  constructor(input: Narrow | wxMemoryInputStream, separators: TextSource = " \t", conv: wxMBConv = new wxConvAuto()) {
    this.#input = streamOf(input);
    this.#conv = cloneOf(conv, "wxTextInputStream: conv");
    const between = text(separators, "wxTextInputStream: separators");
    this.#id = call(wx.wxTextInputStream, inputId(this.#input), between, converter(this.#conv, "conv"), this);
    showLive(this, () => ({ input: this.#input, separators: this.GetStringSeparators(), conv: this.#conv }));
  }

  /** The bytes, which tell whether reading has ended. */
  GetInputStream(): wxMemoryInputStream {
    return this.#input;
  }

  /** The text up to CR, LF or CRLF. It stops with `wxSTREAM_READ_ERROR` at a NUL, and at bytes that do not convert; among the last nine bytes, those pass for the end. */
  ReadLine(): wxString {
    return wrap(call(wx.ReadLine, this.#id));
  }

  /** The next text between separators or line ends. At bytes that do not convert it is empty for good, with no error. */
  ReadWord(): wxString {
    return wrap(call(wx.ReadWord, this.#id));
  }

  /** The next `wchar_t`, or NUL at the end or a fault. */
  GetChar(): wxUniChar {
    return new wxUniChar(call<number>(wx.GetChar_Stream, this.#id));
  }

  /** The number that the next word begins with, with the locale's decimal point; else 0. */
  ReadDouble(): number {
    return call(wx.ReadDouble, this.#id);
  }

  /**
   * The number that the next word begins with, cut to an unsigned integer of 8 bits; else 0.
   * @example
   * new wxTextInputStream("257").Read8(); // => 1
   */
  Read8(base: Integer = 10): number {
    return call(wx.Read8, this.#id, int(base, "Read8: base"));
  }

  /** The number that the next word begins with, cut to a signed integer of 8 bits; else 0. */
  Read8S(base: Integer = 10): number {
    return call(wx.Read8S, this.#id, int(base, "Read8S: base"));
  }

  /** The number that the next word begins with, cut to an unsigned integer of 16 bits; else 0. */
  Read16(base: Integer = 10): number {
    return call(wx.Read16, this.#id, int(base, "Read16: base"));
  }

  /** The number that the next word begins with, cut to a signed integer of 16 bits; else 0. */
  Read16S(base: Integer = 10): number {
    return call(wx.Read16S, this.#id, int(base, "Read16S: base"));
  }

  /** The number that the next word begins with, cut to an unsigned integer of 32 bits; else 0. */
  Read32(base: Integer = 10): number {
    return call(wx.Read32, this.#id, int(base, "Read32: base"));
  }

  /** The number that the next word begins with, cut to a signed integer of 32 bits; else 0. */
  Read32S(base: Integer = 10): number {
    return call(wx.Read32S, this.#id, int(base, "Read32S: base"));
  }

  /** The next word as an unsigned integer of 64 bits, if all of it is one; else 0. */
  Read64(base: Integer = 10): bigint {
    return call(wx.Read64, this.#id, int(base, "Read64: base"));
  }

  /** The next word as a signed integer of 64 bits, if all of it is one; else 0. */
  Read64S(base: Integer = 10): bigint {
    return call(wx.Read64S, this.#id, int(base, "Read64S: base"));
  }

  /** What separates words. */
  GetStringSeparators(): wxString {
    return wrap(call(wx.GetStringSeparators, this.#id));
  }

  /** Each character is a separator. */
  SetStringSeparators(separators: TextSource): void {
    call(wx.SetStringSeparators, this.#id, text(separators, "SetStringSeparators: separators"));
  }
}

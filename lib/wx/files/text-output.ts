import { call, named, wx } from "../bridge/call.js";
import { WxError } from "../bridge/errors.js";
import { showLive } from "../bridge/shown.js";
import { wxConvAuto } from "../conv/auto.js";
import { cloneOf, converter, type wxMBConv } from "../conv/mbconv.js";
import { wxString } from "../string/wxstring.js";
import { double, type Integer, integer64, integerIn, wrong } from "../values/checks.js";
import { own, text } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { type Char, char, wxUniChar } from "../values/unichar.js";
import { wxEOL_DOS, wxEOL_NATIVE } from "./constants.js";
import { outputId, type wxMemoryOutputStream } from "./memory-streams.js";

function modeOf(mode: unknown, member: string): number {
  return integerIn(mode, `${member}: mode`, wxEOL_NATIVE, wxEOL_DOS);
}

/** wx's own assertion speaks only of a null pointer. */
function explained(member: string, what: string, write: () => void): void {
  try {
    named(member, write);
  } catch (error) {
    if (error instanceof WxError && error.code === "ERR_WX_ASSERT")
      error.message = `${member}: wx asserted, as ${what} does not convert to the stream's charset`;
    throw error;
  }
}

/** Writes a line feed. As in C++, it can be pushed. */
export function endl(stream: wxTextOutputStream): wxTextOutputStream {
  return stream instanceof wxTextOutputStream
    ? stream.PutChar("\n")
    : wrong("endl: stream", "a wxTextOutputStream", stream);
}

/** Writes text and numbers into bytes, with a clone of the converter. */
export class wxTextOutputStream {
  readonly #id: number;
  readonly #output: wxMemoryOutputStream;
  readonly #conv: wxMBConv;

  /** `mode` is a `wxEOL_` value. The default converter writes UTF-8, without a BOM. */
  constructor(output: wxMemoryOutputStream, mode: Integer = wxEOL_NATIVE, conv: wxMBConv = new wxConvAuto()) {
    const bytes = outputId(output) ?? wrong("wxTextOutputStream: output", "a wxMemoryOutputStream", output);
    this.#output = output;
    this.#conv = cloneOf(conv, "wxTextOutputStream: conv");
    this.#id = call(
      wx.wxTextOutputStream,
      bytes,
      modeOf(mode, "wxTextOutputStream"),
      converter(this.#conv, "conv"),
      this,
    );
    showLive(this, () => ({ output: this.#output, mode: this.GetMode(), conv: this.#conv }));
  }

  /** The bytes. */
  GetOutputStream(): wxMemoryOutputStream {
    return this.#output;
  }

  /** Writes one `wchar_t`. On Windows the first of a surrogate pair waits for the second. */
  PutChar(ch: Char): this {
    const code = char(ch, "PutChar: ch");
    explained("PutChar", "the character", () => call(wx.PutChar, this.#id, code));
    return this;
  }

  /** Writes text, with each line feed in the stream's mode. wx asserts if any character does not convert. */
  WriteString(str: TextSource): void {
    const source = text(str, "WriteString: str");
    explained("WriteString", "the text", () => call(wx.WriteString, this.#id, source));
  }

  /** Writes a number as `%f` does. */
  WriteDouble(value: number): void {
    call(wx.WriteDouble, this.#id, double(value, "WriteDouble: value"));
  }

  /** Writes the digits of an integer that is cut to 8 unsigned bits. */
  Write8(value: Integer): void {
    call(wx.Write8, this.#id, integer64(value, "Write8: value"));
  }

  /** Writes the digits of an integer that is cut to 16 unsigned bits. */
  Write16(value: Integer): void {
    call(wx.Write16, this.#id, integer64(value, "Write16: value"));
  }

  /** Writes the digits of an integer that is cut to 32 unsigned bits. */
  Write32(value: Integer): void {
    call(wx.Write32, this.#id, integer64(value, "Write32: value"));
  }

  /** Writes the digits of an unsigned integer. */
  Write64(value: Integer): void {
    call(wx.Write64, this.#id, integer64(value, "Write64: value"));
  }

  /** Writes what a converter with state needs to end the text. */
  Flush(): void {
    call(wx.Flush, this.#id);
  }

  /** The `wxEOL_` mode, with `wxEOL_NATIVE` resolved. */
  GetMode(): number {
    return call(wx.GetMode_Stream, this.#id);
  }

  /** Sets how line feeds are written. */
  SetMode(mode: Integer = wxEOL_NATIVE): void {
    call(wx.SetMode, this.#id, modeOf(mode, "SetMode"));
  }

  /** C++'s `<<`. Numbers print as in `wxString`'s `push`. As in C++, values before one that does not convert stay written. */
  push(...values: (TextSource | wxUniChar | number | bigint | boolean | typeof endl)[]): this {
    const parts = values.map((value) => {
      if (value === endl) return 0x0a;
      return value instanceof wxUniChar ? char(value, "push: value") : own(new wxString().push(value as TextSource));
    });
    for (const [index, part] of parts.entries()) {
      const writer = typeof part === "number" ? wx.PutChar : wx.WriteString;
      explained("push", `value ${index + 1}`, () => call(writer, this.#id, part));
    }
    return this;
  }
}

import { call, wx } from "../bridge/call.js";
import { showLive } from "../bridge/shown.js";
import { wxConvAuto } from "../conv/auto.js";
import { converter, type wxMBConv } from "../conv/mbconv.js";
import { wrap, type wxString } from "../string/wxstring.js";
import { bytes, type Integer, integerIn, size } from "../values/checks.js";
import { text } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { wxTextFileType_None, wxTextFileType_Os2 } from "./constants.js";

function typeOf(type: unknown, member: string): number {
  return integerIn(type, `${member}: type`, wxTextFileType_None, wxTextFileType_Os2);
}

/** wx's rules for line ends. */
export abstract class wxTextBuffer {
  /** `wxTextFileType_Dos` on Windows, and else `wxTextFileType_Unix`. */
  static readonly typeDefault: number = call(wx.typeDefault);

  /** @internal */
  protected constructor() {
    if (new.target === wxTextBuffer) throw new TypeError("wxTextBuffer is abstract: use wxTextFile");
  }

  /** The text with each CR, LF and CRLF made the line end of `type`. */
  static Translate(str: TextSource, type: Integer = wxTextBuffer.typeDefault): wxString {
    return wrap(call(wx.Translate, text(str, "Translate: str"), typeOf(type, "Translate")));
  }

  /** The line end of `type`. */
  static GetEOL(type: Integer = wxTextBuffer.typeDefault): string {
    return call(wx.GetEOL, typeOf(type, "GetEOL"));
  }
}

/** The lines that wx finds in a file with the given bytes. */
export class wxTextFile extends wxTextBuffer {
  readonly #id: number;

  /** As after `Open(conv)`. All bytes are converted at once, and if any does not convert there are no lines and no error. */
  constructor(data: Uint8Array, conv: wxMBConv = new wxConvAuto()) {
    super();
    this.#id = call(wx.wxTextFile, bytes(data, "wxTextFile: data"), converter(conv, "wxTextFile: conv"), this);
    showLive(this, () => {
      const lines = Array.from(this, (line, n) => [line, this.GetLineType(n)]);
      return { lines, current: this.GetCurrentLine() };
    });
  }

  /** The number of lines. A line end that ends the text begins no further line. */
  GetLineCount(): number {
    return call(wx.GetLineCount, this.#id);
  }

  /** A copy of a line, without its end. C++'s `[]`. */
  GetLine(n: Integer): wxString {
    return wrap(call(wx.GetLine, this.#id, size(n, "GetLine: n")));
  }

  /** The `wxTextFileType_` value for how a line ends. */
  GetLineType(n: Integer): number {
    return call(wx.GetLineType, this.#id, size(n, "GetLineType: n"));
  }

  /** The commonest type in a sample from the first third of the lines; `typeDefault` for fewer than nine. */
  GuessType(): number {
    return call(wx.GuessType, this.#id);
  }

  /** Goes to the first line, and gives it; empty if there is none. */
  GetFirstLine(): wxString {
    return wrap(call(wx.GetFirstLine, this.#id));
  }

  /** The same for the last line. */
  GetLastLine(): wxString {
    return wrap(call(wx.GetLastLine, this.#id));
  }

  /** Goes to the next line, and gives it; empty after the last, where `Eof` becomes true. */
  GetNextLine(): wxString {
    return wrap(call(wx.GetNextLine, this.#id));
  }

  /** Goes to the line before, which must exist, and gives it. */
  GetPrevLine(): wxString {
    return wrap(call(wx.GetPrevLine, this.#id));
  }

  /** The number of the line that it is at. */
  GetCurrentLine(): number {
    return call(wx.GetCurrentLine, this.#id);
  }

  /** Goes to a line. */
  GoToLine(n: Integer): void {
    call(wx.GoToLine, this.#id, size(n, "GoToLine: n"));
  }

  /** Whether it is just after the last line. */
  Eof(): boolean {
    return call(wx.Eof_File, this.#id);
  }

  /** All lines. It does not change the current one. */
  *[Symbol.iterator](): IterableIterator<wxString> {
    for (let n = 0; n < this.GetLineCount(); n++) yield this.GetLine(n);
  }
}

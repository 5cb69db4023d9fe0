import { call, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import type { Stored } from "../bridge/frame.js";
import { showLive } from "../bridge/shown.js";
import { wrap, type wxString } from "../string/wxstring.js";
import { brand, type Integer, integerIn, wrong } from "../values/checks.js";
import { text } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { wxUniChar } from "../values/unichar.js";

/** The mode of a tokenizer that has no string yet. */
export const wxTOKEN_INVALID = -1;
/** `wxTOKEN_STRTOK` if all delimiters are white space, else `wxTOKEN_RET_EMPTY`. */
export const wxTOKEN_DEFAULT = 0;
/** Keeps empty tokens, except at the end. */
export const wxTOKEN_RET_EMPTY = 1;
/** Keeps all empty tokens. */
export const wxTOKEN_RET_EMPTY_ALL = 2;
/** As `wxTOKEN_RET_EMPTY`, and each token ends with its delimiter. */
export const wxTOKEN_RET_DELIMS = 3;
/** Drops empty tokens. */
export const wxTOKEN_STRTOK = 4;
/** Space, tab, carriage return and line feed. */
export const wxDEFAULT_DELIMITERS = " \t\r\n";

function checked(member: string, str: unknown, delims: unknown, mode: unknown): [string | Cell, string | Cell, number] {
  return [
    text(str, `${member}: str`),
    text(delims, `${member}: delims`),
    integerIn(mode, `${member}: mode`, wxTOKEN_INVALID, wxTOKEN_STRTOK),
  ];
}

let peek: (value: unknown) => number | undefined;

/** Takes a string apart one token at a time. It works on its own copy. */
export class wxStringTokenizer {
  readonly #id: number;

  /** Each character of `delims` is a delimiter. Without `str`, call `SetString` before anything else. */
  constructor(str?: TextSource, delims?: TextSource, mode?: Integer);
  /** C++'s copy, which goes on from the same place. */
  constructor(other: wxStringTokenizer);
  constructor(
    str?: TextSource | wxStringTokenizer,
    delims: TextSource = wxDEFAULT_DELIMITERS,
    mode: Integer = wxTOKEN_DEFAULT,
  ) {
    const other = peek(str);
    if (str === undefined) this.#id = call(wx.wxStringTokenizer_Empty, this);
    else if (other !== undefined) this.#id = call(wx.wxStringTokenizer_Copy, other, this);
    else this.#id = call(wx.wxStringTokenizer, ...checked("wxStringTokenizer", str, delims, mode), this);
    showLive(this, () => this.#state());
  }

  static {
    peek = (value) => (typeof value === "object" && value !== null && #id in value ? value.#id : undefined);
    brand(wxStringTokenizer.prototype);
  }

  #state(): object {
    const [text, delimiters] = call<[Stored, Stored]>(wx.textAndDelimiters, this.#id);
    const lastDelimiter = this.GetLastDelimiter().GetValue();
    return { text, delimiters, mode: this.GetMode(), position: this.GetPosition(), lastDelimiter };
  }

  /** C++'s `=`: it goes on from where `other` is, with its text, delimiters and mode. */
  assign(other: wxStringTokenizer): this {
    call(wx.assign_Tokenizer, this.#id, peek(other) ?? wrong("assign: other", "a wxStringTokenizer", other));
    return this;
  }

  /** Starts again with new text, delimiters and mode. */
  SetString(str: TextSource, delims: TextSource = wxDEFAULT_DELIMITERS, mode: Integer = wxTOKEN_DEFAULT): void {
    call(wx.SetString, this.#id, ...checked("SetString", str, delims, mode));
  }

  /** Starts again with new text. */
  Reinit(str: TextSource): void {
    call(wx.Reinit, this.#id, text(str, "Reinit: str"));
  }

  /** The number of tokens in the text that is left. It can miss a last, empty one. */
  CountTokens(): number {
    return call(wx.CountTokens, this.#id);
  }

  /** Whether `GetNextToken` has one to give. */
  HasMoreTokens(): boolean {
    return call(wx.HasMoreTokens, this.#id);
  }

  /** The next token; empty when there are no more. */
  GetNextToken(): wxString {
    return wrap(call(wx.GetNextToken, this.#id));
  }

  /** The same as `GetNextToken`. */
  NextToken(): wxString {
    return wrap(call(wx.GetNextToken, this.#id));
  }

  /** The delimiter that ended the last token, or NUL if the text did. */
  GetLastDelimiter(): wxUniChar {
    return new wxUniChar(call<number>(wx.GetLastDelimiter, this.#id));
  }

  /** The text that is left. */
  GetString(): wxString {
    return wrap(call(wx.GetString, this.#id));
  }

  /** Where the text that is left begins. */
  GetPosition(): number {
    return call(wx.GetPosition, this.#id);
  }

  /** The mode, with `wxTOKEN_DEFAULT` resolved. */
  GetMode(): number {
    return call(wx.GetMode, this.#id);
  }

  /** Whether the mode keeps empty tokens. */
  AllowEmpty(): boolean {
    return call(wx.AllowEmpty, this.#id);
  }

  /** The tokens that are left. Iterating uses them up. */
  *[Symbol.iterator](): IterableIterator<wxString> {
    while (this.HasMoreTokens()) yield this.GetNextToken();
  }
}

/**
 * All the tokens of `str`.
 * @example
 * wxStringTokenize("a  b", " "); // => [ 'a', 'b' ]
 * wxStringTokenize("a,,b,", ","); // => [ 'a', '', 'b' ]
 */
export function wxStringTokenize(
  str: TextSource,
  delims: TextSource = wxDEFAULT_DELIMITERS,
  mode: Integer = wxTOKEN_DEFAULT,
): string[] {
  return call(wx.wxStringTokenize, ...checked("wxStringTokenize", str, delims, mode));
}

import { call, wx } from "../bridge/call.js";
import { Cell } from "../bridge/cell.js";
import { SHOWN } from "../bridge/shown.js";
import type { WideArray } from "../values/checks.js";
import { own, TextHolder, toJavaScript } from "../values/text.js";
import { wxString } from "./wxstring.js";

/** What `c_str` gives: a view of a string, which sees its later edits. It can be passed wherever text can. */
export class wxCStrData extends TextHolder {
  /** @internal */
  constructor(cell: Cell, source: wxString) {
    if (!(cell instanceof Cell)) throw new TypeError("a wxCStrData comes from c_str, data or GetData");
    super(cell);
    Object.assign(this, { [SHOWN]: source });
  }

  /** The C string in the locale's charset: up to the first NUL, and empty if any character does not convert. */
  AsChar(): Buffer {
    return call(wx.AsChar, own(this));
  }

  /** The wide C string: up to the first NUL. */
  AsWChar(): WideArray {
    return call(wx.AsWChar, own(this));
  }

  /** A copy of the whole string. */
  AsString(): wxString {
    return new wxString(this);
  }

  /** The whole string. */
  override toString(): string {
    return toJavaScript(own(this));
  }

  /** The same as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `wxCStrData(${JSON.stringify(this.toString())})`;
  }
}

declare module "../values/types.js" {
  interface TextClasses {
    wxCStrData: wxCStrData;
  }
}

import { call, wx } from "../bridge/call.js";
import { showLive } from "../bridge/shown.js";
import { brand, bytes, type Integer, size } from "../values/checks.js";
import { byteRange, type Narrow } from "../values/pointers.js";

/** The ids of the native streams, or `undefined` for anything else. */
export let inputId: (value: unknown) => number | undefined;
export let outputId: (value: unknown) => number | undefined;

/** Bytes for a `wxTextInputStream` or a `wxFileConfig` to read. It has its own copy. */
export class wxMemoryInputStream {
  readonly #id: number;

  /** All of `data`, or its first `length` bytes. */
  constructor(data: Narrow | wxMemoryOutputStream, length?: Integer) {
    const output = outputId(data);
    const source = output === undefined ? data : call(wx.bytes_Output, output);
    this.#id = call(wx.wxMemoryInputStream, ...byteRange(source, length, "wxMemoryInputStream"), this);
    showLive(this, () => ({
      bytes: call(wx.bytes_Input, this.#id),
      position: this.TellI(),
      error: this.GetLastError(),
    }));
  }

  static {
    inputId = (value) => (typeof value === "object" && value !== null && #id in value ? value.#id : undefined);
    brand(wxMemoryInputStream.prototype);
  }

  /** Whether a read has met the end. It is false while the last byte has only been reached. */
  Eof(): boolean {
    return call(wx.Eof_Input, this.#id);
  }

  /** Whether the last read met neither the end nor a fault. */
  IsOk(): boolean {
    return call(wx.IsOk_Input, this.#id);
  }

  /** A `wxSTREAM_` value. */
  GetLastError(): number {
    return call(wx.GetLastError, this.#id);
  }

  /** The offset of the next byte. */
  TellI(): number {
    return call(wx.TellI, this.#id);
  }
}

/** Collects the bytes of a `wxTextOutputStream`, or those that a `wxFileConfig` saves. */
export class wxMemoryOutputStream {
  readonly #id: number = call(wx.wxMemoryOutputStream, this);

  /** It starts empty. */
  constructor() {
    showLive(this, () => this.toBuffer());
  }

  static {
    outputId = (value) => (typeof value === "object" && value !== null && #id in value ? value.#id : undefined);
    brand(wxMemoryOutputStream.prototype);
  }

  /** The number of bytes so far. */
  TellO(): number {
    return call(wx.TellO, this.#id);
  }

  /** The same as `TellO`. */
  GetLength(): number {
    return call(wx.TellO, this.#id);
  }

  /** Copies at most `length` bytes, and gives their number. */
  CopyTo(buffer: Uint8Array, length: Integer = -1): number {
    return call(wx.CopyTo, this.#id, bytes(buffer, "CopyTo: buffer"), size(length, "CopyTo: length"));
  }

  /** A copy of the bytes so far. */
  toBuffer(): Buffer {
    return call(wx.bytes_Output, this.#id);
  }
}

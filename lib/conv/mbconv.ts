import type { Argument, Operation } from "../bridge/call.js";
import { call, wx } from "../bridge/call.js";
import { showLive } from "../bridge/shown.js";
import { brand, bytes, size, type WideArray, wide, wrong } from "../values/checks.js";
import { text } from "../values/text.js";
import type { Text } from "../values/types.js";

/** How to make the native converter. Only this package can make one, so only it can derive from `wxMBConv` directly. */
export class Recipe {
  /** `name` is how the converter was asked for. Two that have the same, and the same state, are equal. */
  constructor(
    readonly name: string,
    readonly operation: Operation,
    readonly argument?: Argument,
  ) {}
}

let peek: (value: unknown) => number | undefined;

/** The id of a converter's native object. */
export function converter(value: unknown, label: string): number {
  return peek(value) ?? wrong(label, "a wxMBConv", value);
}

/** An instance of `kind` for a native converter that its own constructor would not make. */
export function adopt<T extends wxMBConv>(kind: { prototype: T }, recipe: Recipe): T {
  return Reflect.construct(wxMBConv, [recipe], kind as never);
}

function lengthOf(source: { length: number }, srcLen: unknown, label: string): number {
  return size(srcLen === undefined ? source.length : srcLen, label);
}

/**
 * Converts between bytes and wide characters. wx's own members fail silently; `decode` and `encode` throw.
 * Some converters (UTF-7, ISO-2022, `wxConvAuto`) carry state from each call to the next.
 */
export abstract class wxMBConv {
  readonly #id: number;
  readonly #name: string;

  /** @internal */
  protected constructor(recipe: Recipe) {
    if (!(recipe instanceof Recipe)) throw new TypeError("wxMBConv is abstract: use a class such as wxCSConv");
    const { name, operation, argument } = recipe;
    this.#name = name;
    this.#id = argument === undefined ? call(operation, this) : call(operation, argument, this);
    showLive(this, () => `${name} ${call<string>(wx.state, this.#id)}`.trimEnd());
  }

  static {
    peek = (value) => (typeof value === "object" && value !== null && #id in value ? value.#id : undefined);
    brand(wxMBConv.prototype);
  }

  /** The most that `GetMBNulLen` can be. */
  static GetMaxMBNulLen(): number {
    return call(wx.GetMaxMBNulLen);
  }

  /**
   * Converts `src` into `dst` and gives the number of wide characters, or `wxCONV_FAILED`. With `null` it only counts.
   * `srcLen` is all of `src` by default; `wxNO_LEN` means up to and with the first NUL.
   */
  ToWChar(dst: WideArray | null, src: Uint8Array, srcLen?: number): number {
    const target = dst === null ? null : wide(dst, "ToWChar: dst");
    const length = lengthOf(bytes(src, "ToWChar: src"), srcLen, "ToWChar: srcLen");
    return call(wx.ToWChar, converter(this, "ToWChar: this"), target, src, length);
  }

  /** The reverse of `ToWChar`. */
  FromWChar(dst: Uint8Array | null, src: WideArray, srcLen?: number): number {
    const target = dst === null ? null : bytes(dst, "FromWChar: dst");
    const length = lengthOf(wide(src, "FromWChar: src"), srcLen, "FromWChar: srcLen");
    return call(wx.FromWChar, converter(this, "FromWChar: this"), target, src, length);
  }

  /** The wide characters for `src`, or `null`. It runs the converter twice, first to count. */
  cMB2WC(src: Uint8Array, srcLen?: number): WideArray | null {
    const length = lengthOf(bytes(src, "cMB2WC: src"), srcLen, "cMB2WC: srcLen");
    return call(wx.cMB2WC, converter(this, "cMB2WC: this"), src, length);
  }

  /** The bytes for `src`, or `null`. It runs the converter twice, first to count. */
  cWC2MB(src: WideArray, srcLen?: number): Buffer | null {
    const length = lengthOf(wide(src, "cWC2MB: src"), srcLen, "cWC2MB: srcLen");
    return call(wx.cWC2MB, converter(this, "cWC2MB: this"), src, length);
  }

  /** The number of bytes in this charset's NUL. */
  GetMBNulLen(): number {
    return call(wx.GetMBNulLen, converter(this, "GetMBNulLen: this"));
  }

  /** The most bytes in one character, as far as wx knows: 1 for any `wxCSConv`. */
  GetMaxCharLen(): number {
    return call(wx.GetMaxCharLen, converter(this, "GetMaxCharLen: this"));
  }

  /** Whether wx takes this for plain UTF-8. */
  IsUTF8(): boolean {
    return call(wx.IsUTF8, converter(this, "IsUTF8: this"));
  }

  /** A converter of the same kind, in its first state. */
  Clone(): this {
    const id = converter(this, "Clone: this");
    const recipe = new Recipe(this.#name, wx.Clone_Converter, id);
    return adopt<this>(this.constructor, recipe);
  }

  /** One pass of `ToWChar`. On failure it throws `ERR_WX_CONVERSION`, with the `offset` of the first byte that wx rejects. */
  decode(data: Uint8Array): string {
    return call(wx.decode, converter(this, "decode: this"), bytes(data, "decode: data"));
  }

  /** One pass of `FromWChar`. On failure it throws `ERR_WX_CONVERSION`, with the JavaScript index as `offset`. */
  encode(str: Text): Buffer {
    return call(wx.encode, converter(this, "encode: this"), text(str, "encode: str"));
  }
}

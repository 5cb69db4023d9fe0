import type { Transform } from "node:stream";
import type { Argument, Operation } from "../bridge/call.js";
import { call, wx } from "../bridge/call.js";
import { showLive } from "../bridge/shown.js";
import { brand, bytes, type Integer, size, type WideArray, wide, wrong } from "../values/checks.js";
import { lengthFor, type Narrow, narrow, widePointer } from "../values/pointers.js";
import { onlyText, toJavaScript } from "../values/text.js";
import type { Text } from "../values/types.js";
import { decoderFor } from "./streams/decoders.js";
import { Encoder } from "./streams/encoder.js";
import { rejection } from "./streams/pieces.js";
import { Recoder, type RecodingErrors, type RecodingOptions } from "./streams/recoder.js";
import { transformFor } from "./streams/transform.js";

/** How to make the native converter. Only this package can make one, so only it can derive from `wxMBConv` directly. */
export class Recipe {
  /** `name` is how the converter was asked for. Two that have the same, and the same state, are equal. */
  constructor(
    readonly name: string,
    readonly operation: Operation,
    readonly argument?: Argument,
  ) {}
}

/** What `decodeStream` and `encodeStream` give. */
export interface ConverterStream<T extends wxMBConv = wxMBConv> extends Transform {
  /** The stream's own clone of the converter. That of a `wxConvAuto` tells what it has chosen. */
  readonly conv: T;
}

let peek: (value: unknown) => number | undefined;
let copy: <T extends wxMBConv>(conv: T) => T;

export function isConverter(value: unknown): value is wxMBConv {
  return peek(value) !== undefined;
}

/** `Clone` of an argument, whatever a subclass has made of that member. */
export function cloneOf<T extends wxMBConv>(conv: T, label: string): T {
  converter(conv, label);
  return copy(conv);
}

/** The id of a converter's native object. */
export function converter(value: unknown, label: string): number {
  return peek(value) ?? wrong(label, "a wxMBConv", value);
}

/** An instance of `kind` for a native converter that its own constructor would not make. */
export function adopt<T extends wxMBConv>(kind: { prototype: T }, recipe: Recipe): T {
  return Reflect.construct(wxMBConv, [recipe], kind as never);
}

function roomIn(target: ArrayLike<number> | null, outLen: unknown, label: string): number {
  return size(outLen === undefined ? (target?.length ?? 0) : outLen, label);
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
    copy = (conv) => adopt(conv.constructor, new Recipe(conv.#name, wx.Clone_Converter, conv.#id));
    brand(wxMBConv.prototype);
  }

  /** The most that `GetMBNulLen` can be. */
  static GetMaxMBNulLen(): number {
    return call(wx.GetMaxMBNulLen);
  }

  /**
   * Converts `src` into `dst` and gives the number of wide characters, or `wxCONV_FAILED`. With `null` it only counts.
   * `srcLen` is all of an array by default; `wxNO_LEN`, a literal's default, means up to and with the first NUL.
   * @example
   * wxConvUTF8.ToWChar(null, Buffer.from("é")); // => 1
   * wxConvUTF8.ToWChar(null, Buffer.from("é"), wxNO_LEN); // => 2
   */
  ToWChar(dst: WideArray | null, src: Narrow, srcLen?: Integer): number {
    const target = dst === null ? null : wide(dst, "ToWChar: dst");
    const source = [narrow(src, "ToWChar: src"), lengthFor(src, srcLen, "ToWChar: srcLen")];
    return call(wx.ToWChar, converter(this, "ToWChar: this"), target, ...source);
  }

  /** The reverse of `ToWChar`. */
  FromWChar(dst: Uint8Array | null, src: WideArray | Text, srcLen?: Integer): number {
    const target = dst === null ? null : bytes(dst, "FromWChar: dst");
    const source = [widePointer(src, "FromWChar: src"), lengthFor(src, srcLen, "FromWChar: srcLen")];
    return call(wx.FromWChar, converter(this, "FromWChar: this"), target, ...source);
  }

  /** The older form of `ToWChar`. It reads up to the first NUL, which it does not count, and writes at most `outLen`. */
  MB2WC(out: WideArray | null, src: Narrow, outLen?: Integer): number {
    const target = out === null ? null : wide(out, "MB2WC: out");
    const rest = [narrow(src, "MB2WC: src"), roomIn(target, outLen, "MB2WC: outLen")];
    return call(wx.MB2WC, converter(this, "MB2WC: this"), target, ...rest);
  }

  /** The reverse of `MB2WC`. */
  WC2MB(out: Uint8Array | null, src: WideArray | Text, outLen?: Integer): number {
    const target = out === null ? null : bytes(out, "WC2MB: out");
    const rest = [widePointer(src, "WC2MB: src"), roomIn(target, outLen, "WC2MB: outLen")];
    return call(wx.WC2MB, converter(this, "WC2MB: this"), target, ...rest);
  }

  /** The wide characters for `src`, or `null`. It runs the converter twice, first to count. */
  cMB2WC(src: Narrow, srcLen?: Integer): WideArray | null {
    const source = [narrow(src, "cMB2WC: src"), lengthFor(src, srcLen, "cMB2WC: srcLen")];
    return call(wx.cMB2WC, converter(this, "cMB2WC: this"), ...source);
  }

  /** The bytes for `src`, or `null`. It runs the converter twice, first to count. */
  cWC2MB(src: WideArray | Text, srcLen?: Integer): Buffer | null {
    const source = [widePointer(src, "cWC2MB: src"), lengthFor(src, srcLen, "cWC2MB: srcLen")];
    return call(wx.cWC2MB, converter(this, "cWC2MB: this"), ...source);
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
    return cloneOf(this, "Clone: this");
  }

  /** One pass of `ToWChar`. On failure it throws `ERR_WX_CONVERSION`, with the `offset` of the first byte that wx rejects. */
  decode(data: Uint8Array): string {
    const result = call<string | number>(wx.decode, converter(this, "decode: this"), bytes(data, "decode: data"));
    if (typeof result === "number") throw rejection("decode", result);
    return result;
  }

  /** One pass of `FromWChar`. On failure it throws `ERR_WX_CONVERSION`, with the JavaScript index as `offset`. */
  encode(str: Text): Buffer {
    const result = call<Buffer | number>(wx.encode, converter(this, "encode: this"), onlyText(str, "encode: str"));
    if (typeof result === "number") throw rejection("encode", result);
    return result;
  }

  /** `decode` as a stream from bytes to strings, on a clone. Its text and `offset` are those of one whole call. */
  decodeStream(): ConverterStream<this> {
    const conv = cloneOf(this, "decodeStream: this");
    const check = (chunk: unknown): Uint8Array => bytes(chunk, "decodeStream: each chunk");
    const stream = transformFor(decoderFor({ id: conv.#id }), check, {
      readableObjectMode: true,
      decodeStrings: false,
    });
    return Object.assign(stream, { conv });
  }

  /** `encode` as a stream from strings or `wxString`s to bytes, in the same way. */
  encodeStream(): ConverterStream<this> {
    const conv = cloneOf(this, "encodeStream: this");
    const check = (chunk: unknown): string =>
      typeof chunk === "string" ? chunk : toJavaScript(onlyText(chunk, "encodeStream: each chunk"));
    // A chunk may be of any size, so only one waits.
    const options = { writableObjectMode: true, writableHighWaterMark: 1 };
    return Object.assign(transformFor(new Encoder({ id: conv.#id }), check, options), { conv });
  }

  /** @internal For `wxstring convert`. It works on clones of both converters. */
  recoderTo(writer: wxMBConv, options: RecodingOptions, errors: RecodingErrors): Recoder {
    return new Recoder(
      { id: converter(this, "recoderTo: this") },
      { id: converter(writer, "recoderTo: writer") },
      options,
      errors,
    );
  }
}

/// <reference types="node" preserve="true" />
export { type BuildInfo, buildInfo } from "./bridge/build-info.js";
export { WxError, type WxErrorCode, type WxErrorDetails } from "./bridge/errors.js";
export { wxConvAuto } from "./conv/auto.js";
export {
  wxCSConv,
  wxMBConvLibc,
  wxMBConvStrictUTF8,
  wxMBConvUTF7,
  wxMBConvUTF8,
  wxMBConvUTF16BE,
  wxMBConvUTF16LE,
  wxMBConvUTF16LE as wxMBConvUTF16,
  wxMBConvUTF32BE,
  wxMBConvUTF32LE,
  wxMBConvUTF32LE as wxMBConvUTF32,
  wxWhateverWorksConv,
} from "./conv/classes.js";
export * from "./conv/encodings.js";
export { type ConverterStream, wxMBConv } from "./conv/mbconv.js";
export * from "./conv/objects.js";
export * from "./files/constants.js";
export * from "./files/file-name.js";
export * from "./files/functions.js";
export { wxMemoryInputStream, wxMemoryOutputStream } from "./files/memory-streams.js";
export * from "./files/text-file.js";
export * from "./files/text-input.js";
export * from "./files/text-output.js";
export {
  LC_ALL,
  LC_COLLATE,
  LC_CTYPE,
  LC_MESSAGES,
  LC_MONETARY,
  LC_NUMERIC,
  LC_TIME,
  withLocale,
  wxSetlocale,
} from "./locale/locale.js";
export * from "./locale/ui-locale.js";
export * from "./printf/functions.js";
export type { FormatArgument, FormatArguments, PrintArguments } from "./printf/types.js";
export * from "./string/constants.js";
export { wxCStrData } from "./string/cstrdata.js";
export { wxStringIterator } from "./string/iterator.js";
export * from "./string/macros.js";
export { wxUniCharRef } from "./string/unichar-ref.js";
export { wxStringBuffer, wxStringBufferLength } from "./string/write-buffers.js";
export { wxString } from "./string/wxstring.js";
export * from "./text/binary.js";
export * from "./text/comparators.js";
export * from "./text/crt-characters.js";
export * from "./text/crt-numbers.js";
export * from "./text/crt-strings.js";
export * from "./text/lists.js";
export * from "./text/number-formatter.js";
export * from "./text/tokenizer.js";
export type { Integer, WideArray } from "./values/checks.js";
export type { Narrow } from "./values/pointers.js";
export type { Parsed, Text, TextSource } from "./values/types.js";
export { type Char, wxUniChar } from "./values/unichar.js";

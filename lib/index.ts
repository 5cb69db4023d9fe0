/// <reference types="node" preserve="true" />
export { type BuildInfo, buildInfo } from "./wx/bridge/build-info.js";
export { WxError, type WxErrorCode, type WxErrorDetails } from "./wx/bridge/errors.js";
export * from "./wx/config/file-config.js";
export type { ConfigValue, ConfigVariable } from "./wx/config/values.js";
export { wxConvAuto } from "./wx/conv/auto.js";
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
} from "./wx/conv/classes.js";
export * from "./wx/conv/encodings.js";
export { type ConverterStream, wxMBConv } from "./wx/conv/mbconv.js";
export * from "./wx/conv/objects.js";
export * from "./wx/files/constants.js";
export * from "./wx/files/file-name.js";
export * from "./wx/files/functions.js";
export { wxMemoryInputStream, wxMemoryOutputStream } from "./wx/files/memory-streams.js";
export * from "./wx/files/text-file.js";
export * from "./wx/files/text-input.js";
export * from "./wx/files/text-output.js";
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
} from "./wx/locale/locale.js";
export * from "./wx/locale/ui-locale.js";
export * from "./wx/printf/functions.js";
export type { FormatArgument, FormatArguments, PrintArguments } from "./wx/printf/types.js";
export * from "./wx/string/constants.js";
export { wxCStrData } from "./wx/string/cstrdata.js";
export { wxStringIterator } from "./wx/string/iterator.js";
export * from "./wx/string/macros.js";
export { wxUniCharRef } from "./wx/string/unichar-ref.js";
export { wxStringBuffer, wxStringBufferLength } from "./wx/string/write-buffers.js";
export { wxString } from "./wx/string/wxstring.js";
export * from "./wx/text/binary.js";
export * from "./wx/text/comparators.js";
export * from "./wx/text/crt-characters.js";
export * from "./wx/text/crt-numbers.js";
export * from "./wx/text/crt-strings.js";
export * from "./wx/text/lists.js";
export * from "./wx/text/number-formatter.js";
export * from "./wx/text/tokenizer.js";
export type { Integer, WideArray } from "./wx/values/checks.js";
export type { Narrow } from "./wx/values/pointers.js";
export type { Parsed, Text, TextSource } from "./wx/values/types.js";
export { type Char, wxUniChar } from "./wx/values/unichar.js";

// Which function of originals.cpp stands for the reference of each port.
import { fileURLToPath } from "node:url";
import { cppFunction } from "wxstring/cpp";

const file = fileURLToPath(new URL("originals.cpp", import.meta.url));
const sign = { result: "sign" };

/** `shaped` turns what the port returns into what the C++ does. */
const ORIGINALS = {
  "AfterLast at a colon": { name: "AfterLastColon" },
  "BeforeFirst at a bar": { name: "BeforeFirstBar" },
  Replace: { shaped: ({ result, after }) => ({ result, after: [after] }) },
  rfind: { name: "FindLast" },
  find_first_not_of: { name: "FindOther" },
  CmpNoCase: { options: sign },
  wxCmpNatural: { name: "CmpNatural", options: { ...sign, alphabet: "ascii" } },
  ToLong: { shaped: ({ ok, value }) => (ok === false ? null : (value ?? ok ?? "nothing")) },
  "ToInt in base 10": { name: "ToInt", shaped: ({ ok, value }) => [ok, value] },
  "Format of %f": { name: "FormatReal", options: { fixed: { format: "%f" } } },
  "Format of a name and a number": { name: "FormatName", options: { fixed: { format: "%-5.8s_%04d" } } },
  wxSplit: { name: "Split" },
  "wxSplit at a tilde": { name: "SplitAtTilde" },
  // Here any character can be the escape, and in JavaScript a lone surrogate would join the one before it.
  wxJoin: { name: "Join", options: { alphabet: "unicode" } },
  wxStringTokenize: { name: "Tokenize", options: { alphabet: "unicode" } },
  'wxStringTokenize at "TZ"': { name: "TokenizeTime" },
  utf8_str: { name: "Utf8" },
  ToAscii: { bytes: true, options: { fixed: { replacement: "?" } } },
  "decode of UTF-16": { name: "DecodeUtf16", bytes: true, options: { fixed: [0] } },
  "a length in a unit": { name: "LengthInUnit", options: { alphabet: "ascii" } },
  "a library and a part": { name: "LibraryAndPart", shaped: ({ library, part }) => [library, part] },
  "the next reference": { name: "NextReference" },
  "a path without dots": { name: "PathWithoutDots" },
  "the settings in a file": { name: "Settings", bytes: true },
  "a row of fields": { name: "RowOfFields" },
};

const made = new Map();

export function originalOf(port) {
  const { name = port, bytes, options, shaped } = ORIGINALS[port] ?? {};
  if (!made.has(port)) made.set(port, { reference: cppFunction({ file, name, bytes }), options, shaped });
  return made.get(port);
}

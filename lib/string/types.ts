import type { WideArray } from "../bridge/checks.js";
import type { wxCStrData } from "./cstrdata.js";
import type { wxString } from "./wxstring.js";

/** Text. All of a `string` counts, NULs and lone surrogates too, and it never goes through the locale. */
export type Text = string | wxString | wxCStrData;

/** Text, or what C++ takes as `char*` (bytes in the locale's charset) or `wchar_t*`. */
export type TextSource = Text | Uint8Array | WideArray;

/** wx's verdict, and what it stored through its out-parameter. It often stores something even when it fails. */
export type Parsed<T> = { ok: true; value: T } | { ok: false; value: T | undefined };

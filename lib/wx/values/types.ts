import type { WideArray } from "./checks.js";

/** The classes that are text. Each adds itself where it is declared, as this folder cannot import it. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
export interface TextClasses {}

/** Text: a `string`, a `wxString` or a `c_str()`. All of a `string` counts, NULs and lone surrogates too, and it never goes through the locale. */
export type Text = string | TextClasses[keyof TextClasses];

/** Text, or what C++ takes as `char*` (bytes in the locale's charset) or `wchar_t*`. */
export type TextSource = Text | Uint8Array | WideArray;

/** wx's verdict, and what it stored through its out-parameter. It often stores something even when it fails. */
export type Parsed<T> = { ok: true; value: T } | { ok: false; value: T | undefined };

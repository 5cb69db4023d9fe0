// Macros such as MY_API that the preprocessor has left before a declaration. A build defines them to export it.
import { Preprocessed } from "./preprocessed.js";

export const LITERAL: RegExp = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){1,4}'/g;
const BEFORE_ANY = /\b[A-Z][A-Z0-9_]*_(API|EXPORT|DLL|DECL)\b(?=\s+[A-Za-z_~])/g;
const BEFORE_CLASS = /(?<=\bclass\s+)[A-Z][A-Z0-9_]+(?=\s+(?!final\b)[A-Za-z_]\w*\s*(final\s*)?(:(?!:)|\{))/g;

/** The preprocessed text as if they were empty, and their names. */
export function withoutExportMacros(
  text: string,
  isOwn: (file: string) => boolean,
): { text: string; macros: string[] } {
  const code = new Preprocessed(text, isOwn).own.replace(LITERAL, "");
  // A type or a constant may have such a name too. It is then declared somewhere.
  const isDeclared = (name: string): boolean => new RegExp(`\\b${name}\\s*([;,={}]|:(?!:))`).test(text);
  const macros = [...new Set([BEFORE_ANY, BEFORE_CLASS].flatMap((pattern) => code.match(pattern) ?? []))].filter(
    (name) => !isDeclared(name),
  );
  if (macros.length === 0) return { text, macros };
  const found = new RegExp(`${LITERAL.source}|\\b(${macros.join("|")})\\b`, "g");
  return { text: text.replace(found, (all, macro) => (macro ? "" : all)), macros };
}

// To the compiler, `uint64_t` and `size_t` are the same type. Only the first has 64 bits wherever the program is built.
import type { Declaration } from "./declarations.js";

const WIDE = /int\w*64(_t)?$|intmax_t$|^wx(U?LongLong_t|FileOffset)$/i;

/** `known` are the program's own names that stand for such a type. */
export const isDeclaredWide = (type: string, known: readonly string[]): boolean =>
  (type.match(/\w+/g) ?? []).some((word) => WIDE.test(word) || known.includes(word));

/** The aliases and the data members that are declared with 64 bits. */
export function wideWordsIn(declarations: readonly Declaration[]): string[] {
  const [aliases, members]: [string[], string[]] = [[], []];
  for (const { kind, name, parent, node } of declarations) {
    const found = kind === "other" ? aliases : kind === "variable" && parent ? members : undefined;
    if (found && name && isDeclaredWide(node.childForFieldName("type")?.text ?? "", aliases)) found.push(name);
  }
  return [...new Set([...aliases, ...members])];
}

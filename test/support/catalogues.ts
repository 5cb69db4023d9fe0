// Real input: the translation catalogues in the wx source, which stay in the cache.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { wxSource } from "../../lib/toolchain/wx-source.js";

export async function cataloguePaths(): Promise<string[]> {
  const folder = join((await wxSource()).folder, "locale");
  const names = readdirSync(folder).filter((name) => name.endsWith(".po"));
  return names.sort().map((name) => join(folder, name));
}

/** The distinct translations of entries that are marked `c-format`. */
export async function formatTranslations(): Promise<string[]> {
  const entries = (await cataloguePaths()).flatMap((path) => readFileSync(path, "utf8").split(/\r?\n\r?\n/));
  const translations = entries
    .filter((entry) => /^#,.* c-format/m.test(entry))
    .flatMap((entry) => [...entry.matchAll(/^msgstr(?:\[\d\])? ((?:".*"\s*)+)/gm)])
    .map(([, quoted]) =>
      quoted
        .match(/".*"/g)
        .map((part) => part.slice(1, -1))
        .join(""),
    )
    .map((text) => text.replace(/\\(.)/g, (_, ch) => ({ n: "\n", t: "\t", r: "\r" })[ch] ?? ch));
  return [...new Set(translations)].filter((text) => text !== "");
}

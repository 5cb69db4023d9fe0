// What makes a difference go away.
import { RARITY, rarityOf } from "../inputs/alphabet.js";
import type { Parameters } from "../inputs/parameters.js";
import { symptomOf } from "../search/compare.js";
import type { Mismatch } from "../search/judge.js";
import type { SearchSettings } from "../search/settings.js";
import { sizeOf } from "../search/traits.js";
import type { Reference } from "../sides/side.js";

const UTF8_LOCALE = "C.UTF-8";

function localeNote(
  { sample, actual }: Mismatch,
  reference: Reference,
  { locale = "C", rules }: SearchSettings,
): string | undefined {
  if (locale !== "C" || !reference.inLocale) return undefined;
  try {
    const [expected] = reference.inLocale(UTF8_LOCALE).answer([sample.inputs]) as unknown[];
    return symptomOf(expected, actual, rules) === undefined ? `goes away in locale "${UTF8_LOCALE}"` : undefined;
  } catch (error) {
    if (Object(error).code === "ERR_WX_LOCALE") return undefined;
    throw error;
  }
}

function alphabetNote({ sample }: Mismatch, parameters: Parameters): string | undefined {
  const rarity = sample.whole ? 0 : rarityOf(sample.inputs.filter((_, at) => !parameters.isHeld(at)));
  const isAscii = sample.inputs.flat().every((value) => typeof value !== "string" || !/[^\0-\x7f]/.test(value));
  if (rarity === RARITY.unicode)
    return `${isAscii ? "control character" : "not ASCII"}: alphabet "ascii" leaves it out`;
  return rarity === RARITY.all ? 'NUL or lone surrogate: alphabet "unicode" leaves it out' : undefined;
}

/** An out-parameter that shrinking has not emptied has been read, or left as it was. */
function outNote(
  { sample: { inputs } }: Mismatch,
  { cpp, names }: Reference,
  parameters: Parameters,
): string | undefined {
  const at = cpp?.outs.find((each) => each > 0 && !parameters.isHeld(each) && sizeOf(inputs[each]) > sizeOf(0));
  if (at === undefined) return undefined;
  const name = names[at] || `argument ${at + 1}`;
  return `depends on what ${name} held before: if it is only an output, give it one value in \`fixed\` (--fix)`;
}

function editNote({ actual }: Mismatch, { signature }: Reference, { rules }: SearchSettings): string | undefined {
  return rules.isFromJson && signature?.edits && actual === undefined ? 'the new text goes in "after"' : undefined;
}

export function notesFor(
  mismatch: Mismatch,
  reference: Reference,
  settings: SearchSettings,
  parameters: Parameters,
): string[] {
  return [
    localeNote(mismatch, reference, settings),
    alphabetNote(mismatch, parameters),
    outNote(mismatch, reference, parameters),
    editNote(mismatch, reference, settings),
  ].filter((note) => note !== undefined);
}

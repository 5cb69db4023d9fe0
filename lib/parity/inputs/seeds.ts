// Inputs that the C++ itself suggests: what its callers pass, and texts that fit its formats and regular expressions.
import type { CallerTexts } from "../../cpp/tree/callers.js";
import { textsMatching } from "./arbitraries.js";
import type { FreshInputs } from "./fresh.js";
import { isFreeText, type Parameters, type Trial } from "./parameters.js";

export interface Hints {
  callerTexts: readonly CallerTexts[];
  literals: readonly unknown[];
  /** The identifiers in the code. */
  words: readonly string[];
  /** Those in JavaScript, whose literals are read from their source. */
  functions: readonly ((...inputs: never[]) => unknown)[];
}

const [MOST_PATTERNS, TEXTS_FOR_EACH] = [12, 8];
/** As in scanf, printf and strftime. */
const SPECIFIER = /%[-+ #*.\d]*[hlz]*(\[[^\]]+\]|[a-zA-Z])/g;
const CLASSES: Record<string, string> = {
  ...{ alpha: "a-zA-Z", alnum: "a-zA-Z0-9", digit: "0-9", xdigit: "0-9a-fA-F" },
  ...{ upper: "A-Z", lower: "a-z", space: " \\t", blank: " \\t", punct: "!-/" },
};

function filled(format: string): string {
  const filling = (_: string, letter: string): string => (letter === "Y" ? "2001" : /^[sc[]/.test(letter) ? "a" : "12");
  return format.replace(SPECIFIER, filling);
}

function matching(pattern: string, seed: number): string[] {
  const spelled = pattern.replace(/^\(\?\w+\)/, "").replace(/\[:(\w+):\]/g, (_, name) => CLASSES[name] ?? "a");
  return textsMatching(spelled, TEXTS_FOR_EACH, seed);
}

function suggestedTexts({ literals, words }: Hints, seed: number): string[] {
  const texts = literals.filter((each) => typeof each === "string");
  const hasPatterns = words.some((word) => /^(wxRegEx|w?regex)$/.test(word));
  const patterns = hasPatterns ? texts.filter((text) => text.length > 3 && /[[\\(+*]/.test(text)) : [];
  return [
    ...patterns.slice(0, MOST_PATTERNS).flatMap((pattern) => matching(pattern, seed)),
    ...texts
      .filter((text) => text.search(SPECIFIER) >= 0)
      .slice(0, MOST_PATTERNS)
      .map(filled),
  ];
}

export function* seedsFor(hints: Hints, parameters: Parameters, fresh: FreshInputs): Generator<Trial> {
  const suggested = suggestedTexts(hints, parameters.plan.seed).map((text) => [text]);
  for (const texts of [...hints.callerTexts, ...suggested]) {
    const { inputs: held, drawn } = parameters.held();
    const inputs = fresh.around({ inputs: held, drawn });
    const kinds = parameters.kindsOf(inputs);
    const places = [...inputs.keys()].filter((at) => isFreeText(kinds[at], inputs[at]) && !parameters.isHeld(at));
    for (const at of places) inputs[at] = (texts.length === 1 && at === places[0] ? texts[0] : texts[at]) ?? inputs[at];
    if (places.length > 0 && parameters.admit(inputs)) yield { inputs, drawn };
  }
}

// What makes a difference go away.
import { isUtf8 } from "node:buffer";
import { escaped } from "../../io/show.js";
import { type Call, methodNameOf } from "../cases/sequences.js";
import { RARITY, rarityOf } from "../inputs/alphabet.js";
import type { Parameters } from "../inputs/parameters.js";
import type { Mismatch } from "../search/judge.js";
import type { Outcome } from "../search/search.js";
import { sizeOf } from "../search/traits.js";
import { isBroken, type Rules, symptomOf } from "../sides/compare.js";
import type { Reference } from "../sides/reference.js";
import { Failure, Sequence } from "../sides/side.js";
import { parameterName } from "./cells.js";

const UTF8_LOCALE = "C.UTF-8";

function localeNote({ trial, actual }: Mismatch, reference: Reference, rules: Rules): string | undefined {
  if ((reference.locale ?? "C") !== "C") return undefined;
  try {
    const goesAway = reference
      .inLocale(UTF8_LOCALE, trial)
      .some((each) => symptomOf(each, actual, rules) === undefined);
    return goesAway ? `goes away in locale "${UTF8_LOCALE}"` : undefined;
  } catch (error) {
    if (Object(error).code === "ERR_WX_LOCALE") return undefined;
    throw error;
  }
}

const textsIn = (value: unknown): string[] =>
  typeof value === "string"
    ? [value]
    : typeof value === "object" && !ArrayBuffer.isView(value)
      ? Object.values(value ?? {}).flatMap(textsIn)
      : [];

function alphabetNote({ trial }: Mismatch, parameters: Parameters): string | undefined {
  const rarity = trial.whole ? 0 : rarityOf(trial.inputs.filter((_, at) => !parameters.isHeld(at)));
  const isAscii = textsIn(trial.inputs).every((text) => !/[^\0-\x7f]/.test(text));
  if (rarity === RARITY.unicode)
    return `${isAscii ? "control character" : "not ASCII"}: alphabet "ascii" leaves it out`;
  return rarity === RARITY.all ? 'NUL or lone surrogate: alphabet "unicode" leaves it out' : undefined;
}

/** An out-parameter that shrinking has not emptied has been read, or left as it was. */
function outNote({ trial: { inputs } }: Mismatch, reference: Reference, parameters: Parameters): string | undefined {
  const at = reference.outs.find((each) => each > 0 && !parameters.isHeld(each) && sizeOf(inputs[each]) > sizeOf(0));
  if (at === undefined) return undefined;
  return `depends on what ${parameterName(reference, at)} held before: if it is only an output, give it one value in \`fixed\` (--fix)`;
}

function overloadNote({ trial }: Mismatch, { methods }: Reference): string | undefined {
  const calls = methods ? (trial.inputs.at(-1) as Call[]) : [];
  const overload = calls.find(({ call }) =>
    methods?.called.some((other) => other !== call && methodNameOf(other) === methodNameOf(call)),
  );
  return (
    overload &&
    `${escaped(methodNameOf(overload.call))} is overloaded: \`names\` can give each overload its own method in the port`
  );
}

function failureNote(mismatch: Mismatch): string | undefined {
  // A sequence has been cut behind the call that differs.
  const lastOf = (outcome: unknown): unknown => (outcome instanceof Sequence ? outcome.outcomes.at(-1) : outcome);
  const [expected, actual, { assertion }] = [lastOf(mismatch.expected), lastOf(mismatch.actual), mismatch];
  if (!(actual instanceof Failure)) return assertion && "the C++ asserts and goes on, so the port may also fail";
  const mayFail = expected instanceof Failure || assertion !== undefined;
  return mayFail && isBroken(actual.error) ? "this error shows a slip in the port, and stands for no other" : undefined;
}

/** Beyond this share, a difference is seldom one of rounding. */
const MOST_ROUNDING = 1e-6;

function toleranceNote({ expected, actual }: Mismatch, reference: Reference, rules: Rules): string | undefined {
  let largest = 0;
  const onDistance = ({ relative }: { relative: number }): void => {
    largest = Math.max(largest, relative);
  };
  const isNear =
    symptomOf(reference.withReals(expected), actual, {
      ...rules,
      tolerance: { relative: MOST_ROUNDING },
      onDistance,
    }) === undefined;
  return isNear && largest > 0
    ? `${Number(largest.toPrecision(2)).toExponential()} apart, relative: if that is rounding, \`tolerance\` can allow it`
    : undefined;
}

function fileNote({ trial }: Mismatch, parameters: Parameters): string | undefined {
  const isOdd = (value: unknown, at: number): boolean =>
    parameters.hasOnlyTextAt(at) && value instanceof Uint8Array && !isUtf8(value);
  return trial.inputs.some(isOdd) && !trial.sample ? 'not UTF-8: alphabet "unicode" leaves it out' : undefined;
}

export function notesFor(mismatch: Mismatch, reference: Reference, { rules, parameters }: Outcome): string[] {
  return [
    localeNote(mismatch, reference, rules),
    // Other calls may show the same fault with plainer text.
    reference.methods ? undefined : alphabetNote(mismatch, parameters),
    fileNote(mismatch, parameters),
    toleranceNote(mismatch, reference, rules),
    mismatch.source !== undefined && !mismatch.trial.sample ? `cut down from ${escaped(mismatch.source)}` : undefined,
    outNote(mismatch, reference, parameters),
    overloadNote(mismatch, reference),
    failureNote(mismatch),
    rules.isFromJson && reference.edits && mismatch.actual === undefined ? 'the new text goes in "after"' : undefined,
  ].filter((note) => note !== undefined);
}

import type { wxMBConv } from "../index.js";
import { type Build, entryFor, type Wx } from "./builds.js";
import { type ConverterValue, memberName, type Signature, signatureOf } from "./calls.js";
import { answerForError, type Case, type Question, questionIn } from "./case.js";
import { Character, fromCaseValue, isConverterValue, isRecord, malformed, TooLarge, toCaseValue } from "./values.js";

type Callable = (...args: unknown[]) => unknown;

function makeConverter(wx: Wx, { conv, args = [] }: ConverterValue): wxMBConv {
  const found: unknown = Object.hasOwn(wx, conv) ? wx[conv as keyof Wx] : undefined;
  // A clone, so that no case leaves state behind for the next.
  if (found instanceof wx.wxMBConv) return found.Clone();
  if (!Array.isArray(args) || args.length > 1)
    malformed(`the "args" of ${conv}`, "an array of at most one value", args);
  if (typeof found === "function" && found.prototype instanceof wx.wxMBConv) return Reflect.construct(found, args);
  return malformed('"conv"', 'a converter such as "wxCSConv" or "wxConvUTF8"', conv);
}

/** Turns a plain value into what the API takes. An array is a list where the call takes one, else wide characters. */
function forApi(wx: Wx, value: unknown, takesList: boolean): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Character) return new wx.wxUniChar(value.value);
  if (isConverterValue(value)) return makeConverter(wx, value);
  if (!Array.isArray(value)) return value;
  if (takesList) return value.map((item) => forApi(wx, item, true));
  const units = (wx.buildInfo.wcharSize === 2 ? Uint16Array : Uint32Array).from(
    value.filter((unit) => typeof unit === "number"),
  );
  return value.every((unit, index) => unit === units[index]) ? units : value;
}

function invoke(
  wx: Wx,
  { call }: Question,
  signature: Signature,
  self: unknown,
  args: unknown[],
  answered: Case,
): void {
  const name = memberName(call);
  const takesList = signature.parameters.some((role) => role === "list" || role === "formatArray");
  const values = args.map((value) => forApi(wx, value, takesList));
  let owner: unknown = call === name ? wx : wx.wxString;
  if (call.startsWith("wxMBConv."))
    owner = isConverterValue(self) ? makeConverter(wx, self) : malformed('"self"', "a converter", self);
  else if (signature.hasSelf)
    owner = typeof self === "string" ? new wx.wxString(self) : malformed('"self"', "text", self);

  const target = (owner as Record<string, Callable>)[name] as Callable;
  const returned = call === "wxString" ? Reflect.construct(target, values) : target.apply(owner, values);
  const after = signature.edits ? toCaseValue(owner) : undefined;
  if (signature.result !== "none") answered.result = toCaseValue(returned);
  if (signature.edits) answered.after = after;
}

/** Answers a question that `questionIn` has checked. */
export function answer(wx: Wx, question: Question): Case {
  const signature = signatureOf(question.call);
  const self = fromCaseValue(question.self, '"self"');
  const args = fromCaseValue(question.args, '"args"') as unknown[];
  if (args.length > 1000) throw new TypeError(`"args" may hold 1000 values, got ${args.length}`);
  const { locale = "C" } = question;
  const answered: Case = { ...question };
  const run = () => invoke(wx, question, signature, self, args, answered);
  try {
    if (wx.wxSetlocale(wx.LC_ALL) === locale) run();
    else wx.withLocale(locale, run);
    return answered;
  } catch (error) {
    if (![wx.WxError, TypeError, RangeError, TooLarge].some((kind) => error instanceof kind)) throw error;
    return { ...question, ...answerForError(error) };
  }
}

/**
 * Asks wx one question, and gives the whole case. A call that fails is an answer too, with `error`; a question that
 * is not well formed throws a `TypeError`. The caller's locale does not matter, and stays as it is.
 */
export function runCase(question: Question, options: { build?: Build } = {}): Case {
  if (!isRecord(options)) malformed("runCase: options", "an object", options);
  return answer(entryFor(options.build), questionIn(question));
}

import type { wxMBConv } from "../../index.js";
import { type Build, entryFor, type Wx } from "./builds.js";
import { type ConverterValue, memberName, signatureOf } from "./calls.js";
import { answerFor, type Case, errorOf, type Question, questionIn } from "./case.js";
import { Character, fromCaseValue, isConverterValue, isRecord, malformed, TooLarge } from "./values.js";

type Callable = (...args: unknown[]) => unknown;

export function makeConverter(wx: Wx, { conv, args = [] }: ConverterValue): wxMBConv {
  const found: unknown = Object.hasOwn(wx, conv) ? wx[conv as keyof Wx] : undefined;
  // A clone, so that no case leaves state behind for the next.
  if (found instanceof wx.wxMBConv) return found.Clone();
  if (!Array.isArray(args) || args.length > 1)
    malformed(`the "args" of ${conv}`, "an array of at most one value", args);
  if (typeof found === "function" && found.prototype instanceof wx.wxMBConv) return Reflect.construct(found, args);
  return malformed('"conv"', 'a converter such as "wxCSConv" or "wxConvUTF8"', conv);
}

/** Turns a plain value into what the API takes. An array is a list where the call takes one, else wide characters. */
function forApi(wx: Wx, value: unknown, takesList: boolean, converter: typeof makeConverter): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Character) return new wx.wxUniChar(value.value);
  if (isConverterValue(value)) return converter(wx, value);
  if (!Array.isArray(value)) return value;
  if (takesList) return value.map((item) => forApi(wx, item, true, converter));
  const units = (wx.buildInfo.wcharSize === 2 ? Uint16Array : Uint32Array).from(
    value.filter((unit) => typeof unit === "number"),
  );
  return value.every((unit, index) => unit === units[index]) ? units : value;
}

/** Makes the call on plain values, `self` first, and gives what a port of it would return, but in the API's objects. */
export type Caller = (values: readonly unknown[]) => unknown;

export function callerFor(wx: Wx, call: string, converter = makeConverter): Caller {
  const { parameters, hasSelf, edits, result } = signatureOf(call);
  const name = memberName(call);
  const takesList = parameters.some((role) => role === "list" || role === "formatArray");
  const argument = (value: unknown): unknown => forApi(wx, value, takesList, converter);
  if (call === "wxString") return (values) => Reflect.construct(wx.wxString, values.map(argument));
  if (!hasSelf) {
    const target = Reflect.get(call === name ? wx : wx.wxString, name) as Callable;
    return (values) => target(...values.map(argument));
  }

  const isConverter = parameters[0] === "converter";
  const member = Reflect.get((isConverter ? wx.wxMBConv : wx.wxString).prototype, name) as Callable;
  const ownerFor = (self: unknown): object => {
    if (isConverter) return isConverterValue(self) ? converter(wx, self) : malformed('"self"', "a converter", self);
    return typeof self === "string" ? new wx.wxString(self) : malformed('"self"', "text", self);
  };
  return (values) => {
    const args = values.slice(1).map(argument);
    const owner = ownerFor(values[0]);
    const returned = member.apply(owner, args);
    if (!edits) return returned;
    return result === "none" ? owner : { result: returned, after: owner };
  };
}

/** Whether a call has failed, rather than this package. */
export function isCallError(wx: Wx, error: unknown): boolean {
  return [wx.WxError, TypeError, RangeError, TooLarge].some((kind) => error instanceof kind);
}

/** Answers a question that `questionIn` has checked. */
export function answer(wx: Wx, question: Question): Case {
  const signature = signatureOf(question.call);
  const self = fromCaseValue(question.self, '"self"');
  const args = fromCaseValue(question.args, '"args"') as unknown[];
  if (args.length > 1000) throw new TypeError(`"args" may hold 1000 values, got ${args.length}`);
  const { locale = "C" } = question;
  const run = () => callerFor(wx, question.call)(signature.hasSelf ? [self, ...args] : args);
  try {
    const returned = wx.wxSetlocale(wx.LC_ALL) === locale ? run() : wx.withLocale(locale, run);
    return { ...question, ...answerFor(signature, returned) };
  } catch (error) {
    if (!isCallError(wx, error)) throw error;
    return { ...question, error: errorOf(error) };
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

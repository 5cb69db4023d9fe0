import { type Build, entryFor, type Wx } from "../../builds.js";
import type { wxFileConfig, wxMBConv, wxTextInputStream } from "../../index.js";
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

function readAll(stream: wxTextInputStream, member: "ReadLine" | "ReadWord"): unknown[] {
  const input = stream.GetInputStream();
  const all: unknown[] = [];
  while (input.IsOk()) {
    const before = input.TellI();
    const text = stream[member]();
    all.push(text);
    // ReadWord gets no further than bytes that do not convert, and reports no error.
    if (text.empty() && input.TellI() === before) break;
  }
  return all;
}

function configOf(wx: Wx, data: Uint8Array, conv: wxMBConv | undefined): wxFileConfig {
  const config = new wx.wxFileConfig(data, conv);
  config.SetExpandEnvVars(false);
  return config;
}

/** The entries of a group, and then those of each group in it. */
function entriesOf(config: wxFileConfig, path: string): unknown[][] {
  config.SetPath(path);
  const groups = config.groupNames();
  const own = config.entryNames().map((name) => [`${path}/${name}`, config.Read(name)]);
  return [...own, ...groups.flatMap((name) => entriesOf(config, `${path}/${name}`))];
}

/** The calls that stand for several of the API's. */
const COMPOSED: Record<string, (wx: Wx, ...args: never[]) => unknown> = {
  wxString: (wx, ...args) => Reflect.construct(wx.wxString, args),
  wxTextFile: (wx, data, conv) => [...new wx.wxTextFile(data, conv)],
  "wxTextInputStream.ReadLine": (wx, data, conv) =>
    readAll(new wx.wxTextInputStream(data, undefined, conv), "ReadLine"),
  "wxTextInputStream.ReadWord": (wx, data, conv) =>
    readAll(new wx.wxTextInputStream(data, undefined, conv), "ReadWord"),
  "wxTextOutputStream.WriteString"(wx, text, mode, conv) {
    const stream = new wx.wxTextOutputStream(new wx.wxMemoryOutputStream(), mode, conv);
    stream.WriteString(text);
    stream.Flush();
    return stream.GetOutputStream().toBuffer();
  },
  wxFileConfig: (wx, data, conv) => entriesOf(configOf(wx, data, conv), ""),
  "wxFileConfig.Write"(wx, data, key, value, conv: wxMBConv = new wx.wxConvAuto()) {
    const [config, output] = [configOf(wx, data, conv), new wx.wxMemoryOutputStream()];
    config.Write(key, value);
    config.Save(output, conv);
    return output.toBuffer();
  },
};

export function callerFor(wx: Wx, call: string, converter = makeConverter): Caller {
  const { parameters, hasSelf, edits, result } = signatureOf(call);
  const name = memberName(call);
  const takesList = parameters.some((role) => role === "list" || role === "formatArray");
  const argument = (value: unknown): unknown => forApi(wx, value, takesList, converter);
  const composed = COMPOSED[call];
  if (composed) return (values) => composed(wx, ...(values.map(argument) as never[]));
  const owner = call === name ? wx : Reflect.get(wx, call.slice(0, call.indexOf(".")));
  if (!hasSelf) {
    const target = Reflect.get(owner, name) as Callable;
    return (values) => target(...values.map(argument));
  }

  const member = Reflect.get(owner.prototype, name) as Callable;
  const formatAt = parameters.indexOf("pathFormat");
  const objectFor = (values: readonly unknown[]): object => {
    const self = values[0];
    if (owner === wx.wxMBConv)
      return isConverterValue(self) ? converter(wx, self) : malformed('"self"', "a converter", self);
    if (typeof self !== "string") malformed('"self"', "text", self);
    return formatAt < 0 ? new wx.wxString(self) : wx.wxFileName.FileName(self, values[formatAt] as number);
  };
  return (values) => {
    const args = values.slice(1).map(argument);
    const object = objectFor(values);
    const returned = member.apply(object, args);
    if (!edits) return returned;
    const after = object instanceof wx.wxFileName ? object.GetFullPath(values[formatAt] as number) : object;
    return result === "none" ? after : { result: returned, after };
  };
}

/** Runs `run` in a case's locale, whatever the caller has set. That is the UI locale for `wxNumberFormatter` alone. */
export function inLocaleOf<T>(wx: Wx, call: string, locale: string, run: () => T): T {
  const inLocale = (): T => (wx.wxSetlocale(wx.LC_ALL) === locale ? run() : wx.withLocale(locale, run));
  if (call.startsWith("wxNumberFormatter.")) return wx.withUILocale(locale, inLocale);
  return /CDouble$|^wxFileConfig\./.test(call) ? wx.withUILocale("C", inLocale) : inLocale();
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
    return { ...question, ...answerFor(signature, inLocaleOf(wx, question.call, locale, run)) };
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

// Answers questions with a wx that has no addon. Cases that differ only in their values share their C++, and the values
// are read when it runs, so that a file of any length takes one short compilation.
import { CompiledFunction } from "../../../cpp/compiled-function.js";
import { type CppSettings, settingsFor } from "../../../cpp/options.js";
import type { CppFailure } from "../../../cpp/process/failures.js";
import { requireOptions } from "../../../options/table.js";
import { type Role, signatureOf } from "../calls.js";
import { type Answer, answerFor, type Question } from "../case.js";
import { runCase } from "../run.js";
import { Character, fromCaseValue, isConverterValue, isRecord } from "../values.js";
import type { Atoms } from "./literals.js";
import { printerFor } from "./printer.js";
import { callIn, isErrorOfWx, valuesIn } from "./standalone.js";

const isText = (value: unknown): boolean => typeof value === "string";
const isCharacter = (value: unknown): boolean =>
  value instanceof Character || (isText(value) && /^.$/su.test(value as string));

function fits(value: unknown, role: Role | undefined): boolean {
  if (/^(char|anyChar|escape|ascii)$/.test(`${role}`)) return isCharacter(value);
  if (role === "flag") return typeof value === "boolean";
  if (/^(bytes|encoded|encodedLines|settings)$/.test(`${role}`)) return value instanceof Uint8Array;
  if (/converter$/i.test(`${role}`)) return isConverterValue(value);
  if (role === "list") return Array.isArray(value) && value.every(isText);
  return /^(text|needle|mask|numeral|sortable|format|path|lines|base64|settingKey|settingValue)$/.test(`${role}`)
    ? isText(value)
    : role !== undefined && typeof value === "number";
}

/** Only a call's main overload is spelled in C++, and only where it is known to be defined. */
function canAsk(question: Question): boolean {
  // In the "C" locale, as the other wx may have locales that this process has not.
  const { error } = runCase({ ...question, locale: undefined });
  if (error && !isErrorOfWx(question.call, error.code) && error.code !== "ERR_WX_ASSERT") return false;
  const { parameters } = signatureOf(question.call);
  const format = parameters.indexOf("format");
  return valuesIn(question).every((value, at) =>
    format >= 0 && at > format ? !isRecord(value) : fits(value, parameters[at]),
  );
}

interface Spelled {
  statements: string;
  values: [texts: string[], bytes: Uint8Array[], integers: number[], bits: bigint[], reals: number[]];
}

function spelled(question: Question): Spelled {
  const values: Spelled["values"] = [[], [], [], [], []];
  const [texts, bytes, integers, bits, reals] = values;
  const atoms: Atoms = {
    text: (value) => `texts[${texts.push(value) - 1}]`,
    bytes: (value) => `datas[${bytes.push(value) - 1}]`,
    integer: (value) => `${(value | 0) === value ? "int" : ""}(integers[${integers.push(value) - 1}])`,
    bits: (value) => `bits[${bits.push(value) - 1}]`,
    real: (value) => `reals[${reals.push(value) - 1}]`,
  };
  return { statements: callIn(question, atoms).join(" "), values };
}

const PARAMETERS =
  "const std::vector<wxString>& texts, const std::vector<string>& datas, const std::vector<long long>& integers, " +
  "const std::vector<unsigned long long>& bits, const std::vector<double>& reals";

/** Those that do not compile, as that wx lacks the member, are left out and compiled again. */
function compiledFor(shapes: readonly string[], settings: CppSettings, lacking: Map<number, string>): CompiledFunction {
  const lines = shapes.map((statements, index) =>
    lacking.has(index) ? "" : `case ${index}: { ${statements} break; }`,
  );
  const source = `${printerFor(lines.join())}string answerOf(int shape, ${PARAMETERS}) { string answer; switch (shape) {
#line 1 "shapes"\n${lines.join("\n")}\n} return answer; }`;
  try {
    return new CompiledFunction({ source, name: "answerOf" }, settings, {});
  } catch (error) {
    const before = lacking.size;
    for (const [, line, problem = ""] of `${Object(error).cause}`.matchAll(
      /^shapes:(\d+):\d+: +(?:error: )?((?!note).*)/gm,
    ))
      if (!lacking.has(Number(line) - 1)) lacking.set(Number(line) - 1, problem);
    if (lacking.size === before) throw error;
    return compiledFor(shapes, settings, lacking);
  }
}

function answerIn(call: string, json: unknown): Answer {
  const value = JSON.parse(`${json}`);
  if (isRecord(value) && isRecord(value.error)) return { error: { message: "", ...value.error } } as Answer;
  return answerFor(signatureOf(call), fromCaseValue(value, "the answer"));
}

/**
 * Asks the wx that a `wx-config` names, which needs a compiler. An answer is `undefined` for a call that this package
 * refuses, or that is not the main overload. A member that this wx lacks gives the error `ERR_WX_COMPILE`.
 * `flags` are more arguments for the compiler and the linker.
 */
export function runCasesOn(
  wx: string,
  questions: readonly Question[],
  { flags }: { flags?: readonly string[] } = {},
): (Answer | undefined)[] {
  requireOptions("runCasesOn", { wx, flags }, ["compile"]);
  const all = questions.map((question) => (canAsk(question) ? spelled(question) : undefined));
  const shapes = [...new Set(all.flatMap((each) => each?.statements ?? []))].sort();
  const lacking = new Map<number, string>();
  const compiled = compiledFor(shapes, settingsFor({ wx, flags, bytes: true, timeout: 60 }), lacking);
  const failed = ({ code, message }: Pick<CppFailure, "message"> & { code?: string }): Answer => ({
    error: { code: `${code}`, message },
  });
  try {
    return all.map((each, index) => {
      if (!each) return undefined;
      const { call, locale = "C" } = questions[index] as Question;
      const shape = shapes.indexOf(each.statements);
      if (lacking.has(shape))
        return failed({ code: "ERR_WX_COMPILE", message: `this wx lacks it: ${lacking.get(shape)}` });
      const [answer] = compiled.answer([[shape, ...each.values]], { locale, failed, refused: failed }).answers;
      return answer instanceof Uint8Array ? answerIn(call, answer) : (answer as Answer);
    });
  } finally {
    compiled.close();
  }
}

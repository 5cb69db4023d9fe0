// A function from `cppFunction` as the reference.
import { COMPILED, type CompiledFunction } from "../../cpp/compiled.js";
import type { CppFunction } from "../../cpp/index.js";
import type { CppFailure } from "../../cpp/process/failures.js";
import type { Running, TimeLimit } from "../../cpp/process/requests.js";
import { isOut } from "../../cpp/process/signature.js";
import { passes, typesWithin } from "../../cpp/process/types.js";
import { type Case, errorOf, type Question, requireLocaleName } from "../cases/case.js";
import { fromCaseValue, isTag, malformed } from "../cases/values.js";
import { kindsFor } from "../inputs/cpp-kinds.js";
import type { Kind } from "../inputs/kind.js";
import { answerOf, type CppFacts, Failure, type Inputs, NoAnswer, questionOf, type Reference } from "./side.js";
import { type BuildAndLocale, describeWx } from "./wx-call.js";

export function compiledIn(value: unknown): CompiledFunction | undefined {
  return typeof value === "function" ? Reflect.get(value, COMPILED) : undefined;
}

/** In a case, an object whose only key is "hex", "char" or the like stands for another value. */
function requireStorable({ name, signature, typesInAnswer: { types, fieldsOf } }: CompiledFunction): void {
  for (const type of [...types, ...typesWithin(signature.parameters.map((parameter) => parameter.type))]) {
    const [only, other] = type.kind === "record" ? fieldsOf(type).filter(passes) : [];
    if (only && !other && isTag(only.name))
      throw new TypeError(
        `${name} has a struct whose one member is named ${only.name}, which a case cannot hold; give a wrapper that passes the member itself`,
      );
  }
}

/** `given` are the user's own kinds. With `includeErrors`, a port has to throw where wx asserts. */
export function cppReference(
  compiled: CompiledFunction,
  given: readonly Kind[] | undefined,
  setting: BuildAndLocale,
  includeErrors: boolean,
): Reference {
  const { name, settings, executable } = compiled;
  const { outline } = executable;
  const { parameters } = compiled.signature;
  requireStorable(compiled);
  if (setting.build !== undefined && (settings.wx !== undefined || setting.build !== settings.build))
    throw new TypeError(`build cannot be ${JSON.stringify(setting.build)} here: give it to cppFunction`);
  if (given && given.length !== parameters.length)
    throw new TypeError(
      `inputs must have an item for each of the ${parameters.length} parameters, got ${given.length}`,
    );
  const locale = setting.locale ?? settings.locale;

  let batches = 0;
  let timeLimit: TimeLimit = "briefAfterHang";
  const failed = ({ code, message, place, isDeath }: CppFailure): Failure => {
    if (place === "runaway") timeLimit = "brief";
    const isAnswer =
      code === "ERR_WX_EXCEPTION" || code === "ERR_WX_LOCALE" || (code === "ERR_WX_ASSERT" && includeErrors);
    return isAnswer ? new Failure({ code, message }) : new NoAnswer({ code, message }, place, isDeath);
  };
  const refused = (error: Error): Failure => new NoAnswer(errorOf(error));
  const run = (cases: readonly Inputs[], how: Partial<Running>) =>
    compiled.answer(cases, { locale, timeLimit, failed, refused, ...how });

  const cpp: CppFacts = {
    hints: { literals: outline.literals, words: outline.words, callerTexts: executable.callerTexts },
    outs: parameters.flatMap((parameter, at) => (isOut(parameter) ? [at] : [])),
    givesReals: compiled.typesInAnswer.types.some(({ kind }) => kind === "real"),
    assumptions: () => compiled.assumptions,
    functions: () => compiled.executable.functions,
    // A search starts afresh, so that its seed decides it, and so that it sees a static variable being set up.
    run: (cases, meanwhile) =>
      run(cases, { meanwhile, isTraced: true, fresh: cases.length > 0 && batches++ === 0 ? "first" : "none" }),
    runAfresh: (cases) => run(cases, { isTraced: true, fresh: "each", timeLimit: "full" }),
  };
  const wx = describeWx(executable.wxVersion, settings.wx === undefined && settings.build, locale);
  return {
    name,
    heading: "C++",
    names: parameters.map((parameter) => parameter.name),
    kinds: given ?? kindsFor(parameters, outline.words),
    cpp,
    setting: executable.isSanitized ? wx : `${wx}, no sanitizers`,
    answer: (cases) => run(cases, {}).answers,
    inLocale:
      locale === "C"
        ? (other) => ({ answer: (cases) => run(cases, { locale: other, fresh: "each" }).answers })
        : undefined,
    caseFor(inputs, outcome) {
      const { call, ...question } = questionOf({ name }, inputs, locale === "C" ? undefined : locale);
      return { call, cpp: true, ...question, ...answerOf(outcome, { cpp }) };
    },
  };
}

/** Asks a function from `cppFunction` a stored question, whatever function that names. A call that fails is an answer too. */
export function runCppCase(reference: CppFunction<never, unknown>, { args = [], locale }: Question): Case {
  const compiled = compiledIn(reference) ?? malformed("runCppCase: reference", "from cppFunction", reference);
  requireLocaleName(locale, '"locale"');
  const { cpp, caseFor } = cppReference(compiled, undefined, { locale }, true);
  const inputs = fromCaseValue(args, '"args"') as unknown[];
  return caseFor(inputs, cpp?.runAfresh([inputs]).answers[0]);
}

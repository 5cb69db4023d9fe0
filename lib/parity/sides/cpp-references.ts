// The reference for a C++ function or class, and one stored question to it.
import type { Compiled } from "../../cpp/compiled.js";
import type { CompiledClass } from "../../cpp/compiled-class.js";
import type { CompiledFunction } from "../../cpp/compiled-function.js";
import type { CppClass, CppFunction } from "../../cpp/index.js";
import { requireFit } from "../../options/rules.js";
import { DEFAULT_TIMEZONE, OPTIONS } from "../../options/table.js";
import { type Case, type Question, requireLocaleName, valuesOf } from "../cases/case.js";
import { withSampleRead } from "../cases/sample-files.js";
import { fromCaseValue, malformed } from "../cases/values.js";
import { CppClassReference } from "./cpp-class.js";
import { CppFunctionReference } from "./cpp-function.js";
import { type CppReference, type CppSurroundings, compiledIn } from "./cpp-reference.js";

export const cppReferenceFor = (compiled: Compiled, given: CppSurroundings): CppReference =>
  compiled.target.class
    ? new CppClassReference(compiled as CompiledClass, given)
    : new CppFunctionReference(compiled as CompiledFunction, given);

/**
 * Asks a C++ function or class a stored question, whatever name that has. A call that fails is an answer
 * too. The C++ is confined as in a search, and its `timezone` is "UTC" by default.
 */
export function runCppCase(
  reference: CppFunction<never, unknown> | CppClass<object, never>,
  question: Question,
  options: { timezone?: string } = {},
): Case {
  const compiled =
    compiledIn(reference) ?? malformed("runCppCase: reference", "from cppFunction or cppClass", reference);
  const read = withSampleRead(question);
  const { locale, made = valuesOf(read) } = read;
  const { timezone = compiled.settings.timezone ?? DEFAULT_TIMEZONE } = options;
  requireLocaleName(locale, '"locale"');
  requireFit("timezone", OPTIONS.timezone.rule, timezone);
  if (!compiled.target.class !== !question.calls)
    throw new TypeError(
      `${compiled.name} is a ${question.calls ? "function, but the case has" : "class, but the case has no"} "calls"`,
    );
  const includeErrors = ![question, ...((question as Case).answers ?? [])].some((each) => "asserts" in each);
  const asked = cppReferenceFor(compiled, { locale, timezone, includeErrors });
  const trial = { inputs: fromCaseValue(made, '"args"') as unknown[] };
  return asked.caseFor(asked.afresh({ trial, expected: undefined }));
}

// Runs C++ statements once, for the value of the last.
import { writeAll } from "../io/output.js";
import { callback, code as codeRule, requireFit } from "../options/rules.js";
import { requireOptions } from "../options/table.js";
import { WxError } from "../wx/bridge/errors.js";
import { build } from "./build/client.js";
import { type CppOptions, settingsFor } from "./options.js";
import { characterOf, readAnswers } from "./process/answers.js";
import { environmentFor } from "./process/circumstances.js";
import { Failures } from "./process/failures.js";
import { Cases } from "./process/requests.js";
import { Runner } from "./process/runner.js";

/** How to compile and run an expression, and what to make of its value. */
export interface CppExpressionOptions extends CppOptions {
  /** Gives what stands in the value for a C++ character. By default that is its `text`. */
  character?: (text: string, code: number) => unknown;
}

/**
 * Compiles and runs an expression, or statements that end in one, and gives its value, as `wxstring cpp` does. What the
 * code prints goes to this process's output. Where the code is at fault, the error's `cause` has the compiler's or the
 * program's own words.
 */
export function cppExpression(code: string, options: CppExpressionOptions = {}): unknown {
  requireOptions("cppExpression", options, ["compile"], ["character"]);
  requireFit("CODE", codeRule, code);
  const { character: standIn = (text: string) => text } = options;
  requireFit("character", callback, standIn);
  const character = (value: number): unknown => standIn(characterOf(value), value);
  const { flags, wx, build: storage, locale, timezone, timeout, bytes } = settingsFor(options);
  const executable = build({
    target: { code: code.replace(/^\ufeff/, "") },
    flags,
    wx,
    storage,
    wanted: [],
  });
  const runner = new Runner(executable.program, [], "inherit", () => environmentFor({ timezone }, executable));
  const cases = new Cases();
  cases.add([0, 0]);
  try {
    const { answers, printed } = runner.exchange(cases.request(0, { locale, seconds: timeout }));
    const failure = (kind: string, detail: string): never => {
      const failed = new Failures(executable, timeout).of(kind, detail);
      throw Object.assign(new WxError(failed.code, failed.message, failed.details), { cause: detail });
    };
    const [value] = readAnswers(answers, { bytes, character, failure });
    writeAll(2, printed);
    return value;
  } finally {
    runner.close();
  }
}

// Runs C++ statements once, for the value of the last.
import { WxError } from "../wx/bridge/errors.js";
import { build } from "./build/client.js";
import { type CppOptions, requireCode, settingsFor } from "./options.js";
import { readAnswers } from "./process/answers.js";
import { Failures } from "./process/failures.js";
import { Cases } from "./process/requests.js";
import { Runner } from "./process/runner.js";

/**
 * What it prints goes to this process's standard output, and `printed` is the end of its standard error. An error that
 * is the fault of the code has the compiler's or the program's own words as its `cause`.
 */
export function evaluate(
  code: string,
  options: CppOptions,
  character: (code: number) => unknown,
): { value: unknown; printed: Buffer } {
  const { flags, wx, build: storage, locale, timeout, bytes } = settingsFor(options);
  const executable = build({
    target: { code: requireCode("CODE", code).replace(/^\ufeff/, "") },
    flags,
    wx,
    storage,
    wanted: [],
  });
  const runner = new Runner(executable.program, [], "inherit");
  const cases = new Cases();
  cases.add([], []);
  try {
    const { answers, printed } = runner.exchange(cases.request(0, { locale, seconds: timeout }));
    const failure = (kind: string, detail: string): never => {
      const failed = new Failures(executable, timeout).of(kind, detail);
      throw Object.assign(new WxError(failed.code, failed.message, failed.details), { cause: detail });
    };
    return { value: readAnswers(answers, { bytes, character, failure })[0], printed };
  } finally {
    runner.close();
  }
}

// Runs C++ statements once, for the value of the last.
import { WxError } from "../wx/bridge/errors.js";
import { readAnswers } from "./answers.js";
import { compile, Refusal, refusalError } from "./compile.js";
import { ENTRY } from "./compiled.js";
import { Failures } from "./failures.js";
import { type CppOptions, settingsFor } from "./options.js";
import { Cases } from "./requests.js";
import { Runner } from "./runner.js";
import { lineMark, sourceInText } from "./source.js";
import { endsWithBlock, isControl, type Statement, statementsOf, type Token, tokensOf } from "./tokens.js";

const NAME = "CODE";

/** What cannot stand inside a function. */
function needsFileScope(statement: Statement): boolean {
  const { outer } = statement;
  if (/^#\s*include/.test(outer[0] ?? "") || outer[0] === "template") return true;
  return outer.at(-1) === "}" && endsWithBlock(statement) && !isControl(statement);
}

/** Everything up to the last definition stands outside the function. Each part keeps its lines and columns. */
function unitFor(code: string): string {
  const statements = statementsOf(tokensOf(code)).filter(({ outer }) => outer.join() !== ";");
  const last = statements.at(-1);
  if (!last) throw new TypeError(`${NAME} must be a C++ expression, but it is empty`);
  if (statements.some(({ outer }) => outer.join(" ").startsWith("int main (")))
    throw new TypeError(`${NAME} must be statements that end in an expression, not a program with main`);
  const startOf = (statement?: Statement): number => statement?.tokens[0]?.index ?? code.length;
  const part = (from: number, to: number): string => {
    const lines = code.slice(0, from).split("\n");
    return `${lineMark(NAME, lines.length)}${" ".repeat(lines.at(-1)?.length ?? 0)}${code.slice(from, to)}\n`;
  };
  const inside = startOf(statements[statements.findLastIndex(needsFileScope) + 1]);
  const start = `${part(0, inside)}${ENTRY}`;
  const finish = "wxstring_runner::finish((";
  const result = "wxstring_runner::Result{wxstringOut}));}\n";
  if (isControl(last) || needsFileScope(last)) return `${start}${part(inside, code.length)};${finish}${result}`;
  const value = last.tokens.slice(last.outer[0] === "return" ? 1 : 0, last.outer.at(-1) === ";" ? -1 : undefined);
  const [from, to] = [value[0], value.at(-1)] as [Token?, Token?];
  const expression = part(from?.index ?? 0, to ? to.index + to.text.length : 0);
  return `${start}${part(inside, startOf(last))}${finish}(${expression}), ${result}`;
}

/**
 * What it prints goes to this process's standard output, and `printed` is the end of its standard error. An error that
 * is the fault of the code has the compiler's or the program's own words as its `cause`.
 */
export async function evaluate(
  code: string,
  options: CppOptions,
  character: (code: number) => unknown,
): Promise<{ value: unknown; printed: Buffer }> {
  const settings = settingsFor(options);
  const { bytes, folder } = sourceInText(code, NAME);
  let program: string;
  try {
    ({ program } = await compile(Buffer.from(unitFor(`${bytes}`)), folder, settings));
  } catch (error) {
    throw error instanceof Refusal ? refusalError(error, NAME) : error;
  }
  const runner = new Runner(program, "inherit");
  const cases = new Cases();
  cases.add([], []);
  try {
    const { answers, printed } = runner.exchange(cases.request(0, settings.locale, settings.timeout, "patient"));
    const failure = (kind: string, detail: string): never => {
      const failed = new Failures(program, settings.timeout).of(kind, detail);
      throw Object.assign(new WxError(failed.code, failed.message, failed.details), { cause: detail });
    };
    return { value: readAnswers(answers, { bytes: settings.bytes, character, failure })[0], printed };
  } finally {
    runner.close();
  }
}

import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { writeInOrder } from "../../io/output.js";
import { display, quoted, shownCharacter, table } from "../../io/show.js";
import type { Build } from "../../parity/index.js";
import { entryFor, type Wx } from "../entry.js";
import { atMost, BUILDS, buildOption, CommandError, describeError, oneOf, parse, TEXT } from "../options.js";
import { unlessCpp } from "../pasted-cpp.js";
import { runUnderWine, underWine } from "../wine.js";

export const help: string = `wxstring eval EXPRESSION [--locale NAME] [--build BUILD|all]
    Prints the value of a JavaScript expression. Every export is in scope, and
    constructors need no "new":  wxstring eval 'wxString("a").Matches("a*?")'
`;

function callableWithoutNew(value: unknown): unknown {
  if (typeof value !== "function" || !/^class\b/.test(Function.prototype.toString.call(value))) return value;
  return new Proxy(value, { apply: (target, _this, args) => Reflect.construct(target, args) });
}

function wxObject(wx: Wx, value: unknown): string | undefined {
  if (value instanceof wx.wxString || value instanceof wx.wxCStrData) return quoted(`${value}`);
  if (value instanceof wx.wxFileName) return `wxFileName(${quoted(`${value}`)})`;
  return value instanceof wx.wxUniChar ? shownCharacter(`${value}`, value.GetValue()) : undefined;
}

function evaluateIn(build: Build, expression: string, locale = "C"): string {
  const wx = entryFor(build);
  const scope = Object.fromEntries(Object.entries(wx).map(([name, value]) => [name, callableWithoutNew(value)]));
  scope.require = createRequire(join(process.cwd(), "eval"));
  // eval, so that statements work and the last one gives the value, as with node -p.
  const evaluate = new Function("with (arguments[0]) return eval(arguments[1]);");
  const shown = () =>
    display(
      unlessCpp(wx, expression, () => evaluate(scope, expression)),
      (value) => wxObject(wx, value),
    );
  try {
    return locale === "C" ? shown() : wx.withLocale(locale, shown);
  } catch (error) {
    throw new CommandError(describeError(error), 1);
  }
}

/** The value or the error, or else why the build cannot run here. */
function outcomeIn(build: string, expression: string, locale: string | undefined): { shown: string; ran: boolean } {
  try {
    const name = buildOption(build);
    if (name !== "windows") return { shown: evaluateIn(name, expression, locale), ran: true };
    const { command, args, env } = underWine([
      "eval",
      ...(locale === undefined ? [] : [`--locale=${locale}`]),
      "--",
      expression,
    ]);
    const { stdout, stderr, status } = spawnSync(command, args, { env, encoding: "utf8", maxBuffer: 2 ** 30 });
    const shown =
      status === 0 ? stdout.trimEnd() : (stderr.trimEnd().split("\n").at(-1) ?? "").replace(/^wxstring: /, "");
    return { shown, ran: status === 0 || status === 1 };
  } catch (error) {
    return { shown: describeError(error), ran: error instanceof CommandError && error.status === 1 };
  }
}

function sideBySide(expression: string, locale: string | undefined): string {
  const outcomes = BUILDS.map((build) => ({ build, ...outcomeIn(build, expression, locale) }));
  const usual = outcomes[0]?.shown;
  return table(
    outcomes.map(({ build, shown, ran }) => [
      build,
      ran ? `${shown}${shown === usual ? "" : "  <- differs"}` : `(not run: ${shown})`,
    ]),
  );
}

/** In order with what the expression itself has printed. */
function print(text: string): Promise<number> {
  return new Promise((resolve, reject) => writeInOrder(1, text, (error) => (error ? reject(error) : resolve(0))));
}

export function run(args: string[]): number | Promise<number> {
  const { values, positionals } = parse(args, { locale: TEXT, build: TEXT });
  const [expression] = positionals;
  if (expression === undefined) throw new CommandError("eval needs an EXPRESSION");
  atMost(1, positionals, "one EXPRESSION, in quotes");
  if (oneOf("build", values.build, [...BUILDS, "all"]) === "all") return print(sideBySide(expression, values.locale));
  const build = buildOption(values.build);
  if (build === "windows") return runUnderWine(["eval", ...args]);
  return print(`${evaluateIn(build, expression, values.locale)}\n`);
}

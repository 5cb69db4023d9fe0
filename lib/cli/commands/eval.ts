import { spawnSync } from "node:child_process";
import { entryFor } from "../../builds.js";
import { printable, table } from "../../io/show.js";
import type { Build } from "../../parity/index.js";
import { print, scopeOf, shown } from "../evaluation.js";
import { atMost, BUILDS, buildOption, CommandError, describeError, oneOf, parse, TEXT } from "../options.js";
import { unlessCpp } from "../pasted-cpp.js";
import { endOf, runUnderWine, underWine } from "../wine.js";

export const help: string = `wxstring eval EXPRESSION [--locale NAME] [--build BUILD|all]
    Prints the value of a JavaScript expression. Every export is in scope, and
    constructors need no "new".
`;

export const example: string = `wxstring eval 'wxString("a").Matches("a*?")'`;

function evaluateIn(build: Build, expression: string, locale = "C"): string {
  const wx = entryFor(build);
  // eval, so that statements work and the last one gives the value, as with node -p.
  const evaluate = new Function("with (arguments[0]) return eval(arguments[1]);");
  const answer = () =>
    shown(
      wx,
      unlessCpp(wx, expression, () => evaluate(scopeOf(wx), expression)),
    );
  try {
    return locale === "C" ? answer() : wx.withLocale(locale, answer);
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
    const ended = spawnSync(command, args, { env, encoding: "utf8", maxBuffer: 2 ** 30 });
    if (ended.status === 0) return { shown: ended.stdout.trimEnd(), ran: true };
    // Wine and Node fail with status 1 too, and that is no answer.
    const [, message] = /(?:^|\n)wxstring: (.*)\n$/s.exec(ended.stderr) ?? [];
    return { shown: message ?? endOf(ended), ran: message !== undefined && ended.status === 1 };
  } catch (error) {
    return { shown: printable(describeError(error)), ran: error instanceof CommandError && error.status === 1 };
  }
}

function sideBySide(expression: string, locale: string | undefined): string {
  const outcomes = BUILDS.map((build) => ({ build, ...outcomeIn(build, expression, locale) }));
  const usual = outcomes[0]?.shown;
  return table(
    outcomes.map(({ build, shown, ran }) => [
      build,
      // The commands of a remedy have lines of their own, below the bracket.
      ran ? `${shown}${shown === usual ? "" : "  <- differs"}` : `(not run: ${shown.replace(/$/m, ")")}`,
    ]),
  );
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

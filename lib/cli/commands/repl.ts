import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { isatty } from "node:tty";
import { runInThisContext, Script } from "node:vm";
import jsTokens from "js-tokens";
import { entryFor } from "../../builds.js";
import { linesOf } from "../case-lines.js";
import { print, scopeOf, shown } from "../evaluation.js";
import { atMost, BUILDS, buildOption, CommandError, describeError, oneOf, parse, TEXT } from "../options.js";
import { unlessCpp } from "../pasted-cpp.js";
import { runUnderWine } from "../wine.js";

export const help: string = `wxstring repl [--locale NAME] [--build BUILD|all]
    A prompt with all that eval has, which keeps variables and history, and
    completes names with Tab. It also reads a pipe. With --build all, each line
    stands alone. Ctrl-D ends it, and so does Ctrl-C while a line runs.
`;

export const example: string = `printf '%s\\n' 's = wxString("a:b")' 's.AfterLast(":")' | wxstring repl`;

const NAMES = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$/;
/** A line that can only go on with the statement before it. */
const CONTINUATION = /^\s*(\.(?!\d|exit\s*$)|[?:,]|&&|\|\||(else|catch|finally)\b)/;

interface Session {
  evaluate(code: string): unknown;
  show(value: unknown): string;
}

function compiles(code: string): boolean {
  try {
    new Script(code);
    return true;
  } catch {
    return false;
  }
}

/** As at Node's prompt, braces are an object if they can be. */
function asValue(code: string): string {
  return /^\s*\{/.test(code) && compiles(`(${code})`) ? `(${code})` : code;
}

function sessionIn(build: "wchar" | "utf8", locale = "C"): Session {
  const wx = entryFor(build);
  if (locale !== "C") {
    // It has the error for one that is not installed.
    wx.withLocale(locale, () => {});
    wx.wxSetlocale(wx.LC_ALL, locale);
  }
  Object.assign(globalThis, scopeOf(wx));
  return {
    // Without `breakOnSigint`, which skips every `finally`: it can leave a locale set, a string half moved, or
    // standard output waiting for ever on a write.
    evaluate: (code) => unlessCpp(wx, code, () => runInThisContext(asValue(code), { displayErrors: false })),
    show: (value) => shown(wx, value),
  };
}

/** The builds cannot share variables, so each line is an `eval` of its own. */
function sessionInAll(args: string[]): Session {
  // For completion.
  Object.assign(globalThis, scopeOf(entryFor()));
  return {
    evaluate(code) {
      const command = [__filename, "eval", ...args, "--", code];
      const { status, stdout } = spawnSync(process.execPath, command, {
        stdio: ["ignore", "pipe", "inherit"],
        encoding: "utf8",
        maxBuffer: 2 ** 30,
      });
      if (status !== 0) throw new CommandError("eval has failed");
      return stdout.trimEnd();
    },
    show: String,
  };
}

/** Whether more lines could make a statement of it. */
function isUnfinished(code: string): boolean {
  try {
    new Script(code);
    return false;
  } catch (error) {
    let depth = 0;
    for (const token of jsTokens(code)) {
      if ("closed" in token && !token.closed) return /Template|Comment/.test(token.type);
      if (token.type === "Punctuator")
        depth += Number("([{".includes(token.value)) - Number(")]}".includes(token.value));
    }
    return depth > 0 || (error as Error).message === "Unexpected end of input";
  }
}

/** Goes on after an error, as the prompt does, and then has status 1. */
async function readPipe(session: Session): Promise<number> {
  let status = 0;
  let [code, firstLine] = ["", 0];
  async function answer(): Promise<void> {
    let text: string;
    try {
      const value = session.evaluate(code.trimEnd());
      text = value === undefined ? "" : `${session.show(value)}\n`;
    } catch (error) {
      status = 1;
      await print(`wxstring: line ${firstLine}: ${describeError(error)}\n`, 2);
      return;
    }
    await print(text);
  }
  for (const lines of linesOf(undefined, { keepsSpace: true })) {
    for (const [index, line] of lines.entries()) {
      if (line.problem !== undefined) throw new CommandError(`line ${line.number}: ${line.problem}`);
      if (code === "" && line.text.trim() === "") continue;
      if (code === "" && line.text.trim() === ".exit") return status;
      if (code === "") firstLine = line.number;
      code += `${line.text}\n`;
      // It does not wait for the next line, whose writer may be waiting for this answer.
      const next = lines[index + 1];
      if (isUnfinished(code) || (next && next.problem === undefined && CONTINUATION.test(next.text))) continue;
      await answer();
      code = "";
    }
  }
  if (code !== "") await answer();
  return status;
}

async function prompt(session: Session): Promise<number> {
  const { Recoverable, start } = await import("node:repl");
  const server = start({
    prompt: "wx> ",
    useGlobal: true,
    ignoreUndefined: true,
    preview: false,
    writer: session.show,
    eval(code, _context, _file, done) {
      // Completion asks for the object before the dot, in this form. Only names are looked up, as a call could edit.
      const [, object] = /^try \{ (.*) \} catch \{\}$/.exec(code) ?? [];
      if (object !== undefined) return done(null, NAMES.test(object) ? runInThisContext(code) : undefined);
      if (code.trim() === "") return done(null, undefined);
      if (isUnfinished(code)) return done(new Recoverable(new SyntaxError("unfinished")), undefined);
      // So that Ctrl-C can end the process while a line runs.
      process.stdin.setRawMode(false);
      let value: unknown;
      let failure = "";
      try {
        value = session.evaluate(code.trimEnd());
      } catch (error) {
        failure = `${describeError(error)}\n`;
      }
      process.stdin.setRawMode(true);
      server.output.write(failure);
      done(null, value);
    },
  });
  server.setupHistory(process.env.WXSTRING_HISTORY ?? join(homedir(), ".wxstring_history"), () => {});
  return new Promise((resolve) => server.on("exit", () => resolve(0)));
}

export function run(args: string[]): number | Promise<number> {
  const { values, positionals } = parse(args, { locale: TEXT, build: TEXT });
  atMost(0, positionals, "no argument (for a file, use: wxstring repl < FILE)");
  const build = oneOf("build", values.build, [...BUILDS, "all"]) === "all" ? "all" : buildOption(values.build);
  if (build === "windows") return runUnderWine(["repl", ...args]);
  const session = build === "all" ? sessionInAll(args) : sessionIn(build, values.locale);
  return isatty(0) ? prompt(session) : readPipe(session);
}

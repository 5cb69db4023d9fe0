import { type Line, parseLine } from "../../io/lines.js";
import { writeAll } from "../../io/output.js";
import { escaped } from "../../io/show.js";
import {
  type Answer,
  agrees,
  type Case,
  type Program,
  type ResultRule,
  readCase,
  runCase,
} from "../../parity/index.js";
import { isHeader, linesOf } from "../case-lines.js";
import { type BuildName, buildOption, CommandError } from "../options.js";
import { windowsWx } from "../wine.js";

interface Options {
  build: string | undefined;
  json: boolean;
  result: ResultRule | undefined;
}

interface Stored {
  line: number;
  stored: Case;
}

/** The build that made a file. */
function buildIn(header: Record<string, unknown>): BuildName {
  const { platform, storage } = Object(header.buildInfo ?? header);
  if (storage === "utf8") return "utf8";
  return buildOption(platform === "win32" ? "windows" : "wchar");
}

function showAnswer({ result, after, error }: Answer): string {
  if (error) return `${error.code}: ${error.message}`;
  if (after === undefined) return JSON.stringify(result) ?? "nothing";
  return JSON.stringify(result === undefined ? after : { result, after });
}

/** Runs a file's cases on a port, or else on the wx that they came from. */
class FileCheck {
  readonly counts = { cases: 0, different: 0, bad: 0 };
  #build: BuildName;
  #windows: Program | undefined;
  #waiting: Stored[] = [];

  constructor(
    readonly port: Program | undefined,
    readonly options: Options,
  ) {
    this.#build = buildOption(options.build);
  }

  async take(lines: Line[]): Promise<void> {
    for (const line of lines) {
      try {
        const value = parseLine(line);
        if (!isHeader(value, line)) this.#waiting.push({ line: line.number, stored: readCase(value) });
        else if (this.options.build === undefined) {
          await this.#runWaiting();
          this.#build = buildIn(value);
        }
      } catch (error) {
        this.#noteBad(line.number, error);
      }
    }
    await this.#runWaiting();
  }

  async close(): Promise<void> {
    await Promise.all([this.port?.close(), this.#windows?.close()]);
  }

  #noteBad(line: number, error: unknown): void {
    if (!(error instanceof TypeError)) throw error;
    this.counts.bad++;
    writeAll(2, `wxstring: line ${line}: ${error.message}\n`);
  }

  async #runWaiting(): Promise<void> {
    const all = this.#waiting.splice(0);
    if (all.length === 0) return;
    const build = this.#build;
    if (!this.port && build === "windows") this.#windows ??= windowsWx();
    const program = this.port ?? (build === "windows" ? this.#windows : undefined);
    const answers = await program?.ask(all.map(({ stored }) => stored));
    for (const [index, each] of all.entries()) {
      try {
        this.#judge(each, answers?.[index] ?? runCase(each.stored, { build: build as "wchar" }));
      } catch (error) {
        this.#noteBad(each.line, error);
      }
    }
  }

  #judge({ line, stored }: Stored, { result, after, error }: Answer): void {
    const now = { result, after, error };
    // A port may fail with any error, but wx must with the same.
    const isSame = this.port
      ? agrees(stored, now, this.options)
      : agrees({ call: stored.call, ...now }, stored) && error?.code === stored.error?.code;
    if (!isSame && !this.port && error?.code === "ERR_WX_LOCALE") throw new TypeError(error.message);
    this.counts.cases++;
    if (isSame) return;
    this.counts.different++;
    const { result: _result, after: _after, error: _error, ...question } = stored;
    const side = this.port ? "port" : "now";
    const text = `line ${line}: ${JSON.stringify(question)}\n  stored: ${showAnswer(stored)}\n  ${`${side}:`.padEnd(8)}${showAnswer(now)}`;
    writeAll(
      1,
      `${this.options.json ? JSON.stringify({ line, case: stored, [side]: now }) : text.split("\n").map(escaped).join("\n")}\n`,
    );
  }
}

export async function checkFile(path: string, port: Program | undefined, options: Options): Promise<number> {
  const check = new FileCheck(port, options);
  try {
    for (const lines of linesOf(path)) await check.take(lines);
  } finally {
    await check.close();
  }
  const { cases, different, bad } = check.counts;
  if (cases + bad === 0) throw new CommandError(`${path} holds no cases`);
  const summary = `${cases} cases, ${different} different${bad > 0 ? `, ${bad} lines not checked` : ""}`;
  writeAll(1, `${options.json ? JSON.stringify(check.counts) : summary}\n`);
  return bad > 0 ? 2 : Math.min(different, 1);
}

import { type Line, parseLine } from "../../io/lines.js";
import { writeAll } from "../../io/output.js";
import { escaped, printable } from "../../io/show.js";
import { type Answer, agrees, type Case, type ResultRule, readCase } from "../../parity/index.js";
import { isHeader } from "../../parity/project/index.js";
import type { Answerer, Reply } from "../answerers.js";
import { linesOf } from "../case-lines.js";
import { type BuildName, buildOption, CommandError } from "../options.js";

interface Options {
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
  if (error) return escaped(`${error.code}: ${error.message}`);
  if (after === undefined) return JSON.stringify(result) ?? "nothing";
  return JSON.stringify(result === undefined ? after : { result, after });
}

class FileCheck {
  readonly counts: { cases: number; different: number; bad: number; skipped?: number } = {
    cases: 0,
    different: 0,
    bad: 0,
  };
  /** Those that made its cases. */
  readonly builds = new Set<BuildName>();
  #build: BuildName = "wchar";
  #waiting: Stored[] = [];

  constructor(
    readonly answerer: Answerer,
    readonly options: Options,
  ) {}

  async take(lines: Line[]): Promise<void> {
    for (const line of lines) {
      let header: Record<string, unknown> | undefined;
      try {
        const value = parseLine(line);
        if (isHeader(value, line)) header = value;
        else this.#waiting.push({ line: line.number, stored: readCase(value) });
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        this.#noteBad(line.number, error.message);
      }
      if (header) await this.#takeHeader(header);
    }
    if (!this.answerer.isOtherWx) await this.runWaiting();
  }

  async #takeHeader(header: Record<string, unknown>): Promise<void> {
    if (!this.answerer.isOtherWx) await this.runWaiting();
    this.#build = buildIn(header);
    this.builds.add(this.#build);
  }

  async runWaiting(): Promise<void> {
    const all = this.#waiting.splice(0);
    if (all.length === 0) return;
    const replies = await this.answerer.ask(
      all.map(({ stored }) => stored),
      this.#build,
    );
    for (const [index, each] of all.entries()) this.#note(each, replies[index]);
  }

  #noteBad(line: number, message: string): void {
    this.counts.bad++;
    writeAll(2, `wxstring: line ${line}: ${escaped(message)}\n`);
  }

  #note(each: Stored, reply: Reply): void {
    const isLocale = (answer: Answer): boolean => answer.error?.code === "ERR_WX_LOCALE";
    if (reply === undefined) this.counts.skipped = (this.counts.skipped ?? 0) + 1;
    else if (reply instanceof TypeError) this.#noteBad(each.line, reply.message);
    else if (!this.answerer.isPort && isLocale(reply) && !isLocale(each.stored))
      this.#noteBad(each.line, `${reply.error?.message}`);
    else this.#judge(each, reply);
  }

  #judge({ line, stored }: Stored, { result, after, error }: Answer): void {
    const now = { result, after, error };
    const { isPort } = this.answerer;
    const isSame = isPort
      ? agrees(stored, now, this.options)
      : agrees({ ...stored, ...now }, stored, this.options) && error?.code === stored.error?.code;
    this.counts.cases++;
    if (isSame) return;
    this.counts.different++;
    const { result: _result, after: _after, error: _error, ...question } = stored;
    const side = isPort ? "port" : "now";
    const text = `line ${line}: ${JSON.stringify(question)}\n  stored: ${showAnswer(stored)}\n  ${`${side}:`.padEnd(8)}${showAnswer(now)}`;
    writeAll(
      1,
      `${this.options.json ? printable(JSON.stringify({ line, case: stored, [side]: now })) : text.split("\n").map(escaped).join("\n")}\n`,
    );
  }
}

export async function checkFile(path: string, answerer: Answerer, options: Options): Promise<number> {
  const check = new FileCheck(answerer, options);
  try {
    for (const lines of linesOf(path)) await check.take(lines);
    await check.runWaiting();
  } finally {
    await answerer.close?.();
  }
  const { cases, different, bad, skipped } = check.counts;
  if (cases + bad === 0) throw new CommandError(`${path} holds no cases${skipped ? " that can be asked here" : ""}`);
  const more = `${skipped ? `, ${skipped} left out` : ""}${bad > 0 ? `, ${bad} lines not checked` : ""}`;
  writeAll(1, `${options.json ? JSON.stringify(check.counts) : `${cases} cases, ${different} different${more}`}\n`);
  const build = [...check.builds].find((each) => each !== "wchar");
  if (different > 0 && answerer.isOtherWx && build)
    writeAll(
      2,
      `wxstring: these cases were made by the ${build} build, so a difference may come from that build, not from the other wx\n`,
    );
  return bad > 0 ? 2 : Math.min(different, 1);
}

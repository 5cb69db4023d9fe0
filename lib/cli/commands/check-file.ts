import { type Line, parseLine } from "../../io/lines.js";
import { writeAll } from "../../io/output.js";
import { escaped, jsonLine } from "../../io/show.js";
import { type Answer, type Case, type ParityOptions, readCase } from "../../parity/index.js";
import {
  buildIn,
  caseBlock,
  isHeader,
  isLargeCase,
  type NamedPort,
  NEARLY_ALL_ACCEPTED,
  problemWithSample,
  Replay,
  withSampleRead,
} from "../../parity/project/index.js";
import type { Answerer, Reply } from "../answerers.js";
import { linesOf } from "../case-lines.js";
import { type BuildName, buildOption, CommandError } from "../options.js";

/** The rules among these take the place of a header's. */
interface Options extends Pick<ParityOptions, "result" | "tolerance" | "timezone" | "strict"> {
  errors?: unknown;
  names?: Record<string, string>;
  json: boolean;
}

function showAnswer({ result, after, error }: Answer): string {
  if (error) return escaped(`${error.code}: ${error.message}`);
  if (after === undefined) return JSON.stringify(result) ?? "nothing";
  return JSON.stringify(result === undefined ? after : { result, after });
}

class FileCheck {
  readonly counts: { cases: number; different: number; bad: number; skipped?: number; accepted?: number } = {
    cases: 0,
    different: 0,
    bad: 0,
  };
  /** Those that made its cases. */
  readonly builds = new Set<BuildName>();
  /** One for each header, with the cases that follow it. */
  readonly replays: Replay[] = [];
  #build: BuildName = "wchar";
  /** With the number of each one's line. */
  readonly #waiting = new Map<Case, number>();

  constructor(
    readonly answerer: Answerer | NamedPort,
    readonly options: Options,
  ) {
    this.#start({});
  }

  get #replay(): Replay {
    return this.replays.at(-1) as Replay;
  }

  get isOtherWx(): boolean {
    return "isOtherWx" in this.answerer;
  }

  #start(header: Record<string, unknown>): void {
    const {
      result = header.result,
      timezone = header.timezone,
      tolerance = header.tolerance,
      errors = header.errors,
    } = this.options;
    this.replays.push(new Replay({ ...header, result, timezone, tolerance, errors }, this.options.names));
    this.#build = buildOption(buildIn(header));
    this.builds.add(this.#build);
  }

  async take(lines: Line[]): Promise<void> {
    for (const line of lines) {
      let header: Record<string, unknown> | undefined;
      try {
        const value = parseLine(line);
        if (isHeader(value, line)) header = value;
        else {
          const stored = readCase(value);
          const problem = problemWithSample(stored);
          problem ? this.#noteBad(line.number, problem) : this.#waiting.set(stored, line.number);
        }
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        this.#noteBad(line.number, error.message);
      }
      if (!header) continue;
      if (!this.isOtherWx) await this.runWaiting();
      this.#start(header);
    }
    if (!this.isOtherWx) await this.runWaiting();
  }

  async runWaiting(): Promise<void> {
    const [{ answerer }, replay, cases] = [this, this.#replay, [...this.#waiting.keys()]];
    if (cases.length === 0) return;
    if ("tryEach" in answerer) {
      const {
        cases: before,
        accepted: { length },
      } = replay;
      for (const failure of await replay.onPort(cases, answerer))
        this.#noteDifferent(failure.case, "port", failure.port);
      this.counts.cases += replay.cases - before;
      this.#count("accepted", replay.accepted.length - length);
      this.#count("skipped", cases.length - (replay.cases - before));
    } else {
      const replies = await answerer.ask(cases.map(withSampleRead), { build: this.#build, timezone: replay.timezone });
      for (const [index, each] of cases.entries()) this.#noteReply(each, replies[index]);
    }
    this.#waiting.clear();
  }

  #count(name: "skipped" | "accepted", more: number): void {
    if (more > 0) this.counts[name] = (this.counts[name] ?? 0) + more;
  }

  #noteBad(line: number | undefined, message: string): void {
    this.counts.bad++;
    writeAll(2, `wxstring: line ${line}: ${escaped(message)}\n`);
  }

  #noteReply(stored: Case, reply: Reply): void {
    const isLocale = (answer: Answer): boolean => answer.error?.code === "ERR_WX_LOCALE";
    if (reply === undefined) this.#count("skipped", 1);
    else if (reply instanceof TypeError) this.#noteBad(this.#waiting.get(stored), reply.message);
    else if (isLocale(reply) && !isLocale(stored)) this.#noteBad(this.#waiting.get(stored), `${reply.error?.message}`);
    else {
      this.counts.cases++;
      if (!this.#replay.holds(stored, reply)) this.#noteDifferent(stored, "now", reply);
    }
  }

  #noteDifferent(stored: Case, side: "port" | "now", { result, after, error, answers }: Answer): void {
    const [line, now] = [this.#waiting.get(stored), { result, after, error, answers }];
    this.counts.different++;
    if (!this.options.json && isLargeCase(stored, now)) {
      writeAll(
        1,
        `line ${line}: ${escaped(stored.call)}\n${caseBlock(stored, now, this.#replay.rules, ["stored", side])}\n\n`,
      );
      return;
    }
    const { result: _result, after: _after, error: _error, ...question } = stored;
    const lines = [
      `line ${line}: ${JSON.stringify(question)}`,
      `  stored: ${showAnswer(stored)}`,
      `  ${`${side}:`.padEnd(8)}${showAnswer(now)}`,
    ];
    writeAll(
      1,
      this.options.json ? jsonLine({ line, case: stored, [side]: now }) : `${lines.map(escaped).join("\n")}\n`,
    );
  }
}

export async function checkFile(path: string, answerer: Answerer | NamedPort, options: Options): Promise<number> {
  let check: FileCheck;
  try {
    check = new FileCheck(answerer, options);
    for (const lines of linesOf(path)) await check.take(lines);
    await check.runWaiting();
  } finally {
    await answerer.close?.();
  }
  const { cases, different, bad, skipped, accepted } = check.counts;
  if (cases + bad === 0) throw new CommandError(`${path} holds no cases${skipped ? " that can be asked here" : ""}`);
  const why = "tryEach" in answerer ? "the port died or hung" : answerer.leavesOutAs;
  const clauses = [
    `${cases} cases, ${different} different`,
    ...(accepted ? [`${accepted} accepted`] : []),
    ...(skipped ? [`${skipped} left out as ${why}`] : []),
    ...(bad > 0 ? [`${bad} lines not checked`] : []),
  ];
  writeAll(1, options.json ? jsonLine(check.counts) : `${clauses.join(", ")}\n`);
  const build = [...check.builds].find((each) => each !== "wchar");
  if (different > 0 && check.isOtherWx && build)
    writeAll(
      2,
      `wxstring: these cases were made by the ${build} build, so a difference may come from that build, not from the other wx\n`,
    );
  if (bad + different > 0) return bad > 0 ? 2 : 1;
  if (!check.replays.some(({ verdict }) => verdict === "inconclusive")) return 0;
  writeAll(2, `wxstring: ${NEARLY_ALL_ACCEPTED}\n`);
  return options.strict === false ? 0 : 3;
}

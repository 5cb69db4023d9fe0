// What `wxstring test` prints. It is in the order of wxstring.toml, whichever check ends first.
import { writeAll } from "../io/output.js";
import { escaped, printable } from "../io/show.js";
import { StatusLine } from "../io/status-line.js";
import { type Check, paragraphsOf, type Result } from "../parity/project/index.js";

const VERDICT_WIDTH = "inconclusive".length;
const WIDEST_NAME = 40;
/** Without a terminal, the status is a line of its own this often. */
const LOG_EVERY_MS = 30_000;

const GROUPS: [words: string, has: (result: Result) => boolean][] = [
  ["the reference answers differently now", ({ changes, isPassed }) => changes.length > 0 && !isPassed],
  ["the reference's new answers are stored", ({ changes, isPassed }) => changes.length > 0 && isPassed],
  ["the port differs", ({ verdict }) => verdict === "differs"],
  ["inconclusive", ({ verdict }) => verdict === "inconclusive"],
  ["could not run", ({ verdict }) => verdict === "error"],
];

function asJson({ name, verdict, isPassed, line, details, warnings, ...rest }: Result, { accept }: Check): string {
  const { stored, changes, failures, search } = rest;
  const accepted = accept.map(({ input, why }, at) => ({ input, why, count: rest.accepted[at] }));
  const summary = [line, ...details].join("\n\n");
  return JSON.stringify({
    name,
    verdict,
    passed: isPassed,
    stored,
    changes,
    failures,
    accepted,
    search,
    warnings,
    summary,
  });
}

/** Each once, with the checks that it is for, unless that is all. */
function assumptionsText(results: readonly Result[]): string[] {
  const names = new Map<string, string[]>();
  for (const { name, search } of results)
    for (const each of search?.assumptions ?? []) names.set(each, [...(names.get(each) ?? []), name]);
  const lines = Array.from(names, ([assumption, all]) =>
    escaped(`  - ${assumption}${all.length < results.length ? ` (${all.join(", ")})` : ""}`),
  );
  return lines.length > 0 ? [["For the checks that passed, this was assumed:", ...lines].join("\n")] : [];
}

export class TestReporter {
  readonly #status = new StatusLine();
  readonly #running = new Map<Check, string | undefined>();
  readonly #results = new Map<Check, Result>();
  readonly #timer = this.#status.isOnTerminal
    ? setInterval(() => this.#showStatus(), 1000).unref()
    : setInterval(() => writeAll(2, `wxstring: ${escaped(this.#statusText)}\n`), LOG_EVERY_MS).unref();
  #printed = 0;

  /** Unless it `showsAll`, only a check that fails has its details printed. */
  constructor(
    readonly checks: readonly Check[],
    readonly options: { json: boolean; showsAll: boolean },
  ) {}

  running(check: Check, step?: string): void {
    this.#running.set(check, step);
    if (step && !this.#status.isOnTerminal) writeAll(2, `wxstring: ${escaped(step)}\n`);
    this.#showStatus();
  }

  progressed(check: Check, words: string): void {
    this.#running.set(check, words);
  }

  ended(check: Check, result: Result): void {
    this.#running.delete(check);
    this.#results.set(check, result);
    this.#status.wipe();
    const width = Math.min(Math.max(...this.checks.map(({ name }) => escaped(name).length)), WIDEST_NAME);
    for (const next of this.checks.slice(this.#printed)) {
      const ready = this.#results.get(next);
      if (!ready) break;
      this.#printed++;
      const line = `${ready.verdict.padEnd(VERDICT_WIDTH)}  ${escaped(next.name).padEnd(width)}  ${ready.line}`;
      writeAll(1, `${printable(this.options.json ? asJson(ready, next) : line)}\n`);
    }
    this.#showStatus();
  }

  /** `warnings` are about the whole project. */
  finish(results: readonly Result[], warnings: readonly string[]): void {
    clearInterval(this.#timer);
    this.#status.wipe();
    if (this.options.json) {
      for (const warning of warnings) writeAll(2, `wxstring: ${warning}\n`);
      return;
    }
    const isShown = ({ isPassed, verdict, changes }: Result): boolean =>
      !isPassed || verdict === "inconclusive" || changes.length > 0 || this.options.showsAll;
    const sections = results.flatMap((result) => {
      const paragraphs = paragraphsOf(result, isShown(result));
      return paragraphs.length > 0 ? [`--- ${escaped(result.name)}`, ...paragraphs] : [];
    });
    const assumed = assumptionsText(results.filter((result) => !isShown(result)));
    const groups = GROUPS.flatMap(([words, has]) => {
      const names = results.filter(has).map(({ name }) => escaped(name));
      return names.length > 0 ? [`${words}: ${names.join(", ")}`] : [];
    });
    const total = `${results.filter(({ isPassed }) => isPassed).length} of ${results.length} checks passed`;
    writeAll(1, printable(`\n${[...sections, ...assumed, ...warnings, [...groups, total].join("\n")].join("\n\n")}\n`));
  }

  get #statusText(): string {
    const doing = Array.from(this.#running, ([{ name }, step]) => (step ? `${name} (${step})` : name)).join(", ");
    return `${this.#results.size} of ${this.checks.length} done, ${Math.round(process.uptime())} s: ${doing}`;
  }

  #showStatus(): void {
    if (this.#running.size > 0) this.#status.show(this.#statusText);
  }
}

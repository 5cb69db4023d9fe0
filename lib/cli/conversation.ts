import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import type { Answer, Question } from "../parity/case.js";
import { fromCaseValue, isRecord } from "../parity/values.js";
import { writeInOrder } from "../printf/output.js";
import { parseLine } from "./case-lines.js";
import { quoted } from "./display.js";
import { type Line, LineSplitter, MAX_LINE_BYTES } from "./lines.js";
import { CommandError } from "./options.js";
import type { Launch } from "./wine.js";

/** The answer in a parsed line. */
export function answerIn(value: unknown): Answer {
  if (!isRecord(value) || !("result" in value || "after" in value || value.error)) {
    throw new TypeError('it must be an object with "result", "after" or "error"');
  }
  const { result, after, error } = value;
  fromCaseValue([result, after, error], "the answer");
  if (!error) return { result, after } as Answer;
  const {
    code = "Error",
    message = "",
    offset,
  } = isRecord(error) ? error : { message: error, code: undefined, offset: undefined };
  const words = (part: unknown) => (typeof part === "string" ? part : JSON.stringify(part));
  return { error: { code: words(code), message: words(message), ...(typeof offset === "number" ? { offset } : {}) } };
}

/** Asks another program one question at a time, in JSON lines. */
export class Conversation {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #lines: Line[] = [];
  #ending: string | undefined;
  #wake: () => void = () => undefined;
  #asked = 0;

  constructor(
    readonly name: string,
    { command, args, env }: Launch,
    readonly timeoutSeconds: number,
  ) {
    const splitter = new LineSplitter();
    this.#child = spawn(command, args, { env });
    this.#child.stdout.on("data", (chunk: Buffer) => {
      for (const line of splitter.push(chunk)) this.#lines.push(line);
      if (splitter.isOverlong) this.#end(`printed more than ${MAX_LINE_BYTES} bytes without a line ending`);
      if (this.#lines.length > 1000) this.#child.stdout.pause();
      this.#wake();
    });
    this.#child.stderr.on("data", (chunk: Buffer) => writeInOrder(2, chunk));
    // A write fails once the program has gone, which "close" reports better.
    this.#child.stdin.on("error", () => undefined);
    this.#child.on("error", (error) => this.#end(`could not be started (${error.message})`));
    this.#child.on("close", (status, signal) => {
      for (const line of splitter.push()) this.#lines.push(line);
      this.#end(signal ? `was killed by ${signal}` : `exited with status ${status}`);
    });
  }

  #end(reason: string): void {
    this.#ending ??= reason;
    this.#wake();
  }

  async #nextLine(): Promise<Line | undefined> {
    const silence = `gave no answer in ${this.timeoutSeconds} s (it must flush its output after each line)`;
    const timer = setTimeout(() => this.#end(silence), this.timeoutSeconds * 1000);
    while (this.#lines.length === 0 && this.#ending === undefined) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    clearTimeout(timer);
    return this.#lines.shift();
  }

  async ask(question: Question): Promise<Answer> {
    const id = ++this.#asked;
    const { id: _own, ...rest } = question;
    const sent = JSON.stringify({ id, ...rest });
    const fail = (problem: string) => new CommandError(`${this.name} ${problem}; the question was ${sent}`);
    this.#child.stdin.write(`${sent}\n`);

    const line = await this.#nextLine();
    if (!line) throw fail(this.#ending ?? "");
    if (this.#lines.length > 0 && line.problem === undefined && /^\{.*\}$/.test(line.text))
      throw fail("printed more than one line");
    try {
      const value = parseLine(line);
      if (isRecord(value) && "id" in value && value.id !== id) throw new TypeError(`its "id" must be ${id}`);
      return answerIn(value);
    } catch (error) {
      const shown = line.problem === undefined ? quoted(line.text.slice(0, 100)) : "a line";
      throw fail(`printed ${shown}, which is not an answer: ${(error as Error).message}`);
    }
  }

  /** Gives the program a moment to end by itself. */
  async close(): Promise<void> {
    const child = this.#child;
    child.stdin.end();
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      await once(child, "exit", { signal: AbortSignal.timeout(1000) }).catch(() => child.kill("SIGKILL"));
    }
    // Its own children could keep these open, and this process with them.
    child.stdout.destroy();
    child.stderr.destroy();
  }
}

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { type Line, LineSplitter, MAX_LINE_BYTES, parseLine } from "../../io/lines.js";
import { writeInOrder } from "../../io/output.js";
import { quoted } from "../../io/show.js";
import { type Answer, answerIn, type Question } from "../cases/case.js";
import { isRecord, malformed } from "../cases/values.js";

/** How to run a `Program`. */
export interface ProgramOptions {
  /** What errors and reports call it: "the port" by default. */
  name?: string;
  /** The seconds that it has for each answer: 10 by default. */
  timeout?: number;
  /** Its environment: this process's by default. */
  env?: NodeJS.ProcessEnv;
}

/** A program has died, hung or printed what is no answer. */
export class ProgramError extends Error {
  /** Always "ProgramError". */
  override readonly name: string = "ProgramError";
}

/** A JavaScript number would round what Python or Rust has printed exactly. */
function withExactIntegers(json: string): string {
  if (!/\d{16}/.test(json)) return json;
  return json.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    /^-?\d{16,40}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `{"int":"${token}"}` : token,
  );
}

/** A port of a C++ member may print "self" beside "result", as a port in JavaScript returns it. */
function withObjectInResult(line: unknown): unknown {
  if (!isRecord(line) || line.error || (line.self ?? null) === null) return line;
  const { result, self, after } = line;
  return { result: JSON.parse(JSON.stringify({ result, self, after })) };
}

function hintFor(problem: string, question = ""): string {
  if (/Infinity|NaN/.test(problem)) return '. JSON has no such number: write {"float":"inf"}, "-inf" or "nan"';
  return question.includes('{"units":')
    ? '. "units" is text with a lone surrogate, which --well-formed leaves out'
    : "";
}

/** A program in any language that answers each question, a line of JSON, with a line of JSON. It runs without a shell. */
export class Program {
  /** What errors and reports call it. */
  readonly name: string;
  readonly #timeout: number;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #lines: Line[] = [];
  #ending: string | undefined;
  #wake: () => void = () => undefined;
  #answered = 0;
  #queue: Promise<unknown> = Promise.resolve();

  /** Starts it. */
  constructor(command: string, args: readonly string[] = [], options: ProgramOptions = {}) {
    const { name = "the port", timeout = 10, env } = options;
    if (!(timeout > 0 && timeout <= 86_400)) malformed("timeout", "a number of seconds up to 86400", timeout);
    this.name = name;
    this.#timeout = timeout;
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
    // Only the timer of a question keeps this process alive, so one that is never closed ends with it.
    for (const handle of [this.#child, ...this.#child.stdio]) (handle as { unref?(): void } | null)?.unref?.();
  }

  /** How many questions it has answered. */
  get answered(): number {
    return this.#answered;
  }

  /** Sends the questions without waiting between them, and gives their answers. It rejects with a `ProgramError`. */
  ask(questions: readonly Question[]): Promise<Answer[]> {
    const answers = this.#queue.then(async () => {
      // The very first goes alone, so that a line too many cannot pass for the answer to the second.
      const first = await this.#exchange(questions.slice(0, this.#answered === 0 ? 1 : 0));
      return first.concat(await this.#exchange(questions.slice(first.length)));
    });
    this.#queue = answers;
    return answers;
  }

  /** Ends its input, and kills it unless it then ends within a second. */
  async close(): Promise<void> {
    const child = this.#child;
    child.ref();
    child.stdin.end();
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      await once(child, "exit", { signal: AbortSignal.timeout(1000) }).catch(() => child.kill("SIGKILL"));
    }
    // Its own children could keep these open, and this process with them.
    child.stdout.destroy();
    child.stderr.destroy();
  }

  #end(reason: string): void {
    this.#ending ??= reason;
    this.#wake();
  }

  async #waitForLines(): Promise<void> {
    const silence = `gave no answer in ${this.#timeout} s (it must flush its output after each line)`;
    const timer = setTimeout(() => this.#end(silence), this.#timeout * 1000);
    this.#child.stdout.resume();
    while (this.#lines.length === 0 && this.#ending === undefined) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    clearTimeout(timer);
  }

  async #exchange(questions: readonly Question[]): Promise<Answer[]> {
    if (questions.length === 0) return [];
    const sent = questions.map(({ call, self, args, locale }, index) =>
      JSON.stringify({ id: this.#answered + index + 1, call, self, args, locale }),
    );
    const fail = (problem: string, question: string | undefined) =>
      new ProgramError(`${this.name} ${problem}; the question was ${question}${hintFor(problem, question)}`);
    this.#child.stdin.write(`${sent.join("\n")}\n`);

    const answers: Answer[] = [];
    for (const [index, question] of sent.entries()) {
      if (this.#lines.length === 0) await this.#waitForLines();
      const line = this.#lines.shift();
      if (!line) throw fail(this.#ending ?? "", question);
      const id = ++this.#answered;
      try {
        const value = parseLine(line.problem === undefined ? { ...line, text: withExactIntegers(line.text) } : line);
        if (isRecord(value) && "id" in value && value.id !== id) throw new TypeError(`its "id" must be ${id}`);
        answers.push(answerIn(questions[index]?.self === undefined ? withObjectInResult(value) : value));
      } catch (error) {
        const shown = line.problem === undefined ? quoted(line.text.slice(0, 100)) : "a line";
        throw fail(`printed ${shown}, which is not an answer: ${(error as Error).message}`, question);
      }
    }
    if (this.#lines.length > 0) throw fail("printed more lines than it had questions", sent.at(-1));
    return answers;
  }
}

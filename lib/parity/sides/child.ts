// One run of a program that reads and prints lines.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { type Line, LineSplitter } from "../../io/lines.js";
import { writeInOrder } from "../../io/output.js";
import { printable } from "../../io/show.js";
import { endWithNode, killWithDescendants, OWN_GROUP } from "./killing.js";
import { ANSWER_MARK, GREETING, GREETING_OF_UTF16 } from "./server-lines.js";
import { limitTime } from "./time-limit.js";

/** Why no more lines come. */
export interface Ending {
  kind: "unstarted" | "success" | "death" | "hang" | "unreadable";
  /** They follow the program's name. */
  words: string;
}

export interface Launch {
  command: string;
  args: readonly string[];
  env: NodeJS.ProcessEnv | undefined;
  timezone: string;
}

/** Of the lines that a program prints after its last answer, so many are kept. */
const MOST_SURPLUS = 100;
/** An answer may hold the largest sample, in hex. */
const MAX_LINE_BYTES = 2 ** 28;

export class Child {
  hasBeenAsked = false;
  /** Whether it has greeted as one of our servers. */
  isServer = false;
  /** Whether it has greeted as one whose texts are code points. */
  hasCodePoints = false;
  readonly #isMuted: boolean;
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #splitter = new LineSplitter("its output", { mostBytes: MAX_LINE_BYTES });
  readonly #lines: Line[] = [];
  #ending: Ending | undefined;
  readonly #waiting: (() => void)[] = [];
  #lastErrors = "";

  /** Unless it `isMuted`, its standard error goes to ours. */
  constructor({ command, args, env = process.env, timezone }: Launch, isMuted: boolean) {
    const child = spawn(command, args, { env: { ...env, TZ: timezone }, ...OWN_GROUP });
    endWithNode(child);
    this.#process = child;
    this.#isMuted = isMuted;
    child.stdout.on("data", (chunk: Buffer) => {
      this.#read(chunk);
      if (this.#lines.length > 1000) child.stdout.pause();
      this.#wake();
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.#lastErrors = (this.#lastErrors + text).slice(-1000);
      if (!isMuted) writeInOrder(2, printable(text));
    });
    // A write fails once the program has gone, which "close" reports better.
    child.stdin.on("error", () => undefined);
    child.on("error", (error) => this.#end("unstarted", `could not be started (${error.message})`));
    child.on("close", (status, signal) => {
      this.#read();
      this.#end(
        status === 0 ? "success" : "death",
        signal ? `was killed by ${signal}` : `exited with status ${status}`,
      );
    });
    // Only the timer of a question keeps this process alive, so a program that is never closed ends with it.
    for (const handle of [child, ...child.stdio]) (handle as { unref?(): void } | null)?.unref?.();
  }

  /** The last line of its standard error, which mostly says why it has died. */
  get lastError(): string {
    return (
      this.#lastErrors
        .trim()
        .split(/[\r\n]/)
        .at(-1) ?? ""
    );
  }

  write(text: string): void {
    this.hasBeenAsked = true;
    this.#process.stdin.write(text);
  }

  /** The next line, if it has come. */
  takeLine(): Line | undefined {
    return this.#lines.shift();
  }

  /** The next line, or why there is none. A program that stays silent for so many seconds is killed. */
  async nextLine(seconds: number): Promise<Line | Ending> {
    const cancel = limitTime(this.#process.pid, seconds, () => this.#end("hang", `gave no answer in ${seconds} s`));
    this.#process.stdout.resume();
    while (this.#lines.length === 0 && this.#ending === undefined)
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    cancel();
    const next = this.takeLine() ?? (this.#ending as Ending);
    if ("kind" in next) this.kill();
    return next;
  }

  /** Ends its input, and kills it unless it then ends in time. Gives how it ended, and what else it had printed. */
  async close(seconds = 1): Promise<{ ending: Ending; surplus: Line[] }> {
    this.#process.stdin.end();
    const deadline = Date.now() + 1000 * seconds;
    for (const surplus: Line[] = []; ; ) {
      if (Date.now() >= deadline) this.#end("hang", "did not end");
      const next = await this.nextLine(Math.max(deadline - Date.now(), 0) / 1000);
      if ("kind" in next) return { ending: next, surplus };
      if (surplus.length < MOST_SURPLUS) surplus.push(next);
    }
  }

  kill(): void {
    const { pid, exitCode, signalCode, stdio } = this.#process;
    if (pid !== undefined && exitCode === null && signalCode === null) killWithDescendants(pid);
    // Its own children could keep these open.
    for (const stream of stdio) stream?.destroy();
  }

  #read(chunk?: Buffer): void {
    try {
      for (const line of this.#splitter.push(chunk)) this.#keep(line);
    } catch {
      this.#end("unreadable", "printed what is neither UTF-8 nor UTF-16 with a BOM; have it print UTF-8");
    }
    if (this.#splitter.isOverlong)
      this.#end("unreadable", `printed more than ${MAX_LINE_BYTES} bytes without a line ending`);
  }

  #keep(line: Line): void {
    if (line.problem !== undefined) {
      if (!this.isServer || line.isOverlong) this.#lines.push(line);
    } else if (!this.isServer) {
      this.hasCodePoints = line.text === GREETING;
      this.isServer = this.hasCodePoints || line.text === GREETING_OF_UTF16;
      if (!this.isServer) this.#lines.push(line);
    } else if (line.text.startsWith(ANSWER_MARK))
      this.#lines.push({ ...line, text: line.text.slice(ANSWER_MARK.length) });
    else if (!this.#isMuted) writeInOrder(2, `${printable(line.text)}\n`);
  }

  #wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #end(kind: Ending["kind"], words: string): void {
    this.#ending ??= { kind, words };
    if (kind === "hang" || kind === "unreadable") this.#process.stdout.destroy();
    this.#wake();
  }
}

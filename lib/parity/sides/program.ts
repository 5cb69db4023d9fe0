import { BYTES_FOR_TIME } from "../../cpp/process/requests.js";
import type { Line } from "../../io/lines.js";
import { escaped, jsonLine, quoted } from "../../io/show.js";
import { requireFit } from "../../options/rules.js";
import { DEFAULT_TIMEZONE, OPTIONS } from "../../options/table.js";
import type { Answer, Question } from "../cases/case.js";
import { withSampleRead } from "../cases/sample-files.js";
import { lengthOf } from "../cases/values.js";
import { answerOnLine, isAnswer, valueOnLine } from "./answer-lines.js";
import { Child, type Ending, type Launch } from "./child.js";
import { PortFiles } from "./port-files.js";
import { ServerProblem, serverAnswerIn } from "./server-lines.js";
import { PORT_DIED, PORT_HUNG } from "./side.js";

/** How to run a `Program`. */
export interface ProgramOptions {
  /** What errors and reports call it: "the port" by default. */
  name?: string;
  /** The seconds that it has for each answer: 10 by default. */
  timeout?: number;
  /** Its environment: this process's by default. */
  env?: NodeJS.ProcessEnv;
  /** Its `TZ`: by default that in `env` if you give one there, and else "UTC". */
  timezone?: string;
}

/** A program has died, hung or printed what is no answer. */
export class ProgramError extends Error {
  /** Always "ProgramError". */
  override readonly name: string = "ProgramError";
}

/** Questions were answered until one ended the program, if any did. */
interface Exchange {
  answers: Answer[];
  stop?: { ending: Ending; lastError: string; error: ProgramError };
}

/** A question as the program gets it. */
interface Posed {
  question: Question;
  line: object;
  /** Large arguments have more time. */
  seconds: number;
  answer(given: Answer): Answer;
}

function posed(given: Question, files: PortFiles, seconds: number): Posed {
  const question = withSampleRead(given);
  const { call, self, args, calls, locale, errorFields } = question;
  const loan = files.lend(question, args ?? []);
  return {
    question: given,
    line: { call, self, args: loan?.inputs ?? args, calls, locale, errorFields },
    seconds: seconds * (1 + Math.floor(lengthOf([self, args, calls]) / BYTES_FOR_TIME)),
    answer: (answer) => loan?.answer(answer) ?? answer,
  };
}

/** A program that has never answered is given up after so many. */
const MOST_WITHOUT_ANSWER = { deaths: 40, hangs: 2 };
const LONGEST_QUESTION = 1000;
const SURPLUS = 'printed more lines than it had questions. To find where, have it print each question\'s "id" too';

const elsewhere = ({ message }: ProgramError): ProgramError =>
  new ProgramError(`${message}. Started again, it answers that question, so the cause lies elsewhere`);

function hintFor(problem: string, question: string): string {
  if (problem.startsWith("gave no answer")) return ". It must flush its output after each line";
  if (/Infinity|NaN/.test(problem)) return '. JSON has no such number: write {"float":"inf"}, "-inf" or "nan"';
  return question.includes('{"units":')
    ? '. "units" is text with a lone surrogate, which --well-formed leaves out'
    : "";
}

/** A program in any language that answers each question, a line of JSON, with a line of JSON. It runs without a shell. */
export class Program {
  /** What errors and reports call it. */
  readonly name: string;
  /** The seconds that it has for each answer. */
  readonly timeout: number;
  readonly #files = new PortFiles();
  #launch: Launch;
  #child: Child | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #answered = 0;
  /** A question that it has answered. It goes first after a new start, which may take long. */
  #harmless: Question | undefined;
  #hasLeftOutIds = false;
  #hasCodePoints = false;
  #isClosed = false;
  /** A server answers many questions at once, until it dies or hangs. Only single lines show on which. */
  #asksTogether = true;
  /** The error for the first time that it died or hung. */
  #firstDeath: ProgramError | undefined;
  readonly #counts = { deaths: 0, hangs: 0 };

  /** Starts it. */
  constructor(command: string, args: readonly string[] = [], options: ProgramOptions = {}) {
    const { name = "the port", timeout = 10, env } = options;
    requireFit("timeout", OPTIONS.timeout.rule, timeout);
    if (options.timezone !== undefined) requireFit("timezone", OPTIONS.timezone.rule, options.timezone);
    this.name = name;
    this.timeout = timeout;
    this.#launch = { command, args: [...args], env, timezone: options.timezone ?? env?.TZ ?? DEFAULT_TIMEZONE };
    this.#child = new Child(this.#launch, false);
  }

  /** How many questions it has answered. */
  get answered(): number {
    return this.#answered;
  }

  /** The zone that it runs in. */
  get timezone(): string {
    return this.#launch.timezone;
  }

  /** @internal Only a server can say that its language tells two surrogates from the character of their pair. */
  get joinsSurrogates(): boolean {
    return !this.#hasCodePoints;
  }

  /** @internal The next question starts it again, if that is another zone. */
  moveTo(timezone: string): void {
    if (timezone === this.timezone) return;
    this.#launch = { ...this.#launch, timezone };
    this.#inTurn(() => this.#end()).catch(() => undefined);
  }

  /** Sends the questions without waiting between them, and gives their answers. It rejects with a `ProgramError`. */
  ask(questions: readonly Question[]): Promise<Answer[]> {
    return this.#inTurn(async () => {
      const { answers, stop } = await this.#exchange(questions, this.timeout);
      if (stop) throw stop.error;
      return answers;
    });
  }

  /**
   * As `ask`, but where a question kills or hangs the program, its answer is the error `ERR_PORT_DIED` or `ERR_PORT_HUNG`,
   * and the program is started again for the next. After `mostDeaths` of those, the other questions get no answer.
   */
  tryEach(
    questions: readonly Question[],
    { mostDeaths = Number.POSITIVE_INFINITY, timeout = this.timeout }: { mostDeaths?: number; timeout?: number } = {},
  ): Promise<Answer[]> {
    return this.#inTurn(async () => {
      let all: Answer[] = [];
      for (let deaths = 0; all.length < questions.length && deaths < mostDeaths; deaths++) {
        if (!this.#child && this.#harmless) await this.#restart(this.#harmless);
        const { answers, stop } = await this.#exchange(questions.slice(all.length), timeout);
        all = all.concat(answers);
        if (!stop) break;
        await this.#requireBlame(questions[all.length] as Question, stop.ending, stop.error);
        const { ending, lastError } = stop;
        const hung = { code: PORT_HUNG, message: `gave no answer in ${this.timeout} s` };
        all.push({
          error:
            ending.kind === "hang"
              ? hung
              : { code: PORT_DIED, message: `${ending.words}${lastError && `: ${lastError}`}` },
        });
      }
      return all;
    });
  }

  /**
   * Rejects with a `ProgramError` if the program has only died, or has printed a line too many, which would have put its
   * answers out of step. For that it has to be ended, unless it prints ids. The next question starts it again.
   */
  verify(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#firstDeath && !this.#harmless) throw this.#firstDeath;
      if (this.#hasLeftOutIds && (await this.#end())) throw new ProgramError(`${this.name} ${SURPLUS}`);
    });
  }

  /** Ends its input, and kills it unless it then ends within a second. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#end();
    this.#files.remove();
  }

  /** Whether it had printed an answer too many. Other last words, such as a count of its work, do no harm. */
  async #end(): Promise<boolean> {
    const child = this.#child;
    this.#child = undefined;
    return child !== undefined && (await child.close()).surplus.some(isAnswer);
  }

  /** After a rejection, every later call rejects too. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result;
    return result;
  }

  async #restart(harmless: Question): Promise<void> {
    const { stop } = await this.#exchange([harmless], this.timeout);
    if (stop) throw stop.error;
  }

  /** Throws where the program's end is not the doing of this question. */
  async #requireBlame(question: Question, { kind }: Ending, error: ProgramError): Promise<void> {
    this.#firstDeath ??= error;
    if (kind === "unstarted" || kind === "unreadable") throw error;
    const sort = kind === "hang" ? "hangs" : "deaths";
    const count = ++this.#counts[sort];
    if (!this.#harmless) {
      if (count >= MOST_WITHOUT_ANSWER[sort]) throw this.#firstDeath;
      const failsUnasked = async () =>
        (await new Child(this.#launch, true).close(this.timeout)).ending.kind === "death";
      if (sort === "deaths" && count === 1 && (await failsUnasked())) throw error;
    } else if (count === 1 && !(await this.#exchange([question], this.timeout)).stop) throw elsewhere(error);
  }

  async #exchange(questions: readonly Question[], seconds: number): Promise<Exchange> {
    if (questions.length === 0) return { answers: [] };
    if (this.#isClosed) throw new ProgramError(`${this.name} has been closed`);
    // A program that dies on many inputs would fill the terminal with the same words.
    this.#child ??= new Child(this.#launch, this.#firstDeath !== undefined);
    const child = this.#child;
    const send = (some: readonly Question[], time: number, isTogether = false): Promise<Exchange> => {
      this.#files.takeBack();
      const all = some.map((question) => posed(question, this.#files, time));
      return isTogether ? this.#sendTogether(child, all, time) : this.#send(child, all);
    };
    if (child.hasBeenAsked) return send(questions, seconds, child.isServer && this.#asksTogether);
    // The very first goes alone, so that a line too many cannot pass for the answer to the second.
    const first = await send(questions.slice(0, 1), this.timeout);
    if (first.stop) return first;
    const { answers, stop } = await this.#exchange(questions.slice(1), seconds);
    return { answers: first.answers.concat(answers), stop };
  }

  /** Ends the program, and says why. */
  #errorFor(child: Child, problem: string, question = ""): ProgramError {
    child.kill();
    this.#child = undefined;
    const shown = question.length > LONGEST_QUESTION ? `${question.slice(0, LONGEST_QUESTION)}...` : question;
    const asked = question && `; the question was ${shown}${hintFor(problem, question)}`;
    return new ProgramError(escaped(`${this.name} ${problem}${asked}`));
  }

  /** `read` makes answers of the line, or throws. */
  #read<T>(child: Child, line: Line, question: string | undefined, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (error instanceof ServerProblem) throw this.#errorFor(child, error.message);
      const shown = line.problem === undefined ? quoted(line.text.slice(0, 100)) : "a line";
      throw this.#errorFor(child, `printed ${shown}, which is not an answer: ${(error as Error).message}`, question);
    }
  }

  async #sendTogether(child: Child, asked: readonly Posed[], seconds: number): Promise<Exchange> {
    const questions = asked.map(({ question }) => question);
    child.write(jsonLine(asked.map(({ line }) => line)));
    const line = await child.nextLine(asked.reduce((most, each) => Math.max(most, each.seconds), 0));
    if ("kind" in line || line.problem !== undefined) {
      const error = this.#errorFor(child, "kind" in line ? line.words : line.problem);
      this.#asksTogether = false;
      const again = await this.#exchange(questions, seconds);
      if (!again.stop && "kind" in line && line.kind !== "hang" && line.kind !== "unreadable") throw elsewhere(error);
      return again;
    }
    const answers = this.#read(child, line, undefined, () => {
      const all = valueOnLine(line);
      if (typeof Object(all).problem === "string") throw new ServerProblem(Object(all).problem);
      if (!Array.isArray(all) || all.length !== questions.length)
        throw new TypeError(`it must be an array of ${questions.length} answers`);
      return asked.map(({ question, answer }, at) => answer(serverAnswerIn(all[at], question)));
    });
    this.#answered += answers.length;
    // The first may have been a whole sample.
    this.#harmless = questions.at(-1);
    return { answers };
  }

  async #send(child: Child, asked: readonly Posed[]): Promise<Exchange> {
    const sent = asked.map(({ line }, index) => jsonLine({ id: this.#answered + index + 1, ...line }).trimEnd());
    child.write(`${sent.join("\n")}\n`);

    const answers: Answer[] = [];
    for (const [index, { question, seconds, answer: withFiles }] of asked.entries()) {
      const line = child.takeLine() ?? (await child.nextLine(seconds));
      if ("kind" in line) {
        const error = this.#errorFor(child, line.words, sent[index]);
        return { answers, stop: { ending: line, lastError: child.lastError, error } };
      }
      const id = ++this.#answered;
      const { answer, hasId } = this.#read(child, line, sent[index], () =>
        child.isServer
          ? { answer: serverAnswerIn(valueOnLine(line), question), hasId: true }
          : answerOnLine(line, id, "cpp" in question),
      );
      answers.push(withFiles(answer));
      this.#hasCodePoints = child.hasCodePoints;
      this.#hasLeftOutIds ||= !hasId;
      this.#harmless ??= question;
    }
    if (child.takeLine()) throw this.#errorFor(child, "printed more lines than it had questions", sent.at(-1));
    return { answers };
  }
}

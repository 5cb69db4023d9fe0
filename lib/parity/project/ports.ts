// Starts the port that a check or the command names, in whichever language.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Compiled } from "../../cpp/compiled.js";
import {
  type CppClass,
  type CppFunction,
  type CppOptions,
  cppClass,
  cppFunction,
  type ErrorClass,
} from "../../cpp/index.js";
import { isInside } from "../../cpp/tree/files.js";
import { DEFAULT_TIMEZONE } from "../../options/table.js";
import { signatureOf } from "../cases/calls.js";
import { type Answer, answerFor, type Question } from "../cases/case.js";
import { toCaseValue } from "../cases/values.js";
import { referenceFor } from "../options.js";
import { CppPort } from "../sides/cpp-port.js";
import { compiledIn } from "../sides/cpp-reference.js";
import { isInCpp, portIn, startPort } from "../sides/launch.js";
import type { FilePositions } from "../sides/port-files.js";
import { type Program, ProgramError, type ProgramOptions } from "../sides/program.js";
import { Failure, isPortDeath, Sequence } from "../sides/side.js";
import { inputsOf, ownInputsOf } from "./case-file.js";
import type { ReplayedPort } from "./replay.js";

/** A port in C++ is built with the same wx as its original, but with none of that one's flags. */
export interface PortOptions extends ProgramOptions, Pick<CppOptions, "wx" | "build" | "bytes"> {
  portRoot?: string | undefined;
  /** That of the original. */
  root?: string | undefined;
  errors?: Readonly<Record<string, ErrorClass>> | undefined;
}

/** What a port has to be, as its original or a stored case shows. */
export interface PortShape extends FilePositions {
  isClass: boolean;
}

function built(port: string, { isClass, reads, writes }: PortShape, options: PortOptions): CppFunction | CppClass {
  const { portRoot = ".", wx, build, bytes, timeout, errors = {} } = options;
  const parts = portIn(port);
  if (typeof parts === "string") throw new ProgramError(`the port must be ${parts}, got ${JSON.stringify(port)}`);
  const file = [resolve(portRoot, parts.file), resolve(parts.file)].find(existsSync);
  if (!file)
    throw new ProgramError(`the port ${port} cannot be built, as there is no file ${resolve(portRoot, parts.file)}`);
  const thrown = Object.entries(errors).flatMap(([name, { port: own, fields }]) =>
    own || fields?.length ? [[own ?? name, { fields }]] : [],
  );
  // Only on Linux can a tree be searched.
  const root = process.platform === "linux" || options.portRoot !== undefined ? portRoot : undefined;
  // The original's checkout often lies in the port's repository.
  const other = resolve(options.root ?? portRoot);
  const exclude = isInside(resolve(portRoot), other) && !isInside(other, file) ? [other] : undefined;
  const shared = {
    name: parts.name,
    root,
    exclude,
    file,
    wx,
    build,
    bytes,
    timeout,
    errors: Object.fromEntries(thrown),
  };
  try {
    return isClass ? cppClass(shared) : cppFunction({ ...shared, reads, writes });
  } catch (error) {
    throw new ProgramError(`the port ${port} cannot be built: ${(error as Error).message}`);
  }
}

function answerOf(outcome: unknown, question: Question): Answer {
  if (outcome instanceof Failure) return { error: outcome.error };
  if (outcome instanceof Sequence) return { answers: outcome.outcomes.map((each) => answerOf(each, question)) };
  const signature = "cpp" in question ? undefined : signatureOf(question.call);
  return signature?.edits ? answerFor(signature, outcome) : { result: toCaseValue(outcome) };
}

/** It is built when its shape is known. */
class PortInCpp implements ReplayedPort {
  readonly joinsSurrogates = false;
  #built: CppFunction | CppClass | undefined;
  #timezone: string;

  constructor(
    readonly port: string,
    readonly options: PortOptions,
  ) {
    this.#timezone = options.timezone ?? DEFAULT_TIMEZONE;
  }

  builtAs(shape: PortShape): CppFunction | CppClass {
    this.#built ??= built(this.port, shape, this.options);
    return this.#built;
  }

  moveTo(timezone: string): void {
    this.#timezone = timezone;
  }

  async tryEach(questions: readonly Question[]): Promise<Answer[]> {
    const [first] = questions;
    if (!first) return [];
    const same = questions.slice(
      0,
      Math.max(
        questions.findIndex(({ locale }) => locale !== first.locale),
        0,
      ) || undefined,
    );
    const compiled = compiledIn(this.builtAs({ ...first, isClass: first.calls !== undefined })) as Compiled;
    const port = new CppPort(compiled, { name: first.call, locale: first.locale, timezone: this.#timezone });
    const outcomes = port.outcomes(same.map(ownInputsOf), same.map(inputsOf), { timeLimit: "full" });
    const end = outcomes.findIndex(isPortDeath) + 1 || undefined;
    return outcomes.slice(0, end).map((outcome, at) => answerOf(outcome, same[at] as Question));
  }

  async verify(): Promise<void> {}

  async close(): Promise<void> {
    this.#built?.close();
  }
}

export type NamedPort = Program | PortInCpp;

export function portNamed(port: string | readonly string[], options: PortOptions): NamedPort {
  if (isInCpp(port)) return new PortInCpp(port, options);
  return startPort(port, { timeout: options.timeout, timezone: options.timezone });
}

/** What `findDifferences` takes as the port of a wx call, or of a C++ function or class. */
export function searchedPort(port: NamedPort, reference: unknown): Program {
  if (!(port instanceof PortInCpp)) return port;
  const { files, methods } = compiledIn(reference) ? referenceFor(reference, {}) : { files: {}, methods: undefined };
  return port.builtAs({ ...files, isClass: methods !== undefined }) as unknown as Program;
}

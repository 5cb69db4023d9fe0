// Gives a port files of its own, as the C++ has, and takes what it has written into its answer.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileNameFor, withoutFolder } from "../../cpp/process/files.js";
import type { Answer, CaseError, Question } from "../cases/case.js";
import { fromCaseValue, malformed, toCaseValue } from "../cases/values.js";
import { removeAfterNode } from "./killing.js";
import { Failure, type Inputs } from "./side.js";

export type FilePositions = Pick<Question, "reads" | "writes">;

/** The files of one case. */
class Loan {
  /** With paths in the places of the files. */
  readonly inputs: unknown[];
  readonly #written: string[];

  constructor(
    readonly folder: string,
    { reads = {}, writes = {} }: FilePositions,
    given: Inputs,
  ) {
    const inputs = [...given];
    for (const [key, extension] of Object.entries({ ...writes, ...reads })) {
      const [at, path] = [Number(key), join(folder, fileNameFor(Number(key), extension))];
      const bytes = key in reads ? fromCaseValue(given[at], "a file") : undefined;
      const isContents = bytes instanceof Uint8Array || typeof bytes === "string";
      if (key in reads)
        writeFileSync(path, isContents ? bytes : malformed(`argument ${at + 1}, which "reads" names,`, "bytes", bytes));
      inputs[at] = path;
    }
    this.inputs = Array.from(inputs);
    this.#written = Object.keys(writes).map((key) => inputs[Number(key)] as string);
  }

  #contents(): (Buffer | null)[] {
    const isThere = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true;
    return this.#written.map((path) => (isThere(path) ? withoutFolder(readFileSync(path), this.folder) : null));
  }

  /** What the port has returned, with what it has written. */
  #withWritten(returned: unknown, encode: (contents: unknown) => unknown = (contents) => contents): unknown {
    const result = withoutFolder(returned, this.folder);
    return this.#written.length > 0 ? { result, written: encode(this.#contents()) } : result;
  }

  #failed(error: CaseError): CaseError {
    const left = this.#written.length > 0 && { written: toCaseValue(this.#contents()) };
    return { ...withoutFolder(error, this.folder), ...left };
  }

  outcome(outcome: unknown): unknown {
    return outcome instanceof Failure
      ? new Failure(this.#failed(outcome.error), outcome.isRefusal, outcome.thrown)
      : this.#withWritten(outcome);
  }

  answer({ result, after, error }: Answer): Answer {
    if (error) return { error: this.#failed(error) };
    return { result: this.#withWritten(after === undefined ? result : { result, after }, toCaseValue) } as Answer;
  }
}

/** A folder for each of the cases that are asked together. They are used again, as to make one takes longer than most calls. */
export class PortFiles {
  #parent: string | undefined;
  #dismissWatchdog: (() => void) | undefined;
  readonly #folders: string[] = [];
  #lent = 0;

  /** Nothing for a case without files. */
  lend(positions: FilePositions, inputs: Inputs): Loan | undefined {
    if (!positions.reads && !positions.writes) return undefined;
    if (this.#parent === undefined) {
      this.#parent = mkdtempSync(join(realpathSync(tmpdir()), "wxstring-files-"));
      this.#dismissWatchdog = removeAfterNode(this.#parent);
      process.once("exit", this.remove);
    }
    if (this.#lent === this.#folders.length) {
      this.#folders.push(join(this.#parent, `${this.#lent}`));
      mkdirSync(this.#folders.at(-1) as string);
    }
    return new Loan(this.#folders[this.#lent++] as string, positions, inputs);
  }

  /** Ends all loans. */
  takeBack(): void {
    for (const folder of this.#folders.slice(0, this.#lent)) {
      if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
      for (const entry of readdirSync(folder, { withFileTypes: true }))
        entry.isDirectory()
          ? rmSync(join(folder, entry.name), { recursive: true })
          : unlinkSync(join(folder, entry.name));
    }
    this.#lent = 0;
  }

  readonly remove = (): void => {
    if (this.#parent === undefined) return;
    rmSync(this.#parent, { recursive: true, force: true });
    this.#dismissWatchdog?.();
    process.off("exit", this.remove);
    [this.#parent, this.#folders.length, this.#lent] = [undefined, 0, 0];
  };
}

// All that the stages have learnt about one file, from the obstacles that they have met.
import type { CompilerError } from "./compiler-errors.js";
import type { Repairs } from "./repairs.js";

/** What decides the preprocessor's output. */
export interface Reading {
  /** Whether the usual headers of wx come before the source. */
  hasPrelude: boolean;
  /** Whether headers are made from their templates. Otherwise they are empty. */
  hasTemplates: boolean;
  /** Headers that the source uses without including them. */
  forced: string[];
  /** Headers that no guess was made for, as a macro names them or a library includes them. */
  lacked: string[];
  /** The value of `-std`, where the errors have shown which the source needs. */
  standard: string | undefined;
  /** C++ that follows the source. It is only preprocessed, and `label` stands for its file. */
  code: { label: string; text: string } | undefined;
}

/** What holds for one preprocessed text. */
interface Mending {
  repairs: Repairs | undefined;
  /** The numbers of the classes whose additions do not compile. */
  unlisted: number[];
  /** Whether the calls of the function's neighbours are left out. */
  isAlone: boolean;
  /** For each member of a class whose call does not compile, by its number, the first error. */
  failedMembers: Record<number, string>;
}

export interface FilePlan extends Mending {
  reading: Reading;
  /** What went wrong with the reading that was tried first. */
  firstError?: CompilerError | undefined;
}

export const PLAIN: Reading = {
  hasPrelude: false,
  hasTemplates: true,
  forced: [],
  lacked: [],
  standard: undefined,
  code: undefined,
};

/** The plan that starts from this reading. */
export const planFor = (reading: Reading): FilePlan => ({
  reading,
  repairs: undefined,
  unlisted: [],
  isAlone: false,
  failedMembers: {},
});

/** The same for the whole program. */
export interface ProgramPlan {
  /** As slim.ts says. */
  mayBeSlim: boolean;
  /** Files that it has turned out to need. They are compiled beside the first. */
  needed: string[];
}

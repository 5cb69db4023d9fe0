// The inputs that were not compared, by their reasons.
import { type Failure, NoAnswer, UNMADE } from "../sides/side.js";

/** The place of the fault by which an answer rests on unset memory. */
export const UNSET = "unset";

/** The inputs that were left out for one reason. */
export interface Omission {
  /** A clause, as in "the C++ is undefined". */
  reason: string;
  count: number;
  /** The error for the first of them. It is empty for those that `wellFormed` leaves out. */
  code: string;
  message: string;
}

const OF_CPP: Record<string, string> = {
  ERR_WX_UNDEFINED: "the C++ is undefined",
  ERR_WX_ASSERT: "the C++ cannot go on after an assertion",
  ERR_WX_CRASH: "the C++ crashes",
  ERR_WX_TIMEOUT: "the C++ takes too long",
  ERR_WX_LIMIT: "the C++ takes too much memory",
  ERR_WX_UNLINKED: "the C++ needs what is not linked",
};

const OF_WX: Record<string, string> = {
  RangeError: "wx would be undefined",
  ERR_WX_ASSERT: "wx asserts",
  ERR_WX_FORMAT: "the format does not fit its arguments",
  ERR_WX_LIMIT: "a value is too large",
};

export const unlinkedIn = (all: readonly Omission[]): Omission | undefined =>
  all.find(({ code }) => code === "ERR_WX_UNLINKED");

function reasonFor(failure: Failure | undefined): string {
  if (!failure) return "a text is not well formed";
  const { code } = failure.error;
  if (!(failure instanceof NoAnswer)) return OF_WX[code] ?? "the binding refuses the call";
  if (code === UNMADE) return "the constructor of an argument fails";
  if (code === "ERR_WX_EFFECT") return "a method has an effect";
  if (failure.place === undefined) return "a value does not fit its C++ type";
  return failure.place === UNSET ? "the C++ reads uninitialised memory" : (OF_CPP[code] ?? "the C++ fails");
}

export class LeftOut {
  count = 0;
  /** The last failure. A fault of the C++ tells more than a value that its types refuse. */
  mostTelling: Failure | undefined;
  readonly #byReason = new Map<string, Omission>();

  /** Without a failure, it is one that `wellFormed` leaves out. */
  note(failure: Failure | undefined): void {
    const reason = reasonFor(failure);
    const { code = "", message = "" } = failure?.error ?? {};
    const omission = this.#byReason.get(reason) ?? { reason, count: 0, code, message };
    this.#byReason.set(reason, omission);
    omission.count++;
    this.count++;
    const isFault = (each: unknown): boolean => each instanceof NoAnswer && each.place !== undefined;
    if (failure && (isFault(failure) || !isFault(this.mostTelling))) this.mostTelling = failure;
  }

  /** The commonest first. */
  get all(): Omission[] {
    return [...this.#byReason.values()].sort((a, b) => b.count - a.count);
  }
}

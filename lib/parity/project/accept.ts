// The differences that a project accepts.
import { escaped } from "../../io/show.js";
import { isRecord } from "../cases/values.js";
import type { Acceptance, Check, Result } from "./types.js";

/** By code points where the expression allows that. A brace or a dash may also stand for itself, as in other languages. */
export function patternOf(input: string): RegExp {
  try {
    return new RegExp(input, "u");
  } catch {
    return new RegExp(input);
  }
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (Array.isArray(value)) return value.flatMap(textsIn);
  return isRecord(value) && !ArrayBuffer.isView(value) ? textsIn(Object.values(value)) : [];
}

export class Acceptor {
  /** How many differences each acceptance has taken, and all of them together. */
  readonly counts: number[];
  total = 0;
  readonly #patterns: RegExp[];

  constructor(readonly all: readonly Acceptance[]) {
    this.#patterns = all.map(({ input }) => patternOf(input));
    this.counts = all.map(() => 0);
  }

  #matching(inputs: readonly unknown[]): number[] {
    const texts = textsIn(inputs);
    return this.#patterns.flatMap((pattern, at) => (texts.some((text) => pattern.test(text)) ? [at] : []));
  }

  /** Why a difference on these inputs would be accepted. */
  reasonFor(inputs: readonly unknown[]): string | undefined {
    return this.all[this.#matching(inputs)[0] ?? -1]?.why;
  }

  /** Counts a difference on these inputs, if it is accepted. */
  takes(inputs: readonly unknown[]): boolean {
    const matching = this.#matching(inputs);
    for (const at of matching) this.counts[at] = (this.counts[at] ?? 0) + 1;
    if (matching.length > 0) this.total++;
    return matching.length > 0;
  }
}

export const staleWarning = ({ input, why }: Acceptance): string =>
  escaped(`an accepted difference no longer occurs, so remove its accept: '${input}' (${why})`);

/** For those at the top of the file, which are stale only where no check needs them. It takes the results of all checks. */
export function staleWarnings([first]: readonly Check[], results: readonly Result[]): string[] {
  const isStale = ({ isShared }: Acceptance, at: number): boolean =>
    isShared && results.every(({ accepted }) => accepted[at] === 0);
  return first?.accept.filter(isStale).map(staleWarning) ?? [];
}

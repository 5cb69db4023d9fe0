// The differences that a project accepts.
import { escaped } from "../../io/show.js";
import type { Case } from "../cases/case.js";
import { isRecord } from "../cases/values.js";
import { inputsOf } from "./case-file.js";
import type { Acceptance, Check, Result } from "./types.js";

/** By code points where the expression allows that. A brace or a dash may also stand for itself, as in other languages. */
export function patternOf(input: string): RegExp {
  try {
    return new RegExp(input, "u");
  } catch {
    return new RegExp(input);
  }
}

/** Bytes are a text with one character for each byte. */
function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (value instanceof Uint8Array) return [Buffer.from(value).toString("latin1")];
  if (Array.isArray(value)) return value.flatMap(textsIn);
  if (!isRecord(value)) return [];
  // The name of a method or of a constructor is no argument.
  const { call, "made by": _maker, ...rest } = value;
  const isCall = Object.keys(rest).every((key) => ["args", "on", "into"].includes(key));
  return textsIn([isCall ? [] : call, Object.values(rest)]);
}

/** Why a difference on a stored case is accepted, if it is. */
export const acceptanceOf = ({ id }: Case): unknown => (isRecord(id) ? id.accepted : undefined);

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

  /** A replay knows no `accept`, so a case says in its id that a difference there is accepted. */
  marked(stored: Case): Case {
    const why = this.all.length > 0 ? this.all[this.#matching(inputsOf(stored))[0] ?? -1]?.why : undefined;
    if (why === acceptanceOf(stored)) return stored;
    const { id, ...rest } = stored;
    const { accepted: _accepted, ...others }: Record<string, unknown> = isRecord(id) ? id : { id };
    const own = Object.fromEntries(Object.entries(others).filter(([, value]) => value !== undefined));
    const all = why === undefined ? own : { ...own, accepted: why };
    return Object.keys(all).length > 0 ? ({ ...rest, id: all } as Case) : rest;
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

// The cases that --update stores. A diff of the file should show only what has changed.
import type { Case } from "../cases/case.js";
import type { Acceptor } from "./accept.js";
import { keyOf } from "./case-file.js";
import type { Reasked } from "./upstream.js";

export interface Sources {
  old: readonly Reasked[];
  /** What the kit would store today, with the examples and the samples first, and how many those are. */
  made: readonly Reasked[];
  given: number;
  /** The cases on which the port differs, or has once. */
  found: readonly Case[];
  count: number;
}

/** The old cases stay in their order. A new one is added as an example, to fill the count, for its code, or as a failure. */
export function updatedCases({ old, made, given, found, count }: Sources, acceptor: Acceptor): Case[] {
  const cases: Case[] = [];
  const [keys, blocks] = [new Set<string>(), new Set<number>()];
  const add = (stored: Case, ran: Iterable<number> = []): void => {
    cases.push(acceptor.marked(stored));
    keys.add(keyOf(stored));
    for (const block of ran) blocks.add(block);
  };
  for (const { current, blocks: ran } of old) if (current) add(current, ran);
  made.forEach(({ current, blocks: ran }, at) => {
    const isWanted = at < given || cases.length < count || [...ran].some((block) => !blocks.has(block));
    if (current && isWanted && !keys.has(keyOf(current))) add(current, ran);
  });
  for (const each of found) if (!keys.has(keyOf(each))) add(each);
  return cases;
}

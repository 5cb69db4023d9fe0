// The cases that --update stores. A diff of the file should show only what has changed.
import type { Case } from "../cases/case.js";
import { isRecord } from "../cases/values.js";
import type { Acceptor } from "./accept.js";
import { inputsOf, keyOf } from "./case-file.js";
import type { Reasked } from "./upstream.js";

export interface Sources {
  old: readonly Reasked[];
  /** What the kit would store today, with the examples first. */
  made: readonly Reasked[];
  examples: number;
  /** The cases on which the port differs, or has once. */
  found: readonly Case[];
  count: number;
}

/** pytest and cargo know no `accept`, so a case says in its id that a difference there is accepted. */
function marked(stored: Case, acceptor: Acceptor): Case {
  const why = acceptor.reasonFor(inputsOf(stored));
  const { id, ...rest } = stored;
  const { accepted, ...others }: Record<string, unknown> = isRecord(id) ? id : { id };
  if (why === accepted) return stored;
  const own = Object.fromEntries(Object.entries(others).filter(([, value]) => value !== undefined));
  const all = why === undefined ? own : { ...own, accepted: why };
  return Object.keys(all).length > 0 ? ({ ...rest, id: all } as Case) : rest;
}

export const hasStaleMark = (stored: Case, acceptor: Acceptor): boolean => marked(stored, acceptor) !== stored;

/** The old cases stay in their order. A new one is added as an example, to fill the count, for its code, or as a failure. */
export function updatedCases({ old, made, examples, found, count }: Sources, acceptor: Acceptor): Case[] {
  const cases: Case[] = [];
  const [keys, blocks] = [new Set<string>(), new Set<number>()];
  const add = (stored: Case, ran: Iterable<number> = []): void => {
    cases.push(marked(stored, acceptor));
    keys.add(keyOf(stored));
    for (const block of ran) blocks.add(block);
  };
  for (const { current, blocks: ran } of old) if (current) add(current, ran);
  made.forEach(({ current, blocks: ran }, at) => {
    const isWanted = at < examples || cases.length < count || [...ran].some((block) => !blocks.has(block));
    if (current && isWanted && !keys.has(keyOf(current))) add(current, ran);
  });
  for (const each of found) if (!keys.has(keyOf(each))) add(each);
  return cases;
}

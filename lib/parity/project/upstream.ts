// Asks the reference again what it answered when the cases were stored.
import type { Answer, Case } from "../cases/case.js";
import { asSign } from "../report/stored.js";
import { agrees } from "../search/compare.js";
import { type Observation, Observer } from "../search/observer.js";
import type { SearchSettings } from "../search/settings.js";
import { complete } from "../search/steps.js";
import { answerOf, type Reference } from "../sides/side.js";
import { inputsOf } from "./case-file.js";
import type { Result } from "./types.js";

export interface Reasked {
  stored: Case;
  /** The reference's answer, where it is another one today. */
  change: Answer | undefined;
  /** What a port is held to today. Nothing where the reference no longer has an answer. */
  current: Case | undefined;
  /** For C++, the code that ran. */
  blocks: Iterable<number>;
}

export function reasked(cases: readonly Case[], reference: Reference, settings: SearchSettings): Reasked[] {
  const observer = new Observer(reference, settings);
  const samples = cases.map((each) => ({ inputs: inputsOf(each) }));
  return (complete(observer.observe(samples)) as Observation[]).map((first, at) => {
    const stored = cases[at] as Case;
    const holds = (now: Answer): boolean =>
      now.error?.code === stored.error?.code && agrees(stored, now, { result: settings.rules.result });
    const observation = holds(answerOf(first.expected, reference)) ? first : observer.afresh(first);
    const now = answerOf(observation.expected, reference);
    const blocks = observation.trace?.blocks ?? [];
    const isBySign = stored.cpp && settings.rules.result === "sign";
    const { result: _result, after: _after, error: _error, compare: _compare, ...question } = stored;
    const current = isBySign ? asSign({ ...question, ...now }) : ({ ...question, ...now } as Case);
    if (!holds(now))
      return { stored, change: now, current: observer.isUsable(observation) ? current : undefined, blocks };
    return { stored, change: undefined, current: current.compare === stored.compare ? stored : current, blocks };
  });
}

/** Whether the port fails a case only because it still gives the answer that the reference once gave. */
export const isOutdated = (failure: Result["failures"][number], all: readonly Reasked[]): boolean =>
  all.some(({ stored, change, current }) => change && current === failure.case && agrees(stored, failure.port));

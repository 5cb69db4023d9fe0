// Asks the reference again what it answered when the cases were stored.
import { type Answer, type Case, caseFormat } from "../cases/case.js";
import { asSign } from "../report/stored.js";
import { Observer } from "../search/observer.js";
import { portable } from "../search/portable.js";
import type { SearchSettings } from "../search/settings.js";
import { complete } from "../search/steps.js";
import { agrees, areSame } from "../sides/compare.js";
import type { Observation, Reference } from "../sides/reference.js";
import { type Header, inputsOf } from "./case-file.js";
import { type FailedCase, Replay } from "./replay.js";

export interface Reasked {
  stored: Case;
  /** The reference's answer, where it is another one today. */
  change: Answer | undefined;
  /** What a port is held to today. Nothing where the reference no longer has an answer that may be stored. */
  current: Case | undefined;
  /** Whether its answer rests on this machine. */
  isUnportable: boolean;
  /** For C++, the code that ran. */
  blocks: Iterable<number>;
}

export class Upstream {
  readonly #observer: Observer;
  /** Judges by the rules for what is stored today. */
  readonly #exact: Replay;

  constructor(
    readonly reference: Reference,
    readonly settings: SearchSettings,
  ) {
    this.#observer = new Observer(reference, settings);
    this.#exact = new Replay({ wxstring: caseFormat, result: settings.rules.result });
  }

  /**
   * @param header that of the cases' file
   * @param checksAll also looks whether an answer that has not changed rests on this machine
   */
  reasked(cases: readonly Case[], header: Header, checksAll: boolean): Reasked[] {
    const [observer, { reference }] = [this.#observer, this];
    const replay = new Replay({ wxstring: header.wxstring, result: this.settings.rules.result });
    const samples = cases.map((each) => ({ inputs: inputsOf(each) }));
    return (complete(observer.observe(samples)) as Observation[]).map((first, at) => {
      const stored = cases[at] as Case;
      const holds = ({ expected }: Observation): boolean => replay.holds(stored, reference.encode(expected));
      const found = holds(first) ? first : observer.afresh(first);
      const isUsable = observer.isUsable(found);
      const observation = isUsable && (checksAll || !holds(found)) ? portable(found, observer) : found;
      const blocks = found.trace?.blocks ?? [];
      if (!observation) return { stored, change: undefined, current: undefined, isUnportable: true, blocks };
      const change = holds(observation) ? undefined : reference.encode(observation.expected);
      const current = change && !isUsable ? undefined : this.#today(stored, observation, checksAll);
      return { stored, change, current, isUnportable: false, blocks };
    });
  }

  /** The stored case itself, where nothing in it has to change. */
  #today(stored: Case, { sample, expected, assertion }: Observation, comparesMessage: boolean): Case {
    const { result: _result, after: _after, error: _error, compare: _compare, asserts: _asserts, ...question } = stored;
    const isRounded = !areSame(inputsOf(stored), sample.inputs);
    const answer = this.reference.encode(expected);
    const whole: Case = {
      ...question,
      ...(isRounded && { args: this.reference.question(sample.inputs).args }),
      ...answer,
      ...(assertion && { asserts: true }),
    };
    const now = this.settings.rules.result === "sign" ? asSign(whole) : whole;
    const keepsMessage = !comparesMessage || !stored.cpp || stored.error?.message === answer.error?.message;
    const isSame = !isRounded && now.compare === stored.compare && now.asserts === stored.asserts && keepsMessage;
    return isSame && this.#exact.holds(stored, answer) ? stored : now;
  }
}

/** Whether the port fails a case only because it still gives the answer that the reference once gave. */
export const isOutdated = (failure: FailedCase, all: readonly Reasked[]): boolean =>
  all.some(({ stored, change, current }) => change && current === failure.case && agrees(stored, failure.port));

// Asks the reference again what it answered when the cases were stored.
import { type Answer, type Case, caseFormat } from "../cases/case.js";
import { namesSample } from "../cases/sample-files.js";
import { storedAnswer } from "../report/case-form.js";
import { asSign } from "../report/stored.js";
import { Observer } from "../search/observer.js";
import { portable } from "../search/portable.js";
import type { SearchSettings } from "../search/settings.js";
import { complete } from "../search/steps.js";
import { agrees, areSame } from "../sides/compare.js";
import type { Observation, Reference } from "../sides/reference.js";
import { type Header, keyOf, ownInputsOf } from "./case-file.js";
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

/** What the check's options have put into a case. */
function formOf({
  compare,
  asserts,
  unwritten,
  optional,
  reads,
  writes,
  error,
  result,
  after,
  answers = [],
}: Partial<Case>): string {
  const answer = JSON.stringify([result, after]);
  const marks = [/\{"float":"-?[1-9]|\{"float":"0/, /\{"large answer":/].map((mark) => mark.test(answer));
  return JSON.stringify([
    compare,
    asserts,
    unwritten,
    optional,
    reads,
    writes,
    error?.class,
    error?.fields,
    error?.written,
    marks,
    answers.map(formOf),
  ]);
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
    this.#exact = new Replay({
      wxstring: caseFormat,
      result: settings.rules.result,
      tolerance: settings.rules.tolerance,
    });
  }

  /**
   * @param header that of the cases' file
   * @param checksAll also looks whether an answer that has not changed rests on this machine
   */
  reasked(cases: readonly Case[], header: Header, checksAll: boolean): Reasked[] {
    const plain = this.#together(
      cases.filter((each) => !namesSample(each)),
      header,
      checksAll,
    ).values();
    // A sample may be large, so it goes alone.
    return cases.map(
      (each) => (namesSample(each) ? this.#together([each], header, checksAll)[0] : plain.next().value) as Reasked,
    );
  }

  #answerTo(stored: Case, expected: unknown): Answer {
    return storedAnswer(expected, this.reference, this.settings, namesSample(stored));
  }

  #together(cases: readonly Case[], header: Header, checksAll: boolean): Reasked[] {
    const [observer, { reference }] = [this.#observer, this];
    const { result, tolerance } = this.settings.rules;
    const replay = new Replay({ wxstring: header.wxstring, result, tolerance });
    const trials = cases.map((each) => ({ inputs: ownInputsOf(each) }));
    return (complete(observer.observe(trials)) as Observation[]).map((first, at) => {
      const stored = cases[at] as Case;
      const holds = ({ expected }: Observation): boolean => replay.holds(stored, reference.encode(expected));
      const found = holds(first) ? first : observer.afresh(first);
      const isUsable = observer.isUsable(found);
      const observation = isUsable && (checksAll || !holds(found)) ? portable(found, observer) : found;
      const blocks = found.trace?.blocks.slice() ?? [];
      if (!observation) return { stored, change: undefined, current: undefined, isUnportable: true, blocks };
      const change = holds(observation) ? undefined : this.#answerTo(stored, observation.expected);
      const current = change && !isUsable ? undefined : this.#today(stored, observation, checksAll);
      return { stored, change, current, isUnportable: false, blocks };
    });
  }

  /** The stored case itself, where nothing in it has to change. */
  #today(stored: Case, { trial, expected, leeway }: Observation, comparesMessage: boolean): Case {
    const {
      result: _result,
      after: _after,
      error: _error,
      compare: _compare,
      answers: _answers,
      asserts: _asserts,
      unwritten: _unwritten,
      reads: _reads,
      writes: _writes,
      ...question
    } = stored;
    // A number may have been rounded to its type, and a constructor may now make another argument.
    const { args, calls, made } = namesSample(stored) ? stored : this.reference.question(trial.inputs);
    const isRounded =
      !namesSample(stored) &&
      (made ? keyOf(stored) !== keyOf({ ...stored, args, calls }) : !areSame(ownInputsOf(stored), trial.inputs));
    const answer = this.#answerTo(stored, expected);
    const whole: Case = {
      ...question,
      ...(isRounded && { args, ...(calls && { calls }), ...(made && { made }) }),
      ...this.reference.files,
      ...answer,
      ...leeway,
    };
    const now = this.settings.rules.result === "sign" ? asSign(whole) : whole;
    const keepsMessage = !comparesMessage || !stored.cpp || stored.error?.message === answer.error?.message;
    const isSame = !isRounded && formOf(now) === formOf(stored) && keepsMessage;
    return isSame && this.#exact.holds(stored, this.reference.encode(expected)) ? stored : now;
  }
}

/** Whether the port fails a case only because it still gives the answer that the reference once gave. */
export const isOutdated = (failure: FailedCase, all: readonly Reasked[]): boolean =>
  all.some(({ stored, change, current }) => change && current === failure.case && agrees(stored, failure.port));

// Cuts a document down to the least in which one of its parts still counts. An odd value there shows in the answer, and
// costs little.
import { decoded } from "../inputs/documents/encodings.js";
import { overlap, unitsOf, without } from "../inputs/documents/units.js";
import type { Trial } from "../inputs/parameters.js";
import type { Span } from "../inputs/spans.js";
import { areSame } from "../sides/compare.js";
import type { Observation } from "../sides/reference.js";
import type { Experiment } from "./experiments.js";
import { isLike } from "./features.js";

export interface Piece {
  trial: Trial;
  text: string;
  /** Where the part now lies. */
  part: Span;
}

/** `at` is the position of the document among the inputs. */
export function* pieceAround(whole: Observation, at: number, part: Span): Experiment<Piece> {
  const { text, encoded } = decoded(whole.trial.inputs[at]) as NonNullable<ReturnType<typeof decoded>>;
  const blocks = new Set(whole.trace?.blocks);
  const inOrder = (spans: readonly Span[]): Span[] => spans.toSorted((a, b) => a[0] - b[0]);
  const trialWithout = (spans: readonly Span[]): Trial => ({
    inputs: whole.trial.inputs.with(at, encoded(without(text, inOrder(spans)))),
    drawn: whole.trial.drawn,
  });
  const counts = !areSame(whole.expected, (yield trialWithout([part])).expected);
  let removed: Span[] = [];

  /** Removes all of them, or else what it can of each half. */
  function* remove(all: readonly Span[]): Experiment {
    const spans = all.filter((span) => !removed.some(([start, end]) => start <= span[0] && span[1] <= end));
    if (spans.length === 0) return;
    const fewer = [...removed, ...spans];
    const { expected, trace } = yield trialWithout(fewer);
    // New code is mostly that for an error.
    const isSound = isLike(expected, whole.expected) && (trace?.blocks ?? []).every((block) => blocks.has(block));
    if (isSound && (!counts || !areSame(expected, (yield trialWithout([...fewer, part])).expected))) removed = fewer;
    else if (spans.length > 1) {
      // The later ones first, as a record may need those before it.
      yield* remove(spans.slice(spans.length >> 1));
      yield* remove(spans.slice(0, spans.length >> 1));
    }
  }

  const others = unitsOf(text).flatMap(({ span }): Span[] => (overlap(span, part) ? [] : [span]));
  const isOutermost = (span: Span): boolean =>
    !others.some((other) => other !== span && other[0] <= span[0] && span[1] <= other[1]);
  yield* remove(others.filter(isOutermost));
  yield* remove(others.filter((span) => !isOutermost(span)));
  const start = without(text.slice(0, part[0]), inOrder(removed)).length;
  return {
    trial: trialWithout(removed),
    text: without(text, inOrder(removed)),
    part: [start, start + part[1] - part[0]],
  };
}

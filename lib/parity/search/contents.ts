// Guides the search of one parameter that is a document or bytes. The user's examples and samples are cut down, and
// what is made from those is edited in every way.
import { lengthOf } from "../cases/values.js";
import { byteEditsOf } from "../inputs/binary/edits.js";
import { excerptOfBytes } from "../inputs/binary/lengths.js";
import { pairsOf, structureEditsOf, valueEditsOf } from "../inputs/documents/edits.js";
import { bufferOf, decoded } from "../inputs/documents/encodings.js";
import { Excerpts } from "../inputs/documents/excerpts.js";
import { segmentsOf, shapeOf } from "../inputs/documents/units.js";
import type { Mutator } from "../inputs/mutator.js";
import type { Trial } from "../inputs/parameters.js";
import type { Random } from "../inputs/random.js";
import type { Span } from "../inputs/spans.js";
import type { Observation } from "../sides/reference.js";
import type { Experiment, Experiments } from "./experiments.js";
import { pieceAround } from "./pieces.js";

/** Longer contents are studied by an excerpt. So are all but the first few documents. */
const [LONGEST_DOCUMENT, LONGEST_BYTES, MOST_WHOLE] = [2500, 1024, 3];
/** So many examples and samples are studied. For running new code, more are. */
const [MOST_STUDIED, MOST_WITH_NEW_CODE] = [12, 60];
const MOST_PIECES = 150;
/** A later input that runs new code is edited up to this length. */
const LONGEST_TO_EDIT = 1000;

const [EDITS_FOR_REVISIT, EDITS_FOR_NEW_CODE] = [500, 2500];

function* firstOf<T>(all: Iterable<T>, count: number): Generator<T> {
  let left = count;
  for (const each of all) {
    if (left-- === 0) return;
    yield each;
  }
}

export class Contents {
  /** Small inputs that the reference takes: the studied ones, and their pieces. */
  readonly seeds: Trial[] = [];
  readonly #excerpts = new Excerpts();
  readonly #shapes = new Set<string>();
  /** One segment of each shape. */
  readonly #records: string[] = [];
  #studied = 0;

  /** `at` is its position. `queue` takes a series of edits. */
  constructor(
    readonly at: number,
    readonly mutator: Mutator,
    readonly experiments: Experiments,
    readonly queue: (edits: Iterator<Trial>) => void,
  ) {}

  /** Takes an example or a sample. */
  study({ inputs, drawn }: Trial, hasNewCode: boolean): void {
    if (this.#studied >= (hasNewCode ? MOST_WITH_NEW_CODE : MOST_STUDIED)) return;
    const value = inputs[this.at];
    const document = decoded(value);
    let small = value;
    if (document) {
      const { excerpt, isNew } = this.#excerpts.of(document.text);
      if (!isNew && !hasNewCode && this.#studied >= MOST_WHOLE) return;
      if (document.text.length > LONGEST_DOCUMENT || this.#studied >= MOST_WHOLE) small = document.encoded(excerpt);
    } else if (!(value instanceof Uint8Array)) return;
    else if (value.length > LONGEST_BYTES) small = excerptOfBytes(bufferOf(value), LONGEST_BYTES);
    this.#studied++;
    this.experiments.add(this.#studying({ inputs: inputs.with(this.at, small), drawn }));
  }

  *#studying(trial: Trial): Experiment {
    const whole = yield trial;
    const value = trial.inputs[this.at];
    const text = decoded(value)?.text;
    this.seeds.push(trial);
    if (text === undefined) {
      this.#edit(trial, byteEditsOf(bufferOf(value as Uint8Array), this.mutator.vocabulary));
      return;
    }
    this.#edit(trial, structureEditsOf(text));
    for (const part of segmentsOf(text))
      if (this.#shapes.size < MOST_PIECES && this.#isNew(text.slice(...part)))
        this.experiments.add(this.#cutting(whole, part));
  }

  #isNew(record: string): boolean {
    const shape = shapeOf(record);
    if (this.#shapes.has(shape)) return false;
    this.#shapes.add(shape);
    this.#records.push(record);
    return true;
  }

  *#cutting(whole: Observation, around: Span): Experiment {
    const { trial, text, part } = yield* pieceAround(whole, this.at, around);
    this.seeds.push(trial);
    this.#edit(trial, valueEditsOf(text, part, this.mutator.vocabulary));
    this.#edit(trial, pairsOf(text, part, this.#records));
  }

  #edit(trial: Trial, values: Iterable<string | Buffer>): void {
    this.queue(this.mutator.withEach(trial, this.at, values));
  }

  /** The likeliest edits of any input, for when no others are left. */
  revisit(trial: Trial, random: Random): void {
    const value = trial.inputs[this.at];
    const [text, { vocabulary }] = [decoded(value)?.text, this.mutator];
    if (lengthOf(value) === 0 || lengthOf(value) > LONGEST_TO_EDIT) return;
    const edits: Iterable<string | Buffer> =
      text === undefined
        ? byteEditsOf(bufferOf(value as Uint8Array), vocabulary)
        : valueEditsOf(text, random.pick(segmentsOf(text)), vocabulary);
    this.#edit(trial, firstOf(edits, EDITS_FOR_REVISIT));
  }

  /** Takes an input that the reference seems to accept, and that has run new code. */
  noteNewCode(trial: Trial): void {
    const value = trial.inputs[this.at];
    if (lengthOf(value) > LONGEST_TO_EDIT || value === null) return;
    const [text, before = ""] = [value, trial.origin?.[this.at]].map((each) => decoded(each)?.text);
    if (text === undefined) {
      this.#edit(
        trial,
        firstOf(byteEditsOf(bufferOf(value as Uint8Array), this.mutator.vocabulary), EDITS_FOR_NEW_CODE),
      );
      return;
    }
    const part = segmentsOf(text).find(([, end]) => !before.startsWith(text.slice(0, end)));
    if (!part || !this.#isNew(text.slice(...part))) return;
    this.#edit(trial, valueEditsOf(text, part, this.mutator.vocabulary));
    this.#edit(trial, pairsOf(text, part, this.#records));
  }
}

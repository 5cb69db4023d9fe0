// What another way of building a file would change in it. That is tried with the preprocessor, so a guess is doubted
// only where another would give other code.
import { join } from "node:path";
import type { Place } from "../../toolchain/compiler.js";
import { type Change, Comparison } from "../source/changes.js";
import { Preprocessed } from "../source/preprocessed.js";
import { isOwnFile } from "./context.js";
import { driven } from "./driver.js";
import { problemsOf } from "./objects.js";
import { planFor, type Reading } from "./plan.js";
import { keyOfReading, runPreprocessor, type Variation } from "./preprocess.js";
import { type Inputs, keyFor, remembered } from "./store.js";
import { splitAtCode, type Unit } from "./unit.js";

export class Variations {
  readonly #key: string;
  /** With the headers that earlier variations have lacked. */
  #reading: Reading;
  #comparison: Promise<Comparison> | undefined;

  constructor(readonly unit: Unit) {
    this.#reading = unit.reading;
    this.#key = keyFor(keyOfReading(unit.context, unit.wanted, unit.reading), unit.prepared.path);
  }

  async #textWith(variation: Variation, inputs: Inputs): Promise<Preprocessed> {
    const { context, wanted, reading } = this.unit;
    const { text, folders, guesses } = await driven(planFor(this.#reading), (plan) => {
      if (plan.reading.lacked.length > this.#reading.lacked.length) this.#reading = plan.reading;
      return runPreprocessor(context, wanted, plan.reading, inputs, variation);
    });
    const other = new Preprocessed(splitAtCode(text, reading)[0], (file) => isOwnFile(context, file));
    const sought = guesses.flatMap(({ name, path }) => (path ? [] : folders.map((folder) => join(folder, name))));
    inputs.add({ files: [...other.ownFiles, ...sought], trees: [`${context.root}`] });
    return other;
  }

  changesWith(variation: Variation): Promise<Change[]> {
    const { context, text } = this.unit;
    return remembered(keyFor("changes", this.#key, variation), context.inputs, async (inputs) => {
      const { own } = await this.#textWith(variation, inputs);
      this.#comparison ??= this.unit.declarations().then((all) => new Comparison(text.own, all));
      return (await this.#comparison).changesIn(own);
    });
  }

  /** The lines that would no longer compile. */
  errorsWith(variation: Variation): Promise<Place[]> {
    const { context, prepared, text } = this.unit;
    const errorsIn = async (each: Preprocessed): Promise<Place[]> =>
      (await problemsOf(context, prepared, each.text)).map(({ file, line }) => ({ file, line }));
    return remembered(keyFor("errors", this.#key, variation), context.inputs, async (inputs) => {
      const [before, after] = await Promise.all([
        remembered(keyFor("errors", this.#key), inputs, () => errorsIn(text)),
        this.#textWith(variation, inputs).then(errorsIn),
      ]);
      return after.filter(({ file, line }) => !before.some((each) => each.file === file && each.line === line));
    });
  }
}

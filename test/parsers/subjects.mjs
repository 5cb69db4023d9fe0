// A subject is a C++ function and its port, which has four faults that can be switched on.
import assert from "node:assert";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";

const HERE = fileURLToPath(new URL(".", import.meta.url));

export const namesIn = (set) =>
  readdirSync(join(HERE, set))
    .filter((file) => file.endsWith(".cpp"))
    .map((file) => file.slice(0, -4));

export async function subjectOf(set, name) {
  const { example, port, witnesses } = (await import(pathToFileURL(join(HERE, set, `${name}.mjs`)))).default;
  // A bound function has no source, so the search sees none of the port's literals.
  const portWith = (...faults) => port((fault) => faults.includes(fault)).bind(null);
  const faults = Object.keys(witnesses);
  const [right, wrong] = [portWith(), new Map(faults.map((fault) => [fault, portWith(fault)]))];
  /** Which of the faults show on an input, each by itself. -0 is the same as 0 to the kit, as C++ gives integers. */
  const shownBy = (text, among = faults) => {
    const json = JSON.stringify(right(text));
    return among.filter(
      (fault) =>
        JSON.stringify(wrong.get(fault)(text)) !== json && !isDeepStrictEqual(wrong.get(fault)(text), right(text)),
    );
  };
  // A figure means nothing for a fault that cannot show, or that the example gives away.
  assert.deepStrictEqual(
    [faults.length, shownBy(example)],
    [4, []],
    `${name} needs four faults that its example hides`,
  );
  for (const fault of faults) assert(shownBy(witnesses[fault]).includes(fault), `${name} has no witness for ${fault}`);
  return { name, file: join(HERE, set, `${name}.cpp`), example, witnesses, faults, portWith, shownBy };
}

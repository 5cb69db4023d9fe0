// A subject is a C++ function and its port, which has three faults that can be switched on. Its folder is its group.
import assert from "node:assert";
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cppFunction } from "wxstring/cpp";

const HERE = fileURLToPath(new URL(".", import.meta.url));

export const namesIn = (set) =>
  readdirSync(join(HERE, set), { recursive: true })
    .filter((file) => file.endsWith(".cpp"))
    .map((file) => file.slice(0, -4))
    .sort();

/** `path` is as in "bytes/ReadWave". */
export async function subjectOf(set, path) {
  const { example, port, witnesses } = (await import(pathToFileURL(join(HERE, set, `${path}.mjs`)))).default;
  const [file, name, group] = [join(HERE, set, `${path}.cpp`), basename(path), dirname(path)];
  const reference = cppFunction({ file, name });
  const compiled = reference[Symbol.for("wxstring.cpp")];
  // -0 is the same as 0 to the kit, unless the answer has real numbers.
  const hasReals = compiled.typesInAnswer.types.some(({ kind }) => kind === "real");
  const exact = (_, value) =>
    typeof value !== "number" && typeof value !== "bigint"
      ? value
      : hasReals && Object.is(value, -0)
        ? "#-0"
        : `#${value}`;
  const answerOf = (each, args) => {
    try {
      return JSON.stringify(each(...structuredClone(args)), exact);
    } catch {
      return "it throws";
    }
  };
  const faults = Object.keys(witnesses);
  // A bound function has no source, so the search sees none of the port's literals.
  const right = port(() => false).bind(null);
  const wrong = new Map(faults.map((fault) => [fault, port((each) => each === fault)]));
  const shownBy = (args, among = faults) => {
    const answer = answerOf(right, args);
    return among.filter((fault) => answerOf(wrong.get(fault), args) !== answer);
  };
  // A figure means nothing for a fault that cannot show, or that the example gives away.
  assert.deepStrictEqual(
    [faults.length, shownBy(example)],
    [3, []],
    `${name} needs three faults that its example hides`,
  );
  assert(group !== "documents" || example[0].length >= 600, `${name} needs an example of 600 characters`);
  for (const fault of faults) assert(shownBy(witnesses[fault]).includes(fault), `${name} has no witness for ${fault}`);
  const types = compiled.signature.parameters.map(({ type }) => type);
  return { name, group, file, reference, types, example, witnesses, faults, right, shownBy };
}

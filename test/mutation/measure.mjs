// Started by scripts/mutants.mjs. Prints the share of mutants that the kit kills, and each survivor.
import assert from "node:assert";
import { parseArgs } from "node:util";
import { EQUIVALENT, isKilled, mutantsOf } from "./mutants.mjs";
import { PORTS } from "./ports.mjs";

const { values, positionals } = parseArgs({
  options: {
    seeds: { type: "string", default: "1,2,3,4,5" },
    hidden: { type: "boolean" },
    cpp: { type: "boolean" },
    vectors: { type: "string" },
    runs: { type: "string" },
    equivalent: { type: "boolean" },
  },
  allowPositionals: true,
});
const names = Object.keys(PORTS)
  .filter((name) => positionals.length === 0 || positionals.includes(name))
  .filter((name) => !values.vectors || typeof PORTS[name].reference === "string");
const all = (await Promise.all(names.map(mutantsOf))).flat();
const isEquivalent = ({ name, label }) => Object.hasOwn(EQUIVALENT[name] ?? {}, label);
const [real, equivalent] = [all.filter((each) => !isEquivalent(each)), all.filter(isEquivalent)];
console.log(`${names.length} ports, ${all.length} mutants, of which ${equivalent.length} are equivalent`);

for (const seed of values.seeds.split(",").map(Number)) {
  const options = { ...values, seed, runs: values.runs && Number(values.runs), vectors: Number(values.vectors) };
  // A correct port that failed here would have all its mutants killed for nothing.
  for (const name of names)
    assert(!isKilled({ name, source: `(${PORTS[name].port})` }, options), `the port ${name} fails`);
  // With --equivalent it is the list that is on trial: none on it may be killed.
  const tried = values.equivalent ? equivalent : real;
  const wrong = tried.filter((mutant) => isKilled(mutant, options) === Boolean(values.equivalent));
  const killed = values.equivalent ? wrong.length : tried.length - wrong.length;
  console.log(`seed ${seed}: ${killed} of ${tried.length} killed, ${((100 * killed) / tried.length).toFixed(1)}%`);
  for (const { name, label } of wrong) console.log(`  ${name}: ${label}`);
  if (values.equivalent ? killed > 0 : !values.vectors && killed < 0.99 * tried.length) process.exitCode = 1;
}

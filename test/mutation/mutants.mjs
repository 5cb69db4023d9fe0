// Makes mutants of the ports with Stryker, and asks the kit about each.
import { readFileSync } from "node:fs";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import ts from "typescript";
import { findDifferences, generateCases } from "wxstring/parity";
import { originalOf } from "./originals.mjs";
import { PORTS } from "./ports.mjs";

/** For each port, the mutants that behave as it does on every input, each with the reason. */
export const EQUIVALENT = JSON.parse(readFileSync(new URL("equivalent.json", import.meta.url), "utf8"));

const SILENT = { info() {}, debug() {}, warn() {}, isDebugEnabled: () => false, isInfoEnabled: () => false };

export async function mutantsOf(name) {
  const source = `(${PORTS[name].port})`;
  const file = { name: "port.js", content: source, mutate: true };
  const { mutants } = await new Instrumenter(SILENT).instrument([file], {
    plugins: null,
    excludedMutations: [],
    ignorers: [],
  });
  const lines = source.split("\n");
  const offset = ({ line, column }) => lines.slice(0, line).reduce((sum, each) => sum + each.length + 1, column);
  const counts = new Map();
  return mutants.map(({ location, replacement, mutatorName }) => {
    const [start, end] = [offset(location.start), offset(location.end)];
    const isStatement = mutatorName === "BlockStatement" || /^(case|default)\b/.test(replacement);
    const change = `${source.slice(start, end)} -> ${replacement}`.replace(/\s+/g, " ");
    counts.set(change, (counts.get(change) ?? 0) + 1);
    return {
      name,
      label: counts.get(change) > 1 ? `${change} (${counts.get(change)})` : change,
      source: source.slice(0, start) + (isStatement ? replacement : `(${replacement})`) + source.slice(end),
    };
  });
}

/** A mutant that would loop for ever throws instead, as the kit cannot stop a function. */
function compiled(source) {
  const places = [];
  const visit = (node) => {
    if (ts.isWhileStatement(node)) places.push(node.expression);
    if (ts.isForStatement(node)) places.push(node.condition);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("port.js", source, ts.ScriptTarget.Latest));
  const guarded = places
    .sort((a, b) => b.pos - a.pos)
    .reduce((text, { pos }) => `${text.slice(0, pos)}turn(), ${text.slice(pos)}`, source);
  let turnsLeft = 0;
  const mutant = new Function("turn", `return ${guarded}`)(() => {
    if (--turnsLeft < 0) throw new Error("it loops for ever");
  });
  return (...inputs) => {
    // Once is enough, and each time would take long.
    if (turnsLeft >= 0) turnsLeft = 5000 + 2 * inputs.join("").length ** 2;
    return mutant(...inputs);
  };
}

class Killed extends Error {}

const stored = new Map();

/** The inputs of a call's stored cases, as examples. */
function vectorsFor(name, count, seed) {
  const { reference, options } = PORTS[name];
  const key = `${name} ${seed}`;
  const inputsIn = ({ self, args }) => plainInputs(self === undefined ? args : [self, ...args]);
  if (!stored.has(key)) stored.set(key, Array.from(generateCases(reference, { ...options, count, seed }), inputsIn));
  return stored.get(key);
}

const TAGS = {
  hex: (digits) => Buffer.from(digits, "hex"),
  units: (units) => String.fromCharCode(...units),
  int: BigInt,
  float: (name) => ({ nan: Number.NaN, inf: 1 / 0, "-inf": -1 / 0, "-0": -0 })[name],
};

function plainInputs(value) {
  if (Array.isArray(value)) return value.map(plainInputs);
  const [[tag, content] = []] = typeof value === "object" ? Object.entries(value) : [];
  return TAGS[tag]?.(content) ?? value;
}

/**
 * The search is the default one, but ends at the first difference. `hidden` keeps the source from it, as with a port in
 * another language. `cpp` takes the reference from originals.cpp, and `vectors` tries only so many stored cases.
 */
export function isKilled({ name, source }, { seed, runs, hidden, cpp, vectors }) {
  const { reference, options, shaped = (result) => result } = cpp ? originalOf(name) : PORTS[name];
  const mutant = compiled(source);
  const port = (...inputs) => shaped(mutant(...inputs));
  const only = vectors ? { runs: 0, examples: vectorsFor(name, vectors, seed) } : { runs };
  const ignore = () => {
    throw new Killed();
  };
  try {
    const shown = Object.assign(port, { toString: () => (hidden ? "" : source) });
    findDifferences(reference, shown, { ...options, ...only, seed, ignore });
    return false;
  } catch (error) {
    if (error instanceof Killed) return true;
    throw error;
  }
}

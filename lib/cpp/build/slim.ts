// Most of the compiler's time goes into functions that the call never runs. So the first function that is asked of a
// tree's file is tried in a slim object. All the file's functions are inline there, and only those that are used get
// code. Another file could need the rest, so a program of several files starts again with the whole. The next function
// of that file gets the whole at once, and its object serves its siblings too.
import { readFileSync } from "node:fs";
import { headOf } from "../source/changes.js";
import { type Overload, spellingOf } from "../source/names.js";
import type { Edit } from "../source/preprocessed.js";
import type { Repairs } from "./repairs.js";
import { keyFor, stored, storeText } from "./store.js";
import type { Unit } from "./unit.js";

export function isFirstOfFile(wanted: Overload, { prepared, context }: Unit): boolean {
  // With Clang, a seeded search takes another path in a slim program, and so would rest on what the cache has.
  if (context.runtime.isClang) return false;
  const [name, spelling] = [`${keyFor(prepared.path)}.first`, spellingOf(wanted)];
  return readFileSync(stored(name) ?? storeText(name, spelling, context.scratch), "utf8") === spelling;
}

export function slimEdits(repairs: Repairs): Edit[] {
  return repairs.declarations.flatMap((each) => {
    const isPlain = each.kind === "function" && each.bodyStart !== undefined && !each.parent && !each.isTemplate;
    if (!isPlain || repairs.of(each) || each.node.hasError || /inline|const(expr|eval)|\[\[/.test(headOf(each)))
      return [];
    return { start: each.node.startIndex, end: each.node.startIndex, text: "inline " };
  });
}

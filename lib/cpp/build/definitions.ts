// All the functions of the files that a report names, so that its lcov shows what no check comes near.
import { isFile } from "../source/text.js";
import type { CallableFunction, Definition } from "./request.js";
import type { ObjectFile } from "./unit.js";

const STATEMENTS = ["expression", "return", "if", "for", "while", "switch", "throw", "break", "continue", "goto"]
  .map((kind) => `${kind}_statement`)
  .concat("declaration", "for_range_loop", "field_initializer");

export async function definitionsAround(
  functions: readonly CallableFunction[],
  parts: readonly ObjectFile[],
): Promise<Definition[]> {
  const files = new Set([...new Set(functions.flatMap(({ lines }) => lines.map(({ file }) => file)))].filter(isFile));
  const all = new Map<string, Definition>();
  for (const { unit } of parts) {
    for (const declaration of await unit.declarations()) {
      if (declaration.kind !== "function" || declaration.bodyStart === undefined) continue;
      const { node, path } = declaration;
      const { file, line } = unit.text.placeAt(node.startIndex);
      const key = `${file}:${line} ${path}`;
      if (!files.has(file) || all.has(key)) continue;
      const lines = node.descendantsOfType(STATEMENTS).map((each) => unit.text.placeAt(each?.startIndex ?? 0).line);
      const name = Buffer.from(path, "latin1").toString().replace("wxstringUsersMain", "main");
      all.set(key, { file, name, lines: [...new Set([line, ...lines])] });
    }
  }
  return [...all.values()];
}

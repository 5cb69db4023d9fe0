// tree-sitter's C++ grammar, as WebAssembly. Whatever it says of a source, the compiler checks afterwards.
import { setFlagsFromString } from "node:v8";
import type { Node, Parser } from "@vscode/tree-sitter-wasm";

export type { Node };

let loading: Promise<Parser> | undefined;

async function load(): Promise<Parser> {
  const { Parser, Language }: typeof import("@vscode/tree-sitter-wasm") = require("@vscode/tree-sitter-wasm");
  // V8 takes longer to optimise the grammar's huge functions than to parse a megabyte without.
  if (!process.versions.bun) setFlagsFromString("--liftoff-only");
  await Parser.init();
  return new Parser().setLanguage(
    await Language.load(require.resolve("@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm")),
  );
}

/** GNU's attributes may stand nearly anywhere, and the grammar knows only some of those places. */
const EXTENSIONS = /\b__attribute__ ?\(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\)|\b__extension__\b|^#pragma .*/gm;

/** The tree lives until the process ends. Its positions are those of `text`. */
export async function parse(text: string): Promise<Node> {
  loading ??= load();
  const tree = (await loading).parse(text.replace(EXTENSIONS, (found) => found.replace(/[^\n]/g, " ")));
  if (!tree) throw new Error("the parser has no language");
  return tree.rootNode;
}

export function childrenOf(node: Node | null | undefined): Node[] {
  return (node?.namedChildren ?? []).filter((child) => child !== null);
}

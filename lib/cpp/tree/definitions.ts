// Which files of a tree define a name. The files are read as they are, without the preprocessor, so a caller checks.
import { type Declaration, declarationsIn } from "../source/declarations.js";
import { fits, type Name, splitAtCommas } from "../source/names.js";
import { parse } from "../source/parser.js";
import { endsWithPath, lastPartOf, qualifierOf, withoutTemplateArguments } from "../source/paths.js";
import { byNearness, filesUnder, HEADER, SOURCE, textOf } from "./files.js";

const parsed = new Map<string, Declaration[]>();

/** A macro such as MY_API before a class's name makes the parser take the class for a function. */
const EXPORTING = /(?<=\b(?:class|struct) +)[A-Z][A-Z0-9_]*(?= +(?!final\b)[A-Za-z_])/g;

async function declarationsOf(file: string): Promise<Declaration[]> {
  const all = parsed.get(file) ?? declarationsIn(await parse(textOf(file).replace(EXPORTING, "")));
  parsed.set(file, all);
  return all;
}

/** What may stand on a line before the name that it defines. */
const BEFORE_NAME = /^(?!\s*(?:return|else|case|new|delete|throw)\b)(?:extern "C")?[\w\s:<>,*&~]*$/;
const AFTER_FUNCTION = /\s*(<[^;(){}]*>\s*)?\([^;{}]*\{/y;
const AFTER_VARIABLE = /\s*[=;({[,]/y;

/** Whether a text is worth parsing. To parse each file that only uses a name would take far longer. */
function seemsToDefine(text: string, name: string, after: RegExp): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    if (/\w/.test(text[at - 1] ?? "")) continue;
    after.lastIndex = at + name.length;
    const start = text.lastIndexOf("\n", at) + 1;
    const before = text.slice(Math.max(start, at - 300), at).replace(/^.*[;{}]/s, "");
    if (BEFORE_NAME.test(before) && after.test(text)) return true;
  }
  return false;
}

interface Definition {
  file: string;
  declaration: Declaration;
}

async function definitionsOf(path: string, files: readonly string[], after: RegExp): Promise<Definition[]> {
  const [name, qualifier] = [lastPartOf(path), lastPartOf(qualifierOf(path))];
  const word = name.replace(/^operator\b.*/, "operator");
  const hint = word === "operator" ? /[^;{}]*\{/y : after;
  const found: Definition[] = [];
  for (const file of files) {
    const text = textOf(file);
    if (!text.includes(qualifier) || !seemsToDefine(text, word, hint)) continue;
    for (const declaration of await declarationsOf(file)) {
      const isDefinition =
        declaration.kind === "function"
          ? declaration.node.text.includes("{") || /=\s*default/.test(declaration.node.text)
          : declaration.kind === "variable" && !declaration.isExtern && !declaration.parent;
      const own = withoutTemplateArguments(declaration.path).replaceAll(" ", "");
      const wanted = path.replaceAll(" ", "");
      // After `using namespace`, a member's definition leaves the namespace out.
      const isNamed = endsWithPath(own, wanted) || (own.includes("::") && endsWithPath(wanted, own));
      if (isDefinition && isNamed) found.push({ file, declaration });
    }
  }
  return found;
}

/** The narrowest of the filters, applied in turn, that leaves something. */
function filesOfBest(all: Definition[], ...filters: ((declaration: Declaration) => boolean)[]): string[] {
  let best = all;
  for (const filter of filters) {
    const fewer = best.filter(({ declaration }) => filter(declaration));
    if (fewer.length > 0) best = fewer;
  }
  return [...new Set(best.map(({ file }) => file))];
}

/** The files that define the function which a user has named. */
export async function filesDefiningName(root: string, name: Name): Promise<string[]> {
  const path = withoutTemplateArguments(name.path);
  const files = filesUnder(root).filter((file) => SOURCE.test(file) || HEADER.test(file));
  const all = (await definitionsOf(path, files, AFTER_FUNCTION)).filter(
    ({ declaration }) => declaration.kind === "function",
  );
  return filesOfBest(
    all,
    (each) => each.path === path,
    (each) => each.kind === "function" && fits(name, each),
  );
}

/** Those of the files that define the most members of a class, if any defines one. */
function withMostMembers(path: string, files: readonly string[]): string[] {
  const name = lastPartOf(withoutTemplateArguments(path)).replace(/\W/g, "");
  const member = new RegExp(`^(\\S.*\\b)?${name}::`, "gm");
  const counts = files
    .filter((file) => textOf(file).includes(`${name}::`))
    .map((file) => ({ file, count: textOf(file).match(member)?.length ?? 0 }));
  const most = Math.max(1, ...counts.map(({ count }) => count));
  return counts.filter(({ count }) => count === most).map(({ file }) => file);
}

/** The file to compile for each class of this name: the source with most of its members, or else its own. */
export async function filesOfClass(root: string, given: string): Promise<string[]> {
  const path = withoutTemplateArguments(given);
  const files = filesUnder(root).filter((file) => SOURCE.test(file) || HEADER.test(file));
  const head = new RegExp(`\\b(class|struct)\\s[^;(){}]*\\b${lastPartOf(path)}\\b[^;(){}]*\\{`);
  const found: Definition[] = [];
  for (const file of files.filter((each) => textOf(each).includes(lastPartOf(path)) && head.test(textOf(each))))
    for (const declaration of await declarationsOf(file))
      if (declaration.kind === "class" && endsWithPath(declaration.path, path)) found.push({ file, declaration });
  const declaring = filesOfBest(found, (each) => each.path === path);
  if (declaring.length > 1 || SOURCE.test(`${declaring[0]}`)) return declaring;
  const sources = files.filter((file) => SOURCE.test(file));
  const [source] = byNearness(declaring[0] ?? root, withMostMembers(path, sources));
  return source ? [source] : declaring;
}

/** The sources that may define a symbol, which is given as the linker spells it in C++. */
export async function filesDefiningSymbol(root: string, symbol: string): Promise<string[]> {
  const files = filesUnder(root).filter((file) => SOURCE.test(file));
  const [, table] = /^(?:vtable|typeinfo|VTT) for (.*)/.exec(symbol) ?? [];
  if (table) {
    // A class's tables go with its first virtual function, which is mostly where most of its members are.
    return withMostMembers(table, files);
  }
  const plain = symbol.replace(/^(non-virtual |virtual )thunk to /, "");
  const [, head = plain, list] = /^(.*?(?:operator\(\))?)\((.*)\)[\w &]*$/.exec(plain) ?? [];
  const path = head.includes("operator") ? head : withoutTemplateArguments(head).replace(/^.* /, "");
  const all = await definitionsOf(path, files, list === undefined ? AFTER_VARIABLE : AFTER_FUNCTION);
  const isVisible = ({ declaration }: Definition): boolean =>
    !declaration.namespaces.includes("") &&
    !("isStatic" in declaration && declaration.isStatic) &&
    endsWithPath(path.replaceAll(" ", ""), withoutTemplateArguments(declaration.path).replaceAll(" ", ""));
  const count = list ? splitAtCommas(list).filter((type) => type !== "...").length : 0;
  return filesOfBest(all.filter(isVisible), (each) => each.kind === "function" && each.parameters.length === count);
}

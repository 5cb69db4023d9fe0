// The program's variables that a call reads. Its start-up, which never runs here, could have set them.
import type { Declaration } from "../source/declarations.js";
import { endsWithPath, lastPartOf, withoutTemplateArguments } from "../source/paths.js";

const withoutUnnamed = (path: string): string => path.replaceAll("(anonymous namespace)::", "");

/** Whether nothing can be changed through a variable that has this text before its name. */
function isConstantType(head: string): boolean {
  const parts = withoutTemplateArguments(head).split("*");
  return !/_ptr\b/.test(head) && (/\bconstexpr\b/.test(head) || parts.every((part) => /\bconst\b/.test(part)));
}

/** A constant that is not known at compile time lies among the variables. `path` is as the linker has it. */
export function isConstant(path: string, declarations: readonly Declaration[]): boolean {
  const name = lastPartOf(path).replace(/\W/g, "");
  const plain = withoutUnnamed(path);
  const [, holder] = /(\w+)\(.*\)[ a-z]*::[^:]*$/.exec(plain) ?? [];
  const pattern = new RegExp(`(${holder ? "\\bstatic\\b" : "^"}[^;{}()=]*?)\\b${name}\\s*[=({[;,]`);
  const heads = declarations
    .filter((each) => (holder ? each.name === holder : each.kind === "variable" && endsWithPath(plain, each.path)))
    .flatMap(({ node }) => pattern.exec(node.text)?.[1] ?? []);
  return heads.length > 0 && heads.every(isConstantType);
}

/** The name by which code gets at a variable, which for a function's static is that of the function. */
export const accessTo = (path: string): string =>
  lastPartOf(withoutTemplateArguments(withoutUnnamed(path)).replace(/\(.*/, ""));

// Compiles a file together with the lines that call its code.
import { readFileSync } from "node:fs";
import { type Declaration, declarationsIn } from "../source/declarations.js";
import { parse } from "../source/parser.js";
import { withoutMarks } from "../source/preprocessed.js";
import { asBytes, lineMark } from "../source/text.js";
import { CompilerError, errorOf } from "./compiler-errors.js";
import type { BuildContext } from "./context.js";
import { Retry } from "./driver.js";
import { type Serving, THROWN, textOfEntries } from "./entries.js";
import type { FilePlan } from "./plan.js";
import { classEdits, FIELDS } from "./records.js";
import type { Repairs } from "./repairs.js";
import { BuildError } from "./request.js";
import type { ObjectFile, Unit } from "./unit.js";

export const AFTER_SOURCE: string = "#include <wxstring-guarded.h>\n";

/** The types that can be passed, and whose headers have their names. */
const OF_STD = /(?<=\bstd::)(optional|string|vector|array|list|deque|map|set|tuple)\b/g;

export function afterSource({ includes }: BuildContext, code = ""): string {
  const lines = [...includes, ...Array.from(new Set(code.match(OF_STD)), (name) => `<${name}>`)].map(
    (name) => `#include ${name.startsWith("<") ? name : `"${name}"`}\n`,
  );
  return (lines.length > 0 ? lineMark("includes") + asBytes(lines.join("")) : "") + AFTER_SOURCE;
}

/** The names in each enum of the program, and in each of wx's that `spelled` or a data member mentions. */
async function enumsFor({ text, prepared }: Unit, repairs: Repairs, spelled: string): Promise<string[][]> {
  const { declarations } = repairs;
  const members = declarations.filter(({ kind, parent }) => kind === "other" || (kind === "variable" && parent));
  const names = new Set(`${spelled} ${members.map(({ node }) => node.text).join(" ")}`.match(/\w+/g));
  const all = prepared.precompiled ? readFileSync(prepared.precompiled, "latin1") + text.text : text.text;
  const mentioned = [...all.matchAll(/\benum\s+(?:class\s+)?(\w+)[^;{}()]*\{[^{}]*\}/g)].filter(([, name]) =>
    names.has(name as string),
  );
  const libraries = declarationsIn(await parse(mentioned.map(([whole]) => `${withoutMarks(whole)};`).join("\n")));
  const lists = [...declarations, ...libraries].flatMap((each) =>
    each.kind === "enum" && each.name && !repairs.of(each) ? each.enumerators.join() : [],
  );
  return [...new Set(lists)].filter(Boolean).map((list) => list.split(","));
}

/** Compiles a unit with what its classes need. A class whose additions do not compile goes without. */
export async function compileOpened(
  unit: Unit,
  plan: FilePlan,
  { within, edits: more = [] }: Pick<Serving, "within" | "edits"> = { within: () => "" },
  ending = "",
): Promise<ObjectFile> {
  const edits = [...classEdits(await unit.repairsIn(plan), new Set(plan.unlisted), within), ...more];
  return unit.compile(plan, { edits, ending }).catch((error) => {
    const problems = error instanceof CompilerError ? error.problems : [];
    const more = problems.flatMap(({ file, line }) => (file === FIELDS && !plan.unlisted.includes(line) ? line : []));
    throw more.length > 0 ? new Retry<FilePlan>({ unlisted: [...plan.unlisted, ...more] }) : error;
  });
}

/** `needed` is a function whose errors are the user's to see. */
export async function compileServing(
  unit: Unit,
  plan: FilePlan,
  serving: Serving,
  needed?: Declaration,
): Promise<ObjectFile> {
  const repairs = await unit.repairsIn(plan);
  const cause = repairs.of(needed)?.problem;
  if (cause) {
    const first = repairs.all.map(({ problem }) => problem).slice(0, 3);
    throw errorOf([...new Set([cause, ...first])], unit.prepared);
  }
  const enums = await enumsFor(unit, repairs, serving.spelled);
  // A class may be named without its namespaces.
  const thrown = unit.context.thrown.map((each) => {
    const paths = repairs.declarations.flatMap(({ kind, path }) => (kind === "class" ? path : []));
    const [only, other] = new Set(paths.filter((path) => `::${path}`.endsWith(`::${each.name}`)));
    return { ...each, type: other === undefined && only !== undefined ? only : each.name };
  });
  return compileOpened(unit, plan, serving, textOfEntries(serving, enums, thrown)).catch((error) => {
    const [first] = error instanceof CompilerError ? error.problems : [];
    if (first?.file !== THROWN) throw error;
    throw new BuildError(
      `errors must name classes that ${unit.source.name} or \`includes\` declares, and their data members: ${first.message}`,
    );
  });
}

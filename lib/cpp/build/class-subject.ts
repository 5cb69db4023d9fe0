// Compiles the file that has a class, together with the lines that call its members.
import { nearest } from "../../io/nearest.js";
import { Classes } from "../source/classes.js";
import { Functions } from "../source/names.js";
import { withoutTemplateArguments } from "../source/paths.js";
import type { Source } from "../source/text.js";
import { NO_GUESSES } from "../tree/headers.js";
import { afterSource, compileServing } from "./calls.js";
import { ClassChoice } from "./class-choice.js";
import { MEMBERS, type MemberEntry, servingOfClass } from "./class-entries.js";
import { CompilerError } from "./compiler-errors.js";
import { type BuildContext, shown } from "./context.js";
import type { Repairs } from "./repairs.js";
import { BuildError, type ClassTarget } from "./request.js";
import type { Subject } from "./subject.js";
import { type Unit, withHeadersItNeeds } from "./unit.js";

const UNMAKEABLE: Record<string, string> = {
  abstract: "is abstract, so no object can be made. Check a class that is derived from it",
  "a window":
    "is a window, so no object can be made. A member that does not use its object can be checked as a function",
};

/** For each member whose call has not compiled, the first error. */
function failuresAmong(members: readonly MemberEntry[], error: unknown): Map<MemberEntry, string> {
  const failures = new Map<MemberEntry, string>();
  for (const problem of error instanceof CompilerError ? error.problems.toReversed() : []) {
    const member = members[([problem, ...problem.uses].find(({ file }) => file === MEMBERS)?.line ?? 0) - 1];
    if (member) failures.set(member, problem.message);
  }
  return failures;
}

async function compileMembers(unit: Unit, name: string, target: ClassTarget): Promise<Subject> {
  const declarations = await unit.declarations();
  const [classes, functions] = [new Classes(declarations), new Functions(declarations)];
  const [declared, ...others] = classes.named(name);
  const file = shown(unit.context, unit.source.name);
  if (!declared) {
    const [near] = nearest(
      name,
      declarations.flatMap(({ kind, path }) => (kind === "class" ? path : [])),
    );
    throw new BuildError(
      `${file} has no class ${name}${near ? `; the nearest is ${near}` : ""}. An alias or a macro cannot stand for its name`,
    );
  }
  if (others.some(({ path }) => path !== declared.path))
    throw new BuildError(
      `${file} has several such classes. Name it as ${[declared, ...others].map(({ path }) => path).join(" or ")}`,
    );
  if (declared.isTemplate && !name.includes("<"))
    throw new BuildError(`${name} is a template. Name it with its arguments, as in ${name}<int>`);
  const path = declared.path.slice(0, -withoutTemplateArguments(name).length) + name.replace(/^::/, "");

  const choice = new ClassChoice(path, declared, target, classes, functions);
  const definitionsOf = ({ found }: MemberEntry) =>
    found ? functions.named(found.declaration.path).map(({ best }) => best) : [];
  const failed = new Map<MemberEntry, string>();
  let members: MemberEntry[] = [];
  const servingWith = (repairs: Repairs) => {
    for (const each of choice.entries) {
      const repair = repairs.of(each.found?.declaration);
      if (repair) failed.set(each, repair.problem.message);
    }
    members = choice.entries.filter((each) => !failed.has(each));
    return servingOfClass(path, declared, members);
  };
  for (;;) {
    try {
      const compiled = await compileServing(unit, servingWith, declared);
      const leftOut = Array.from(failed, ([{ label }, why]) => ({ label, why: `it does not compile here (${why})` }));
      const outline = {
        members: members.map(({ found: _found, hasTypes: _hasTypes, fewest: _fewest, ...rest }) => rest),
        leftOut: [...choice.leftOut, ...leftOut],
        hasPrivateData: classes.hasPrivateData(declared),
      };
      const nodes = members.flatMap((each) => [...definitionsOf(each), each.found?.declaration ?? []].flat());
      return {
        ...compiled,
        entry: 0,
        outline: { names: [], types: [], path, making: undefined, class: outline },
        starts: nodes.map(({ node }) => node),
      };
    } catch (error) {
      const failures = failuresAmong(members, error);
      if (failures.size === 0) throw error;
      for (const [member, message] of failures) {
        // Clang's own error comes before ours.
        const [, sort = ""] =
          /wxstring: it is ([\w ]+)/.exec(message) ?? /^allocating an object of (abstract)/.exec(message) ?? [];
        if (UNMAKEABLE[sort] && member.role === "constructor") throw new BuildError(`${path} ${UNMAKEABLE[sort]}`);
        if (!member.found && member.role === "method") throw choice.unknownError(member.label);
        failed.set(member, message);
      }
    }
  }
}

export function compileClass(
  context: BuildContext,
  source: Source,
  name: string,
  target: ClassTarget,
): Promise<Subject> {
  const wanted = { source, ending: afterSource(context), guesses: NO_GUESSES };
  return withHeadersItNeeds(context, wanted, (unit) => compileMembers(unit, name, target));
}

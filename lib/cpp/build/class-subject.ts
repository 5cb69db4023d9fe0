// Compiles the file that has a class, together with the lines that call its members.
import { nearest } from "../../io/nearest.js";
import { Classes } from "../source/classes.js";
import { Functions } from "../source/names.js";
import { withoutTemplateArguments } from "../source/paths.js";
import type { Source } from "../source/text.js";
import { afterSource, compileServing } from "./calls.js";
import { ClassChoice } from "./class-choice.js";
import { MEMBERS, type MemberEntry, servingOfClass } from "./class-entries.js";
import { CompilerError } from "./compiler-errors.js";
import { type BuildContext, shown } from "./context.js";
import { Retry } from "./driver.js";
import type { FilePlan } from "./plan.js";
import { BuildError, type ClassTarget } from "./request.js";
import type { Subject } from "./subject.js";
import { throughStages, type Unit } from "./unit.js";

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

async function compileMembers(unit: Unit, plan: FilePlan, name: string, target: ClassTarget): Promise<Subject> {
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
  const repairs = await unit.repairsIn(plan);
  const errors = choice.entries.map(
    (each, at) => repairs.of(each.found?.declaration)?.problem.message ?? plan.failedMembers[at],
  );
  const members = choice.entries.filter((_, at) => errors[at] === undefined);
  const compiled = await compileServing(unit, plan, servingOfClass(path, declared, members), declared).catch(
    (error) => {
      const failures = failuresAmong(members, error);
      if (failures.size === 0) throw error;
      const failedMembers = { ...plan.failedMembers };
      for (const [member, message] of failures) {
        // Clang's own error comes before ours.
        const [, sort = ""] =
          /wxstring: it is ([\w ]+)/.exec(message) ?? /^allocating an object of (abstract)/.exec(message) ?? [];
        if (UNMAKEABLE[sort] && member.role === "constructor") throw new BuildError(`${path} ${UNMAKEABLE[sort]}`);
        if (!member.found && member.role === "method") throw choice.unknownError(member.label);
        failedMembers[choice.entries.indexOf(member)] = message;
      }
      throw new Retry<FilePlan>({ failedMembers });
    },
  );
  const leftOut = choice.entries.flatMap(({ label }, at) =>
    errors[at] === undefined ? [] : { label, why: `it does not compile here (${errors[at]})` },
  );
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
}

export function compileClass(
  context: BuildContext,
  source: Source,
  name: string,
  target: ClassTarget,
): Promise<Subject> {
  return throughStages(context, { source, ending: afterSource(context) }, (unit, plan) =>
    compileMembers(unit, plan, name, target),
  );
}

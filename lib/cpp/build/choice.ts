// Decides which function a name stands for, and says what to do where it stands for none or for several.

import { isCopying } from "../source/classes.js";
import {
  areSpelledAlike,
  type Functions,
  fits,
  isConstructor,
  type Name,
  type Overload,
  spellingOf,
  typesOf,
} from "../source/names.js";
import { endsWithPath, lastPartOf, qualifierOf, withoutTemplateArguments } from "../source/paths.js";
import type { Source } from "../source/text.js";
import type { CompilerError } from "./compiler-errors.js";
import type { NamedEntry } from "./entries.js";
import { BuildError } from "./request.js";

export interface Choice {
  entry: NamedEntry;
  /** The declaration, as far as the parser has found it. */
  overload: Overload | undefined;
  /** Whether the entry is the one that `usualEntryOf` gives. */
  isUsual: boolean;
}

export function usualEntryOf(overload: Overload): NamedEntry {
  const { path, owner, best, fewest } = overload;
  const types = typesOf(best);
  return {
    path,
    owner,
    fewest,
    model: { types, isConst: best.isConst, isConstructor: isConstructor(overload), near: overload },
  };
}

export const isPlain = ({ best, owner }: Overload): boolean =>
  !best.isTemplate && !best.isVariadic && !owner?.isTemplate;

const HIDDEN = "\nIf it stands under an #if, give the macro that the build sets in the flags, as in -DNAME.";

function listError(start: string, overloads: readonly Overload[]): BuildError {
  return new BuildError(`${start} Name one of these:\n${overloads.map((each) => `  ${spellingOf(each)}`).join("\n")}`);
}

/** A constructor that copies, or that takes nothing, is seldom the one that is meant. */
export function worthCalling(constructors: Overload[]): Overload[] {
  const copies = ({ best }: Overload): boolean => isCopying(best);
  const taking = constructors.filter((each) => each.best.parameters.length > 0 && !copies(each));
  return taking.length > 0 ? taking : constructors.filter((each) => !copies(each));
}

export function choose(name: Name, functions: Functions): Choice {
  const { path, parameters, isConst } = name;
  const found = functions.named(path);
  const exact = found.filter((each) => each.path === path.replace(/^::/, ""));
  const isMade = exact.length > 0 && exact.every(isConstructor);
  let matches = (isMade && !parameters ? worthCalling(exact) : exact).filter(({ best }) => fits(name, best));
  const isAsSpelled = ({ best }: Overload): boolean => !parameters || areSpelledAlike(parameters, typesOf(best));
  if (matches.some(isAsSpelled)) matches = matches.filter(isAsSpelled);
  if (parameters && matches.length > 1) matches = matches.filter(({ best }) => best.isConst === isConst);
  const [first] = matches;
  if (first && matches.length === 1 && isPlain(first) && isAsSpelled(first))
    return { entry: usualEntryOf(first), overload: first, isUsual: true };

  // Two declarations of one function can spell its types differently, so in doubt the compiler decides.
  const defined = matches.filter(({ best }) => best.bodyStart !== undefined);
  const counts = new Set(matches.map(({ best }) => best.parameters.length));
  if (defined.length > 1 || counts.size > 1) throw listError(`${path} is overloaded.`, matches);
  const overload = defined[0] ?? first ?? (parameters ? undefined : found[0]);
  if (isMade && overload && !parameters) return { entry: usualEntryOf(overload), overload, isUsual: false };
  const owner = functions.classAt(withoutTemplateArguments(qualifierOf(path)));
  const model = parameters && {
    types: parameters,
    isConst: overload?.best.isConst ?? isConst,
    isConstructor: isMade,
    near: exact.find(isPlain),
  };
  return {
    entry: { path, owner, model, fewest: parameters ? (overload?.fewest ?? parameters.length) : 0 },
    overload,
    isUsual: false,
  };
}

/** Why the call of `name` does not compile, where that is known. */
export function explained(
  compilerError: CompilerError,
  name: Name,
  functions: Functions,
  source: Source,
): BuildError | undefined {
  const { path, parameters } = name;
  const found = functions.named(path);
  const [first] = found;
  const message = compilerError.problems[0]?.message ?? "";
  const isExact = first !== undefined && withoutTemplateArguments(first.path) === withoutTemplateArguments(path);
  if (!isExact && /not (been )?declared|undeclared|(not a|no) member/.test(message)) {
    const isHidden = source.bytes.includes(lastPartOf(path)) && source.bytes.includes("#if");
    const others = [...new Set(found.map((each) => each.path))].filter((each) => endsWithPath(each, path));
    return new BuildError(
      `${source.name} has no function ${path}: ${others.length > 0 ? `name it as ${others.join(" or ")}` : message}${others.length === 0 && isHidden ? HIDDEN : ""}`,
    );
  }
  if (!first)
    return /overload/.test(compilerError.message) && !parameters
      ? new BuildError(
          `${path} is overloaded or a template. Name it with the types of its parameters, as in ${path}(const wxString&).`,
        )
      : undefined;
  if (parameters && !found.some(({ best }) => fits(name, best)))
    return listError(`${path} has no overload with the parameters (${parameters.join(", ")}).`, found);
  if (!parameters && found.length > 1) return listError(`${path} is overloaded.`, found);
  if (first.best.isTemplate && !path.includes("<"))
    return new BuildError(
      `${path} is a template. Name it with its arguments, as in ${first.owner?.isTemplate ? `${qualifierOf(path)}<wxString>::${first.best.name}` : `${path}<wxString>`}.`,
    );
  if (!first.best.isVariadic) return undefined;
  const names = first.best.parameters.map((parameter, at) => parameter.name || `argument${at + 1}`);
  const declared = first.best.parameters.map(({ type }, at) => `${type} ${names[at]}`);
  const callee = first.owner && !first.isStatic ? `${first.owner.path}().${first.best.name}` : path;
  return new BuildError(
    `${path} takes any number of arguments. Give a wrapper that passes those you want:\n  [](${declared.join(", ")}) { return ${callee}(${names.join(", ")}); }`,
  );
}

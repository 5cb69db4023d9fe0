// What a search wants to know of a function: what it can reach, the literals and types there, and what its callers pass.
import { dirname, isAbsolute } from "node:path";
import { inParallel } from "../../toolchain/commands.js";
import { contentsOf, NO_CONTENTS } from "../source/outline.js";
import { isOperator, lastPartOf, qualifierOf, withoutTemplateArguments } from "../source/paths.js";
import { textsPassedTo } from "../tree/callers.js";
import { filesUnder, HEADER, SOURCE } from "../tree/files.js";
import type { Assembled } from "./assembly.js";
import { memberSymbol } from "./class-entries.js";
import { type BuildContext, some } from "./context.js";
import { definitionsAround } from "./definitions.js";
import { entrySymbol } from "./entries.js";
import { guessesAbout } from "./guesses.js";
import { effectsAmong, parsersAmong, unseenAmong } from "./libraries.js";
import { callableFunctions } from "./lines.js";
import { reachableFrom } from "./reachable.js";
import type { BuildRequest, Executable } from "./request.js";
import type { Subject } from "./subject.js";
import { tracedParser } from "./traced-wx.js";
import { accessTo, isConstant } from "./variables.js";

type Survey = Pick<
  Executable,
  | "program"
  | "outline"
  | "functions"
  | "definitions"
  | "callerTexts"
  | "tree"
  | "unseen"
  | "effects"
  | "guesses"
  | "assumptions"
>;

/** `program` is the assembled one, or that with the parsers of wx traced which a call reaches. */
export async function surveyed(
  context: BuildContext,
  target: BuildRequest["target"],
  subject: Subject,
  { program, parts, stubs, variables, libraries, linkWith }: Assembled,
): Promise<Survey> {
  const { root, inputs, wx } = context;
  const tree = root ?? (isAbsolute(subject.file) ? dirname(subject.file) : undefined);
  if ("code" in target) {
    const outline = { ...subject.outline, ...NO_CONTENTS };
    return {
      program,
      outline,
      tree,
      functions: [],
      definitions: [],
      callerTexts: [],
      unseen: [],
      effects: [],
      guesses: [],
      assumptions: [],
    };
  }
  const declarations = (await Promise.all(parts.map((part) => part.unit.declarations()))).flat();
  const path = withoutTemplateArguments(subject.outline.path);
  if (root) inputs.trees.add(root);
  const files = root
    ? filesUnder(root).filter((file) => SOURCE.test(file) || HEADER.test(file))
    : parts.map(({ file }) => file).filter(isAbsolute);
  const [name, owner] = [lastPartOf(path), lastPartOf(qualifierOf(path))];
  const passed = isOperator(name) ? [] : await textsPassedTo(name, owner, root ?? dirname(subject.file), files);

  const reachable = reachableFrom(entrySymbol(subject.entry), parts);
  const parsers = parsersAmong(reachable.likelyNames);
  const { sources } = wx;
  const traced = sources ? await inParallel(parsers, (parser) => tracedParser(context, sources, parser)) : [];
  const unseen = unseenAmong(reachable.likelyNames, reachable.linkedNames, stubs);
  const unsaved = { source: target.source, wrapper: target.wrapper };
  const members = subject.outline.class?.members.map((_, at) => memberSymbol(at));
  const functions = await callableFunctions(name, reachable, unsaved, members);
  const changeable = root ? variables.filter((each) => !isConstant(each, declarations)) : [];
  return {
    program: traced.length > 0 ? await linkWith(traced) : program,
    outline: { ...subject.outline, ...contentsOf(subject.starts, declarations) },
    functions,
    definitions: await definitionsAround(functions, parts),
    callerTexts: [...passed, ...parsers.flatMap(({ texts }) => texts.map((text) => [text]))],
    tree,
    unseen: [...unseen, ...(sources ? [] : parsers.map(({ name }) => name))],
    effects: effectsAmong(reachable.possibleNames, [...context.user.linking, ...libraries]),
    guesses: root ? await guessesAbout(reachable, subject.unit.code, changeable.map(accessTo)) : [],
    assumptions:
      changeable.length > 0
        ? [`the rest of the program has not run, so these variables have their first values: ${some(changeable)}`]
        : [],
  };
}

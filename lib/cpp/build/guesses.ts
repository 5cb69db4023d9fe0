// Which of the guesses that a program was built on could change the code that a call reaches.
import type { Place } from "../../toolchain/compiler.js";
import { type Change, changeOf } from "../source/changes.js";
import type { Declaration } from "../source/declarations.js";
import { isConstructorPath, isOperator } from "../source/paths.js";
import { Uses } from "../source/uses.js";
import { type Alternative, alternativesFor, joined } from "./alternatives.js";
import { missingLibraries } from "./compiler-errors.js";
import { problemText, some } from "./context.js";
import { culpritsAmong } from "./culprits.js";
import type { Instrumented } from "./instrument.js";
import type { Reachable } from "./reachable.js";
import type { Guess } from "./request.js";
import { flagGuesses } from "./unapplied-flags.js";
import type { ObjectFile } from "./unit.js";
import { Variations } from "./variations.js";

/** The declarations from which these functions of a part were compiled. */
async function declarationsOf({ unit }: ObjectFile, functions: readonly Instrumented[]): Promise<Declaration[]> {
  const all = (await unit.declarations()).map((each) => ({
    each,
    start: each.node.startIndex,
    end: each.node.endIndex,
  }));
  return functions.flatMap(({ symbol, lines: [first] }) => {
    const spans = first ? unit.text.spansOf(first) : [];
    const onLine = all.filter(({ start, end }) => spans.some((span) => start < span.end && end > span.start));
    const innermost = onLine.filter((outer) => !onLine.some(({ each }) => each.parent === outer.each));
    const named = innermost.filter(
      ({ each }) => isOperator(each.name) || symbol.includes(each.name.replace(/^~|<.*/g, "")),
    );
    return (named.length > 0 ? named : onLine).map(({ each }) => each);
  });
}

const namesOf = (changes: readonly Change[]): string =>
  some([...new Set(changes.map(({ path }) => Buffer.from(path || "a declaration", "latin1").toString()))], 2);

/** More would only take time, as the first already make the search inconclusive. */
const MOST_GUESSES = 6;

async function variedGuesses(
  { unit }: ObjectFile,
  uses: () => Uses,
  isReached: (line: Place) => boolean,
): Promise<Guess[]> {
  const variations = new Variations(unit);
  const feltWith = async (group: Alternative[]): Promise<Change[]> =>
    (await variations.changesWith(joined(group))).filter((change) => uses().restsOn(change));
  const guesses: Guess[] = [];
  for (const round of alternativesFor(unit)) {
    const open = round.filter(({ remedy }) => !guesses.some((each) => each.remedy === remedy));
    for await (const group of culpritsAmong(open, async (each) => (await feltWith(each)).length > 0)) {
      const mustCompile = group.some((each) => each.mustCompile);
      if (mustCompile && (await variations.errorsWith(joined(group))).some(isReached)) continue;
      const effect = `which ${group.length > 1 ? "with another guess " : ""}changes ${namesOf(await feltWith(group))}`;
      guesses.push(...group.map(({ words, remedy }) => ({ words: `${words}, ${effect}`, remedy })));
      if (guesses.length >= MOST_GUESSES) return guesses;
    }
  }
  return guesses;
}

/** A use of these need not name them, so no repair can find it. */
function leftOutGuesses({ unit: { context, prepared }, repairs }: ObjectFile, uses: () => Uses): Guess[] {
  const unnamed = (repairs?.all ?? []).filter(
    ({ declaration: { kind, name, path }, isRemoved }) =>
      isRemoved && kind === "function" && (isOperator(name) || isConstructorPath(path)),
  );
  return unnamed
    .filter(({ declaration }) => uses().restsOn(changeOf(declaration, true, true)))
    .map(({ declaration, problem }) => ({
      words: `${declaration.path} is left out, as it does not compile (${problemText(context, problem)}), so the code may use another in its place`,
      remedy:
        missingLibraries(context, prepared, problem.message)[0]?.slice(0, -1) ??
        "Add to the flags the -I or -D with which it compiles",
    }));
}

/**
 * @param more code that runs and is in no file
 * @param variables the names of the program's variables that a call reads
 */
export async function guessesAbout(reachable: Reachable, more: string, variables: readonly string[]): Promise<Guess[]> {
  const parts = [...reachable.functions.keys()];
  const all = (await Promise.all(parts.map(({ unit }) => unit.declarations()))).flat();
  const reached = (await Promise.all(Array.from(reachable.functions, (each) => declarationsOf(...each)))).flat();
  let known: Uses | undefined;
  const uses = (): Uses => (known ??= new Uses(all, [...new Set(reached)], more, variables));
  const lines = new Set(
    [...reachable.functions.values()].flat().flatMap((each) => each.lines.map(({ file, line }) => `${line} ${file}`)),
  );
  const isReached = ({ file, line }: Place): boolean => lines.has(`${line} ${file}`);
  const guesses: Guess[] = [];
  for (const part of parts) {
    const code = {
      get words() {
        return uses().words;
      },
      operations: reachable.operations,
    };
    guesses.push(
      ...(await variedGuesses(part, uses, isReached)),
      ...leftOutGuesses(part, uses),
      ...flagGuesses(part.unit, code),
    );
  }
  return [...new Map(guesses.toReversed().map((guess) => [guess.remedy, guess])).values()].toReversed();
}

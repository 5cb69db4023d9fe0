// What could have been guessed for a file in place of what was.
import { buildFilesOf, headersNamed } from "../tree/build-files.js";
import { macroIn, valuesOf } from "../tree/flags.js";
import { folderOf } from "../tree/headers.js";
import { hasOpenText, TEMPLATE } from "../tree/templates.js";
import { shown } from "./context.js";
import { isTemplate, type UsedHeader } from "./guessed-headers.js";
import { openMacrosOf } from "./open-macros.js";
import type { Variation } from "./preprocess.js";
import type { Guess } from "./request.js";
import type { Unit } from "./unit.js";

export interface Alternative extends Guess {
  variation: Variation;
  /** Whether it is ruled out where the code would not compile with it. A macro may well need a library that is missing here. */
  mustCompile?: boolean;
}

function ofHeader({ context }: Unit, guess: UsedHeader): Alternative[] {
  const { name, path, installed, rivals } = guess;
  const chosen = `${path ?? installed}`;
  if (guess.isAbsent)
    return rivals.map((rival) => ({
      words: `${name} is taken to be missing, though the build may find ${shown(context, rival)}`,
      remedy: `Add -I${folderOf(name, rival)} to the flags, or \`exclude\` that folder`,
      variation: { headers: [{ name, path: rival, rivals: [] }] },
    }));
  const making = `Make ${name} as the build does, and give its folder with -I`;
  const remedyFor = (rival: string): string => {
    if ([chosen, rival].some((each) => TEMPLATE.test(each))) return making;
    const flags = [chosen, rival].filter((each) => each !== installed).map((each) => `-I${folderOf(name, each)}`);
    return `Add ${flags.join(" or ")} to the flags${installed ? ", or for the system's, `exclude` that folder" : ""}`;
  };
  const others = [...rivals, ...(installed && path ? [installed] : [])].map((rival) => ({
    words: `${name} is taken to be ${shown(context, chosen)}, though the build may take ${shown(context, rival)}`,
    remedy: remedyFor(rival),
    variation: { headers: [{ ...guess, path: rival === installed ? undefined : rival }] },
    mustCompile: true,
  }));
  const filled = {
    words: `the unknowns in ${shown(context, chosen)} are taken as 0`,
    remedy: making,
    variation: { filler: "1" },
  };
  return isTemplate(guess) && hasOpenText(chosen) ? [...others, filled] : others;
}

/** A file's other compile commands, where they lead to other headers. */
function ofCommands({ context, wanted: { command, build }, source }: Unit): Alternative[] {
  const searchOf = (flags: readonly string[]): string =>
    `${valuesOf(/^-(I|isystem|iquote|idirafter|include|imacros)$/, flags)}`;
  return (command?.others ?? [])
    .map(({ flags }) => flags)
    .filter((flags) => searchOf(flags) !== searchOf(build))
    .map((flags) => ({
      words: `${shown(context, source.name)} got the first of its compile commands, though another finds other headers`,
      remedy: "Give `compileCommands` a file that has only the right one",
      variation: { build: [...flags.filter((flag) => !macroIn(flag)), ...build.filter(macroIn)] },
    }));
}

/** The headers that the build may put before a file. */
function ofForced({ context, wanted, source, prepared, reading }: Unit): Alternative[] {
  const root = `${context.root}`;
  const names = wanted.isConfigured ? [] : buildFilesOf(root).forcedOn(source.name);
  return headersNamed(names, source.name, root)
    .filter((path) => ![...prepared.flags, ...reading.forced].includes(path))
    .map((path) => ({
      words: `${shown(context, source.name)} is compiled without ${shown(context, path)}, which the build may put before it`,
      remedy: `Add -include ${path} to the flags, or give the program's compile commands`,
      variation: { macros: ["-include", path] },
    }));
}

/** In rounds that can each be tried together. The second has the second value of each macro, and so on. */
export function alternativesFor(unit: Unit): Alternative[][] {
  const ofMacros = openMacrosOf(unit).map(({ flags, words, remedy, isTested }) =>
    flags.map((flag) => ({ words, remedy, variation: { macros: [flag] }, mustCompile: !isTested })),
  );
  const all: Alternative[][] = [
    ...ofMacros,
    ...unit.prepared.headers.map((guess) => ofHeader(unit, guess)),
    ofCommands(unit),
    ofForced(unit),
  ];
  const count = Math.max(...all.map(({ length }) => length));
  return Array.from({ length: count }, (_, round) => all.flatMap((each) => each[round] ?? []));
}

export function joined(all: readonly Alternative[]): Variation {
  const variations = all.map(({ variation }) => variation);
  return {
    ...Object.assign({}, ...variations),
    macros: variations.flatMap(({ macros = [] }) => macros),
    headers: variations.flatMap(({ headers = [] }) => headers),
  };
}

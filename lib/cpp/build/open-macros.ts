// The macros that a file asks about and that its build may set otherwise than they are here.
import { wordsIn } from "../source/changes.js";
import { LITERAL } from "../source/export-macros.js";
import { BuildFiles, buildFilesOf } from "../tree/build-files.js";
import { isVendored, textOf } from "../tree/files.js";
import { macroIn } from "../tree/flags.js";
import { libraryOf } from "../tree/installed.js";
import { isOfPlatform, ownMacrosIn, testedMacrosIn } from "../tree/macros.js";
import { isOwnFile, shown, some } from "./context.js";
import { isEmpty, isTemplate } from "./guessed-headers.js";
import type { Guess } from "./request.js";
import type { Unit } from "./unit.js";

interface OpenMacro extends Guess {
  /** The other ways to set it. */
  flags: string[];
  /** Otherwise the code only uses its name. */
  isTested: boolean;
}

/** Stands for a value that is not known. No default is likely to be the same. */
const ANY_VALUE = "99991";
/** It is tried after a literal, which may hold the start of one. */
const COMMENT = new RegExp(`(${LITERAL.source})|/\\*[^]*?\\*/|//.*`, "g");

export function openMacrosOf({ context, wanted, prepared, source }: Unit): OpenMacro[] {
  const { command, isConfigured, base, build } = wanted;
  const root = `${context.root}`;
  const templates = prepared.headers.filter(isTemplate).map(({ path }) => `${path}`);
  const lost = prepared.headers.filter(isEmpty).map(({ name }) => name);
  const [refusing] = prepared.refusing;
  if (isConfigured && !refusing && lost.length + templates.length === 0 && !command?.disputed.size) return [];
  /** What could set a macro that no file of the build names. A known library sets only its own. */
  const unseenSetterOf = (name: string): string | undefined => {
    const header = lost.find((each) => !libraryOf(each) || name.startsWith(each.replace(/[/.].*/, "").toUpperCase()));
    return header ? `${header}, which was not found,` : refusing && "the build, whose macros an #error asks for,";
  };

  const files = prepared.files.filter(
    (file) => isOwnFile(context, file) && !templates.includes(file) && file !== source.name,
  );
  const codeOf = (paths: readonly string[]): string =>
    [source.bytes.toString("latin1"), ...paths.map(textOf)].join("\n").replace(COMMENT, "$1");
  const text = codeOf(files);
  // A header that the program's build makes is not where the options of another's library are set.
  const ofProgram = testedMacrosIn(codeOf(files.filter((file) => !isVendored(file, source.name))));
  const inTemplates = templates.map(textOf).join("\n");
  const tested = testedMacrosIn(`${text}\n${inTemplates}`);
  const [own, ofTemplates] = [new Set(ownMacrosIn(text)), new BuildFiles(root, templates)];
  const sources = isConfigured ? ofTemplates : buildFilesOf(root);
  const settled = new Set([...base, ...context.user.compiling].map(macroIn));
  // One macro of a template may be made of another.
  const words = new Set([
    ...wordsIn(text),
    ...wordsIn(inTemplates.replace(/^\s*#\s*\w+\s+\w+/gm, "")),
    ...tested.keys(),
  ]);

  return [...words].flatMap((name): OpenMacro | [] => {
    // A word in lower case is in any file by chance.
    const isPlainWord =
      !/[A-Z]/.test(name) && !(tested.has(name) && sources.defined.has(name)) && !command?.disputed.has(name);
    if (settled.has(name) || isOfPlatform(name) || isPlainWord) return [];
    const isTested = tested.has(name) || ofTemplates.defined.has(name);
    const disputed = command?.disputed.get(name);
    const given = build.findLast((flag) => macroIn(flag) === name);
    if (disputed) {
      const words = `${shown(context, source.name)} is compiled with ${given ?? `-U${name}`}, though other compile commands have ${some(disputed, 2)}`;
      return {
        isTested,
        flags: disputed.slice(0, 3),
        words,
        remedy: `Add ${given ?? `-U${name}`} or ${disputed[0]} to the flags`,
      };
    }
    const isUsed = sources.defined.has(name) && !own.has(name);
    const mention = (isTested || isUsed) && !given ? sources.mentionOf(name) : undefined;
    const mayBeUnseen = ofProgram.has(name) && !given && !own.has(name) && !/^_[A-Z_]/.test(name);
    const setter = mention?.place ?? (mayBeUnseen ? unseenSetterOf(name) : undefined);
    if (!setter) return [];
    const compared = tested.get(name) ?? [];
    const values = mention?.values ?? [...new Set([...compared, ANY_VALUE])];
    const isSwitch =
      tested.has(name) &&
      compared.length === 0 &&
      text.split(new RegExp(`^(?![ \\t]*#[ \\t]*(el)?if).*\\b${name}\\b`, "m"), 2).length < 2;
    const flag = `-D${name}${mention?.values ? `=${values[0]}` : isSwitch ? "" : "=…"}`;
    return {
      ...{ isTested, flags: values.slice(0, 4).map((value) => `-D${name}=${value}`) },
      words: `the macro ${name} is taken as not set, though ${setter} may set it`,
      remedy: `Add ${flag} or -U${name} to the flags`,
    };
  });
}

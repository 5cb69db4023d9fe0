// Puts what the compiler has refused into words, with what to do next.
import { basename, dirname } from "node:path";
import { headerMissingIn, type Problem, problemsIn } from "../../toolchain/compiler.js";
import { buildFilesOf } from "../tree/build-files.js";
import { filesUnder, hasHeader, textOf } from "../tree/files.js";
import { libraryOf, remedyForHeader } from "../tree/installed.js";
import { testedMacrosIn } from "../tree/macros.js";
import { type BuildContext, shown, some } from "./context.js";
import { isEmpty, type UsedHeader } from "./guessed-headers.js";
import { BuildError, CODE_LABEL } from "./request.js";
import { libraryHeaderFor, ownHeaderFor, unknownNameIn } from "./unknown-names.js";

/** What was read and guessed on the way to an error, and may be its cause. */
export interface Background {
  assumptions: readonly string[];
  headers: readonly UsedHeader[];
  files: readonly string[];
  /** The files in which an `#error` was passed over. */
  refusing: readonly string[];
}

/** The compiler's or the linker's whole output. */
export class CompilerError extends Error {
  readonly problems: Problem[];

  constructor(
    output: string,
    readonly background: Background = { assumptions: [], headers: [], files: [], refusing: [] },
  ) {
    super(output);
    this.problems = problemsIn(output);
  }
}

export const errorOf = (problems: readonly Problem[], background?: Background): CompilerError =>
  new CompilerError(
    problems.map(({ file, line, message }) => `${file}:${line}: error: ${message}`).join("\n"),
    background,
  );

const MOST_LINES = 25;

/** "In file included from a.cpp:1:" and "                 from b.h:2," */
const isInclusion = (text: string): boolean => /^(In file included| +from )/.test(text);
/** "collect2: error: ld returned 1 exit status" */
const isLastWord = (text: string): boolean => /^(collect2|compilation terminated|\d+ errors? generated)/.test(text);
/** "CODE: In function 'void wxstringEntry0(...)':" */
const isOfOurCall = (text: string): boolean => /: In .*wxstring(Entry|Access)/.test(text);
/** "/usr/include/c++/12/ostream:108:7: note: candidate: ...", of which one mistake can bring hundreds */
const isLibraryNote = (text: string): boolean => /^\S*(\/include\/(wx|c\+\+)|\/runner-)\S*( note| In| {3})/.test(text);

/** A macro that the build sets, in words, with the flag. `wxT` puts an L before its name. */
function macroHint(root: string, name: string): string | undefined {
  const build = buildFilesOf(root);
  const macro = [name, name.replace(/^L/, "")].find((each) => /[A-Z]/.test(each) && build.defined.has(each));
  const mention = macro && build.mentionOf(macro);
  return (
    mention &&
    `${macro} is a macro that ${mention.place} sets. Add -D${macro}=${mention.values?.[0] ?? "…"} to the flags.`
  );
}

function nameHint(context: BuildContext, problem: Problem, { message, background }: CompilerError): string | undefined {
  const { root } = context;
  const name = unknownNameIn(problem);
  if (name === undefined) return undefined;
  const { header, library = "BASE" } = libraryHeaderFor(context, name, message) ?? {};
  const including = (path: string, flag = path): string =>
    `${name} is declared in ${path}, which ${shown(context, problem.file)} does not include. ` +
    (problem.file === CODE_LABEL ? `Begin with #include <${flag}>.` : `Add \`-include ${flag}\` to the flags.`);
  if (header === undefined) {
    const own = root && ownHeaderFor(root, name, problem.file);
    return (
      root &&
      (macroHint(root, name) ??
        (own && !background.files.includes(own) ? including(shown(context, own), own) : undefined))
    );
  }
  if (library === "NET")
    return `${name} is in wx's NET library, which the pinned wx lacks. Include <${header}>, give \`wx\` a wx-config that has it, and add to the flags what \`wx-config --libs net\` prints.`;
  if (!root && library !== "BASE" && library !== "XML")
    return problem.file === CODE_LABEL
      ? `${name} belongs to wx's GUI, which an expression cannot use.`
      : `${name} belongs to wx's GUI, in <${header}>. Give \`root\`, the program's folder: the GUI's headers then compile, though its code is not linked.`;
  if (!hasHeader(background.files, header)) return including(`<${header}>`, header);
  return header.startsWith("wx/")
    ? `${name} is declared in <${header}>, but this wx was built without it. Give \`wx\` a wx-config that has it.`
    : undefined;
}

/** The headers that were taken as empty, with what to do. Those that the errors speak of come first, and then the libraries. */
export function missingLibraries(context: BuildContext, { headers }: Background, errors: string): string[] {
  const rankOf = ({ name }: UsedHeader): number =>
    -2 * Number(errors.toLowerCase().includes(`'${name.toLowerCase().replace(/^lib|[/.].*/g, "")}`)) -
    Number(libraryOf(name) !== undefined);
  const byRemedy = new Map<string, string>();
  for (const { name, includer } of headers.filter(isEmpty).sort((a, b) => rankOf(a) - rankOf(b))) {
    const isOwn = filesUnder(`${context.root}`).some((file) =>
      file.includes(`/${dirname(name)}/`, context.root?.length),
    );
    const remedy = isOwn && !libraryOf(name) ? "If the build makes it, give its folder with -I" : remedyForHeader(name);
    if (!byRemedy.has(remedy))
      byRemedy.set(remedy, `${name}, which ${shown(context, includer)} includes, was not found. ${remedy}.`);
  }
  return [...byRemedy.values()].slice(0, 3);
}

/** The macros of the build that an `#error` may ask for. */
function refusalHints(context: BuildContext, files: readonly string[]): string[] {
  return files.flatMap((file) => {
    const macros = [...testedMacrosIn(textOf(file)).keys()].filter((name) =>
      buildFilesOf(`${context.root}`).defined.has(name),
    );
    const flags = some(macros.map((name) => `-D${name}`));
    return macros.length > 0
      ? `${shown(context, file)} has an #error without a macro of the build. Add the right one to the flags: ${flags}.`
      : [];
  });
}

function hintFor(context: BuildContext, problem: Problem, error: CompilerError): string | undefined {
  const { file, message } = problem;
  const header = headerMissingIn(problem);
  if (header && libraryOf(header))
    return `${header}, which ${shown(context, file)} includes, was not found. ${remedyForHeader(header, context.root !== undefined)}.`;
  if (header)
    return `${header}, which ${shown(context, file)} includes, was not found. Add its folder to the flags with -I${context.root || file === CODE_LABEL ? "" : ", or give `root`, the program's folder, where it is then looked for"}.`;
  if (/stray '\\37[67]'|UTF-(16|32).*byte order mark/.test(message))
    return `${basename(file)} is UTF-16, which the compiler cannot read; save it as UTF-8.`;
  if (/converting to execution character set|illegal character encoding/.test(message))
    return `${basename(file)} has text that is not UTF-8. Save it as UTF-8, or with GCC name its charset in the flags, as in -finput-charset=latin1.`;
  if (file === CODE_LABEL && /return-statement with a value|should not return a value/.test(message))
    return "Only the last statement can give the value; put the others in a function.";
  return nameHint(context, problem, error);
}

/** What to do about one error in code that a call has reached, as sentences. */
export function adviceOn(context: BuildContext, problem: Problem, background: Background): string[] {
  return [
    ...refusalHints(context, background.refusing),
    ...[hintFor(context, problem, new CompilerError("", background)) ?? []].flat(),
    ...missingLibraries(context, background, problem.message).slice(0, 1),
  ];
}

/** `subject` begins the message, as in "a.cpp does not compile". */
export function errorFor(context: BuildContext, error: CompilerError, subject: string): BuildError {
  const { message, problems, background } = error;
  const { assumptions } = background;
  // A message, with the source lines that it shows.
  const all = message.trimEnd().split(/\n(?! +\d* \|)/);
  const isNoise = (text: string): boolean =>
    [isInclusion, isLastWord, isOfOurCall, isLibraryNote].some((test) => test(text));
  const lines = all
    .filter((text) => !isNoise(text))
    .flatMap((text) => text.split("\n", text.startsWith("wxstring-") ? 1 : undefined));
  const kept = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "..."] : lines;
  const hints = [
    ...refusalHints(context, background.refusing),
    ...problems.slice(0, 3).flatMap((problem) => hintFor(context, problem, error) ?? []),
  ];
  if (/undefined symbol/i.test(message)) hints.push("Name the file or library that has it in the flags.");
  if (assumptions.length > 0) hints.push(`This was assumed:\n  ${assumptions.join("\n  ")}`);
  if (context.root && !context.commands && problems.length > 0)
    hints.push(
      "No compile_commands.json was found, so the build's flags are unknown. CMake writes one with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON.",
    );
  const lead = missingLibraries(context, background, message);
  return new BuildError([`${subject}:`, ...lead, kept.join("\n") || message, ...new Set(hints)].join("\n"), message);
}

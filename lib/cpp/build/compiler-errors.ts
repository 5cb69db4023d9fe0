// Puts what the compiler has refused into words, with what to do next.
import { basename, join } from "node:path";
import { type Problem, problemsIn } from "../../toolchain/compiler.js";
import { entriesOf, textOf } from "../tree/files.js";
import { type BuildContext, shown, wxFolders } from "./context.js";
import { BuildError, CODE_LABEL } from "./request.js";

/** The compiler's or the linker's whole output. */
export class CompilerError extends Error {
  readonly problems: Problem[];

  constructor(
    output: string,
    /** What was guessed on the way, which may be the cause. */
    readonly assumptions: readonly string[] = [],
  ) {
    super(output);
    this.problems = problemsIn(output);
  }
}

const MOST_LINES = 25;

/** "In file included from a.cpp:1:" and "                 from b.h:2," */
const isInclusion = (text: string): boolean => /^(In file included| +from )/.test(text);
/** "collect2: error: ld returned 1 exit status" */
const isLastWord = (text: string): boolean => /^(collect2|compilation terminated|\d+ errors? generated)/.test(text);
/** "CODE: In function 'void wxstringEntry0(...)':" */
const isOfOurCall = (text: string): boolean => /: In .*wxstring(Entry|Access)/.test(text);
/** "/usr/include/c++/12/ostream:108:7: note: candidate: ...", of which one mistake can bring hundreds */
const isLibraryNote = (text: string): boolean => /^\S*(\/include\/(wx|c\+\+)|\/runner-)\S*( note| In| {3})/.test(text);

/** Which of wx's headers declares a name, and for which of wx's libraries. */
function homeOf(context: BuildContext, name: string): { header: string; library: string } | undefined {
  const declares = new RegExp(`WXDLLIMPEXP_(?!FWD)(?:DATA_)?([A-Z]+)\\b[^;(){}\\n]*[ *&]${name}\\b`);
  const headersIn = (folder: string, path: string): string[] =>
    entriesOf(join(folder, path)).flatMap((entry) =>
      entry.isDirectory() ? headersIn(folder, `${path}/${entry.name}`) : `${path}/${entry.name}`,
    );
  for (const folder of wxFolders(context.wx)) {
    const headers = headersIn(folder, "wx").sort((a, b) => a.split("/").length - b.split("/").length);
    for (const header of headers) {
      const text = textOf(join(folder, header));
      const [, library] = (text.includes(name) && declares.exec(text)) || [];
      if (library) return { header, library };
    }
  }
  return undefined;
}

function wxHint(context: BuildContext, { file, message }: Problem): string | undefined {
  const isUnknown = /not (been )?declared|not name a type|undeclared|unknown type|incomplete type/.test(message);
  const [name] = (isUnknown && /\bwx[A-Z]\w+/.exec(message)) || [];
  const home = name && homeOf(context, name);
  if (!home) return undefined;
  const { header, library } = home;
  if (library === "XML" || library === "NET")
    return `${name} is in wx's ${library} library, which the pinned wx lacks. Include <${header}>, give \`wx\` a wx-config that has it, and add to the flags what \`wx-config --libs ${library.toLowerCase()}\` prints.`;
  if (library === "BASE")
    return `${name} is declared in <${header}>. If that is included, the pinned wx was built without it: give \`wx\` a wx-config that has it.`;
  if (context.root)
    return `${name} is declared in <${header}>, which the file does not include. Add \`-include ${header}\` to the flags.`;
  if (file === CODE_LABEL) return `${name} belongs to wx's GUI, which an expression cannot use.`;
  return `${name} belongs to wx's GUI, in <${header}>. Give \`root\`, the program's folder: the GUI's headers then compile, though its code is not linked.`;
}

function hintFor(context: BuildContext, problem: Problem): string | undefined {
  const { file, message } = problem;
  const [, header] = /^(.*): No such file or directory$/.exec(message) ?? /^'(.*)' file not found/.exec(message) ?? [];
  if (header)
    return `${header}, which ${shown(context, file)} includes, was not found. Add its folder to the flags with -I${context.root || file === CODE_LABEL ? "" : ", or give `root`, the program's folder, where it is then looked for"}.`;
  if (/stray '\\37[67]'|UTF-(16|32).*byte order mark/.test(message))
    return `${basename(file)} is UTF-16, which the compiler cannot read; save it as UTF-8.`;
  if (/converting to execution character set|illegal character encoding/.test(message))
    return `${basename(file)} has text that is not UTF-8. Save it as UTF-8, or with GCC name its charset in the flags, as in -finput-charset=latin1.`;
  if (file === CODE_LABEL && /return-statement with a value|should not return a value/.test(message))
    return "Only the last statement can give the value; put the others in a function.";
  return wxHint(context, problem);
}

/** `subject` begins the message, as in "a.cpp does not compile". */
export function errorFor(
  context: BuildContext,
  { message, problems, assumptions }: CompilerError,
  subject: string,
): BuildError {
  // A message, with the source lines that it shows.
  const all = message.trimEnd().split(/\n(?! +\d* \|)/);
  const isNoise = (text: string): boolean =>
    [isInclusion, isLastWord, isOfOurCall, isLibraryNote].some((test) => test(text));
  const lines = all
    .filter((text) => !isNoise(text))
    .flatMap((text) => text.split("\n", text.startsWith("wxstring-") ? 1 : undefined));
  const kept = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "..."] : lines;
  const hints = problems.slice(0, 3).flatMap((problem) => hintFor(context, problem) ?? []);
  if (/undefined symbol/i.test(message)) hints.push("Name the file or library that has it in the flags.");
  if (assumptions.length > 0) hints.push(`This was assumed:\n  ${assumptions.join("\n  ")}`);
  if (context.root && !context.commands && problems.length > 0)
    hints.push(
      "No compile_commands.json was found, so the build's flags are unknown. CMake writes one with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON.",
    );
  return new BuildError([`${subject}:`, kept.join("\n") || message, ...new Set(hints)].join("\n"), message);
}

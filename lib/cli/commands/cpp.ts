import { isatty } from "node:tty";
import { type CppOptions, cppExpression } from "../../cpp/index.js";
import { writeAll } from "../../io/output.js";
import { display, shownCharacter } from "../../io/show.js";
import { asUtf8 } from "../../io/utf8.js";
import { namesIn } from "../../options/table.js";
import { readAll } from "../files.js";
import { flagsFor, helpFor, optionsIn } from "../flags.js";
import { atMost, CommandError, describeError, parse } from "../options.js";

export const help: string = `wxstring cpp 'CODE' [OPTION...]
    Compiles a C++ expression, or statements that end in one, and prints its
    value. Without CODE, or with -, it reads standard input.
${helpFor(namesIn("compile"))}`;

export const example: string = `wxstring cpp 'wxFileName("a.tar.gz").GetExt()'`;

class Character {
  constructor(readonly shown: string) {}
}

function standardInput(isAskedFor: boolean): string {
  if (isatty(0) && !isAskedFor) throw new CommandError("cpp needs CODE, as an argument or on standard input");
  const bytes = asUtf8(readAll("-", 2 ** 26), "standard input");
  if (!Buffer.from(`${bytes}`).equals(bytes))
    throw new CommandError("standard input is not valid UTF-8; save it as UTF-8");
  return `${bytes}`;
}

export function run(args: string[]): number {
  // An expression may well begin with a minus sign.
  const ordered = /^-[^-]/.test(args[0] ?? "") ? [...args.slice(1), "--", args[0] as string] : args;
  const { values, positionals } = parse(ordered, flagsFor(namesIn("compile")));
  atMost(1, positionals, "one CODE, in quotes");
  const options = optionsIn<CppOptions>(values, namesIn("compile"));
  const [given = "-"] = positionals;
  const code = given === "-" ? standardInput(positionals.length > 0) : given;
  try {
    const character = (text: string, number: number) => new Character(shownCharacter(text, number));
    const value = cppExpression(code, { ...options, character });
    const special = (item: unknown) => (item instanceof Character ? item.shown : undefined);
    writeAll(1, `${display(value, special)}\n`);
    return 0;
  } catch (error) {
    throw Object(error).cause === undefined ? error : new CommandError(describeError(error), 1);
  }
}

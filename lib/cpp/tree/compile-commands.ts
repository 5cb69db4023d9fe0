// A program's compile_commands.json. Its commands are read as data, and never run.
import { realpathSync, statSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { asUtf8 } from "../../io/utf8.js";
import { wordsIn } from "../../toolchain/compiler.js";
import { absolute, isFile, readPlainFile } from "../source/text.js";
import { byNearness, entriesOf, excluded, isInside } from "./files.js";
import { buildFlags, expanded } from "./flags.js";

const NAME = "compile_commands.json";

interface Command {
  directory: string;
  command: string | string[];
}

/** Where the file may be, in the order in which it is looked for. */
export function placesOfCommands(root: string): string[] {
  const folders = entriesOf(root).filter((entry) => !entry.isFile() && !excluded.has(join(root, entry.name)));
  return [join(root, NAME), ...folders.map(({ name }) => join(root, name, NAME))];
}

/** `given` is the file, or its folder. */
export function commandsFileAt(given: string): string {
  return absolute(statSync(given, { throwIfNoEntry: false })?.isDirectory() ? join(given, NAME) : given);
}

function entriesIn(path: string): unknown[] {
  const text = `${asUtf8(readPlainFile(path, "compileCommands", `a ${NAME}`, 2 ** 29 - 2 ** 20), path)}`;
  let entries: unknown;
  try {
    entries = JSON.parse(text);
  } catch (error) {
    throw new TypeError(`${path} must be JSON, but: ${(error as Error).message}`);
  }
  if (Array.isArray(entries) && entries.length > 0) return entries;
  throw new TypeError(`${path} must be an array of compile commands, with at least one`);
}

export class CompileCommands {
  readonly #byFile = new Map<string, Command[]>();

  /** `inTree` gives the place that a path of the commands stands for. */
  constructor(
    readonly path: string,
    readonly inTree: (path: string) => string = (same) => same,
  ) {
    for (const [index, entry] of entriesIn(path).entries()) {
      const { directory = ".", file, arguments: words, command = words } = Object(entry);
      const given = Array.isArray(words) ? words : command;
      const isCommand =
        typeof given === "string" || (Array.isArray(given) && given.every((word) => typeof word === "string"));
      if (typeof directory !== "string" || typeof file !== "string" || !isCommand)
        throw new TypeError(
          `entry ${index + 1} of ${path} must have "directory", "file", and "arguments" or "command"`,
        );
      const folder = absolute(directory, dirname(path));
      const whole = inTree(absolute(file, folder));
      this.#byFile.set(whole, [...(this.#byFile.get(whole) ?? []), { directory: folder, command: given }]);
    }
  }

  /** The folder that holds the listed files, apart from those that the build generates. */
  get root(): string {
    const all = [...this.#byFile.keys()];
    const written = all.filter((file) => !isInside(dirname(this.path), file));
    const files = written.length > 0 ? written : all;
    let root = dirname(files[0] as string);
    while (!files.every((file) => isInside(root, file))) root = dirname(root);
    return root;
  }

  /** How the file is listed, which is under another root if the tree has moved or is reached through a link. */
  listing(file: string, root: string): string | undefined {
    if (this.#byFile.has(file)) return file;
    const end = `/${relative(root, file)}`;
    const isSame = (listed: string): boolean =>
      !isInside(root, listed) || (isFile(listed) && realpathSync(listed) === realpathSync(file));
    return [...this.#byFile.keys()]
      .filter((listed) => listed.endsWith(end) && isSame(listed))
      .sort((a, b) => a.length - b.length)[0];
  }

  /** `read` gets each response file. */
  flagsFor(file: string, root: string, read: (file: string) => void): { flags: string[]; assumptions: string[] } {
    const shown = relative(root, file);
    const listed = this.listing(file, root);
    const sameLanguage = [...this.#byFile.keys()].filter(
      (each) => (extname(each) === ".c") === (extname(file) === ".c"),
    );
    const model = listed ?? byNearness(file, sameLanguage)[0];
    if (model === undefined) return { flags: [], assumptions: [`${shown} has no compile command, and got no flags`] };

    const oldRoot = listed?.slice(0, -shown.length - 1) ?? root;
    const hasMoved = listed !== undefined && listed !== file;
    const moved = (word: string): string => (hasMoved ? word.replaceAll(oldRoot, () => root) : word);
    const all = (this.#byFile.get(model) ?? []).map(({ directory, command }) => {
      const words = typeof command === "string" ? wordsIn(command) : command;
      return buildFlags(expanded(words.map(moved), moved(directory), read).map(moved), moved(directory));
    });
    const { flags, leftOut } = all[0] as (typeof all)[number];
    const assumptions = [
      !listed && `${shown} has no compile command, and got the flags of ${relative(root, model)}`,
      hasMoved && !isFile(listed) && `the compile commands were made in ${oldRoot}, which is taken to be this tree`,
      all.some((each) => `${each.flags}` !== `${flags}`) &&
        `${shown} has ${all.length} compile commands that differ, and got the first`,
      leftOut.length > 0 && `these flags of the build are left out: ${[...new Set(leftOut)].join(" ")}`,
    ];
    return { flags: flags.map(this.inTree), assumptions: assumptions.filter((each) => each !== false) };
  }
}

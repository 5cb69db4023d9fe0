// A program's compile_commands.json. Its commands are read as data, and never run.
import { realpathSync, statSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { asUtf8 } from "../../io/utf8.js";
import { wordsIn, wordsInWindows } from "../../toolchain/compiler.js";
import { absolute, isFile, readPlainFile } from "../source/text.js";
import { byNearness, entriesOf, excluded, isInside } from "./files.js";
import { type BuildFlags, buildFlags, expanded, macroIn, type Origin } from "./flags.js";

const NAME = "compile_commands.json";

interface Entry {
  directory: string;
  command: string | string[];
}

/** What the commands say of one file. */
export interface Command extends BuildFlags {
  /** The flags of its other commands. */
  others: BuildFlags[];
  /** Otherwise it has the flags of the nearest file that is. */
  isListed: boolean;
  /** For each macro on which the commands that it could have disagree, the flags that the others have for it. */
  disputed: Map<string, string[]>;
  assumptions: string[];
}

const ON_DRIVE = /^"?[a-z]:[\\/]/i;

/** A path of Windows is kept as "/C:/app", which lies nowhere, and so counts as that of a tree that has moved. */
function pathFrom(path: string, folder: string): string {
  if (ON_DRIVE.test(path)) return absolute(`/${path[0]?.toUpperCase()}${path.slice(1).replaceAll("\\", "/")}`);
  return absolute(path, folder);
}

const splitterFor = ({ directory, command }: Entry): Origin["wordsIn"] =>
  ON_DRIVE.test(directory.slice(1)) || ON_DRIVE.test(`${command}`) ? wordsInWindows : wordsIn;

const wordsOf = (entry: Entry): string[] =>
  typeof entry.command === "string" ? splitterFor(entry)(entry.command) : entry.command;

function disputedAmong(own: readonly string[], all: readonly (readonly string[])[]): Command["disputed"] {
  const byMacro = (flags: readonly string[]) =>
    new Map(flags.flatMap((flag) => (macroIn(flag) ? [[`${macroIn(flag)}`, flag] as const] : [])));
  const [ours, theirs] = [
    byMacro(own),
    [...new Set(all.map((flags) => flags.filter(macroIn).join("\0")))].map((each) => byMacro(each.split("\0"))),
  ];
  const names = new Set(theirs.flatMap((each) => [...each.keys()]));
  const disputed = Array.from(names, (name): [string, string[]] => {
    const flags = new Set(theirs.map((each) => each.get(name) ?? `-U${name}`));
    flags.delete(ours.get(name) ?? `-U${name}`);
    return [name, [...flags]];
  });
  return new Map(disputed.filter(([, flags]) => flags.length > 0));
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
  readonly #byFile = new Map<string, Entry[]>();

  /** `inTree` gives the place that a path of the commands stands for. */
  constructor(
    readonly path: string,
    readonly inTree: (path: string) => string = (same) => same,
    /** Those of the tree's other builds. */
    readonly rivals: readonly CompileCommands[] = [],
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
      const folder = pathFrom(directory, dirname(path));
      const whole = inTree(pathFrom(ON_DRIVE.test(directory) ? file.replaceAll("\\", "/") : file, folder));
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

  /** None where no file of its language is listed. `read` gets each response file. */
  commandFor(file: string, root: string, read: (file: string) => void): Command | undefined {
    const shown = relative(root, file);
    const listed = this.listing(file, root);
    const sameLanguage = [...this.#byFile.keys()].filter(
      (each) => (extname(each) === ".c") === (extname(file) === ".c"),
    );
    const oldRoot = listed === undefined ? this.#oldRootOf(root) : listed.slice(0, -shown.length - 1);
    const model = listed ?? byNearness(`${oldRoot}/${shown}`, sameLanguage)[0];
    if (model === undefined) return undefined;

    // Only paths move. The text of a macro is what the real program has.
    const hasMoved = (path: string): boolean =>
      oldRoot !== root &&
      (ON_DRIVE.test(path.slice(1))
        ? isInside(oldRoot.toLowerCase(), `${path.toLowerCase()}/`)
        : isInside(oldRoot, `${path}/`));
    const moved = (path: string): string => (hasMoved(path) ? root + path.slice(oldRoot.length) : path);
    const flagsOf = (entry: Entry): BuildFlags => {
      const placeOf = (given: string): string => {
        const path = splitterFor(entry) === wordsInWindows ? given.replaceAll("\\", "/") : given;
        // A build folder seldom moves with its tree.
        if (oldRoot !== root && !/^\/|^\w:/.test(path)) return moved(resolve(entry.directory, path));
        return moved(pathFrom(path, entry.directory));
      };
      const origin = { wordsIn: splitterFor(entry), placeOf };
      const { flags, ...rest } = buildFlags(expanded(wordsOf(entry), origin, read), origin);
      return { flags: flags.map(this.inTree), ...rest };
    };
    const [first, ...rest] = (this.#byFile.get(model) as Entry[]).map(flagsOf) as [BuildFlags, ...BuildFlags[]];
    const elsewhere = this.rivals.flatMap(
      (each) => (each.listing(file, root) && each.commandFor(file, root, read)) || [],
    );
    const others = [...rest, ...elsewhere.flatMap((each) => [each, ...each.others])];
    const possible = listed
      ? others.map(({ flags }) => flags)
      : sameLanguage.flatMap((each) => this.#byFile.get(each)?.map((entry) => flagsOf(entry).flags) ?? []);
    const assumptions = [
      !listed && `${shown} has no compile command, and got the flags of ${relative(oldRoot, model)}`,
      oldRoot !== root &&
        !isFile(model) &&
        `the compile commands were made in ${oldRoot.replace(/^\/(?=\w:)/, "")}, which is taken to be this tree`,
      rest.some(({ flags }) => `${flags}` !== `${first.flags}`) &&
        `${shown} has ${rest.length + 1} compile commands that differ, and got the first`,
      first.leftOut.length > 0 && `these flags of the build are left out: ${[...new Set(first.leftOut)].join(" ")}`,
    ];
    return {
      ...first,
      others,
      isListed: listed !== undefined,
      disputed: disputedAmong(first.flags, [first.flags, ...possible]),
      assumptions: assumptions.filter((each) => each !== false),
    };
  }

  /** Where the tree lay when the commands were made, as the first file that it still has tells. */
  #oldRootOf(root: string): string {
    const all = [...this.#byFile.keys()];
    if (all.some((listed) => isInside(root, listed))) return root;
    for (const parts of all.map((listed) => listed.split("/"))) {
      const at = parts.findIndex((_, from) => from > 0 && isFile(join(root, ...parts.slice(from))));
      if (at > 0) return parts.slice(0, at).join("/");
    }
    return root;
  }
}

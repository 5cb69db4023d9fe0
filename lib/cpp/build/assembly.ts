// Makes a program that starts out of objects that lack much of what they name. Whatever is left out traps.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { demangled } from "../../toolchain/compiler.js";
import type { Section } from "../../toolchain/elf.js";
import { isInside } from "../tree/files.js";
import { FOLDERS, librariesDefining } from "../tree/installed.js";
import { adviceOn } from "./compiler-errors.js";
import { type BuildContext, problemText, shown, some } from "./context.js";
import { driven, Retry } from "./driver.js";
import { entrySymbol } from "./entries.js";
import { addressOf, failedStart, Linker } from "./linker.js";
import { type Part, Parts } from "./parts.js";
import { BuildError, type Guess, type Stub } from "./request.js";
import { storeByContent } from "./store.js";
import type { ObjectFile } from "./unit.js";

export interface Assembled {
  program: string;
  parts: ObjectFile[];
  stubs: Stub[];
  assumptions: string[];
  guesses: Guess[];
  /** The program's own that a call can read and anything could have changed, as in C++. */
  variables: string[];
  /** The system's that were found to define what it lacked. */
  libraries: string[];
  /** The same program with more objects, which take the place of those of wx's library. */
  linkWith(objects: readonly string[]): Promise<string>;
}

/** How many files are added before any call is made, for each symbol that a call then reaches, and for initialisers. */
const MOST_FILES = { atFirst: 8, forWanted: 2, forStart: 6 };
/** wxIMPLEMENT_APP defines it, as a cast of the plain application object that runs here. */
const GET_APP = "_Z8wxGetAppv";
/** A static variable in a function of wx or of the C++ library, or its guard. The function initialises it itself. */
const LIBRARY_STATIC = /^_Z(GV)?ZN?K?(St|\d+wx|9__gnu_cxx|15wxstring_runner)/;

/** The parts whose initialisers are not run, with why. */
type Skipped = ReadonlyMap<Part, string>;
type Withheld = Stub & { section: Section };

class Assembly {
  readonly #parts: Parts;
  readonly #entry: string;
  #missing: string[];
  readonly #libraries = new Set<string>();

  constructor(
    readonly context: BuildContext,
    readonly linker: Linker,
    first: readonly ObjectFile[],
    missing: string[],
  ) {
    this.#parts = new Parts(context, first);
    this.#entry = entrySymbol(linker.entry);
    this.#missing = missing;
  }

  /** Adds the installed libraries that have symbols which the tree has not. Gives whether there is a new one. */
  #addLibraries(symbols: readonly string[]): boolean {
    const { all, lacking } = this.#parts;
    const sought = symbols.filter((symbol) => lacking.has(symbol) && !/^_Z\D*\d+wx[A-Z]|^wx/.test(symbol));
    if (sought.length === 0) return false;
    this.context.inputs.add({ files: FOLDERS });
    const folders = this.context.runtime.systemFolders.toSorted((a, b) => b.length - a.length);
    const headers = all
      .flatMap(({ unit }) => unit.prepared.files)
      .flatMap((file) => {
        const folder = folders.find((each) => isInside(each, file));
        return folder === undefined || /\/(c\+\+|gcc|clang)\//.test(file) ? [] : relative(folder, file);
      });
    const found = [...new Set(librariesDefining(sought, [...new Set(headers)]).values())].filter(
      (each) => !this.#libraries.has(each),
    );
    for (const library of found) this.#libraries.add(library);
    this.linker.libraries.push(...found);
    return found.length > 0;
  }

  /** Adds the files that define `symbols`, and then those that `from` is likely to need. Gives whether it has found any. */
  async #grow(symbols: readonly string[], from: readonly string[], most: number): Promise<boolean> {
    const { graph, all } = this.#parts;
    const [count, missingBefore] = [all.length, this.#missing];
    for (let sought = symbols; ; sought = []) {
      const missing = new Set(this.#missing);
      const likely = [...sought, ...graph.likelyFrom(from).outside].filter((symbol) => missing.has(symbol));
      const more = await this.#parts.addDefining(likely, most - (all.length - count));
      if (!this.#addLibraries(likely) && more === 0) return this.#missing !== missingBefore;
      ({ missing: this.#missing } = await this.linker.attempt(all.map(({ object }) => object)));
    }
  }

  /** The variables that a part's initialisers could have set, and that must not be used without them. */
  #unsetBy(part: Part, reached: ReadonlySet<Section>): Section[] {
    const { graph } = this.#parts;
    const { sections, outside } = graph.possibleAtStart(part.elf);
    // What did not compile could have set anything.
    const isBlind = this.#parts.all.some(({ broken }) => broken.some(({ symbol }) => outside.has(symbol)));
    return [...graph.variables.keys()].filter((section) => {
      if (!sections.has(section) && !(isBlind && graph.ownerOf(section) === part.elf)) return false;
      const { name = "", binding } = graph.variables.get(section) ?? {};
      // Another file's variable is also used by that file's initialisers, which would then fail in turn.
      return (
        !LIBRARY_STATIC.test(name) &&
        (reached.has(section) || (graph.ownerOf(section) === part.elf && binding !== "weak"))
      );
    });
  }

  /** Globals whose initialisers were skipped, and `wxGetApp`, which are replaced by traps. */
  #withheld(skipped: Skipped): Withheld[] {
    const { graph } = this.#parts;
    const { sections: reached } = graph.possibleFrom([this.#entry]);
    const variables = [...skipped].flatMap(([part, why]) =>
      this.#unsetBy(part, reached).map((section) => {
        const symbol = graph.variables.get(section)?.name as string;
        const reason = `The initialisers of ${shown(this.context, part.file)} would set it, and they were skipped, as ${why}`;
        return { symbol, name: symbol, section, reason };
      }),
    );
    const section = graph.definitionOf(GET_APP)?.section;
    const application = section
      ? [{ symbol: GET_APP, name: GET_APP, section, reason: "The program's application object is not made" }]
      : [];
    return [...application, ...variables];
  }

  async #link(skipped: Skipped, withheld: readonly Withheld[], more: readonly string[] = []): Promise<string> {
    const { all } = this.#parts;
    // A thread's variable has no address of its own, so each function that uses it becomes its stub.
    const ofThreads = new Set(
      all.flatMap(({ elf }) =>
        elf.symbols.flatMap(({ name, isThreadLocal }) => (isThreadLocal && this.#missing.includes(name) ? name : [])),
      ),
    );
    const objects = all.map((part) => {
      const moved = new Map<Section, number>();
      for (const section of ofThreads.size > 0
        ? part.elf.sections.filter(({ name }) => name.startsWith(".text"))
        : []) {
        const used = [...part.elf.referencesFrom(section)].find(({ name }) => ofThreads.has(name));
        if (used) moved.set(section, addressOf(this.#missing.indexOf(used.name)));
      }
      for (const [at, { symbol, section }] of withheld.entries()) {
        // An inline variable has a copy in each object.
        const own = part.elf.symbols.find(
          (each) => each.name === symbol && (each.section === section || (each.section && each.binding === "weak")),
        );
        if (own?.section && !moved.has(own.section)) moved.set(own.section, addressOf(this.#missing.length + at));
      }
      if (moved.size === 0 && !skipped.has(part)) return part.object;
      const edited = part.elf.edited(skipped.has(part) ? part.elf.initialisers : [], moved);
      return storeByContent(edited, "o", this.context.scratch);
    });
    return this.linker.link(
      [...objects, ...more],
      this.#missing.map((name) => (ofThreads.has(name) ? undefined : name)),
    );
  }

  #stubs(withheld: readonly Stub[]): Stub[] {
    const broken = this.#parts.all.flatMap(({ broken, unit }) => broken.map((each) => ({ ...each, unit })));
    const all = [...this.#missing.map((symbol) => ({ symbol, reason: undefined })), ...withheld];
    const { outside } = this.#parts.graph.likelyFrom([this.#entry]);
    const names = demangled(all.map(({ symbol }) => symbol));
    return all.map(({ symbol, reason }, at) => {
      const name = names[at] as string;
      const cause = broken.find(
        (each) => each.symbol === symbol || (each.isGone && each.name === name.replace(/\(.*/, "")),
      );
      if (!cause) return { symbol, name, reason: reason ?? this.#whyMissing(symbol, name) };
      // To look for a name's header takes too long for all that no call is likely to reach.
      const advice = outside.has(symbol) ? adviceOn(this.context, cause.problem, cause.unit.prepared) : [];
      const words = [`It does not compile here (${problemText(this.context, cause.problem)}).`, ...advice].join(" ");
      return { symbol, name: cause.name, reason: words.slice(0, -1) };
    });
  }

  #whyMissing(symbol: string, name: string): string | undefined {
    const tried = this.#parts.lacking.get(symbol);
    const [, unbuilt] = [...this.linker.extras].find(([{ classes }, why]) => why && classes.test(name)) ?? [];
    if (tried || unbuilt) return unbuilt ?? tried;
    if (this.context.root && tried === undefined) return undefined;
    if (/^(\w+ for )?wx[A-Z]/.test(name)) return "Of wx, only wxBase is linked, without its GUI and network code";
    if (name.startsWith("boost::"))
      return "It is in a compiled library of Boost. Install that (Debian: apt-get install libboost-all-dev)";
    if (this.context.root)
      return "No file of the tree seems to define it. Name the file or library that does in the flags";
    return "Name the file or library that has it in the flags, or give `root`, the program's folder, where it is then looked for";
  }

  /** Whether files were added with which the initialisers may get further. That is only done where the call needs them. */
  async #couldHelp(part: Part, symbol: string | undefined, most: number): Promise<boolean> {
    const { sections: reached } = this.#parts.graph.possibleFrom([this.#entry]);
    const isNeeded = this.#unsetBy(part, reached).some((section) => reached.has(section));
    return (
      this.context.root !== undefined &&
      symbol !== undefined &&
      isNeeded &&
      (await this.#grow([symbol], [symbol], most))
    );
  }

  #assembled(program: string, skipped: Skipped, withheld: readonly Withheld[], stubs: Stub[]): Assembled {
    const { graph, all, guesses } = this.#parts;
    const { outside } = graph.likelyFrom([this.#entry]);
    const { sections } = graph.possibleFrom([this.#entry]);
    const isNear = ({ symbol }: Stub, slot: number): boolean =>
      outside.has(symbol) || sections.has(withheld[slot - this.#missing.length]?.section as Section);
    const traps = [...new Set(stubs.filter(isNear).map(({ name }) => name.replace(/\(.*/, "")))];
    const variables = [...sections]
      .filter((each) => !withheld.some(({ section }) => section === each))
      .flatMap((section) => graph.variables.get(section)?.name ?? [])
      .filter((name) => !LIBRARY_STATIC.test(name) && !/^_Z(GV|N?K?St|N?\d+wx)/.test(name));
    return {
      ...{ program, parts: all, stubs, guesses, variables: demangled(variables), libraries: [...this.#libraries] },
      assumptions: [
        ...Array.from(this.#libraries, (library) => `${library} is linked, as it has what the tree lacks`),
        ...Array.from(
          skipped,
          ([{ file }, why]) => `the static initialisers of ${shown(this.context, file)} are skipped, as ${why}`,
        ),
        ...(traps.length > 0 ? [`a call that reaches what is not linked is an error: ${some(traps)}`] : []),
      ],
      linkWith: (more) => this.#link(skipped, withheld, more),
    };
  }

  /** The part whose initialisers have registered a module of wx that comes to this stub. */
  #ownerOfModule(stub: Stub | Withheld, skipped: Skipped): Part {
    const { all, graph } = this.#parts;
    const owner = all.find((part) => {
      const { outside, sections } = graph.possibleAtStart(part.elf);
      return !skipped.has(part) && (outside.has(stub.symbol) || ("section" in stub && sections.has(stub.section)));
    });
    if (owner) return owner;
    throw new BuildError(
      `while it started, the program reached ${stub.name}, which is not linked. ${stub.reason ?? "Name the file that has it in the flags"}.`,
    );
  }

  /** `linked` is the program as it was first linked, if that lacked nothing. */
  async finish(wanted: readonly string[], linked: string | undefined): Promise<Assembled> {
    const { root, scratch } = this.context;
    const { all } = this.#parts;
    if (root) {
      await this.#grow([], [this.#entry], MOST_FILES.atFirst);
      for (const symbol of wanted) await this.#grow([symbol], [symbol], MOST_FILES.forWanted);
    }
    const mostParts = all.length + MOST_FILES.forStart;
    return driven({ skipped: new Map() as Skipped }, async ({ skipped }) => {
      const withheld = this.#withheld(skipped);
      const program = linked && withheld.length + skipped.size === 0 ? linked : await this.#link(skipped, withheld);
      const stubs = this.#stubs(withheld);
      const { object = -1, slot = -1, printed } = failedStart(program, all.length, scratch) ?? {};
      const stub = stubs[slot];
      const part =
        all[object] ?? (stub && this.#ownerOfModule({ ...withheld[slot - this.#missing.length], ...stub }, skipped));
      // Outside a tree, a crash is the user's own, and the first call shows it.
      if (!part || skipped.has(part) || !(root || stub)) return this.#assembled(program, skipped, withheld, stubs);
      if (await this.#couldHelp(part, stub?.symbol, mostParts - all.length)) throw new Retry({});
      const why = stub ? `they reach ${stub.name}, which is not linked` : `they fail (${printed})`;
      throw new Retry({ skipped: new Map([...skipped, [part, why]]) });
    });
  }
}

export async function assemble(
  context: BuildContext,
  first: ObjectFile[],
  entry: number,
  wanted: readonly string[],
): Promise<Assembled> {
  const objects = first.map(({ object }) => object);
  const linker = new Linker(context, entry);
  const { ok, program, missing } = await linker.attempt(objects);
  const linkWith = (more: readonly string[]) => linker.link([...objects, ...more]);
  const hasApplication =
    process.platform === "linux" && first.some(({ object }) => readFileSync(object).includes(GET_APP));
  if (ok && !context.root && !hasApplication)
    return { program, parts: first, stubs: [], assumptions: [], guesses: [], variables: [], libraries: [], linkWith };
  return new Assembly(context, linker, first, missing).finish(wanted, ok ? program : undefined);
}

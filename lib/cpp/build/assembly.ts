// Makes a program that starts out of objects that lack much of what they name. Whatever is left out traps.
import { readFileSync } from "node:fs";
import { demangled } from "../../toolchain/compiler.js";
import type { Section } from "../../toolchain/elf.js";
import { type BuildContext, shown, some } from "./context.js";
import { entrySymbol } from "./entries.js";
import { addressOf, type FailedStart, failedStart, linkProgram } from "./linker.js";
import { type Part, Parts } from "./parts.js";
import type { Stub } from "./request.js";
import { storeByContent } from "./store.js";
import type { ObjectFile } from "./unit.js";

export interface Assembled {
  program: string;
  parts: ObjectFile[];
  stubs: Stub[];
  assumptions: string[];
  /** The same program with more objects, which take the place of those of wx's library. */
  linkWith(objects: readonly string[]): Promise<string>;
}

/** How many files are added before any call is made, for each symbol that a call then reaches, and for initialisers. */
const MOST_FILES = { atFirst: 8, forWanted: 2, forStart: 6 };
/** wxIMPLEMENT_APP defines it, as a cast of the plain application object that runs here. */
const GET_APP = "_Z8wxGetAppv";
/** A static variable in a function of wx or of the C++ library, or its guard. The function initialises it itself. */
const LIBRARY_STATIC = /^_Z(GV)?ZN?K?(St|\d+wx|9__gnu_cxx|15wxstring_runner)/;

class Assembly {
  readonly #parts: Parts;
  readonly #entry: string;
  #missing: string[];
  /** The parts whose initialisers are not run, with why. */
  readonly #skipped = new Map<Part, string>();

  constructor(
    readonly context: BuildContext,
    first: readonly ObjectFile[],
    readonly entry: number,
    missing: string[],
  ) {
    this.#parts = new Parts(context, first);
    this.#entry = entrySymbol(entry);
    this.#missing = missing;
  }

  /** Adds the files that define `symbols`, and then those that `from` is likely to need. */
  async #grow(symbols: readonly string[], from: readonly string[], most: number): Promise<number> {
    const { graph, all } = this.#parts;
    let added = 0;
    for (let sought = symbols; ; sought = []) {
      const missing = new Set(this.#missing);
      const likely = [...sought, ...graph.likelyFrom(from).outside].filter((symbol) => missing.has(symbol));
      const more = await this.#parts.addDefining(likely, most - added);
      if (more === 0) return added;
      added += more;
      ({ missing: this.#missing } = await linkProgram(
        this.context,
        all.map(({ object }) => object),
        this.entry,
      ));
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
  #withheld(): (Stub & { section: Section })[] {
    const { graph } = this.#parts;
    const { sections: reached } = graph.possibleFrom([this.#entry]);
    const variables = [...this.#skipped].flatMap(([part, why]) =>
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

  async #link(withheld: readonly (Stub & { section: Section })[], more: readonly string[] = []): Promise<string> {
    const objects = this.#parts.all.map((part) => {
      const moved = new Map<Section, number>();
      for (const [at, { symbol, section }] of withheld.entries()) {
        // An inline variable has a copy in each object.
        const own = part.elf.symbols.find(
          (each) => each.name === symbol && (each.section === section || (each.section && each.binding === "weak")),
        );
        if (own?.section && !moved.has(own.section)) moved.set(own.section, addressOf(this.#missing.length + at));
      }
      if (moved.size === 0 && !this.#skipped.has(part)) return part.object;
      const edited = part.elf.edited(this.#skipped.has(part) ? part.elf.initialisers : [], moved);
      return storeByContent(edited, "o", this.context.scratch);
    });
    return (await linkProgram(this.context, [...objects, ...more], this.entry, this.#missing)).program;
  }

  #stubs(withheld: readonly Stub[]): Stub[] {
    const broken = this.#parts.all.flatMap((part) => part.broken);
    const all = [...this.#missing.map((symbol) => ({ symbol, reason: undefined })), ...withheld];
    const names = demangled(all.map(({ symbol }) => symbol));
    return all.map(({ symbol, reason }, at) => {
      const name = names[at] as string;
      const cause = broken.find(
        (each) => each.symbol === symbol || (each.isGone && each.name === name.replace(/\(.*/, "")),
      );
      if (cause) return { symbol, name: cause.name, reason: `It does not compile here (${cause.error})` };
      return { symbol, name, reason: reason ?? this.#whyMissing(symbol, name) };
    });
  }

  #whyMissing(symbol: string, name: string): string | undefined {
    const tried = this.#parts.lacking.get(symbol);
    if (tried) return tried;
    if (this.context.root && tried === undefined) return undefined;
    if (/^(\w+ for )?wx[A-Z]/.test(name)) return "Of wx, only wxBase is linked, without its GUI, XML and network code";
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
      (await this.#grow([symbol], [symbol], most)) > 0
    );
  }

  #assumptions(stubs: readonly Stub[], withheld: readonly { section: Section }[]): string[] {
    const { graph, assumptions } = this.#parts;
    const { outside } = graph.likelyFrom([this.#entry]);
    const { sections } = graph.possibleFrom([this.#entry]);
    const isNear = ({ symbol }: Stub, slot: number): boolean =>
      outside.has(symbol) || sections.has(withheld[slot - this.#missing.length]?.section as Section);
    const traps = [...new Set(stubs.filter(isNear).map(({ name }) => name.replace(/\(.*/, "")))];
    const variables = [...sections]
      .filter((each) => !withheld.some(({ section }) => section === each))
      .flatMap((section) => graph.variables.get(section)?.name ?? []);
    const globals = this.context.root
      ? demangled(variables.filter((name) => !LIBRARY_STATIC.test(name) && !/^_Z(GV|N?K?St|N?\d+wx)/.test(name)))
      : [];
    return [
      ...assumptions,
      ...[...this.#skipped].map(
        ([{ file }, why]) => `the static initialisers of ${shown(this.context, file)} are skipped, as ${why}`,
      ),
      ...(traps.length > 0 ? [`a call that reaches what is not linked is an error: ${some(traps)}`] : []),
      ...(globals.length > 0
        ? [`the rest of the program has not run, so these variables have their first values: ${some(globals)}`]
        : []),
    ];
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
    for (;;) {
      const withheld = this.#withheld();
      const program = linked && withheld.length + this.#skipped.size === 0 ? linked : await this.#link(withheld);
      const stubs = this.#stubs(withheld);
      const failure: FailedStart | undefined = failedStart(program, all.length, scratch);
      const [part, stub] = [all[failure?.object ?? -1], stubs[failure?.slot ?? -1]];
      // Outside a tree, a crash is the user's own, and the first call shows it.
      if (!part || this.#skipped.has(part) || !(root || stub)) {
        const linkWith = (more: readonly string[]) => this.#link(withheld, more);
        return { program, parts: all, stubs, assumptions: this.#assumptions(stubs, withheld), linkWith };
      }
      if (await this.#couldHelp(part, stub?.symbol, mostParts - all.length)) continue;
      this.#skipped.set(
        part,
        stub ? `they reach ${stub.name}, which is not linked` : `they fail (${failure?.printed})`,
      );
    }
  }
}

export async function assemble(
  context: BuildContext,
  first: ObjectFile[],
  entry: number,
  wanted: readonly string[],
): Promise<Assembled> {
  const objects = first.map(({ object }) => object);
  const { ok, program, missing } = await linkProgram(context, objects, entry);
  const linkWith = async (more: readonly string[]) =>
    (await linkProgram(context, [...objects, ...more], entry)).program;
  const hasApplication =
    process.platform === "linux" && first.some(({ object }) => readFileSync(object).includes(GET_APP));
  if (ok && !context.root && !hasApplication) return { program, parts: first, stubs: [], assumptions: [], linkWith };
  return new Assembly(context, first, entry, missing).finish(wanted, ok ? program : undefined);
}

// The macros that a file asks about and that its build may set otherwise than they are here.
import { basename } from "node:path";
import { wordsIn } from "../source/changes.js";
import { LITERAL } from "../source/export-macros.js";
import { BuildFiles, buildFilesOf } from "../tree/build-files.js";
import { hasHeader, isVendored, textOf } from "../tree/files.js";
import { macroIn } from "../tree/flags.js";
import { ASKING } from "../tree/headers.js";
import { libraryOf } from "../tree/installed.js";
import { isOfPlatform, ownMacrosIn, testedMacrosIn } from "../tree/macros.js";
import { unknownsIn } from "../tree/templates.js";
import { isOwnFile, shown, some } from "./context.js";
import { isStandard } from "./file-flags.js";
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
const MOST_VALUES = 5;
/** It is tried after a literal, which may hold the start of one. */
const COMMENT = new RegExp(`(${LITERAL.source})|/\\*[^]*?\\*/|//.*`, "g");
/** A condition, and the name that a directive defines. */
const NO_USE = /^[ \t]*#[ \t]*((el)?if(.*\\\r?\n)*.*|\w+[ \t]+\w+)/gm;

class OpenMacros {
  /** The names in the program's own files that the preprocessor read, and of those the ones that stand for a value. */
  readonly words: Set<string>;
  readonly #used: Set<string>;
  readonly #tested: Map<string, string[]>;
  /** Without those of vendored libraries, whose options a header of the program's does not set. */
  readonly #testedByProgram: Map<string, string[]>;
  readonly #own: Set<string>;
  readonly #templates: BuildFiles;
  readonly #unknowns: Map<string, string>;
  readonly #build: BuildFiles;
  /** The headers that were not found. */
  readonly #lost: string[];

  constructor(readonly unit: Unit) {
    const { context, wanted, prepared, source } = unit;
    const templates = prepared.headers.filter(isTemplate).map(({ path }) => `${path}`);
    const files = prepared.files.filter(
      (file) => isOwnFile(context, file) && !templates.includes(file) && file !== source.name,
    );
    const codeOf = (paths: readonly string[]): string =>
      [source.bytes.toString("latin1"), ...paths.map(textOf)].join("\n").replace(COMMENT, "$1");
    const [text, whole] = [codeOf(files), codeOf([...files, ...templates])];
    this.#tested = testedMacrosIn(whole);
    this.#testedByProgram = testedMacrosIn(codeOf(files.filter((file) => !isVendored(file, source.name))));
    this.#used = new Set(wordsIn(whole.replace(NO_USE, "")));
    this.words = new Set([...this.#used, ...this.#tested.keys()]);
    this.#own = new Set(ownMacrosIn(text));
    this.#templates = new BuildFiles(`${context.root}`, templates);
    this.#unknowns = new Map(templates.flatMap(unknownsIn));
    this.#build = wanted.isConfigured ? this.#templates : buildFilesOf(`${context.root}`);
    const isMade = (name: string): boolean =>
      !hasHeader(prepared.files, name) && buildFilesOf(`${context.root}`).names(basename(name));
    const asked = Array.from(text.matchAll(ASKING), ([, quote, name]) => (quote === '"' ? `${name}` : [])).flat();
    this.#lost = [...prepared.headers.filter(isEmpty).map(({ name }) => name), ...asked.filter(isMade)];
  }

  /** What could set a macro that no file of the build names. A known library sets only its own. */
  #unseenSetterOf(name: string): string | undefined {
    if (!this.#testedByProgram.has(name) || this.#own.has(name) || /^(_[A-Z_]|wx)/.test(name)) return undefined;
    const header = this.#lost.find(
      (each) => !libraryOf(each) || name.startsWith(each.replace(/[/.].*/, "").toUpperCase()),
    );
    if (header) return `${header}, which was not found,`;
    return this.unit.prepared.refusing.length > 0 ? "the build, whose macros an #error asks for," : undefined;
  }

  #unset(name: string, isTested: boolean): OpenMacro | undefined {
    const isDefined = this.#build.defined.has(name);
    // A word in lower case is in any file by chance.
    if (!/[A-Z]/.test(name) && !(isTested && isDefined)) return undefined;
    const mention = isTested || (isDefined && !this.#own.has(name)) ? this.#build.mentionOf(name) : undefined;
    const setter = mention?.place ?? this.#unseenSetterOf(name);
    if (!setter) return undefined;
    const compared = this.#tested.get(name) ?? [];
    const values = [...new Set([...(mention?.values ?? []), ...compared, ANY_VALUE])].slice(0, MOST_VALUES);
    const isSwitch = !this.#used.has(name) && compared.length === 0;
    const flag = `-D${name}${isSwitch ? "" : `=${mention?.values?.[0] ?? "…"}`}`;
    return {
      ...{ isTested, flags: values.map((value) => `-D${name}=${value}`) },
      words: `the macro ${name} is taken as not set, though ${setter} may set it`,
      remedy: `Add ${flag} or -U${name} to the flags`,
    };
  }

  of(name: string): OpenMacro | undefined {
    const { context, wanted, source } = this.unit;
    const [settling, given] = [[...wanted.base, ...context.user.compiling], wanted.build].map((flags) =>
      flags.findLast((flag) => macroIn(flag) === name),
    );
    const unknown = this.#unknowns.get(name);
    if (unknown !== undefined && !(settling ?? given)?.startsWith("-D")) {
      const values = [...(this.#tested.get(name) ?? []), ANY_VALUE].slice(-MOST_VALUES);
      return {
        ...{ isTested: true, flags: values.map((value) => `-D${name}=${value}`) },
        words: `the value of ${name}, which ${this.#templates.mentionOf(name)?.place} leaves to the build, is made up`,
        remedy: `Add ${unknown.includes('"') ? `'-D${name}="…"'` : `-D${name}=…`} to the flags`,
      };
    }
    if (settling || (isOfPlatform(name) && !this.#used.has(name))) return undefined;
    const isTested = this.#tested.has(name) || this.#templates.defined.has(name);
    const disputed = wanted.command?.disputed.get(name);
    if (!disputed) return given ? undefined : this.#unset(name, isTested);
    return {
      ...{ isTested, flags: disputed.slice(0, MOST_VALUES) },
      words: `${shown(context, source.name)} is compiled with ${given ?? `-U${name}`}, though other compile commands have ${some(disputed, 2)}`,
      remedy: `Add ${given ?? `-U${name}`} or ${disputed[0]} to the flags`,
    };
  }

  /** Libraries need C++17, so an older standard that the build names is only tried here. */
  get standard(): OpenMacro[] {
    const { context, wanted, source, prepared } = this.unit;
    const isAsked =
      this.#testedByProgram.get("__cplusplus")?.length ||
      [...this.#testedByProgram.keys()].some((name) => name.startsWith("__cpp_"));
    const isNamed = [...wanted.build, ...context.user.compiling].some(isStandard);
    const named = isAsked && !isNamed && this.#build.standardFor(source.name, 11);
    const used = prepared.flags.findLast(isStandard);
    if (!named || `-std=${named}` === used) return [];
    const words = `${shown(context, source.name)} is compiled with ${used}, though the build names ${named}`;
    return [{ isTested: true, flags: [`-std=${named}`], words, remedy: `Add -std=${named} or ${used} to the flags` }];
  }
}

export function openMacrosOf(unit: Unit): OpenMacro[] {
  const { wanted, prepared, text } = unit;
  const isGuessed = prepared.headers.length + prepared.refusing.length > 0 || wanted.command?.disputed.size;
  if (wanted.isConfigured && !isGuessed && ![...text.ownFiles].some((file) => textOf(file).includes("__has_include")))
    return [];
  const macros = new OpenMacros(unit);
  return [...[...macros.words].flatMap((name) => macros.of(name) ?? []), ...macros.standard];
}

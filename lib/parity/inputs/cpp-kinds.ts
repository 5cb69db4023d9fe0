// The kinds of a C++ function's parameters.
import {
  type CppType,
  emptyValue,
  givenAmong,
  type IntegerType,
  isOut,
  OBJECT,
  type Parameter,
  passes,
  type RecordType,
  typesWithin,
} from "../../cpp/process/types.js";
import type { Outline } from "../../cpp/source/outline.js";
import { isDeclaredWide } from "../../cpp/source/widths.js";
import { MOST_OBJECTS } from "../cases/sequences.js";
import { binary } from "./bytes.js";
import { listOf, oneOf, orNull, recordOf, tupleOf } from "./compound.js";
import { date } from "./dates.js";
import { choice, type Kind } from "./kind.js";
import { INPUT_KINDS } from "./kinds.js";
import { weighted } from "./random.js";
import { characterKind, enumKind, integerKind, realKind } from "./ranges.js";
import { list, mask, numeral, path, sortable, text } from "./texts.js";

/** A kind that enumerates like the first of these, and draws random values from each as often as its weight says. */
function mixed(...kinds: [weight: number, kind: Kind][]): Kind {
  const all = weighted(...kinds);
  return { ...(all[0] as Kind), random: (draw) => draw.random.pick(all).random(draw) };
}

/** A type does not say what a text is for. The search finds that out, from a few texts of each form. */
const anyText = mixed([8, text], [2, numeral], [1, sortable], [1, path], [1, mask]);

const contents: Kind = { ...binary, isFile: true };

/** What a record that holds more of itself holds. */
const emptyOnly = (type: CppType): Kind => ({
  ofSize: (size) => (size === 0 ? [emptyValue(type)] : []),
  random: () => emptyValue(type),
});

/** The parameter or the data member that a type is that of, or lies in. */
interface Holder {
  name: string;
  /** Whether it is declared with a type that has 64 bits on any machine. */
  isWide: boolean;
}

/** Makes the kind of one parameter. */
class KindMaker {
  /** Whether it has kept a `size_t` or a `long` to what a number holds. A port of those expects no `bigint`. */
  hasNarrowed = false;

  constructor(readonly outline: Outline) {}

  #integer(type: IntegerType, { name, isWide }: Holder): Kind {
    const { words, bitWords } = this.outline;
    if (type.enumerators.length > 0) {
      const isTestedByBits = [name, ...type.enumerators.map(([each]) => each)].some((each) => bitWords.includes(each));
      return enumKind(
        type.enumerators.map(([, value]) => value),
        isTestedByBits,
      );
    }
    if (!type.isLong || isWide) return integerKind(type);
    this.hasNarrowed = true;
    const most = Number.MAX_SAFE_INTEGER;
    if (type.least < 0) return integerKind({ least: -most, most });
    return integerKind({ least: 0, most }, words.includes("npos") ? [BigInt(type.most)] : []);
  }

  /** By a constructor, as to set its private data could break what its class guarantees. */
  #made(type: RecordType, holder: Holder, open: readonly CppType[]): Kind {
    const within = [...open, type];
    const isOpen = (each: Parameter): boolean =>
      typesWithin([each.type], () => []).some((inner) => within.includes(inner));
    const makers = type.makers.filter(({ passed }) => !passed.some(isOpen));
    const fields = type.fields.filter((each) => each.isPublic && passes(each));
    // Any caller may also set the public data.
    const endings: Record<string, Kind>[] = [
      {},
      ...(fields.length > 0 ? [{ with: this.#members({ ...type, fields }, holder, within) }] : []),
    ];
    const variants = makers.map(({ label, passed }) => {
      const kinds = givenAmong(passed).map(({ name, type: own }) => this.of(own, { ...holder, name }, within));
      return endings.map((ending) => recordOf({ "made by": choice(label), args: tupleOf(kinds), ...ending }));
    });
    if (variants.length === 0) return emptyOnly(type);
    const variantOf = (value: unknown): Kind | undefined =>
      variants[makers.findIndex(({ label }) => label === Object(value)["made by"])]?.[+("with" in Object(value))];
    return oneOf(variants.flat(), variantOf);
  }

  /** Of a union, one alternative is set. */
  #members(type: RecordType, holder: Holder, open: readonly CppType[]): Kind {
    if (open.includes(type)) return emptyOnly(type);
    const fields = type.fields.filter(passes);
    const kinds = fields.map(({ name, type: own }): [string, Kind] => {
      const isWide = holder.isWide || this.outline.wideWords.includes(name);
      return [name, this.of(own, { name, isWide }, [...open, type])];
    });
    const alternatives = [...new Set(fields.flatMap(({ alternative }) => alternative ?? []))];
    if (alternatives.length === 0) return recordOf(Object.fromEntries(kinds));
    const variants = alternatives.map((wanted) =>
      recordOf(Object.fromEntries(kinds.filter((_, at) => (fields[at]?.alternative ?? wanted) === wanted))),
    );
    return oneOf(variants, (value) =>
      variants.find(({ parts = {} }) => Object.keys(parts).every((key) => key in Object(value))),
    );
  }

  /** `open` are the records that the type lies in. */
  of(type: CppType, holder: Holder, open: readonly CppType[] = []): Kind {
    const inner = (each: CppType): Kind => this.of(each, holder, [...open, type]);
    if ("item" in type && typesWithin([type.item], () => []).some((each) => open.includes(each)))
      return emptyOnly(type);
    switch (type.kind) {
      case "text":
      case "narrow":
      case "iterator":
        return anyText;
      case "bytes":
      case "byte list":
      case "byte pointer":
        return binary;
      case "stream":
        return contents;
      case "file":
        return type.isRead ? contents : choice(null);
      case "character":
        return characterKind(type);
      case "integer":
        return this.#integer(type, holder);
      case "real":
        return realKind(type.isSingle);
      case "list":
        return /^(text|narrow)$/.test(type.item.kind)
          ? mixed([2, list], [1, listOf(anyText)])
          : listOf(inner(type.item));
      case "optional":
        // A function that takes a C string seldom expects a null pointer.
        return type.item.kind === "C string" ? inner(type.item) : orNull(inner(type.item));
      case "C string":
        return inner(type.item);
      case "tuple":
        return tupleOf(type.items.map(inner));
      case "record":
        return type.makers.length > 0 && !open.includes(type)
          ? this.#made(type, holder, open)
          : this.#members(type, holder, open);
      case "object":
        return recordOf({ [OBJECT]: choice(...Array(MOST_OBJECTS).keys()) });
      default:
        return { flag: INPUT_KINDS.flag, path, date }[type.kind as "flag"];
    }
  }
}

function made({ name, type, declared: own }: Parameter, outline: Outline): { kind: Kind; hasNarrowed: boolean } {
  const maker = new KindMaker(outline);
  // The arguments of a template stand in its name.
  const declared = `${own} ${/<.*/.exec(outline.path) ?? ""}`;
  const kind = maker.of(type, { name, isWide: isDeclaredWide(declared, outline.wideWords) });
  return { kind, hasNarrowed: maker.hasNarrowed };
}

/** An out-parameter is seldom read, so small inputs are not spent on it. It may be, so random ones are. */
function mostlyEmpty(kind: Kind, empty: unknown): Kind {
  if (kind.choices) return kind;
  return {
    form: kind.form,
    parts: kind.parts,
    variants: kind.variants,
    variantOf: kind.variantOf,
    simpler: kind.simpler,
    bands: kind.bands,
    ofSize: (size) => (size === 0 ? [empty] : []),
    random: (draw) => (draw.random.oneIn(2) ? empty : kind.random(draw)),
  };
}

export function kindsFor(parameters: readonly Parameter[], outline: Outline): Kind[] {
  return parameters.map((parameter, at) => {
    const { kind } = made(parameter, outline);
    return at > 0 && isOut(parameter) ? mostlyEmpty(kind, emptyValue(parameter.type)) : kind;
  });
}

/** The positions of those that do not get their type's whole range. */
export const narrowedAmong = (parameters: readonly Parameter[], outline: Outline): number[] =>
  parameters.flatMap((each, at) => (made(each, outline).hasNarrowed ? at : []));

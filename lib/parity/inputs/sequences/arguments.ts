// The arguments of a call are often those of earlier calls, or their results. Few others would meet what an object holds.
import { type CppType, takesBytes } from "../../../cpp/process/types.js";
import { isRecord } from "../../cases/values.js";
import { otherCase } from "../edits.js";
import type { Draw, Kind } from "../kind.js";

/** A longer text is not used again, or texts could double with each call. */
const LONGEST = 100;

/** Values of types with the same key can stand for each other. None for a type with a few values. */
function keyOf(type: CppType): string | undefined {
  if (type.kind === "optional" || type.kind === "C string") return keyOf(type.item);
  if (type.kind === "list") return `${keyOf(type.item)}[]`;
  if (type.kind === "record") return type.name;
  if (type.kind === "real" || (type.kind === "integer" && type.enumerators.length === 0)) return "number";
  if (takesBytes(type)) return "bytes";
  return /^(text|narrow|path|iterator)$/.test(type.kind)
    ? "text"
    : /^(date|character)$/.test(type.kind)
      ? type.kind
      : undefined;
}

/** A size, a position or a count mostly has to be small to have an effect within a few calls. */
export function oftenSmall(kind: Kind): Kind {
  const { nearest } = kind;
  if (!nearest || kind.choices) return kind;
  const random = (draw: Draw): unknown => {
    const limit = draw.random.pick([0, 0, 0, 3, 3, 6, 6, 12]);
    return limit === 0 ? kind.random(draw) : nearest(draw.random.below(limit));
  };
  return { ...kind, random };
}

export class Earlier {
  readonly #values = new Map<string, unknown[]>();

  #keep(key: string, value: unknown): void {
    this.#values.get(key)?.push(value) ?? this.#values.set(key, [value]);
  }

  /** An argument, or else a result, with all its parts. */
  add(value: unknown, type: CppType | undefined, isArgument: boolean): void {
    if (!type || value === null || value === undefined) return;
    if (type.kind === "optional" || type.kind === "C string") {
      this.add(value, type.item, isArgument);
      return;
    }
    const key = keyOf(type);
    if (typeof value === "string" || value instanceof Uint8Array) {
      if (value.length <= LONGEST && key) this.#keep(typeof value === "string" ? key : "bytes", value);
    } else if (typeof value === "number") this.#keep("number", value);
    else if (Array.isArray(value)) {
      if (isArgument && key) this.#keep(key, value);
      for (const [at, item] of value.slice(0, 8).entries())
        this.add(item, "items" in type ? type.items[at] : "item" in type ? type.item : undefined, isArgument);
    } else if (type.kind === "record" && isRecord(value)) {
      if (isArgument) this.#keep(type.name, value);
      for (const field of type.fields) this.add(value[field.name], field.type, isArgument);
      for (const each of Array.isArray(value.args) ? value.args : [])
        if (typeof each === "number") this.#keep("number", each);
    }
  }

  #used(type: CppType, kind: Kind, { random }: Draw): unknown {
    const key = keyOf(type);
    const texts = this.#values.get("text") ?? this.#values.get("bytes");
    // A position in a text is often its length.
    const known =
      key === "number" && texts && random.oneIn(6) ? [Object(random.pick(texts)).length] : this.#values.get(`${key}`);
    if (!known || kind.choices) return undefined;
    const value = random.pick(known);
    if (typeof value === "number") return kind.nearest?.(value + random.pick([0, 0, 0, 0, 1, -1]));
    if (key !== "text" || !random.oneIn(5)) return value;
    const text = value as string;
    const part = [...text].slice(0, random.below(text.length + 1)).join("");
    return random.pick([otherCase(text), part, text.slice(part.length), `${text}${random.pick(known)}`, `${text} `]);
  }

  /** A value for a parameter, which is added too. */
  next(type: CppType, kind: Kind, draw: Draw): unknown {
    const value = this.#draw(type, kind, draw);
    this.add(value, type, true);
    return value;
  }

  #draw(type: CppType, kind: Kind, draw: Draw): unknown {
    const { random } = draw;
    const used = random.oneIn(2) ? this.#used(type, kind, draw) : undefined;
    if (used !== undefined) return used;
    const { parts } = kind;
    if (type.kind === "record" && parts && random.oneIn(2)) {
      const fields = type.fields.filter(({ name }) => Object.hasOwn(parts, name));
      return Object.fromEntries(
        fields.map((each) => [each.name, this.#draw(each.type, parts[each.name] as Kind, draw)]),
      );
    }
    if (type.kind === "list" && kind.item && random.oneIn(2))
      return Array.from({ length: random.below(4) }, () => this.#draw(type.item, kind.item as Kind, draw));
    // A plain short text gets past most checks, and is soon met again.
    return keyOf(type) === "text" && kind.holds && random.oneIn(3)
      ? random.join("abcAB", 1 + random.below(2))
      : kind.random(draw);
  }
}

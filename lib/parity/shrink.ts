// Simpler versions of a call's parameters. Each parameter is generated from those before it, which fast-check's own
// shrinking cannot see through, so this works on the finished values. Every candidate is strictly simpler.
import type { Role, Signature } from "./calls.js";

const CHARACTERS = new Set<Role | undefined>(["char", "ascii", "escape"]);
/** Other values of these would not be simpler, only different or invalid. */
const FIXED = new Set<Role | undefined>(["base", "side", "tokenMode", "converter"]);

function* shorter<T>(items: readonly T[]): Generator<T[]> {
  for (let size = items.length; size > 0; size = size > 4 ? size >> 1 : size - 1) {
    const stride = size > 4 ? size : 1;
    for (let start = 0; start + size <= items.length; start += stride) yield items.toSpliced(start, size);
  }
}

function* simplerText(source: string): Generator<string> {
  const characters = [...source];
  for (const fewer of shorter(characters)) yield fewer.join("");
  for (const [index, ch] of characters.entries()) if (ch !== "a") yield characters.with(index, "a").join("");
}

function* simplerNumber(value: number): Generator<number> {
  if (Object.is(value, 0)) return;
  yield 0;
  if (!Number.isFinite(value)) return;
  if (value < 0) yield -value;
  if (Number.isInteger(value) && Math.abs(value) > 1) yield Math.trunc(value / 2);
  if (Number.isInteger(value) && Math.abs(value) > 1 && Math.abs(value) < 50) yield value - Math.sign(value);
  const rounded = [1, 2, 4, 8].map((digits) => Number(value.toPrecision(digits)));
  yield* rounded.filter((candidate) => `${candidate}`.length < `${value}`.length && !Number.isInteger(value));
}

function* simpler(value: unknown, role: Role | undefined): Generator<unknown> {
  if (FIXED.has(role)) return;
  if (typeof value === "string") {
    if (!CHARACTERS.has(role)) yield* simplerText(value);
    else if (value !== "a" && role !== "escape") yield "a";
  } else if (typeof value === "number") yield* simplerNumber(value);
  else if (typeof value === "bigint") yield 0;
  else if (value === true) yield false;
  else if (value instanceof Uint8Array) for (const fewer of shorter([...value])) yield Buffer.from(fewer);
  else if (Array.isArray(value)) {
    yield* shorter(value);
    for (const [index, item] of value.entries())
      for (const each of simpler(item, undefined)) yield value.with(index, each);
  }
}

/** Changes that only work in several parameters at once, as when a mask has to keep fitting its text. */
function* together(values: readonly unknown[], { parameters }: Signature): Generator<unknown[]> {
  const [first, second] = values;
  if (typeof first !== "string" || parameters.includes("format")) return;
  const characters = [...first];
  const isFree = (index: number) => typeof values[index] === "string" && !CHARACTERS.has(parameters[index]);
  for (const index of characters.keys()) {
    const fewer = values.with(0, characters.toSpliced(index, 1).join(""));
    if (parameters.includes("position")) {
      yield fewer.map((value, at) =>
        parameters[at] === "position" && (value as number) > index ? (value as number) - 1 : value,
      );
    }
    if (!isFree(1)) continue;
    const others = [...(second as string)];
    for (const other of others.keys()) yield fewer.with(1, others.toSpliced(other, 1).join(""));
  }
  for (const ch of new Set(characters.filter((each) => each !== "a"))) {
    yield values.map((value, at) =>
      typeof value === "string" && parameters[at] !== "escape" ? value.replaceAll(ch, "a") : value,
    );
  }
}

/** Each specifier alone with each argument. */
function* oneSpecifier(values: readonly unknown[], { parameters }: Signature): Generator<unknown[]> {
  const at = parameters.indexOf("format");
  if (at < 0) return;
  const inArray = parameters.includes("formatArray");
  const args = inArray ? (values[at + 1] as unknown[]) : values.slice(at + 1);
  if (args.length < 2) return;
  for (const [specifier] of (values[at] as string).matchAll(/%%|%[^%]*/g)) {
    for (const value of args) yield [...values.slice(0, at), specifier.replace(/\d+\$/, ""), inArray ? [value] : value];
  }
}

/** The characters and bytes in a value. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string") return [...value].length;
  if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + sizeOf(item), 0);
  return value instanceof Uint8Array ? value.length : 0;
}

export function* candidates(values: readonly unknown[], signature: Signature): Generator<unknown[]> {
  yield* oneSpecifier(values, signature);
  for (const [index, value] of values.entries()) {
    for (const each of simpler(value, signature.parameters[index])) yield values.with(index, each);
  }
  yield* together(values, signature);
}

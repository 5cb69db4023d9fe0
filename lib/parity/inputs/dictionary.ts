// What the user's values and the source of both functions say about the inputs that matter.
import jsTokens from "js-tokens";

/** Each list has the most telling first. */
export class Dictionary {
  /** Each counts as one letter. */
  readonly tokens = new Set<string>();
  readonly numbers = new Set<number>();
  /** As Latin-1 text. */
  readonly bytes = new Set<string>();

  /** A value, and what it is made of. */
  addValue(value: unknown): this {
    if (typeof value === "string") this.#addText(value);
    else if (typeof value === "number" || typeof value === "bigint") this.numbers.add(Number(value));
    else if (Array.isArray(value)) for (const item of value) this.addValue(item);
    else if (Array.isArray(Object(value).args)) this.addValue(Object(value).args);
    else if (value instanceof Uint8Array) {
      const text = Buffer.from(value).toString("latin1");
      for (const part of [...text.slice(0, LONGEST_TOKEN), text.slice(0, LONGEST_TOKEN)])
        if (part) this.bytes.add(part);
    }
    return this;
  }

  /** The literals of a function. Those of the functions that it calls cannot be seen, unless its `toString` adds them. */
  addSource(source: (...inputs: never[]) => unknown): this {
    for (const { type, value } of jsTokens(`${source}`)) {
      if (type === "NumericLiteral") this.numbers.add(Number(value.replace(/_|n$/g, "")));
      else if (type === "RegularExpressionLiteral") this.#addPattern(value.slice(1, value.lastIndexOf("/")));
      else if (type === "StringLiteral" || type.includes("Template"))
        this.#addText(unescaped(value.slice(1, value.endsWith("${") ? -2 : -1)));
    }
    return this;
  }

  #addText(text: string): void {
    const start = text.slice(0, 1000);
    const words = start.match(/[\p{L}\p{N}]+/gu) ?? [];
    // The letters of a long text tell little, and would crowd the others out.
    const characters = [...start].filter((ch) => start.length <= 4 || words.length === 1 || !/[a-z]/i.test(ch));
    const parts =
      start.length > 4 && words.length === 1 ? [text, ...words, ...characters] : [...characters, text, ...words];
    for (const part of parts) if (part !== "" && part.length <= LONGEST_TOKEN) this.tokens.add(part);
  }

  /** The words and characters that a regular expression names. */
  #addPattern(pattern: string): void {
    const parts =
      /\\[pP]\{.*?\}|\\[bBdDsSwWk\d]|\(\?(?:<\w+>|<?[:=!])|\{([\d,]+)\}|\[\^?((?:\\.|[^\]])*)\]|((?:\\u\{\w+\}|\\[^bBdDsSwWkpP\d]|[^\\[(){|^$.*+?])+)/gs;
    for (const [whole, counts, members, literal] of pattern.matchAll(parts)) {
      if (counts) for (const count of counts.split(",")) this.numbers.add(Number(count));
      if (members) for (const ch of unescaped(members.replace(/\\[pP]\{.*?\}|\\[dDsSwW]/g, ""))) this.tokens.add(ch);
      if (literal) this.#addText(unescaped(literal));
      if (/\\[dD]/.test(whole)) this.tokens.add("1");
      if (/\\[sS]/.test(whole)) this.tokens.add(" ");
    }
  }
}

const LONGEST_TOKEN = 40;

const ESCAPES: Record<string, string> = { 0: "\0", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

function unescaped(source: string): string {
  return source.replace(
    /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis,
    (_, ...[long, unit, byte, other]) => {
      if (other !== undefined) return ESCAPES[other] ?? other;
      return String.fromCodePoint(Math.min(Number.parseInt(long ?? unit ?? byte, 16), 0x10ffff));
    },
  );
}

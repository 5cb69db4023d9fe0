export interface PartRef {
  prefix: string;
  number: number;
}

/** `trim` would also take spaces outside ASCII. */
export const strip = (text: string): string => text.replace(/^[ \t-\r]+|[ \t-\r]+$/g, "");

export function escapeName(name: string): string {
  return name.replace(/(?<![$~])\{/g, "{brace}").replaceAll("/", "{slash}");
}

export function compareRefs(first: string, second: string): number {
  const partsOf = (text: string): string[] => text.toUpperCase().match(/\d+|./gsu) ?? [];
  const [a, b] = [partsOf(first), partsOf(second)];
  for (let at = 0; at < Math.min(a.length, b.length); at++) {
    const [left = "", right = ""] = [a[at], b[at]];
    const areNumbers = /\d/.test(left) && /\d/.test(right);
    const order = areNumbers
      ? Number(left) - Number(right)
      : Number(left.codePointAt(0)) - Number(right.codePointAt(0));
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

export function parseRef(text: string): PartRef {
  const found = /(?<!\d)\d{1,6}$/.exec(text);
  return found ? { prefix: text.slice(0, found.index), number: Number(found[0]) } : { prefix: text, number: -1 };
}

export function splitValue(text: string): { result: boolean; after: [value: number, unit: string] } {
  const [, digits = "", unit = ""] = /^([-+.\d]*)(.*)/s.exec(strip(text).replace(",", ".")) ?? [];
  const value = Number(digits);
  // wx refuses what is too large or too small for a double.
  const isInRange = Number.isFinite(value) && (Math.abs(value) >= 2 ** -1022 || !/[1-9]/.test(digits));
  return digits !== "" && isInRange ? { result: true, after: [value, strip(unit)] } : { result: false, after: [0, ""] };
}

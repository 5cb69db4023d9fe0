// A port of parts.cpp that passes.

export function CompareRefs(first: string, second: string): number {
  // In the "C" locale only ASCII has a case, and wx compares code points, not UTF-16 units.
  const parts = (text: string) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase()).match(/\d+|./gsu) ?? [];
  const [a, b] = [parts(first), parts(second)];
  for (let at = 0; at < Math.min(a.length, b.length); at++) {
    const [left = "", right = ""] = [a[at], b[at]];
    const areNumbers = /\d/.test(left) && /\d/.test(right);
    const order = areNumbers
      ? Number(left) - Number(right)
      : Number(left.codePointAt(0)) - Number(right.codePointAt(0));
    if (order !== 0) return Math.sign(order);
  }
  return Math.sign(a.length - b.length);
}

export function EscapeName(name: string): string {
  return name.replace(/(?<![$~])\{/g, "{brace}").replaceAll("/", "{slash}");
}

export function SplitValue(text: string): { result: boolean; after: [number, string] } {
  const [, digits = "", unit = ""] = /^[ \t-\r]*([-+.\d]*)[ \t-\r]*(.*)/s.exec(text.replace(",", ".")) ?? [];
  const value = Number(digits);
  // wx refuses what is too large or too small for a double.
  const isInRange = Number.isFinite(value) && (Math.abs(value) >= 2 ** -1022 || !/[1-9]/.test(digits));
  if (digits === "" || !isInRange) return { result: false, after: [0, ""] };
  return { result: true, after: [value, unit.replace(/[ \t-\r]+$/, "")] };
}

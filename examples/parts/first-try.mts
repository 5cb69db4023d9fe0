// A first try at porting parts.cpp. Each function is subtly wrong.

export function CompareRefs(first: string, second: string): number {
  const key = (text: string) => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return key(first) < key(second) ? -1 : Number(key(first) > key(second));
}

export function EscapeName(name: string): string {
  return name.replace(/(^|[^$~])\{/g, "$1{brace}").replaceAll("/", "{slash}");
}

export function SplitValue(text: string): { result: boolean; after: [number, string] } {
  const [, digits = "", unit = ""] = /^\s*([-+.,\d]*)(.*)/s.exec(text) ?? [];
  const value = Number.parseFloat(digits.replace(",", "."));
  return Number.isNaN(value) ? { result: false, after: [0, ""] } : { result: true, after: [value, unit.trim()] };
}

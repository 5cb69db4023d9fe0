import { readFileSync, writeFileSync } from "node:fs";

export interface Part {
  group: string;
  ref: string;
  count: number;
  value: string;
}

export class ListError extends Error {
  constructor(readonly lineNumber: number) {
    super(`line ${lineNumber} has no count`);
  }
}

export function readParts(data: Buffer): Part[] {
  const parts = new Map<string, Part>();
  let group = "";
  for (const [index, whole] of data.toString().split("\n").entries()) {
    const line = whole.replace(/[ \r]+$/, "");
    if (line.startsWith("[") && line.endsWith("]")) group = line.slice(1, -1);
    else if (line !== "" && !line.startsWith("#")) {
      const [, ref = "", count, value = ""] = /^([^ ]*) +(\d{1,4})(?: +(.*))?$/s.exec(line) ?? [];
      if (count === undefined) throw new ListError(index + 1);
      const part = parts.get(ref) ?? { group, ref, count: 0, value };
      parts.set(ref, { ...part, count: part.count + Number(count) });
    }
  }
  return [...parts.values()];
}

export const loadParts = (path: string): Part[] => readParts(readFileSync(path));

const quoted = (field: string): string => (/[,"]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field);

export function exportCsv(data: Buffer, path: string): number {
  const parts = readParts(data);
  writeFileSync(path, parts.map(({ ref, count, value }) => `${quoted(ref)},${count},${quoted(value)}\r\n`).join(""));
  return parts.length;
}

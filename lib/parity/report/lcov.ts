// Reach in lcov's format. Each file that a call can run a part of is there with all its functions.
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { Definition } from "../../cpp/build/request.js";

export interface LineCount {
  file: string;
  line: number;
  count: number;
}

interface FunctionCount {
  name: string;
  line: number;
  count: number;
}

interface FileRecord {
  functions: FunctionCount[];
  lines: Map<number, number>;
}

/** The function that a line lies in, among those in the order of their file. */
const functionAt = (functions: readonly FunctionCount[], line: number): FunctionCount | undefined =>
  functions.findLast((each) => each.line <= line);

function textOf(files: ReadonlyMap<string, FileRecord>): string {
  const records = Array.from(files, ([file, { functions, lines }]) => [
    `SF:${file.replace(/[\r\n]/g, "?")}`,
    ...functions.map(({ line, name }) => `FN:${line},${name}`),
    ...functions.map(({ count, name }) => `FNDA:${count},${name}`),
    `FNF:${functions.length}`,
    `FNH:${functions.filter(({ count }) => count > 0).length}`,
    ...[...lines].sort(([a], [b]) => a - b).map(([line, count]) => `DA:${line},${count}`),
    `LF:${lines.size}`,
    `LH:${[...lines.values()].filter((count) => count > 0).length}`,
    "end_of_record\n",
  ]);
  return records.map((lines) => lines.join("\n")).join("");
}

/** A function of which no line is counted has those of its statements. Text that lies in no file is left out. */
export function lcovOf(counted: readonly LineCount[], definitions: readonly Definition[]): string {
  const files = new Map<string, FileRecord>();
  for (const file of new Set(counted.map((each) => each.file))) {
    const defined = definitions
      .filter((each) => each.file === file)
      .sort((a, b) => (a.lines[0] ?? 0) - (b.lines[0] ?? 0));
    if (!isAbsolute(file) || !existsSync(file)) continue;
    const lines = new Map(counted.flatMap((each) => (each.file === file ? [[each.line, each.count]] : [])));
    const functions = defined.map(({ name, lines: own }, at) => {
      const [first = 0, last = first] = [own[0], Math.max(...own)];
      const counts = [...lines].flatMap(([line, count]) => (line >= first && line <= last ? count : []));
      if (counts.length === 0) for (const line of own) lines.set(line, 0);
      // lcov knows a function by its name alone.
      const earlier = defined.slice(0, at).filter((other) => other.name === name).length;
      return { name: earlier > 0 ? `${name} (${earlier + 1})` : name, line: first, count: Math.max(0, ...counts) };
    });
    files.set(file, { functions, lines });
  }
  return textOf(files);
}

function recordsIn(text: string): [file: string, FileRecord][] {
  return text.split("end_of_record\n").flatMap((record) => {
    const [, file] = /^SF:(.*)/m.exec(record) ?? [];
    const all = (key: string) =>
      Array.from(
        record.matchAll(new RegExp(`^${key}:(\\d+),(.*)`, "gm")),
        ([, number, rest]) => [Number(number), `${rest}`] as const,
      );
    const counts = all("FNDA");
    const functions = all("FN").map(([line, name], at) => ({ name, line, count: counts[at]?.[0] ?? 0 }));
    return file === undefined
      ? []
      : [[file, { functions, lines: new Map(all("DA").map(([line, count]) => [line, Number(count)])) }]];
  });
}

/** Editors show only one record of a file. Where one check has run a function, the lines that the others guess for it do not count. */
export function mergedLcov(texts: readonly string[]): string {
  const [records, files] = [recordsIn(texts.join("")), new Map<string, FileRecord>()];
  for (const file of new Set(records.map(([each]) => each))) {
    const own = records.flatMap(([each, record]) => (each === file ? record : []));
    const byName = new Map<string, FunctionCount>();
    for (const each of own.flatMap((record) => record.functions))
      byName.set(each.name, { ...each, count: each.count + (byName.get(each.name)?.count ?? 0) });
    const lines = new Map<number, number>();
    for (const record of own) {
      for (const [line, count] of record.lines) {
        const around = functionAt(record.functions, line);
        const isGuess = count === 0 && around?.count === 0 && (byName.get(around.name)?.count ?? 0) > 0;
        if (!isGuess) lines.set(line, (lines.get(line) ?? 0) + count);
      }
    }
    files.set(file, { functions: [...byName.values()].sort((a, b) => a.line - b.line), lines });
  }
  return textOf(files);
}

// Reach in lcov's format.

export interface LineCount {
  file: string;
  line: number;
  count: number;
}

/** One record for each file. The counts of a line that is there twice are added. */
export function lcovOf(all: readonly LineCount[]): string {
  const files = new Map<string, Map<number, number>>();
  for (const { file, line, count } of all) {
    const counts = files.get(file) ?? new Map<number, number>();
    files.set(file, counts.set(line, (counts.get(line) ?? 0) + count));
  }
  const records = Array.from(files, ([file, counts]) => [
    `SF:${file.replace(/[\r\n]/g, "?")}`,
    ...[...counts].sort(([a], [b]) => a - b).map(([line, count]) => `DA:${line},${count}`),
    `LF:${counts.size}`,
    `LH:${[...counts.values()].filter((count) => count > 0).length}`,
    "end_of_record\n",
  ]);
  return records.map((lines) => lines.join("\n")).join("");
}

/** Editors show only one record of a file, and several functions may lie in that. */
export function mergedLcov(texts: readonly string[]): string {
  let file = "";
  const all: LineCount[] = [];
  for (const text of texts.join("").split("\n")) {
    const [, line, count] = /^DA:(\d+),(\d+)$/.exec(text) ?? [];
    if (text.startsWith("SF:")) file = text.slice("SF:".length);
    else if (line) all.push({ file, line: Number(line), count: Number(count) });
  }
  return lcovOf(all);
}

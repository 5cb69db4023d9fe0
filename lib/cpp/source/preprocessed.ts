// The preprocessor's output: which line came from which file, and the program's own text without its libraries'.
import type { Place } from "../../toolchain/compiler.js";

/** The lines between two of the preprocessor's marks. */
interface Stretch extends Place {
  start: number;
  end: number;
}

interface OwnStretch extends Stretch {
  /** Where it starts in the own text. */
  ownStart: number;
  /** The end of a mark that goes on in this file. */
  resuming: string;
}

/** Replaces a part of the own text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  /** Where the compiler's messages are to place the text, if not on the line of the edit. */
  place?: Place;
}

const MARK = /^# (\d+) "(.*)"((?: \d)*)\n/gm;

/** A file's name as a compiler spells it in quotes. */
export function unescaped(name: string): string {
  const bytes = name.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : ({ n: "\n", t: "\t" }[code] ?? code),
  );
  return Buffer.from(bytes, "latin1").toString();
}

/** The files that the preprocessor read. */
export function filesIn(text: string): string[] {
  return [...includersIn(text).keys()].filter((name) => name[0] !== "<");
}

/** For each file that the preprocessor read, the file that included it first. */
export function includersIn(text: string): Map<string, string> {
  const includers = new Map<string, string>();
  let current = "";
  for (const [, , name = "", flags] of text.matchAll(MARK)) {
    if (flags?.startsWith(" 1") && !includers.has(unescaped(name))) includers.set(unescaped(name), unescaped(current));
    current = name;
  }
  return includers;
}

export const withoutMarks = (text: string): string => text.replace(MARK, "");

/** The index of the last of `count` rising starts that is not beyond the position. */
function lastUpTo(position: number, count: number, startAt: (index: number) => number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startAt(middle) <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** All text is Latin-1, with one character for each byte. */
export class Preprocessed {
  /** What is parsed. Positions in declarations and in edits are those of this text. */
  readonly own: string;
  readonly #stretches: OwnStretch[] = [];
  #lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    isOwn: (file: string) => boolean,
  ) {
    const marks = [...text.matchAll(MARK)];
    const files = new Map<string, string | undefined>();
    let ownStart = 0;
    for (const [at, { 0: mark, 1: line, 2: name = "", 3: flags = "", index }] of marks.entries()) {
      if (!files.has(name)) files.set(name, isOwn(unescaped(name)) ? unescaped(name) : undefined);
      const [file, start, end] = [files.get(name), index + mark.length, marks[at + 1]?.index ?? text.length];
      if (file === undefined || start === end) continue;
      this.#stretches.push({
        file,
        line: Number(line),
        start,
        end,
        ownStart,
        resuming: `"${name}"${flags.replace(/ [12]/, "")}`,
      });
      ownStart += end - start;
    }
    this.own = this.#stretches.map(({ start, end }) => text.slice(start, end)).join("");
  }

  get ownFiles(): Set<string> {
    return new Set(this.#stretches.map(({ file }) => file));
  }

  #stretchAt(position: number): number {
    return lastUpTo(position, this.#stretches.length, (at) => (this.#stretches[at] as OwnStretch).ownStart);
  }

  #rowAt(position: number): number {
    this.#lineStarts ??= [0, ...Array.from(this.own.matchAll(/\n/g), ({ index }) => index + 1)];
    const starts = this.#lineStarts;
    return lastUpTo(position, starts.length, (at) => starts[at] as number);
  }

  fileAt(position: number): string {
    return this.#stretches[this.#stretchAt(position)]?.file ?? "";
  }

  placeAt(position: number): Place {
    const { file, line, ownStart } = this.#stretches[this.#stretchAt(position)] as OwnStretch;
    return { file, line: line + this.#rowAt(position) - this.#rowAt(ownStart) };
  }

  /** The parts of the own text that a line of a file has become. None for a line of a library. */
  spansOf({ file, line }: Place): { start: number; end: number }[] {
    return this.#stretches.flatMap((stretch) => {
      if (stretch.file !== file || stretch.line > line) return [];
      const last = stretch.ownStart + stretch.end - stretch.start;
      let start = stretch.ownStart;
      for (let left = line - stretch.line; left > 0 && start < last; left--)
        start = this.own.indexOf("\n", start) + 1 || last;
      const end = this.own.indexOf("\n", start);
      return start < last && end > start ? [{ start, end }] : [];
    });
  }

  /** The whole text after edits that do not overlap. Every line keeps its number. */
  edited(edits: readonly Edit[]): string {
    const pieces: string[] = [];
    let done = 0;
    for (const { start, end, text, place } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const first = this.#stretchAt(start);
      const back = place && `\n# ${this.placeAt(start).line} ${this.#stretches[first]?.resuming}\n`;
      for (
        let at = first, insert = place ? `\n# ${place.line} "${place.file}"\n${text}${back}` : text;
        ;
        at++, insert = ""
      ) {
        const stretch = this.#stretches[at] as OwnStretch;
        const shift = stretch.start - stretch.ownStart;
        const [from, to] = [Math.max(start + shift, stretch.start), Math.min(end + shift, stretch.end)];
        pieces.push(this.text.slice(done, from), insert, this.text.slice(from, to).replace(/[^\n]+/g, ""));
        done = to;
        if (end + shift <= stretch.end) break;
      }
    }
    return pieces.join("") + this.text.slice(done);
  }
}

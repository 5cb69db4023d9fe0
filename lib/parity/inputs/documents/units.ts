// The parts that a document seems to be made of, by what most formats have in common: lines, indentation, blank lines,
// brackets, and lines that start alike. A wrong guess costs only a few cases.
import type { Span } from "../spans.js";

/** A part that may be a record. Units may lie in each other, and may overlap. */
export interface Unit {
  span: Span;
  /** What is left out where the unit is emptied. */
  body: Span;
  /** The same for units that look alike. */
  shape: string;
}

const LONGEST_SEGMENT = 100;

/** How a part starts: its indentation, its punctuation and its first word. */
export const leadOf = (part: string): string =>
  /^[ \t]*[^\sa-z\d]{0,2}(?:[a-z_]{1,20}|\d)?/i.exec(part)?.[0].replace(/\d/, "0") ?? "";

/** Its lead, and the sorts of character that it has. */
export function shapeOf(part: string): string {
  let [low, high] = [0, 0];
  for (let at = 0; at < Math.min(part.length, 2 * LONGEST_SEGMENT); at++) {
    const code = part.charCodeAt(at);
    const isLetter = code > 0x7f || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);
    if (code >= 0x20 && code < 0x40) low |= 1 << (code >= 0x30 && code <= 0x39 ? 0x10 : code);
    else if (code >= 0x40) high |= code > 0x7f ? 2 : isLetter ? 4 : 1 << (code > 0x7a ? code - 0x70 : code);
  }
  return `${leadOf(part)} ${low} ${high}`;
}

/** Where the segment that starts here ends. It is a line, or of a long line a part that ends at a bracket or a separator. */
export function segmentEnd(text: string, start: number): number {
  const ahead = text.slice(start, start + 2 * LONGEST_SEGMENT);
  const line = /\r?\n|\r/.exec(ahead);
  if (line && line.index <= LONGEST_SEGMENT) return start + line.index + line[0].length;
  if (ahead.length <= LONGEST_SEGMENT) return text.length;
  const [part = ahead] = /^.{2,100}?(?:[)\]}>]+,?|\n)|^.{1,100}[\s,;]/s.exec(ahead) ?? [];
  return start + part.length + Number(/[\ud800-\udbff]$/.test(part));
}

export function segmentsOf(text: string): Span[] {
  const all: Span[] = [];
  for (let at = 0; at < text.length; at = (all.at(-1) as Span)[1]) all.push([at, segmentEnd(text, at)]);
  return all;
}

/** A quoted text, a tag, or a bracket. */
export const BRACKETS: RegExp = /"(?:[^"\\\n]|\\.){0,500}"|<(\/?)([\w:.-]+)[^<>]{0,500}?(\/?)>|[()[\]{}]/g;

function groupsIn(text: string): Unit[] {
  const [units, open] = [[] as Unit[], [] as { start: number; inner: number; closer: string }[]];
  const add = (first: number, inner: Span, last: number): void => {
    // With the space before it, or with its lines where it has them to itself.
    const before = /[ \t]*$/.exec(text.slice(Math.max(first - 40, 0), first))?.[0].length ?? 0;
    const after = /^[,;]?[ \t]*(\r?\n)?/.exec(text.slice(last, last + 40)) as RegExpExecArray;
    const isAlone = after[1] !== undefined && (first === before || text[first - before - 1] === "\n");
    const span: Span = [first - before, last + (isAlone ? after[0].length : Number(text[last] === ","))];
    const name = text[first] === "(" ? (/^\w*/.exec(text.slice(inner[0], inner[1]))?.[0].length ?? 0) : 0;
    units.push({ span, body: [inner[0] + name, inner[1]], shape: `group ${leadOf(text.slice(first, first + 30))}` });
  };
  for (const { 0: token, 1: slash, 2: tag, 3: isWhole, index } of text.matchAll(BRACKETS)) {
    const end = index + token.length;
    const closer = tag ?? { "(": ")", "[": "]", "{": "}" }[token];
    if (isWhole) add(index, [index + 1 + (tag as string).length, end - 2], end);
    else if (closer && !slash) open.push({ start: index, inner: end, closer });
    else {
      const at = open.findLastIndex((each) => each.closer === (tag ?? token));
      const [group] = at < 0 ? [] : open.splice(at);
      if (group) add(group.start, [group.inner, index], end);
    }
  }
  return units;
}

/** Runs of lines: a line with those that are indented below it, a paragraph, and a line with all up to the next like it. */
function blocksIn(lines: readonly { span: Span; text: string; lead: string }[]): Unit[] {
  const indentOf = (lead: string): number => lead.length - lead.trimStart().length;
  const isBlank = (at: number): boolean => (lines[at]?.text ?? "").trim() === "";
  // Headings such as "[name]" differ in their words.
  const leads = lines.map(({ lead }) => lead.replace(/(?<=[^\s\w])\w+/, ""));
  return lines.flatMap(({ span: [start, headEnd], lead }, first) => {
    if (isBlank(first)) return [];
    const endWhere = (isNext: (at: number) => boolean): number => {
      let at = first + 1;
      while (at < lines.length && !isNext(at)) at++;
      return at;
    };
    const isIndented = (at: number): boolean => indentOf(lines[at]?.lead ?? "") > indentOf(lead);
    const ends = [
      endWhere((at) => !isIndented(at)),
      ...(isBlank(first - 1) ? [endWhere((at) => isBlank(at - 1) && !isBlank(at))] : []),
      ...(leads.indexOf(leads[first] as string) < leads.lastIndexOf(leads[first] as string)
        ? [endWhere((at) => leads[at] === leads[first])]
        : []),
    ];
    return ends.flatMap((end, sort): Unit[] => {
      const last = lines[end - 1]?.span[1] as number;
      return end > first + 1
        ? [{ span: [start, last], body: [headEnd, last], shape: `block ${sort} ${leads[first]}` }]
        : [];
    });
  });
}

const known = new Map<string, Unit[]>();
const MOST_KNOWN = 500;

/** In the order of their starts, the longest first. The text is a small one. */
export function unitsOf(text: string): readonly Unit[] {
  const remembered = known.get(text);
  if (remembered) return remembered;
  const lines = segmentsOf(text).map((span) => ({
    span,
    text: text.slice(...span),
    lead: leadOf(text.slice(...span)),
  }));
  const own = lines.map(({ span, text: line, lead }): Unit => {
    const body: Span = [span[0] + lead.length, span[0] + Math.max(line.trimEnd().length, lead.length)];
    return { span, body, shape: shapeOf(line) };
  });
  const all = [...own, ...blocksIn(lines), ...groupsIn(text)];
  const units = [...new Map(all.map((unit) => [`${unit.span}`, unit])).values()];
  if (known.size >= MOST_KNOWN) known.clear();
  known.set(
    text,
    units.sort(({ span: a }, { span: b }) => a[0] - b[0] || b[1] - a[1]),
  );
  return units;
}

export const overlap = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1];

/** The text without these spans, which are in the order of their starts. */
export function without(text: string, spans: readonly Span[]): string {
  let [rest, at] = ["", 0];
  for (const [start, end] of spans) [rest, at] = [rest + text.slice(at, Math.max(start, at)), Math.max(end, at)];
  return rest + text.slice(at);
}

// Cuts a document of any size down to a small one with the same sorts of record, in one pass and with no run of the C++.
import { BRACKETS, leadOf, segmentEnd, shapeOf } from "./units.js";

/** An excerpt holds so many segments of a new shape at most, and is cut to this length. */
const [MOST_NEW, LONGEST] = [30, 3000];
const MOST_SHAPES = 10_000;

/** The brackets that are open after a segment, each with the word that follows it. */
function openAfter(segment: string, open: string[]): string[] {
  for (const { 0: token, 1: slash, 2: tag, 3: isWhole, index } of segment.matchAll(BRACKETS)) {
    if (slash || /^[)\]}]/.test(token)) open.pop();
    else if (!isWhole && token[0] !== '"') open.push(tag ?? leadOf(segment.slice(index, index + 24)));
  }
  return open;
}

export class Excerpts {
  readonly #shapes = new Set<string>();

  /**
   * Where a document comes to a place that is like an earlier one, with nothing new between them, what lies between is
   * left out. `isNew` says whether it has a shape that no earlier document had.
   */
  of(text: string): { excerpt: string; isNew: boolean } {
    const kept: { segment: string; place: string }[] = [];
    /** Since the last new segment, where in `kept` each place is. */
    const places = new Map<string, number>();
    const open: string[] = [];
    let [found, previous] = [0, ""];
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = segmentEnd(text, start);
      const segment = text.slice(start, end);
      const shape = shapeOf(segment);
      // Names and free text start in ever new ways.
      const lead = found < MOST_NEW ? leadOf(segment) : leadOf(segment).replace(/(?<=\w)\w+/, "");
      const place = `${open.length} ${open.at(-1)} ${previous} ${lead}`;
      const earlier = places.get(place);
      if (earlier !== undefined) for (const each of kept.splice(earlier)) places.delete(each.place);
      places.set(place, kept.length);
      kept.push({ segment, place });
      if (!this.#shapes.has(shape) && found < MOST_NEW && this.#shapes.size < MOST_SHAPES) {
        this.#shapes.add(shape);
        found++;
        places.clear();
      }
      previous = lead;
      openAfter(segment, open);
    }
    const segments = kept.map(({ segment }) => segment);
    let length = segments.reduce((sum, each) => sum + each.length, 0);
    // The end of a document closes what its start has opened.
    for (let at = Math.floor(0.9 * segments.length); length > LONGEST && at >= 0; at--)
      length -= segments.splice(at, 1)[0]?.length ?? 0;
    // A copy, or it would keep the whole document alive.
    return {
      excerpt: structuredClone(
        segments
          .join("")
          .slice(0, LONGEST)
          .replace(/[\ud800-\udbff]$/, ""),
      ),
      isNew: found > 0,
    };
  }
}

// Smaller versions of a document, or of bytes, by whole records. Removing characters would mostly break those.
import { enclosing, lengthsIn, splicedWith } from "../inputs/binary/lengths.js";
import { bufferOf, decoded } from "../inputs/documents/encodings.js";
import { BRACKETS, unitsOf, without } from "../inputs/documents/units.js";
import type { Span } from "../inputs/spans.js";
import { LARGE } from "./shrink.js";

/** A large document is cut into so many parts at most. */
const MOST_PARTS = 64;

/** Where a large document can be cut: at the starts of lines, or else behind brackets, at the depth that most records have. */
function cutsIn(text: string): number[] {
  const byDepth = new Map<number, number[]>();
  const stride = text.length / MOST_PARTS / 4;
  let depth = 0;
  for (const { 0: token, 1: slash, 3: isWhole, index } of text.matchAll(new RegExp(`${BRACKETS.source}|\\n+`, "g"))) {
    const closes = slash || /^[)\]}]/.test(token);
    if (token[0] === '"') continue;
    depth += closes ? -1 : token[0] === "\n" || isWhole ? 0 : 1;
    const cuts = byDepth.get(depth) ?? [];
    const isEnd = token[0] === "\n" || ((closes || isWhole) && !/[\r\n]/.test(text[index + token.length] ?? ""));
    if (isEnd && index >= (cuts.at(-1) ?? -stride) + stride) byDepth.set(depth, [...cuts, index + token.length]);
  }
  const [, cuts = []] = [...byDepth].sort((a, b) => a[0] - b[0]).find(([, each]) => each.length > 4) ?? [];
  return cuts;
}

/** Runs of the parts between the cuts, the longest first. */
function* runsBetween(cuts: readonly number[]): Generator<Span> {
  for (let count = cuts.length - 1; count > 0; count = count > 1 ? Math.ceil(count / 2) : 0)
    for (let end = cuts.length - 1; end > 0; end -= count)
      yield [cuts[Math.max(end - count, 0)] as number, cuts[end] as number];
}

const evenCuts = (length: number): number[] =>
  Array.from({ length: MOST_PARTS + 1 }, (_, at) => Math.floor((at * length) / MOST_PARTS));

function* smallerDocuments(text: string): Generator<string> {
  if (text.length > LARGE) {
    for (const span of runsBetween(cutsIn(text))) yield without(text, [span]);
    for (const span of runsBetween(evenCuts(text.length)))
      yield* [without(text, [span])].filter((each) => each.isWellFormed());
    return;
  }
  const spans = unitsOf(text).map(({ span }) => span);
  for (let count = spans.length >> 1; count > 3; count >>= 1)
    for (let at = spans.length - count; at >= 0; at -= count) yield without(text, spans.slice(at, at + count));
  for (const span of spans.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]))) yield without(text, [span]);
  // What a group holds, in its place.
  for (const { span, body, shape } of unitsOf(text))
    if (shape.startsWith("group"))
      yield* [
        without(text, [
          [span[0], body[0]],
          [body[1], span[1]],
        ]),
        without(text, [body]),
      ].filter((each) => each !== text);
}

/** Each shorter by a run, with the lengths around that made to fit. */
function* smallerBytes(bytes: Buffer): Generator<Buffer> {
  const lengths = lengthsIn(bytes.subarray(0, LARGE), bytes.length);
  const bodies =
    bytes.length > LARGE
      ? []
      : lengths.flatMap(({ at, width, end }): Span[] => (end <= bytes.length ? [[at + width, end]] : []));
  for (const span of [...runsBetween([...new Set(evenCuts(bytes.length))]), ...bodies.slice(0, MOST_PARTS)]) {
    const around = enclosing(lengths, span, bytes.length).filter(({ value }) => value >= span[1] - span[0]);
    for (const fields of around.length > 0 ? [[], around] : [[]])
      yield splicedWith(
        bytes,
        span,
        Buffer.of(),
        fields.map((field) => [field, span[0] - span[1]]),
      );
  }
}

export function* smallerContents(value: unknown): Generator<unknown> {
  const document = decoded(value);
  if (document) for (const text of smallerDocuments(document.text)) yield document.encoded(text);
  else if (value instanceof Uint8Array) yield* smallerBytes(bufferOf(value));
}

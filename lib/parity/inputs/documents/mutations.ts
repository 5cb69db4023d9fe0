// Random changes to a document, by its records and values.
import { mutatedBytes } from "../binary/mutations.js";
import { type Material, mutatedText } from "../mutations.js";
import { weighted } from "../random.js";
import { replaced, type Span } from "../spans.js";
import { LONGEST_DOCUMENT, MOST_COPIES, nested, numberedCopies, oddValuesFor, SAVINGS, valuesIn } from "./edits.js";
import { overlap, segmentEnd, type Unit, unitsOf } from "./units.js";

type Change = (text: string, material: Material) => string;

const NOTHING: Unit = { span: [0, 0], body: [0, 0], shape: "" };

function unitIn(text: string, { random }: Material): Unit {
  const units = unitsOf(text);
  return units.length > 0 ? random.pick(units) : NOTHING;
}

function segmentIn(text: string, { random }: Material): Span {
  const at = random.below(text.length);
  let start = at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0;
  for (let end = segmentEnd(text, start); end <= at && end < text.length; end = segmentEnd(text, start)) start = end;
  return [start, segmentEnd(text, start)];
}

function valueIn(text: string, material: Material): Span {
  const segment = segmentIn(text, material);
  const values = valuesIn(text, segment);
  return values.length > 0 ? material.random.pick(values) : [segment[0], segment[0]];
}

const changedAt = (text: string, span: Span, change: (old: string) => string): string =>
  replaced(text, span, change(text.slice(...span)));

const inSegment: Change = (text, material) => {
  const [start, end] = segmentIn(text, material);
  const line: Span = [start, text[end - 1] === "\n" ? end - 1 : end];
  const donor = material.donor.slice(...segmentIn(material.donor, material)).trimEnd();
  return changedAt(text, line, (old) => mutatedText(old, { ...material, donor }));
};

const VALUES = weighted<(old: string, text: string, material: Material) => string>(
  [4, (old, _, material) => mutatedText(old, material)],
  [
    4,
    (old, _, material) => {
      const { random } = material;
      const lists = oddValuesFor(old, [" ", ",", "=", ":"], material);
      for (let skipped = random.pick([0, 0, 1, 1, 2]); skipped > 0; skipped--) lists.next();
      const { value: all = [] } = lists.next();
      return all.length > 0 ? random.pick<string>(all) : "";
    },
  ],
  // A record may name another, or repeat its key.
  [2, (_, text, material) => text.slice(...valueIn(text, material))],
  [1, (_, __, material) => material.donor.slice(...valueIn(material.donor, material))],
);

const inValue: Change = (text, material) =>
  changedAt(text, valueIn(text, material), (old) => {
    const [, start, digits] = /^(\W?)((?:[\da-f]{2}){4,})$/i.exec(old) ?? [];
    if (digits === undefined || material.random.oneIn(4)) return material.random.pick(VALUES)(old, text, material);
    const bytes = Buffer.from(digits, "hex");
    const changed = mutatedBytes(bytes, bytes, material).toString("hex");
    return start + (/[a-f]/.test(digits) ? changed : changed.toUpperCase());
  });

const INDENTS = ["", " ", "  ", "    ", "\t", " \t", "\t ", "  \t"];

const indented: Change = (text, material) => {
  const [indent, old] = [material.random.pick(INDENTS), material.random.pick([/^(?=.)/gm, /^[ \t]*(?=.)/gm])];
  return changedAt(text, unitIn(text, material).span, (record) => record.replace(old, indent));
};

/** One value gets that of the same field in another record. */
const withSameValue: Change = (text, material) => {
  const { span, shape } = unitIn(text, material);
  const other = material.random.pick(unitsOf(text).filter((each) => each.shape === shape)) ?? NOTHING;
  const [own, theirs] = [valuesIn(text, span), valuesIn(text, other.span)];
  const at = material.random.below(Math.min(own.length, theirs.length));
  return own[at] && theirs[at] ? replaced(text, own[at], text.slice(...theirs[at])) : text;
};

function inserted(text: string, record: string, material: Material): string {
  const at = unitIn(text, material).span[material.random.below(2)] as number;
  return replaced(text, [at, at], material.random.oneIn(3) ? inValue(record, material) : record);
}

const moved: Change = (text, material) => {
  const { span } = unitIn(text, material);
  return inserted(replaced(text, span, ""), text.slice(...span), material);
};

const exchanged: Change = (text, material) => {
  const [first, second] = [unitIn(text, material).span, unitIn(text, material).span].sort((a, b) => a[0] - b[0]) as [
    Span,
    Span,
  ];
  return overlap(first, second)
    ? text
    : replaced(replaced(text, second, text.slice(...first)), first, text.slice(...second));
};

const repeated: Change = (text, material) => {
  const { random, numbers } = material;
  const unit = unitIn(text, material);
  const limit = numbers.length > 0 && random.oneIn(8) ? Math.abs(Math.round(random.pick(numbers))) % MOST_COPIES : 2;
  const count = Math.min(limit + random.below(3), Math.floor(LONGEST_DOCUMENT / 4 / (unit.span[1] - unit.span[0] + 1)));
  if (random.oneIn(4)) return nested(text, unit, count);
  return changedAt(text, unit.span, (old) => (random.oneIn(2) ? numberedCopies(old, count) : old.repeat(count)));
};

const MUTATIONS = weighted<Change>(
  [14, inSegment],
  [16, inValue],
  [2, withSameValue],
  [5, (text, material) => replaced(text, unitIn(text, material).span, "")],
  [1, (text, material) => replaced(text, unitIn(text, material).body, "")],
  [4, (text, material) => changedAt(text, unitIn(text, material).span, (old) => old + inValue(old, material))],
  [3, (text, material) => inserted(text, text.slice(...unitIn(text, material).span), material)],
  [8, (text, material) => inserted(text, material.donor.slice(...unitIn(material.donor, material).span), material)],
  [1, (text, material) => inserted(text, material.random.pick(["\n", " \n", "\r\n"]), material)],
  [2, moved],
  [2, indented],
  [2, exchanged],
  [2, repeated],
  [1, (text, material) => material.random.pick(SAVINGS)(text)],
  [2, (text, material) => changedAt(text, unitIn(text, material).span, material.random.pick(SAVINGS))],
  [1, (text, material) => text.slice(0, valueIn(text, material)[material.random.below(2)])],
  [
    2,
    (text, material) =>
      text.slice(0, unitIn(text, material).span[1]) + material.donor.slice(unitIn(material.donor, material).span[0]),
  ],
);

const COUNTS = weighted([4, 1], [3, 2], [2, 3], [1, 4]);

export function mutatedDocument(text: string, material: Material): string {
  let changed = text;
  for (let count = material.random.pick(COUNTS); count > 0; count--)
    changed = material.random.pick(MUTATIONS)(changed, material);
  return changed.length > Math.max(LONGEST_DOCUMENT, text.length + 200) ? text : changed;
}

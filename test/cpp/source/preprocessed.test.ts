import { expect, test } from "vitest";
import { includersIn, Preprocessed, unescaped } from "../../../lib/cpp/source/preprocessed.js";
import { recorded } from "../../recorded/recorded.js";

const whole = recorded("errors.ii");
const text = new Preprocessed(whole, (file) => file === "/app/errors.cpp");

test("the own text has no library and no marks, and each place in it leads back to its line", () => {
  expect(text.own).toMatch(/^int Fine\(\)[^#]*missing;\n$/);
  expect(text.placeAt(text.own.indexOf("nope"))).toEqual({ file: "/app/errors.cpp", line: 3 });
  const spans = text.spansOf({ file: "/app/errors.cpp", line: 9 });
  expect(spans.map(({ start, end }) => text.own.slice(start, end))).toEqual(["  Unknown id;"]);
  expect(text.spansOf({ file: "/app/library.h", line: 1 })).toEqual([]);
});

test("an edit of several lines leaves every later line its number", () => {
  const [start, end] = [text.own.indexOf("struct"), text.own.indexOf("static bool") - 1];
  expect(text.edited([{ start, end, text: "gone" }])).toBe(whole.replace(/struct.*\};/s, "gone\n\n\n"));
});

test("an insertion with a place of its own is followed by a mark that leads back", () => {
  const start = text.own.indexOf("};");
  expect(text.edited([{ start, end: start, text: "more", place: { file: "added", line: 7 } }])).toContain(
    '\n# 7 "added"\nmore\n# 11 "/app/errors.cpp"\n};',
  );
});

test("a header is known with the file that included it, however its name is escaped", () => {
  expect([...includersIn(whole)]).toEqual([["/app/library.h", "/app/errors.cpp"]]);
  expect(unescaped('caf\\303\\251 \\"a\\\\b\\"')).toBe('café "a\\b"');
});

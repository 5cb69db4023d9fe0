import { describe, expect, test } from "vitest";
import { LineSplitter } from "../../lib/io/lines.js";
import { asUtf8, HAS_NUL } from "../../lib/io/utf8.js";
import { run } from "../support/processes.js";

const savedAs = (charset: string, text: string) => run("iconv", ["-f", "UTF-8", "-t", charset], { input: text }).bytes;

/** Each chunk arrives in the same memory, as from a file. */
function linesIn(bytes: Buffer, chunkSize: number) {
  const [splitter, memory] = [new LineSplitter("a.txt", { keepsSpace: true }), Buffer.alloc(chunkSize)];
  const lines = [];
  for (let at = 0; at < bytes.length; at += chunkSize)
    lines.push(...splitter.push(memory.subarray(0, bytes.copy(memory, 0, at))));
  return [...lines, ...splitter.push()].map(({ text, problem }) => text ?? new Error(problem));
}

// The low byte of U+010A is a line feed.
const LINES = ["aé😀", "", " \u010a\ufffd", "last"];
const TEXT = `${LINES[0]}\r\n${LINES[1]}\r${LINES[2]}\n${LINES[3]}`;

describe.each([
  ["UTF-8", ""],
  ["UTF-8", "\ufeff"],
  ["UTF-16LE", "\ufeff"],
  ["UTF-16BE", "\ufeff"],
])("%s that begins with %j", (charset, bom) => {
  const saved = savedAs(charset, bom + TEXT);

  test("gives the same lines however it is cut", () => {
    for (const size of [1, 2, 3, 5, 100]) expect(linesIn(saved, size)).toEqual(LINES);
  });

  test("gives the same UTF-8 as a whole, also when it is empty", () => {
    expect([`${asUtf8(saved, "a.txt")}`, `${asUtf8(savedAs(charset, bom), "a.txt")}`]).toEqual([TEXT, ""]);
  });
});

test.each([
  ["UTF-16LE without a BOM", savedAs("UTF-16LE", TEXT)],
  ["UTF-16BE without a BOM", savedAs("UTF-16BE", TEXT)],
  ["UTF-32LE", savedAs("UTF-32LE", `\ufeff${TEXT}`)],
  ["UTF-32BE", savedAs("UTF-32BE", `\ufeff${TEXT}`)],
  ["UTF-16 that is cut off", savedAs("UTF-16LE", `\ufeff${TEXT}`).subarray(0, -1)],
  ["UTF-16 with half a pair", Buffer.from("\ufeffa\ud800b", "utf16le")],
])("%s is refused by its name", (name, bytes) => {
  const message = new RegExp(
    `^a.txt ${name.startsWith("UTF-16 ") ? "begins as UTF-16" : "has a NUL"}.* save it as UTF-8`,
  );
  expect(() => asUtf8(bytes, "a.txt")).toThrow(message);
  expect(() => linesIn(bytes, 100)).toThrow(message);
});

test("a line in another encoding is a problem of its own", () => {
  const problem = new Error("the line is not valid UTF-8; save the file as UTF-8");
  expect(linesIn(savedAs("ISO-8859-1", "a\né\nb"), 100)).toEqual(["a", problem, "b"]);
  expect(linesIn(savedAs("UTF-16LE", "Жук\n"), 100)).toEqual([expect.any(String), new Error(`the line ${HAS_NUL}`)]);
});

test("a first line of one character does not wait for more input", () => {
  expect(new LineSplitter("a.txt").push(Buffer.from("1\n"))).toEqual([{ number: 1, text: "1" }]);
});

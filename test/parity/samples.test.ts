// Samples in a search, and how a large case is shown.
import { readFileSync, rmSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { findDifferences } from "wxstring/parity";
import { writeTree } from "../cpp/trees.js";
import { slowTest } from "../support/extent.js";
import { scratchFolder } from "../support/processes.js";

const CLEAN = "[a]\nkey = 1\nother = é\n";
const folder = writeTree(scratchFolder(), {
  "saved/a [1].ini": CLEAN,
  "saved/bom.ini": `\ufeff${CLEAN}`,
  "saved/deep/wide.ini": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
  "saved/.hidden/h.ini": "hidden",
  "latin.ini": Buffer.from(CLEAN, "latin1"),
  "huge.bin": "",
});
truncateSync(join(folder, "huge.bin"), 100e6 + 1);

const entries = (text: string) => text.split("\n").map((line) => ({ key: line.split(" = ")[0], size: line.length }));
const search = (port, options, reference = entries) =>
  findDifferences(reference, port, { inputs: ["text"], seed: 1, ...options });

function seenWith(samples: string[], inputs = ["text"], more = {}): unknown[][] {
  const seen: unknown[][] = [];
  const options = { inputs, runs: 0, samples: samples.map((glob) => glob.replace(/^!?/, `$&${folder}/`)), ...more };
  findDifferences(
    () => 0,
    (...args) => seen.push(args) && 0,
    options,
  );
  return seen;
}

describe("samples", () => {
  test("are the same text however they are saved, and bytes as they are", () => {
    expect(seenWith(["saved/**/*.ini"]).flat()).toEqual([CLEAN, CLEAN, CLEAN]);
    expect(seenWith(["saved/bom.ini"], ["bytes"]).flat()).toEqual([Buffer.from(`\ufeff${CLEAN}`)]);
  });

  test("may be a folder or a name with brackets, and may be taken out", () => {
    const counts = [["saved"], ["saved/a [1].ini"], ["saved/*.ini", "saved/bom.ini"], ["saved", "!saved/deep"]];
    expect(counts.map((globs) => seenWith(globs).length)).toEqual([3, 1, 2, 2]);
  });

  test("go to the first parameter that can hold one, with the first example's other arguments", () => {
    const seen = seenWith(["saved/bom.ini"], ["integer", "text", "text"], {
      fixed: { 1: "f" },
      examples: [[7, "f", ""]],
    });
    expect(seen).toEqual([
      [7, "f", ""],
      [7, "f", CLEAN],
    ]);
    expect(() => seenWith(["saved"], ["integer"])).toThrow(
      "samples needs a parameter that is a file, a stream, bytes or text",
    );
  });

  test.each([
    ["gone.ini", /there is no file ".*gone.ini"/],
    ["saved/*.txt", /".*saved\/\*.txt" matches no file/],
    ["gone/*.ini", /matches no file, as there is no folder ".*gone"/],
    ["latin.ini", /the sample ".*latin.ini" is not valid UTF-8/],
    ["huge.bin", /a sample may have 100 MB, but ".*huge.bin" has 101 MB/],
  ])("are refused for %s, with the cause", (glob, message) => {
    expect(() => seenWith([glob])).toThrow(message);
  });
});

describe("a large sample", () => {
  const lines = Array.from({ length: 20_000 }, (_, at) => (at === 12_345 ? "rare! = 1\n" : `key${at} = ${at % 7}\n`));
  const samples = join(writeTree(scratchFolder(), { "large.ini": lines.join("") }), "large.ini");

  test("is compared as it is, and the search goes on with small inputs that have its rare record", () => {
    const seen: string[] = [];
    const { verdict, samples: count } = search((text) => seen.push(text) && entries(text), { samples, runs: 500 });
    const [whole, ...others] = seen;
    expect([verdict, count, whole === lines.join("")]).toEqual(["agrees", 1, true]);
    expect(Math.max(...others.map(({ length }) => length))).toBeLessThan(8000);
    expect(others.filter((text) => text.includes("rare!")).length).toBeGreaterThan(50);
  });

  test("is cut down to what the difference needs", () => {
    const { differences } = search((text) => entries(text.replace(/!(?= = 1\nkey)/, "")), { samples, runs: 0 });
    expect(differences.map(({ inputs, notes }) => [inputs, notes])).toEqual([
      [["! = 1\nkey"], [expect.stringMatching(/^cut down from .*large.ini$/)]],
    ]);
  });

  slowTest("is named where it cannot be cut down, with only the place that differs", () => {
    const whole = lines.join("");
    const port = (text) => (text === whole ? entries(text).with(777, { key: "x", size: 10 }) : entries(text));
    expect(search(port, { samples, runs: 0 }).summary).toMatch(
      /input +the sample \S*large.ini\n\n +at +reference +port\n +\[777\].key +"key777" +"x"$/,
    );
  });
});

describe("a report", () => {
  /** The input is held, so that it stays as it is. */
  const shown = (input, expected, actual) =>
    findDifferences(
      (_) => expected,
      () => actual,
      { inputs: ["text"], fixed: [input], runs: 1 },
    )
      .summary.split("\n")
      .slice(2)
      .join("\n");

  test("shows a document as lines, and only the paths at which large answers differ", () => {
    const answer = (error, start) => ({
      title: "x".repeat(9),
      artist: "abcdefghij".repeat(9),
      error,
      tracks: [{ start, name: "a" }],
    });
    expect(shown('FILE "a\\b"\r\nTRACK 1 \nINDEX\t1\n', answer("bad frame", 0), answer("", 4650))).toBe(
      [
        '  input   FILE "a\\\\b"\\r',
        "          TRACK 1\\x20",
        "          INDEX\\t1\\n",
        "",
        "  at               reference    port",
        '  error            "bad frame"  ""',
        "  tracks[0].start  0            4650",
      ].join("\n"),
    );
  });

  test("shows bytes as text where they are text, and the line or the byte at which they differ", () => {
    const table = (last) => Buffer.from(`${"a,b\r\n".repeat(40)}${last}\r\n`);
    expect(shown(Buffer.from("plain"), table("1,2"), table("1;2"))).toMatch(
      /input +b"plain"\n\n.*\n +line 41 +"1,2\\r\\n" +"1;2\\r\\n"$/,
    );
    expect(shown("a", Buffer.alloc(99), Buffer.alloc(99).fill(1, 50, 51))).toMatch(
      /from byte 45 +<(00 ){15}00>\.\.\. +<(00 ){5}01 /,
    );
  });

  test("writes a long input to a file, and names that", () => {
    const input = "line 1\n".repeat(50);
    const [, path] = /\.\.\. all 350 characters: (.*)/.exec(shown(input, 1, 2));
    expect(readFileSync(path, "utf8")).toBe(input);
    rmSync(dirname(path), { recursive: true });
  });
});

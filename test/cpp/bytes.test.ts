// Streams, buffers, iterators and files as parameters.
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { findDifferences, generateCases } from "wxstring/parity";
import { slowTest } from "../support/extent.js";
import { run, scratchFolder } from "../support/processes.js";
import { LASTING, writeTree } from "./trees.js";

const bytes = (text: string) => Buffer.from(text, "latin1");

describe("each type of bytes", () => {
  const source = `using Iterator = wxString::const_iterator;
Iterator Echo(wxInputStream& a, wxOutputStream& first, std::istream& b, const unsigned char* c, uint8_t count, const char* d, size_t size,
              const wxMemoryBuffer& e, std::vector<uint8_t>& f, Iterator& from, Iterator end, std::ostream& second) {
  first.Write(a).Write(c, count).Write(d, size).Write(e.GetData(), e.GetDataLen());
  second << std::string(std::istreambuf_iterator<char>(b), {});
  f.push_back(f.size());
  if (from != end) ++from;
  return end;
}`;
  const echo = cppFunction({ source, name: "Echo" });
  const args = [bytes("a\0"), bytes("b\xff"), bytes("c"), bytes("\0d"), bytes("e"), [7], "é😀z"];

  test("crosses, with no argument for a count, an end or an output stream", () => {
    const after = [bytes("a\0c\0de"), [7, 1], 1, bytes("b\xff")];
    expect(echo(...args)).toEqual({ result: 3, after });
    expect(echo(...args.with(5, Uint8Array.of(7)))).toEqual({ result: 3, after });
    expect(echo.assumptions).toContain("size is the number of the bytes at d, so the two are one argument");
  });

  test("is refused where it is no bytes, or too many for its count", () => {
    expect(() => echo(...args.with(0, "a"))).toThrow('Echo: a must be a Uint8Array, got "a"');
    expect(() => echo(...args.with(2, Buffer.alloc(256)))).toThrow("count must be from 0 to 255, got 256");
    expect(() => echo(...args.with(5, [1, 256]))).toThrow("f, item 2, must be from 0 to 255, got 256");
  });

  test("reaches a port as bytes, but a vector as an array", () => {
    const port = (a, b, c, d, e, f, text) => {
      expect([a, b, c, d, e].every((each) => each instanceof Uint8Array) && Array.isArray(f)).toBe(true);
      const { length } = [...text];
      return { result: length, after: [Buffer.concat([a, c, d, e]), [...f, f.length % 256], Math.min(length, 1), b] };
    };
    expect(findDifferences(echo, port, { runs: 1500, seed: 1, alphabet: "unicode" }).verdict).toBe("agrees");
  });
});

describe("a function of files", () => {
  const source = `wxString Copy(const wxString& from, const std::string& to, bool writes) {
  if (writes) wxCopyFile(from, to); else wxFile{from};
  return from;
}`;
  const options = { source, name: "Copy", reads: { from: "txt" }, writes: { to: ".bak" } };
  const copy = cppFunction(options);
  const port = (from, to, writes) => {
    if (writes) writeFileSync(to, readFileSync(from));
    return from;
  };

  test("takes bytes and gives what it wrote, with no folder in its answer", () => {
    expect(copy(bytes("a\0"), null, true)).toEqual({ result: "file0.txt", written: [bytes("a\0")] });
    expect(copy(bytes("a"), null, false)).toEqual({ result: "file0.txt", written: [null] });
  });

  test("takes real paths in a direct call, and never in a search", () => {
    const [from, to] = ["from", "to"].map((name) => join(writeTree(scratchFolder(), { from: "a" }), name));
    expect([copy(from, to, true), readFileSync(to, "utf8")]).toEqual([from, "a"]);
    expect(() => findDifferences(copy, port, { examples: [[from]] })).toThrow(
      "is the path of one; give that in samples",
    );
    findDifferences(copy, port, { examples: [["b", to, true]], runs: 0 });
    expect(readFileSync(to, "utf8")).toBe("a");
  });

  test("gives each side its own files, and compares what they wrote", () => {
    const search = { runs: 300, seed: 1 };
    expect(findDifferences(copy, port, search).verdict).toBe("agrees");
    const lazy = (from, to, writes) => port(from, to, writes && readFileSync(from).length > 0);
    const [{ inputs, expected, actual }] = findDifferences(copy, lazy, search).differences;
    expect([inputs, expected.written, actual.written]).toEqual([[bytes(""), null, true], [bytes("")], [null]]);
  });

  test("has the bytes in its stored cases, and no path", () => {
    const [first] = generateCases(copy, { examples: [["a", null, true]], count: 1, warn() {} });
    expect(first).toEqual({
      ...{ call: "Copy", cpp: true, args: [{ hex: "61" }, null, true], reads: { 0: ".txt" }, writes: { 1: ".bak" } },
      result: { result: "file0.txt", written: [{ hex: "61" }] },
    });
  });

  test("is an error where it never opens or writes its file", () => {
    const search = (more, fixed) => () =>
      findDifferences(cppFunction({ ...options, ...more }), port, { runs: 50, fixed });
    expect(search({}, { writes: false })).toThrow("writes: Copy never wrote the file that to names");
    expect(search({ reads: ["from", "to"], writes: [] }, { writes: false })).toThrow(
      "reads: Copy never opened the file that to names",
    );
  });

  test("must have the parameters that are named", () => {
    expect(() => cppFunction({ ...options, reads: ["path"] })).toThrow(
      'Copy has no parameter "path"; it has from, to, writes',
    );
    expect(() => cppFunction({ ...options, reads: ["writes"] })).toThrow(
      "must be a text or a wxFileName, but its type is bool",
    );
    expect(() => cppFunction({ ...options, reads: { from: "/../x" } })).toThrow("reads must be a table of parameters");
    expect(() => findDifferences(copy, port, { reads: ["from"] })).toThrow("give it to cppFunction");
  });

  slowTest("leaves no file behind, however the process ends", async () => {
    for (const [answer, status] of [
      ['""', 0],
      ['process.kill(process.pid, "SIGKILL")', "SIGKILL"],
    ]) {
      const TMPDIR = scratchFolder();
      const script = `const copy = require("wxstring/cpp").cppFunction(${JSON.stringify(options)}); copy(Buffer.of(1), null, true);
        require("wxstring/parity").findDifferences(copy, () => ${answer}, { runs: 50 });`;
      expect(run(process.execPath, ["-e", script], { env: { TMPDIR } }).status).toBe(status);
      await expect.poll(() => readdirSync(TMPDIR), { timeout: 60_000 }).toEqual([]);
    }
  });
});

describe("a writer that puts its path into its file, and may then throw", () => {
  const source = `void Save(const std::string& tag, const wxString& from, const wxString& to) {
  const bool isEmpty = wxFile(from).Length() == 0;
  wxFile(to, wxFile::write).Write("in " + to);
  if (isEmpty) throw 1;
}`;
  const save = cppFunction({ source, name: "Save", reads: ["from"], writes: ["to"] });
  const portThat = (writesFirst: boolean) => (_tag, from, to) => {
    const isEmpty = readFileSync(from).length === 0;
    if (writesFirst || !isEmpty) writeFileSync(to, `in ${to}`);
    if (isEmpty) throw new RangeError("empty");
  };
  const search = { runs: 100, seed: 1, alphabet: "unicode" };

  test("is held to what it leaves there", () => {
    expect(findDifferences(save, portThat(true), search).verdict).toBe("agrees");
    expect(findDifferences(save, portThat(false), search).summary).toMatch(
      /, leaving \[b"in file2"\] +throws RangeError/,
    );
    const [{ error }] = generateCases(save, { examples: [["", ""]], count: 1, warn() {} });
    expect(error.written).toEqual([{ hex: bytes("in file2").toString("hex") }]);
  });

  test("gets samples as its file, and not as the text before that", () => {
    const samples = writeTree(scratchFolder(), { a: "sample" });
    const seen: string[] = [];
    const port = (tag, from, to) => seen.push(readFileSync(from, "utf8")) && portThat(true)(tag, from, to);
    expect(findDifferences(save, port, { ...search, samples }).summary).toContain("with 1 sample as from");
    expect(seen[0]).toBe("sample");
  });
});

slowTest("a stream of text keeps to the alphabet, also where a comparison suggests another byte", () => {
  const partlist = fileURLToPath(new URL("../../examples/partlist", import.meta.url));
  const read = cppFunction({ file: join(partlist, "files.cpp"), name: "ReadParts" });
  const seen: Buffer[] = [];
  const search = { samples: join(partlist, "samples"), alphabet: "unicode", runs: 5000, seed: 1, ignore: () => true };
  findDifferences(read, (list) => seen.push(list), search);
  expect([seen.length > 5000, seen.filter((list) => !isUtf8(list))]).toEqual([true, []]);
});

slowTest("for a wrapper, the file that is offered for reach is the one with the most lines", () => {
  const root = writeTree(join(LASTING, "offered"), {
    "node.h": "struct Node { int size;\n  int Size() const { if (size < 0) return 0;\n    return size; } };",
    "parse.cpp": `#include "node.h"\nNode Parse(bool isLong) {\n  Node node{};\n  if (isLong)\n    node.size = 2;\n  else\n    node.size = 1;\n  return node;\n}`,
  });
  const wrapper = "[](bool isLong) { return Parse(isLong).Size(); }";
  const size = cppFunction({ root, file: "parse.cpp", name: "Size", wrapper });
  expect(findDifferences(size, (isLong) => 1 + isLong).summary).toContain('reach = ["parse.cpp"]');
});

slowTest("a span is bytes, and one that may be written is given back", () => {
  const source = `#include <cstddef>\n#include <span>
std::span<const std::byte> Tail(std::span<const std::byte> all, std::span<unsigned char> out) { out[0] = 9; return all.subspan(1); }`;
  const tail = cppFunction({ source, name: "Tail", flags: ["-std=c++20"] });
  expect(tail(bytes("ab"), bytes("\0\x01"))).toEqual({ result: bytes("b"), after: [bytes("\x09\x01")] });
});

slowTest("a pointer to bytes needs their number, and a read beyond that is seen", () => {
  const source =
    "int Past(const void* data, int count) { return ((const char*)data)[count]; }\nint Bare(const uint8_t* data, unsigned seed) { return *data; }";
  expect(() => cppFunction({ source, name: "Past" })(bytes("ab"))).toThrow("heap-buffer-overflow");
  expect(() => cppFunction({ source, name: "Bare" })).toThrow(
    "has the type const unsigned char*, which cannot be passed",
  );
});

slowTest("a C string keeps an integer after it that is no size", () => {
  const source = "char At(const char* text, int fontSize) { return text[fontSize]; }";
  expect(cppFunction({ source, name: "At" })("ab", 1)).toBe("b");
});

slowTest("includes are found as the file's own headers are, also with no file", () => {
  const root = writeTree(join(LASTING, "includes"), {
    "include/shapes/box.h": "struct Box { int Area(int side); };",
    "src/box.cpp": "#include <shapes/box.h>\nint Box::Area(int side) { return side * side; }",
  });
  const wrapper = "[](int side) { return std::optional(std::bitset<8>(Box().Area(side)).count()); }";
  expect(cppFunction({ root, name: "Bits", wrapper, includes: ["shapes/box.h", "<bitset>"] })(3)).toBe(2);
  expect(() => cppFunction({ root, name: "Bits", wrapper, includes: ['a"\n#error'] })).toThrow("includes must be");
});

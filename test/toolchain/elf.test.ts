// No binary is committed, so the object is compiled here. readelf says what an edited copy holds.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { Graph } from "../../lib/cpp/build/graph.js";
import { ElfObject } from "../../lib/toolchain/elf.js";
import { writeTree } from "../cpp/trees.js";
import { output, scratchFolder } from "../support/processes.js";

const SOURCE = `extern "C" {
  int Outside(); int Rare();
  int counter = Outside();
  int unused = 1;
  extern const int limit = 9;
  __attribute__((weak)) int Shared() { return 1; }
  static int Local() asm("Local");
  static int Local() { return counter; }
  int Entry() { return Local() + Outside(); }
}
struct Shape { virtual int Sides(); };
int Shape::Sides() { return Rare(); }
extern "C" void Make() { Shape shape; }`;

describe.runIf(process.platform === "linux")("an object", () => {
  const cwd = writeTree(scratchFolder(), { "a.cpp": SOURCE });
  let object: ElfObject;
  const graph = new Graph();
  const symbol = (name: string) => object.symbols.find((each) => each.name === name);

  beforeAll(() => {
    const flags = ["-O0", "-ffunction-sections", "-fdata-sections", "-fno-pie", "-fno-rtti", "-fno-stack-protector"];
    output(process.env.CXX || "c++", [...flags, "-c", "a.cpp"], { cwd });
    object = new ElfObject(readFileSync(join(cwd, "a.o")));
    graph.add(object);
  });

  test("has symbols, with their binding and their section", () => {
    expect(["Entry", "Shared", "Local", "counter", "Outside"].map(symbol)).toMatchObject([
      { binding: "global", isVariable: false, section: { name: ".text.Entry" } },
      { binding: "weak" },
      { binding: "local" },
      { binding: "global", isVariable: true, section: { name: ".bss.counter" } },
      { section: undefined },
    ]);
  });

  test("shows what a call and its initialisers can reach, and which variables can change", () => {
    const { sections, outside } = graph.possibleFrom(["Entry"]);
    expect([...outside]).toEqual(["Outside"]);
    expect(["counter", "unused"].map((name) => sections.has(symbol(name).section))).toEqual([true, false]);
    expect(graph.possibleAtStart(object).sections).toContain(symbol("counter").section);
    expect(Array.from(graph.variables.values(), ({ name }) => name).sort()).toEqual(["counter", "unused"]);
  });

  test("reaches a virtual function possibly, but not likely", () => {
    expect([graph.possibleFrom(["Make"]), graph.likelyFrom(["Make"])].map(({ outside }) => [...outside])).toEqual([
      ["Rare"],
      [],
    ]);
  });

  test("can lose its initialisers, and have a variable moved to an address", () => {
    const edited = object.edited(object.initialisers, new Map([[symbol("counter").section, 0x50004000]]));
    writeTree(cwd, { "b.o": edited });
    const [before, after] = ["a.o", "b.o"].map((name) => output("readelf", ["-W", "-S", "-s", name], { cwd }));
    const sizeOfInitialisers = (text: string) => Number(/INIT_ARRAY +\w+ \w+ (\w+)/.exec(text)[1]);
    expect([before, after].map(sizeOfInitialisers)).toEqual([8, 0]);
    expect(after).toMatch(/: 0+50004000 .* ABS counter$/m);
    expect(after).not.toMatch(/ABS unused$/m);
  });
});

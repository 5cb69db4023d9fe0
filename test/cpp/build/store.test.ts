import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../../support/processes.js";
import { writeTree } from "../trees.js";

const scratch = scratchFolder();
vi.stubEnv("WXSTRING_CACHE", join(scratch, "wx"));

/** A builder that has started so long after now. */
async function builderStarted(seconds: number) {
  vi.resetModules();
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1000 * seconds);
  return import("../../../lib/cpp/build/store.js").finally(() => clock.mockRestore());
}

/** Gives a function that says whether work with these inputs is done, rather than remembered. */
async function workOn(key: string, listed: object, seconds = 3600) {
  const { Inputs, remembered } = await builderStarted(seconds);
  return async () => {
    const work = vi.fn(async (inputs) => void inputs.add(listed));
    await remembered(key, new Inputs(), work);
    return work.mock.calls.length > 0;
  };
}

test.each([
  ["a file changes", { "inc/v.h": "22" }, true],
  ["a file that was missing appears", { "inc/asked.h": "" }, true],
  ["a header appears where it could hide another", { "first/v.h": "" }, true],
  ["a source appears in the tree", { "tree/deep/b.cpp": "" }, true],
  ["other files appear", { "first/notes.txt": "", "tree/notes.txt": "" }, false],
])("when %s, work is done again: $2", async (name, files, isDone) => {
  const root = writeTree(join(scratch, name), { "inc/v.h": "1", "first/other": "", "tree/a.cpp": "" });
  const [v, asked, first, tree] = ["inc/v.h", "inc/asked.h", "first", "tree"].map((path) => join(root, path));
  const run = async () => (await workOn(name, { files: [v, asked], folders: [first], trees: [tree] }))();
  expect([await run(), await run()]).toEqual([true, false]);
  writeTree(root, files);
  expect(await run()).toBe(isDone);
});

test("work is done again when an entry that it names has been trimmed away", async () => {
  const entry = join(writeTree(scratch, { entry: "" }), "entry");
  const run = await workOn("trimmed", { entries: [entry] });
  expect([await run(), await run()]).toEqual([true, false]);
  rmSync(entry);
  expect(await run()).toBe(true);
});

test("a file that was saved during the work keeps it from being remembered, even in a folder named like the cache", async () => {
  const file = join(writeTree(join(scratch, "wxapp"), { "v.h": "" }), "v.h");
  const run = await workOn("saved", { files: [file] }, -3600);
  expect([await run(), await run()]).toEqual([true, true]);
});

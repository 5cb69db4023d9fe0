import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { wxFprintf } from "wxstring";
import { oneIn } from "../support/extent.js";
import { compile, LOCALES, STORAGES } from "../support/platform.js";
import { onTerminal, output, run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

describe.each(STORAGES)("%s build", (storage) => {
  test.each(oneIn(2, LOCALES))(
    "wxPrintf writes the bytes that C++ does in %s, and gives the same count",
    async (locale) => {
      const calls = `wxSetlocale(LC_ALL, "${locale}"); wxPrintf("%d\\n", wxPrintf("50% done, 100%%\\n")); wxPrintf("%d\\n", wxPrintf("%5s %.1f ", L"Жé", 1.5));`;
      const source = `#include <wx/crt.h>\n#include <clocale>\nint main(int, char** arguments) { ${calls.replace(`"${locale}"`, "arguments[1]")} }`;
      const entry = storage === "utf8" ? "wxstring/utf8" : "wxstring";
      const expected = run(await compile(storage, source), [locale]);
      const actual = run(process.execPath, ["-e", `with (require("${entry}")) { ${calls.replace('L"', '"')} }`]);
      expect(expected.stdout).toMatch(/^50% done, 100%%\n16\n.+\d\n$/);
      expect(actual.bytes.toString("hex")).toBe(expected.bytes.toString("hex"));
    },
  );
});

describe("wxPrintf keeps its order with console.log", () => {
  // More than a pipe holds, so that Node has to queue some of it.
  const body = `const { wxPrintf } = require("wxstring");
    for (let line = 0; line < 400; line += 2) { console.log(line, "x".repeat(2000)); wxPrintf("%d\\n", line + 1); }`;
  const script = join(folder, "order.cjs");
  const env = { SCRIPT: body, NODE: process.execPath, FILE: script, FORCE_COLOR: "0" };
  const expectOrder = (text: string) =>
    expect(
      text
        .trim()
        .split("\n")
        .map((line) => Number.parseInt(line, 10)),
    ).toEqual([...Array(400).keys()]);

  test("on a pipe that is read late", () => {
    expectOrder(output("sh", ["-c", '"$NODE" -e "$SCRIPT" | (sleep 0.5; cat)'], { env }));
  });
  test("on a file", () => {
    writeFileSync(script, "");
    output("sh", ["-c", '"$NODE" -e "$SCRIPT" > "$FILE"'], { env });
    expectOrder(readFileSync(script, "utf8"));
  });
  test("on a terminal", () => {
    expectOrder(onTerminal([process.execPath, "-e", body], { env }));
  });
  test("in a worker", () => {
    expectOrder(
      output(process.execPath, ["-e", "new worker_threads.Worker(process.env.SCRIPT, { eval: true })"], { env }),
    );
  });
});

test("wxFprintf names a descriptor that is not open", () => {
  expect(() => wxFprintf(987_654, "%d", 1)).toThrow(
    "wxFprintf: fd must be a file descriptor that is open for writing, got 987654",
  );
});

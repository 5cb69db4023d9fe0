// The copies that a project holds of the replays for pytest and cargo.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { slowTest } from "../../support/extent.js";
import { projectMaker } from "../../support/projects.js";

const project = projectMaker();
const TOML = 'runs = 100\ncount = 3\nalphabet = "ascii"\n[[check]]\ncall = "wxString.length"\nport = "port.py:count"\n';
const PYTHON = "tests/test_parity.py";
const RUST = "examples/parity/wxstring.rs";

/** A copy as an earlier release would have left it. */
function earlier(comment: string): string {
  const text = `${comment} An earlier replay.`;
  const fingerprint = createHash("sha256").update(text).digest("hex").slice(0, 16);
  return `${text}\n\n${comment} wxstring test --update renews this file while it is unedited: ${fingerprint}\n`;
}

function initialised() {
  const made = project({ "wxstring.toml": TOML, "port.py": "count = len" });
  for (const language of ["python", "rust"]) made.run("init", language);
  return { ...made, today: [PYTHON, RUST].map(made.read) };
}

test("an outdated copy is named, and --update replaces it unless it was edited", () => {
  const { run, read, write, today } = initialised();
  const edited = `// Mine.\n${earlier("//")}`;
  write({ [PYTHON]: `\ufeff${earlier("#").replaceAll("\n", "\r\n")}`, [RUST]: edited, "other/test_parity.py": "mine" });
  expect(run("test").stdout.match(/.* out of date.*/g)).toEqual([
    `${PYTHON} is out of date. To replace it, run: wxstring test --update`,
    expect.stringContaining(`${RUST} is out of date, and has been edited`),
  ]);
  expect(run("test", "--update").stdout).toContain(`${PYTHON} was out of date, and has been replaced`);
  expect([PYTHON, RUST, "other/test_parity.py"].map(read)).toEqual([today[0], edited, "mine"]);
});

slowTest("a current copy may be edited, and the one for pytest follows the folder of the cases", () => {
  const { run, read, write, today } = initialised();
  write({ [RUST]: `// Mine.\n${today[1]}`, "wxstring.toml": `cases = "tests/cases"\n${TOML}` });
  expect(run("test", "--update").stdout.match(/\S+(?= \w+ out of date)/g)).toEqual([PYTHON]);
  expect(read(PYTHON)).toBe(today[0].replace('CASES = ["parity"]', 'CASES = ["tests/cases"]'));
});

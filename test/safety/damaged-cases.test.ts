import { expect, test } from "vitest";
import { sized } from "../support/extent.js";
import { cli } from "../support/processes.js";
import { Random } from "../support/random.js";

test.each(sized(["wchar"], ["wchar", "utf8"]))(
  "the case reader gives one JSON line for each damaged line (%s)",
  (build) => {
    const random = new Random(13);
    const calls = [
      "wxString.Replace",
      "wxString.Format",
      "wxString.mb_str",
      "wxMBConv.decode",
      "wxJoin",
      "wxString.ToLong",
      "wxString.Pad",
    ];
    const valid = cli(["vectors", ...calls, "--count", sized("10", "50")])
      .stdout.trimEnd()
      .split("\n")
      .slice(1);
    const scraps = [
      ...'{}[]",:\\-1',
      "null",
      "1e999",
      '{"hex":"f"}',
      '{"units":[-1]}',
      '{"char":4294967295}',
      '{"int":"x"}',
      '"__proto__"',
      '{"conv":"wxString"}',
      "[[[[",
      '"constructor"',
    ];
    const lines = random.times(sized(2000, 20_000), () => {
      const tokens = random.pick(valid).match(/"(?:\\.|[^"\\])*"|[\w.-]+|./gs);
      for (let edits = random.below(3); edits > 0; edits--) {
        tokens.splice(
          1 + random.below(tokens.length - 1),
          random.below(2),
          random.pick(random.oneIn(2) ? scraps : tokens),
        );
      }
      return tokens.join("");
    });
    const { status, stdout, stderr } = cli(["batch", "--build", build], { input: lines.join("\n") });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^wxstring: bad lines: \d+; .*\n$/)]);
    const answers = stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(answers).toHaveLength(lines.length);
    expect(answers.filter(({ error }) => error?.code === "ERR_BAD_LINE").length).toBeGreaterThan(lines.length / 10);
    expect(answers.filter(({ error }) => !error).length).toBeGreaterThan(lines.length / 10);
  },
);

// Each of these paths would overrun a buffer in Wine's GetLongPathNameW. The oracle suite has the longest that do not.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { host, launch, STORAGES } from "../support/platform.js";
import { scratchFolder } from "../support/processes.js";
import { askBinding } from "./binding.js";

const isWine = (await host()).launcher.includes("wine");
const folder = join(scratchFolder(), "b".repeat(150));
mkdirSync(folder);
const shortForm = (await launch("cmd", ["/c", "for", "%I", "in", `(${folder})`, "do", "@echo", "%~sI"])).trim();
const shortName = shortForm.split("\\").at(-1);

const PATHS = {
  "one long name": `C:\\${"a".repeat(1021)}`,
  "a long name after the current folder": "a".repeat(4000),
  "a variable with a long value": "%LONG%",
  "folders that exist": `C:\\${"windows\\..\\".repeat(100)}a`,
  "short names of long ones": `${shortForm}${`\\..\\${shortName}`.repeat(8)}`,
};

/** Gives the error, if there is one, and whether the name is as it was. */
function attempt(wx, path, source) {
  process.env.LONG = "a".repeat(2000);
  const name = new wx.wxFileName(path);
  const before = `${name}`;
  try {
    new Function("wx", "name", source)(wx, name);
    return "answered";
  } catch (error) {
    return [`${error}`, `${name}` === before];
  }
}

describe.each(STORAGES)("%s build", (storage) => {
  const normalize = "name.Normalize(wx.wxPATH_NORM_ENV_VARS | wx.wxPATH_NORM_LONG)";
  const others = [
    "name.SameAs(name)",
    "name.equals('a')",
    "name.MakeRelativeTo('C:/')",
    "new wx.wxFileName('a').MakeRelativeTo(name.GetFullPath())",
  ];
  const refusal = [expect.stringMatching(/^RangeError: \w+: .* of \d+ characters, Wine might overrun/), true];

  test.each([
    ...Object.entries(PATHS).map(([what, path]) => [normalize, what, path]),
    ...others.map((call) => [call, "one long name", PATHS["one long name"]]),
  ])("%s of %s is refused under Wine alone", async (call, _what, path) => {
    const [answer] = await askBinding(storage, [{ binding: [`${attempt}`, path, call] }]);
    expect(answer).toEqual(isWine ? refusal : "answered");
  });
});

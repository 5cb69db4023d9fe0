// The oracle suite has long paths that are answered, with C++ as the judge. C++ would not survive those refused here.
import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, win32 } from "node:path";
import { describe, expect, test } from "vitest";
import { commandFor, host, STORAGES } from "../support/platform.js";
import { output, scratchFolder } from "../support/processes.js";
import { askBinding } from "./binding.js";

const isWine = (await host()).launcher.includes("wine");
const scratch = realpathSync(scratchFolder());
const drive = isWine ? "Z:" : "";

/** Makes a folder whose path has so many characters on Windows. */
function folderOf(length: number): string {
  let folder = scratch;
  while (length - `${drive}${folder}`.length > 200) folder = join(folder, "f".repeat(100));
  folder = join(folder, "g".repeat(length - `${drive}${folder}`.length - 1));
  mkdirSync(folder, { recursive: true });
  return win32.normalize(`${drive}${folder}`);
}

/** A path that goes in and out of a folder by its short name, which stands for 50 characters. */
async function throughShortNames(): Promise<string> {
  const file = join(scratch, "b".repeat(50), "file");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, "");
  const { command, args, env } = await commandFor("cmd", "/c for %I in (file) do @echo %~sI".split(" "));
  const folder = win32.dirname(output(command, args, { env, cwd: dirname(file) }).trim());
  expect(win32.basename(folder).length).toBeLessThan(13);
  return folder + `\\..\\${win32.basename(folder)}`.repeat(20);
}

/** Gives the error, if there is one, and whether the name and the current folder are as they were. */
function attempt(wx, path, source) {
  process.env.LONG = "a".repeat(2000);
  const name = new wx.wxFileName(path);
  const state = () => `${name} in ${process.cwd()}`;
  const before = state();
  try {
    new Function("wx", "name", "path", source)(wx, name, path);
    return "answered";
  } catch (error) {
    return [`${error}`, state() === before];
  }
}

describe.each(STORAGES)("%s build", (storage) => {
  const ask = (call: string, paths: string[]) =>
    askBinding(
      storage,
      paths.map((path) => ({ binding: [`${attempt}`, path, call] })),
    );
  const refused = (limit: number) =>
    isWine ? [expect.stringMatching(`^RangeError: \\w+: Wine has room for ${limit} characters`), true] : "answered";
  const normalize = "name.Normalize(wx.wxPATH_NORM_ENV_VARS | wx.wxPATH_NORM_LONG)";

  test("a long form may have 1023 characters under Wine, whether it exists or not", async () => {
    const [fitting, tooLong] = [1023, 1024].map((length) => [
      "C:\\".padEnd(length, "a"),
      "C:".padEnd(length, "a"),
      folderOf(length),
    ]);
    expect(await ask(normalize, fitting)).toEqual(fitting.map(() => "answered"));
    expect(await ask(normalize, tooLong)).toEqual(tooLong.map(() => refused(1023)));
  });

  test("variables, dots and short names count as Wine gets and expands them", async () => {
    const paths = ["%LONG%", `C:\\${"windows\\..\\".repeat(100)}a`, ...(isWine ? [await throughShortNames()] : [])];
    expect(await ask(normalize, paths)).toEqual(paths.map(() => refused(1023)));
  });

  test.each([
    "name.Normalize()",
    "name.SameAs(name)",
    "name.equals('a')",
    "name.MakeRelativeTo('C:/')",
    "new wx.wxFileName('a').MakeRelativeTo(path)",
  ])("%s has that limit", async (call) => {
    expect(await ask(call, ["a".repeat(4000)])).toEqual([refused(1023)]);
  });

  test.each([
    "wx.wxFileName.GetCwd(path + '\\0')",
    "name.AssignCwd(path + '\\0')",
    "name = new wx.wxFileName('a'); name.SetVolume(path + '\\0'); name.MakeAbsolute()",
  ])("%s goes to a folder of at most 258 characters under Wine", async (call) => {
    const paths = [folderOf(258), `${folderOf(259)}\\missing`, folderOf(259), folderOf(2000)];
    expect(await ask(call, paths)).toEqual(["answered", "answered", refused(258), refused(258)]);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { entryFor } from "../../builds.js";
import { writeAll } from "../../io/output.js";
import { atMost, buildOption, parse, TEXT } from "../options.js";
import { runUnderWine } from "../wine.js";

export const help: string = `wxstring info [--build BUILD]
    Describes the build of wx.
`;

export const example: string = `wxstring info --build utf8`;

export function version(): string {
  return JSON.parse(readFileSync(join(__dirname, "../package.json"), "utf8")).version;
}

export function run(args: string[]): number {
  const { values, positionals } = parse(args, { build: TEXT });
  atMost(0, positionals, "no argument");
  const build = buildOption(values.build);
  if (build === "windows") return runUnderWine(["info", ...args]);
  writeAll(1, `${JSON.stringify({ version: version(), ...entryFor(build).buildInfo }, null, 2)}\n`);
  return 0;
}

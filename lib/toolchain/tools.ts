// npm packages that only some tasks need, installed into the cache on first use.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, keyOf } from "./cache.js";
import { npm } from "./commands.js";

/**
 * @param dependencies version ranges by name
 * @param flags for `npm install`
 * @returns their node_modules folder
 */
export async function npmTools(
  dependencies: Record<string, string>,
  flags: string[] = ["--ignore-scripts"],
): Promise<string> {
  const key = keyOf([dependencies, flags, process.versions.modules]);
  const folder = await cached(`tools-${key}`, `installing ${Object.keys(dependencies).join(", ")}`, (draft) => {
    writeFileSync(join(draft, "package.json"), JSON.stringify({ private: true, dependencies }));
    return npm(["install", ...flags], draft);
  });
  return join(folder, "node_modules");
}

// npm packages that only some tasks need, installed into the cache on first use.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, keyOf } from "./cache.mjs";
import { npm } from "./commands.mjs";

/**
 * @param {Record<string, string>} dependencies version ranges by name
 * @param {string[]} [flags] for `npm install`
 * @returns {Promise<string>} their node_modules folder
 */
export async function npmTools(dependencies, flags = ["--ignore-scripts"]) {
  const key = keyOf([dependencies, flags, process.versions.modules]);
  const folder = await cached(`tools-${key}`, `installing ${Object.keys(dependencies).join(", ")}`, (draft) => {
    writeFileSync(join(draft, "package.json"), JSON.stringify({ private: true, dependencies }));
    return npm(["install", ...flags], draft);
  });
  return join(folder, "node_modules");
}

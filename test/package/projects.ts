// Projects of a user's, with the package installed.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { ROOT } from "../support/platform.js";

/** Without what the enclosing npm run passes down, which would point at this checkout. */
export const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_|^INIT_CWD$/.test(name))
    .map((name) => [name, undefined]),
);

export const tarball = inject("tarball");

export function emptyProject(folder: string): string {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  writeFileSync(join(folder, "smoke.cjs"), readFileSync(join(ROOT, "test/fixtures/smoke.cjs")));
  return folder;
}

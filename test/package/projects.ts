// Projects of a user's, with the package installed.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { ROOT } from "../support/platform.js";

export const tarball = inject("tarball");

export function emptyProject(folder: string): string {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  writeFileSync(join(folder, "smoke.cjs"), readFileSync(join(ROOT, "test/fixtures/smoke.cjs")));
  return folder;
}

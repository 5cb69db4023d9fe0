import { join } from "node:path";
import { testLocales } from "./locales.mjs";
import { runNode } from "./native/commands.mjs";
import { ROOT } from "./native/targets.mjs";

/**
 * Runs vitest with the test locales in reach. They have to be in the environment before the process starts.
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {Promise<number>} its exit status
 */
export async function vitest(args, env = {}) {
  const all = { ...process.env, LOCPATH: await testLocales(), ...env };
  return runNode([join(ROOT, "node_modules/vitest/vitest.mjs"), "run", ...args], { cwd: ROOT, env: all });
}

import { delimiter, dirname, join } from "node:path";
import { pathOfCommand, run, runNode } from "../../lib/toolchain/commands.ts";
import { ROOT } from "../../lib/toolchain/targets.ts";
import { testLocales } from "./locales.mjs";

/** Settings of the user's that would change what the C library, Node, Python or this package does in a test. */
const PERSONAL =
  /^(LANG|LANGUAGE|LC_\w+|LOCPATH|GCONV_PATH|FORCE_COLOR|NODE_(OPTIONS|DEBUG|PATH)|UV_\w+|PYTHON\w+|WXSTRING_(BINARIES|CHECKOUT|WINDOWS_NODE))$/;

/** The tests start Python hundreds of times, and the shim of a version manager takes ten times as long as Python. */
async function pathWithoutShim() {
  const { PATH } = process.env;
  if (!pathOfCommand("python3")?.includes("/shims/")) return PATH;
  const python = await run("python3", ["-c", "import sys; print(sys.executable)"]);
  return `${dirname(python)}${delimiter}${PATH}`;
}

/**
 * Runs vitest in the same environment on any machine. The test locales have to be in it before the process starts.
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @param {string} [node]
 * @returns {Promise<number>} its exit status
 */
export async function vitest(args, env = {}, node = process.execPath) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !PERSONAL.test(name)));
  const all = {
    ...inherited,
    PATH: await pathWithoutShim(),
    LANG: "C.UTF-8",
    SHELL: "/bin/sh",
    ...(await testLocales()),
    ...env,
  };
  return runNode([join(ROOT, "node_modules/vitest/vitest.mjs"), "run", ...args], { cwd: ROOT, env: all }, node);
}

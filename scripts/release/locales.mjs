// The locales that the tests need. With glibc they are compiled into the cache, without root; elsewhere they are the
// system's own.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { unpackDebianPackage } from "../../lib/toolchain/apt.ts";
import { cached, keyOf } from "../../lib/toolchain/cache.ts";
import { hasCommand, run, SetupError } from "../../lib/toolchain/commands.ts";
import { thisMachine } from "../../lib/toolchain/machine.ts";

// Only glibc 2.35 and later have C.UTF-8 built in.
const LOCALES = ["C.UTF-8", "de_DE.UTF-8", "tr_TR.UTF-8", "ru_RU.CP1251"];

const SOURCES = "/usr/share/i18n";

/**
 * @param {import("../../lib/toolchain/machine.ts").Machine} machine
 * @param {{ hasLocaledef: boolean, hasSources: boolean }} found
 * @returns {"sources" | "debian" | "installed"} what they are made from. The localedef of macOS is another program.
 */
function localeOrigin({ libc, isDebian }, { hasLocaledef, hasSources }) {
  if (libc !== "glibc" || !hasLocaledef) return "installed";
  if (hasSources) return "sources";
  return isDebian ? "debian" : "installed";
}

/** @param {string} listing what `locale -a` prints, where glibc spells UTF-8 as utf8 */
export function requireInstalled(listing) {
  const plain = (/** @type {string} */ name) => name.toLowerCase().replaceAll("-", "");
  const missing = LOCALES.filter((name) => !plain(listing).split("\n").includes(plain(name)));
  if (missing.length === 0) return;
  throw new SetupError(
    `the tests need the locales ${missing.join(", ")}, which "locale -a" does not list. Install them, or glibc's ` +
      "locale sources (Fedora: dnf install glibc-locale-source; Ubuntu: apt-get install locales).",
  );
}

/** @returns {Promise<Record<string, string>>} the variables with which the C library sees them */
export async function testLocales() {
  const machine = thisMachine();
  const hasSources = LOCALES.every((name) => existsSync(join(SOURCES, "locales", name.replace(/\..*/, ""))));
  const origin = localeOrigin(machine, { hasLocaledef: hasCommand("localedef"), hasSources });
  if (origin === "installed") {
    // musl takes any name, and the tests use other names on Windows.
    if (machine.libc === "glibc" || machine.system === "darwin") requireInstalled(await run("locale", ["-a"]));
    return {};
  }
  const key = keyOf([LOCALES, await run("localedef", ["--version"])]);
  const LOCPATH = await cached(`locales-${key}`, "compiling the tests' locales", async (draft, scratch) => {
    const unpacked = join(scratch, "package");
    if (origin === "debian") await unpackDebianPackage("locales", unpacked, scratch);
    const env = { ...process.env, I18NPATH: origin === "debian" ? join(unpacked, SOURCES) : SOURCES };
    for (const name of LOCALES) {
      const [territory = "", charset = ""] = name.split(".");
      await run("localedef", ["-i", territory, "-f", charset, join(draft, name)], { env });
    }
  });
  return { LOCPATH };
}

// The locales that the tests need, compiled into the cache without root. LOCPATH makes the C library see them.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { aptDownload, debianMirror } from "../native/apt.mjs";
import { cached, keyOf } from "../native/cache.mjs";
import { progress, requireCommand, run } from "../native/commands.mjs";

// Only glibc 2.35 and later have C.UTF-8 built in.
const LOCALES = ["C.UTF-8", "de_DE.UTF-8", "tr_TR.UTF-8", "ru_RU.CP1251"];

/**
 * Unpacks a package of this Debian release.
 * @param {string} name
 * @param {string} target the folder to unpack it into
 * @param {string} scratch
 * @param {string} [architecture]
 */
export async function unpackDebianPackage(name, target, scratch, architecture) {
  const { mirror, suite } = await debianMirror();
  const options = architecture ? ["-o", `APT::Architecture=${architecture}`] : [];
  const source = `deb ${architecture ? `[arch=${architecture}] ` : ""}${mirror} ${suite} main`;
  await aptDownload(scratch, source, [...options, "download", name]);
  const archive = readdirSync(scratch).find((file) => file.endsWith(".deb")) ?? name;
  await run("dpkg-deb", ["--extract", join(scratch, archive), target]);
}

/** @returns {Promise<string>} the folder for LOCPATH */
export async function testLocales() {
  requireCommand("localedef", "The tests need glibc's localedef (Debian: apt-get install libc-bin).");
  return cached(`locales-${keyOf([LOCALES, await run("localedef", ["--version"])])}`, async (draft, scratch) => {
    progress(`compiling the locales ${LOCALES.join(", ")}`);
    let sources = "/usr/share/i18n";
    if (!LOCALES.every((name) => existsSync(join(sources, "locales", name.replace(/\..*/, ""))))) {
      await unpackDebianPackage("locales", join(scratch, "package"), scratch);
      sources = join(scratch, "package", sources);
    }
    for (const name of LOCALES) {
      const [territory = "", charset = ""] = name.split(".");
      const env = { ...process.env, I18NPATH: sources };
      await run("localedef", ["-i", territory, "-f", charset, join(draft, name)], { env });
    }
  });
}

// Downloads from the Debian mirror that this machine already uses, without root and without touching apt's own state.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasCommand, run, SetupError } from "./commands.mjs";

/** @returns {Promise<{ mirror: string, suite: string }>} */
export async function debianMirror() {
  if (!hasCommand("apt-get")) throw new SetupError("this is not a Debian system");
  const listing = await run("apt-get", ["indextargets", "--no-release-info", "--format", "$(REPO_URI) $(RELEASE)"]);
  const [, mirror, suite] = /^(\S*debian\/) ([a-z]+)$/m.exec(listing) ?? [];
  if (!mirror || !suite) throw new SetupError("apt's sources name no Debian mirror");
  return { mirror, suite };
}

/**
 * @param {string} folder an empty folder, which receives the download
 * @param {string} source a line of sources.list
 * @param {string[]} command what apt-get is to do after updating
 */
export async function aptDownload(folder, source, command) {
  const state = join(folder, "apt");
  for (const part of ["lists/partial", "cache/archives/partial", "parts"]) {
    mkdirSync(join(state, part), { recursive: true });
  }
  writeFileSync(join(state, "sources.list"), `${source}\n`);
  writeFileSync(join(state, "apt.conf"), "#clear APT::Update;\n");
  const options = Object.entries({
    "Dir::Etc::SourceList": "sources.list",
    "Dir::Etc::SourceParts": "parts",
    "Dir::State::Lists": "lists",
    "Dir::Cache": "cache",
  }).flatMap(([name, path]) => ["-o", `${name}=${join(state, path)}`]);
  for (const words of [["update"], command]) {
    await run("apt-get", ["-c", join(state, "apt.conf"), ...options, ...words], { cwd: folder });
  }
}

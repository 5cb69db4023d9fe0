// Downloads from the Debian mirror that this machine already uses, without root and without touching apt's own state.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasCommand, run, SetupError } from "./commands.js";

export async function debianMirror(): Promise<{ mirror: string; suite: string }> {
  if (!hasCommand("apt-get")) throw new SetupError("this is not a Debian system");
  const listing = await run("apt-get", ["indextargets", "--no-release-info", "--format", "$(REPO_URI) $(RELEASE)"]);
  const [, mirror, suite] = /^(\S*debian\/) ([a-z]+)$/m.exec(listing) ?? [];
  if (!mirror || !suite) throw new SetupError("apt's sources name no Debian mirror");
  return { mirror, suite };
}

/**
 * @param folder an empty folder, which receives the download
 * @param source a line of sources.list
 * @param command what apt-get is to do after updating
 */
export async function aptDownload(folder: string, source: string, command: string[]): Promise<void> {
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

/**
 * @param target the folder to unpack it into
 * @param scratch an empty folder
 */
export async function unpackDebianPackage(name: string, target: string, scratch: string): Promise<void> {
  const { mirror, suite } = await debianMirror();
  await aptDownload(scratch, `deb ${mirror} ${suite} main`, ["download", name]);
  for (const archive of readdirSync(scratch).filter((file) => file.endsWith(".deb")))
    await run("dpkg-deb", ["--extract", join(scratch, archive), target]);
}

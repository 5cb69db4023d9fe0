// Programs from conda-forge, installed into the cache on first use. Only prebuilds and the checks need them.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, cacheFolder, keyOf } from "./cache.js";
import { requireCommand, run } from "./commands.js";

export interface CondaOptions {
  platform?: "linux-64" | "win-64";
  /** What is taken out of an installed file, before anyone can use it. */
  cut?: { file: string; pattern: string };
}

/**
 * @param versions by the name of the package
 * @returns the folder that they are installed in, with what they depend on
 */
export function condaPackages(
  versions: Record<string, string>,
  { platform = "linux-64", cut }: CondaOptions = {},
): Promise<string> {
  const names = Object.keys(versions);
  const entry = `conda-${names[0]}-${platform}-${keyOf([versions, cut])}`;
  return cached(entry, `installing ${names.join(", ")} for ${platform}`, async (draft, scratch) => {
    requireCommand("micromamba", `Install it to get ${names[0]} from conda-forge (https://mamba.readthedocs.io).`);
    const from = ["--override-channels", "--channel", "conda-forge", "--platform", platform];
    const wanted = names.map((name) => `${name}==${versions[name]}`);
    const env = { ...process.env, MAMBA_ROOT_PREFIX: scratch, MAMBA_REGISTER_ENVS: "false" };
    // Scripts such as wx-config have their own folder written into them.
    const to = ["--prefix", draft, "--relocate-prefix", join(cacheFolder(), entry)];
    await run("micromamba", ["create", "--yes", ...to, ...from, ...wanted], { env });
    if (!cut) return;
    const path = join(draft, cut.file);
    writeFileSync(path, readFileSync(path, "utf8").replaceAll(new RegExp(cut.pattern, "g"), ""));
  });
}

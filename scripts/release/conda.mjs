// Programs from conda-forge that only the checks need, installed into the cache on first use.
import { cached } from "../../lib/toolchain/cache.ts";
import { requireCommand, run } from "../../lib/toolchain/commands.ts";

/**
 * @param {string} name
 * @param {string} version
 * @param {"linux-64" | "win-64"} [platform]
 * @returns {Promise<string>} the folder that it is installed in, with what it depends on
 */
export function condaPackage(name, version, platform = "linux-64") {
  const label = `installing ${name} ${version} for ${platform}`;
  return cached(`conda-${name}-${version}-${platform}`, label, (draft, scratch) => {
    requireCommand("micromamba", `Install it to get ${name} from conda-forge (https://mamba.readthedocs.io).`);
    const from = ["--override-channels", "--channel", "conda-forge", "--platform", platform];
    const env = { ...process.env, MAMBA_ROOT_PREFIX: scratch, MAMBA_REGISTER_ENVS: "false" };
    return run("micromamba", ["create", "--yes", "--prefix", draft, ...from, `${name}==${version}`], { env });
  });
}

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const DEBIANS_CRATES = `[source.crates-io]
replace-with = "debian"
[source.debian]
directory = "/usr/share/cargo/registry"
`;

/** An environment in which cargo takes its crates from Debian's packages, and builds below `folder`. */
export function cargoEnv(folder: string) {
  const home = join(folder, "cargo");
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, "config.toml"), DEBIANS_CRATES);
  return { CARGO_HOME: home, CARGO_TARGET_DIR: join(home, "target") };
}

/** The files of a crate with no code yet. */
export const CRATE = {
  "Cargo.toml": `[package]\nname = "port"\nversion = "0.1.0"\nedition = "2021"\n[dev-dependencies]\nserde = "1"\nserde_json = "1"\n`,
  "src/lib.rs": "",
};

#!/usr/bin/env -S node --import tsx
// Stands in for node-gyp, the only back end that prebuildify knows: it builds with cmake-js, and leaves the binary
// where prebuildify looks for it.
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildAddon } from "../../lib/toolchain/addon.ts";
import { main } from "../../lib/toolchain/commands.ts";
import { ROOT } from "../../lib/toolchain/targets.ts";

await main(async () => {
  const { PREBUILD_PLATFORM, PREBUILD_ARCH, WXSTRING_STORAGE } = process.env;
  const storage = WXSTRING_STORAGE === "utf8" ? "utf8" : "wchar";
  const binary = await buildAddon({ target: `${PREBUILD_PLATFORM}-${PREBUILD_ARCH}`, storage, prebuild: true });
  const release = join(ROOT, "build/Release");
  rmSync(release, { recursive: true, force: true });
  mkdirSync(release);
  copyFileSync(binary, join(release, "wxstring.node"));
  return 0;
});

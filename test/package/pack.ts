// Makes the prebuilds and the tarball once, before any test runs, as that also rewrites files of the checkout.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { npm } from "../../lib/toolchain/commands.js";
import { RELEASE_TARGETS, ROOT } from "../../lib/toolchain/targets.js";
import { requirePrebuilds } from "../../scripts/release/prebuilds.mjs";

export default async function pack({ provide }) {
  requirePrebuilds(RELEASE_TARGETS);
  const folder = mkdtempSync(join(tmpdir(), "wxstring-test-"));
  await npm(["pack", "--pack-destination", folder], ROOT);
  provide("tarball", join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true });
}

// Packs the tarball once, before any test runs, as packing also rewrites files of the checkout.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { npm } from "../../lib/toolchain/commands.js";
import { ROOT } from "../../lib/toolchain/targets.js";

export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "wxstring-test-"));
  await npm(["pack", "--pack-destination", folder], ROOT);
  provide("tarball", join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true });
}

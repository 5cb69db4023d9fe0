// `npm run bench [-- NAME...]`: each row beside its peers, in one run. A NAME picks the rows whose name has it. With
// WXSTRING_BENCH_EARLIER set to another built checkout, the kit's searches are compared with that one's too.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { main, run, runNode } from "../lib/toolchain/commands.ts";
import { HOST, ROOT } from "../lib/toolchain/targets.ts";
import { npmTools } from "../lib/toolchain/tools.ts";
import { againstOurWx } from "../lib/toolchain/wx-flags.ts";
import { wxSource } from "../lib/toolchain/wx-source.ts";
import { cargoEnv } from "../test/package/cargo.ts";
import { setUp } from "./release/setup.mjs";

// Not devDependencies: iconv compiles when it is installed, which nobody but a benchmark should wait for.
const PEERS = { "fast-printf": "1.6.10", iconv: "3.0.1", "iconv-lite": "0.7.3", "sprintf-js": "1.1.3" };

await main(async () => {
  await setUp();
  const modules = await npmTools(PEERS, []);
  const { compiler, flags, libraries } = await againstOurWx({ target: HOST, storage: "wchar" });
  const sources = join(ROOT, "test/bench");
  const folder = mkdtempSync(join(tmpdir(), "wxstring-bench-"));
  try {
    const compile = (/** @type {string[]} */ ...args) => run(compiler, ["-O2", ...flags, ...args, ...libraries]);
    const headers = join(ROOT, "node_modules/node-api-headers/include");
    const asAddon = ["-shared", "-fPIC", "-Wl,--exclude-libs,ALL", "-I", headers];
    await compile(join(sources, "peer.cpp"), "-o", join(folder, "peer"));
    await compile(...asAddon, join(sources, "bare.cpp"), "-o", join(folder, "bare.node"));
    writeFileSync(join(folder, "compilation"), JSON.stringify({ compiler, flags, libraries }));
    const locale = join((await wxSource()).folder, "locale");
    const catalogues = readdirSync(locale).filter((name) => name.endsWith(".po"));
    writeFileSync(join(folder, "catalogues"), catalogues.map((name) => `${join(locale, name)}\n`).join(""));
    return runNode([join(sources, "bench.cjs"), folder, modules, ...process.argv.slice(2)], {
      env: { ...process.env, ...cargoEnv(folder) },
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
});

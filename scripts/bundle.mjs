// Compiles lib/ into dist/. Each entry is one CommonJS file: it loads several times faster than a tree of modules,
// `import` and `require` get the same classes, and each entry has module state of its own.
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { keyOfFiles } from "./native/cache.mjs";
import { progress, run } from "./native/commands.mjs";
import { whenStale } from "./native/stamp.mjs";
import { ROOT } from "./native/targets.mjs";

const ENTRIES = {
  index: { source: "lib/index.ts", storage: "wchar" },
  utf8: { source: "lib/utf8.ts", storage: "utf8" },
  parity: { source: "lib/parity/index.ts" },
  cli: { source: "lib/cli/main.ts" },
};

// esbuild puts an underscore before the name of a class that refers to itself. Its keepNames option would mend that,
// but at a cost for every closure that is made.
const RESTORE_NAMES = `for (const value of Object.values(module.exports)) {
  if (typeof value === "function" && value.name[0] === "_") Object.defineProperty(value, "name", { value: value.name.slice(1) });
}`;

export async function bundle() {
  const dist = join(ROOT, "dist");
  const state = {
    stamp: join(ROOT, "build/dist.stamp"),
    key: keyOfFiles(ROOT, ["lib", "tsconfig.json", "scripts/bundle.mjs", "package-lock.json"]),
    outputs: [...Object.keys(ENTRIES).map((name) => join(dist, `${name}.js`)), join(dist, "types")],
  };
  await whenStale(state, async () => {
    progress("compiling TypeScript");
    rmSync(dist, { recursive: true, force: true });
    const { build } = await import("esbuild");
    const bundles = Object.entries(ENTRIES).map(([name, entry]) =>
      build({
        absWorkingDir: ROOT,
        entryPoints: [entry.source],
        outfile: join(dist, `${name}.js`),
        bundle: true,
        packages: "external",
        platform: "node",
        target: "node20.19",
        footer: { js: RESTORE_NAMES },
        define: "storage" in entry ? { STORAGE: JSON.stringify(entry.storage) } : {},
      }),
    );
    await Promise.all([...bundles, run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", ROOT])]);
    chmodSync(join(dist, "cli.js"), 0o755);
  });
}

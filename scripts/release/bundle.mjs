// Compiles lib/ into dist/. Each entry is one CommonJS file: it loads several times faster than a tree of modules,
// `import` and `require` get the same classes, and each entry has module state of its own.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keyOfFiles } from "../native/cache.mjs";
import { progress, run } from "../native/commands.mjs";
import { whenStale } from "../native/stamp.mjs";
import { ROOT } from "../native/targets.mjs";

const DIST = join(ROOT, "dist");

/** @type {{ name: string, source: string, storage?: string }[]} */
const ENTRIES = [
  { name: "index", source: "index", storage: "wchar" },
  { name: "utf8", source: "utf8", storage: "utf8" },
  { name: "parity", source: "parity/index" },
  { name: "cpp", source: "cpp/index" },
  { name: "cli", source: "cli/main" },
];

/** @param {(typeof ENTRIES)[number]} entry */
async function bundleEntry({ name, source, storage }) {
  const { build } = await import("rolldown");
  const { output } = await build({
    cwd: ROOT,
    input: { [name]: `lib/${source}.ts` },
    platform: "node",
    external: ["js-tokens"],
    transform: { define: storage ? { STORAGE: JSON.stringify(storage) } : {} },
    output: { dir: DIST, format: "cjs", strict: true, comments: false },
  });
  if (name === "cli") return chmodSync(join(DIST, "cli.js"), 0o755);

  // Node can import the CommonJS file itself, but scanning it for its exports takes longer than loading it.
  const names = output[0].exports.join(", ");
  const wrapper = `export const { ${names} } = createRequire(import.meta.url)("./${name}.js");`;
  writeFileSync(join(DIST, `${name}.mjs`), `import { createRequire } from "node:module";\n${wrapper}\n`);
  writeFileSync(join(DIST, `${name}.d.mts`), `export * from "./types/${source}.js";\n`);
}

export async function bundle() {
  const state = {
    stamp: join(ROOT, "build/dist.stamp"),
    key: keyOfFiles(ROOT, ["lib", "tsconfig.json", "scripts/release/bundle.mjs", "package-lock.json"]),
    outputs: [...ENTRIES.map(({ name }) => join(DIST, `${name}.js`)), join(DIST, "types")],
  };
  await whenStale(state, async () => {
    progress("compiling TypeScript");
    rmSync(DIST, { recursive: true, force: true });
    const declarations = run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", ROOT]);
    await Promise.all([declarations, ...ENTRIES.map(bundleEntry)]);
  });
}

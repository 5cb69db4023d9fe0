// Compiles lib/ into dist/. Each entry is one CommonJS file: it loads several times faster than a tree of modules,
// `import` and `require` get the same classes, and each entry has module state of its own.
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { step } from "../../lib/io/status-line.ts";
import { keyOfFiles } from "../../lib/toolchain/cache.ts";
import { run } from "../../lib/toolchain/commands.ts";
import { whenStale } from "../../lib/toolchain/stamp.ts";
import { ROOT } from "../../lib/toolchain/targets.ts";

const DIST = join(ROOT, "dist");
const SOURCES = [
  "lib",
  "tsconfig.json",
  "package-lock.json",
  "scripts/release/bundle.mjs",
  "scripts/release/installed.mjs",
];

/** @type {{ name: string, source: string, storage?: string, isProgram?: boolean }[]} */
const ENTRIES = [
  { name: "index", source: "index", storage: "wchar" },
  { name: "utf8", source: "utf8", storage: "utf8" },
  { name: "parity", source: "parity/index" },
  { name: "cpp", source: "cpp/index" },
  { name: "cli", source: "cli/main", isProgram: true },
  { name: "toolchain", source: "toolchain/main", isProgram: true },
  { name: "builder", source: "cpp/build/main", isProgram: true },
  { name: "serve", source: "parity/servers/serve", isProgram: true },
  { name: "job", source: "parity/project/job", isProgram: true },
];

/** @param {(typeof ENTRIES)[number]} entry */
async function bundleEntry({ name, source, storage, isProgram }) {
  const { build } = await import("rolldown");
  const { output } = await build({
    cwd: ROOT,
    input: { [name]: `lib/${source}.ts` },
    platform: "node",
    external: ["js-tokens", "picomatch", "@vscode/tree-sitter-wasm", "jiti", "smol-toml"],
    transform: { define: storage ? { STORAGE: JSON.stringify(storage) } : {} },
    output: { dir: DIST, format: "cjs", strict: true, comments: false },
  });
  if (isProgram) return chmodSync(join(DIST, `${name}.js`), 0o755);

  // Node can import the CommonJS file itself, but scanning it for its exports takes longer than loading it.
  const names = output[0].exports.join(", ");
  const wrapper = `export const { ${names} } = createRequire(import.meta.url)("./${name}.js");`;
  writeFileSync(join(DIST, `${name}.mjs`), `import { createRequire } from "node:module";\n${wrapper}\n`);
  writeFileSync(join(DIST, `${name}.d.mts`), `export * from "./types/${source}.js";\n`);
  const finder = readFileSync(join(ROOT, "scripts/release/installed.mjs"), "utf8").replace(
    "export function",
    "function",
  );
  const entry = JSON.stringify(name === "index" ? "wxstring" : `wxstring/${name}`);
  writeFileSync(join(DIST, `${name}.bundler.mjs`), `${finder}\nexport const { ${names} } = installed(${entry});\n`);
}

/** @type {(stamp: string, outputs: string[]) => Parameters<typeof whenStale>[0]} */
const stateOf = (stamp, outputs) => ({
  stamp: join(ROOT, "build", stamp),
  key: keyOfFiles(ROOT, SOURCES),
  outputs: outputs.map((name) => join(DIST, name)),
});

export function bundle() {
  const outputs = [...ENTRIES.map(({ name }) => `${name}.js`), "serve.py"];
  return whenStale(stateOf("dist.stamp", outputs), () =>
    step("compiling TypeScript", async () => {
      await Promise.all(ENTRIES.map(bundleEntry));
      copyFileSync(join(ROOT, "lib/parity/servers/serve.py"), join(DIST, "serve.py"));
      // Its function for BOMs is bundled, since the package is only an ES module, which jest cannot require.
      copyFileSync(join(ROOT, "node_modules/@exodus/bytes/LICENSE"), join(DIST, "LICENSE-exodus-bytes.txt"));
    }),
  );
}

export function declarations() {
  return whenStale(stateOf("types.stamp", ["types"]), () =>
    step("writing the type declarations", () => {
      rmSync(join(DIST, "types"), { recursive: true, force: true });
      return run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", ROOT]);
    }),
  );
}

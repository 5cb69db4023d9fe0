import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const project = (name: string, include: string[], options: object = {}) => ({
  test: {
    name,
    include,
    // Generous, as some tests compile C++ or run under an emulator. No test asserts on time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // The built package is loaded by Node, as it is for users.
    server: { deps: { external: [/\/dist\//] } },
    ...options,
  },
});

/** These need every prebuild, or the tarball that has them. */
const PREBUILT = ["test/package/{binaries,hosts,install,windows}.test.ts"];

export default defineConfig({
  test: {
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      project("host", ["test/**/*.test.ts"], {
        exclude: ["test/{package,installed,guards,windows}/**", "**/memory.test.ts"],
      }),
      project("memory", ["test/**/memory.test.ts"]),
      project("oracle", ["test/**/*.oracle.test.ts"]),
      project("windows", ["test/windows/*.test.ts", "test/safety/fuzz.test.ts"]),
      project("sanitize", ["test/**/*.test.ts"], {
        // Those that measure memory, whose figures the sanitizer changes, and those that are about other programs.
        // Some of these end by process.exit, after which the leak check reports V8's heap.
        exclude: [
          "test/{package,installed,windows,scripts,toolchain,io,docs,mutation,parsers,formats,sequences,cpp}/**",
          "test/parity/project/*",
          "test/parity/{cases,equality,ports,program,servers}.test.ts",
          "test/cli/{check,cpp,examples}.test.ts",
          "**/{memory,limits,types}.test.ts",
        ],
        env: { LD_PRELOAD: process.env.WXSTRING_TEST_PRELOAD },
        setupFiles: ["test/support/sanitized.ts"],
      }),
      project("installed", ["test/installed/*.test.ts"]),
      project("package", ["test/package/*.test.ts"], { exclude: PREBUILT }),
      project("prebuilt", PREBUILT, { globalSetup: "test/package/pack.ts" }),
      project("threads", ["test/bridge/pools.test.ts"], { pool: "threads" }),
      project("vmThreads", ["test/bridge/pools.test.ts"], { pool: "vmThreads" }),
    ],
  },
});

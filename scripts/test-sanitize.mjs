// `npm run test:sanitize [-- VITEST ARGS]`: the addon's tests, with it and wx under AddressSanitizer (leak check
// included) and UndefinedBehaviorSanitizer.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { say } from "../lib/io/status-line.ts";
import { buildBoth } from "../lib/toolchain/addon.ts";
import { main, run } from "../lib/toolchain/commands.ts";
import { HOST, machineToolchain, ROOT } from "../lib/toolchain/targets.ts";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

await main(async () => {
  await setUp();
  const [binary = ""] = await buildBoth({ target: HOST, sanitize: true });
  // Node is not built with the sanitizer, so its runtime has to be loaded first, and with it the C++ runtime whose
  // exceptions it intercepts.
  const libraries = await Promise.all(
    ["libasan.so", "libstdc++.so"].map(async (name) =>
      (await run(machineToolchain().compiler, [`-print-file-name=${name}`])).trim(),
    ),
  );
  // Reports go to files, so that one from a child process, or at exit, cannot pass unnoticed.
  const reports = mkdtempSync(join(tmpdir(), "wxstring-sanitize-"));
  const log = `log_path=${join(reports, "report")}`;
  const status = await vitest(["--project=sanitize", ...process.argv.slice(2)], {
    WXSTRING_TEST_TARGET: "sanitize",
    WXSTRING_BINARIES: dirname(binary),
    WXSTRING_TEST_PRELOAD: libraries.join(" "),
    // Left to guess where a loaded library's thread-locals are, the leak check crashes on some addresses.
    ASAN_OPTIONS: `${log}:detect_leaks=1:intercept_tls_get_addr=0:allocator_may_return_null=1:malloc_context_size=12`,
    LSAN_OPTIONS: `suppressions=${join(ROOT, "test/safety/leaks.supp")}:print_suppressions=0`,
    UBSAN_OPTIONS: `${log}:print_stacktrace=1`,
  });
  // The sanitizer's own printf check does not know glibc's Z modifier, and says so.
  const found = readdirSync(reports)
    .map((name) => readFileSync(join(reports, name), "utf8").replace(/^.*unexpected format specifier.*\n/gm, ""))
    .filter((report) => report !== "");
  rmSync(reports, { recursive: true });
  for (const report of found) say(report);
  return found.length > 0 ? 1 : status;
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, host, launch, ROOT, STORAGES } from "../support/platform.js";

const NAMES_ITS_GLIBC = `#include <wx/crt.h>
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif
int main() {
#ifdef __GLIBC__
  printf("glibc %s", gnu_get_libc_version());
#endif
}`;

test.each(STORAGES)(
  "the %s build names the C library that the suite is meant to run on, and C++ has it too",
  async (storage) => {
    const { node, runtime = "" } = await host();
    const entry = join(ROOT, "dist", storage === "utf8" ? "utf8.js" : "index.js");
    const named = await launch(node, [join(ROOT, "test/bridge/runtime.cjs"), entry]);
    expect(named).toMatch(/^(glibc 2\.\d+|Microsoft ucrtbase\.dll 10(\.\d+){3}|the system's)$/);
    expect(named.slice(0, runtime.length)).toBe(runtime);
    expect(await launch(await compile("wchar", NAMES_ITS_GLIBC))).toBe(named.startsWith("glibc") ? named : "");
  },
);

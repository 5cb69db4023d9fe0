// One of the pinned wx's parsers, compiled so that it guides a search. The linker takes it in place of the library's.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, keyOf } from "../../toolchain/cache.js";
import { run } from "../../toolchain/commands.js";
import { coverageFlags } from "../../toolchain/coverage.js";
import type { BuildContext } from "./context.js";
import { instrumentedLibrary } from "./instrument.js";
import type { Parser } from "./libraries.js";

/** Its object. `sources` is wx's folder of them. */
export async function tracedParser({ wx, runtime }: BuildContext, sources: string, parser: Parser): Promise<string> {
  const file = join(sources, `${parser.source}.cpp`);
  const flags = [...wx.flags, "-DWXBUILDING", "-O1", "-w", "-ffunction-sections", ...coverageFlags(runtime.isClang)];
  const key = keyOf([runtime.toolsKey, file, flags, `${instrumentedLibrary}`]);
  const folder = await cached(`traced-${key}`, `tracing ${parser.name}, once`, async (draft, scratch) => {
    const assembly = join(scratch, "parser.s");
    await run(wx.compiler, [...flags, "-S", file, "-o", assembly]);
    writeFileSync(assembly, instrumentedLibrary(readFileSync(assembly, "latin1"), file), "latin1");
    await run(wx.compiler, ["-c", assembly, "-o", join(draft, "parser.o")]);
  });
  return join(folder, "parser.o");
}

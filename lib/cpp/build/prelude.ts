// wx's usual headers, precompiled by GCC for sources that include none.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, keyOf } from "../../toolchain/cache.js";
import { run } from "../../toolchain/commands.js";
import { PATHS_AS_SPELLED, preprocess } from "../../toolchain/compiler.js";
import { filesIn } from "../source/preprocessed.js";
import { CompilerError } from "./compiler-errors.js";
import type { BuildContext } from "./context.js";
import { type Inputs, keyFor, remembered } from "./store.js";

/**
 * A folder with `prelude.h`, its precompiled form, and its preprocessed text in `prelude.ii`.
 * @param outer gets the headers that went into it, which the text of a source that uses it does not name
 */
export function precompiledPrelude(context: BuildContext, flags: readonly string[], outer: Inputs): Promise<string> {
  const { wx, runtime, scratch } = context;
  const prelude = join(runtime.headers, "prelude.h");
  return remembered(keyFor("prelude", context.key, flags), outer, async (inputs) => {
    const target = join(mkdtempSync(join(scratch, "prelude-")), "output");
    const withMacros = [...flags, ...PATHS_AS_SPELLED, "-dD", "-x", "c++", prelude];
    const { ok, output, folders } = await preprocess(wx.compiler, withMacros, target);
    if (!ok) throw new CompilerError(output);
    const text = readFileSync(target, "latin1");
    const name = `prelude-${keyOf([runtime.toolsKey, flags, text])}`;
    const folder = await cached(name, "precompiling wx's headers, once", async (draft) => {
      writeFileSync(join(draft, "prelude.h"), `#include "${prelude}"\n`);
      await run(wx.compiler, [...flags, "-x", "c++-header", prelude, "-o", join(draft, "prelude.h.gch")]);
      await run(wx.compiler, [...flags, "-x", "c++", "-E", prelude, "-o", join(draft, "prelude.ii")]);
    });
    inputs.add({ files: filesIn(text), folders, entries: [folder] });
    return folder;
  });
}

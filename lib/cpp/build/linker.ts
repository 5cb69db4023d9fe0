// Links a program, with a stub for each symbol that it lacks, and tries whether it starts.
import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Linking, linkingIn, runCompiler, withReporting } from "../../toolchain/compiler.js";
import { narrowLiteral } from "../literal.js";
import { absolute, isFile } from "../source/text.js";
import { isInside } from "../tree/files.js";
import { CompilerError } from "./compiler-errors.js";
import type { BuildContext } from "./context.js";
import { entrySymbol } from "./entries.js";
import { SANITIZERS } from "./request.js";
import { keyFor, remembered, store, storeFolder } from "./store.js";

/** The address of a stub, as native/runner/unlinked.cpp reads it. */
export const addressOf = (slot: number): number => 0x50000000 + (64 + slot) * 0x4000;

/** The libraries that the flags could name, with those that are not there yet, and any other file that they name. */
function filesInFlags(flags: readonly string[]): string[] {
  const folders = [
    ...flags.filter((_, at) => flags[at - 1] === "-L"),
    ...(process.env.LIBRARY_PATH?.split(delimiter) ?? []),
  ];
  const names = flags.filter((flag) => flag.startsWith("-l")).map((flag) => flag.slice(2));
  const files = names.flatMap((name) =>
    name[0] === ":" ? name.slice(1) : ["a", "so", "dylib"].map((end) => `lib${name}.${end}`),
  );
  const named = flags.flatMap((flag) => flag.split(",")).filter(isFile);
  return [...named, ...folders.flatMap((folder) => files.map((file) => join(folder, file)))];
}

/**
 * @param stubs the symbols that get the first addresses
 * @returns the program, or the symbols that it lacks
 */
export async function linkProgram(
  context: BuildContext,
  objects: readonly string[],
  entry: number,
  stubs: readonly string[] = [],
): Promise<Linking & { program: string }> {
  const { wx, runtime, user, root, inputs } = context;
  const definitions = stubs.map((symbol, slot) => `.globl "${symbol}"\n.set "${symbol}", ${addressOf(slot)}\n`);
  const lines = [
    `extern "C" void ${entrySymbol(entry)}(void*, void*);`,
    `extern "C" void wxstringAnswer(void* in, void* out) { ${entrySymbol(entry)}(in, out); }`,
    `__asm__(${narrowLiteral(Buffer.from(definitions.join("")))});`,
  ];
  const marked =
    process.platform === "linux" ? [...objects.flatMap((object) => [runtime.mark, object]), runtime.mark] : objects;
  // Two files of a tree may each have a main. Parts refuses any other name that is defined twice.
  const tolerant = root ? ["-Wl,--allow-multiple-definition"] : [];
  const flags = [...runtime.flags, ...wx.flags].filter((flag) => !/^-g/.test(flag));
  const before = [...flags, ...marked];
  const after = withReporting([...runtime.linking, ...tolerant, ...user.linking, ...wx.libraries]);
  const { LIBRARY_PATH, SDKROOT } = process.env;
  const key = keyFor("link", runtime.toolsKey, before, lines, after, process.cwd(), LIBRARY_PATH, SDKROOT);
  const { attempt, program } = await remembered(key, inputs, async (own) => {
    const folder = mkdtempSync(join(context.scratch, "link-"));
    const [source, draft] = [join(folder, "stubs.cpp"), join(folder, "program")];
    writeFileSync(source, lines.join("\n"));
    const attempt = await runCompiler(wx.compiler, [...before, source, ...after, "-o", draft]);
    const { ok, missing, output, inputs: read } = linkingIn(attempt);
    if (!ok && (missing.length === 0 || stubs.length > 0)) throw new CompilerError(output);
    const files = [...read.filter(isFile), ...filesInFlags(user.linking)].map((path) => absolute(path));
    const program = ok ? store(draft, `${keyFor(folder)}.program`) : "";
    own.add({ files: files.filter((path) => !isInside(storeFolder(), path)), entries: ok ? [program] : [] });
    return { attempt, program };
  });
  return { ...linkingIn(attempt), program };
}

export interface FailedStart {
  /** Which object's initialisers were running. */
  object: number;
  /** The stub that they reached, or else what was printed. */
  slot: number | undefined;
  printed: string;
}

/** Runs the program's initialisers. A failure that is not within an object's is left for the first call to report. */
export function failedStart(program: string, count: number, folder: string): FailedStart | undefined {
  const { status, signal, stderr } = spawnSync(program, {
    cwd: folder,
    env: { ...process.env, ...SANITIZERS, WXSTRING_PROBE: "1" },
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 26,
    timeout: 120_000,
    killSignal: "SIGKILL",
  });
  const stages = `${stderr}`.split("\nwxstring: mark\n");
  const [object, printed = ""] = [stages.length - 2, stages.at(-1)];
  if (object < 0 || object >= count) return undefined;
  const [, slot] = /^wxstring: unlinked (\d+)$/m.exec(printed) ?? [];
  const [, words = signal ?? `exit status ${status}`] =
    /(?:runtime error:|AddressSanitizer: |terminate called)\s*(\w.*?)(?: on .*)?$/m.exec(printed) ?? [];
  return { object, slot: slot === undefined ? undefined : Number(slot), printed: words };
}

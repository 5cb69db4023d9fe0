// Links a program, with a stub for each symbol that it lacks, and tries whether it starts.
import { spawnSync } from "node:child_process";
import { mkdtempSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { SetupError } from "../../toolchain/commands.js";
import { type Linking, linkingIn, runCompiler, withReporting } from "../../toolchain/compiler.js";
import { EXTRAS, type Extra } from "../../toolchain/wx-extras.js";
import { narrowLiteral } from "../literal.js";
import { absolute, isFile } from "../source/text.js";
import { isInside } from "../tree/files.js";
import { valuesOf } from "../tree/flags.js";
import { CompilerError } from "./compiler-errors.js";
import type { BuildContext } from "./context.js";
import { entrySymbol } from "./entries.js";
import { SANITIZERS } from "./request.js";
import { keyFor, remembered, store, storeFolder } from "./store.js";

/** The address of a stub, as native/runner/unlinked.cpp reads it. */
export const addressOf = (slot: number): number => 0x50000000 + (64 + slot) * 0x4000;

/** The libraries that the flags could name, with those that are not there yet, and any other file that they name. */
function filesInFlags(flags: readonly string[]): string[] {
  const folders = [...valuesOf(/^-L$/, flags), ...(process.env.LIBRARY_PATH?.split(delimiter) ?? [])];
  const names = flags.filter((flag) => flag.startsWith("-l")).map((flag) => flag.slice(2));
  const files = names.flatMap((name) =>
    name[0] === ":" ? name.slice(1) : ["a", "so", "dylib"].map((end) => `lib${name}.${end}`),
  );
  const named = flags.flatMap((flag) => flag.split(",")).filter(isFile);
  return [...named, ...folders.flatMap((folder) => files.map((file) => join(folder, file)))];
}

/** `stubs` are the symbols that get the first addresses. One that is undefined only keeps its place. */
async function linkProgram(
  context: BuildContext,
  objects: readonly string[],
  libraries: readonly string[],
  entry: number,
  stubs: readonly (string | undefined)[],
): Promise<Linking & { program: string }> {
  const { wx, runtime, user, root, inputs } = context;
  const definitions = stubs.map((symbol, slot) =>
    symbol ? `.globl "${symbol}"\n.set "${symbol}", ${addressOf(slot)}\n` : "",
  );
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
  // For each reference that is undefined, gold goes through all symbols of its object.
  const isSlowInGold = root && stubs.length === 0 && objects.some((object) => statSync(object).size > 4e6);
  const linking = runtime.linking.filter((flag) => !(isSlowInGold && flag === "-fuse-ld=gold"));
  const after = withReporting([...linking, ...tolerant, ...user.linking, ...libraries, ...wx.libraries]);
  const { LIBRARY_PATH, SDKROOT } = process.env;
  const key = keyFor("link", runtime.toolsKey, before, lines, after, process.cwd(), LIBRARY_PATH, SDKROOT);
  const { attempt, program } = await remembered(key, inputs, async (own) => {
    const folder = mkdtempSync(join(context.scratch, "link-"));
    const [source, draft] = [join(folder, "stubs.cpp"), join(folder, "program")];
    writeFileSync(source, lines.join("\n"));
    const attempt = await runCompiler(wx.compiler, [...before, source, ...after, "-o", draft]);
    const { ok, missing, output, inputs: read } = linkingIn(attempt);
    if (!ok && missing.length === 0 && !EXTRAS.some(({ classes }) => classes.test(output)))
      throw new CompilerError(output);
    const files = [...read.filter(isFile), ...filesInFlags(user.linking)].map((path) => absolute(path));
    const program = ok ? store(draft, `${keyFor(folder)}.program`) : "";
    own.add({ files: files.filter((path) => !isInside(storeFolder(), path)), entries: ok ? [program] : [] });
    return { attempt, program };
  });
  return { ...linkingIn(attempt), program };
}

export class Linker {
  /** What is linked beside wxBase and the user's flags. */
  readonly libraries: string[] = [];
  /** The parts of wx that have been needed, with why one cannot be had. */
  readonly extras: Map<Extra, string | undefined> = new Map();

  constructor(
    readonly context: BuildContext,
    readonly entry: number,
  ) {}

  /** The program, or the symbols that it lacks. */
  async attempt(objects: readonly string[]): Promise<Linking & { program: string }> {
    const linked = await linkProgram(this.context, objects, this.libraries, this.entry, []);
    const lacking = linked.ok ? "" : linked.missing.join() || linked.output;
    const extra = EXTRAS.find((each) => !this.extras.has(each) && each.classes.test(lacking));
    if (!extra && !linked.ok && linked.missing.length === 0) throw new CompilerError(linked.output);
    if (!extra) return linked;
    try {
      this.libraries.push(...(await this.context.wx.linkingFor(extra)));
      this.extras.set(extra, undefined);
    } catch (error) {
      if (!(error instanceof SetupError) || linked.missing.length === 0) throw error;
      // The call may never come to it.
      this.extras.set(extra, error.message.replace(/\.$/, ""));
      this.context.inputs.add({
        files: this.context.runtime.systemFolders.map((folder) => join(folder, extra.needs.header)),
      });
    }
    return this.attempt(objects);
  }

  async link(objects: readonly string[], stubs: readonly (string | undefined)[] = []): Promise<string> {
    const { ok, output, program } = await linkProgram(this.context, objects, this.libraries, this.entry, stubs);
    if (!ok) throw new CompilerError(output);
    return program;
  }
}

export interface FailedStart {
  /** Which object's initialisers were running. It is past the last while wx starts its modules. */
  object: number;
  /** The stub that they reached, or else what was printed. */
  slot: number | undefined;
  printed: string;
}

/** Runs the program's initialisers. A failure outside an object's is left for the first call to report, unless it is at a stub. */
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
  const [, slot] = /^wxstring: unlinked (\d+)$/m.exec(printed) ?? [];
  if ((object < 0 || object >= count) && slot === undefined) return undefined;
  const [, words = signal ?? `exit status ${status}`] =
    /(?:runtime error:|AddressSanitizer: |terminate called)\s*(\w.*?)(?: on .*)?$/m.exec(printed) ?? [];
  return { object, slot: slot === undefined ? undefined : Number(slot), printed: words };
}

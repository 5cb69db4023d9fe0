// How a program is started: with the user's rights for a direct call, and confined for generated inputs.
import { existsSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { type Executable, SANITIZERS } from "../build/request.js";

/** Each set of these has a process of its own, as a program's initialisers may keep what they find. */
export interface Circumstances {
  /** As native/runner/confinement.h says. */
  isConfined?: boolean;
  /** By default, this process's. */
  timezone?: string | undefined;
  /** Allows one allocation only 64 MiB. In a sequence any call may be given a size, and a large one costs a second. */
  isFrugal?: boolean;
  /** The byte that memory holds before it is set, in place of the usual ones. */
  filling?: number;
  /** Runs it as if on another machine, as native/runner/elsewhere.h says, at this time. */
  elsewhereAt?: string;
}

/** The C library needs these on any machine. */
const LIBRARY_FOLDERS = ["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/nix/store", "/etc/ld.so.cache", "/dev/null"];
const DATA_FOLDERS = ["/usr/share/locale", "/usr/share/zoneinfo"];
const FOLDER_VARIABLES = ["LD_LIBRARY_PATH", "LOCPATH", "GCONV_PATH", "TZDIR"];

function elsewhere(time: string, { tree }: Executable): NodeJS.ProcessEnv {
  const kept = FOLDER_VARIABLES.map((name) => [name, process.env[name]]);
  const named = kept.flatMap(([, folders]) => folders?.split(":") ?? []);
  const visible = [tree ?? [], LIBRARY_FOLDERS, DATA_FOLDERS, named].flat().filter(existsSync);
  return {
    ...Object.fromEntries(kept),
    WXSTRING_TIME: `${Date.parse(time) / 1000}`,
    WXSTRING_VISIBLE: visible.map((folder) => `${realpathSync(folder)}\n`).join(""),
  };
}

function refilled(byte: number, options: string): NodeJS.ProcessEnv {
  const filling = `malloc_fill_byte=${byte}:max_malloc_fill_size=${2 ** 26}:detect_stack_use_after_return=0`;
  // Without the sanitizer, the C library fills new memory with the complement of this.
  return {
    ASAN_OPTIONS: `${options}:${filling}`,
    MALLOC_PERTURB_: `${255 - byte}`,
    WXSTRING_FILLING: `${byte}`,
  };
}

export function environmentFor(circumstances: Circumstances, executable: Executable): NodeJS.ProcessEnv {
  const { isConfined, isFrugal, timezone, filling, elsewhereAt } = circumstances;
  const options = `${SANITIZERS.ASAN_OPTIONS}${isFrugal ? ":max_allocation_size_mb=64" : ""}`;
  return {
    ...(elsewhereAt === undefined ? process.env : elsewhere(elsewhereAt, executable)),
    ...SANITIZERS,
    ASAN_OPTIONS: options,
    ...(timezone !== undefined && { TZ: timezone }),
    ...(filling !== undefined && refilled(filling, options)),
    ...(isConfined && {
      WXSTRING_CONFINEMENT: executable.effects.length > 0 ? "required" : "if possible",
      WXSTRING_SCRATCH: realpathSync(tmpdir()),
    }),
  };
}

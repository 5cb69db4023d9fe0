import { existsSync, readFileSync } from "node:fs";
import { join, toNamespacedPath } from "node:path";
import { WxError } from "./errors.js";

/** Set by the bundler, which makes both entries from this one source. */
declare const STORAGE: "wchar" | "utf8";

/** What native/addon.cpp exports. */
interface Addon {
  /** The native table's names, in order, separated by spaces. */
  names: string;
  connect(link: object): (...values: unknown[]) => unknown;
  /** The numbers and limits that both languages use. Only the C++ states them. */
  kinds: Record<"end" | "null" | "number" | "bigint" | "string" | "units" | "resident" | "first" | "value", number>;
  cTypes: Record<"int" | "long" | "long long" | "size_t" | "double" | "long double" | "character" | "text", number>;
  cuts: Record<"betweenCharacters" | "insideIconv" | "afterSpace" | "onceDecided" | "nowhere", number>;
  limits: Record<"positions" | "length" | "items" | "width" | "sequence" | "formatArguments", number>;
  wxVersion: string;
  storage: "wchar" | "utf8";
  wcharSize: 2 | 4;
  longSize: 4 | 8;
  compiler: string;
  runtime: string;
  /** Whose code reads a format. */
  printf: "glibc" | "posix" | "ucrt";
  categories: Record<`LC_${"ALL" | "COLLATE" | "CTYPE" | "MESSAGES" | "MONETARY" | "NUMERIC" | "TIME"}`, number>;
}

function linuxLibc(): string {
  try {
    return readFileSync("/proc/self/maps", "latin1").includes("/ld-musl-") ? "musl" : "glibc";
  } catch {
    return existsSync("/etc/alpine-release") ? "musl" : "glibc";
  }
}

/** `npm start` names the checkout in which a binary is to be brought up to date when it is first needed. */
function buildOnDemand(): void {
  if (process.env.WXSTRING_CHECKOUT !== __dirname) return;
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const script = join(__dirname, "toolchain.js");
  if (spawnSync(process.execPath, [script, STORAGE], { stdio: ["ignore", 2, 2] }).status !== 0)
    throw new WxError("ERR_WX_LOAD", `the ${STORAGE} binary could not be built`);
}

function load(): Addon {
  const root = join(__dirname, "..");
  const target = `${process.platform}-${process.arch}`;
  const causes: string[] = [];
  const attempt = (path: string): Addon | undefined => {
    if (!existsSync(path)) return undefined;
    try {
      const module = { exports: {} as Addon };
      process.dlopen(module, toNamespacedPath(path));
      return module.exports;
    } catch (error) {
      causes.push((error as Error).message);
      return undefined;
    }
  };

  const chosen = process.env.WXSTRING_BINARIES;
  if (!chosen) buildOnDemand();
  const own = attempt(join(chosen || join(root, "build", target), `${STORAGE}.node`));
  if (own) return own;
  const libc = process.platform === "linux" ? [linuxLibc()] : [];
  const prebuilt = attempt(join(chosen || join(root, "prebuilds", target), [STORAGE, ...libc, "node"].join(".")));
  if (prebuilt) return prebuilt;

  if (!chosen && causes.length === 0 && !existsSync(join(root, "prebuilds"))) {
    const remedy = 'If it is in a bundle, mark "wxstring" as external, and install it where the bundle runs.';
    throw new WxError("ERR_WX_LOAD", `wxstring finds no binary, as ${root} is not its package. ${remedy}`);
  }
  const absent = chosen ? `WXSTRING_BINARIES names ${chosen}, which has none` : "the package has no prebuild for it";
  throw new WxError(
    "ERR_WX_LOAD",
    `wxstring cannot load its ${STORAGE} binary for ${[target, ...libc].join(" ")}: ${causes.join("; ") || absent}. ` +
      'Build from source with "npx wxstring build", which needs CMake and a C++17 compiler.',
  );
}

export const addon: Addon = load();

import { addon } from "./load.js";

/** The facts about a build that can change wx's answers. */
export interface BuildInfo {
  readonly wxVersion: string;
  readonly storage: "wchar" | "utf8";
  /** `sizeof(wchar_t)` */
  readonly wcharSize: number;
  /** `sizeof(long)` */
  readonly longSize: number;
  readonly platform: string;
  readonly arch: string;
  readonly compiler: string;
  /** The C library that wx is calling, such as `glibc 2.28`, `Microsoft ucrtbase.dll 10.0.26100.1` or `Wine ucrtbase.dll`. */
  readonly runtime: string;
}

/** Describes the wx that this entry runs. */
export const buildInfo: BuildInfo = Object.freeze({
  wxVersion: addon.wxVersion,
  storage: addon.storage,
  wcharSize: addon.wcharSize,
  longSize: addon.longSize,
  platform: process.platform,
  arch: process.arch,
  compiler: addon.compiler,
  runtime: addon.runtime,
});

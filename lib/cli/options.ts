import { type ParseArgsConfig, parseArgs } from "node:util";
import { UserError } from "../io/user-error.js";

/** It is shown as one line, and the exit status is `status`. */
export class CommandError extends UserError {
  constructor(
    message: string,
    readonly status = 2,
  ) {
    super(message);
  }
}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Values<O extends Options> = {
  [Name in keyof O]?: O[Name] extends { multiple: true }
    ? string[]
    : O[Name]["type"] extends "boolean"
      ? boolean
      : string;
};

export const TEXT = { type: "string" } as const;
export const TEXTS = { type: "string", multiple: true } as const;
export const FLAG = { type: "boolean" } as const;

export function parse<O extends Options>(args: string[], options: O): { values: Values<O>; positionals: string[] } {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { values: values as Values<O>, positionals };
  } catch (error) {
    throw new CommandError(`${(error as Error).message.replaceAll("\n", " ")} (see wxstring --help)`);
  }
}

export function atMost(count: number, positionals: string[], what: string): void {
  if (positionals.length > count)
    throw new CommandError(`expected ${what}, but ${JSON.stringify(positionals[count])} follows`);
}

export function oneOf<T extends string>(name: string, value: string | undefined, choices: readonly T[]): T | undefined {
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  throw new CommandError(`--${name} must be one of ${choices.join(", ")}, got ${JSON.stringify(value)}`);
}

export function integerOption(name: string, value: string | undefined, lowest: number): number | undefined {
  if (value === undefined) return undefined;
  if (/^-?\d{1,10}$/.test(value) && Number(value) >= lowest && Number(value) < 2 ** 31) return Number(value);
  throw new CommandError(`--${name} must be an integer from ${lowest} to ${2 ** 31 - 1}, got ${JSON.stringify(value)}`);
}

export const BUILDS = ["wchar", "utf8", "windows"] as const;
export type BuildName = (typeof BUILDS)[number];

/** On Windows, the Windows build is the usual one. */
export function buildOption(value: string | undefined): BuildName {
  const build = oneOf("build", value, BUILDS) ?? "wchar";
  return build === "windows" && process.platform === "win32" ? "wchar" : build;
}

export function describeError(error: unknown): string {
  if (error instanceof UserError || Object(error).name === "ProgramError") return (error as Error).message;
  if (!(error instanceof Error)) return `uncaught ${String(error)}`;
  const { name, code, message, syscall } = error as NodeJS.ErrnoException;
  // A compiler's messages need their lines.
  if (code === "ERR_WX_COMPILE") return `${name} [${code}]: ${message}`;
  return (syscall ? message : `${name}${code ? ` [${code}]` : ""}: ${message}`).replace(/\s*\n\s*/g, " ");
}

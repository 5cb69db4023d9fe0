// The lines that a user says no input can run.
import { quoted } from "../../io/show.js";
import type { SourceLine } from "./types.js";

const PLACE = /^(?:\.\.?\/)*(.+):(\d+)(?:-(\d+))?$/;

/** `entry` is a part of the line's text, or a place as a report prints it: `FILE:LINE` or `FILE:FIRST-LAST`. */
export function excuses(entry: string, { file, line, text }: SourceLine): boolean {
  const [, path, first, last = first] = PLACE.exec(entry) ?? [];
  const isAtPlace = path !== undefined && `/${file}`.endsWith(path.startsWith("/") ? path : `/${path}`);
  return text.includes(entry) || (isAtPlace && line >= Number(first) && line <= Number(last));
}

/** For the entries that name none of the lines. */
export function idleWarning(entries: readonly string[], lines: readonly SourceLine[]): string[] {
  const idle = entries.filter((entry) => !lines.some((line) => excuses(entry, line)));
  return idle.length > 0 ? [`These in \`unreachable\` name no line: ${idle.map(quoted).join(", ")}`] : [];
}

// The line that starts a file of cases.
import type { Line } from "../../io/lines.js";
import { UserError } from "../../io/user-error.js";
import { caseFormat } from "./case.js";

/** Whether a parsed line is a file's header. One from a later format ends the run, as nothing after it can be trusted. */
export function isHeader(value: unknown, line: Line): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || !("wxstring" in value)) return false;
  if ([1, 2, caseFormat].includes(value.wxstring as number)) return true;
  if (typeof value.wxstring !== "number")
    throw new TypeError(
      `a header's "wxstring" must be the number of its format, got ${JSON.stringify(value.wxstring).slice(0, 60)}`,
    );
  throw new UserError(
    `line ${line.number}: the cases have format ${value.wxstring}, but this wxstring reads formats 1 to ${caseFormat}; upgrade it`,
  );
}

import type { Argument, Operation } from "../bridge/call.js";
import { call, named, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import { integer64, isArray, wrong } from "../values/checks.js";
import { isText, text } from "../values/text.js";
import { char, wxUniChar } from "../values/unichar.js";

type Step = [Operation, Argument, Argument?];

/** The overload of `<<` for a value. */
function stepFor(value: unknown, label: string): Step {
  if (typeof value === "number") {
    return [Number.isSafeInteger(value) && !Object.is(value, -0) ? wx.push_Signed : wx.push_Double, value];
  }
  if (typeof value === "bigint") return [value < 0n ? wx.push_Signed : wx.push_Unsigned, integer64(value, label)];
  if (typeof value === "boolean") return [wx.push_Signed, value];
  if (value instanceof wxUniChar) return [wx.Append_Repeat, char(value, label), 1];
  return isText(value) || isArray(value)
    ? [wx.Append, text(value, label)]
    : wrong(label, "text, a wxUniChar, a number, a bigint or a boolean", value);
}

/** `self << value << ...`, all of it or nothing. */
export function push(self: Cell, values: readonly unknown[]): void {
  const steps = values.map((value, index) => stepFor(value, `push: value ${index + 1}`));
  const length = steps.length > 1 ? call<number>(wx.length, self) : undefined;
  try {
    named("push", () => {
      for (const [operation, value, count] of steps) call(operation, self, value, count);
    });
  } catch (error) {
    if (length !== undefined) call(wx.Truncate, self, length);
    throw error;
  }
}

// What `eval` and `repl` share: the names in scope, and how a value is shown.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Wx } from "../builds.js";
import { writeInOrder } from "../io/output.js";
import { display, quoted, shownCharacter } from "../io/show.js";

function callableWithoutNew(value: unknown): unknown {
  if (typeof value !== "function" || !/^class\b/.test(Function.prototype.toString.call(value))) return value;
  return new Proxy(value, { apply: (target, _this, args) => Reflect.construct(target, args) });
}

export function scopeOf(wx: Wx): Record<string, unknown> {
  const scope = Object.fromEntries(Object.entries(wx).map(([name, value]) => [name, callableWithoutNew(value)]));
  return { ...scope, require: createRequire(join(process.cwd(), "eval")) };
}

export function shown(wx: Wx, value: unknown): string {
  return display(value, (item) => {
    if (item instanceof wx.wxString || item instanceof wx.wxCStrData) return quoted(`${item}`);
    if (item instanceof wx.wxFileName) return `wxFileName(${quoted(`${item}`)})`;
    if (item instanceof wx.wxUniChar) return shownCharacter(`${item}`, item.GetValue());
    if (typeof item !== "object" || item === null || !("wxValue" in item) || !item.constructor) return undefined;
    // Node would show only that there is a getter.
    return `${item.constructor.name} ${display(item.wxValue, undefined, 1)}`;
  });
}

/** In order with what the code itself has printed. */
export function print(text: string, fd = 1): Promise<number> {
  return new Promise((resolve, reject) => writeInOrder(fd, text, (error) => (error ? reject(error) : resolve(0))));
}

// Deep equality and `structuredClone` see only an object's own enumerable properties. So each public object has one
// that shows its value. Nothing reads it back, so writing to it changes no answer.
import type { Stored } from "./frame.js";

export const SHOWN = "wxValue";

/** Units are shown as a copy, which nobody can spoil the string through. */
export function shownForm(value: Stored): Stored {
  return typeof value === "string" ? value : Uint32Array.from(value);
}

/** Shows a value that has to be fetched. That costs too much for each short string, which has a plain property. */
export function showLive(holder: object, get: () => unknown, name: string = SHOWN): void {
  Reflect.defineProperty(holder, name, { get, enumerable: true, configurable: true });
}

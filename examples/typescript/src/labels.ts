import { parseRef, strip } from "./parts.js";

export function label(text: string): string {
  const { prefix, number } = parseRef(strip(text));
  return `${prefix} ${number < 0 ? "?" : `${number}`.padStart(3, "0")}`;
}

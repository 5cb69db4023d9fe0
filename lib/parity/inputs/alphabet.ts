import { CodePoints } from "../cases/values.js";

/** Which characters a generated text may hold. */
export type Alphabet = "ascii" | "unicode" | "all";

/** How seldom a program meets a text. */
export const RARITY = { printable: 0, ascii: 1, unicode: 2, all: 3 } as const;

/** The rarity of the rarest text in a value. Bytes and numbers have none. */
export function rarityOf(value: unknown): number {
  if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value))
    return Object.values(value).reduce((most: number, item) => Math.max(most, rarityOf(item)), 0);
  if (typeof value !== "string" || !/[^ -~]/.test(value)) return RARITY.printable;
  if (!/[^ -~\t-\r]/.test(value)) return RARITY.ascii;
  return value.isWellFormed() && !value.includes("\0") ? RARITY.unicode : RARITY.all;
}

export function allows(alphabet: Alphabet, value: unknown): boolean {
  return alphabet === "all" || rarityOf(value) <= RARITY[alphabet];
}

export function isWellFormed(value: unknown): boolean {
  if (typeof value === "string") return value.isWellFormed();
  if (value instanceof CodePoints) return false;
  return (
    typeof value !== "object" || value === null || ArrayBuffer.isView(value) || Object.values(value).every(isWellFormed)
  );
}

// node lost-in-translation.mjs CATALOGUE.po CHARSET
// Lists the translations that a wx program would silently lose by converting them to a legacy charset.
import { readFileSync } from "node:fs";
import { report } from "./translations.mjs";

const [path, charset] = process.argv.slice(2);
try {
  if (!path || !charset) throw new Error("usage: lost-in-translation.mjs CATALOGUE.po CHARSET");
  console.log(report(readFileSync(path), charset).trimEnd());
} catch (error) {
  console.error(`${path && charset ? `${path}: ` : ""}${/** @type {Error} */ (error).message}`);
  process.exitCode = 2;
}

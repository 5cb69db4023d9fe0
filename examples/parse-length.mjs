// A first try at porting a function that reads a length. The kit shows where it is wrong.
import { wxString } from "wxstring";
import { findDifferences } from "wxstring/parity";

/** @param {string} text */
function original(text) {
  const { ok, value } = new wxString(text).Trim().ToCDouble();
  return ok ? value : null;
}

/** @param {string} text */
function parseLength(text) {
  return Number.isNaN(Number(text)) ? null : Number(text);
}

console.log(findDifferences(original, parseLength, { inputs: ["numeral"], seed: 3, runs: 20_000 }).summary);

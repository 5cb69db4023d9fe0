// Checks a port of parts.cpp: npx tsx check.mts first-try|mended
import { fileURLToPath } from "node:url";
import { cppFunction } from "wxstring/cpp";
import { findDifferences } from "wxstring/parity";

const file = fileURLToPath(new URL("parts.cpp", import.meta.url));
const port = await (process.argv[2] === "mended" ? import("./mended.mjs") : import("./first-try.mjs"));

const search = { seed: 1, runs: 50_000 };
const reports = [
  findDifferences(cppFunction({ file, name: "CompareRefs" }), port.CompareRefs, { ...search, result: "sign" }),
  findDifferences(cppFunction({ file, name: "EscapeName" }), port.EscapeName, search),
  findDifferences(cppFunction({ file, name: "SplitValue" }), port.SplitValue, search),
];

console.log(reports.map(({ summary }) => summary).join("\n\n"));
process.exitCode = reports.some(({ differences }) => differences.length > 0) ? 1 : 0;

// Checks a port of parts.cpp: npx tsx check.mts first-try|mended
import { fileURLToPath } from "node:url";
import { cppFunction } from "wxstring/cpp";
import { findDifferences } from "wxstring/parity";

const file = fileURLToPath(new URL("parts.cpp", import.meta.url));
const port = await (process.argv[2] === "mended" ? import("./mended.mjs") : import("./first-try.mjs"));

for (const name of ["CompareRefs", "EscapeName", "SplitValue"] as const) {
  const { summary, differences } = findDifferences(cppFunction({ file, name }), port[name], { seed: 1 });
  console.log(`${summary}\n`);
  if (differences.length > 0) process.exitCode = 1;
}

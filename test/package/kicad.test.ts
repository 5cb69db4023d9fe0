// The examples in the docs that need a real program.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll } from "vitest";
import { bareTree } from "../../scripts/programs/sources.mjs";
import { testExamples } from "../support/examples.js";

const cwd = testExamples(({ code }) => code.includes("kicad"));

beforeAll(async () => symlinkSync(await bareTree("kicad"), join(cwd, "kicad")));

// `npm run test:versions`: the tests of ports, on the oldest and the newest Node and Python that a user may have.
import { delimiter, join } from "node:path";
import { main } from "../lib/toolchain/commands.ts";
import { condaPackages } from "../lib/toolchain/conda.ts";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

const PAIRS = [
  { nodejs: "20.19.3", python: "3.9.23" },
  { nodejs: "22.22.3", python: "3.14.8" },
  { nodejs: "24.16.0", python: "3.14.8" },
];
const OF_PORTS = ["equality", "ports", "program", "servers", "project/"].map((name) => `test/parity/${name}`);

await main(async () => {
  await setUp();
  let status = 0;
  for (const { nodejs, python } of PAIRS) {
    console.log(`== Node ${nodejs}, Python ${python}`);
    const folders = [await condaPackages({ nodejs }), await condaPackages({ python })].map((each) => join(each, "bin"));
    const PATH = [...folders, process.env.PATH].join(delimiter);
    status = (await vitest(["--project=host", ...OF_PORTS], { PATH }, join(`${folders[0]}`, "node"))) || status;
  }
  return status;
});

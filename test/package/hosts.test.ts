// The tarball under other runtimes, test runners and bundlers.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { npmTools } from "../../lib/toolchain/tools.js";
import { OUTSIDE_NPM as env, output, run, scratchFolder } from "../support/processes.js";
import { emptyProject, tarball } from "./projects.js";

// Not devDependencies, as they are large and no other test needs them.
const TOOLS = {
  "@deno/linux-x64-glibc": "2.9.6",
  "@oven/bun-linux-x64-baseline": "1.4.5",
  esbuild: "0.28.2",
  jest: "30.5.2",
  webpack: "5.114.1",
};

const folder = scratchFolder();
const cwd = emptyProject(join(folder, "app"));
let tools: string;

beforeAll(async () => {
  tools = await npmTools(TOOLS);
  output("npm", ["install", tarball], { cwd, env });
});

test.each([
  ["Bun", "@oven/bun-linux-x64-baseline/bin/bun", []],
  ["Deno", "@deno/linux-x64-glibc/deno", ["run", "--allow-all"]],
])("%s runs every entry and the command", (_name, program, flags) => {
  const options = { cwd, env: { DENO_DIR: join(folder, "deno"), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" } };
  const start = (...args: string[]) => output(join(tools, program), [...flags, ...args], options);
  expect(start("smoke.cjs")).toBe("ok\n");
  expect(start("node_modules/wxstring/dist/cli.js", "eval", 'wxString("a").Upper()')).toBe('"A"\n');
});

test("jest loads it in several files, and compares strings by their value", () => {
  const source = `const { wxString, wxConvUTF8 } = require("wxstring");
    const { assertParity, ParityError } = require("wxstring/parity");
    test("it works", () => {
      expect(new wxString("a").Upper()).toEqual(new wxString("A"));
      expect(new wxString("a")).not.toEqual(new wxString("b"));
      expect(wxConvUTF8.decode(Uint8Array.of(0xc3, 0xa9))).toBe("é");
      expect(() => assertParity("wxString.Upper", (self) => self.toUpperCase(), { seed: 1 })).toThrow(ParityError);
    });`;
  for (const name of ["one", "two"]) writeFileSync(join(cwd, `${name}.test.js`), source);
  const report = JSON.parse(output(join(tools, ".bin/jest"), ["--json", "--runInBand", "--no-cache"], { cwd }));
  expect(report.numPassedTests).toBe(2);
});

const BUNDLERS = {
  esbuild(entry: string, bundle: string) {
    const format = `--format=${bundle.endsWith(".mjs") ? "esm" : "cjs"}`;
    output(join(tools, ".bin/esbuild"), [entry, "--bundle", "--platform=node", format, `--outfile=${bundle}`], { cwd });
  },
  webpack(entry: string, bundle: string) {
    const module = bundle.endsWith(".mjs");
    const configuration = {
      ...{ entry: `./${entry}`, mode: "production", target: "node20", experiments: { outputModule: module } },
      output: { path: cwd, filename: bundle, module },
    };
    const script = `require(${JSON.stringify(join(tools, "webpack"))})(${JSON.stringify(configuration)}, (error, stats) =>
      console.log(error ?? stats.toString("errors-warnings")))`;
    expect(output(process.execPath, ["-e", script], { cwd }).trim()).toBe("webpack compiled successfully");
  },
};

const BODY = `const { differences } = findDifferences("wxString.Upper", (self) => self.toUpperCase(), { seed: 1 });
  console.log(String(wxString.Format("%03d", 7)), buildInfo.storage, differences.length > 0);`;
const APPS = {
  cjs: `const { wxString } = require("wxstring"); const { buildInfo } = require("wxstring/utf8");
    const { findDifferences } = require("wxstring/parity"); ${BODY}`,
  mjs: `import { wxString } from "wxstring"; import { buildInfo } from "wxstring/utf8";
    import { findDifferences } from "wxstring/parity"; ${BODY}`,
};

describe.each(Object.keys(BUNDLERS))("an app that %s has bundled", (bundler) => {
  test.each(Object.keys(APPS))("as .%s finds the installed package, or else says what to do", (extension) => {
    const [entry, name] = [`app.${extension}`, `${bundler}.${extension}`];
    writeFileSync(join(cwd, entry), APPS[extension]);
    BUNDLERS[bundler](entry, `out/${name}`);
    expect(output(process.execPath, [join(cwd, "out", name)], { cwd: folder })).toBe("007 utf8 true\n");

    cpSync(join(cwd, "out", name), join(folder, name));
    const { status, stderr } = run(process.execPath, [name], { cwd: folder });
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^Error \[WxError\]: this bundle needs wxstring.*mark "wxstring" as external.*code: 'ERR_WX_LOAD'/ms,
    );
  });
});

import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { keyOf } from "../../lib/toolchain/cache.js";
import { condaPackages } from "../../lib/toolchain/conda.js";
import { npmTools } from "../../lib/toolchain/tools.js";
import { bareTree } from "../../scripts/programs/sources.mjs";
import { ROOT } from "../support/platform.js";
import { OUTSIDE_NPM as env, output, run, scratchFolder } from "../support/processes.js";
import { typeErrors } from "../support/typescript.js";
import { cargoEnv } from "./cargo.js";
import { emptyProject, tarball } from "./projects.js";

const folder = scratchFolder();
const { dependencies, devDependencies, version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

function project(name: string, ...install: string[]): string {
  const cwd = emptyProject(join(folder, name));
  output("npm", ["install", `@types/node@${devDependencies["@types/node"]}`, ...install], { cwd, env });
  for (const extension of ["mts", "cts"])
    cpSync(join(ROOT, "test/fixtures/consumer.ts"), join(cwd, `consumer.${extension}`));
  return cwd;
}

function expectWorks(cwd: string): void {
  expect(output(process.execPath, ["smoke.cjs"], { cwd })).toBe("ok\n");
  expect(output(join(cwd, "node_modules/.bin/wxstring"), ["eval", 'wxString("a").Matches("a*?")'], { cwd })).toBe(
    "true\n",
  );
  expect(existsSync(join(cwd, "node_modules/wxstring/prebuilds/LICENSE-wxWidgets.txt"))).toBe(true);
  for (const file of ["consumer.mts", "consumer.cts"]) expect(typeErrors(file, cwd, { declarations: true })).toBe("");
}

/** The tracked and new files of the working tree, in a repository of their own. */
function repository(name: string): string {
  const cwd = join(folder, name);
  const files = output("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files.filter((each) => each && existsSync(join(ROOT, each))))
    cpSync(join(ROOT, file), join(cwd, file));
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Copy"]]) output("git", args, { cwd });
  return cwd;
}

describe("the packed tarball", () => {
  let cwd: string;
  beforeAll(() => {
    cwd = project("from tarball", "--ignore-scripts", tarball);
  });

  test("is under 10 MB, and has no install script", () => {
    expect(statSync(tarball).size).toBeLessThan(10e6);
    const { scripts } = JSON.parse(readFileSync(join(cwd, "node_modules/wxstring/package.json"), "utf8"));
    expect(Object.keys(scripts).filter((name) => name.endsWith("install"))).toEqual([]);
  });

  test("works through the command, import, require and strict TypeScript", () => expectWorks(cwd));

  test.each(["20.19.3", "22.22.3", "24.16.0"])("works on Node %s", async (nodejs) => {
    const node = join(await condaPackages({ nodejs }), "bin/node");
    expect(output(node, ["smoke.cjs"], { cwd })).toBe("ok\n");
  });

  test.each([
    ["python", "partlist/parts.py", ["/usr/bin/python3", "-B", "-m", "pytest"]],
    ["typescript", "src/parts.ts", ["npx", "wxstring", "test", "--stored"]],
    ["rust", "src/lib.rs", ["cargo", "test"]],
  ])("passes the example in %s, and finds a fault that is put into it", (language, file, [replayer, ...args]) => {
    const examples = join(cwd, `examples in ${language}`);
    cpSync(join(cwd, "node_modules/wxstring/examples"), examples, { recursive: true });
    const options = { cwd: join(examples, language), env: { ...env, ...cargoEnv(folder) } };
    expect(output("npx", ["wxstring", "test"], options)).toContain("8 of 8 checks passed");
    output(replayer, args, options);

    const port = join(options.cwd, file);
    writeFileSync(port, readFileSync(port, "utf8").replace("{slash}", "{solidus}"));
    const found = { stdout: expect.stringContaining("{solidus}") };
    expect(run("npx", ["wxstring", "test", "EscapeName"], options)).toMatchObject({ status: 1, ...found });
    expect(run(replayer, args, options)).toMatchObject({ status: language === "rust" ? 101 : 1, ...found });
  });

  test("checks a port against a function of KiCad's unconfigured source", async () => {
    const port = "node_modules/wxstring/examples/first_try.py:unescape";
    const args = ["wxstring", "check", "--root", await bareTree("kicad"), "UnescapeString", "--alphabet", "ascii"];
    const { status, stdout } = run("npx", [...args, "--timeout", "500", "--port", port], { cwd, env });
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^the port differs from UnescapeString/)]);
  });

  test("is clean for publint and arethetypeswrong", () => {
    expect(output(join(ROOT, "node_modules/.bin/publint"), ["--strict", tarball])).toContain("All good");
    expect(output(join(ROOT, "node_modules/.bin/attw"), [tarball])).toContain("No problems found");
  });

  test("builds from source with the command that ERR_WX_LOAD names, where it has no prebuild", () => {
    rmSync(join(cwd, "node_modules/wxstring/prebuilds/linux-x64"), { recursive: true });
    const [, command] = /ERR_WX_LOAD.*"(npx .*)"/.exec(run("npx", ["wxstring", "info"], { cwd, env }).stderr);
    output("sh", ["-c", command], { cwd, env });
    expect(output(process.execPath, ["smoke.cjs"], { cwd })).toBe("ok\n");
  });
});

describe("on Node 24", () => {
  const MANAGERS = {
    npm10: "npm:npm@10.9.11",
    npm12: "npm:npm@12.2.3",
    pnpm10: "npm:pnpm@10.34.10",
    "@pnpm/exe.linux-x64": "12.31.0",
  };
  const PROGRAMS = {
    "npm 10": "npm10/bin/npm-cli.js",
    "npm 12": "npm12/bin/npm-cli.js",
    "pnpm 10": "pnpm10/bin/pnpm.cjs",
    "pnpm 12": "@pnpm/exe.linux-x64/pnpm",
  };
  const [, commands] = /```sh\n(git clone.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  let url: string;
  beforeAll(() => {
    url = `file://${repository("repository")}`;
  });

  /** Runs a script in a new project, with that manager. npm 11 comes with Node. */
  async function installed(manager: string, script: string): Promise<string> {
    const [tools, node] = [
      await npmTools(MANAGERS, ["--ignore-scripts", "--force"]),
      await condaPackages({ nodejs: "24.16.0" }),
    ];
    const cwd = project(`by ${manager} ${keyOf(script)}`);
    const bin = join(folder, `bin of ${manager}`);
    if (PROGRAMS[manager] && mkdirSync(bin, { recursive: true }))
      symlinkSync(join(tools, PROGRAMS[manager]), join(bin, manager.replace(/ .*/, "")));
    const PATH = [bin, join(node, "bin"), process.env.PATH].join(":");
    const [name, major] = manager.split(" ");
    expect(output("sh", ["-c", `${name} --version`], { cwd, env: { ...env, PATH } })).toMatch(
      new RegExp(`^${major}\\.`),
    );
    output("sh", ["-ec", script], { cwd, env: { ...env, PATH, URL: url } });
    return cwd;
  }

  let packed: string;
  test.each(["npm 10", "npm 12"])("the README's commands work with %s", async (manager) => {
    const cwd = await installed(manager, commands);
    expectWorks(cwd);
    packed = join(cwd, "wxstring", `wxstring-${version}.tgz`);
  });

  test.each(["npm 11", "pnpm 10", "pnpm 12"])("%s installs the file that they make", async (manager) => {
    const registry = output("npm", ["config", "get", "registry"]).trim();
    // The consumer imports fast-check, which pnpm does not share unasked.
    const adding =
      manager === "npm 11"
        ? "npm install"
        : `rm -r node_modules; pnpm add --store-dir ../store --registry ${registry} "fast-check@${dependencies["fast-check"]}"`;
    expectWorks(await installed(manager, `${adding} "${packed}"`));
  });

  test("npm 12 builds it from a git URL, as the page on installing says", async () => {
    const [, command] = /`(npm install --allow-git.*?)`/.exec(readFileSync(join(ROOT, "docs/platforms.md"), "utf8"));
    expectWorks(await installed("npm 12", command));
  });
});

test("packing refuses a target that is missing or stale, which an edit of the runner or of a message does not make it", () => {
  const cwd = repository("unfit");
  for (const target of ["linux-x64", "win32-x64"])
    cpSync(join(ROOT, "prebuilds", target), join(cwd, "prebuilds", target), { recursive: true });
  const edit = (file: string, from: string, to: string) => {
    const text = readFileSync(join(cwd, file), "utf8");
    expect(text).toContain(from);
    writeFileSync(join(cwd, file), text.replace(from, to));
  };
  edit("native/runner/worker.cpp", "#include", "// More.\n#include");
  edit("lib/toolchain/addon.ts", "building the addon", "making the addon");
  expect(run("npm", ["pack"], { cwd, env }).stderr).toContain(
    "cannot pack a release: linux-arm64 is missing. Run: npm run prebuild -- linux-arm64",
  );
  edit("lib/toolchain/targets.ts", "-mlong-double-64", "-mlong-double-80");
  expect(run("npm", ["pack"], { cwd, env }).stderr).toContain("release: linux-arm64 is missing, win32-x64 is stale.");
  writeFileSync(join(cwd, "native/topics.h"), "\n", { flag: "a" });
  const { status, stderr } = run("npm", ["pack"], { cwd, env });
  expect([status === 0, stderr]).toEqual([
    false,
    expect.stringContaining("linux-x64 is stale, linux-arm64 is missing, win32-x64 is stale"),
  ]);
});

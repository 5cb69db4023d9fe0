// Runs the examples in the README and docs.
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { GLIBC, ROOT } from "./platform.js";
import { CLI, cli, output, scratchFolder } from "./processes.js";
import { typeErrors } from "./typescript.js";

export const PAGES = [
  "README.md",
  "CHANGELOG.md",
  "prebuilds/README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export interface Example {
  name: string;
  language: string;
  code: string;
  /** Wine, another wx, or KiCad's source. */
  needsPackages: boolean;
}

const EXAMPLES: Example[] = PAGES.flatMap((page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)];
  // The reference's many small examples leave out their imports, and run as one.
  if (page.startsWith("docs/api/")) {
    const code = `Object.assign(globalThis, await import("wxstring"), await import("wxstring/parity"));
      ${blocks.map(({ 2: code }) => `{\n${code}}`).join("\n")}`;
    return blocks.length > 0 ? [{ name: page, language: "js", code, needsPackages: false }] : [];
  }
  return blocks.map(({ 1: language, 2: code, index }) => ({
    name: `${page}:${text.slice(0, index).split("\n").length}`,
    language,
    code,
    needsPackages: /--build (windows|all)|--wx|wx33|kicad/.test(code),
  }));
});

/** In JavaScript, `expression; // => shown` and `expression; // throws start of the error` are checked. */
const CHECKS = `import assert from "node:assert"; import { inspect as inspectValue } from "node:util";
  const shows = (value, shown) => assert.strictEqual(inspectValue(value, { breakLength: Infinity, compact: 9 }), shown);
  const fails = (action, start) => assert.throws(action, (error) => {
    const shown = [error.code ?? error.name, error.message].join(": ");
    assert.strictEqual(shown.slice(0, start.length), start);
    return true;
  });\n`;

/** These counts of `wxstring test` depend on the compiler. */
const withoutCounts = (text: string) =>
  text
    .replace(/(\d+) of \1 lines/g, "all lines")
    .replace(/\d+(?= more left out, as)|\d+ differences?(?= accepted)/g, "some");

/** An excerpt has to be in a file that the build or the tests run. */
const excerptOf = (extension: string) => (code: string) => {
  const sources = ["native", "examples"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(extension))
      .map((name) => readFileSync(join(ROOT, folder, name), "utf8")),
  );
  expect(sources.join("")).toContain(code);
};

/** Gives the folder in which they run. */
export function testExamples(isWanted: (example: Example) => boolean, env = {}): string {
  // A project with the package installed, and the command on its PATH.
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/wxstring"));
  symlinkSync(CLI, join(cwd, "node_modules/.bin/wxstring"));
  for (const name of ["fast-check", "@types", ".bin/tsx"])
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  const options = { cwd, env: { ...env, PATH: `${join(cwd, "node_modules/.bin")}:${process.env.PATH}` } };

  const runners: Record<string, (code: string) => void> = {
    js(code) {
      const checked = code
        .replace(/^(.*); +\/\/ => (.*)$/gm, (_, expression, shown) => `shows(${expression}, ${JSON.stringify(shown)});`)
        .replace(
          /^(.*);\s+\/\/ throws (.*)$/gm,
          (_, expression, start) => `fails(() => ${expression}, ${JSON.stringify(start)});`,
        );
      expect(checked).not.toMatch(/\/\/ (=>|throws)/);
      writeFileSync(join(cwd, "example.mjs"), CHECKS + checked);
      output(process.execPath, ["example.mjs"], options);
    },
    ts(code) {
      writeFileSync(join(cwd, "example.mts"), code);
      expect(typeErrors("example.mts", cwd)).toBe("");
    },
    console(code) {
      for (const [, command, expected] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const printed = output("sh", ["-c", `{ ${command}; } 2>&1 || true`], options);
        // The first use of C++ on a machine says what it is building, and a long test how far it is.
        const progress =
          /^wxstring: (compiling .*|downloading .*|waiting .*|.*, once|\d+ of \d+ done, .*|.*: [\d,]+ of [\d,]+ cases.*)\n/gm;
        expect(withoutCounts(printed.replace(progress, "")), command).toBe(withoutCounts(expected));
      }
    },
    json(code) {
      expect(cli(["check", "--file", "-"], { input: code }).stdout).toMatch(/^\d+ cases, 0 different\n$/);
    },
    cpp: excerptOf(".cpp"),
    python: excerptOf(".py"),
    rust: excerptOf(".rs"),
    toml: excerptOf(".toml"),
    // Set-up commands. The scripts in .ci run them for real; here they only have to exist.
    sh(code) {
      const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
      for (const line of code.trim().split(/\n| && /)) {
        const [, script] =
          /^(?:\w+=\S+ )*(?:npm (?:run )?(\S+)|git clone|\(cd wxstring$|npx wxstring build|\.ci\/(?:run|release))/.exec(
            line,
          );
        expect([undefined, "install", "pack", ...Object.keys(scripts)]).toContain(script);
      }
    },
  };
  // They show what Linux with glibc answers.
  test.runIf(GLIBC).each(EXAMPLES.filter(isWanted))("the example at $name", ({ language, code }) =>
    runners[language](code),
  );
  return cwd;
}

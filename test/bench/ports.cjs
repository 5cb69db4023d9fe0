// The rows for ports in other languages, and for `wxstring test`.
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { join } = require("node:path");
const { cppFunction } = require("wxstring/cpp");
const { findDifferences, startPort } = require("wxstring/parity");
const { compare, timed } = require("./measure.cjs");

const ROOT = join(__dirname, "../..");

const IN_JAVASCRIPT = {
  EscapeName: (name) => name.replace(/(?<![$~])\{/g, "{brace}").replaceAll("/", "{slash}"),
  ParseRef(text) {
    const found = /(?<!\d)\d{1,6}$/.exec(text);
    return found ? { prefix: text.slice(0, found.index), number: Number(found[0]) } : { prefix: text, number: -1 };
  },
};
const IN_PYTHON = { EscapeName: "escape_name", ParseRef: "parse_ref" };

/** A whole search, with the start of the port's process. */
const search = (reference, start) => async () => {
  const before = performance.now();
  const port = start();
  const { verdict } = await findDifferences(reference(), port, { alphabet: "unicode", seed: 1, runs: 2e5 });
  await port.close?.();
  assert.strictEqual(verdict, "agrees");
  return (performance.now() - before) * 1e6;
};

async function languages(examples) {
  const manifest = join(examples, "rust/Cargo.toml");
  const cargo = ["cargo", "run", "--quiet", "--release", "--manifest-path", manifest, "--example", "parity"];
  for (const [name, inJavaScript] of Object.entries(IN_JAVASCRIPT)) {
    let compiled;
    const reference = () => (compiled ??= cppFunction({ root: join(examples, "partlist"), name }));
    const python = `${join(examples, "python/partlist/parts.py")}:${IN_PYTHON[name]}`;
    for (const [language, port, atMost] of [
      ["Python", python, 3],
      ["Rust", cargo, 1.5],
    ]) {
      await compare(
        `a search of \`${name}\` with a port in ${language}`,
        1,
        search(reference, () => startPort(port)),
        ["in JavaScript", search(reference, () => inJavaScript), atMost],
      );
    }
  }
}

/** Each check of the Python example twice. */
async function cores(examples) {
  const cwd = join(examples, "python");
  const [top, ...checks] = fs.readFileSync(join(cwd, "wxstring.toml"), "utf8").split("[[check]]");
  const all = [1, 2].flatMap((seed) =>
    checks.map((check, at) => `[[check]]\nname = "check ${at} ${seed}"\nseed = ${seed}${check}\n`),
  );
  fs.writeFileSync(join(cwd, "wxstring.toml"), top + all.join(""));
  const test = (cpus) =>
    timed(() =>
      execFileSync("taskset", ["-c", cpus, process.execPath, join(ROOT, "dist/cli.js"), "test"], {
        cwd,
        stdio: "pipe",
      }),
    );
  await compare(`\`test\` of ${all.length} checks on two cores`, 1, test("0,1"), ["on one", test("0"), 0.65]);
}

module.exports = async function ports(folder) {
  const examples = join(folder, "examples");
  fs.cpSync(join(ROOT, "examples"), examples, { recursive: true });
  await languages(examples);
  await cores(examples);
};

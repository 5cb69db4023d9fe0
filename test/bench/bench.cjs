// Started by scripts/bench.mjs with a scratch folder that holds the C++ peers, the npm peers' node_modules, and the
// names of the rows that are wanted.
const assert = require("node:assert");
const { execFileSync, spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const { join, resolve } = require("node:path");
const readline = require("node:readline");
const { wxConvUTF8, wxCSConv, wxFileConfig, wxMemoryInputStream, wxMemoryOutputStream, wxString } = require("wxstring");
const { wxString: utf8String } = require("wxstring/utf8");
const { assertParity } = require("wxstring/parity");
const { compare, heading, isWanted, reportUnknownNames, row, timed } = require("./measure.cjs");
const ports = require("./ports.cjs");
const samples = require("./samples.cjs");

const [folder, modules] = process.argv.slice(2);
const lite = require(join(modules, "iconv-lite"));
const { Iconv } = require(join(modules, "iconv"));
const { sprintf } = require(join(modules, "sprintf-js"));
const { printf } = require(join(modules, "fast-printf"));
const bareMid = require(join(folder, "bare.node"));
const CLI = join(__dirname, "../../dist/cli.js");

/** Text of a given length, flat as if it had been read from a file. */
const sample = (piece, length) =>
  Buffer.from(piece.repeat(Math.ceil(length / piece.length)).slice(0, length), "utf16le").toString("utf16le");
const RUSSIAN = "Вечером на пристани грузили ящики с чаем, всего 12 штук. ";
const russian = sample(RUSSIAN, 1e6);
const cp1251 = lite.encode(russian, "cp1251");
const japanese = sample("夕方、港で茶の箱を12個積んだ。Tea crates. ", 6e5);
const shiftJis = lite.encode(japanese, "shift_jis");
const MIXED = "Tea at the quay, чай на пристани, 港の茶, τσάι, thé 🍵. ";
const mixed = Buffer.from(MIXED.repeat(1.4e6 / Buffer.byteLength(MIXED)));
const prose = `${sample("the quick brown fox jumps over the lazy dog and then naps. ", 1e6)}needle`;
fs.writeFileSync(join(folder, "cp1251"), cp1251);
fs.writeFileSync(join(folder, "prose"), prose);
const keys = Array.from({ length: 1e4 }, (_, at) => `/Group${Math.floor(at / 50)}/Setting${at}`);
const settings = Buffer.from(
  keys
    .map((key, at) => {
      const [, group, name] = key.split("/");
      return `${at % 50 === 0 ? `[${group}]\n` : ""}${name}=${[at, "C:\\\\Users\\\\José\\\\Music", "1", "0.25"][at % 4]}\n`;
    })
    .join(""),
);
fs.writeFileSync(join(folder, "settings"), settings);
fs.writeFileSync(join(folder, "keys"), keys.join("\n"));

const peer = spawn(join(folder, "peer"), [folder], { stdio: ["pipe", "pipe", "inherit"] });
const answers = readline.createInterface({ input: peer.stdout })[Symbol.asyncIterator]();
const cpp = (name) => async (count) => {
  peer.stdin.write(`${name} ${count}\n`);
  return Number((await answers.next()).value);
};

function node(args, input) {
  const stdin = input ? fs.openSync(input) : "ignore";
  // Extra certificates would make up most of an empty run.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stderr } = spawnSync(process.execPath, args, {
    env,
    stdio: [stdin, "ignore", "pipe"],
    encoding: "utf8",
  });
  if (input) fs.closeSync(stdin);
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

function script(name, source) {
  fs.writeFileSync(join(folder, name), source);
  return join(folder, name);
}

async function calls() {
  const others = ["the quick brown fox jumps over it", "the lazy brown dog sleeps past it"];
  assert.strictEqual(bareMid(others[0], 4, 12), new wxString(others[0]).Mid(4, 12).toString());
  await compare(
    "`Mid` of 33 characters, from string to string",
    1e6,
    timed((index) => new wxString(others[index & 1]).Mid(index & 7, 12).toString()),
    ["a bare addon", timed((index) => bareMid(others[index & 1], index & 7, 12)), 1.5],
  );

  const format = "%s has %5d items at %.2f";
  await compare(
    "`Format` of three arguments",
    1e5,
    timed((index) => wxString.Format(format, "cart", index & 1023, 9.75).toString()),
    ["C++", cpp("format"), 0.9],
    ["sprintf-js", timed((index) => sprintf(format, "cart", index & 1023, 9.75)), 1.2],
    ["fast-printf", timed((index) => printf(format, "cart", index & 1023, 9.75))],
  );

  const long = new wxString(prose);
  await compare(
    "`Find` in 1 MB",
    100,
    timed(() => long.Find("needle")),
    ["C++", cpp("find"), 1.2],
  );
  await compare(
    "`Replace` in 1 MB, and back",
    20,
    timed(() => long.Replace("fox", "cat") + long.Replace("cat", "fox")),
    ["C++", cpp("replace"), 1.2],
  );
  await compare(
    "`Upper` of 1 MB",
    20,
    timed(() => long.Upper()),
    ["C++", cpp("upper"), 1.2],
  );
  await compare(
    "`wxFileConfig`: load 10,000 entries, read each, and save",
    10,
    timed(() => {
      const [config, output] = [new wxFileConfig(new wxMemoryInputStream(settings)), new wxMemoryOutputStream()];
      for (const key of keys) config.Read(key, "cart").toString();
      config.Save(output);
      assert.strictEqual(output.toBuffer().length, settings.length);
    }),
    ["C++", cpp("settings"), 2],
  );
}

async function conversions() {
  for (const [charset, text, bytes] of [
    ["CP1251", russian, cp1251],
    ["SHIFT_JIS", japanese, shiftJis],
  ]) {
    const [conv, reader, writer] = [new wxCSConv(charset), new Iconv(charset, "UTF-16LE"), new Iconv("UTF-8", charset)];
    const isTarget = charset === "CP1251";
    await compare(
      `decode 1 MB of ${charset}`,
      10,
      timed(() => conv.decode(bytes)),
      ["iconv-lite", timed(() => lite.decode(bytes, charset)), isTarget ? 0.8 : undefined],
      ...(isTarget ? [["C++ `wxString(bytes, conv)`", cpp("decode"), 0.25]] : []),
      ["iconv", timed(() => reader.convert(bytes).toString("utf16le"))],
    );
    await compare(
      `encode 1 MB of ${charset}`,
      10,
      timed(() => conv.encode(text)),
      ["iconv-lite", timed(() => lite.encode(text, charset)), isTarget ? 3 : undefined],
      ...(isTarget ? [["C++ `mb_str(conv)`", cpp("encode"), 0.25]] : []),
      ["iconv", timed(() => writer.convert(text))],
    );
  }
  const macintosh = Buffer.alloc(4e6, "th\x8e ", "latin1");
  const used = new wxCSConv("MACINTOSH");
  await compare(
    "decode 4 MB of MACINTOSH with a used converter",
    2,
    timed(() => used.decode(macintosh)),
    ["with a new one", timed(() => new wxCSConv("MACINTOSH").decode(macintosh))],
  );
  await compare(
    "decode 1.4 MB of mixed UTF-8",
    20,
    timed(() => wxConvUTF8.decode(mixed)),
    ["`Buffer.toString`", timed(() => mixed.toString()), 1],
  );
}

/** The job of examples/translations.mjs, which translations.h does too. */
async function catalogues() {
  const { report } = await import("../../examples/translations.mjs");
  const files = fs
    .readFileSync(join(folder, "catalogues"), "utf8")
    .trimEnd()
    .split("\n")
    .map((path) => fs.readFileSync(path));
  const work = `the catalogue example on wx's ${files.length} catalogues`;
  if (!isWanted(work)) return;
  const job = () => files.map((bytes) => report(bytes, "CP1252")).join("");
  await cpp("catalogues")(1);
  await cpp("report")(1);
  assert.strictEqual(job(), fs.readFileSync(join(folder, "report"), "utf8"));
  await compare(work, 1, timed(job), ["C++", cpp("catalogues"), 4]);
}

/** A default search with a correct port, for each of its cases. */
async function kit() {
  const plain = (member, ...args) =>
    timed((index) => new wxString(index & 1 ? "lib:part" : "a b:c ")[member](...args).toString());
  const members = {
    AfterLast: [(self) => self.slice(self.lastIndexOf(":") + 1), { fixed: { ch: ":" } }, ":"],
    Mid: [
      (self, first, count) => (first < 0 ? "" : [...self].slice(first, count < 0 ? undefined : first + count).join("")),
      {},
      1,
      4,
    ],
  };
  for (const [member, [port, options, ...args]] of Object.entries(members)) {
    const search = (runs) =>
      timed(() => assertParity(`wxString.${member}`, port, { ...options, seed: 1, runs }))(1) / runs;
    await compare(`a case of the kit's search, for \`${member}\``, 2e5, search, [
      "the plain call",
      plain(member, ...args),
      10,
    ]);
  }
}

/** A user's own C++. `compilation` is what it takes to compile against the same wx by hand. */
async function ownCpp() {
  const peers = { CompareRefs: "wxCmpNatural", EscapeName: "wxString.Upper" };
  /** The searches of this package, or of another built checkout. */
  const searchesOf = (root) => {
    const [{ cppFunction }, { findDifferences }] = ["cpp", "parity"].map((entry) => require(join(root, "dist", entry)));
    const search = (reference) =>
      timed(() => findDifferences(reference(), () => 0, { seed: 1, runs: 2e5, ignore: () => true }));
    const compiled = {};
    const file = join(__dirname, "../../examples/partlist/parts.cpp");
    return {
      call: (name) => search(() => name),
      cpp: (name) => search(() => (compiled[name] ??= cppFunction({ file, name }))),
    };
  };
  const own = searchesOf(join(__dirname, "../.."));
  const earlier = process.env.WXSTRING_BENCH_EARLIER && searchesOf(resolve(process.env.WXSTRING_BENCH_EARLIER));
  for (const [name, call] of Object.entries(peers)) {
    const before = earlier ? [["the earlier checkout", earlier.cpp(name), 1.2]] : [];
    await compare(
      `a search with the C++ \`${name}\``,
      1,
      own.cpp(name),
      [`with \`${call}\``, own.call(call), 5],
      ...before,
    );
    if (earlier)
      await compare(`a search with \`${call}\``, 1, own.call(call), ["the earlier checkout", earlier.call(call), 2]);
  }

  const { compiler, flags, libraries } = JSON.parse(fs.readFileSync(join(folder, "compilation"), "utf8"));
  const byHand = (headers, ...more) => {
    const source = script(
      `hand${more.length}.cpp`,
      `${headers}\nint main() { wxPuts(wxFileName("a.tar.gz").GetExt()); }\n`,
    );
    return timed(() =>
      assert(spawnSync(compiler, [...flags, ...more, source, "-o", `${source}.exe`, ...libraries]).status === 0),
    );
  };
  await compare(
    "`cpp` of a new expression",
    1,
    timed(() => node([CLI, "cpp", `wxFileName("${Math.random()}.gz").GetExt()`])),
    ["compiling it with two headers", byHand("#include <wx/crt.h>\n#include <wx/filename.h>"), 0.5],
    [
      "with the same headers and checks",
      byHand(`#include "${join(__dirname, "../../native/runner/prelude.h")}"`, "-fsanitize=address,undefined"),
      0.5,
    ],
  );
}

async function processes() {
  const entry = JSON.stringify(require.resolve("wxstring"));
  const start = (name, source, path = script(name, source)) => timed(() => node([path]));
  await compare("`require` and one call", 10, start("load.cjs", `new (require(${entry}).wxString)("a").Upper()`), [
    "empty `node`",
    start("empty.cjs", ""),
    1.3,
  ]);
  await compare(
    "`import` and one call",
    10,
    start("load.mjs", `import { wxString } from ${entry.replace(/js"$/, 'mjs"')}; new wxString("a").Upper()`),
    ["empty `node`", start("empty.mjs", ""), 1.3],
  );

  const cases = script("cases", '{"call":"wxString.Mid","self":"hello, world","args":[1,3]}\n'.repeat(3e5));
  const echo = script(
    "echo.cjs",
    `const fs = require("node:fs");
    fs.writeSync(1, fs.readFileSync(0, "utf8").trimEnd().split("\\n").map((line) => JSON.stringify(JSON.parse(line))).join("\\n"));`,
  );
  await compare(
    "`batch` of 300,000 cases",
    1,
    timed(() => node([CLI, "batch"], cases)),
    ["parsing and printing them", timed(() => node([echo], cases)), 5],
  );
}

async function scaling() {
  const loop = (Kind, length) =>
    timed(() => {
      const text = new Kind();
      for (let index = 0; index < length; index++) text.Append("é");
      for (let index = 0; index < length; index++) text.GetChar(index);
    });
  const walk = (text) =>
    timed(() => {
      for (const it = text.begin(); !it.equals(text.end()); it.advance()) it.set(it.get());
      for (const it = text.rbegin(); !it.equals(text.rend()); it.advance()) it.get();
    });
  for (const [build, Kind] of [
    ["wchar", wxString],
    ["utf8", utf8String],
  ]) {
    await compare(`500,000 \`Append\` and \`GetChar\` (${build})`, 1, loop(Kind, 5e5), [
      "50,000 of them",
      loop(Kind, 5e4),
    ]);
    await compare(`iterators both ways over 500,000 characters (${build})`, 1, walk(new Kind("é", 5e5)), [
      "over 50,000",
      walk(new Kind("é", 5e4)),
    ]);
  }
  const round = (count, texts = Array.from({ length: count }, () => new wxString("x", 1e6))) =>
    timed((index) => texts[index % count].GetChar(index));
  await compare("`GetChar` round 64 strings of a million characters", 1e5, round(64), ["round 2 of them", round(2)]);
  const starts = (count, texts = Array.from({ length: count }, () => new utf8String("x", 1e6))) =>
    timed((index) => texts[index % count].GetChar(index & 15));
  await compare("`GetChar` near the start of 9 of them (utf8)", 1e5, starts(9), ["of 8", starts(8)]);
  const backwards = (text) => timed((index) => text.GetChar(99_999 - index));
  await compare("`GetChar` backwards in 100,000 characters (utf8)", 200, backwards(new utf8String("é", 1e5)), [
    "the same (wchar)",
    backwards(new wxString("é", 1e5)),
  ]);
}

async function convert() {
  // Not resourceUsage, which starts from the peak of this process.
  const peakOf = () => /VmHWM:\s*(\d+)/.exec(require("node:fs").readFileSync("/proc/self/status", "utf8"))[1];
  const report = script("report.cjs", `process.on("exit", () => console.error((${peakOf})()))`);
  const peaks = [];
  for (const [from, charset, to, piece] of [
    ["CP1251", "CP1251", "UTF-8", cp1251],
    ["UTF-8", "UTF-8", "CP1251", Buffer.from(russian)],
    ["auto", "UTF-8", "UTF-16LE", mixed],
  ]) {
    const work = `\`convert --from ${from} --to ${to}\` of 100 MB`;
    if (!isWanted(work)) continue;
    const input = script("input", Buffer.concat(Array(Math.round(1e8 / piece.length)).fill(piece)));
    const args = ["--require", report, CLI, "convert", "--from", from, "--to", to, input];
    let peak = 0;
    await compare(
      work,
      1,
      timed(() => (peak = Math.max(peak, node(args)))),
      [
        "the iconv program",
        timed(() => execFileSync("iconv", ["-f", charset, "-t", to, input], { stdio: "ignore" })),
        2,
      ],
    );
    peaks.push([work, `${Math.round(peak * 1.024e-3)} MB`, "120 MB"]);
  }
  if (peaks.length > 0) heading("Work", "Peak memory", "At most");
  for (const cells of peaks) row(...cells);
}

(async () => {
  console.log(
    `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, ${require("wxstring").buildInfo.compiler}`,
  );
  heading("Work", "wxstring", "Peer", "Its time", "Ratio", "At most");
  for (const part of [calls, conversions, catalogues, kit, ownCpp, ports, processes, scaling]) await part(folder);
  const showPeaks = await samples(folder);
  await convert();
  showPeaks();
  peer.stdin.end();
  reportUnknownNames();
})();

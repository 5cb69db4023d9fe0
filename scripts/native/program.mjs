// Compiles a user's C++ into a program, or finds it compiled, for lib/cpp/compile.ts.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { isAbsolute, join } from "node:path";
import { cacheFolder, keyOf, sha256 } from "./cache.mjs";
import { SetupError } from "./commands.mjs";
import { precompiledPrelude, runnerFor } from "./runner.mjs";
import { HOST } from "./targets.mjs";
import { againstOurWx, againstWxConfig } from "./wx-flags.mjs";

/**
 * @typedef {object} Request
 * @property {string} unit the source, in base64
 * @property {string} folder where its own headers are
 * @property {string[]} flags
 * @property {string} [wx]
 * @property {import("./targets.mjs").Storage} storage
 */

class Refusal extends Error {}

const MOST_PROGRAMS = 300;
const PROGRAMS = join(cacheFolder(), "programs");
/** Any other flag may change what a header means, which a precompiled one would not follow. */
const KEEPS_HEADERS = /^(-[IlLW]|-i(system|quote)|[^-])/;

/** @type {(path: string) => boolean} */
const isFile = (path) => fs.existsSync(path) && fs.statSync(path).isFile();

/** @type {(path: string) => string} Not `resolve`, which takes ".." back through a symbolic link. */
const absolute = (path) => (isAbsolute(path) ? path : `${process.cwd()}/${path}`);

/** @type {(option: string, flags: string[]) => string[]} */
const valuesOf = (option, flags) =>
  flags.flatMap((flag, at) => (flag.startsWith(option) ? [flag.slice(2) || (flags[at + 1] ?? "")] : []));

/** @type {(paths: string[]) => unknown} */
const contentsOf = (paths) => paths.map((path) => isFile(path) && sha256(fs.readFileSync(path)));

/**
 * @param {string} compiler
 * @param {string[]} args
 */
function compile(compiler, args) {
  // In English, as the messages are read.
  const env = { ...process.env, LC_ALL: "C" };
  const { status, stderr, error } = spawnSync(compiler, args, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Refusal(stderr || error?.message || `${compiler} was killed`);
}

/**
 * @param {string} rule as the compiler writes it for make
 * @returns {string[]}
 */
function prerequisitesIn(rule) {
  const words = rule.replaceAll("\\\n", " ").match(/(?:\\[ \t#]|\S)+/g) ?? [];
  return words.slice(1).map((word) => absolute(word.replace(/\\([ \t#])/g, "$1").replaceAll("$$", "$")));
}

/**
 * @param {string[]} flags
 * @returns {string[]} the files that they name, and the libraries that they could
 */
function filesIn(flags) {
  const archives = valuesOf("-L", flags).flatMap((folder) =>
    valuesOf("-l", flags).map((name) => `${folder}/${name.startsWith(":") ? name.slice(1) : `lib${name}.a`}`),
  );
  const named = flags.flatMap((flag) => [flag, ...flag.replace(/^@/, "").split(",")]).filter(isFile);
  return [...named, ...archives].map(absolute);
}

function removeOldest() {
  const aged = fs.readdirSync(PROGRAMS).map((name) => {
    const path = join(PROGRAMS, name);
    return { path, used: fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 };
  });
  // Each has a list of its inputs too.
  for (const { path } of aged.sort((a, b) => b.used - a.used).slice(2 * MOST_PROGRAMS))
    fs.rmSync(path, { recursive: true, force: true });
}

/**
 * @param {Request} request
 * @param {import("./wx-flags.mjs").Compilation} wx
 * @param {import("./runner.mjs").Runner} runner
 * @param {string} scratch where the program is left
 * @returns {Promise<string[]>} the files that went into it
 */
async function build({ unit, folder, flags }, { compiler, libraries }, runner, scratch) {
  const isPlain = flags.every((flag) => KEEPS_HEADERS.test(flag));
  const prelude = isPlain ? await precompiledPrelude(compiler, runner) : runner.prelude;
  const isSource = (/** @type {string} */ flag) => /^[^-].*\.(c|cc|cpp|cxx)$/s.test(flag);
  const others = flags.filter((flag) => !isSource(flag));
  // In a folder of its own, which is searched first for its headers.
  const main = join(scratch, "unit", "wxstring-unit.cpp");
  fs.mkdirSync(join(scratch, "unit"));
  fs.writeFileSync(main, Buffer.from(unit, "base64"));
  const inputs = filesIn(flags);
  const objects = [main, ...flags.filter(isSource)].map((source, index) => {
    const [object, rule] = [join(scratch, `${index}.o`), join(scratch, `${index}.d`)];
    const outputs = ["-MD", "-MT", "unit", "-MF", rule, "-o", object];
    compile(compiler, [...runner.flags, "-include", prelude, "-iquote", folder, ...others, ...outputs, "-c", source]);
    inputs.push(...prerequisitesIn(fs.readFileSync(rule, "utf8")));
    return object;
  });
  const program = ["-o", join(scratch, "program")];
  compile(compiler, [...runner.flags, ...objects, ...runner.linking, ...others, ...libraries, ...program]);
  // A header that appears in another of these folders may hide the one that was read.
  const searched = [folder, ...valuesOf("-I", flags)].map((each) => `${absolute(each).replace(/\/$/, "")}/`);
  const names = inputs.flatMap((path) =>
    searched.filter((each) => path.startsWith(each)).map((each) => path.slice(each.length)),
  );
  return [...new Set([...inputs, ...searched.flatMap((each) => names.map((name) => each + name))])].filter(
    (path) => !path.startsWith(cacheFolder()),
  );
}

/** @param {Request} request */
async function programFor(request) {
  const wx =
    request.wx === undefined
      ? await againstOurWx({ target: HOST, storage: request.storage, regex: true })
      : againstWxConfig(request.wx);
  const runner = await runnerFor(wx);
  const facts = { wxVersion: wx.version, isSanitized: runner.isSanitized };
  // The request says which files went in last time, and their contents say which program.
  const paths = ["CPATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH"].map((name) => process.env[name]);
  const key = keyOf([request, runner.key, paths, request.flags.length > 0 && process.cwd()]);
  const listing = join(PROGRAMS, `${key}.json`);
  const pathFor = (/** @type {unknown} */ contents) => join(PROGRAMS, keyOf([key, contents]));
  const known = isFile(listing) && pathFor(contentsOf(JSON.parse(fs.readFileSync(listing, "utf8"))));
  if (known && isFile(known)) {
    for (const path of [listing, known]) fs.utimesSync(path, new Date(), new Date());
    return { program: known, ...facts };
  }

  fs.mkdirSync(PROGRAMS, { recursive: true });
  const scratch = fs.mkdtempSync(join(PROGRAMS, "partial-"));
  try {
    const started = fs.statSync(scratch).mtimeMs;
    const inputs = await build(request, wx, runner, scratch);
    // A file that was saved meanwhile may not be what the compiler read, so that program is never found again.
    const wasEdited = inputs.some((path) => isFile(path) && fs.statSync(path).ctimeMs >= started);
    const program = pathFor(wasEdited ? scratch : contentsOf(inputs));
    fs.renameSync(join(scratch, "program"), program);
    fs.writeFileSync(join(scratch, "listing"), JSON.stringify(inputs));
    fs.renameSync(join(scratch, "listing"), listing);
    removeOldest();
    return { program, ...facts };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * @param {Request} request
 * @returns {Promise<object>} the program, or else the compiler's `refusal` or another `problem`
 */
export function outcomeOf(request) {
  return programFor(request).catch((error) => {
    if (error instanceof Refusal) return { refusal: error.message };
    return { problem: error instanceof SetupError ? error.message : `${error}` };
  });
}

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { nearest } from "../../io/nearest.js";
import { writeAll } from "../../io/output.js";
import { quoted } from "../../io/show.js";
import { UserError } from "../../io/user-error.js";
import { type Check, PROJECT_FILE, REPLAYS, readProject, replayFor } from "../../parity/project/index.js";
import { failure } from "../files.js";
import { atMost, CommandError, parse } from "../options.js";

export const help: string = `wxstring init [python|rust|typescript]
    Writes wxstring.toml, and what replays the stored cases in pytest or cargo
    test. It overwrites nothing. By default it goes by the files that are here.
`;

export const example: string = "wxstring init python";

interface Language {
  /** Matches a file that only such a project has. */
  marker: RegExp;
  /** What stands at the top of wxstring.toml for it, and in a check. */
  shared: string;
  own: string;
  replay?: keyof typeof REPLAYS;
  /** More files of its project in examples/, so that they are the ones that the tests run. */
  copied: string[];
  written?: Record<string, string>;
  next: string[];
}

const RUST_MAIN = `//! The functions that \`wxstring test\` checks. \`cargo test\` replays their stored cases.
mod wxstring;

fn port(call: &wxstring::Call) -> wxstring::Answer {
    match call.name {
        // One line for each function of wxstring.toml. For one that returns a Result, use try_to.
        // "UnescapeString" => call.to(my_crate::unescape),
        _ => call.unknown(),
    }
}

fn main() {
    wxstring::serve(port);
}

#[test]
fn stored_cases() {
    // The folder that \`cases\` names in wxstring.toml.
    wxstring::replay(port, "parity");
}
`;

const CHECK_AND_STORE = ["Until all agree, run: npx wxstring test", "To store cases, run: npx wxstring test --update"];

const LANGUAGES: Record<string, Language> = {
  rust: {
    marker: /^Cargo\.toml$/,
    shared: `wellFormed = true # a String cannot hold a lone surrogate
command = ["cargo", "run", "--quiet", "--release", "--example", "parity"]\n`,
    own: "",
    replay: "rust",
    copied: ["tests/parity.rs"],
    written: { "examples/parity/main.rs": RUST_MAIN },
    next: [
      "Run: cargo add serde --features derive && cargo add --dev serde_json",
      "Give each function a line in examples/parity/main.rs.",
      ...CHECK_AND_STORE,
      "Run: cargo test",
    ],
  },
  python: {
    marker: /^(pyproject\.toml|setup\.cfg|requirements\.txt|\.?venv|.*\.py)$/,
    shared: "",
    own: '# port = "mypackage/strings.py:unescape"\n',
    replay: "python",
    copied: [],
    next: [...CHECK_AND_STORE, "Run: pytest"],
  },
  typescript: {
    marker: /^(tsconfig|package)\.json$/,
    shared: "",
    own: '# port = "src/strings.ts:unescape"\n',
    copied: [],
    next: [...CHECK_AND_STORE, "Without the C++, replay the cases with: npx wxstring test --stored"],
  },
};

const projectText = ({ shared, own }: Language): string =>
  `# What \`wxstring test\` checks. Paths are relative to this file. What stands at the top holds for every check.
root = "../program" # the checkout of the C++ program
alphabet = "unicode" # without this line, texts also have NUL and lone surrogates
# runs = 20_000 # a quicker search than the default of 200_000 cases
${shared}
# One of these for each function:
#
# [[check]]
# function = "UnescapeString"
${own}# examples = [["a{slash}b"]]
# accept = [{ input = '[^\\x00-\\x7f]', why = "The port knows more than ASCII." }]
`;

function languageName(given: string | undefined): string {
  const names = Object.keys(LANGUAGES);
  const files = readdirSync(".");
  const name = given ?? names.find((each) => files.some((file) => LANGUAGES[each]?.marker.test(file))) ?? "typescript";
  if (names.includes(name)) return name;
  throw new CommandError(
    `the language must be one of ${names.join(", ")}, got ${quoted(name)}; the nearest is ${nearest(name, names)[0]}`,
  );
}

/** None before the project has any that can be read. */
function checksHere(): Check[] {
  try {
    return existsSync(PROJECT_FILE) ? readProject(process.cwd()).checks : [];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** Whether it has written the file. */
function create(path: string, content: string | Buffer): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: "wx" });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === "EEXIST" && syscall === "open") return false;
    throw failure("write", path, error);
  }
}

export function run(args: string[]): number {
  const { positionals } = parse(args, {});
  atMost(1, positionals, "one language");
  const name = languageName(positionals[0]);
  const language = LANGUAGES[name] as Language;
  const { replay } = language;
  const files: [path: string, content: string | Buffer][] = [
    [PROJECT_FILE, projectText(language)],
    ...Object.entries(language.written ?? {}),
    ...(replay ? [[REPLAYS[replay].path, replayFor(replay, checksHere())] as [string, string]] : []),
    ...language.copied.map((path): [string, Buffer] => [
      path,
      readFileSync(join(__dirname, "../examples", name, path)),
    ]),
  ];
  for (const [path, content] of files)
    writeAll(1, create(path, content) ? `wrote ${path}\n` : `kept ${path}, which was there\n`);
  const steps = [
    ...(name === "rust" && !existsSync("Cargo.toml") ? ["Run: cargo init --lib"] : []),
    `In ${PROJECT_FILE}, set root, and add a [[check]] for each function.`,
    ...language.next,
  ];
  writeAll(1, `\nNext, for ${name}:\n${steps.map((step, at) => `  ${at + 1}. ${step}\n`).join("")}`);
  return 0;
}

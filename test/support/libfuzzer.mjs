// Gives the inputs that libFuzzer tries on a subject, with the kit's dictionary.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Dictionary } from "../../lib/parity/inputs/dictionary.ts";

const PRELUDE = fileURLToPath(new URL("../../native/runner/prelude.h", import.meta.url));
const COMPILER = process.env.WXSTRING_FUZZER_CXX ?? "clang++-19";

/** So that no run is wasted, bytes that are not UTF-8 are read as Latin-1, and a NUL as a space. */
export const TEXT_FROM_DATA = `std::replace(bytes.begin(), bytes.end(), '\\0', ' ');
  wxString text = wxString::FromUTF8(bytes);
  if (text.empty()) text = wxString::From8BitData(bytes.data(), bytes.size());
  bytes = text.utf8_string();`;

/** `body` calls the subject on `bytes`, which are noted afterwards. */
const sourceFor = ({ file, head = "", body }) => `#include ${JSON.stringify(file)}
${head}
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t count) {
  static FILE* tried = fopen("tried", "w");
  std::string bytes(data, count);
  ${body}
  const uint32_t size = bytes.size();
  fwrite(&size, sizeof size, 1, tried);
  fwrite(bytes.data(), 1, size, tried);
  return 0;
}
`;

const entryFor = (token) => `"${Buffer.from(token).toString("hex").replace(/../g, "\\x$&")}"\n`;

function inputsIn(tried) {
  const all = [];
  for (let at = 0; at < tried.length; at += 4 + all.at(-1).length)
    all.push(tried.subarray(at + 4, at + 4 + tried.readUInt32LE(at)));
  return all;
}

/** Calls `use` with a function that makes one run. `spellings` gives the entries of the dictionary for a number. */
export function withLibFuzzer({ spellings = (number) => [`${number}`], ...harness }, reference, use) {
  const { tokens, numbers } = new Dictionary().addValue(
    reference[Symbol.for("wxstring.cpp")].executable.outline.literals,
  );
  const cwd = mkdtempSync(join(tmpdir(), "wxstring-fuzzer-"));
  try {
    const wx = `${execFileSync("wx-config", ["--cxxflags", "--libs", "base"])}`.trim().split(/\s+/);
    const entries = [...tokens, ...[...numbers].flatMap(spellings)].filter(({ length }) => length > 0 && length <= 40);
    writeFileSync(join(cwd, "harness.cpp"), sourceFor(harness));
    writeFileSync(join(cwd, "tokens"), entries.map(entryFor).join(""));
    execFileSync(
      COMPILER,
      ["-std=c++17", "-w", "-O1", "-fsanitize=fuzzer", "-include", PRELUDE, "harness.cpp", ...wx],
      { cwd },
    );
    return use(({ corpus, seed, runs, hasValueProfile }) => {
      rmSync(join(cwd, "corpus"), { recursive: true, force: true });
      mkdirSync(join(cwd, "corpus"));
      for (const [at, input] of corpus.entries()) writeFileSync(join(cwd, "corpus", `${at}`), input);
      const options = [`-runs=${runs}`, `-seed=${seed}`, "-dict=tokens", `-use_value_profile=${+hasValueProfile}`];
      execFileSync("./a.out", [...options, "corpus"], { cwd, stdio: "ignore" });
      return inputsIn(readFileSync(join(cwd, "tried")));
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

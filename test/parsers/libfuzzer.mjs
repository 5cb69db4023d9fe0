// Gives the texts that libFuzzer tries on a subject, with the kit's dictionary.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PRELUDE = fileURLToPath(new URL("../../native/runner/prelude.h", import.meta.url));
const COMPILER = process.env.WXSTRING_FUZZER_CXX ?? "clang++-19";

/** So that no run is wasted, bytes that are not UTF-8 are read as Latin-1, and a NUL as a space. */
const harnessFor = ({ file, name }) => `#include ${JSON.stringify(file)}
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  static FILE* tried = fopen("tried", "w");
  std::string bytes(data, size);
  std::replace(bytes.begin(), bytes.end(), '\\0', ' ');
  wxString text = wxString::FromUTF8(bytes);
  if (text.empty()) text = wxString::From8BitData(bytes.data(), size);
  const std::string utf8 = text.utf8_string();
  fwrite(utf8.c_str(), 1, utf8.size() + 1, tried);
  ${name}(text);
  return 0;
}
`;

const entryFor = (token) => `"${Buffer.from(`${token}`).toString("hex").replace(/../g, "\\x$&")}"\n`;

/** Calls `use` with a function that makes one run. */
export function withLibFuzzer(subject, tokens, use) {
  const cwd = mkdtempSync(join(tmpdir(), "wxstring-fuzzer-"));
  try {
    const wx = `${execFileSync("wx-config", ["--cxxflags", "--libs", "base"])}`.trim().split(/\s+/);
    writeFileSync(join(cwd, "harness.cpp"), harnessFor(subject));
    writeFileSync(
      join(cwd, "tokens"),
      tokens
        .filter((token) => token !== "" && `${token}`.length <= 40)
        .map(entryFor)
        .join(""),
    );
    execFileSync(
      COMPILER,
      ["-std=c++17", "-w", "-O1", "-fsanitize=fuzzer", "-include", PRELUDE, "harness.cpp", ...wx],
      { cwd },
    );
    return use(({ examples, seed, runs, hasValueProfile }) => {
      rmSync(join(cwd, "corpus"), { recursive: true, force: true });
      mkdirSync(join(cwd, "corpus"));
      for (const [at, [text]] of examples.entries()) writeFileSync(join(cwd, "corpus", `${at}`), text);
      const options = [`-runs=${runs}`, `-seed=${seed}`, "-dict=tokens", `-use_value_profile=${+hasValueProfile}`];
      execFileSync("./a.out", [...options, "corpus"], { cwd, stdio: "ignore" });
      return readFileSync(join(cwd, "tried"), "utf8").split("\0");
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

// The headers that a user's C++ is compiled with: those of native/runner, and two that are made from others.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cached, keyOf } from "../../toolchain/cache.js";
import { ROOT } from "../../toolchain/targets.js";

/** Latin-1 texts, by their paths in the folder. */
type Files = Record<string, string>;

/** A header of native/runner, and all there that it includes. */
function withIncluded(name: string): Files {
  const text = readFileSync(join(ROOT, "native/runner", name), "latin1");
  const included = Array.from(text.matchAll(/^#include "(.*)"/gm), ([, header]) => withIncluded(`${header}`));
  return Object.assign({ [name]: text }, ...included);
}

/**
 * An index past the end of a wxString is the commonest undefined behaviour in code on wx. It mostly stays inside the
 * string's own memory, where no sanitizer sees it. So the program gets a copy of wx's header in which `at` checks.
 */
function withIndexesChecked(wxFlags: readonly string[]): Files {
  const header = wxFlags.map((flag) => join(flag, "wx/string.h")).find(existsSync);
  if (!header) return {};
  const checked = readFileSync(header, "latin1").replace(
    / at\(size_t n\)( const)?\s*\{/g,
    "$& wxstringCheck(n, length());",
  );
  const declaration = "#include <cstddef>\nvoid wxstringCheck(std::size_t index, std::size_t length);\n#line 1\n";
  return { "checked/wx/string.h": declaration + checked };
}

/** Our headers come after the user's source, whose macros could have any of their names. A header around them hides those. */
function guardedAgainstMacros(): Files {
  const code = Object.values(withIncluded("verdicts.h"))
    .map((text) => text.replace(/\/\/.*|^#.*|".*?"/gm, ""))
    .join();
  const names = [...new Set(code.match(/\b(?!wx|WX)[A-Za-z]\w*/g)), "min", "max"];
  const lines = [
    ...names.map((name) => `#pragma push_macro("${name}")\n#undef ${name}`),
    '#include "../verdicts.h"',
    ...names.map((name) => `#pragma pop_macro("${name}")`),
  ];
  return { "checked/wxstring-guarded.h": `${lines.join("\n")}\n` };
}

/** Their folder. Its path is in every preprocessed text, so it is keyed by these headers alone. */
export function runnerHeaders(wxFlags: readonly string[]): Promise<string> {
  const files = {
    ...withIncluded("opening.h"),
    ...withIncluded("prelude.h"),
    ...withIndexesChecked(wxFlags),
    ...guardedAgainstMacros(),
  };
  return cached(`runner-headers-${keyOf(files)}`, "writing the headers for your C++, once", async (draft) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(draft, name)), { recursive: true });
      writeFileSync(join(draft, name), text, "latin1");
    }
  });
}

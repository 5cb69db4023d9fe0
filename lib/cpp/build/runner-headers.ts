// The headers that a user's C++ is compiled with: those of native/runner, and some that are made from others.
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

/** The program gets copies of these headers of wx, in which a call of the runner follows each `place`. */
const HOOKS = [
  // An index past the end is the commonest undefined behaviour in code on wx. It mostly stays inside the string's own
  // memory, where no sanitizer sees it.
  {
    header: "wx/string.h",
    place: / at\(size_t n\)( const)?\s*\{/g,
    call: "wxstringCheck(n, length());",
    declaration: "void wxstringCheck(std::size_t index, std::size_t length);",
  },
  // native/runner/buffers.cpp says why.
  {
    header: "wx/buffer.h",
    place: /wxCharTypeBuffer\(size_t len\)[^}]*?str\[len\] = [^;]*;/g,
    call: "wxstringNoteBuffer(str, len * sizeof(CharType));",
    declaration: "void wxstringNoteBuffer(void* data, std::size_t size);",
  },
];

function withHooks(wxFlags: readonly string[]): Files {
  const files = HOOKS.flatMap(({ header, place, call, declaration }) => {
    const path = wxFlags.map((flag) => join(flag, header)).find(existsSync);
    const text = path && readFileSync(path, "latin1").replace(place, `$& ${call}`);
    return text ? [[`checked/${header}`, `#include <cstddef>\n${declaration}\n#line 1\n${text}`]] : [];
  });
  return Object.fromEntries(files);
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
    ...withHooks(wxFlags),
    ...guardedAgainstMacros(),
  };
  return cached(`runner-headers-${keyOf(files)}`, "writing the headers for your C++, once", async (draft) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(draft, name)), { recursive: true });
      writeFileSync(join(draft, name), text, "latin1");
    }
  });
}

// The oracle's conditions only repeat our guards. This asks the sanitizers whether each refuses what C++ cannot do.
// It needs wx built with them, so it is part of `npm run test:sanitize` alone.
import { beforeAll, describe, expect, test } from "vitest";
import { ENTRIES, thrown } from "../support/entries.js";
import { compile } from "../support/platform.js";
import { run } from "../support/processes.js";
import { GUARDS } from "./guards.js";

const PRELUDE = String.raw`#include <wx/base64.h>
#include <wx/convauto.h>
#include <wx/crt.h>
#include <wx/fileconf.h>
#include <wx/log.h>
#include <wx/mstream.h>
#include <wx/textfile.h>
#include <wx/tokenzr.h>
#include <sys/mman.h>
#include <algorithm>
#include <clocale>

// A literal's characters without its terminator, in memory whose ends the sanitizer watches.
template <class Unit, size_t size> Unit* exactly(const Unit (&literal)[size]) {
  return std::copy_n(literal, size - 1, new Unit[size - 1]) - (size - 1);
}

// The same before a page that cannot be read, as the sanitizer does not watch wmemcpy or wmemchr.
template <size_t size> wchar_t* atPageEnd(const wchar_t (&literal)[size]) {
  const size_t page = 1 << 16;
  char* const memory = (char*)mmap(nullptr, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  mprotect(memory + page, page, PROT_NONE);
  return std::copy_backward(literal, literal + size - 1, (wchar_t*)(memory + page));
}

int main(int, char** arguments) {
  wxSetAssertHandler([](const wxString&, int, const wxString&, const wxString&, const wxString&) {
    fputs("wx asserted\n", stderr);
    _Exit(1);
  });
  wxSetlocale(LC_ALL, "C");
  wxString s('a', 100), t(L"xyz");
  switch (atoi(arguments[1])) {
`;

/** The binding lets this through, with the freed line taken from wx. */
const FREED_LINE = `wxLog::SetLogLevel(wxLOG_Warning); wxMemoryInputStream input("a=1\\nb=2", 8); wxFileConfig config(input);
  config.DeleteEntry("a"); config.DeleteEntry("b"); config.Write("c", 3)`;

const FAULT = /AddressSanitizer|runtime error|std::(out_of_range|length_error)|wx asserted/;

describe.each(ENTRIES)("%s", (_entry, wx) => {
  const { storage } = wx.buildInfo;
  const guards = GUARDS.filter(({ only = storage }) => only === storage);
  let program: string;
  beforeAll(async () => {
    const cases = guards.map(({ js, cpp = js }, index) => `case ${index}: { ${cpp}; break; }\n`);
    program = await compile(storage, `${PRELUDE}${cases.join("")}case -2: { ${FREED_LINE}; }}}`, { sanitize: true });
  });
  const inCpp = (index: number) =>
    run(program, [`${index}`], {
      env: { ASAN_OPTIONS: "detect_leaks=0:symbolize=0:strict_memcmp=1", UBSAN_OPTIONS: "" },
    });

  test("the program is quiet where it does nothing", () => expect(inCpp(-1)).toMatchObject({ status: 0, stderr: "" }));

  test("wxFileConfig inserts after the freed line of the root's first entry", () =>
    expect(inCpp(-2).stderr).toMatch(/heap-use-after-free/));

  test.each(guards.map(({ js }, index) => ({ js, index })))(
    "$js is refused here, and faults in C++",
    ({ js, index }) => {
      const scope = { ...wx, s: new wx.wxString("a", 100), t: new wx.wxString("xyz") };
      expect(inCpp(index).stderr).toMatch(FAULT);
      const error = thrown(() => new Function("scope", `with (scope) { ${js} }`)(scope));
      expect(error instanceof RangeError || error instanceof wx.WxError, `${error}`).toBe(true);
    },
  );
});

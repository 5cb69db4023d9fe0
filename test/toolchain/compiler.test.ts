import "../recorded/recorded.js";
import { expect, test } from "vitest";
import { linkingIn, problemsIn, wordsIn } from "../../lib/toolchain/compiler.js";
import { recorded } from "../recorded/recorded.js";

test.each(["gcc", "clang"])("each error of %s has its line, and one in a template also that of its use", (compiler) => {
  const problems = problemsIn(recorded(`${compiler}-errors.txt`));
  const places = problems.map((each) => [each, ...each.uses].map(({ file, line }) => `${file}:${line}`).join(" from "));
  expect([...new Set(places)]).toEqual([
    ...[3, 6, 9, 12].map((line) => `/app/errors.cpp:${line}`),
    "/app/library.h:4 from /app/errors.cpp:4",
  ]);
  expect(problems[0].message).toMatch(/^(use of undeclared identifier )?'nope'/);
});

test.each(["bfd", "gold"])("the output of %s gives what is missing, what was read, and the rest", (linker) => {
  const { missing, inputs, output } = linkingIn({ ok: false, output: recorded(`${linker}.txt`) });
  expect([missing, inputs]).toEqual([
    ["g_missing", "_Z5Checki"],
    ["/app/main.o", "/app/libblocks.a"],
  ]);
  expect(output).toContain("undefined reference");
  expect(output).not.toMatch(/^\/app\/main.o$/m);
});

test.each([
  ['-DA="\\"a b\\"" -I"two words"', ['-DA="a b"', "-Itwo words"]],
  ["'a \"b'c  d\\ e\r\nf", ['a "bc', "d e", "f"]],
  ['"C:\\dir" "" $(run) `run`', ["C:\\dir", "", "$(run)", "`run`"]],
])("the command %j is split as a shell would, and nothing is expanded", (line, words) => {
  expect(wordsIn(line)).toEqual(words);
});

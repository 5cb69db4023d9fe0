// What needs a second runner, or a very large source.
import { expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";

test("build decides the storage of wx", () => {
  const storageIn = (build) => cppFunction({ source: "int F() { return wxUSE_UNICODE_UTF8; }", name: "F", build })();
  expect(["wchar", "utf8"].map(storageIn)).toEqual([0, 1]);
});

test("a function works with a literal of 12 MB", () => {
  const source = `int F(const char* text) { return sizeof "${"a".repeat(12e6)}" > 1; }`;
  expect(cppFunction({ source, name: "F" })("x")).toBe(1);
});

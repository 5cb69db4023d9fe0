import { expect, test } from "vitest";
import { requireInstalled } from "../../scripts/release/locales.mjs";

test("installed locales count in the spelling of macOS or of glibc, and a missing one is named", () => {
  expect(() => requireInstalled("C\nC.UTF-8\nde_DE.UTF-8\nru_RU.CP1251\ntr_TR.UTF-8\n")).not.toThrow();
  expect(() => requireInstalled("C\nC.utf8\nde_DE.utf8\nru_RU.cp1251\ntr_TR.utf8\n")).not.toThrow();
  expect(() => requireInstalled("C\nC.utf8\nde_DE.utf8\nru_RU.utf8\ntr_TR.utf8\n")).toThrow(
    "the tests need the locales ru_RU.CP1251, which",
  );
});

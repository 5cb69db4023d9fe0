import { expect, test } from "vitest";
import { typeErrors } from "../support/typescript.js";

test("a literal format, and a call's name, decide the types of what follows", () => {
  expect(typeErrors("test/fixtures/consumer.ts")).toBe("");
});

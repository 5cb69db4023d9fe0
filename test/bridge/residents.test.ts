import { describe, expect, test } from "vitest";
import { ENTRIES } from "../support/entries.js";

describe.each(ENTRIES)("%s", (entry, { wxString }) => {
  /** Pushes more than the pool's budget through it. */
  function flood() {
    for (let index = 0; index < 120; index++) new wxString("x".repeat(500_000)).Append("y").Append("z");
  }

  test("edits survive eviction, and the string goes on working", () => {
    const start = "é😀".repeat(200);
    const texts = Array.from({ length: 50 }, (_, index) => new wxString(start).Append("a").Append(`${index}`));
    flood();
    for (const text of texts) text.Append("b").Append("c");
    flood();
    expect(texts.map(String)).toEqual(texts.map((_, index) => `${start}a${index}bc`));
  });

  test("two separate surrogates stay separate through eviction", () => {
    const text = new wxString("x".repeat(300)).Append(0xd83d).Append(0xde00);
    flood();
    expect([text.length(), text.GetChar(300).GetValue(), text.GetChar(301).GetValue()]).toEqual([302, 0xd83d, 0xde00]);
  });

  test("an out-parameter that is resident stays as it was when the call throws", () => {
    const rest = new wxString("x".repeat(300)).Append("a").Append("b");
    try {
      new wxString("abc").BeforeFirst(0x110000, rest);
    } catch {
      rest.Append("!");
    }
    // Only the UTF-8 build asserts on that value.
    expect(rest.length()).toBe(entry === "wxstring" ? 0 : 303);
  });

  test("reserved capacity survives eviction, until Shrink", () => {
    const text = new wxString("a");
    text.Alloc(5000);
    flood();
    expect(text.capacity()).toBeGreaterThanOrEqual(5000);
    text.Shrink();
    flood();
    expect(text.capacity()).toBeLessThan(5000);
  });
});

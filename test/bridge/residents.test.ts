import { beforeEach, describe, expect, test } from "vitest";
import { flood as floodOnce } from "../oracle/subject.cjs";
import { ENTRIES } from "../support/entries.js";
import { sized } from "../support/extent.js";

describe.each(ENTRIES)("%s", (entry, wx) => {
  const { wxString } = wx;
  /** Each time enough for strings that have come back, and so stay for longer. */
  let floods = 0;
  beforeEach(() => {
    floods = 1;
  });
  function flood() {
    for (let count = 0; count < floods; count++) floodOnce(wx);
    floods *= 3;
  }

  /** Spare capacity that nobody reserved lasts for just as long as a string is resident, which shows that without a clock. */
  const mark = (text) => text.RemoveLast(5000);
  const isStillResident = (text) => text.capacity() >= text.length() + 5000;
  function residentText(length: number) {
    const text = new wxString("x", length + 5000);
    text.capacity();
    return mark(text);
  }

  test("a string leaves native memory when others have passed through it, unless it is being used", () => {
    const [idle, busy] = [residentText(300), residentText(300)];
    for (let index = 0; index < 400; index++) {
      new wxString("x", 100_000).Append("y").Append("z");
      busy.GetChar(0);
    }
    expect([idle, busy].map(isStillResident)).toEqual([false, true]);
  });

  test.each(sized([9], [9, 64]))(
    "a round of %d strings of a million characters comes to stay in native memory",
    (count) => {
      const texts = Array.from({ length: count }, () => new wxString("x", 1e6));
      const round = () => texts.map((text) => text.GetChar(7));
      for (let warm = 0; warm < 5; warm++) round();
      texts.forEach(mark);
      for (let again = 0; again < 3; again++) round();
      expect(texts.filter(isStillResident).length).toBe(count);
    },
  );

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

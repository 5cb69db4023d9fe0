// What the oracle cannot ask, because C++'s iterators dangle after an edit.
import { describe, expect, test } from "vitest";
import { flood } from "../oracle/subject.cjs";
import { ENTRIES } from "../support/entries.js";
import { Random } from "../support/random.js";

describe.each(ENTRIES)("%s", (_entry, wx) => {
  const { wxString } = wx;

  test("an iterator keeps its position through any edit, and throws once that is outside the string", () => {
    const random = new Random(3);
    const letter = () => random.pick(["a", "é", "日", "😀"]);
    for (let round = 0; round < 60; round++) {
      const text = new wxString(random.times(random.pick([3, 200]), letter).join(""));
      const positions = random.times(4, () => random.below(text.length()));
      const iterators = positions.map((position) => text.begin().plus(position));
      const anywhere = () => random.below(text.length() + 1);
      const edits = [
        () => text.insert(anywhere(), letter()),
        () => text.erase(anywhere(), random.below(30)),
        () => text.Prepend(letter()),
        () => text.Append(letter()),
        () => text.Replace(letter(), letter()),
        () => text.swap(new wxString(letter(), 150)),
        () => text.Printf("%s", letter().repeat(140)),
        () => text.empty() || text.SetChar(0, letter()),
        () => text.empty() || text.GetWritableChar(0).set(letter()),
        () => text.empty() || text.begin().set(letter()),
        () => text.empty() || text.rbegin().set(letter()),
        () => new wxString(`${letter()}=${letter().repeat(170)}`).BeforeFirst("=", text),
        () => round % 10 === 0 && flood(wx),
      ];
      for (let turn = 0; turn < 25; turn++) {
        random.pick(edits)();
        const letters = [...text.toString()];
        iterators.forEach((it, index) => {
          if (positions[index] < letters.length) expect(`${it.get()}`).toBe(letters[positions[index]]);
          else expect(() => it.get()).toThrow(RangeError);
        });
      }
    }
  });

  test("a step outside the string is refused, and leaves the iterator where it was", () => {
    const text = new wxString("aé");
    const it = text.begin().advance();
    expect(() => it.advance(2)).toThrow("advance: the iterator would be past the end of a 2-character string");
    expect(() => it.advance(-2)).toThrow("advance: the iterator would be before the start");
    expect(`${it.get()}`).toBe("é");
    expect(() => text.end().get()).toThrow("get: the iterator is at the end");
    expect(() => text.rend().set("x")).toThrow("set: the iterator is before the start");
  });

  test("C++'s operators on an iterator throw, and say what to write", () => {
    const text = new wxString("abc");
    let it = text.begin();
    for (const pasted of [() => it < text.end(), () => text.end() - it, () => it + 1, () => ++it])
      expect(pasted).toThrow("an iterator has no operators: write it.advance()");
  });

  test("iterators of two strings, or of both directions, do not mix", () => {
    const [text, other] = [new wxString("abc"), new wxString("abc")];
    expect(() => text.begin().equals(other.end())).toThrow("equals: other is an iterator of another string");
    expect(() => text.erase(other.begin())).toThrow("erase: it is an iterator of another string");
    expect(() => text.erase(text.end(), text.begin())).toThrow("erase: last is 3 before first");
    expect(() => text.begin().minus(text.rend())).toThrow("must be a forward iterator");
    expect(`${text}`).toBe("abc");
  });
});

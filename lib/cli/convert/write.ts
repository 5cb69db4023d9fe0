// From text to the output's bytes.
import type { wxMBConv } from "../../index.js";
import { shownCharacter } from "../../io/show.js";
import { CommandError } from "../options.js";
import { BOM, LineCounter, offsetOf, through, withoutEnding } from "./flow.js";

async function* encoded(conv: wxMBConv, name: string, texts: AsyncIterable<string>, bom: string) {
  /** The text that a failure can be in, with the offset and the lines before it. */
  let recent = "";
  let start = 0;
  const lines = new LineCounter();
  let hasOutput = false;
  async function* remembered(): AsyncIterable<string> {
    yield bom;
    for await (const text of texts) {
      // After an output, the stream holds at most the first half of a pair.
      const done = hasOutput ? recent.slice(0, -1) : "";
      lines.add(done);
      [recent, start, hasOutput] = [recent.slice(done.length) + text, start + done.length, false];
      yield text;
    }
    yield "\n";
  }
  try {
    for await (const bytes of through<Buffer>(conv.encodeStream(), remembered())) {
      hasOutput = true;
      yield bytes;
    }
  } catch (error) {
    const index = offsetOf(error) - bom.length;
    if (index < 0) throw new CommandError(`--bom needs a Unicode charset, but ${name} has no BOM`);
    lines.add(recent.slice(0, index - start));
    const code = recent.codePointAt(index - start) ?? 0;
    const place = `character offset ${index}, line ${lines.line}, ${shownCharacter(String.fromCodePoint(code), code)}`;
    throw new CommandError(`wx cannot write the text as ${name}: ${place}`, 1);
  }
}

export function write(
  conv: wxMBConv,
  name: string,
  texts: AsyncIterable<string>,
  wantsBom: boolean,
): AsyncIterable<Buffer> {
  const trial = conv.Clone();
  const [first, second, ending] = ["a", "a", "\n"].map((each) => trial.encode(each).length) as [number, number, number];
  // iconv begins its UTF-16 and UTF-32 with a BOM unasked.
  const bom = wantsBom && !(first > second && second > 1) ? BOM : "";
  return withoutEnding(encoded(conv, name, texts, bom), (last) => last.subarray(0, -ending));
}

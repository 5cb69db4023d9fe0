import { execFileSync } from "node:child_process";
import { thisMachine } from "../../lib/toolchain/machine.js";
import type { Random } from "../support/random.js";

/** Characters that other iconv programs refuse in that charset. */
const withGlibc = (characters: string) => (thisMachine().libc === "glibc" ? characters : "");

const SAMPLES: Record<string, string> = {
  SHIFT_JIS: `ab ${withGlibc("\\~")}日本語ｶﾅかな表\n`,
  GBK: `ab 中文简体${withGlibc("€")}\n`,
  BIG5: "ab 中文繁體功\n",
  "EUC-JP": "ab 日本語ｶﾅ丂\n",
  "EUC-KR": "ab 한국어韓\n",
  "ISO-2022-JP": "ab 日本語かな¥\n",
  "ISO-8859-1": "ab éÿ\n",
  CP1258: "ab ơđê\n",
};
const UNICODE = "ab +-\\01é€日\ufeff😀\u{100041}\n";

export const MULTI_BYTE = [
  ...Object.keys(SAMPLES),
  ...["UTF-7", "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "UTF-32LE", "UTF-32BE"],
];

export interface Sample {
  text: string;
  bytes: Uint8Array;
}

const made = new Map<string, Sample[]>();

/** Valid input for a charset, NULs included. The iconv program encodes it, so it does not depend on the binding. */
export function samples(random: Random, charset: string): Sample[] {
  if (!made.has(charset)) {
    const alphabet = [...(SAMPLES[charset] ?? UNICODE), "\0"];
    const texts = random.times(16, (index) => random.times(index, () => random.pick(alphabet)).join(""));
    const encode = (input: string) => execFileSync("iconv", ["-f", "UTF-8", "-t", charset], { input });
    made.set(
      charset,
      texts.map((text) => ({ text, bytes: encode(text) })),
    );
  }
  return made.get(charset);
}

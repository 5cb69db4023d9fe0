import type { Wx } from "../builds.js";
import type { wxCSConv } from "../index.js";
import { CommandError } from "./options.js";

/** From a name without case or punctuation to the spelling that iconv and wx know. */
const SPELLINGS: [RegExp, string][] = [
  [/^UTF(7|8|(?:16|32)(?:LE|BE)?)$/, "UTF-$1"],
  [/^(?:ISO)?8859(\d+)$/, "ISO-8859-$1"],
  [/^(?:ISO)?LATIN([1-4])$/, "ISO-8859-$1"],
  [/^(?:ISO)?LATIN9$/, "ISO-8859-15"],
  [/^(?:WINDOWS|WIN|CP|MS)?(\d{3,4})$/, "CP$1"],
  [/^(?:SJIS|SHIFTJIS)$/, "SHIFT_JIS"],
  [/^(EUC)(JP|KR|CN|TW)$/, "$1-$2"],
  [/^(KOI8)([RU])$/, "$1-$2"],
  [/^ISO2022(JP|KR|CN)$/, "ISO-2022-$1"],
  [/^MACROMAN$/, "MACINTOSH"],
];

function plain(name: string): string {
  return name.toUpperCase().replace(/[-_ .]/g, "");
}

export function isAscii(name: string): boolean {
  return /^(US)?ASCII$/.test(plain(name));
}

export function charsetNamed(wx: Wx, option: string, name: string): wxCSConv {
  const bare = plain(name);
  const [pattern, spelling = bare] = SPELLINGS.find(([candidate]) => candidate.test(bare)) ?? [];
  const candidates = bare === "" ? [] : pattern ? [bare.replace(pattern, spelling), name] : [name, bare];
  const found = candidates.map((candidate) => new wx.wxCSConv(candidate)).find((conv) => conv.IsOk());
  if (found) return found;
  throw new CommandError(
    `--${option} must be a charset that wx knows here, such as UTF-8 or CP1252, got ${JSON.stringify(name)}`,
  );
}

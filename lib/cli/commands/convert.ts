import { isAscii as isAsciiBytes } from "node:buffer";
import { entryFor, type Wx } from "../../builds.js";
import { writeAll } from "../../io/output.js";
import { charsetNamed, isAscii } from "../charsets.js";
import { BOM_NAMES, convertAutomatically } from "../convert/automatic.js";
import { Input } from "../convert/input.js";
import { BOM, type Charset, pass, type Source, warn } from "../convert/pass.js";
import { replaceFile } from "../files.js";
import { atMost, CommandError, FLAG, oneOf, parse, TEXT } from "../options.js";

export const help: string = `wxstring convert --from CHARSET|auto --to CHARSET [FILE] [-o FILE] [--bom]
                 [--build wchar|utf8]
    Converts text, from standard input to standard output by default. On a
    failure it writes nothing, and says where.
`;

export const example: string = `echo Привет | wxstring convert --from UTF-8 --to CP1251 -o out.txt`;

/** A charset that leaves the byte order open takes the BOM for itself. */
function readsAsBom(conv: Charset["conv"], bytes: Buffer): boolean {
  try {
    return ["", BOM].includes(conv.Clone().decode(bytes));
  } catch {
    return false;
  }
}

function namedSource(wx: Wx, { conv, name }: Charset, head: Buffer): Source {
  const bom = wx.wxConvAuto.DetectBOM(head);
  if (BOM_NAMES[bom] && !readsAsBom(conv, wx.wxConvAuto.GetBOMChars(bom)))
    warn(`the input begins with a ${BOM_NAMES[bom]} BOM, but was read as ${name}; --from auto would follow the BOM`);
  const trial = conv.Clone();
  trial.encode("a");
  const ending = trial.encode("\n");
  // In UTF-16 and UTF-32 a BOM may choose the other byte order, and only a NUL is the same in both.
  if (ending.length > 1) ending.fill(0);
  return { conv, name, dropsBom: true, ending };
}

export function run(args: string[]): number {
  const options = { from: TEXT, to: TEXT, output: { type: "string", short: "o" }, bom: FLAG, build: TEXT } as const;
  const { values, positionals } = parse(args, options);
  const { from, to, output } = values;
  if (from === undefined || to === undefined) throw new CommandError("convert needs --from CHARSET and --to CHARSET");
  atMost(1, positionals, "one FILE");
  const wx = entryFor(oneOf("build", values.build, ["wchar", "utf8"]));
  const reader = from.toLowerCase() === "auto" ? undefined : charsetNamed(wx, "from", from);
  const target = { conv: charsetNamed(wx, "to", to), name: to, wantsBom: values.bom === true };

  let isAsciiMisnamed = false;
  function* watched(pieces: Iterable<Buffer>, charset: string): Iterable<Buffer> {
    for (const bytes of pieces) {
      isAsciiMisnamed ||= isAscii(charset) && !isAsciiBytes(bytes);
      yield bytes;
    }
  }
  const input = new Input(positionals[0]);
  const spool = reader
    ? pass(watched(input.blocks(), from), namedSource(wx, { conv: reader, name: from }, input.head), target)
    : convertAutomatically(wx, input, target);
  const pieces = watched(spool.pieces(), to);
  if (output !== undefined && output !== "-") replaceFile(output, pieces);
  else for (const bytes of pieces) writeAll(1, bytes);
  if (isAsciiMisnamed) warn("the text is not all ASCII, but wx treats that charset as Latin-1 (ISO-8859-1)");
  return 0;
}

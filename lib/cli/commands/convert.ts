import { isAscii as isAsciiBytes } from "node:buffer";
import { writeAll } from "../../io/output.js";
import { charsetNamed, isAscii } from "../charsets.js";
import { warn } from "../convert/flow.js";
import { type Input, readAs, readAutomatically } from "../convert/read.js";
import { Spool } from "../convert/spool.js";
import { write } from "../convert/write.js";
import { entryFor } from "../entry.js";
import { blocksOf, replaceFile } from "../files.js";
import { atMost, CommandError, FLAG, oneOf, parse, TEXT } from "../options.js";

export const help: string = `wxstring convert --from CHARSET|auto --to CHARSET [FILE] [-o FILE] [--bom]
                 [--build wchar|utf8]
    Converts text, from standard input to standard output by default. On a
    failure it writes nothing, and says where.
`;

export const example: string = `echo Привет | wxstring convert --from UTF-8 --to CP1251 -o out.txt`;

function inputFrom(path: string | undefined, look: (block: Buffer) => void): Input {
  const rest = blocksOf(path);
  const head: Buffer = rest.next().value ?? Buffer.alloc(0);
  function* blocks(): Iterable<Buffer> {
    for (let block: Buffer | undefined = head; block; block = rest.next().value) {
      look(block);
      yield block;
    }
  }
  return { head, blocks: blocks() };
}

export async function run(args: string[]): Promise<number> {
  const options = { from: TEXT, to: TEXT, output: { type: "string", short: "o" }, bom: FLAG, build: TEXT } as const;
  const { values, positionals } = parse(args, options);
  const { from, to, output } = values;
  if (from === undefined || to === undefined) throw new CommandError("convert needs --from CHARSET and --to CHARSET");
  atMost(1, positionals, "one FILE");
  const wx = entryFor(oneOf("build", values.build, ["wchar", "utf8"]));
  const reader = from.toLowerCase() === "auto" ? undefined : charsetNamed(wx, "from", from);
  const writer = charsetNamed(wx, "to", to);

  let isAsciiMisnamed = false;
  const lookFor = (charset: string) => (bytes: Buffer) => {
    isAsciiMisnamed ||= isAscii(charset) && !isAsciiBytes(bytes);
  };
  const input = inputFrom(positionals[0], lookFor(from));
  const texts = reader ? readAs(wx, reader, from, input) : readAutomatically(wx, input);
  const spool = new Spool();
  for await (const bytes of write(writer, to, texts, values.bom === true)) {
    lookFor(to)(bytes);
    spool.add(bytes);
  }
  if (isAsciiMisnamed) warn("the text is not all ASCII, but wx treats that charset as Latin-1 (ISO-8859-1)");
  if (output !== undefined && output !== "-") replaceFile(output, spool.drain());
  else for (const bytes of spool.drain()) writeAll(1, bytes);
  return 0;
}

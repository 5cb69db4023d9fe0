import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { oneIn, sized } from "../support/extent.js";
import { cli, run, scratchFolder } from "../support/processes.js";

const [folder, inputs] = [scratchFolder(), scratchFolder()];
const convert = (from: string, to: string, input: Uint8Array | string, ...more: string[]) =>
  cli(["convert", "--from", from, "--to", to, ...more], { input });
const iconv = (charset: string, input: string) => run("iconv", ["-f", "UTF-8", "-t", charset], { input }).bytes;

test.each(
  oneIn(3, [
    ["windows-1251", "CP1251", "Привет\r\n\0мир"],
    ["Latin_1", "ISO-8859-1", "café"],
    ["iso885915", "ISO-8859-15", "5 €"],
    ["shift-jis", "SHIFT_JIS", "日本語"],
    ["koi8r", "KOI8-R", "мир"],
    ["euckr", "EUC-KR", "한국"],
    ["utf16be", "UTF-16BE", "a😀"],
    ["UTF-16", "UTF-16", "a😀"],
    // These three hold something back until they are told that the text has ended.
    ["iso-2022-jp", "ISO-2022-JP", "a日本"],
    ["cp1258", "CP1258", "abc"],
  ]),
)("%s agrees with the iconv program, both ways", (name, charset, text) => {
  expect(convert("utf8", name, text).bytes).toEqual(iconv(charset, text));
  expect(convert(name, "utf8", iconv(charset, text), "--build", "utf8")).toMatchObject({
    status: 0,
    stdout: text,
    stderr: "",
  });
});

test("UTF-7 keeps the last character", () => {
  expect(convert("utf7", "utf8", convert("utf8", "utf7", "aé").bytes).stdout).toBe("aé");
  expect(convert("utf7", "utf8", "a+AOk").stdout).toBe("aé");
});

test.each(oneIn(2, ["UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"]))(
  "a %s BOM is dropped, and --bom writes one",
  (charset) => {
    const marked = iconv(charset, "\ufeffé\n");
    for (const from of ["auto", charset])
      expect(convert(from, "utf8", marked)).toMatchObject({ stdout: "é\n", stderr: "" });
    expect(convert("auto", charset, "\ufeffé\n", "--bom").bytes).toEqual(marked);
    expect(convert("auto", "utf8", iconv(charset, "\ufeff"))).toMatchObject({ status: 0, stdout: "" });
  },
);

test("a big-endian BOM is followed where the charset's name leaves the order open", () => {
  for (const bits of [16, 32])
    expect(convert(`utf${bits}`, "utf8", iconv(`UTF-${bits}BE`, "\ufeffé"))).toMatchObject({ stdout: "é", stderr: "" });
});

test("--bom does not double iconv's own, and needs a charset that has one", () => {
  expect(convert("utf8", "utf16", "a", "--bom").bytes).toEqual(iconv("UTF-16", "a"));
  expect(convert("utf8", "cp1252", "a", "--bom")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("has no BOM"),
  });
});

test.each([
  ["auto", "utf8", iconv("CP1252", "café au lait"), 0, "fell back to Latin-1"],
  ["auto", "utf8", iconv("UTF-16LE", "hello"), 1, "looks like UTF-16 or UTF-32 without a BOM"],
  ["auto", "utf8", Buffer.from("fffe000000001100", "hex"), 1, "above U+10FFFF, which is not a character, at offset 4"],
  ["auto", "utf8", Buffer.from("61f4908080", "hex"), 1, "above U+10FFFF, which is not a character, at offset 1"],
  ["auto", "utf8", Buffer.from("eda0bdedb880", "hex"), 1, "character offset 0, line 1, "],
  ["utf8", "CP1252//IGNORE", "aЖb", 1, "before character offset"],
  ["utf16le", "utf8", Buffer.from("feff0068", "hex"), 0, "begins with a UTF-16BE BOM"],
  ["utf16le", "utf8", Buffer.from("fffe000068000000", "hex"), 0, "begins with a UTF-32LE BOM"],
  ["cp1252", "utf8", "\ufeffa", 0, "begins with a UTF-8 BOM"],
  ["utf8", "ascii", "é", 0, "treats that charset as Latin-1"],
  ["utf8", "klingon", "a", 2, '--to must be a charset that wx knows here, such as UTF-8 or CP1252, got "klingon"'],
  ["utf8", "utf16le", Buffer.from("610a62ff63", "hex"), 1, "offset 3, line 2, bytes ff 63"],
  ["utf8", "utf16le", Buffer.from("610ac3", "hex"), 1, "offset 2, line 2, bytes c3"],
  ["iso-2022-jp", "utf8", Buffer.from("610a0a1b2442467cff", "hex"), 1, "offset 8, line 3, bytes ff"],
  ["auto", "utf8", Buffer.from("efbbbfff", "hex"), 1, "offset 3, line 1, bytes ff"],
  ["utf8", "cp1252", "a\r\nb\r\ncЖ", 1, 'offset 7, line 3, "Ж" (U+0416)'],
])("--from $0 --to $1 explains itself: $4", (from, to, input, status, message) => {
  const result = convert(from, to, input);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  if (status !== 0) expect(result.stdout).toBe("");
});

test("a failure leaves the output file as it was, and a file can be converted onto itself", () => {
  const [file, link] = [join(folder, "text"), join(folder, "link")];
  writeFileSync(file, "Жук");
  chmodSync(file, 0o640);
  symlinkSync(file, link);
  expect(convert("utf8", "cp1252", "", file, "-o", file).status).toBe(1);
  expect(readFileSync(file, "utf8")).toBe("Жук");
  expect(convert("utf8", "cp1251", "", link, "-o", link).status).toBe(0);
  expect(readFileSync(file)).toEqual(iconv("CP1251", "Жук"));
  expect([statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink(), readdirSync(folder)]).toEqual([
    0o640,
    true,
    ["link", "text"],
  ]);
  expect(convert("utf8", "utf8", "", join(folder, "none")).stderr).toMatch(
    /cannot read .*none: no such file or directory\n$/,
  );
});

// Each of these is read in several blocks, and its output is more than is kept in memory.
const LINES = 400_000;
const LONG = "日本語の text\n".repeat(LINES);

test.each(oneIn(2, ["SHIFT_JIS", "ISO-2022-JP", "UTF-16", "UTF-7"]))("a long text goes to %s and back", (charset) => {
  const { bytes } = convert("utf8", charset, LONG);
  expect(bytes.equals(iconv(charset, LONG))).toBe(true);
  expect(convert(charset, "utf8", bytes).stdout === LONG).toBe(true);
});

test.each(sized([], ["a file", "a pipe"]))(
  "--from auto reads %s as Latin-1 if only its last byte is not UTF-8",
  (kind) => {
    const [input, file] = [Buffer.concat([Buffer.from(LONG), Buffer.of(0xff)]), join(inputs, "late")];
    // As UTF-8 it would fail at once in the first charset, and in the second has a value above U+10FFFF.
    for (const [to, start] of [
      ["latin1", []],
      ["utf16le", [0xf4, 0x90, 0x80, 0x80]],
      ["utf16le", []],
    ] as const) {
      const whole = Buffer.concat([Buffer.from(start), input]);
      writeFileSync(file, whole);
      const { bytes, stderr } = kind === "a file" ? convert("auto", to, "", file) : convert("auto", to, whole);
      expect(stderr).toContain("fell back to Latin-1");
      expect(bytes.equals(Buffer.from(whole.toString("latin1"), to))).toBe(true);
    }
  },
);

test.each(oneIn(3, [-3, -2, -1, 0, 1]))("a failure %i bytes from the end of a block has its place", (shift) => {
  const before = `😀\n${"a".repeat(2 ** 18 + shift - 5)}`;
  const input = (hex: string) => Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from("tail")]);
  const offset = Buffer.byteLength(before);
  expect(convert("utf8", "utf16le", input("e282")).stderr).toContain(`offset ${offset}, line 2, bytes e2 82`);
  expect(convert("auto", "utf16le", input("f4908080")).stderr).toContain(`not a character, at offset ${offset}`);
  expect(convert("auto", "utf16le", input("eda080")).stderr).toContain(`character offset ${before.length}, line 2`);
  expect(convert("auto", "utf8", input("e282ac")).stdout === `${before}€tail`).toBe(true);
});

test("of two failures, the first in the text is reported", () => {
  expect(convert("utf8", "cp1252", Buffer.from("0dd096ff", "hex")).stderr).toContain("character offset 1, line 2");
});

test.each([
  ["utf8", "utf16le", Buffer.of(0xff), `offset ${Buffer.byteLength(LONG)}, line ${LINES + 1}, bytes ff`],
  ["auto", "sjis", Buffer.from("😀"), `character offset ${LONG.length}, line ${LINES + 1}, "😀"`],
])("a failure at the end of a long text (%s to %s) writes nothing and leaves no file", (from, to, fault, place) => {
  const own = mkdtempSync(join(folder, "late-"));
  const input = Buffer.concat([Buffer.from(LONG), fault]);
  for (const output of [[], ["-o", join(own, "out.txt")]]) {
    const result = cli(["convert", "--from", from, "--to", to, ...output], { input, env: { TMPDIR: own } });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(place) });
  }
  expect(readdirSync(own)).toEqual([]);
});

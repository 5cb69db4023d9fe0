// wxFileConfig as the kit's reference: a right port of its reader agrees, and each slip in it is caught.
import { isUtf8 } from "node:buffer";
import { expect, test } from "vitest";
import { assertParity, ParityError, runCase } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { oneIn, SEEDS } from "../support/extent.js";

const SLIPS = ["bom", "cr", "case", "order", "last", "locked", "quotes", "escapes", "trim", "dots", "header", "slash"];

/** The reader, for the "C" locale and wxConvAuto, with at most one slip. */
function reader(slip?: string) {
  const folded = (name: string) => (slip === "case" ? name : name.replace(/[A-Z]/g, (ch) => ch.toLowerCase()));
  const unescaped = (name: string) => name.replace(/\\(.?)/gsu, "$1");
  const ordered = (items) =>
    slip === "order"
      ? items
      : items.toSorted((a, b) => Buffer.compare(...[a, b].map(({ name }) => Buffer.from(folded(name)))));
  const find = (items, name: string) => items.find((each) => folded(each.name) === folded(name));
  const ESCAPES = { n: "\n", r: "\r", t: "\t", "\\": "\\", '"': '"' };
  const valueIn = (text: string) =>
    text.replace(/\\(.?)|"/gsu, (all, next) =>
      all === '"'
        ? text[0] === '"' && slip !== "quotes"
          ? ""
          : all
        : (ESCAPES[next] ?? (slip === "escapes" ? next : "")),
    );

  return (data: Uint8Array) => {
    const bytes = Buffer.from(data);
    const hasBom = bytes.toString("latin1", 0, 3) === "\xef\xbb\xbf";
    const text = bytes.toString(isUtf8(bytes) ? "utf8" : "latin1").slice(Number(hasBom && slip !== "bom"));
    const root = { name: "", entries: [], groups: [] };
    const groupAt = (path: string) => {
      const parts = [];
      let part = "";
      for (const piece of path.split("/")) {
        part += piece;
        if (part === "." && slip !== "dots") continue;
        if (part === "..") parts.pop();
        else if (part !== "" && part !== ".") parts.push(part);
        part = "";
      }
      return parts.reduce(
        ({ groups }, name) => find(groups, name) ?? groups[groups.push({ name, entries: [], groups: [] }) - 1],
        root,
      );
    };
    let group = root;
    for (const line of text.split(slip === "cr" ? /\r?\n/ : /[\r\n]/).map((each) => each.replace(/^[ \t-\r]+/, ""))) {
      const header = (slip === "header" ? /^\[((?:\\.|[^\]\\])*)\]$/su : /^\[((?:\\.|[^\]\\])*)\]/su).exec(line);
      if (header) group = groupAt(unescaped(header[1]));
      const [, key, rest] = /^(?![[;#])((?:\\.|[^=\\])*)=[ \t-\r]*(.*)/su.exec(line) ?? [];
      if (key === undefined) continue;
      const name = unescaped(key.replace(/[ \t-\r]+$/, ""));
      const value = valueIn(slip === "trim" ? rest.trimEnd() : rest);
      const known = find(group.entries, name);
      if (!known) group.entries.push({ name: name.replace(/^!/, ""), value, isLocked: name[0] === "!" });
      else if (slip !== "last" && (!known.isLocked || slip === "locked")) known.value = value;
    }
    const listed = ({ entries, groups }, path: string) => [
      ...ordered(entries).map(({ name, value }) => {
        if (!name.includes("/") || slip === "slash") return [`${path}/${name}`, value];
        const whole = name[0] === "/" ? name : `${path}/${name}`;
        const at = whole.lastIndexOf("/");
        return [`${path}/${name}`, find(groupAt(whole.slice(0, at)).entries, whole.slice(at + 1))?.value ?? ""];
      }),
      ...ordered(groups).flatMap((each) => listed(each, `${path}/${each.name}`)),
    ];
    return listed(root, "");
  };
}

const options = {
  runs: 5000,
  fixed: { conv: { conv: "wxConvAuto" } },
  // Which of two entries of one name wx finds depends on its binary search. Its UTF-8 takes more than Unicode's.
  ignore: ({ inputs: [data], expected }) =>
    !Array.isArray(expected) ||
    new Set(expected.map(([path]) => path.toLowerCase())).size < expected.length ||
    /\xed[\xa0-\xbf]|[\xf4-\xf7][\x80-\xbf]{3}|[\xc0\xc1\xe0\xf0][\x80-\x9f\xa0-\xbf]/.test(
      Buffer.from(data).toString("latin1"),
    ),
};

test.each(SEEDS)("a right reader agrees on seed %i", (seed) => {
  expect(assertParity("wxFileConfig", reader(), { ...options, seed }).cases).toBeGreaterThan(2500);
});

test.each(oneIn(4, SLIPS))("a reader with the slip %s is caught", (slip) => {
  for (const seed of SEEDS)
    expect(thrown(() => assertParity("wxFileConfig", reader(slip), { ...options, seed }))).toBeInstanceOf(ParityError);
});

test("a writer that only appends a line is caught", () => {
  const write = (data: Uint8Array, key: string, value: string) => Buffer.from(`${Buffer.from(data)}${key}=${value}\n`);
  const error = thrown(() => assertParity("wxFileConfig.Write", write, { seed: 1, runs: 500 }));
  expect(runCase(error.case)).toEqual(error.case);
});

test("a reader that takes UTF-16, as wx does not, is caught", () => {
  const lenient = (data) =>
    data[0] === 0xff && data[1] === 0xfe
      ? []
      : (runCase({ call: "wxFileConfig", args: [data] }).result ?? expect.fail());
  const error = thrown(() => assertParity("wxFileConfig", lenient, { seed: 1, runs: 2000, fixed: options.fixed }));
  expect(error.differences.map(({ expected }) => expected.error?.code)).toContain("ERR_WX_CONVERSION");
});

test("a case reads no environment", () => {
  process.env.WXSTRING_TEST_VALUE = "secret";
  const { result } = runCase({ call: "wxFileConfig", args: [Buffer.from("a=$WXSTRING_TEST_VALUE") as never] });
  expect(result).toEqual([["/a", "$WXSTRING_TEST_VALUE"]]);
});

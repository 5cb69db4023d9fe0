import { join } from "node:path";
import { expect, test } from "vitest";
import * as wx from "wxstring";
import { scratchFolder } from "../support/processes.js";
import { Random } from "../support/random.js";
import * as config from "./entries/config.js";
import * as converters from "./entries/converters.js";
import * as crt from "./entries/crt.js";
import * as fileNames from "./entries/file-names.js";
import * as locale from "./entries/locale.js";
import { family, printfEntry } from "./entries/printf.js";
import * as strings from "./entries/strings.js";
import * as text from "./entries/text.js";
import * as textStreams from "./entries/text-streams.js";
import { forSubject, lineOf } from "./entry.js";
import { subject } from "./subject.cjs";
import { randomStep, setStrings } from "./values.js";

const folder = scratchFolder();

/** What has no counterpart to compare with, and where it is tested instead. */
const ELSEWHERE = [
  "WxError", // string/errors.test.ts
  "wxMBConv", // abstract; conv/guards.test.ts
  "wxMBConv.recoderTo", // internal; cli/convert.test.ts
  "wxCStrData", // made by c_str
  "wxUniCharRef", // made by at
  "wxStringIterator", // made by begin
  "wxStringIterator.valueOf", // only throws; string/iterators.test.ts
  "wxTextBuffer", // abstract
  "wxNumberFormatter", // has only static members
  "wxUILocale", // the same
  "wxPrintf", // printf/output.test.ts compares it with a C++ program
];

test("every public function, constructor and member is called by an oracle entry", () => {
  const uncalled = new Set<string>();
  let depth = Number.POSITIVE_INFINITY;
  // Only an entry's own calls count, not those that one member makes of another.
  const watched = (name: string, target) => {
    uncalled.add(name);
    const note = (call: () => unknown) => {
      if (depth++ === 0) uncalled.delete(name);
      try {
        return call();
      } finally {
        depth--;
      }
    };
    return new Proxy(target, {
      apply: (_, self, args) => note(() => Reflect.apply(target, self, args)),
      construct: (_, args) => note(() => Reflect.construct(target, args)),
    });
  };
  const scope = { ...wx };
  for (const [name, value] of Object.entries(wx)) {
    if (typeof value !== "function") continue;
    scope[name] = watched(name, value);
    if (/^wxMBConvUTF(16|32)$/.test(name)) continue;
    for (const owner of [value, value.prototype].filter(Boolean)) {
      for (const key of Reflect.ownKeys(owner)) {
        const member = Object.getOwnPropertyDescriptor(owner, key).value;
        if (
          typeof member !== "function" ||
          key === "constructor" ||
          key === Symbol.hasInstance ||
          key === Symbol.for("nodejs.util.inspect.custom")
        )
          continue;
        owner[key] = watched(`${name}${owner === value ? "::" : "."}${String(key)}`, member);
      }
    }
  }

  const { makers, ...others } = converters;
  const { byName, automatic, isOk } = others;
  const groups = [
    ...Object.values(strings)
      .flat()
      .map((each) => [each]),
    ...makers.map(([maker]) => [maker]),
    ...Object.values(others)
      .flat()
      .map((each) => [each === isOk ? byName : automatic, each]),
    ...Object.values(text)
      .flat()
      .map((each) => [text.startPlain, each]),
    ...[locale, crt, fileNames].flatMap((topic) => Object.values(topic).flat()).map((each) => [each]),
    ...Object.values(textStreams)
      .flat()
      .map((each) => [automatic, textStreams.startReading, textStreams.startWriting, textStreams.open, each]),
    ...Object.values(config)
      .flat()
      .map((each) => [automatic, config.loadPlainly, each]),
    ...Object.keys(family).map((call) => [printfEntry(call as never, [])]),
  ];
  const start = setStrings("abc", "b");
  const entries = [start.entry, ...new Set(groups.flat())];
  const run = subject(scope, entries.map(forSubject), join(folder, "scratch"));
  const counting = (call: () => unknown) => {
    depth = 0;
    try {
      return call();
    } finally {
      depth = Number.POSITIVE_INFINITY;
    }
  };
  const random = new Random(11);
  for (const group of groups) {
    run(lineOf(start, 0));
    for (const each of group) {
      run(
        lineOf(
          randomStep(random, each, "abc", {
            format: "x",
            pos: 0,
            str: "C",
            ...(each === config.loadPlainly && { bytes: Buffer.from("a=1") }),
            few: 1,
            pos2: 1,
            code: 1,
            base: 10,
            flag: true,
          }),
          entries.indexOf(each),
        ),
        counting,
      );
    }
  }
  expect([...uncalled].sort()).toEqual(ELSEWHERE.toSorted());
});

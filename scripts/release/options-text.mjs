// docs/options.md, from the table of options.
import { namesIn, OPTIONS, usageOf } from "../../lib/options/table.ts";

/** @type {[group: import("../../lib/options/table.ts").Group, heading: string, opening: string][]} */
const SECTIONS = [
  ["check", "A check", "These are keys of [`wxstring.toml`](project.md), and no options in JavaScript."],
  [
    "source",
    "Which C++",
    "For [`cppFunction`](cpp.md#cppfunction), [`cppClass`](classes.md#from-javascript), a check, `wxstring check` and `wxstring vectors`.",
  ],
  ["function", "A function", "For the same, but not for a class."],
  ["class", "A class", "For the same, but not for a function."],
  ["compile", "How it is built and run", "For the same, and for `cppExpression` and `wxstring cpp`."],
  ["inputs", "Which cases", "For [a search](parity.md), and for the cases that are stored."],
  ["search", "A search", "For `assertParity`, `findDifferences`, a check and `wxstring check`."],
  ["store", "Stored cases", "For `generateCases`, a check and `wxstring vectors`."],
];

/** @param {import("../../lib/options/table.ts").OptionName} name */
function rowOf(name) {
  const { flag, meaning, more, adds, isOnlyInJavaScript } = OPTIONS[name];
  const usage = flag && `\`${usageOf(name)}\`${flag.form === "list" ? ", repeated" : ""}`;
  const sentences = [
    meaning.replace(/--\w[\w-]*( '.*')?|\{.*\}|-DNAME|std::string|const char\*|FILE:[\w-]+/g, "`$&`"),
    more,
    adds && "A check's list adds to that at the top",
    isOnlyInJavaScript && "Only in JavaScript",
  ];
  return `| \`${name}\` | ${usage ?? ""} | ${sentences.filter(Boolean).join(". ")} |`;
}

export function optionsPage() {
  const sections = SECTIONS.flatMap(([group, heading, opening]) => {
    const rows = namesIn(group).map(rowOf);
    return [`## ${heading}`, opening, ["| Name | Flag | Meaning |", "| --- | --- | --- |", ...rows].join("\n")];
  });
  const opening =
    "A name is the same in JavaScript and in `wxstring.toml`, and an unknown one is an error. `npm run docs` makes this page from the table that checks them.";
  return `${["# Options", opening, ...sections].join("\n\n")}\n`;
}

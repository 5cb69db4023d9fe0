// Makes the API reference from the doc comments, as the compiler sees them in dist/types.
import { join, relative } from "node:path";
import ts from "typescript";
import { ROOT } from "../../lib/toolchain/targets.ts";
import { optionsPage } from "./options-text.mjs";

const TYPES = join(ROOT, "dist/types");
const ENTRIES = ["index.d.ts", "parity/index.d.ts", "cpp/index.d.ts"].map((file) => join(TYPES, file));

/** An export is on the first page whose `sources` match the file that declares it. */
const PAGES = [
  { name: "wxstring", title: "The string class", sources: /^wx.string.(wxstring|constants|macros)/, guide: "mapping" },
  {
    name: "characters",
    title: "Characters, iterators and buffers",
    sources: /^wx.(string|values.uni)/,
    guide: "mapping",
  },
  { name: "converters", title: "Converters", sources: /^wx.conv/, guide: "converters" },
  { name: "formatting", title: "Formatting", sources: /^wx.printf/, guide: "formatting" },
  { name: "locales", title: "Locales", sources: /^wx.locale/, guide: "locales" },
  { name: "helpers", title: "Text helpers", sources: /^wx.text/, guide: "helpers" },
  { name: "files", title: "File names and text files", sources: /^wx.files/, guide: "files" },
  { name: "settings", title: "Settings", sources: /^wx.config/, guide: "settings" },
  { name: "errors", title: "Errors, build facts and shared types", sources: /^wx.(bridge|values)/, guide: "errors" },
  { name: "parity", title: "wxstring/parity", sources: /^(parity|builds)/, guide: "parity" },
  { name: "cpp", title: "wxstring/cpp", sources: /^cpp/, guide: "cpp" },
];

/** wx's enums, whose names say it all. They are listed without comments. */
const ENUM = /^(wxFONTENCODING|wxBOM)_/;

/** @typedef {{ name: string, original: string, nodes: ts.Declaration[] }} Export */

/** @returns {Export[]} */
function allExports() {
  const program = ts.createProgram(ENTRIES, { module: ts.ModuleKind.Node16, types: [], noLib: true });
  const checker = program.getTypeChecker();
  return ENTRIES.flatMap((entry) => {
    const source = /** @type {ts.SourceFile} */ (program.getSourceFile(entry));
    return checker.getExportsOfModule(/** @type {ts.Symbol} */ (checker.getSymbolAtLocation(source))).map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return { name: symbol.name, original: target.name, nodes: target.declarations ?? [] };
    });
  });
}

/**
 * @param {ts.Node} node
 * @returns {string}
 */
function commentOf(node) {
  const comments = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc);
  return comments
    .map((doc) => ts.getTextOfJSDocComment(doc.comment))
    .join(" ")
    .replace(/\s+/g, " ");
}

/**
 * @param {readonly ts.Node[]} nodes
 * @returns {string[]} a paragraph with their `@example`s, if they have any
 */
function examplesOf(nodes) {
  const tags = nodes.flatMap((node) => ts.getJSDocTags(node)).filter((tag) => tag.tagName.text === "example");
  const code = [...new Set(tags)].map((tag) => ts.getTextOfJSDocComment(tag.comment)).join("\n");
  return code === "" ? [] : [`\`\`\`js\n${code}\n\`\`\``];
}

/**
 * @param {ts.Node} node
 * @returns {string} its declaration on one line
 */
function codeOf(node) {
  const code = node
    .getText()
    .replace(/\/\*\*.*?\*\//gs, "")
    .replace(/^export (declare )?|;$/g, "")
    .replace(/\s+/g, " ");
  return ts.isTypeAliasDeclaration(node) && (code.length > 140 || code.includes("`"))
    ? code.replace(/ = .*/, "")
    : code;
}

/**
 * @param {readonly ts.Node[]} nodes
 * @returns {string[]} paragraphs
 */
function described(nodes) {
  return [nodes.map((node) => `- \`${codeOf(node)}\` ${commentOf(node)}`.trimEnd()).join("\n"), ...examplesOf(nodes)];
}

/**
 * @param {ts.Node} node
 * @returns {(ts.ClassElement | ts.TypeElement)[] | undefined} those of a class or an interface
 */
function publicMembers(node) {
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return undefined;
  return [...node.members].filter((member) => !/^(#|private )/.test(member.getText()));
}

/**
 * @param {Export} exported
 * @returns {string[]} paragraphs
 */
function section({ name, original, nodes }) {
  if (name !== original) return [`## ${name}`, `The same class as \`${original}\`.`];
  const node = /** @type {ts.ClassDeclaration} */ (nodes[0]);
  const members = publicMembers(node);
  if (!members) return [`## ${name}`, ...described(nodes)];

  const bases = node.heritageClauses?.flatMap(({ types }) => types.map((type) => type.getText())) ?? [];
  const extended = bases.filter((base) => base !== "TextHolder").map((base) => ` It extends \`${base}\`.`);
  const start = [`## ${name}`, commentOf(node) + extended.join(""), ...examplesOf([node])];
  const headingOf = (/** @type {(typeof members)[number]} */ member) =>
    member.name
      ? `${name}.${member.name.getText()}`.replace(".[", "[")
      : ts.isClassElement(member)
        ? `new ${name}`
        : `${name}()`;
  const headings = [...new Set(members.map(headingOf))];
  const overloads = (/** @type {string} */ heading) => members.filter((member) => headingOf(member) === heading);
  return [...start, ...headings.flatMap((heading) => [`### ${heading}`, ...described(overloads(heading))])];
}

/** @returns {{ pages: Record<string, string>, undocumented: string[] }} the text of each page, by its path */
export function reference() {
  const all = allExports();
  const pageOf = (/** @type {Export} */ { nodes }) =>
    PAGES.find(({ sources }) => sources.test(relative(TYPES, nodes[0]?.getSourceFile().fileName ?? "")));
  const rank = (/** @type {Export} */ { nodes }) =>
    [ts.isClassDeclaration, ts.isFunctionDeclaration, ts.isVariableDeclaration, () => true].findIndex((is) =>
      nodes.some(is),
    );

  /** @type {Record<string, string>} */
  const pages = {};
  const index = [
    "# API reference",
    "`npm run docs` makes these pages from the doc comments. [From C++ to TypeScript](mapping.md) has the general rules. " +
      'The examples leave out their imports, and run in the "C" locale on Linux.',
  ];
  for (const page of PAGES) {
    const own = all.filter((each) => pageOf(each) === page).sort((a, b) => rank(a) - rank(b));
    const plain = own.filter(({ name }) => !ENUM.test(name));
    const enums = own.filter(({ name }) => ENUM.test(name)).map(({ name }) => `\`${name}\``);
    const paragraphs = [
      `# ${page.title}`,
      `Part of the [API reference](../api.md). There is also [a guide](../${page.guide}.md).`,
      ...plain.flatMap(section),
      ...(enums.length > 0 ? ["## Encodings and BOMs", enums.join(", ")] : []),
    ];
    const path = `api/${page.name}.md`;
    pages[`docs/${path}`] = `${paragraphs.join("\n\n")}\n`;
    const links = plain.filter((each) => rank(each) < 3).map(({ name }) => `[${name}](${path}#${name.toLowerCase()})`);
    index.push(`## [${page.title}](${path})`, links.join(", "));
  }
  pages["docs/options.md"] = optionsPage();
  pages["docs/api.md"] = `${index.join("\n\n")}\n`;

  const needComments = all.filter(({ name }) => !ENUM.test(name)).flatMap(({ nodes }) => nodes);
  // A property of an interface may speak for itself.
  const undocumented = needComments
    .flatMap((node) => [node, ...(publicMembers(node) ?? [])])
    .filter((node) => commentOf(node) === "" && !ts.isPropertySignature(node))
    .map(codeOf);
  return { pages, undocumented: [...undocumented, ...all.filter((each) => !pageOf(each)).map(({ name }) => name)] };
}

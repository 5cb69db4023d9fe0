// Makes the API reference from the doc comments, as the compiler sees them in dist/types.
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../native/targets.mjs";

const ENTRIES = {
  "`wxstring` and `wxstring/utf8`": "index.d.ts",
  "`wxstring/parity`": "parity/index.d.ts",
  "`wxstring/cpp`": "cpp/index.d.ts",
};

/** wx's enums, whose names say it all. They are listed without comments. */
const ENUM = /^(wxFONTENCODING|wxBOM)_/;

/**
 * @param {ts.Node} node
 * @returns {string}
 */
function commentOf(node) {
  const comment = ts.getJSDocCommentsAndTags(node).map((doc) => ts.getTextOfJSDocComment(doc.comment));
  return comment.join(" ").replace(/\s+/g, " ");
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

/** @returns {{ text: string, undocumented: string[] }} */
export function reference() {
  const files = Object.values(ENTRIES).map((file) => join(ROOT, "dist/types", file));
  const program = ts.createProgram(files, { module: ts.ModuleKind.Node16, types: [], noLib: true });
  const checker = program.getTypeChecker();
  /** @type {string[]} */
  const undocumented = [];
  /** @type {(node: ts.Node) => string} */
  const item = (node) => {
    // A property of an interface may speak for itself.
    if (commentOf(node) === "" && !ts.isPropertySignature(node)) undocumented.push(codeOf(node));
    return `- \`${codeOf(node)}\` ${commentOf(node)}`.trimEnd();
  };

  const lines = [
    "# API reference",
    "",
    "Generated from the doc comments by `npm run docs`. [From C++ to TypeScript](mapping.md) has the general rules.",
  ];
  Object.keys(ENTRIES).forEach((title, index) => {
    const source = /** @type {ts.SourceFile} */ (program.getSourceFile(/** @type {string} */ (files[index])));
    const exported = checker.getExportsOfModule(/** @type {ts.Symbol} */ (checker.getSymbolAtLocation(source)));
    const [sections, others, types, enums] = /** @type {[string[], string[], string[], string[]]} */ ([[], [], [], []]);
    for (const symbol of exported.toSorted((a, b) => Number(b.name === "wxString") - Number(a.name === "wxString"))) {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      for (const node of target.declarations ?? []) {
        if (target.name !== symbol.name) others.push(`- \`${symbol.name}\` The same class as \`${target.name}\`.`);
        else if (ENUM.test(symbol.name)) enums.push(`\`${symbol.name}\``);
        else if (ts.isTypeAliasDeclaration(node)) types.push(item(node));
        else if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) others.push(item(node));
        else {
          if (commentOf(node) === "") undocumented.push(symbol.name);
          const bases =
            node.heritageClauses
              ?.map((clause) => ` ${clause.getText()}`)
              .join("")
              .replace(" extends TextHolder", "") ?? "";
          const members = [...node.members].filter((member) => !/^(#|private )/.test(member.getText())).map(item);
          sections.push(
            "",
            `### ${symbol.name}${bases}`,
            "",
            commentOf(node),
            ...(members.length > 0 ? ["", ...members] : []),
          );
        }
      }
    }
    lines.push(
      "",
      `## ${title}`,
      ...sections,
      "",
      "### Functions and values",
      "",
      ...others,
      "",
      "### Types",
      "",
      ...types,
    );
    if (enums.length > 0) lines.push("", "### Encodings and BOMs", "", enums.join(", "));
  });
  return { text: `${lines.join("\n")}\n`, undocumented };
}

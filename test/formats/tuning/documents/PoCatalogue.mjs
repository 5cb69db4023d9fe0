import { cutFirst, split, trim, trimLeft } from "./wx.mjs";

const blank = () => ({ hasContext: false, fuzzy: false, context: "", id: "", plural: "", forms: [] });

const catalogue = String.raw`# German translation of Plotter.
msgid ""
msgstr ""
"Language: de\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"

#: src/frame.cpp:88
msgctxt "menu"
msgid "&Open...\tCtrl+O"
msgstr "Ö&ffnen...\tStrg+O"

#: src/frame.cpp:131
msgid "Close"
msgstr "Schließen"

#: src/zoom.cpp:17
msgctxt "distance"
msgid "Close"
msgstr "Nah"

#: src/document.cpp:240
#, fuzzy, c-format
msgid "Cannot read \"%s\"."
msgstr ""
"Die Datei \"%s\" kann "
"nicht gelesen werden."

#: src/layers.cpp:52
#, c-format
msgid "%d layer"
msgid_plural "%d layers"
msgstr[0] "%d Ebene"
msgstr[1] "%d Ebenen"

#~ msgid "Print setup"
#~ msgstr "Druckereinrichtung"
`;

export default {
  example: [catalogue],
  port: (has) => (text) => {
    const unquote = (line) => {
      const body = /^"((?:[^"\\]|\\[nt"\\])*)"$/.exec(line)?.[1];
      if (body === undefined) return null;
      if (has("escapesInTurn")) {
        return body.replaceAll("\\n", "\n").replaceAll("\\t", "\t").replaceAll('\\"', '"').replaceAll("\\\\", "\\");
      }
      return body.replace(/\\(.)/g, (_, c) => ({ n: "\n", t: "\t" })[c] ?? c);
    };
    const messages = [];
    let entry = blank();
    let target = null;
    let hasId = false;
    let lineNo = 0;
    const fail = (what) => ({ messages, error: `line ${lineNo}: ${what}` });
    const store = () => {
      const same = (other) =>
        other.id === entry.id &&
        other.context === entry.context &&
        (has("emptyContextIsNone") || other.hasContext === entry.hasContext);
      if (messages.some(same)) return false;
      messages.push(entry);
      entry = blank();
      target = null;
      hasId = false;
      return true;
    };
    for (let line of split(text, "\n").map(trim)) {
      lineNo++;
      if (line === "") continue;
      const [word, rest] = cutFirst(line, " ");
      const startsEntry = line[0] === "#" || word === "msgctxt" || word === "msgid";
      if (startsEntry && entry.forms.length > 0 && !store()) return fail("duplicate message");
      if (line[0] === "#") {
        if (line.startsWith("#~") && !has("obsoleteFlagLeaks")) entry.fuzzy = false;
        if (line.startsWith("#,")) entry.fuzzy ||= line.slice(2).split(",").map(trim).includes("fuzzy");
        continue;
      }
      if (line[0] !== '"') {
        const nextForm = entry.plural === "" ? "msgstr" : `msgstr[${entry.forms.length}]`;
        if (word === "msgctxt" && !hasId && !entry.hasContext) {
          entry.hasContext = true;
          target = "context";
        } else if (word === "msgid" && !hasId) {
          hasId = true;
          target = "id";
        } else if (word === "msgid_plural" && target === "id") target = "plural";
        else if (word === nextForm && hasId && (entry.forms.length === 0 || entry.plural !== "")) {
          entry.forms.push("");
          target = "forms";
        } else return fail("unexpected keyword");
        line = trimLeft(rest);
      }
      const piece = unquote(line);
      if (!target || piece === null) return fail("bad string");
      if (target === "forms") entry.forms[entry.forms.length - 1] += piece;
      else entry[target] += piece;
    }
    if (target && entry.forms.length === 0) return fail("missing msgstr");
    if (target && !store()) return fail("duplicate message");
    return { messages, error: "" };
  },
  witnesses: {
    escapesInTurn: [String.raw`msgid "C:\\temp"${"\n"}msgstr ""`],
    emptyContextIsNone: [catalogue.replace('"distance"', '""')],
    obsoleteFlagLeaks: ['#, fuzzy\n#~ msgid "Old"\n#~ msgstr "Alt"\n\nmsgid "New"\nmsgstr "Neu"\n'],
  },
};

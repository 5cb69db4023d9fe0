// node lost-in-translation.mjs CATALOGUE.po CHARSET
// Lists the translations that a wx program would silently lose by converting them to a legacy charset.
import { readFileSync } from "node:fs";
import { WxError, wxConvAuto, wxCSConv, wxFONTENCODING_MAX, wxSplit, wxString } from "wxstring";

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(2);
}

/**
 * Reads a file by its BOM, else as UTF-8, else in the charset that its header names.
 * @param {Buffer} bytes
 * @returns {wxString}
 */
function decode(bytes) {
  const declared = /charset=([\w-]+)/.exec(bytes.toString("latin1"))?.[1];
  const unicode = new wxString(bytes, new wxConvAuto(wxFONTENCODING_MAX));
  if (!unicode.IsEmpty()) return unicode;
  const legacy = new wxCSConv(declared ?? "UTF-8");
  return new wxString(legacy.IsOk() ? legacy.decode(bytes) : fail(`the catalogue's charset, ${declared}, is unknown`));
}

/**
 * @param {wxString} catalogue
 * @returns {{ line: number, text: wxString }[]} its translations, without the header
 */
function translationsIn(catalogue) {
  catalogue.Replace("\r\n", "\n");
  catalogue.Replace("\r", "\n");
  const found = [];
  let [id, current] = [new wxString(), new wxString()];
  for (const [index, source] of wxSplit(catalogue, "\n", "\0").entries()) {
    const line = new wxString(source).Strip(wxString.both);
    if (line.IsEmpty() || line.StartsWith("#")) continue;
    if (!line.StartsWith('"')) current = new wxString();
    if (line.StartsWith("msgid ")) id = current;
    if (line.StartsWith("msgstr") && !id.IsEmpty()) found.push({ line: index + 1, text: current });
    current.Append(line.AfterFirst('"').BeforeLast('"'));
  }
  return found.filter(({ text }) => !text.IsEmpty());
}

/**
 * `mb_str` says only that something is missing; `encode` says what.
 * @param {wxCSConv} conv
 * @param {wxString} text
 * @returns {number} the code point
 */
function firstMissing(conv, text) {
  try {
    conv.Clone().encode(text);
  } catch (error) {
    if (error instanceof WxError) return `${text}`.codePointAt(error.offset ?? 0) ?? 0;
  }
  return 0;
}

const [path, charset] = process.argv.slice(2);
if (!path || !charset) fail("usage: lost-in-translation.mjs CATALOGUE.po CHARSET");
const conv = new wxCSConv(charset);
if (!conv.IsOk()) fail(`wx does not know the charset ${charset}`);

try {
  const translations = translationsIn(decode(readFileSync(path)));
  if (translations.length === 0) fail(`${path} has no translations; if it is UTF-16, it needs a BOM`);
  const lost = translations.filter(({ text }) => text.mb_str(conv).length === 0);
  for (const { line, text } of lost) {
    console.log(`${wxString.Format("line %5d  U+%04X  %.50s", line, firstMissing(conv, text), text)}`);
  }
  console.log(
    `${wxString.Format("%zu of %zu translations would become empty in %s", lost.length, translations.length, charset)}`,
  );
} catch (error) {
  fail(`${path}: ${/** @type {Error} */ (error).message}`);
}

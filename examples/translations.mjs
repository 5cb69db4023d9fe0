// The work of lost-in-translation.mjs. It takes a catalogue for well formed, and does not read its escapes.
import { WxError, wxConvAuto, wxCSConv, wxFONTENCODING_MAX, wxSplit, wxString } from "wxstring";

/**
 * Reads a file by its BOM, else as UTF-8, else in the charset that its header names.
 * @param {Buffer} bytes
 * @returns {wxString}
 */
function decode(bytes) {
  const unicode = new wxString(bytes, new wxConvAuto(wxFONTENCODING_MAX));
  if (!unicode.IsEmpty()) return unicode;
  const declared = /charset=([\w-]+)/.exec(bytes.toString("latin1"))?.[1];
  const legacy = new wxCSConv(declared ?? "UTF-8");
  if (!legacy.IsOk()) throw new Error(`its charset, ${declared}, is unknown`);
  return new wxString(legacy.decode(bytes));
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

/**
 * @param {Buffer} catalogue
 * @param {string} charset
 * @returns {string} a line for each translation that would be lost, and one that counts them
 */
export function report(catalogue, charset) {
  const conv = new wxCSConv(charset);
  if (!conv.IsOk()) throw new Error(`wx does not know the charset ${charset}`);
  const all = translationsIn(decode(catalogue));
  if (all.length === 0) throw new Error("it has no translations; if it is UTF-16, it needs a BOM");
  const lost = all.filter(({ text }) => text.mb_str(conv).length === 0);
  const lines = lost.map(({ line, text }) =>
    wxString.Format("line %5d  U+%04X  %.50s\n", line, firstMissing(conv, text), text),
  );
  lines.push(wxString.Format("%zu of %zu translations would become empty in %s\n", lost.length, all.length, charset));
  return lines.join("");
}

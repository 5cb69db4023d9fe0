// Each of our guards, with a call that it refuses, in JavaScript and in plain C++. `s` is 100 "a"s and `t` is "xyz".
import type { Storage } from "../support/platform.js";

export interface Guard {
  js: string;
  /** By default the same as the JavaScript. */
  cpp?: string;
  /** By default both. */
  only?: Storage;
}

const each = (...calls: string[]): Guard[] => calls.map((js) => ({ js }));
const inUtf8 = (guards: Guard[]): Guard[] => guards.map((guard) => ({ ...guard, only: "utf8" }));
const format = (args: string): Guard => ({ js: `wxString.Format(${args})`, cpp: `wxString::Format(${args})` });

const positions: Guard[] = [
  ...each("s.GetChar(102)", "s.at(102).GetValue()", "s.GetWritableChar(102).GetValue()", "s.SetChar(102, 'x')"),
  { js: "new wxString().Last()", cpp: "wxString().Last().GetValue()" },
  { js: "new wxString(s, 101, 1)", cpp: "wxString(s, 101, 1)" },
  ...each("s.Remove(101, 1)", "s.erase(101, 1)", "s.substr(101)", "s.append(t, 4, 1)", "s.assign(t, 4, 1)"),
  ...each("s.insert(102, t)", "s.insert(102, 2, 'x')", "s.insert(101, t, 0, 1)", "s.insert(0, t, 4, 1)"),
  ...each("s.replace(101, 1, t)", "s.replace(0, 1, t, 4, 1)", "t.replace(0, 1, s, -1)"),
  { js: "s.replace(101, 1, 2, 'x')", cpp: "s.replace(101, 1, 2, wxUniChar('x'))" },
  { js: "t.replace(0, 1, s, 100000000)", only: "wchar" },
  ...each("s.compare(102, 1, t)", "s.compare(0, 1, s, 102, 1)"),
  ...inUtf8(each("s.find(t, 102)", "s.rfind(t, 102)", "s.find_first_of(t, 101)", "s.find_last_of(t, 101)")),
  ...inUtf8(each("s.find_first_not_of(t, 101)", "s.find_last_not_of(t, 101)")),
];

const lengths: Guard[] = [
  ...["FromAscii", "From8BitData", "FromUTF8", "FromUTF8Unchecked"].map((name) => ({
    js: `wxString.${name}(Buffer.from("abc"), 4)`,
    cpp: `wxString::${name}(exactly("abc"), 4)`,
  })),
  { js: "new wxString(Buffer.from('abc'), wxConvUTF8, 4)", cpp: 'wxString(exactly("abc"), wxConvUTF8, 4)' },
  { js: "new wxString(Uint32Array.of(97), 2)", cpp: 'wxString(atPageEnd(L"a"), 2)' },
  { js: "s.find_first_of(Uint32Array.of(98), 0, 2)", cpp: 's.find_first_of(atPageEnd(L"b"), 0, 2)' },
  { js: "s.insert(0, 'xyz', 5)", cpp: 's.insert(0, atPageEnd(L"xyz\\0"), 5)' },
  { js: "wxConvUTF8.ToWChar(null, Buffer.from('abc'), 4)", cpp: 'wxConvUTF8.ToWChar(nullptr, 0, exactly("abc"), 4)' },
  {
    js: "wxConvUTF8.FromWChar(null, Uint32Array.of(97), 2)",
    cpp: 'wxConvUTF8.FromWChar(nullptr, 0, exactly(L"a"), 2)',
  },
  {
    js: "new wxStringBufferLength(s, 200).SetLength(400)",
    cpp: "wxStringBufferLength(s, 200).SetLength(400); s.utf8_str()",
  },
];

const converters: Guard[] = [
  { js: "new wxConvAuto().GetMBNulLen()", cpp: "wxConvAuto().GetMBNulLen()" },
  {
    js: "const conv = new wxConvAuto(); conv.ToWChar(null, Buffer.from('\\ufeffa')); conv.ToWChar(null, Buffer.from('a'))",
    cpp: 'wxConvAuto conv; conv.ToWChar(nullptr, 0, "\\xEF\\xBB\\xBFz", 4); conv.ToWChar(nullptr, 0, exactly("a"), 1)',
  },
  {
    js: "new wxMBConvUTF7().FromWChar(new Uint8Array(2), Uint32Array.of(0xe9, 0xe9))",
    cpp: 'wxMBConvUTF7().FromWChar(exactly("ab"), 2, L"\\xE9\\xE9", 2)',
  },
  {
    js: "new wxMBConvUTF7().FromWChar(null, Uint32Array.of(0x80000000))",
    cpp: 'wxMBConvUTF7().FromWChar(nullptr, 0, L"\\x80000000", 1)',
  },
  {
    js: "new wxMBConvUTF7().decode(Buffer.from('+\\x80', 'latin1'))",
    cpp: 'wxMBConvUTF7().ToWChar(nullptr, 0, "+\\x80", 2)',
  },
  {
    js: "new wxCSConv('ISO_11548-1').cWC2MB(Uint32Array.of(0x2801))",
    cpp: 'wxCSConv("ISO_11548-1").cWC2MB(L"\\x2801", 1, nullptr)',
  },
];

const texts: Guard[] = [
  { js: "s.ToLong(1)", cpp: "long value; s.ToLong(&value, 1)" },
  { js: "wxStringTokenize(s, ',\\0;:')", cpp: 'wxStringTokenize(s, wxString(L",\\0;:", 4))', only: "wchar" },
  {
    js: "new wxString('aé€').resize(4, 'x')",
    cpp: "s = L\"a\\xE9\\x20AC\"; s.resize(4, 'x'); s.Upper()",
    only: "utf8",
  },
  { js: "wxSnprintf(0, '%d', 1)", cpp: 'wxSnprintf(exactly(L"a"), 0, "%d", 1)', only: "utf8" },
];

const iterators: Guard[] = [
  { js: "s.end().plus(2)", cpp: "(*(s.end() + 2)).GetValue()" },
  { js: "s.begin().minus(1)", cpp: "(*(s.begin() - 1)).GetValue()" },
  { js: "new wxString(s.end(), s.begin())", cpp: "wxString(s.end(), s.begin())" },
  {
    js: "s.assign('éa').erase(s.begin())",
    cpp: 's = L"\\xE9z"; s.erase(s.begin()); s.Upper()',
    only: "utf8",
  },
];

/** Not here: a null pointer with a length of 0, as in `wxStrspn` of bytes that do not convert, which no check sees. */
const helpers: Guard[] = [
  { js: "wxBase64Encode(Buffer.from('abc'), 4)", cpp: 'wxBase64Encode(exactly("abc"), 4)' },
  {
    js: "wxStricmp(Uint32Array.of(0x80000061), s)",
    cpp: "const wchar_t wide[] = {wchar_t(0x80000061), 0}; putchar(wxStricmp(wide, s))",
    only: "wchar",
  },
  { js: "wxStrtol(s, 1)", cpp: 'char* end = nullptr; wxStrtol("1", &end, 1); putchar(*end)' },
  {
    js: "withLocale('C.UTF-8', () => wxString.Format(Buffer.of(0xff, 0x25, 0x64), 1))",
    cpp: 'wxSetlocale(LC_ALL, "C.UTF-8"); wxString::Format("\\xFF%d", 1)',
    only: "wchar",
  },
  { js: "new wxTextFile(Buffer.alloc(0)).GetLine(0)", cpp: "wxTextFile().GetLine(0).length()" },
  { js: "new wxTextFile(Buffer.alloc(0)).GetLineType(0)", cpp: "putchar(wxTextFile().GetLineType(0))" },
  { js: "new wxTextFile(Buffer.alloc(0)).GetPrevLine()", cpp: "wxTextFile().GetPrevLine().length()" },
  {
    js: "new wxFileConfig(Buffer.from('a=1')).RenameEntry('a', '!c')",
    cpp: `wxLog::SetLogLevel(wxLOG_FatalError); wxMemoryInputStream input("a=1\\nb=2", 8); wxFileConfig config(input);
      config.RenameEntry("a", "!c"); config.DeleteEntry("b"); config.DeleteEntry("c"); config.Write("d", 1)`,
  },
];

/** Not here: what the C standard leaves undefined although glibc survives it, such as "100%", "%y" or "%hf". */
const formats: Guard[] = [
  ...['"%d %s", 1', '"%s", 1', '"%d", 1.5', '"%n", 1', '"%p", 1', '"%jd %s", 1, t'].map(format),
  ...['"%1$d %1$s", 1', '"%2$s", 1, t', '"%1$d %s", 1, t', '"%1$d %3$*2$d", 1, 2, 3'].map(format),
  // The digits step over wx's one check of the length. The sanitizer sees the overrun once it leaves wx's parser.
  format(`"%${"-".repeat(28)}12345${"-".repeat(9000)}d", 1`),
];

export const GUARDS = [...positions, ...lengths, ...converters, ...texts, ...iterators, ...helpers, ...formats];

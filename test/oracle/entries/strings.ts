// wxString and its relatives. `s` and `t` are wxStrings; entry.ts lists the other variables.
import { entry } from "../entry.js";

const same = (...calls: string[]) => calls.map((call) => entry(call));
const members = (names: string, args = "") => same(...names.split(" ").map((name) => `s.${name}(${args})`));
const when = (need: string, ...calls: string[]) => calls.map((call) => entry(call, { need }));
const as = (js: string, cpp: string, need?: string) => entry(js, { cpp, need });

const fits = (array: string) => `count == npos || count <= ${array}.n`;
/** Unlike an array, text has a terminator, which may be counted. */
const FITS_TEXT = "count == npos || count <= t.ToStdWstring().size() + 1";
const INSIDE = "pos <= s.length()";
const INSIDE_BOTH = `${INSIDE} && pos2 <= t.length()`;

/** The overloads for a pointer and a count; `call` has `$` where those go. */
const counted = (call: string, need = "true", withText = true) => [
  as(call.replace("$", "bytes, count"), call.replace("$", "bytes.p(), count"), `(${need}) && (${fits("bytes")})`),
  as(
    call.replace("$", "wide, count"),
    call.replace("$", "wide.p(), count"),
    `(${fits("wide")}) && (wxString(wide.p(), count), ${need})`,
  ),
  ...(withText
    ? [
        as(
          call.replace("$", "t, count"),
          call.replace("$", "t.ToStdWstring().c_str(), count"),
          `(${need}) && (${FITS_TEXT})`,
        ),
      ]
    : []),
];
/** The overloads for whole texts and arrays. */
const whole = (call: string, need = "true") => [
  ...when(need, ...["str", "t", "s"].map((name) => call.replace("$", name))),
  ...["bytes", "wide"].map((name) =>
    as(call.replace("$", name), call.replace("$", `wxString(${name}.all())`), `(wxString(${name}.all()), ${need})`),
  ),
];

export const construction = [
  ...same("new wxString()", "new wxString(str)", "new wxString(s)", "new wxString(uniChar)", "new wxString(s, count)"),
  ...same("new wxString(letter, few)", "new wxString(uniChar, few)", "new wxString(few, letter)", "s.Clone()"),
  as("new wxString(code, few)", "wxString(wxUniChar(code), few)"),
  ...when(INSIDE, "new wxString(s, pos, count)"),
  ...when("pos <= str.length()", "new wxString(str, pos, count)"),
  as("new wxString(bytes)", "wxString(bytes.p(), bytes.n)"),
  as("new wxString(wide)", "wxString(wide.p(), wide.n)"),
  as("new wxString(bytes, count)", "wxString(bytes.p(), count)", fits("bytes")),
  as("new wxString(wide, count)", "wxString(wide.p(), count)", fits("wide")),
  ...["FromAscii", "From8BitData", "FromUTF8", "FromUTF8Unchecked"].flatMap((name) => {
    const call = (length: string) => `wxString::${name}(bytes.p(), ${length})`;
    return [
      as(`wxString.${name}(bytes)`, call("bytes.n")),
      as(
        `wxString.${name}(bytes, count)`,
        `count == npos ? wxString::${name}(bytes.p()) : ${call("count")}`,
        fits("bytes"),
      ),
    ];
  }),
  ...same("wxString.FromAscii(byte)", "wxString.FromDouble(real)", "wxString.FromDouble(real, precision)"),
  ...same("wxString.FromCDouble(real)", "wxString.FromCDouble(real, precision)"),
];

export const edits = [
  ...members("Empty Clear clear Shrink shrink_to_fit RemoveLast Trim erase"),
  ...members("MakeUpper MakeLower MakeCapitalized UpperCase LowerCase"),
  ...members("Truncate Remove RemoveLast", "count"),
  ...members("Alloc reserve Pad", "few"),
  ...same("s.Trim(flag)", "s.Pad(few, ch)", "s.Pad(few, ch, flag)", "s.swap(t)", "s.swap(s)"),
  ...same("s.Append(uniChar)", "s.Append(ch, few)", "s.Prepend(str)", "s.Prepend(s)", "s.Prepend(uniChar)"),
  ...same(
    "s.Replace(str, t)",
    "s.Replace(t, str, flag)",
    "s.Replace(s, str)",
    "s.append(few, ch)",
    "s.assign(few, ch)",
  ),
  ...same("s.Replace(str, str2)", "s.Replace(str, s, false)"),
  // wx documents push_back but does not declare it.
  as("s.push_back(ch)", "s.append(1, ch);"),
  ...["s.resize(few)", "s.resize(few, uniChar)"].map((call) => {
    const grows = `few > s.length() && few < storageSize(s) && ${call.includes("uniChar") ? "uniChar.IsAscii()" : "true"}`;
    return entry(call, { need: `!(${grows} && (s.wx_str()[few] & 0xC0) == 0x80)` });
  }),
  ...when("pos < s.length()", "s.SetChar(pos, letter)"),
  as("void s.at(pos).set(letter)", "s.at(pos) = letter;", "pos < s.length()"),
  as("void s.GetWritableChar(pos).set(letter)", "s.GetWritableChar(pos) = letter;", "pos < s.length()"),
  as("void s.Last().set(s.at(0))", "s.Last() = wxUniChar(s.at(0));", "!s.empty()"),
  ...when(INSIDE, "s.Remove(pos, count)", "s.erase(pos)", "s.erase(pos, count)", "s.insert(pos, few, letter)"),
  ...when(INSIDE, "s.replace(pos, count, few, letter)"),
  ...whole("s.Append($)"),
  ...whole("s.append($)"),
  ...whole("s.assign($)"),
  ...whole("s.insert(pos, $)", INSIDE),
  ...whole("s.replace(pos, count2, $)", INSIDE),
  ...counted("s.Append($)", "true", false),
  ...counted("s.append($)", "true", false),
  ...counted("s.assign($)", "true", false),
  ...counted("s.insert(pos, $)", INSIDE),
  ...counted("s.replace(pos, count2, $)", INSIDE, false),
  as("s.Append(t, count)", "s.Append(t.c_str(), count)"),
  as("s.append(t, count)", "s.append(t.c_str(), count)"),
  as("s.assign(uniChar)", "s = uniChar", "true"),
  as("s.assign(bytes, wxConvUTF8)", "s.assign(wxScopedCharBuffer::CreateNonOwned(bytes.p(), bytes.n), wxConvUTF8)"),
  ...same("s.assign(t, count)", "s.assign(s, count)"),
  ...when("pos <= t.length()", "s.append(t, pos, count)", "s.assign(t, pos, count)"),
  ...when(INSIDE, "s.append(s, pos, count)", "s.assign(s, pos, count)"),
  ...when(INSIDE_BOTH, "s.insert(pos, t, pos2, count)", "s.replace(pos, count, t, pos2, count2)"),
  ...when(`${INSIDE} && pos2 <= s.length()`, "s.insert(pos, s, pos2, count)", "s.replace(pos, count, s, pos2, count2)"),
  ...when(`${INSIDE} && (count2 <= t.length() + 1 || (UTF8 && count2 != npos))`, "s.replace(pos, count, t, count2)"),
  as("s.push(str, uniChar, s, safe, big)", "s << str << uniChar << s << safe << big"),
  as("s.push(BigInt(asSize))", "s << asSize"),
  as(
    "s.push(real)",
    "real == std::floor(real) && std::fabs(real) < 9e15 && !(real == 0 && std::signbit(real)) ? s << (long long)real : s << real",
  ),
  ...["StartsWith(str, t)", "EndsWith(str, t)", "StartsWith(str, s)", "EndsWith(t, t)"].map((call) =>
    as(`s.${call}`, `s.${call.replace(", ", ", &")}`),
  ),
  ...["BeforeFirst", "BeforeLast"].map((name) => as(`s.${name}(ch, t)`, `s.${name}(ch, &t)`)),
  // BeforeFirst writes the rest before it reads its result, so it shows whether a string passed to itself is one object.
  ...["BeforeFirst", "BeforeLast"].map((name) => as(`s.${name}(ch, s)`, `s.${name}(ch, &s)`)),
  as(
    "filled(new wxStringBuffer(s, few), wide)",
    "wxStringBuffer buffer(s, few); wxChar* data = buffer; const size_t kept = std::min(few, s.ToStdWstring().size());" +
      "std::fill(data + std::min(kept, UTF8 ? wxStrlen(s.ToStdWstring().c_str()) : kept), data + few, 0); std::copy_n(wide.p(), std::min(few, wide.n), data);",
  ),
  as(
    "filled(new wxStringBufferLength(s, wide.length), wide, (buffer) => flag && buffer.SetLength(wide.length))",
    "wxStringBufferLength buffer(s, wide.n); std::copy_n(wide.p(), wide.n, (wxChar*)buffer); if (flag) buffer.SetLength(wide.n);",
  ),
  as(
    "(s.GetWriteBuf(wide.length).set(wide), s.UngetWriteBuf())",
    "wxStringBuffer buffer(s, wide.n); std::copy_n(wide.p(), wide.n, (wxChar*)buffer);",
  ),
  as(
    "(s.GetWriteBuf(wide.length).set(wide), s.UngetWriteBuf(few))",
    "wxStringBufferLength buffer(s, wide.n); std::copy_n(wide.p(), wide.n, (wxChar*)buffer); buffer.SetLength(few);",
    "few <= wide.n",
  ),
];

/** Where the UTF-8 build walks to a position itself. */
const searches = Object.entries({
  find: ["pos == npos || pos <= s.length()"],
  rfind: ["pos == npos || pos <= s.length()"],
  find_first_of: [INSIDE, "pos == npos || pos <= s.length()"],
  find_last_of: ["pos == npos || pos < s.length()", "pos == npos || pos <= s.length()"],
  find_first_not_of: [INSIDE],
  find_last_not_of: ["pos == npos || pos < s.length()"],
}).flatMap(([name, [forText, forChar = forText]]) => [
  ...same(`s.${name}(str)`, `s.${name}(uniChar)`),
  ...whole(`s.${name}($, pos)`, `!UTF8 || ${forText}`),
  ...when(`!UTF8 || ${forChar}`, `s.${name}(uniChar, pos)`),
  ...["bytes", "wide", "t"].map((source) => {
    const [pointer, size] =
      source === "t" ? ["t.ToStdWstring().c_str()", "t.ToStdWstring().size() + 1"] : [`${source}.p()`, `${source}.n`];
    // For bytes, wx goes on using the count of bytes after it has converted them to fewer characters.
    const text = `wxString(${pointer}, few).ToStdWstring()`;
    const args = source === "bytes" ? `${text}.c_str(), pos, ${text}.size()` : `${pointer}, pos, few`;
    return as(
      `s.${name}(${source}, pos, few)`,
      `s.${name}(${args})`,
      `few <= ${size} && (${name.includes("_of") ? 0 : text}, !UTF8 || ${forText})`,
    );
  }),
]);

export const questions = [
  ...members("length size Len Length max_size IsEmpty IsNull empty IsAscii IsNumber IsWord Upper Lower Capitalize"),
  ...members("Strip substr"),
  ...members("Mid Left Right", "count"),
  ...members("Mid SubString", "pos, count"),
  ...members("AfterFirst AfterLast BeforeFirst BeforeLast Freq Last", "ch"),
  ...members("StartsWith EndsWith First Contains Matches CmpNoCase IsSameAs", "str"),
  ...members("Find First Index IsSameAs", "uniChar"),
  ...same("s.Find(ch, flag)", "s.IsSameAs(t, flag)", "s.IsSameAs(uniChar, flag)", "s.Matches(s)"),
  ...same("wxIsEmpty(s)", "wxStrlen(str)", "wxStrcmp(s, str)", "wxStricmp(s, str)"),
  ...["Find", "Cmp", "compare", "starts_with", "ends_with"].flatMap((name) => whole(`s.${name}($)`)),
  ...whole("s.compare(pos, count2, $)", INSIDE),
  ...counted("s.compare(pos, count2, $)", INSIDE),
  ...when(INSIDE_BOTH, "s.compare(pos, count, t, pos2, count2)"),
  ...when(INSIDE, "s.substr(pos)", "s.substr(pos, count)"),
  ...when("pos < s.length()", "s.GetChar(pos)", "s.at(pos)", "s.GetWritableChar(pos)"),
  ...when("!s.empty()", "s.Last()"),
  ...searches,
  as("s.Strip(option)", "s.Strip(wxString::stripType(option))"),
  as("s.Index(str)", "s.Index((const wxChar*)str.wc_str())"),
  as("s.CompareTo(str)", "s.CompareTo(str.wc_str())"),
  as("s.CompareTo(str, wxString.ignoreCase)", "s.CompareTo(str.wc_str(), wxString::ignoreCase)"),
  as("s.equals(str)", "s == str"),
  as("s.equals(uniChar)", "s == uniChar"),
  as("s.concat(str, uniChar, s)", "s + str + uniChar + s"),
  as(
    "(s.reserve(few), s.capacity() >= Math.max(few, s.length()))",
    "s.reserve(few); return s.capacity() >= std::max(few, s.length());",
  ),
  ...["wxT", "wxS", "_T"].map((macro) => as(`${macro}(str)`, "js(str)")),
];

export const numbers = Object.entries({
  ToInt: "int",
  ToUInt: "unsigned",
  ToLong: "long",
  ToULong: "unsigned long",
  ToCLong: "long",
  ToCULong: "unsigned long",
  ToLongLong: "wxLongLong_t",
  ToULongLong: "wxULongLong_t",
  ToDouble: "double",
  ToCDouble: "double",
}).flatMap(([name, type]) =>
  (type === "double" ? [""] : ["", "base"]).map((base) =>
    as(`s.${name}(${base})`, `parsed<${type}>([&](auto* out) { return s.${name}(out${base && ", base"}); })`),
  ),
);

export const output = [
  ...members("mb_str char_str ToStdString utf8_str utf8_string ToUTF8 To8BitData ToStdWstring wchar_str"),
  as("s.wc_str()", "array<wchar_t>(s.wc_str(), s.ToStdWstring().size())"),
  as("s.t_str()", "array<wxChar>(s.t_str(), s.ToStdWstring().size())"),
  as("s.wx_str()", "array(s.wx_str(), storageSize(s))"),
  as("s.fn_str()", "WINDOWS ? Shown{show(s.ToStdWstring())} : Shown{show(wxString(s).fn_str())}"),
  as("s.ToAscii()", "std::string(s.ToAscii())"),
  as("s.ToAscii(byte)", "array(s.ToAscii(byte).data(), std::min(s.find(L'\\0'), s.length()))"),
  as("s.c_str().AsChar()", "std::string(s.c_str().AsChar())"),
  as("s.data().AsWChar()", 'const wchar_t* units = s.data().AsWChar(); return std::wstring(units ? units : L"");'),
  ...same("s.GetData().AsString()"),
  ...["s.toString()", "s.toJSON()", "s.c_str().toString()", "s.c_str().toJSON()"].map((call) =>
    as(call, "js(std::as_const(s))"),
  ),
  as("[...s]", "list(s.cbegin(), s.cend())"),
  as("[...s.reversed()]", "list(s.crbegin(), s.crend())"),
];

export const characters = [
  ...same("new wxUniChar()", "new wxUniChar(ch)", "uniChar.GetValue()", "uniChar.IsAscii()"),
  ...["IsBMP", "IsSupplementary", "HighSurrogate", "LowSurrogate"].flatMap((name) =>
    same(`uniChar.${name}()`, `wxUniChar.${name}(code)`),
  ),
  as(
    "uniChar.GetAsChar()",
    'char c; return uniChar.GetAsChar(&c) ? pair(true, c & 0xFF) : pair(false, Shown{"undefined"});',
  ),
  as("uniChar.AsUTF8()", "std::string(wxString(uniChar).utf8_str())"),
  as("uniChar.equals(ch)", "uniChar == ch"),
  as("uniChar.equals(s)", "uniChar == s"),
  as("uniChar.compare(ch)", "uniChar < ch ? -1 : uniChar > ch"),
  as("uniChar.valueOf() < uniChar2", "uniChar < uniChar2"),
  as('"" + uniChar', "js(std::vector{uniChar})"),
  ...["toString", "toJSON"].map((name) => as(`uniChar.${name}()`, "js(std::vector{uniChar})")),
  as("s.at(pos).GetValue()", "s.at(pos).GetValue()", "pos < s.length()"),
];

/** What C++ takes without a cast: pointers, literals, flags and our own results. */
export const accepted = [
  ...["CmpNoCase", "IsSameAs", "StartsWith", "EndsWith", "Matches", "Contains", "First", "Prepend"].flatMap((name) =>
    whole(`s.${name}($)`).slice(3),
  ),
  ...whole("s.Replace($, t)").slice(3),
  ...whole("s.Replace(t, $)").slice(3),
  ...["bytes", "wide"].flatMap((name) => [
    as(`s.equals(${name})`, `s == wxString(${name}.all())`),
    as(`s.push(${name})`, `s << wxString(${name}.all())`),
    as(`wxString.Format("[%s|%.2s]", ${name}, ${name})`, `wxString::Format("[%s|%.2s]", ${name}.p(), ${name}.p())`),
  ]),
  as("new wxString(wide, wxConvUTF8, count)", "wxString(wide.p(), wxConvUTF8, count)", fits("wide")),
  ...["FromAscii", "FromUTF8", "From8BitData"].map((name) => entry(`wxString.${name}("ab\\0c")`)),
  entry('wxString.FromUTF8("ab\\0c", 4)'),
  entry('new wxString("abc", wxConvUTF8)'),
  entry('new wxString("a\\0b\\0", new wxMBConvUTF16LE(), 4)'),
  as("s.push(flag)", "s << flag"),
  as('wxString.Format("%d %04X", flag, s.GetChar(0))', 'wxString::Format("%d %04X", flag, s.GetChar(0))', "!s.empty()"),
  as(
    "wxString.Format(Buffer.from([0x25, 0x64, byte]), 7)",
    "const char format[] = {'%', 'd', byte, 0}; const auto& by = UTF8 && wxLocaleIsUtf8 ? (wxMBConv&)wxConvUTF8 : wxConvLibc;" +
      'return by.cMB2WC(format) ? Shown{show(wxString::Format(format, 7))} : Shown{"ERR_WX_FORMAT"};',
  ),
  as('wxString.Format(new wxString("e%d").wc_str(), 7)', 'wxString::Format(L"e%d", 7)'),
  as("s.Mid(BigInt(pos), BigInt(count))", "s.Mid(pos, count)"),
  as("s.Left(2n ** 64n - 1n)", "s.Left(npos)"),
  as("new wxUniChar(BigInt(code))", "wxUniChar(code)"),
];

const AT = "s.begin().plus(pos)";
const RANGE = "s.begin().plus(pos), s.begin().plus(pos2)";
const IN_ORDER = "pos <= pos2 && pos2 <= s.length()";
const iterated = (js: string, need?: string) =>
  as(js, js.replace("new ", "").replace(/\.plus\((\w+)\)/g, " + $1"), need);

export const iterators = [
  ...["", "c"].flatMap((c) =>
    ["", "r"].map((r) =>
      as(`walk(s.${c}${r}begin(), s.${c}${r}end(), (it) => it.get())`, `list(s.c${r}begin(), s.c${r}end())`),
    ),
  ),
  as(`${AT}.get()`, "wxUniChar(*(s.begin() + pos))", "pos < s.length()"),
  as("s.rbegin().plus(pos).get()", "wxUniChar(*(s.rbegin() + pos))", "pos < s.length()"),
  as("s.end().minus(few).clone().get()", "wxUniChar(*(s.end() - few))", "few > 0 && few <= s.length()"),
  as("s.end().advance(-few).minus(s.begin())", "size_t((s.end() - few) - s.begin())", "few <= s.length()"),
  as("s.rbegin().plus(pos).base().minus(s.end())", "size_t((s.rbegin() + pos).base() - s.end())", INSIDE),
  as(`void ${AT}.set(letter)`, "*(s.begin() + pos) = letter;", "pos < s.length()"),
  as("void s.rbegin().plus(pos).set(letter)", "*(s.rbegin() + pos) = letter;", "pos < s.length()"),
  as(
    "void walk(s.begin(), s.end(), (it) => it.set(wxToupper(it.get())))",
    "for (auto it = s.begin(); it != s.end(); ++it) *it = wxToupper(*it);",
  ),
  iterated(`new wxString(${RANGE})`, IN_ORDER),
  ...["append", "assign"].map((name) =>
    as(`void t.${name}(${RANGE})`, `t.${name}(s.begin() + pos, s.begin() + pos2);`, IN_ORDER),
  ),
  as(
    `s.insert(${AT}, letter).minus(s.begin())`,
    "const auto it = s.insert(s.begin() + pos, letter); return size_t(it - s.begin());",
    INSIDE,
  ),
  iterated(`s.insert(${AT}, few, letter)`, INSIDE),
  iterated(`s.insert(${AT}, t.begin(), t.end())`, INSIDE),
  as(
    `s.erase(${AT}).minus(s.begin())`,
    "const auto it = s.erase(s.begin() + pos); return size_t(it - s.begin());",
    "pos < s.length() && (!UTF8 || wxUniChar(s[pos]).IsAscii())",
  ),
  as(
    `s.erase(${RANGE}).minus(s.begin())`,
    "const auto it = s.erase(s.begin() + pos, s.begin() + pos2); return size_t(it - s.begin());",
    IN_ORDER,
  ),
  ...["t", "few, letter"].map((what) => iterated(`s.replace(${RANGE}, ${what})`, IN_ORDER)),
  as(
    `s.replace(${RANGE}, t.begin(), t.end())`,
    "s.replace(s.begin() + pos, s.begin() + pos2, t.cbegin(), t.cend())",
    IN_ORDER,
  ),
];

// wxString and its relatives. `s` and `t` are wxStrings; entry.ts lists the other variables.
import { entry, withCpp } from "../entry.js";

/** Entries whose C++ is their JavaScript. */
const spelledAlike = (...calls: string[]) => calls.map((call) => entry(call));
/** The same for several members of `s` with the same arguments. */
const members = (names: string, args = "") => spelledAlike(...names.split(" ").map((name) => `s.${name}(${args})`));
/** The same for calls that C++ defines only where `need` holds. */
const definedIf = (need: string, ...calls: string[]) => calls.map((call) => entry(call, { need }));

const fits = (array: string) => `count == npos || count <= ${array}.n`;
/** Unlike an array, text has a terminator, which may be counted. */
const FITS_TEXT = "count == npos || count <= t.ToStdWstring().size() + 1";
const INSIDE = "pos <= s.length()";
const INSIDE_BOTH = `${INSIDE} && pos2 <= t.length()`;

/** The overloads for a pointer and a count; `call` has SOURCE where those go. */
const forEachCountedSource = (call: string, need = "true", withText = true) => [
  withCpp(
    call.replace("SOURCE", "bytes, count"),
    call.replace("SOURCE", "bytes.p(), count"),
    `(${need}) && (${fits("bytes")})`,
  ),
  withCpp(
    call.replace("SOURCE", "wide, count"),
    call.replace("SOURCE", "wide.p(), count"),
    `(${fits("wide")}) && (wxString(wide.p(), count), ${need})`,
  ),
  ...(withText
    ? [
        withCpp(
          call.replace("SOURCE", "t, count"),
          call.replace("SOURCE", "t.ToStdWstring().c_str(), count"),
          `(${need}) && (${FITS_TEXT})`,
        ),
      ]
    : []),
];
/** The overloads for whole texts, and last those for arrays, in the same way. */
const forEachSource = (call: string, need = "true") => [
  ...definedIf(need, ...["str", "t", "s"].map((name) => call.replace("SOURCE", name))),
  ...["bytes", "wide"].map((name) =>
    withCpp(
      call.replace("SOURCE", name),
      call.replace("SOURCE", `wxString(${name}.all())`),
      `(wxString(${name}.all()), ${need})`,
    ),
  ),
];

export const construction = [
  ...spelledAlike(
    "new wxString()",
    "new wxString(str)",
    "new wxString(s)",
    "new wxString(uniChar)",
    "new wxString(s, count)",
  ),
  ...spelledAlike("new wxString(letter, few)", "new wxString(uniChar, few)", "new wxString(few, letter)", "s.Clone()"),
  withCpp("new wxString(code, few)", "wxString(wxUniChar(code), few)"),
  ...definedIf(INSIDE, "new wxString(s, pos, count)"),
  ...definedIf("pos <= str.length()", "new wxString(str, pos, count)"),
  withCpp("new wxString(bytes)", "wxString(bytes.p(), bytes.n)"),
  withCpp("new wxString(wide)", "wxString(wide.p(), wide.n)"),
  withCpp("new wxString(bytes, count)", "wxString(bytes.p(), count)", fits("bytes")),
  withCpp("new wxString(wide, count)", "wxString(wide.p(), count)", fits("wide")),
  ...["FromAscii", "From8BitData", "FromUTF8", "FromUTF8Unchecked"].flatMap((name) => {
    const call = (length: string) => `wxString::${name}(bytes.p(), ${length})`;
    return [
      withCpp(`wxString.${name}(bytes)`, call("bytes.n")),
      withCpp(
        `wxString.${name}(bytes, count)`,
        `count == npos ? wxString::${name}(bytes.p()) : ${call("count")}`,
        fits("bytes"),
      ),
    ];
  }),
  ...spelledAlike("wxString.FromAscii(byte)", "wxString.FromDouble(real)", "wxString.FromDouble(real, precision)"),
  ...spelledAlike("wxString.FromCDouble(real)", "wxString.FromCDouble(real, precision)"),
];

export const edits = [
  ...members("Empty Clear clear Shrink shrink_to_fit RemoveLast Trim erase"),
  ...members("MakeUpper MakeLower MakeCapitalized UpperCase LowerCase"),
  ...members("Truncate Remove RemoveLast", "count"),
  ...members("Alloc reserve Pad", "few"),
  ...spelledAlike("s.Trim(flag)", "s.Pad(few, ch)", "s.Pad(few, ch, flag)", "s.swap(t)", "s.swap(s)"),
  ...spelledAlike("s.Append(uniChar)", "s.Append(ch, few)", "s.Prepend(str)", "s.Prepend(s)", "s.Prepend(uniChar)"),
  ...spelledAlike(
    "s.Replace(str, t)",
    "s.Replace(t, str, flag)",
    "s.Replace(s, str)",
    "s.append(few, ch)",
    "s.assign(few, ch)",
  ),
  ...spelledAlike("s.Replace(str, str2)", "s.Replace(str, s, false)"),
  // wx documents push_back but does not declare it.
  withCpp("s.push_back(ch)", "s.append(1, ch);"),
  ...["s.resize(few)", "s.resize(few, uniChar)"].map((call) => {
    const grows = `few > s.length() && few < storageSize(s) && ${call.includes("uniChar") ? "uniChar.IsAscii()" : "true"}`;
    return entry(call, { need: `!(${grows} && (s.wx_str()[few] & 0xC0) == 0x80)` });
  }),
  ...definedIf("pos < s.length()", "s.SetChar(pos, letter)"),
  withCpp("void s.at(pos).set(letter)", "s.at(pos) = letter;", "pos < s.length()"),
  withCpp("void s.GetWritableChar(pos).set(letter)", "s.GetWritableChar(pos) = letter;", "pos < s.length()"),
  withCpp("void s.Last().set(s.at(0))", "s.Last() = wxUniChar(s.at(0));", "!s.empty()"),
  ...definedIf(INSIDE, "s.Remove(pos, count)", "s.erase(pos)", "s.erase(pos, count)", "s.insert(pos, few, letter)"),
  ...definedIf(INSIDE, "s.replace(pos, count, few, letter)"),
  ...forEachSource("s.Append(SOURCE)"),
  ...forEachSource("s.append(SOURCE)"),
  ...forEachSource("s.assign(SOURCE)"),
  ...forEachSource("s.insert(pos, SOURCE)", INSIDE),
  ...forEachSource("s.replace(pos, count2, SOURCE)", INSIDE),
  ...forEachCountedSource("s.Append(SOURCE)", "true", false),
  ...forEachCountedSource("s.append(SOURCE)", "true", false),
  ...forEachCountedSource("s.assign(SOURCE)", "true", false),
  ...forEachCountedSource("s.insert(pos, SOURCE)", INSIDE),
  ...forEachCountedSource("s.replace(pos, count2, SOURCE)", INSIDE, false),
  withCpp("s.Append(t, count)", "s.Append(t.c_str(), count)"),
  withCpp("s.append(t, count)", "s.append(t.c_str(), count)"),
  withCpp("s.assign(uniChar)", "s = uniChar", "true"),
  withCpp(
    "s.assign(bytes, wxConvUTF8)",
    "s.assign(wxScopedCharBuffer::CreateNonOwned(bytes.p(), bytes.n), wxConvUTF8)",
  ),
  ...spelledAlike("s.assign(t, count)", "s.assign(s, count)"),
  ...definedIf("pos <= t.length()", "s.append(t, pos, count)", "s.assign(t, pos, count)"),
  ...definedIf(INSIDE, "s.append(s, pos, count)", "s.assign(s, pos, count)"),
  ...definedIf(INSIDE_BOTH, "s.insert(pos, t, pos2, count)", "s.replace(pos, count, t, pos2, count2)"),
  ...definedIf(
    `${INSIDE} && pos2 <= s.length()`,
    "s.insert(pos, s, pos2, count)",
    "s.replace(pos, count, s, pos2, count2)",
  ),
  ...definedIf(
    `${INSIDE} && (count2 <= t.length() + 1 || (UTF8 && count2 != npos))`,
    "s.replace(pos, count, t, count2)",
  ),
  withCpp("s.push(str, uniChar, s, safe, big)", "s << str << uniChar << s << safe << big"),
  withCpp("s.push(BigInt(asSize))", "s << asSize"),
  withCpp(
    "s.push(real)",
    "real == std::floor(real) && std::fabs(real) < 9e15 && !(real == 0 && std::signbit(real)) ? s << (long long)real : s << real",
  ),
  ...["StartsWith(str, t)", "EndsWith(str, t)", "StartsWith(str, s)", "EndsWith(t, t)"].map((call) =>
    withCpp(`s.${call}`, `s.${call.replace(", ", ", &")}`),
  ),
  ...["BeforeFirst", "BeforeLast"].map((name) => withCpp(`s.${name}(ch, t)`, `s.${name}(ch, &t)`)),
  // BeforeFirst writes the rest before it reads its result, so it shows whether a string passed to itself is one object.
  ...["BeforeFirst", "BeforeLast"].map((name) => withCpp(`s.${name}(ch, s)`, `s.${name}(ch, &s)`)),
  withCpp(
    "filled(new wxStringBuffer(s, few), wide)",
    "wxStringBuffer buffer(s, few); wxChar* data = buffer; const size_t kept = std::min(few, s.ToStdWstring().size());" +
      "std::fill(data + std::min(kept, UTF8 ? wxStrlen(s.ToStdWstring().c_str()) : kept), data + few, 0); std::copy_n(wide.p(), std::min(few, wide.n), data);",
  ),
  withCpp(
    "filled(new wxStringBufferLength(s, wide.length), wide, (buffer) => flag && buffer.SetLength(wide.length))",
    "wxStringBufferLength buffer(s, wide.n); std::copy_n(wide.p(), wide.n, (wxChar*)buffer); if (flag) buffer.SetLength(wide.n);",
  ),
  withCpp(
    "(s.GetWriteBuf(wide.length).set(wide), s.UngetWriteBuf())",
    "wxStringBuffer buffer(s, wide.n); std::copy_n(wide.p(), wide.n, (wxChar*)buffer);",
  ),
  withCpp(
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
  ...spelledAlike(`s.${name}(str)`, `s.${name}(uniChar)`),
  ...forEachSource(`s.${name}(SOURCE, pos)`, `!UTF8 || ${forText}`),
  ...definedIf(`!UTF8 || ${forChar}`, `s.${name}(uniChar, pos)`),
  ...["bytes", "wide", "t"].map((source) => {
    const [pointer, size] =
      source === "t" ? ["t.ToStdWstring().c_str()", "t.ToStdWstring().size() + 1"] : [`${source}.p()`, `${source}.n`];
    // For bytes, wx goes on using the count of bytes after it has converted them to fewer characters.
    const text = `wxString(${pointer}, few).ToStdWstring()`;
    const args = source === "bytes" ? `${text}.c_str(), pos, ${text}.size()` : `${pointer}, pos, few`;
    return withCpp(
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
  ...spelledAlike("s.Find(ch, flag)", "s.IsSameAs(t, flag)", "s.IsSameAs(uniChar, flag)", "s.Matches(s)"),
  ...spelledAlike("wxIsEmpty(s)", "wxStrlen(str)", "wxStrcmp(s, str)", "wxStricmp(s, str)"),
  ...["Find", "Cmp", "compare", "starts_with", "ends_with"].flatMap((name) => forEachSource(`s.${name}(SOURCE)`)),
  ...forEachSource("s.compare(pos, count2, SOURCE)", INSIDE),
  ...forEachCountedSource("s.compare(pos, count2, SOURCE)", INSIDE),
  ...definedIf(INSIDE_BOTH, "s.compare(pos, count, t, pos2, count2)"),
  ...definedIf(INSIDE, "s.substr(pos)", "s.substr(pos, count)"),
  ...definedIf("pos < s.length()", "s.GetChar(pos)", "s.at(pos)", "s.GetWritableChar(pos)"),
  ...definedIf("!s.empty()", "s.Last()"),
  ...searches,
  withCpp("s.Strip(option)", "s.Strip(wxString::stripType(option))"),
  withCpp("s.Index(str)", "s.Index((const wxChar*)str.wc_str())"),
  withCpp("s.CompareTo(str)", "s.CompareTo(str.wc_str())"),
  withCpp("s.CompareTo(str, wxString.ignoreCase)", "s.CompareTo(str.wc_str(), wxString::ignoreCase)"),
  withCpp("s.equals(str)", "s == str"),
  withCpp("s.equals(uniChar)", "s == uniChar"),
  withCpp("s.concat(str, uniChar, s)", "s + str + uniChar + s"),
  withCpp(
    "(s.reserve(few), s.capacity() >= Math.max(few, s.length()))",
    "s.reserve(few); return s.capacity() >= std::max(few, s.length());",
  ),
  ...["wxT", "wxS", "_T"].map((macro) => withCpp(`${macro}(str)`, "js(str)")),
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
    withCpp(`s.${name}(${base})`, `parsed<${type}>([&](auto* out) { return s.${name}(out${base && ", base"}); })`),
  ),
);

export const output = [
  ...members("mb_str char_str ToStdString utf8_str utf8_string ToUTF8 To8BitData ToStdWstring wchar_str"),
  withCpp("s.wc_str()", "array<wchar_t>(s.wc_str(), s.ToStdWstring().size())"),
  withCpp("s.t_str()", "array<wxChar>(s.t_str(), s.ToStdWstring().size())"),
  withCpp("s.wx_str()", "array(s.wx_str(), storageSize(s))"),
  withCpp("s.fn_str()", "WINDOWS ? Shown{show(s.ToStdWstring())} : Shown{show(wxString(s).fn_str())}"),
  withCpp("s.ToAscii()", "std::string(s.ToAscii())"),
  withCpp("s.ToAscii(byte)", "array(s.ToAscii(byte).data(), std::min(s.find(L'\\0'), s.length()))"),
  withCpp("s.c_str().AsChar()", "std::string(s.c_str().AsChar())"),
  withCpp("s.data().AsWChar()", 'const wchar_t* units = s.data().AsWChar(); return std::wstring(units ? units : L"");'),
  ...spelledAlike("s.GetData().AsString()"),
  ...["s.toString()", "s.toJSON()", "s.c_str().toString()", "s.c_str().toJSON()"].map((call) =>
    withCpp(call, "js(std::as_const(s))"),
  ),
  withCpp("[...s]", "list(s.cbegin(), s.cend())"),
  withCpp("[...s.reversed()]", "list(s.crbegin(), s.crend())"),
];

export const characters = [
  ...spelledAlike("new wxUniChar()", "new wxUniChar(ch)", "uniChar.GetValue()", "uniChar.IsAscii()"),
  ...["IsBMP", "IsSupplementary", "HighSurrogate", "LowSurrogate"].flatMap((name) =>
    spelledAlike(`uniChar.${name}()`, `wxUniChar.${name}(code)`),
  ),
  withCpp(
    "uniChar.GetAsChar()",
    'char c; return uniChar.GetAsChar(&c) ? pair(true, c & 0xFF) : pair(false, Shown{"undefined"});',
  ),
  withCpp("uniChar.AsUTF8()", "std::string(wxString(uniChar).utf8_str())"),
  withCpp("uniChar.equals(ch)", "uniChar == ch"),
  withCpp("uniChar.equals(s)", "uniChar == s"),
  withCpp("uniChar.compare(ch)", "uniChar < ch ? -1 : uniChar > ch"),
  withCpp("uniChar.valueOf() < uniChar2", "uniChar < uniChar2"),
  withCpp('"" + uniChar', "js(std::vector{uniChar})"),
  ...["toString", "toJSON"].map((name) => withCpp(`uniChar.${name}()`, "js(std::vector{uniChar})")),
  withCpp("s.at(pos).GetValue()", "s.at(pos).GetValue()", "pos < s.length()"),
];

/** What C++ takes without a cast: pointers, literals, flags and our own results. */
export const accepted = [
  ...["CmpNoCase", "IsSameAs", "StartsWith", "EndsWith", "Matches", "Contains", "First", "Prepend"].flatMap((name) =>
    forEachSource(`s.${name}(SOURCE)`).slice(3),
  ),
  ...forEachSource("s.Replace(SOURCE, t)").slice(3),
  ...forEachSource("s.Replace(t, SOURCE)").slice(3),
  ...["bytes", "wide"].flatMap((name) => [
    withCpp(`s.equals(${name})`, `s == wxString(${name}.all())`),
    withCpp(`s.push(${name})`, `s << wxString(${name}.all())`),
    withCpp(
      `wxString.Format("[%s|%.2s]", ${name}, ${name})`,
      `wxString::Format("[%s|%.2s]", ${name}.p(), ${name}.p())`,
    ),
  ]),
  withCpp("new wxString(wide, wxConvUTF8, count)", "wxString(wide.p(), wxConvUTF8, count)", fits("wide")),
  ...["FromAscii", "FromUTF8", "From8BitData"].map((name) => entry(`wxString.${name}("ab\\0c")`)),
  entry('wxString.FromUTF8("ab\\0c", 4)'),
  entry('new wxString("abc", wxConvUTF8)'),
  entry('new wxString("a\\0b\\0", new wxMBConvUTF16LE(), 4)'),
  withCpp("s.push(flag)", "s << flag"),
  withCpp(
    'wxString.Format("%d %04X", flag, s.GetChar(0))',
    'wxString::Format("%d %04X", flag, s.GetChar(0))',
    "!s.empty()",
  ),
  withCpp(
    "wxString.Format(Buffer.from([0x25, 0x64, byte]), 7)",
    "const char format[] = {'%', 'd', byte, 0}; const auto& by = UTF8 && wxLocaleIsUtf8 ? (wxMBConv&)wxConvUTF8 : wxConvLibc;" +
      'return by.cMB2WC(format) ? Shown{show(wxString::Format(format, 7))} : Shown{"ERR_WX_FORMAT"};',
  ),
  withCpp('wxString.Format(new wxString("e%d").wc_str(), 7)', 'wxString::Format(L"e%d", 7)'),
  withCpp("s.Mid(BigInt(pos), BigInt(count))", "s.Mid(pos, count)"),
  withCpp("s.Left(2n ** 64n - 1n)", "s.Left(npos)"),
  withCpp("new wxUniChar(BigInt(code))", "wxUniChar(code)"),
];

const AT = "s.begin().plus(pos)";
const RANGE = "s.begin().plus(pos), s.begin().plus(pos2)";
const IN_ORDER = "pos <= pos2 && pos2 <= s.length()";
const iterated = (js: string, need?: string) =>
  withCpp(js, js.replace("new ", "").replace(/\.plus\((\w+)\)/g, " + $1"), need);

export const iterators = [
  ...["", "c"].flatMap((c) =>
    ["", "r"].map((r) =>
      withCpp(`walk(s.${c}${r}begin(), s.${c}${r}end(), (it) => it.get())`, `list(s.c${r}begin(), s.c${r}end())`),
    ),
  ),
  withCpp(`${AT}.get()`, "wxUniChar(*(s.begin() + pos))", "pos < s.length()"),
  withCpp("s.rbegin().plus(pos).get()", "wxUniChar(*(s.rbegin() + pos))", "pos < s.length()"),
  withCpp("s.end().minus(few).clone().get()", "wxUniChar(*(s.end() - few))", "few > 0 && few <= s.length()"),
  withCpp("s.end().advance(-few).minus(s.begin())", "size_t((s.end() - few) - s.begin())", "few <= s.length()"),
  withCpp("s.rbegin().plus(pos).base().minus(s.end())", "size_t((s.rbegin() + pos).base() - s.end())", INSIDE),
  withCpp(`void ${AT}.set(letter)`, "*(s.begin() + pos) = letter;", "pos < s.length()"),
  withCpp("void s.rbegin().plus(pos).set(letter)", "*(s.rbegin() + pos) = letter;", "pos < s.length()"),
  withCpp(
    "void walk(s.begin(), s.end(), (it) => it.set(wxToupper(it.get())))",
    "for (auto it = s.begin(); it != s.end(); ++it) *it = wxToupper(*it);",
  ),
  iterated(`new wxString(${RANGE})`, IN_ORDER),
  ...["append", "assign"].map((name) =>
    withCpp(`void t.${name}(${RANGE})`, `t.${name}(s.begin() + pos, s.begin() + pos2);`, IN_ORDER),
  ),
  withCpp(
    `s.insert(${AT}, letter).minus(s.begin())`,
    "const auto it = s.insert(s.begin() + pos, letter); return size_t(it - s.begin());",
    INSIDE,
  ),
  iterated(`s.insert(${AT}, few, letter)`, INSIDE),
  iterated(`s.insert(${AT}, t.begin(), t.end())`, INSIDE),
  withCpp(
    `s.erase(${AT}).minus(s.begin())`,
    "const auto it = s.erase(s.begin() + pos); return size_t(it - s.begin());",
    "pos < s.length() && (!UTF8 || wxUniChar(s[pos]).IsAscii())",
  ),
  withCpp(
    `s.erase(${RANGE}).minus(s.begin())`,
    "const auto it = s.erase(s.begin() + pos, s.begin() + pos2); return size_t(it - s.begin());",
    IN_ORDER,
  ),
  ...["t", "few, letter"].map((what) => iterated(`s.replace(${RANGE}, ${what})`, IN_ORDER)),
  withCpp(
    `s.replace(${RANGE}, t.begin(), t.end())`,
    "s.replace(s.begin() + pos, s.begin() + pos2, t.cbegin(), t.cend())",
    IN_ORDER,
  ),
];

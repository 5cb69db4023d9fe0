// The functions of wx/wxcrt.h and wx/base64.h, and wxNumberFormatter.
import { entry, withCpp } from "../entry.js";

/** Each kind of source: as C++ passes it, and as the start of the C string that a position counts from. */
const SOURCES = [
  ["s", "s", "s.ToStdWstring().c_str()"],
  ["bytes", "bytes.p()", "bytes.p()"],
  ["wide", "wide.p()", "wide.p()"],
];
const PAIRS = [
  ["s, str", "s, str"],
  ["bytes, bytes2", "bytes.p(), bytes2.p()"],
  ["wide, wide2", "wide.p(), wide2.p()"],
  ["s, wide", "s, wide.p()"],
  ["s, bytes", "s, bytes.p()"],
  ["bytes, s", "bytes.p(), s"],
];
/** Beside a pointer, Clang finds a plain `nullptr` ambiguous. */
const NO_END = { s: "nullptr", bytes: "(char**)nullptr", wide: "(wchar_t**)nullptr" };
const BASE = "base == 0 || (base >= 2 && base <= 36)";

export const classes =
  "Isalnum Isalpha Isascii Iscntrl Isdigit Isgraph Islower Isprint Ispunct Isspace Isupper Isxdigit Tolower Toupper"
    .split(" ")
    .map((name) => entry(`wx${name}(ch)`));

export const numbers = SOURCES.flatMap(([js, cpp, start]) => [
  ...["wxAtoi", "wxAtof"].map((name) => withCpp(`${name}(${js})`, `${name}(${cpp})`)),
  withCpp(`wxAtol(${js})`, `bigint(wxAtol(${cpp}))`),
  withCpp(`wxStrtod(${js})`, `prefix(${start}, [](auto start, auto end) { return wxStrtod(start, end); })`),
  withCpp(`wxStrtod(${js}, null)`, `wxStrtod(${cpp}, ${NO_END[js]})`),
  ...["wxStrtol", "wxStrtoul", "wxStrtoll", "wxStrtoull"].flatMap((name) => [
    withCpp(
      `${name}(${js}, base)`,
      `prefix(${start}, [&](auto start, auto end) { return ${name}(start, end, base); })`,
      BASE,
    ),
    withCpp(`${name}(${js}, null, base)`, `bigint(${name}(${cpp}, ${NO_END[js]}, base))`, BASE),
  ]),
]);

export const scans = [
  ...SOURCES.flatMap(([js, cpp, start]) => [
    ...(js === "s" ? [] : ["wxStrlen", "wxIsEmpty"].map((name) => withCpp(`${name}(${js})`, `${name}(${cpp})`))),
    withCpp(`wxStrnlen(${js}, count)`, `wxStrnlen(${start}, count)`),
    ...["wxStrchr", "wxStrrchr"].map((name) =>
      withCpp(`${name}(${js}, letter)`, `position(${start}, [&](auto start) { return ${name}(start, letter); })`),
    ),
    ...["wxStrstr", "wxStrpbrk"].map((name) =>
      withCpp(`${name}(${js}, str)`, `position(${start}, [&](auto start) { return ${name}(start, str); })`),
    ),
  ]),
  ...PAIRS.flatMap(([js, cpp]) => [
    ...["wxStrcmp", "wxStricmp", "wxStrcoll"].map((name) => withCpp(`${name}(${js})`, `${name}(${cpp})`)),
    ...["wxStrncmp", "wxStrnicmp"].map((name) => withCpp(`${name}(${js}, few)`, `${name}(${cpp}, few)`)),
    ...["wxStrspn", "wxStrcspn"].map((name) =>
      withCpp(
        `${name}(${js})`,
        `${name}(${cpp})`,
        js === "s, bytes" ? "!UTF8 || wxConvLibc.cMB2WC(bytes.p())" : "true",
      ),
    ),
  ]),
];

const MODE = "wxBase64DecodeMode(option)";

export const binary = [
  withCpp("wxBase64Encode(bytes)", "wxBase64Encode(bytes.p(), bytes.n)"),
  withCpp("wxBase64Encode(bytes, few)", "wxBase64Encode(bytes.p(), few)", "few <= bytes.n"),
  withCpp("wxBase64Decode(s)", "bytesOf(wxBase64Decode(s))"),
  withCpp("wxBase64Decode(bytes, option)", `bytesOf(wxBase64Decode(bytes.p(), bytes.n, ${MODE}))`, "option < 3"),
  withCpp(
    "((at) => [wxBase64Decode(s, option, at), at.value])({ value: 99 })",
    `size_t at = 99; const Shown data = bytesOf(wxBase64Decode(s, ${MODE}, &at)); return pair(data, at);`,
    "option < 3",
  ),
  entry("wxDecToHex(byte)"),
  entry("wxHexToDec(s)"),
];

export const useLocaleName = withCpp("wxUILocale.UseLocaleName(str)", "useUiLocale(&str)");
export const useDefault = withCpp("wxUILocale.UseDefault()", "useUiLocale(nullptr)");
export const fromCDouble = entry("wxString.FromCDouble(real, precision)");

export const formatter = [
  fromCDouble,
  entry("wxNumberFormatter.ToString(real, precision)"),
  entry("wxNumberFormatter.ToString(real, precision, option)"),
  withCpp("wxNumberFormatter.ToString(safe)", "wxNumberFormatter::ToString(safe)"),
  withCpp("wxNumberFormatter.ToString(big, option)", "wxNumberFormatter::ToString(big, option)"),
  withCpp("wxNumberFormatter.ToString(BigInt(asSize))", "wxNumberFormatter::ToString((wxULongLong_t)asSize)"),
  withCpp('wxNumberFormatter.Format("x. %.2f", real)', 'wxNumberFormatter::Format("x. %.2f", real)'),
  withCpp("wxNumberFormatter.GetDecimalSeparator()", "wxUniChar(wxNumberFormatter::GetDecimalSeparator())"),
  withCpp(
    "wxNumberFormatter.GetThousandsSeparatorIfUsed()",
    'wxChar c; return wxNumberFormatter::GetThousandsSeparatorIfUsed(&c) ? pair(true, wxUniChar(c)) : pair(false, Shown{"undefined"});',
  ),
  ...["double", "long", "long long", "unsigned long long"].map((type) =>
    withCpp(
      `wxNumberFormatter.FromString(s, "${type}")`,
      `parsed<${type}>([](auto* out) { return wxNumberFormatter::FromString(s, out); })`,
    ),
  ),
  withCpp("s.ToCDouble()", "parsed<double>([&](auto* out) { return s.ToCDouble(out); })"),
  withCpp("wxSetlocale(LC_NUMERIC, null)", "setLocale(LC_NUMERIC, nullptr)"),
  withCpp(
    'withUILocale("C", () => wxNumberFormatter.ToString(1234.5, 1))',
    `const wxUILocale old = wxUILocale::GetCurrent(); const std::string name = setlocale(LC_ALL, nullptr);
    wxUILocale::UseLocaleName("C"); wxString result = wxNumberFormatter::ToString(1234.5, 1);
    const_cast<wxUILocale&>(wxUILocale::GetCurrent()) = old; setLocale(LC_ALL, name.c_str()); return result;`,
  ),
];

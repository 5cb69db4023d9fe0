// Writes a case as a C++ program that prints wx's answer.

import { narrowLiteral } from "../../../cpp/literal.js";
import { memberName, type Signature, signatureOf } from "../calls.js";
import type { Case, Question } from "../case.js";
import { fromCaseValue } from "../values.js";
import { type Atoms, formatLiterals, LITERALS, literal } from "./literals.js";
import { printerFor } from "./printer.js";

const PARSED_TYPES: Record<string, string> = {
  ToInt: "int, false",
  ToUInt: "unsigned, false",
  ToLong: "long, true",
  ToCLong: "long, true",
  ToULong: "unsigned long, true",
  ToCULong: "unsigned long, true",
  ToLongLong: "wxLongLong_t, true",
  ToULongLong: "wxULongLong_t, true",
  ToDouble: "double, false",
  ToCDouble: "double, false",
};

const fromBytes = (name: string) => (args: string[]) =>
  `wxString::${name}(${args[0]}.c_str(), ${args[1] ?? `${args[0]}.size()`})`;

const withEnd =
  (name: string) =>
  ([text, base = "10"]: string[]) =>
    `prefix(${text}, [&](const wchar_t* start, wchar_t** end) { return ${name}(start, end${name === "wxStrtod" ? "" : `, ${base}`}); })`;

const inCString = (name: string, wide: string) => (args: string[]) =>
  `position(${args[0]}, [&](const wchar_t* start) { return ${name}(start, ${args[1]}${wide}); })`;

const readAll =
  (name: string) =>
  ([bytes, conv = "wxConvAuto()"]: string[]) =>
    `readAll(${bytes}, ${conv}, &wxTextInputStream::${name})`;

/** The members of wxFileName that take the format themselves. */
const TAKES_FORMAT = /^(IsAbsolute|IsRelative|[GS]etPath|GetPathWithSep|GetFullPath)$/;

/** The calls that C++ spells differently. */
const SPELLINGS: Record<string, (args: string[]) => string> = {
  wxString: ([bytes, conv = "wxConvLibc"]) => `wxString(${bytes}.c_str(), ${conv}, ${bytes}.size())`,
  FromAscii: fromBytes("FromAscii"),
  From8BitData: fromBytes("From8BitData"),
  FromUTF8: fromBytes("FromUTF8"),
  FromUTF8Unchecked: fromBytes("FromUTF8Unchecked"),
  FormatV: (args) => `wxString::Format(${args.join(", ")})`,
  PrintfV: (args) => `self.Printf(${args.join(", ")})`,
  at: ([index]) => `wxUniChar(self.at(${index}))`,
  concat: (args) => ["self", ...args].join(" + "),
  equals: ([other]) => `self == ${other}`,
  push: (args) => ["self", ...args].join(" << "),
  push_back: ([ch]) => `self.append(1, ${ch})`,
  Index: ([text]) => `self.Index((const wxChar*)${text}.wc_str())`,
  CompareTo: ([other, ...mode]) => `self.CompareTo(${[`${other}.wc_str()`, ...mode].join(", ")})`,
  ToAscii: (args) => `string(self.ToAscii(${args.join()}))`,
  wc_str: () => "self.ToStdWstring()",
  wchar_str: () => "std::wstring(self.wchar_str().data(), self.wchar_str().length())",
  wx_str: () =>
    "std::basic_string<wxStringCharType>(self.wx_str(), wxUSE_UNICODE_UTF8 ? self.utf8_str().length() : self.length())",
  t_str: () => "self.ToStdWstring()",
  wxAtol: ([text]) => `big(wxAtol(${text}))`,
  ...Object.fromEntries(["d", "l", "ul", "ll", "ull"].map((type) => [`wxStrto${type}`, withEnd(`wxStrto${type}`)])),
  wxStrnlen: ([text, most]) => `wxStrnlen(${text}.ToStdWstring().c_str(), ${most})`,
  wxStrchr: inCString("wxStrchr", ""),
  wxStrrchr: inCString("wxStrrchr", ""),
  wxStrstr: inCString("wxStrstr", ".ToStdWstring().c_str()"),
  wxStrpbrk: inCString("wxStrpbrk", ".ToStdWstring().c_str()"),
  wxBase64Encode: ([bytes, length = `${bytes}.size()`]) => `wxBase64Encode(${bytes}.data(), ${length})`,
  FromString: ([text]) =>
    `Json{parsed<double, false>([&](double* value) { return wxNumberFormatter::FromString(${text}, value); })}`,
  Translate: ([text, type = "wxTextBuffer::typeDefault"]) =>
    `wxTextBuffer::Translate(${text}, wxTextFileType(${type}))`,
  wxTextFile: ([bytes, conv = "wxConvAuto()"]) => `fileLines(${bytes}, ${conv})`,
  ReadLine: readAll("ReadLine"),
  ReadWord: readAll("ReadWord"),
  WriteString: ([text, mode = "0", conv = "wxConvAuto()"]) => `written(${text}, wxEOL(${mode}), ${conv})`,
  wxFileConfig: ([bytes, conv = "wxConvAuto()"]) => `configEntries(${bytes}, ${conv})`,
  Write: ([bytes, key, value, conv = "wxConvAuto()"]) => `configAfter(${bytes}, ${key}, ${value}, ${conv})`,
};

function argumentsOf({ parameters }: Signature, values: unknown[], atoms: Atoms): string[] {
  const at = parameters.indexOf("format");
  const literals = (at < 0 ? values : values.slice(0, at + 1)).map((value, index) =>
    literal(value, parameters[index], atoms),
  );
  if (at < 0) return literals;
  const args = parameters.includes("formatArray") ? (values[at + 1] as unknown[]) : values.slice(at + 1);
  return [...literals, ...formatLiterals(values[at] as string, args, atoms)];
}

/** Statements that leave the JSON in `answer`. */
function statementsFor(call: string, signature: Signature, literals: string[]): string[] {
  const name = memberName(call);
  if (name === "decode")
    return [`answer = strictly<std::wstring>(${literals.join(", ")}, &wxMBConv::ToWChar, jsonText<std::wstring>);`];
  if (name === "encode") {
    const show = "[](const string& out) { return json(out); }";
    return [`answer = strictly<string>(${literals.join(", ")}.ToStdWstring(), &wxMBConv::FromWChar, ${show});`];
  }
  if (name === "wxSnprintf") {
    return [
      `std::wstring buffer(${literals[0]} + 1, 0);`,
      `const int result = wxSnprintf(&buffer[0], ${literals.join(", ")});`,
      String.raw`answer = "{\"result\":" + json(result) + ",\"text\":" + jsonText(std::wstring(buffer.c_str())) + "}";`,
    ];
  }

  const formatAt = signature.parameters.indexOf("pathFormat");
  const format = literals[formatAt] ?? "wxPATH_NATIVE";
  const args = literals.slice(
    Number(signature.hasSelf),
    formatAt < 0 || TAKES_FORMAT.test(name) ? undefined : formatAt,
  );
  const [self, after] =
    formatAt < 0
      ? [`wxString self = ${literals[0]};`, "self"]
      : [`wxFileName self(${literals[0]}, ${format});`, `self.GetFullPath(${format})`];
  const start = signature.hasSelf ? [self] : call.startsWith("wxNumberFormatter.") ? ["UiLocale uiLocale;"] : [];
  if (name in PARSED_TYPES) {
    const parse = `[&](auto* value) { return self.${name}(${["value", ...args].join(", ")}); }`;
    return [...start, `answer = parsed<${PARSED_TYPES[name]}>(${parse});`];
  }
  const callee = signature.hasSelf ? `self.${name}` : call.replace(".", "::");
  const expression = SPELLINGS[name]?.(args) ?? `${callee}(${args.join(", ")})`;
  if (signature.result === "order") return [...start, `answer = json(std::clamp(${expression}, -1, 1));`];
  if (!signature.edits) return [...start, `answer = json(${expression});`];
  if (signature.result === "none") return [...start, `${expression};`, `answer = json(${after});`];
  return [
    ...start,
    `const auto result = ${expression};`,
    String.raw`answer = "{\"result\":" + json(result) + ",\"after\":" + json(${after}) + "}";`,
  ];
}

/** The arguments of a case, `self` first. */
export function valuesIn({ call, self, args = [] }: Question): unknown[] {
  return fromCaseValue(signatureOf(call).hasSelf ? [self, ...args] : args, "the case") as unknown[];
}

/** Statements that make the call, and leave its JSON in `answer`. */
export function callIn(question: Question, atoms: Atoms): string[] {
  const signature = signatureOf(question.call);
  return statementsFor(question.call, signature, argumentsOf(signature, valuesIn(question), atoms));
}

/** Whether C++ fails in the same way. Any other error is this package's refusal, or an assertion. */
export const isErrorOfWx = (call: string, code: string): boolean =>
  code === "ERR_WX_CONVERSION" && call.startsWith("wxMBConv.");

/** The body of the program's `main`. */
function cppBody(found: Case): string {
  const { locale = "C", error } = found;
  // Running it would be undefined behaviour, would assert or lose text, or would not compile.
  const isRefused = error !== undefined && !isErrorOfWx(found.call, error.code);
  const statements = isRefused
    ? [
        `answer = ${narrowLiteral(Buffer.from(JSON.stringify({ error })))};  // wxstring refuses this call, so it is not made here.`,
      ]
    : callIn(found, LITERALS);
  const lines = [
    `wxSetlocale(LC_ALL, ${narrowLiteral(Buffer.from(locale))});`,
    "string answer;",
    ...statements,
    "puts(answer.c_str());",
  ];
  return lines.map((line) => `  ${line}\n`).join("");
}

export function cppProgram(found: Case): string {
  const body = cppBody(found);
  return `${printerFor(body)}\nint main() {\n${body}}\n`;
}

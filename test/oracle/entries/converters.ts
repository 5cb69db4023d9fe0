// `conv` is the converter that the last of `makers` chose.
import { entry } from "../entry.js";

const as = (js: string, cpp: string, need?: string) => entry(js, { cpp, need });
const made = (js: string, cpp = js) =>
  as(`void (conv = ${js})`, `wxMBConv* made = ${cpp}; if (asserted) delete made; else use(made);`);
const global = (name: string, cpp = `&${name}`) => as(`void (conv = ${name})`, `conv = ${cpp};`);

export const byName = made("new wxCSConv(str)");
export const byEncoding = made("new wxCSConv(option)", "new wxCSConv(wxFontEncoding(option))");
export const automatic = made("new wxConvAuto()");
export const automaticWith = made("new wxConvAuto(option)", "new wxConvAuto(wxFontEncoding(option))");
export const utf7 = made("new wxMBConvUTF7()");

/** Each with the charset in which to make input for it. */
export const makers = [
  [utf7, "UTF-7"],
  ...["wxMBConvLibc", "wxMBConvStrictUTF8", "wxMBConvUTF8", "wxWhateverWorksConv"].map((name) => [
    made(`new ${name}()`),
    "UTF-8",
  ]),
  [made("new wxMBConvUTF8(option)"), "UTF-8"],
  ...["16", "16LE", "16BE", "32", "32LE", "32BE"].map((form) => [
    made(`new wxMBConvUTF${form}()`),
    `UTF-${form.padEnd(4, "LE")}`,
  ]),
  ...["wxConvLibc", "wxConvUTF8", "wxConvLocal", "wxConvFile", "wxConvWhateverWorks"].map((name) => [
    global(name),
    "UTF-8",
  ]),
  ...["wxConvFileName", "wxConvCurrent"].map((name) => [global(name, name), "UTF-8"]),
  [global("wxConvISO8859_1"), "ISO-8859-1"],
  [made("wxConvUTF7.Clone()"), "UTF-7"],
] as [ReturnType<typeof entry>, string][];

export const decode = as("conv.decode(bytes)", "decode(bytes)");
export const encode = as("conv.encode(s)", "encode(s)");
export const streams = [
  as("streamed(conv.decodeStream(), bytes, few + 1)", "decode(bytes)"),
  as("streamed(conv.encodeStream(), s.toString(), few + 1)", "encode(s)"),
];
export const construct = as("new wxString(bytes, conv)", "wxString(bytes.p(), *conv, bytes.n)");
// Of a copy, because wx reuses a string's last converted buffer, stale bytes and all.
export const mbStr = as("s.mb_str(conv)", "Shown{show(wxString(s).mb_str(*conv))}");
const toWide = as("into(null, few, (dst) => conv.ToWChar(dst, bytes))", "convertInto<wchar_t>(few, bytes, bytes.n)");

const wholeBuffer = (call: string) =>
  `size_t size = 0; const auto buffer = ${call}; return array(buffer.data(), size);`;

export const decoding = [
  construct,
  toWide,
  as("new wxString(bytes, conv, wxNO_LEN)", "wxString(bytes.p(), *conv, wxNO_LEN)"),
  as("conv.ToWChar(null, bytes)", "conv->ToWChar(nullptr, 0, bytes.p(), bytes.n)"),
  as("into(null, few, (dst) => conv.ToWChar(dst, bytes, wxNO_LEN))", "convertInto<wchar_t>(few, bytes, wxNO_LEN)"),
  as("conv.MB2WC(null, bytes)", "conv->MB2WC(nullptr, bytes.p(), 0)"),
  as("into(null, few, (dst) => conv.MB2WC(dst, bytes))", "convertInto<wchar_t>(few, bytes, terminated)"),
  as("conv.cMB2WC(bytes)", wholeBuffer("conv->cMB2WC(bytes.p(), bytes.n, &size)")),
  as("conv.cMB2WC(bytes, wxNO_LEN)", wholeBuffer("conv->cMB2WC(bytes.p(), wxNO_LEN, &size)")),
];

export const cWC2MB = as("conv.cWC2MB(wide)", wholeBuffer("conv->cWC2MB(wide.p(), wide.n, &size)"));

export const encoding = [
  mbStr,
  cWC2MB,
  as("s.char_str(conv)", "Shown{show(wxString(s).char_str(*conv))}"),
  as("s.ToStdString(conv)", "wxString(s).ToStdString(*conv)"),
  as("conv.WC2MB(null, wide, 0)", "conv->WC2MB(nullptr, wide.p(), 0)"),
  as("into(Uint8Array, few, (dst) => conv.WC2MB(dst, wide))", "convertInto<char>(few, wide, terminated)"),
  as("conv.FromWChar(null, wide)", "conv->FromWChar(nullptr, 0, wide.p(), wide.n)"),
  as("into(Uint8Array, few, (dst) => conv.FromWChar(dst, wide))", "convertInto<char>(few, wide, wide.n)"),
  as("into(Uint8Array, few, (dst) => conv.FromWChar(dst, wide, wxNO_LEN))", "convertInto<char>(few, wide, wxNO_LEN)"),
];

const AUTO = "static_cast<wxConvAuto*>(conv)";

export const facts = [
  as(
    "conv.GetMBNulLen()",
    "conv->GetMBNulLen()",
    `!dynamic_cast<wxConvAuto*>(conv) || ${AUTO}->GetEncoding() != wxFONTENCODING_MAX`,
  ),
  as("conv.GetMaxCharLen()", "conv->GetMaxCharLen()"),
  as("conv.IsUTF8()", "conv->IsUTF8()"),
  entry("wxMBConv.GetMaxMBNulLen()"),
  made("conv.Clone()", "conv->Clone()"),
];

export const isOk = as("conv.IsOk()", "static_cast<wxCSConv*>(conv)->IsOk()");
export const setFallback = as(
  "wxConvAuto.SetFallbackEncoding(option)",
  "const auto old = wxConvAuto::GetFallbackEncoding(); wxConvAuto::SetFallbackEncoding(wxFontEncoding(option));" +
    "if (asserted) wxConvAuto::SetFallbackEncoding(old);",
);
export const disableFallback = entry("wxConvAuto.DisableFallbackEncoding()");

export const automaticFacts = [
  ...["GetBOM", "GetEncoding", "IsUsingFallbackEncoding"].map((name) => as(`conv.${name}()`, `${AUTO}->${name}()`)),
  as("wxConvAuto.DetectBOM(bytes)", "wxConvAuto::DetectBOM(bytes.p(), bytes.n)"),
  as(
    "wxConvAuto.GetBOMChars(option + 2 * flag)",
    "size_t size = 0; const char* bom = wxConvAuto::GetBOMChars(wxBOM(option + 2 * flag), &size); return array(bom, size);",
  ),
  entry("wxConvAuto.GetFallbackEncoding()"),
];

// `conv` is the converter that the last of `makers` chose.
import { entry, withCpp } from "../entry.js";

const made = (js: string, cpp = js) =>
  withCpp(`void (conv = ${js})`, `wxMBConv* made = ${cpp}; if (asserted) delete made; else use(made);`);
const global = (name: string, cpp = `&${name}`) => withCpp(`void (conv = ${name})`, `conv = ${cpp};`);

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

export const decode = withCpp("conv.decode(bytes)", "decode(bytes)");
export const encode = withCpp("conv.encode(s)", "encode(s)");
export const streams = [
  withCpp("streamed(conv.decodeStream(), bytes, few + 1)", "decode(bytes)"),
  withCpp("streamed(conv.encodeStream(), s.toString(), few + 1)", "encode(s)"),
];
export const construct = withCpp("new wxString(bytes, conv)", "wxString(bytes.p(), *conv, bytes.n)");
// Of a copy, because wx reuses a string's last converted buffer, stale bytes and all.
export const mbStr = withCpp("s.mb_str(conv)", "Shown{show(wxString(s).mb_str(*conv))}");
const toWide = withCpp(
  "into(null, few, (dst) => conv.ToWChar(dst, bytes))",
  "convertInto<wchar_t>(few, bytes, bytes.n)",
);

const wholeBuffer = (call: string) =>
  `size_t size = 0; const auto buffer = ${call}; return array(buffer.data(), size);`;

export const decoding = [
  construct,
  toWide,
  withCpp("new wxString(bytes, conv, wxNO_LEN)", "wxString(bytes.p(), *conv, wxNO_LEN)"),
  withCpp("conv.ToWChar(null, bytes)", "conv->ToWChar(nullptr, 0, bytes.p(), bytes.n)"),
  withCpp("into(null, few, (dst) => conv.ToWChar(dst, bytes, wxNO_LEN))", "convertInto<wchar_t>(few, bytes, wxNO_LEN)"),
  withCpp("conv.MB2WC(null, bytes)", "conv->MB2WC(nullptr, bytes.p(), 0)"),
  withCpp("into(null, few, (dst) => conv.MB2WC(dst, bytes))", "convertInto<wchar_t>(few, bytes, terminated)"),
  withCpp("conv.cMB2WC(bytes)", wholeBuffer("conv->cMB2WC(bytes.p(), bytes.n, &size)")),
  withCpp("conv.cMB2WC(bytes, wxNO_LEN)", wholeBuffer("conv->cMB2WC(bytes.p(), wxNO_LEN, &size)")),
];

export const cWC2MB = withCpp("conv.cWC2MB(wide)", wholeBuffer("conv->cWC2MB(wide.p(), wide.n, &size)"));

export const encoding = [
  mbStr,
  cWC2MB,
  withCpp("s.char_str(conv)", "Shown{show(wxString(s).char_str(*conv))}"),
  withCpp("s.ToStdString(conv)", "wxString(s).ToStdString(*conv)"),
  withCpp("conv.WC2MB(null, wide, 0)", "conv->WC2MB(nullptr, wide.p(), 0)"),
  withCpp("into(Uint8Array, few, (dst) => conv.WC2MB(dst, wide))", "convertInto<char>(few, wide, terminated)"),
  withCpp("conv.FromWChar(null, wide)", "conv->FromWChar(nullptr, 0, wide.p(), wide.n)"),
  withCpp("into(Uint8Array, few, (dst) => conv.FromWChar(dst, wide))", "convertInto<char>(few, wide, wide.n)"),
  withCpp(
    "into(Uint8Array, few, (dst) => conv.FromWChar(dst, wide, wxNO_LEN))",
    "convertInto<char>(few, wide, wxNO_LEN)",
  ),
];

const AUTO = "static_cast<wxConvAuto*>(conv)";

export const facts = [
  withCpp(
    "conv.GetMBNulLen()",
    "conv->GetMBNulLen()",
    `!dynamic_cast<wxConvAuto*>(conv) || ${AUTO}->GetEncoding() != wxFONTENCODING_MAX`,
  ),
  withCpp("conv.GetMaxCharLen()", "conv->GetMaxCharLen()"),
  withCpp("conv.IsUTF8()", "conv->IsUTF8()"),
  entry("wxMBConv.GetMaxMBNulLen()"),
  made("conv.Clone()", "conv->Clone()"),
];

export const isOk = withCpp("conv.IsOk()", "static_cast<wxCSConv*>(conv)->IsOk()");
export const setFallback = withCpp(
  "wxConvAuto.SetFallbackEncoding(option)",
  "const auto old = wxConvAuto::GetFallbackEncoding(); wxConvAuto::SetFallbackEncoding(wxFontEncoding(option));" +
    "if (asserted) wxConvAuto::SetFallbackEncoding(old);",
);
export const disableFallback = entry("wxConvAuto.DisableFallbackEncoding()");

export const automaticFacts = [
  ...["GetBOM", "GetEncoding", "IsUsingFallbackEncoding"].map((name) =>
    withCpp(`conv.${name}()`, `${AUTO}->${name}()`),
  ),
  withCpp("wxConvAuto.DetectBOM(bytes)", "wxConvAuto::DetectBOM(bytes.p(), bytes.n)"),
  withCpp(
    "wxConvAuto.GetBOMChars(option + 2 * flag)",
    "size_t size = 0; const char* bom = wxConvAuto::GetBOMChars(wxBOM(option + 2 * flag), &size); return array(bom, size);",
  ),
  entry("wxConvAuto.GetFallbackEncoding()"),
];

// `fn` is a wxFileName. `option` is a wxPathFormat, which C++ needs a cast for.
import { entry } from "../entry.js";

const inCpp = (js: string) =>
  js
    .replaceAll("new ", "")
    .replace("wxFileName.", "wxFileName::")
    .replace(/\boption\b/, "wxPathFormat(option)");
/** An entry whose C++, unless it is given, is its JavaScript with that cast. */
const withFormatCast = (js: string, cpp = inCpp(js), need?: string) => entry(js, { cpp, need });
const words = (all: string) => all.split(" ");
const edit = (call: string, need?: string) =>
  withFormatCast(`fn.${call}`, `edited([&](wxFileName& fn) { return fn.${inCpp(call)}; })`, need);
const make = (made: string) =>
  withFormatCast(`void (fn = ${made})`, `edited([&](wxFileName& fn) { fn = ${inCpp(made)}; })`);

export const start = make("new wxFileName(s, option)");

/** All that it holds. */
export const parts = withFormatCast(
  "[[fn.GetVolume(), fn.GetDirs()], [fn.GetFullName(), fn.IsAbsolute(wxPATH_MAC)]]",
  "pair(pair(fn.GetVolume(), fn.GetDirs()), pair(fn.GetFullName(), fn.IsAbsolute(wxPATH_MAC)))",
);

const FORMS = ["s, t", "s, t, option", "s, t, str, option", "str2, s, t, str, option"];
const STAYS = "staysInFolder(t, wxPathFormat(option))";

export const edits = [
  ...["", "fn", "t", ...FORMS].map((args) => make(`new wxFileName(${args})`)),
  ...["FileName", "DirName"].map((name) => make(`wxFileName.${name}(t, option)`)),
  ...["new wxFileName(t)", "t, option", ...FORMS, "str2, s, t, str, flag, option"].map((args) =>
    edit(`Assign(${args})`),
  ),
  ...words("Clear ClearExt SetEmptyExt RemoveLastDir AssignCwd AssignHomeDir").map((name) => edit(`${name}()`)),
  ...words("SetVolume SetName SetFullName SetExt AppendDir PrependDir").map((name) => edit(`${name}(str)`)),
  ...words("AssignDir SetPath MakeRelativeTo").map((name) => edit(`${name}(t, option)`)),
  edit("InsertDir(few, str)"),
  edit("RemoveDir(few)"),
  edit("MakeAbsolute(t, option)", STAYS),
  edit("Normalize(code, t, option)", `!(code & wxPATH_NORM_ABSOLUTE) || ${STAYS}`),
  edit("ReplaceHomeDir(option)"),
  edit('ReplaceEnvVariable("HOME")'),
  edit('ReplaceEnvVariable("LANG", "<%s>", option)'),
];

export const questions = [
  ...words("IsOk IsDir HasVolume HasName HasExt GetName GetExt GetDirCount GetPath GetFullPath").map((name) =>
    withFormatCast(`fn.${name}()`),
  ),
  ...words("IsAbsolute IsRelative GetPathWithSep GetFullPath").map((name) => withFormatCast(`fn.${name}(option)`)),
  ...["fn.GetPath(option2, option)", "fn.GetPath(flag, option)"].map((js) => withFormatCast(js)),
  withFormatCast("fn.SameAs(new wxFileName(t), option)"),
  withFormatCast("fn.GetAbsolutePath(t, option)", undefined, STAYS),
  withFormatCast("fn.equals(t)", "fn == t"),
  ...["toString", "toJSON"].map((name) => withFormatCast(`fn.${name}()`, "js(fn.GetFullPath())")),
  ...words(
    "IsCaseSensitive GetForbiddenChars GetVolumeSeparator GetPathSeparator GetPathSeparators GetPathTerminators",
  ).map((name) => withFormatCast(`wxFileName.${name}(option)`)),
  ...words("GetCwd() GetHomeDir() StripExtension(s)").map((call) => withFormatCast(`wxFileName.${call}`)),
  withFormatCast("wxFileName.GetFormat(option)", "int(wxFileName::GetFormat(wxPathFormat(option)))"),
  withFormatCast(
    "wxFileName.IsPathSeparator(letter, option)",
    "wxFileName::IsPathSeparator(wxChar(letter.GetValue()), wxPathFormat(option))",
  ),
  withFormatCast("wxFileName.IsMSWUniqueVolumeNamePath(s, option)"),
  withFormatCast(
    "wxFileName.SplitPath(str, s, t, null, option)",
    "wxFileName::SplitPath(str, &s, &t, nullptr, wxPathFormat(option))",
  ),
  withFormatCast(
    "wxFileName.SplitPath(str, s, null, null, t, option)",
    "bool has = false; wxFileName::SplitPath(str, &s, nullptr, nullptr, &t, &has, wxPathFormat(option)); return has;",
  ),
  withFormatCast(
    "wxFileName.SplitVolume(str, s, t, option)",
    "wxFileName::SplitVolume(str, &s, &t, wxPathFormat(option))",
  ),
  withFormatCast(
    "wxFileName.GetHumanReadableSize(code * code)",
    "wxFileName::GetHumanReadableSize(wxULongLong(code * code))",
  ),
  withFormatCast(
    "wxFileName.GetHumanReadableSize(BigInt(asSize) >> BigInt(few), str, few2, option2)",
    "wxFileName::GetHumanReadableSize(wxULongLong(few < 64 ? asSize >> few : 0), str, few2, wxSizeConvention(option2))",
    "option2 < 3",
  ),
  ...["wxGetCwd()", "wxGetHomeDir()", "wxGetUserHome()", "wxGetUserHome(str)"].map((js) => withFormatCast(js)),
];

/** Those that ask Windows for a path's long form. */
export const longForms = [...edits, ...questions].filter(({ js }) => /Normalize|MakeRelativeTo|SameAs|equals/.test(js));

export const wildcards = ["wxMatchWild(str, s)", "wxMatchWild(str, s, flag)", "wxIsWild(str)"].map((js) =>
  withFormatCast(js),
);

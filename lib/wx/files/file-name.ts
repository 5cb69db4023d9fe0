import { type Argument, call, callWith, named, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import type { Stored } from "../bridge/frame.js";
import { showLive } from "../bridge/shown.js";
import { planForOne } from "../printf/arguments.js";
import { editable, wrap, type wxString } from "../string/wxstring.js";
import { brand, type Integer, integer64, integerIn, isNumeric, size, wrong } from "../values/checks.js";
import { fromStored, text, toJavaScript } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { type Char, char, wxUniChar } from "../values/unichar.js";
import {
  wxPATH_GET_VOLUME,
  wxPATH_MAC,
  wxPATH_NATIVE,
  wxPATH_NORM_ALL,
  wxPATH_VMS,
  wxSIZE_CONV_TRADITIONAL,
} from "./constants.js";

/** A string to fill, or a null pointer. */
export type Out = wxString | null;

let peek: (value: unknown) => number | undefined;

function idOf(value: unknown, label: string): number {
  return peek(value) ?? wrong(label, "a wxFileName", value);
}

function pathFormat(value: unknown, member: string): number {
  return integerIn(value, `${member}: format`, wxPATH_NATIVE, wxPATH_VMS);
}

function out(value: unknown, label: string): Cell | null {
  return value === null ? null : editable(value, label);
}

const PARTS = [["fullpath"], ["path", "name"], ["path", "name", "ext"], ["volume", "path", "name", "ext"]];

/** Chooses the overload by the number of texts. */
function assign(id: number, args: readonly unknown[], member: string): void {
  const other = peek(args[0]);
  if (other !== undefined) {
    call(wx.Assign_Copy, id, other);
    return;
  }
  const more = [1, 2, 3].findIndex((index) => args[index] === undefined || isNumeric(args[index]));
  const parts: Argument[] = (PARTS.at(more) as string[]).map((name, index) => text(args[index], `${member}: ${name}`));
  if (parts.length === 4 && typeof args[4] === "boolean") parts.push(args[4]);
  const [format = wxPATH_NATIVE, surplus] = args.slice(parts.length);
  if (surplus !== undefined) wrong(`${member}: the argument after the format`, "left out", surplus);
  named(member, () => callWith(wx[`Assign_Of${parts.length}`], [id, ...parts, pathFormat(format, member)]));
}

/**
 * A path in its parts: volume, folders, name and extension. It is mutable. A `wxPATH_` format says how a member reads
 * or writes a path, so Windows names can be asked about anywhere. No member opens or changes a file.
 */
export class wxFileName {
  readonly #id: number = call(wx.wxFileName, this);

  /** Empty, or a copy. */
  constructor(other?: wxFileName);
  /** Takes a whole path apart. Its last part is a name, unless a separator follows. */
  constructor(fullpath: TextSource, format?: Integer);
  /** From a folder and a name with its extension. wx asserts if that has a path. */
  constructor(path: TextSource, name: TextSource, format?: Integer);
  /** From a folder, a name and an extension. */
  constructor(path: TextSource, name: TextSource, ext: TextSource, format?: Integer);
  /** From all four parts. */
  constructor(volume: TextSource, path: TextSource, name: TextSource, ext: TextSource, format?: Integer);
  constructor(...args: unknown[]) {
    if (args.some((each) => each !== undefined)) assign(this.#id, args, "wxFileName");
    showLive(this, () => this.#state());
  }

  static {
    peek = (value) => (typeof value === "object" && value !== null && #id in value ? value.#id : undefined);
    brand(wxFileName.prototype);
  }

  #state(): object {
    const [volume, dirs, name, ext] = [wx.GetVolume, wx.GetDirs, wx.GetName, wx.GetExt].map((part) =>
      call<Stored | string[]>(part, this.#id),
    );
    // In this format nothing but the root counts.
    const hasRoot = call(wx.IsAbsolute, this.#id, wxPATH_MAC);
    return { volume, hasRoot, dirs, name, ext: call(wx.HasExt, this.#id) || ext !== "" ? ext : null };
  }

  // Build

  /** The same as the constructor. */
  static FileName(file: TextSource, format: Integer = wxPATH_NATIVE): wxFileName {
    return new wxFileName(file, format);
  }

  /** A name that is all folders, whether or not `dir` ends with a separator. */
  static DirName(dir: TextSource, format: Integer = wxPATH_NATIVE): wxFileName {
    const name = new wxFileName();
    named("DirName", () => call(wx.AssignDir, name.#id, text(dir, "DirName: dir"), pathFormat(format, "DirName")));
    return name;
  }

  /** Becomes a copy. C++'s `=`. */
  Assign(other: wxFileName): void;
  /** Takes a whole path apart. */
  Assign(fullpath: TextSource, format?: Integer): void;
  /** From a folder and a name with its extension. wx asserts if that has a path. */
  Assign(path: TextSource, name: TextSource, format?: Integer): void;
  /** From a folder, a name and an extension. */
  Assign(path: TextSource, name: TextSource, ext: TextSource, format?: Integer): void;
  /** From all four parts. */
  Assign(volume: TextSource, path: TextSource, name: TextSource, ext: TextSource, format?: Integer): void;
  /** The same, where an empty extension may count as one. */
  Assign(
    volume: TextSource,
    path: TextSource,
    name: TextSource,
    ext: TextSource,
    hasExt: boolean,
    format?: Integer,
  ): void;
  Assign(...args: unknown[]): void {
    assign(this.#id, args, "Assign");
  }

  /** Becomes what `DirName` gives. */
  AssignDir(dir: TextSource, format: Integer = wxPATH_NATIVE): void {
    call(wx.AssignDir, this.#id, text(dir, "AssignDir: dir"), pathFormat(format, "AssignDir"));
  }

  /** Becomes empty. */
  Clear(): void {
    call(wx.Clear_Name, this.#id);
  }

  // Take apart

  /** Whether it has any part but a volume. */
  IsOk(): boolean {
    return call(wx.IsOk_Name, this.#id);
  }

  /**
   * Whether it has neither a name nor an extension.
   * @example
   * new wxFileName("/usr").IsDir(); // => false
   * new wxFileName("/usr/").IsDir(); // => true
   */
  IsDir(): boolean {
    return call(wx.IsDir, this.#id);
  }

  /** Whether it has a root, and a volume where the format has them. With `wxPATH_UNIX` by name, `~` counts too. */
  IsAbsolute(format: Integer = wxPATH_NATIVE): boolean {
    return call(wx.IsAbsolute, this.#id, pathFormat(format, "IsAbsolute"));
  }

  /** The opposite of `IsAbsolute`. */
  IsRelative(format: Integer = wxPATH_NATIVE): boolean {
    return call(wx.IsRelative, this.#id, pathFormat(format, "IsRelative"));
  }

  /** Whether the volume is not empty. */
  HasVolume(): boolean {
    return call(wx.HasVolume, this.#id);
  }

  /** Whether the name is not empty. */
  HasName(): boolean {
    return call(wx.HasName, this.#id);
  }

  /** Whether a period follows the name, even with nothing after it. */
  HasExt(): boolean {
    return call(wx.HasExt, this.#id);
  }

  /** The drive without its colon, or `\\server`. */
  GetVolume(): wxString {
    return wrap(call(wx.GetVolume, this.#id));
  }

  /** The name up to its last period. One that it begins with does not count. */
  GetName(): wxString {
    return wrap(call(wx.GetName, this.#id));
  }

  /**
   * What follows that period.
   * @example
   * new wxFileName("a.tar.gz").GetExt(); // => wxString('gz')
   * new wxFileName(".profile").GetExt(); // => wxString('')
   */
  GetExt(): wxString {
    return wrap(call(wx.GetExt, this.#id));
  }

  /** The name with its extension. */
  GetFullName(): wxString {
    return wrap(call(wx.GetFullName, this.#id));
  }

  /** The number of folders. */
  GetDirCount(): number {
    return call(wx.GetDirCount, this.#id);
  }

  /** The folders, outermost first. */
  GetDirs(): string[] {
    return call(wx.GetDirs, this.#id);
  }

  /** The folders as a path. `flags` are `wxPATH_GET_` values, or a boolean for "with a separator, but no volume". */
  GetPath(flags: Integer | boolean = wxPATH_GET_VOLUME, format: Integer = wxPATH_NATIVE): wxString {
    const checked = pathFormat(format, "GetPath");
    if (typeof flags === "boolean") return wrap(call(wx.GetPath_Flag, this.#id, flags, checked));
    return wrap(call(wx.GetPath, this.#id, integerIn(flags, "GetPath: flags", 0, 3), checked));
  }

  /** The same with the volume and a last separator. */
  GetPathWithSep(format: Integer = wxPATH_NATIVE): wxString {
    return wrap(call(wx.GetPathWithSep, this.#id, pathFormat(format, "GetPathWithSep")));
  }

  /** All of it. It does not remember the format that it was read in. */
  GetFullPath(format: Integer = wxPATH_NATIVE): wxString {
    return wrap(call(wx.GetFullPath, this.#id, pathFormat(format, "GetFullPath")));
  }

  // Change

  /** Sets the volume. */
  SetVolume(volume: TextSource): void {
    call(wx.SetVolume, this.#id, text(volume, "SetVolume: volume"));
  }

  /** Sets the folders, and the volume if `path` has one. */
  SetPath(path: TextSource, format: Integer = wxPATH_NATIVE): void {
    call(wx.SetPath, this.#id, text(path, "SetPath: path"), pathFormat(format, "SetPath"));
  }

  /** Sets the name, and keeps the extension. */
  SetName(name: TextSource): void {
    call(wx.SetName, this.#id, text(name, "SetName: name"));
  }

  /** Sets the name and the extension. */
  SetFullName(fullname: TextSource): void {
    call(wx.SetFullName, this.#id, text(fullname, "SetFullName: fullname"));
  }

  /** Sets the extension, which is given without a period. */
  SetExt(ext: TextSource): void {
    call(wx.SetExt, this.#id, text(ext, "SetExt: ext"));
  }

  /** Removes the extension with its period. */
  ClearExt(): void {
    call(wx.ClearExt, this.#id);
  }

  /** Leaves just the period. */
  SetEmptyExt(): void {
    call(wx.SetEmptyExt, this.#id);
  }

  /** Adds an innermost folder. wx asserts if it is empty or has one of this platform's separators. */
  AppendDir(dir: TextSource): boolean {
    return call(wx.AppendDir, this.#id, text(dir, "AppendDir: dir"));
  }

  /** The same for an outermost folder. */
  PrependDir(dir: TextSource): void {
    call(wx.PrependDir, this.#id, text(dir, "PrependDir: dir"));
  }

  /** The same before the folder at `before`. */
  InsertDir(before: Integer, dir: TextSource): boolean {
    return call(wx.InsertDir, this.#id, size(before, "InsertDir: before"), text(dir, "InsertDir: dir"));
  }

  /** Removes the folder at `pos`. wx asserts if there is none. */
  RemoveDir(pos: Integer): void {
    call(wx.RemoveDir, this.#id, size(pos, "RemoveDir: pos"));
  }

  /** The same for the innermost folder. */
  RemoveLastDir(): void {
    call(wx.RemoveLastDir, this.#id);
  }

  // These may read the current folder and the environment.

  /** Does what the `wxPATH_NORM_` flags say. An empty `cwd` is the current folder; another is read in the native format. */
  Normalize(flags: Integer = wxPATH_NORM_ALL, cwd: TextSource = "", format: Integer = wxPATH_NATIVE): boolean {
    const checked = integerIn(flags, "Normalize: flags", 0, 0xff);
    return call(wx.Normalize, this.#id, checked, text(cwd, "Normalize: cwd"), pathFormat(format, "Normalize"));
  }

  /** `Normalize` for dots, `~` and the current folder. */
  MakeAbsolute(cwd: TextSource = "", format: Integer = wxPATH_NATIVE): boolean {
    return call(wx.MakeAbsolute, this.#id, text(cwd, "MakeAbsolute: cwd"), pathFormat(format, "MakeAbsolute"));
  }

  /** The full path of a copy that is made absolute, in the native format. */
  GetAbsolutePath(cwd: TextSource = "", format: Integer = wxPATH_NATIVE): wxString {
    return wrap(
      call(wx.GetAbsolutePath, this.#id, text(cwd, "GetAbsolutePath: cwd"), pathFormat(format, "GetAbsolutePath")),
    );
  }

  /**
   * Makes it relative to a folder, by default the current one. On another volume it gives false, and is left absolute.
   * @example
   * const name = new wxFileName("/a/b/c.txt");
   * name.MakeRelativeTo("/a/d"); // => true
   * name.GetFullPath(); // => wxString('../b/c.txt')
   */
  MakeRelativeTo(pathBase: TextSource = "", format: Integer = wxPATH_NATIVE): boolean {
    return call(
      wx.MakeRelativeTo,
      this.#id,
      text(pathBase, "MakeRelativeTo: pathBase"),
      pathFormat(format, "MakeRelativeTo"),
    );
  }

  /** Whether both are equal once normalised, or on Unix are the same file on disk. */
  SameAs(other: wxFileName, format: Integer = wxPATH_NATIVE): boolean {
    return call(wx.SameAs, this.#id, idOf(other, "SameAs: other"), pathFormat(format, "SameAs"));
  }

  /** C++'s `==`, which is `SameAs`. */
  equals(other: wxFileName | TextSource): boolean {
    const name = peek(other) === undefined ? new wxFileName(other as TextSource) : other;
    return named("equals", () => call(wx.SameAs, this.#id, idOf(name, "equals: other"), wxPATH_NATIVE, name));
  }

  /** Replaces a variable's value in the folders by its name, written by a format. False if it is not set. */
  ReplaceEnvVariable(envname: TextSource, replacement: TextSource = "$%s", format: Integer = wxPATH_NATIVE): boolean {
    const member = "ReplaceEnvVariable";
    const plan = planForOne(member, replacement, "text");
    return callWith(wx.ReplaceEnvVariable, [
      this.#id,
      text(envname, `${member}: envname`),
      plan.id,
      pathFormat(format, member),
      plan,
    ]);
  }

  /** Replaces the home folder at its start by `~`. */
  ReplaceHomeDir(format: Integer = wxPATH_NATIVE): boolean {
    return call(wx.ReplaceHomeDir, this.#id, pathFormat(format, "ReplaceHomeDir"));
  }

  /** Becomes the current folder. */
  AssignCwd(volume: TextSource = ""): void {
    call(wx.AssignCwd, this.#id, text(volume, "AssignCwd: volume"));
  }

  /** Becomes the home folder. */
  AssignHomeDir(): void {
    call(wx.AssignHomeDir, this.#id);
  }

  /** The current folder, on Windows of any drive. */
  static GetCwd(volume: TextSource = ""): wxString {
    return wrap(call(wx.GetCwd, text(volume, "GetCwd: volume")));
  }

  /** The home folder. */
  static GetHomeDir(): wxString {
    return wrap(call(wx.GetHomeDir));
  }

  // Without an object

  /** Fills those of the strings that are not `null`. The path includes the volume. */
  static SplitPath(fullpath: TextSource, path: Out, name: Out, ext: Out, format?: Integer): void;
  /** The same with the volume apart, which stays as it was if there is none. It gives C++'s `hasExt`. */
  static SplitPath(fullpath: TextSource, volume: Out, path: Out, name: Out, ext: Out, format?: Integer): boolean;
  static SplitPath(fullpath: unknown, ...rest: unknown[]): boolean | undefined {
    const hasVolume = rest[3] !== undefined && !isNumeric(rest[3]);
    const names = ["volume", "path", "name", "ext"].slice(hasVolume ? 0 : 1);
    const outs = names.map((name, index) => out(rest[index], `SplitPath: ${name}`));
    // C++ may have a null pointer for `hasExt` before the format.
    const [format = wxPATH_NATIVE] = rest.slice(names.length + Number(hasVolume && rest[4] === null));
    const list = [text(fullpath, "SplitPath: fullpath"), ...outs, pathFormat(format, "SplitPath")];
    return callWith(hasVolume ? wx.SplitPath_Volume : wx.SplitPath, list);
  }

  /** Fills `volume`, if there is one, and `path` with the rest. */
  static SplitVolume(fullpath: TextSource, volume: Out, path: Out, format: Integer = wxPATH_NATIVE): void {
    const outs = [out(volume, "SplitVolume: volume"), out(path, "SplitVolume: path")];
    callWith(wx.SplitVolume, [text(fullpath, "SplitVolume: fullpath"), ...outs, pathFormat(format, "SplitVolume")]);
  }

  /** A native path without its extension. */
  static StripExtension(fullpath: TextSource): wxString {
    return wrap(call(wx.StripExtension, text(fullpath, "StripExtension: fullpath")));
  }

  /** The format, with `wxPATH_NATIVE` resolved. */
  static GetFormat(format: Integer = wxPATH_NATIVE): number {
    return call(wx.GetFormat, pathFormat(format, "GetFormat"));
  }

  /** True for `wxPATH_UNIX` alone. */
  static IsCaseSensitive(format: Integer = wxPATH_NATIVE): boolean {
    return call(wx.IsCaseSensitive, pathFormat(format, "IsCaseSensitive"));
  }

  /** What wx does not want in a name. */
  static GetForbiddenChars(format: Integer = wxPATH_NATIVE): wxString {
    return wrap(call(wx.GetForbiddenChars, pathFormat(format, "GetForbiddenChars")));
  }

  /** A colon, or nothing where the format has no volumes. */
  static GetVolumeSeparator(format: Integer = wxPATH_NATIVE): wxString {
    return wrap(call(wx.GetVolumeSeparator, pathFormat(format, "GetVolumeSeparator")));
  }

  /** The separator that wx writes between folders. */
  static GetPathSeparator(format: Integer = wxPATH_NATIVE): wxUniChar {
    return new wxUniChar(call<number>(wx.GetPathSeparator, pathFormat(format, "GetPathSeparator")));
  }

  /** All that it reads as one. */
  static GetPathSeparators(format: Integer = wxPATH_NATIVE): wxString {
    return wrap(call(wx.GetPathSeparators, pathFormat(format, "GetPathSeparators")));
  }

  /** All that can end the folders. */
  static GetPathTerminators(format: Integer = wxPATH_NATIVE): wxString {
    return wrap(call(wx.GetPathTerminators, pathFormat(format, "GetPathTerminators")));
  }

  /** Whether `GetPathSeparators` has it. */
  static IsPathSeparator(ch: Char, format: Integer = wxPATH_NATIVE): boolean {
    return call(wx.IsPathSeparator, char(ch, "IsPathSeparator: ch"), pathFormat(format, "IsPathSeparator"));
  }

  /** Whether a Windows path names its volume by a GUID. */
  static IsMSWUniqueVolumeNamePath(path: TextSource, format: Integer = wxPATH_NATIVE): boolean {
    return call(
      wx.IsMSWUniqueVolumeNamePath,
      text(path, "IsMSWUniqueVolumeNamePath: path"),
      pathFormat(format, "IsMSWUniqueVolumeNamePath"),
    );
  }

  /** A number of bytes as "1.5 KB", or `nullsize` for 0. */
  static GetHumanReadableSize(
    bytes: Integer,
    nullsize: TextSource = "Not available",
    precision: Integer = 1,
    conv: Integer = wxSIZE_CONV_TRADITIONAL,
  ): wxString {
    const label = "GetHumanReadableSize: ";
    const how = [integerIn(precision, `${label}precision`, 0, 2 ** 31 - 1), integerIn(conv, `${label}conv`, 0, 2)];
    return wrap(
      call(wx.GetHumanReadableSize, integer64(bytes, `${label}bytes`, 0n), text(nullsize, `${label}nullsize`), ...how),
    );
  }

  // In JavaScript

  /** `GetFullPath` in the native format. */
  toString(): string {
    return toJavaScript(fromStored(call(wx.GetFullPath, this.#id, wxPATH_NATIVE)));
  }

  /** The same as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return `wxFileName ${inspect(this.#state(), options)}`;
  }
}

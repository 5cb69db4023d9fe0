import { call, type Operation, wx } from "../bridge/call.js";
import type { Stored } from "../bridge/frame.js";
import { showLive } from "../bridge/shown.js";
import { wxConvAuto } from "../conv/auto.js";
import { converter, type wxMBConv } from "../conv/mbconv.js";
import { inputId, outputId, wxMemoryInputStream, type wxMemoryOutputStream } from "../files/memory-streams.js";
import { wrap, type wxString } from "../string/wxstring.js";
import { brand, double, flag, type Integer, int, integer64, isBytes, wrong } from "../values/checks.js";
import { text } from "../values/text.js";
import type { Text, TextSource } from "../values/types.js";
import { type ConfigValue, type ConfigVariable, long, read, write } from "./values.js";

/** What wx has logged. An `assertion` is one that it met in the file, and that a release of a program passes over. */
export interface LogMessage {
  level: "error" | "warning" | "assertion";
  text: string;
}

/** A step of a listing: wx's verdict, the name, and the `index` to ask for the next with. */
export type Listed = { ok: true; value: wxString; index: number } | { ok: false; value: undefined; index: number };

/** `str` with each `$NAME`, `$(NAME)` and `${NAME}` that is set replaced, and on Windows `%NAME%`. A backslash before `$` or `%` is dropped. */
export function wxExpandEnvVars(str: TextSource): wxString {
  return wrap(call(wx.wxExpandEnvVars, text(str, "wxExpandEnvVars: str")));
}

/** The settings in a file with the given bytes. Names are compared by `CmpNoCase`, and a key may have a path, as in `/Group/Name`. */
export class wxFileConfig {
  /** What `GetEntryType` gives for no entry. */
  static readonly Type_Unknown = 0;
  /** What it gives for any entry. */
  static readonly Type_String = 1;

  readonly #id: number;

  /** Reads the rest of `input`. Where wx would lose text, it throws `ERR_WX_CONVERSION`, and leaves the stream unread. */
  constructor(input: wxMemoryInputStream | Uint8Array, conv: wxMBConv = new wxConvAuto()) {
    const stream = isBytes(input) ? new wxMemoryInputStream(input) : input;
    const id = inputId(stream) ?? wrong("wxFileConfig: input", "a wxMemoryInputStream or a file's bytes", input);
    this.#id = call(wx.wxFileConfig, id, converter(conv, "wxFileConfig: conv"), this);
    showLive(this, () => ({
      lines: call<Stored[]>(wx.lines_Config, this.#id).map(wrap),
      path: this.GetPath(),
      expandsEnvVars: this.IsExpandingEnvVars(),
      recordsDefaults: this.IsRecordingDefaults(),
    }));
  }

  static {
    brand(wxFileConfig.prototype);
  }

  /** What wx has logged for this config since it was last asked, such as a line that it could not read. */
  takeMessages(): LogMessage[] {
    const [levels, texts] = call<[LogMessage["level"][], Stored[]]>(wx.takeMessages, this.#id);
    return levels.map((level, at) => ({ level, text: `${wrap(texts[at] as Stored)}` }));
  }

  /**
   * Writes all lines, with this platform's line end and no BOM. Where wx would lose text, it throws `ERR_WX_CONVERSION`,
   * and writes nothing. Give it the converter that read the file, to keep the file's encoding.
   */
  Save(output: wxMemoryOutputStream, conv: wxMBConv = new wxConvAuto()): boolean {
    const id = outputId(output) ?? wrong("Save: output", "a wxMemoryOutputStream", output);
    return call(wx.Save, this.#id, id, converter(conv, "Save: conv"));
  }

  // Reading and writing

  /** The text of an entry, or else `defVal`, with its variables expanded. Any read makes the groups on its path, though they are not saved. */
  Read(key: TextSource, defVal?: Text): wxString;
  /** The same as `ReadLong`. */
  Read(key: TextSource, defVal: Integer): bigint;
  /** Fills `variable` with the text or with `defVal`, and says whether there was an entry. */
  Read(key: TextSource, variable: wxString, defVal: Text): boolean;
  /**
   * Fills `variable` by the overload for the type of its value, and says whether there was such a value. If not, it gets
   * `defVal`; without one it may have a part of a number.
   * @example
   * const size = { value: 0n };
   * new wxFileConfig(Buffer.from("Size=12")).Read("size", size); // => true
   * size.value; // => 12n
   */
  Read<T extends bigint | number | boolean>(key: TextSource, variable: ConfigVariable<T>, defVal?: T): boolean;
  /** The same for text. */
  Read(key: TextSource, variable: ConfigVariable<string>, defVal?: Text): boolean;
  /** The same for bytes. An entry that is not base64 gives none, and true. */
  Read(key: TextSource, variable: ConfigVariable<Uint8Array>): boolean;
  Read(key: TextSource, second?: unknown, third?: unknown): wxString | bigint | boolean {
    return read(this.#id, text(key, "Read: key"), second, third);
  }

  /** A `long`, which has 32 bits on Windows; `defVal` if there is no entry, or it is no such number. */
  ReadLong(key: TextSource, defVal: Integer): bigint {
    return call(wx.ReadLong, this.#id, text(key, "ReadLong: key"), long(defVal, "ReadLong: defVal"));
  }

  /** The same for a `long long`. */
  ReadLongLong(key: TextSource, defVal: Integer): bigint {
    return call(wx.ReadLongLong, this.#id, text(key, "ReadLongLong: key"), integer64(defVal, "ReadLongLong: defVal"));
  }

  /** The same for a real number, as the "C" locale writes it or else as the current one does. */
  ReadDouble(key: TextSource, defVal: number): number {
    return call(wx.ReadDouble_Config, this.#id, text(key, "ReadDouble: key"), double(defVal, "ReadDouble: defVal"));
  }

  /** Whether an integer is not 0. For anything else, such as `true`, it is `defVal`. */
  ReadBool(key: TextSource, defVal: boolean): boolean {
    return call(wx.ReadBool, this.#id, text(key, "ReadBool: key"), flag(defVal, "ReadBool: defVal"));
  }

  /**
   * Sets an entry, and makes its groups. A real number keeps six digits, a boolean is 1 or 0, and bytes are base64.
   * It is true for a locked entry too, which stays as it was: only a message tells.
   */
  Write(key: TextSource, value: ConfigValue): boolean {
    return write(this.#id, text(key, "Write: key"), value);
  }

  // Paths and listing

  /** Goes to a group, from the current one unless `path` begins with a slash. It makes the groups that are missing. */
  SetPath(path: TextSource): void {
    call(wx.SetPath_Config, this.#id, text(path, "SetPath: path"));
  }

  /** The path of the current group; empty for the root. */
  GetPath(): wxString {
    return wrap(call(wx.GetPath_Config, this.#id));
  }

  #listed(operation: Operation, from: number): Listed {
    const [name, index] = call<[Stored | null, number]>(operation, this.#id, from);
    return name === null ? { ok: false, value: undefined, index } : { ok: true, value: wrap(name), index };
  }

  #names(operation: Operation): string[] {
    const names: string[] = [];
    for (let each = this.#listed(operation, 0); each.ok; each = this.#listed(operation, each.index))
      names.push(`${each.value}`);
    return names;
  }

  /** The first entry of the current group, in the order of `CmpNoCase`. */
  GetFirstEntry(): Listed {
    return this.#listed(wx.GetNextEntry, 0);
  }

  /** The next entry, for the `index` that came with the one before. */
  GetNextEntry(index: Integer): Listed {
    return this.#listed(wx.GetNextEntry, int(index, "GetNextEntry: index"));
  }

  /** The same as `GetFirstEntry`, for the groups in the current one. */
  GetFirstGroup(): Listed {
    return this.#listed(wx.GetNextGroup, 0);
  }

  /** The same as `GetNextEntry`, for groups. */
  GetNextGroup(index: Integer): Listed {
    return this.#listed(wx.GetNextGroup, int(index, "GetNextGroup: index"));
  }

  /** All that `GetFirstEntry` and `GetNextEntry` give. */
  entryNames(): string[] {
    return this.#names(wx.GetNextEntry);
  }

  /** All that `GetFirstGroup` and `GetNextGroup` give. */
  groupNames(): string[] {
    return this.#names(wx.GetNextGroup);
  }

  /** The number of entries in the current group, and if `recursive` in all below it. */
  GetNumberOfEntries(recursive = false): number {
    return call(wx.GetNumberOfEntries, this.#id, flag(recursive, "GetNumberOfEntries: recursive"));
  }

  /** The same for groups. */
  GetNumberOfGroups(recursive = false): number {
    return call(wx.GetNumberOfGroups, this.#id, flag(recursive, "GetNumberOfGroups: recursive"));
  }

  /** Whether there is such an entry. If a group on its path is missing, wx is left in another group than `GetPath` says. */
  HasEntry(name: TextSource): boolean {
    return call(wx.HasEntry, this.#id, text(name, "HasEntry: name"));
  }

  /** Whether there is such a group. */
  HasGroup(name: TextSource): boolean {
    return call(wx.HasGroup, this.#id, text(name, "HasGroup: name"));
  }

  /** `HasGroup`, or else `HasEntry`. */
  Exists(name: TextSource): boolean {
    return call(wx.Exists, this.#id, text(name, "Exists: name"));
  }

  /** `Type_String` if `HasEntry`, and else `Type_Unknown`. */
  GetEntryType(name: TextSource): number {
    return call(wx.GetEntryType, this.#id, text(name, "GetEntryType: name"));
  }

  // Renaming and deleting

  /** Renames an entry of the current group, by deleting it and writing it again. False if it is missing, or the new name is taken. */
  RenameEntry(oldName: TextSource, newName: TextSource): boolean {
    return call(wx.RenameEntry, this.#id, text(oldName, "RenameEntry: oldName"), text(newName, "RenameEntry: newName"));
  }

  /** The same for a group in the current one, which stays in its place. wx writes the new name without escapes. */
  RenameGroup(oldName: TextSource, newName: TextSource): boolean {
    return call(wx.RenameGroup, this.#id, text(oldName, "RenameGroup: oldName"), text(newName, "RenameGroup: newName"));
  }

  /** Deletes an entry, and by default its group if that is then empty. If that was the current group, its parent then is. False if there is none. */
  DeleteEntry(key: TextSource, deleteGroupIfEmpty = true): boolean {
    const alsoGroup = flag(deleteGroupIfEmpty, "DeleteEntry: deleteGroupIfEmpty");
    return call(wx.DeleteEntry, this.#id, text(key, "DeleteEntry: key"), alsoGroup);
  }

  /** Deletes a group with its entries and groups. Its comments stay. False if there is none. */
  DeleteGroup(key: TextSource): boolean {
    return call(wx.DeleteGroup, this.#id, text(key, "DeleteGroup: key"));
  }

  /** Deletes all lines, and goes to the root, though `GetPath` stays as it was. No file is removed. */
  DeleteAll(): boolean {
    return call(wx.DeleteAll, this.#id);
  }

  // Switches

  /** Whether reading expands environment variables, as it does at first. */
  IsExpandingEnvVars(): boolean {
    return call(wx.IsExpandingEnvVars, this.#id);
  }

  /** Turns that on or off. */
  SetExpandEnvVars(doIt = true): void {
    call(wx.SetExpandEnvVars, this.#id, flag(doIt, "SetExpandEnvVars: doIt"));
  }

  /** `wxExpandEnvVars` if this config expands them, and else `str`. */
  ExpandEnvVars(str: TextSource): wxString {
    return wrap(call(wx.ExpandEnvVars, this.#id, text(str, "ExpandEnvVars: str")));
  }

  /** Whether a read that gives its default also writes it. At first it does not. */
  IsRecordingDefaults(): boolean {
    return call(wx.IsRecordingDefaults, this.#id);
  }

  /** Turns that on or off. */
  SetRecordDefaults(doIt = true): void {
    call(wx.SetRecordDefaults, this.#id, flag(doIt, "SetRecordDefaults: doIt"));
  }
}

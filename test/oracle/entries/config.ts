// `config` is a wxFileConfig. `str` is a key or a path, and `str2` a value or another name.
import { entry, withCpp } from "../entry.js";

/** After asserting, wx goes on to edit, which the binding does not let it. */
const member = (call: string, cpp = `return config->${call};`, need?: string) =>
  withCpp(`config.${call}`, `stopsAtAssertion = true; ${cpp}`, need);

export const load = withCpp(
  "unlessLossy(() => !!(config = new wxFileConfig(new wxMemoryInputStream(bytes), conv)))",
  "loadConfig(bytes, *conv)",
);
export const loadPlainly = withCpp(
  "unlessLossy(() => !!(config = new wxFileConfig(bytes)))",
  "loadConfig(bytes, wxConvAuto())",
);

const saving = (rest: string) =>
  `unlessLossy(() => [config.Save((output = new wxMemoryOutputStream())${rest}), output.toBuffer()])`;
export const save = withCpp(saving(", conv"), "saveConfig(*conv)");
export const savePlainly = withCpp(saving(""), "saveConfig(wxConvAuto())");
export const messages = withCpp("config.takeMessages()", "takeMessages()");

/** Each kind of variable that `Read` fills: its first value here and in C++, how C++ shows it, and its default. */
const VARIABLES = [
  ['"x"', 'wxString value = L"x"', "js(value)", "str2"],
  ["7n", "long value = 7", "bigint(value)", "asInt"],
  ["0.5", "double value = 0.5", "value", "real"],
  ["true", "bool value = true", "value", "flag"],
];
const filling = VARIABLES.flatMap(([first, declaration, shown, fallback]) =>
  ["", `, ${fallback}`].map((rest) =>
    withCpp(
      `filling(${first}, (variable) => config.Read(str, variable${rest}))`,
      `stopsAtAssertion = true; ${declaration}; const bool ok = config->Read(str, &value${rest.replace("asInt", "long(asInt)")}); return pair(ok, ${shown});`,
    ),
  ),
);

export const read = member("Read(str)");
export const reading = [
  read,
  ...["Read(str, str2)", "Read(str, s, str2)"].map((call) =>
    member(call, `return config->${call.replace(" s,", " &s,")};`),
  ),
  ...["Read(str, asInt)", "ReadLong(str, asInt)", "ReadLongLong(str, big)"].map((call) =>
    member(call, `return bigint(config->${call.replace("asInt", "long(asInt)")});`),
  ),
  member("ReadDouble(str, real)"),
  member("ReadBool(str, flag)"),
  ...filling,
  withCpp(
    "filling(new Uint8Array(), (variable) => config.Read(str, variable))",
    "wxMemoryBuffer value; const bool ok = config->Read(str, &value); return pair(ok, bytesOf(value));",
  ),
];

export const write = member("Write(str, str2)");
export const writing = [
  write,
  ...["flag", "big", "safe"].map((value) => member(`Write(str, ${value})`)),
  // A whole number goes as an integer.
  member(
    "Write(str, real)",
    "return real == std::floor(real) && std::fabs(real) < 9e15 ? config->Write(str, (long long)real) : config->Write(str, real);",
  ),
  member("Write(str, bytes)", "return config->Write(str, bufferOf(bytes));"),
];

export const setPath = member("SetPath(str)", "config->SetPath(str);");
export const hasEntry = member("HasEntry(str)");
export const getPath = member("GetPath()");
export const listing = [
  setPath,
  getPath,
  hasEntry,
  ...["HasGroup(str)", "Exists(str)", "GetNumberOfEntries(flag)", "GetNumberOfGroups(flag)"].map((call) =>
    member(call),
  ),
  member("GetEntryType(str)", "return int(config->GetEntryType(str));"),
  ...["Entry", "Group"].flatMap((kind) => [
    member(`GetFirst${kind}()`, `return listed(&wxFileConfig::GetFirst${kind}, 9);`),
    member(`GetNext${kind}(option)`, `return listed(&wxFileConfig::GetNext${kind}, option);`),
    member(`${kind.toLowerCase()}Names()`, `return allNames(&wxFileConfig::GetNext${kind});`),
  ]),
];

export const deleteEntry = member("DeleteEntry(str)");
export const renameEntry = member(
  "RenameEntry(str, str2)",
  undefined,
  '(!str2.empty() && !str2.StartsWith(L"!")) || str.Contains(L"/")',
);
export const renameGroup = member("RenameGroup(str, str2)");
export const deleteAll = member("DeleteAll()");
export const removing = [deleteEntry, member("DeleteEntry(str, flag)"), renameEntry];
export const regrouping = [renameGroup, member("DeleteGroup(str)")];

export const switches = [
  ...["SetExpandEnvVars", "SetRecordDefaults"].flatMap((name) =>
    [`${name}(flag)`, `${name}()`].map((call) => member(call, `config->${call};`)),
  ),
  ...["IsExpandingEnvVars()", "IsRecordingDefaults()", "ExpandEnvVars(str2)"].map((call) => member(call)),
  withCpp("wxExpandEnvVars(str2)", "const wxLogNull quiet; return wxExpandEnvVars(str2);"),
  entry("[wxFileConfig.Type_Unknown, wxFileConfig.Type_String]", {
    cpp: "pair(int(wxFileConfig::Type_Unknown), int(wxFileConfig::Type_String))",
  }),
];

#include <wx/base64.h>

#include "bridge/table.h"
#include "config/contents.h"
#include "locale/ui_locale.h"
#include "string/numbers.h"
#include "topics.h"

namespace wxstring {
namespace {

/// Adds a member in which wx may log, or make the config grow.
template <typename Member, typename Result, typename... Parameters>
void addLogged(Table& table, const char* name, Member member,
               Result (Member::* /*signature*/)(Config&, Parameters...) const) {
  table.add(name, [member](Config& self, Parameters... arguments, Call& call) {
    const Messages::Listener listener(self.messages);
    Result result = member(self, arguments...);
    if (self.remeasure()) call.connection().objects.recount(self);
    return result;
  });
}

template <typename Member>
void addLogged(Table& table, const char* name, Member member) {
  addLogged(table, name, member, &Member::operator());
}

using Key = const wxString&;

/// Variables can make a text longer.
wxString expanded(wxString text) {
  requireRoom(text, wxString());
  return text;
}

/// `Read(key, &value)`, with a default if one follows. It gives the verdict, and the variable as it then is.
template <typename Value, typename Result = Value>
std::pair<bool, Result> readInto(Config& self, Key key, Value value, Call& call) {
  const bool isRead = call.skipNull() ? self.Read(self.admit(key), &value)
                                      : self.Read(self.admit(key), &value, Parameter<Value>::read(call));
  return {isRead, Result{value}};
}

void addReading(Table& table) {
  addLogged(table, "Read_Text", [](Config& self, Key key, const wxString& fallback) {
    return expanded(self.Read(self.admit(key), fallback));
  });
  addLogged(table, "ReadLong",
            [](Config& self, Key key, long fallback) { return Signed{self.ReadLong(self.admit(key), fallback)}; });
  addLogged(table, "ReadLongLong", [](Config& self, Key key, wxLongLong_t fallback) {
    return Signed{self.ReadLongLong(self.admit(key), fallback)};
  });
  addLogged(table, "ReadDouble_Config", [](Config& self, Key key, double fallback) {
    const UiLocaleLock lock;
    return self.ReadDouble(self.admit(key), fallback);
  });
  addLogged(table, "ReadBool",
            [](Config& self, Key key, bool fallback) { return self.ReadBool(self.admit(key), fallback); });

  addLogged(table, "Read_IntoText", [](Config& self, Key key, const wxString& before, Call& call) {
    wxString value = before;
    const bool isRead =
        call.skipNull() ? self.Read(self.admit(key), &value) : self.Read(self.admit(key), &value, call.text());
    return std::pair(isRead, expanded(value));
  });
  addLogged(table, "Read_IntoLong", [](Config& self, Key key, long value, Call& call) {
    return readInto<long, Signed>(self, key, value, call);
  });
  addLogged(table, "Read_IntoDouble", [](Config& self, Key key, double value, Call& call) {
    const UiLocaleLock lock;
    return readInto(self, key, value, call);
  });
  addLogged(table, "Read_IntoBool",
            [](Config& self, Key key, bool value, Call& call) { return readInto(self, key, value, call); });
  addLogged(table, "Read_IntoBytes", [](Config& self, Key key) {
    wxMemoryBuffer buffer;
    const bool isRead = self.Read(self.admit(key), &buffer);
    return std::pair(isRead, std::string(static_cast<const char*>(buffer.GetData()), buffer.GetDataLen()));
  });
}

void addWriting(Table& table) {
  addLogged(table, "Write_Text",
            [](Config& self, Key key, const wxString& value) { return self.Write(self.admit(key), value); });
  addLogged(table, "Write_Integer",
            [](Config& self, Key key, wxLongLong_t value) { return self.Write(self.admit(key), value); });
  addLogged(table, "Write_Bool", [](Config& self, Key key, bool value) { return self.Write(self.admit(key), value); });
  addLogged(table, "Write_Double", [](Config& self, Key key, double value) {
    const UiLocaleLock lock;
    return self.Write(self.admit(key), value);
  });
  addLogged(table, "Write_Bytes", [](Config& self, Key key, const Bytes& bytes) {
    requireLength(wxBase64EncodedSize(bytes.size()));
    wxMemoryBuffer buffer;
    buffer.AppendData(bytes.data(), bytes.size());
    return self.Write(self.admit(key), buffer);
  });

  addLogged(table, "RenameEntry",
            [](Config& self, Key from, Key to) { return self.RenameEntry(from, self.admit(to)); });
  addLogged(table, "RenameGroup",
            [](Config& self, Key from, Key to) { return self.RenameGroup(from, self.admit(to)); });
  addLogged(table, "DeleteEntry",
            [](Config& self, Key key, bool alsoGroup) { return self.DeleteEntry(self.admit(key), alsoGroup); });
  addLogged(table, "DeleteGroup", [](Config& self, Key key) { return self.DeleteGroup(self.admit(key)); });
  table.add("DeleteAll", [](Config& self) { return self.DeleteAll(); });
}

/// The name at `index`, if there is one, and the next index.
void addListing(Table& table, const char* name, bool (wxFileConfig::*next)(wxString&, long&) const) {
  table.add(name, [next](Config& self, long index) {
    wxString found;
    const bool isFound = (self.*next)(found, index);
    return std::pair(isFound ? std::optional(found) : std::nullopt, static_cast<double>(index));
  });
}

void addPaths(Table& table) {
  addLogged(table, "SetPath_Config", [](Config& self, Key path) {
    self.SetPath(self.admit(path));
    return true;
  });
  table.add("GetPath_Config", [](Config& self) { return self.GetPath(); });
  addListing(table, "GetNextEntry", &wxFileConfig::GetNextEntry);
  addListing(table, "GetNextGroup", &wxFileConfig::GetNextGroup);
  table.add("GetNumberOfEntries", [](Config& self, bool recursive) { return self.GetNumberOfEntries(recursive); });
  table.add("GetNumberOfGroups", [](Config& self, bool recursive) { return self.GetNumberOfGroups(recursive); });
  addLogged(table, "HasEntry", [](Config& self, Key name) { return self.HasEntry(self.admit(name)); });
  addLogged(table, "HasGroup", [](Config& self, Key name) { return self.HasGroup(self.admit(name)); });
  addLogged(table, "Exists", [](Config& self, Key name) { return self.Exists(self.admit(name)); });
  addLogged(table, "GetEntryType", [](Config& self, Key name) -> int { return self.GetEntryType(self.admit(name)); });
}

}  // namespace

void addConfig(Table& table) {
  table.add("wxFileConfig", [](MemoryInput& input, Converter& conv) { return loadConfig(input, conv); });
  table.add("Save", [](Config& self, MemoryOutput& output, Converter& conv, Call& call) {
    const bool isSaved = saveConfig(self, output, conv);
    call.connection().objects.recount(output);
    return isSaved;
  });
  table.add("takeMessages", [](Config& self) { return self.messages.take(); });
  table.add("lines_Config", [](Config& self) {
    wxArrayString all;
    for (const wxString* line : self.lines()) all.Add(*line);
    return all;
  });

  table.add("IsExpandingEnvVars", [](Config& self) { return self.IsExpandingEnvVars(); });
  table.add("SetExpandEnvVars", [](Config& self, bool expands) { self.SetExpandEnvVars(expands); });
  table.add("IsRecordingDefaults", [](Config& self) { return self.IsRecordingDefaults(); });
  table.add("SetRecordDefaults", [](Config& self, bool records) { self.SetRecordDefaults(records); });
  addLogged(table, "ExpandEnvVars",
            [](Config& self, const wxString& text) { return expanded(self.ExpandEnvVars(text)); });
  table.add("wxExpandEnvVars", [](const wxString& text) { return expanded(wxExpandEnvVars(text)); });

  addPaths(table);
  addReading(table);
  addWriting(table);
}

}  // namespace wxstring

#include <wx/config.h>
#include <wx/filefn.h>
#include <wx/filename.h>
#include <wx/utils.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "bridge/table.h"
#include "printf/format.h"
#include "string/numbers.h"
#include "topics.h"

#ifndef _WIN32
#include <unistd.h>
#endif

namespace wxstring {
namespace {

size_t unitsIn(const wxFileName& name) {
  size_t count = storageOf(name.GetVolume()).size() + storageOf(name.GetFullName()).size();
  for (const wxString& dir : name.GetDirs()) count += storageOf(dir).size() + 1;
  return count;
}

struct FileName : Object {
  [[nodiscard]] size_t footprint() const override {
    return sizeof *this + unitsIn(name) * sizeof(wxStringCharType) + name.GetDirCount() * sizeof(wxString);
  }

  wxFileName name;
};

/// wx makes a string of each folder before their number can be checked.
const wxString& withFewFolders(const wxString& path) {
  const Storage units = storageOf(path);
  if (units.size() <= maxItems) return path;
  const auto isSeparator = [](auto unit) { return unit == '/' || unit == '\\' || unit == ':' || unit == '.'; };
  requireItemCount(static_cast<size_t>(std::count_if(units.begin(), units.end(), isSeparator)));
  return path;
}

/// Where the current folder cannot be had, wx converts a buffer that was never set. To learn a volume's folder, it
/// changes to the volume and back, which on Unix would move the whole process while other threads use its folder.
void requireCurrentFolder([[maybe_unused]] const wxString& volume = {}) {
#ifndef _WIN32
  if (!volume.empty()) refuse("to find a volume's folder, wx would change that of the whole process; pass cwd");
  // As large as that buffer of wx's.
  std::array<char, 1024> folder{};
  if (getcwd(folder.data(), folder.size()) == nullptr)
    throw Failure{Failure::system, "cannot get the current folder: " + std::generic_category().message(errno)};
#endif
}

/// Before `name` is made absolute.
void requireFolderFor(const wxFileName& name, const wxString& cwd, wxPathFormat format) {
  if (withFewFolders(cwd).empty() && !name.IsAbsolute(wxFileName::GetFormat(format)))
    requireCurrentFolder(name.GetVolume());
}

/// On Windows wx would open a shortcut file to read its target.
void requireNoShortcut([[maybe_unused]] const wxFileName& name, [[maybe_unused]] wxPathFormat format) {
#ifdef _WIN32
  const wxString path = name.GetFullPath(format);
  if (path.Right(4).IsSameAs(L".lnk", false) || wxExpandEnvVars(path).Right(4).IsSameAs(L".lnk", false))
    refuse("wx would open this shortcut file; use Normalize without wxPATH_NORM_SHORTCUT");
#endif
}

/// Adds a member that changes the name. It works on a copy, which is kept only if all goes well, and under the lock, as
/// some members read the environment and the user database through static buffers.
template <typename Edit, typename Result, typename... Parameters>
void addEdit(Table& table, const char* name, Edit edit,
             Result (Edit::* /*signature*/)(wxFileName&, Parameters...) const) {
  table.add(name, [edit](FileName& self, Parameters... arguments, Call& call) {
    const GlobalsLock lock;
    Scope::current().stopAtAssertion();
    wxFileName copy = self.name;
    bool result = true;
    if constexpr (std::is_void_v<Result>) {
      edit(copy, arguments...);
    } else {
      result = edit(copy, arguments...);
    }
    requireLength(unitsIn(copy));
    self.name = copy;
    call.connection().objects.recount(self);
    return result;
  });
}

template <typename Edit>
void addEdit(Table& table, const char* name, Edit edit) {
  addEdit(table, name, edit, &Edit::operator());
}

using Text = const wxString&;

void addAssignments(Table& table) {
  table.add("wxFileName", [] { return std::make_unique<FileName>(); });
  addEdit(table, "Assign_Copy", [](wxFileName& self, FileName& other) { self.Assign(other.name); });
  addEdit(table, "Assign_Of1",
          [](wxFileName& self, Text path, wxPathFormat format) { self.Assign(withFewFolders(path), format); });
  addEdit(table, "Assign_Of2", [](wxFileName& self, Text path, Text name, wxPathFormat format) {
    self.Assign(withFewFolders(path), name, format);
  });
  addEdit(table, "Assign_Of3", [](wxFileName& self, Text path, Text name, Text ext, wxPathFormat format) {
    self.Assign(withFewFolders(path), name, ext, format);
  });
  addEdit(table, "Assign_Of4", [](wxFileName& self, Text volume, Text path, Text name, Text ext, wxPathFormat format) {
    self.Assign(volume, withFewFolders(path), name, ext, format);
  });
  addEdit(table, "Assign_Of5",
          [](wxFileName& self, Text volume, Text path, Text name, Text ext, bool hasExt, wxPathFormat format) {
            self.Assign(volume, withFewFolders(path), name, ext, hasExt, format);
          });
  addEdit(table, "AssignDir",
          [](wxFileName& self, Text dir, wxPathFormat format) { self.AssignDir(withFewFolders(dir), format); });
  addEdit(table, "Clear_Name", [](wxFileName& self) { self.Clear(); });
}

void addChanges(Table& table) {
  addEdit(table, "SetVolume", [](wxFileName& self, Text volume) { self.SetVolume(volume); });
  addEdit(table, "SetPath",
          [](wxFileName& self, Text path, wxPathFormat format) { self.SetPath(withFewFolders(path), format); });
  addEdit(table, "SetName", [](wxFileName& self, Text name) { self.SetName(name); });
  addEdit(table, "SetFullName", [](wxFileName& self, Text name) { self.SetFullName(name); });
  addEdit(table, "SetExt", [](wxFileName& self, Text ext) { self.SetExt(ext); });
  addEdit(table, "ClearExt", [](wxFileName& self) { self.ClearExt(); });
  addEdit(table, "SetEmptyExt", [](wxFileName& self) { self.SetEmptyExt(); });
  addEdit(table, "AppendDir", [](wxFileName& self, Text dir) { return self.AppendDir(dir); });
  addEdit(table, "PrependDir", [](wxFileName& self, Text dir) { self.PrependDir(dir); });
  addEdit(table, "InsertDir", [](wxFileName& self, size_t before, Text dir) { return self.InsertDir(before, dir); });
  addEdit(table, "RemoveDir", [](wxFileName& self, size_t pos) { self.RemoveDir(pos); });
  addEdit(table, "RemoveLastDir", [](wxFileName& self) { self.RemoveLastDir(); });
}

void addQuestions(Table& table) {
  table.add("IsOk_Name", [](FileName& self) { return self.name.IsOk(); });
  table.add("IsDir", [](FileName& self) { return self.name.IsDir(); });
  table.add("IsAbsolute", [](FileName& self, wxPathFormat format) { return self.name.IsAbsolute(format); });
  table.add("IsRelative", [](FileName& self, wxPathFormat format) { return self.name.IsRelative(format); });
  table.add("HasVolume", [](FileName& self) { return self.name.HasVolume(); });
  table.add("HasName", [](FileName& self) { return self.name.HasName(); });
  table.add("HasExt", [](FileName& self) { return self.name.HasExt(); });
  table.add("GetVolume", [](FileName& self) { return self.name.GetVolume(); });
  table.add("GetName", [](FileName& self) { return self.name.GetName(); });
  table.add("GetExt", [](FileName& self) { return self.name.GetExt(); });
  table.add("GetFullName", [](FileName& self) { return self.name.GetFullName(); });
  table.add("GetDirCount", [](FileName& self) { return self.name.GetDirCount(); });
  table.add("GetDirs", [](FileName& self) -> const wxArrayString& { return self.name.GetDirs(); });
  table.add("GetPath", [](FileName& self, int flags, wxPathFormat format) { return self.name.GetPath(flags, format); });
  table.add("GetPath_Flag",
            [](FileName& self, bool withSep, wxPathFormat format) { return self.name.GetPath(withSep, format); });
  table.add("GetPathWithSep", [](FileName& self, wxPathFormat format) { return self.name.GetPathWithSep(format); });
  table.add("GetFullPath", [](FileName& self, wxPathFormat format) { return self.name.GetFullPath(format); });
}

/// The members that read the current folder or the environment.
void addSurroundings(Table& table) {
  addEdit(table, "Normalize", [](wxFileName& self, int flags, Text cwd, wxPathFormat format) {
    if ((flags & wxPATH_NORM_ABSOLUTE) != 0) {
      requireFolderFor(self, cwd, format);
      // Once its variables are expanded, the name is read anew, and may then be relative.
      if ((flags & wxPATH_NORM_ENV_VARS) != 0 && cwd.empty()) requireCurrentFolder();
    }
    if ((flags & wxPATH_NORM_SHORTCUT) != 0) requireNoShortcut(self, format);
    return self.Normalize(flags, cwd, format);
  });
  addEdit(table, "MakeAbsolute", [](wxFileName& self, Text cwd, wxPathFormat format) {
    requireFolderFor(self, cwd, format);
    return self.MakeAbsolute(cwd, format);
  });
  table.add("GetAbsolutePath", [](FileName& self, Text cwd, wxPathFormat format) {
    const GlobalsLock lock;
    requireFolderFor(self.name, cwd, format);
    return self.name.GetAbsolutePath(cwd, format);
  });
  addEdit(table, "MakeRelativeTo", [](wxFileName& self, Text base, wxPathFormat format) {
    requireCurrentFolder();
    return self.MakeRelativeTo(withFewFolders(base), format);
  });
  table.add("SameAs", [](FileName& self, FileName& other, wxPathFormat format) {
    const GlobalsLock lock;
    requireCurrentFolder();
    requireNoShortcut(self.name, format);
    requireNoShortcut(other.name, format);
    return self.name.SameAs(other.name, format);
  });
  addEdit(table, "ReplaceHomeDir", [](wxFileName& self, wxPathFormat format) { return self.ReplaceHomeDir(format); });
  addEdit(table, "ReplaceEnvVariable", [](wxFileName& self, Text variable, Format& replacement, wxPathFormat format) {
    // At worst each character of the path is replaced.
    requireLength(unitsIn(self) * replacement.requireRoom(replacement.textUses().size() * storageOf(variable).size()));
    return self.ReplaceEnvVariable(variable, replacement.text(), format);
  });
  addEdit(table, "AssignHomeDir", [](wxFileName& self) { self.AssignHomeDir(); });
  addEdit(table, "AssignCwd", [](wxFileName& self, Text volume) {
    requireCurrentFolder(volume);
    self.AssignCwd(volume);
  });
  table.add("GetCwd", [](Text volume) {
    const GlobalsLock lock;
    requireCurrentFolder(volume);
    return wxFileName::GetCwd(volume);
  });
  table.add("GetHomeDir", [] {
    const GlobalsLock lock;
    return wxFileName::GetHomeDir();
  });
  table.add("wxGetUserHome", [](Text user) {
    const GlobalsLock lock;
    requireMemoryToConvert(user);
    return wxGetUserHome(user);
  });
}

void addStatics(Table& table) {
  table.add("SplitPath", [](Text full, wxString* path, wxString* name, wxString* ext, wxPathFormat format) {
    wxFileName::SplitPath(full, path, name, ext, format);
  });
  table.add("SplitPath_Volume",
            [](Text full, wxString* volume, wxString* path, wxString* name, wxString* ext, wxPathFormat format) {
              bool hasExt = false;
              wxFileName::SplitPath(full, volume, path, name, ext, &hasExt, format);
              return hasExt;
            });
  table.add("SplitVolume", [](Text full, wxString* volume, wxString* path, wxPathFormat format) {
    wxFileName::SplitVolume(full, volume, path, format);
  });
  table.add("StripExtension", [](Text full) { return wxFileName::StripExtension(withFewFolders(full)); });
  table.add("GetFormat", [](wxPathFormat format) -> int { return wxFileName::GetFormat(format); });
  table.add("IsCaseSensitive", [](wxPathFormat format) { return wxFileName::IsCaseSensitive(format); });
  table.add("GetForbiddenChars", [](wxPathFormat format) { return wxFileName::GetForbiddenChars(format); });
  table.add("GetVolumeSeparator", [](wxPathFormat format) { return wxFileName::GetVolumeSeparator(format); });
  table.add("GetPathSeparator", [](wxPathFormat format) { return wxFileName::GetPathSeparator(format); });
  table.add("GetPathSeparators", [](wxPathFormat format) { return wxFileName::GetPathSeparators(format); });
  table.add("GetPathTerminators", [](wxPathFormat format) { return wxFileName::GetPathTerminators(format); });
  table.add("IsPathSeparator", [](wxUniChar ch, wxPathFormat format) {
    return wxFileName::IsPathSeparator(static_cast<wxChar>(ch.GetValue()), format);
  });
  table.add("IsMSWUniqueVolumeNamePath",
            [](Text path, wxPathFormat format) { return wxFileName::IsMSWUniqueVolumeNamePath(path, format); });
  table.add("GetHumanReadableSize", [](wxULongLong_t size, Text none, int precision, wxSizeConvention convention) {
    requirePrecision(precision);
    return wxFileName::GetHumanReadableSize(size, none, precision, convention);
  });

  table.add("wxIsWild", [](Text pattern) { return wxIsWild(pattern); });
  table.add("wxMatchWild", [](Text pattern, Text text, bool dotIsSpecial) {
    requireMemoryToConvert(pattern);
    requireMemoryToConvert(text);
    return wxMatchWild(pattern, text, dotIsSpecial);
  });
}

}  // namespace

void addFileNames(Table& table) {
  addAssignments(table);
  addChanges(table);
  addQuestions(table);
  addSurroundings(table);
  addStatics(table);
}

}  // namespace wxstring

// wx defines its groups, entries and lines in its source file alone. So that file is compiled here, unchanged and
// without access control, and the linker leaves the library's copy out.
#define wxLOG_COMPONENT "wx"

#include "config/config.h"

#include <wx/mstream.h>

#include <../src/common/fileconf.cpp>  // NOLINT(bugprone-suspicious-include)
#include <string>

#include "bridge/limits.h"
#include "bridge/scope.h"

namespace wxstring {
namespace {

constexpr std::size_t mostLevels = 256;
constexpr std::size_t longestPath = std::size_t{1} << 16;

// NOLINTNEXTLINE(misc-no-recursion)
std::size_t footprintOfGroup(const wxFileConfigGroup& group) {
  std::size_t size = sizeof group + footprintOf(group.Name());
  for (const wxFileConfigEntry* entry : group.Entries()) {
    size += sizeof *entry + footprintOf(entry->Name()) + footprintOf(entry->Value());
  }
  for (const wxFileConfigGroup* inner : group.Groups()) size += footprintOfGroup(*inner);
  return size;
}

}  // namespace

void Config::requireSmallPath(std::size_t levels, std::size_t length) {
  const auto require = [](std::size_t count, std::size_t most, const char* what) {
    if (count <= most) return;
    throw Failure{Failure::limit,
                  "a path may have " + std::to_string(most) + what + ", but this has " + std::to_string(count)};
  };
  require(levels, mostLevels, " groups");
  require(length, longestPath, " characters");
}

const wxString& Config::admit(const wxString& path) {
  const wxString whole = path.StartsWith(L"/") ? path : m_strPath + L"/" + path;
  const auto separators = static_cast<std::size_t>(whole.Freq(L'/'));
  requireSmallPath(separators - 1, whole.length());
  added_ += separators * sizeof(wxFileConfigGroup) + footprintOf(whole);
  return path;
}

bool Config::remeasure() {
  if (added_ < size_) return false;
  size_ = measure();
  added_ = 0;
  return true;
}

std::size_t Config::measure() const {
  std::size_t size = footprintOfGroup(*m_pRootGroup) + messages.footprint();
  for (const wxString* line : lines()) size += sizeof(wxFileConfigLineList) + footprintOf(*line);
  return size;
}

std::vector<const wxString*> Config::lines() const {
  std::vector<const wxString*> all;
  for (const auto* line = m_linesHead; line != nullptr; line = line->Next()) all.push_back(&line->Text());
  return all;
}

/// The root group has no header, and holds on to the line of its first entry instead. When that entry goes while it is
/// not also the last, wx keeps the freed line, and may later insert after it.
void Config::releaseLineOf(const wxString& name) {
  wxFileConfigGroup& root = *m_pRootGroup;
  const wxFileConfigEntry* const entry = m_pCurrentGroup == &root ? root.FindEntry(name) : nullptr;
  if (entry == nullptr) return;
  const bool wouldDangle = entry != root.m_pLastEntry && entry->GetLine() == root.m_pLine;
  // The line that stood in for a freed one may have gone too, which wx takes for the end of all entries.
  if (wouldDangle || root.m_pLine == nullptr) {
    root.m_pLine = root.m_pLastEntry != nullptr ? root.m_pLastEntry->GetLine() : nullptr;
  }
}

bool Config::DeleteEntry(const wxString& key, bool alsoGroupIfEmpty) {
  const wxConfigPathChanger path(this, key);
  releaseLineOf(path.Name());
  return wxFileConfig::DeleteEntry(path.Name(), alsoGroupIfEmpty);
}

bool Config::RenameEntry(const wxString& oldName, const wxString& newName) {
  // After asserting, wx would go on to edit.
  if (oldName.Contains(L"/")) {
    Scope::current().stopAtAssertion();
  } else if (newName.empty()) {
    refuse("newName must not be empty, on which wx would assert once the entry is gone");
  } else if (newName.StartsWith(L"!")) {
    refuse("newName must not begin with \"!\", as wx would drop the entry's line and later use freed memory");
  } else if (m_pCurrentGroup->FindEntry(newName) == nullptr) {
    releaseLineOf(oldName);
  }
  return wxFileConfig::RenameEntry(oldName, newName);
}

bool Config::RenameGroup(const wxString& oldName, const wxString& newName) {
  // The name goes into the header of each group inside.
  const std::size_t added = newName.length() * GetNumberOfGroups(true);
  requireLength(added);
  added_ += added * sizeof(wxStringCharType);
  return wxFileConfig::RenameGroup(oldName, newName);
}

bool Config::DoWriteString(const wxString& key, const wxString& value) {
  // wx asserts when a group is given a value, and then writes its header all the same. So another config is asked
  // first.
  if (key.empty() || key.EndsWith(L"/")) {
    wxMemoryInputStream nothing("", 0);
    wxFileConfig(nothing, wxConvUTF8).Write(wxString(), value);
    Scope::current().throwIfAsserted();
  }
  // Its line has the value with escapes.
  requireMemory(4 * footprintOf(value));
  added_ += 2 * footprintOf(value);
  return wxFileConfig::DoWriteString(key, value);
}

}  // namespace wxstring

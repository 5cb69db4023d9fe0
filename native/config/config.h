#pragma once

#include <wx/fileconf.h>

#include <cstddef>
#include <vector>

#include "bridge/messages.h"
#include "bridge/objects.h"

namespace wxstring {

/// A wxFileConfig that has no file, with guards.
class Config final : public Object, public wxFileConfig {
 public:
  /// wx recurses once for each level of groups, and writes the whole path of each into its header.
  static void requireSmallPath(std::size_t levels, std::size_t length);

  Config(wxInputStream& input, const wxMBConv& conv) : wxFileConfig(input, conv), size_(measure()) {}

  [[nodiscard]] std::size_t footprint() const override { return sizeof *this + size_; }

  /// Each name or path must come through here, as even reading makes the groups on its way.
  const wxString& admit(const wxString& path);

  /// Whether the footprint has been worked out again, which it is after as much has come in as was there.
  bool remeasure();

  /// What `Save` would write, without the line ends. They last until the next edit.
  [[nodiscard]] std::vector<const wxString*> lines() const;

  bool DeleteEntry(const wxString& key, bool alsoGroupIfEmpty) override;
  bool RenameEntry(const wxString& oldName, const wxString& newName) override;
  bool RenameGroup(const wxString& oldName, const wxString& newName) override;

  Messages messages;

 protected:
  bool DoWriteString(const wxString& key, const wxString& value) override;

 private:
  [[nodiscard]] std::size_t measure() const;
  void releaseLineOf(const wxString& name);

  std::size_t size_;
  std::size_t added_ = 0;
};

}  // namespace wxstring

#pragma once

#include <wx/string.h>

#include <vector>

// The parts that were used last, the newest first.
class Recent {
 public:
  explicit Recent(unsigned char most);

  void Add(const wxString& name);
  bool Remove(const wxString& name);
  size_t GetCount() const { return names_.size(); }
  wxString GetOldest() const;

 private:
  size_t most_;
  std::vector<wxString> names_;
};

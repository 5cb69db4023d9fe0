#include "recent.h"

#include <algorithm>
#include <stdexcept>

Recent::Recent(unsigned char most) : most_(most) {
  if (most == 0) throw std::invalid_argument("there must be room for a name");
}

void Recent::Add(const wxString& name) {
  Remove(name);
  names_.insert(names_.begin(), name);
  if (names_.size() > most_) names_.pop_back();
}

bool Recent::Remove(const wxString& name) {
  const auto found = std::find(names_.begin(), names_.end(), name);
  if (found == names_.end()) return false;
  names_.erase(found);
  return true;
}

wxString Recent::GetOldest() const { return names_.empty() ? wxString() : names_.back(); }

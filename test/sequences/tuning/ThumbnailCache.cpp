#include <wx/string.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <vector>

// Which thumbnails are in memory. The least recently used goes first, unless it is pinned.
class ThumbnailCache {
 public:
  explicit ThumbnailCache(int slots) : slots_(std::clamp(slots, 2, 32)) {}

  void Put(const wxString& path, int kilobytes) {
    if (kilobytes < 0) throw std::invalid_argument("a size cannot be negative");
    const auto old = Find(path);
    if (old != entries_.end()) Drop(old);
    entries_.push_back({path, std::min(kilobytes, 100000)});
    used_ += entries_.back().size;
    TrimTo(slots_);
  }

  int Get(const wxString& path) {
    const auto found = Find(path);
    if (found == entries_.end()) return -1;
    std::rotate(found, found + 1, entries_.end());
    return entries_.back().size;
  }

  bool Pin(const wxString& path) {
    if (Find(path) == entries_.end()) return false;
    pinned_.insert(path);
    return true;
  }

  bool Erase(const wxString& path) {
    const auto found = Find(path);
    if (found == entries_.end()) return false;
    Drop(found);
    pinned_.erase(path);
    return true;
  }

  void Purge() { TrimTo(0); }
  int GetUsed() const { return used_; }
  int GetCount() const { return static_cast<int>(entries_.size()); }

 private:
  struct Entry {
    wxString path;
    int size;
  };
  using Place = std::vector<Entry>::iterator;

  Place Find(const wxString& path) {
    return std::find_if(entries_.begin(), entries_.end(), [&](const Entry& each) { return each.path == path; });
  }

  Place Drop(Place place) {
    used_ -= place->size;
    return entries_.erase(place);
  }

  void TrimTo(size_t most) {
    for (auto place = entries_.begin(); place != entries_.end() && entries_.size() > most;)
      place = pinned_.count(place->path) ? place + 1 : Drop(place);
  }

  size_t slots_;
  std::vector<Entry> entries_;
  std::set<wxString> pinned_;
  int used_ = 0;
};

#include <wx/string.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

enum PlaylistEnd { END_STOP, END_REPEAT };

// Tracks and a cursor. Tracks that are queued play before the next one in order.
class Playlist {
 public:
  explicit Playlist(PlaylistEnd end) : repeats_(end == END_REPEAT) {}

  void Append(const wxString& title) { titles_.push_back(title); }

  void Remove(int index) {
    Check(index);
    titles_.erase(titles_.begin() + index);
    if (index <= current_) --current_;
    queue_.erase(std::remove(queue_.begin(), queue_.end(), index), queue_.end());
    for (int& queued : queue_)
      if (queued > index) --queued;
  }

  void Enqueue(int index) {
    Check(index);
    queue_.push_back(index);
  }

  bool Next() {
    if (!queue_.empty()) {
      current_ = queue_.front();
      queue_.erase(queue_.begin());
    } else if (current_ + 1 < Count()) {
      ++current_;
    } else if (repeats_ && Count() > 0) {
      current_ = 0;
      ++laps_;
    } else {
      return false;
    }
    return true;
  }

  // The player goes to sleep once the list has started again three times.
  bool IsSleepDue() const { return laps_ >= 3; }

  void Rewind() {
    current_ = -1;
    laps_ = 0;
  }

  wxString GetTitle() const { return current_ < 0 ? wxString() : titles_[current_]; }

 private:
  int Count() const { return static_cast<int>(titles_.size()); }

  void Check(int index) const {
    if (index < 0 || index >= Count()) throw std::out_of_range("no such track");
  }

  bool repeats_;
  std::vector<wxString> titles_;
  std::vector<int> queue_;
  int current_ = -1;
  size_t laps_ = 0;
};

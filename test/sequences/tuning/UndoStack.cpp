#include <wx/string.h>

#include <algorithm>
#include <vector>

// The text of a one-line editor. A run of typing is undone as one step.
class UndoStack {
 public:
  explicit UndoStack(int limit) : limit_(std::clamp(limit, 3, 50)) {}

  void Type(const wxString& text) {
    if (text.empty()) return;
    if (typing_ && at_ > 0)
      states_[at_] += text;
    else
      Record(states_[at_] + text);
    typing_ = true;
  }

  bool Backspace() {
    if (states_[at_].empty()) return false;
    Record(states_[at_].Left(states_[at_].length() - 1));
    typing_ = false;
    return true;
  }

  bool Undo() {
    if (at_ == 0) return false;
    --at_;
    typing_ = false;
    return true;
  }

  bool Redo() {
    if (at_ + 1 == static_cast<int>(states_.size())) return false;
    ++at_;
    return true;
  }

  void MarkSaved() {
    saved_ = at_;
    typing_ = false;
  }

  bool IsModified() const { return saved_ != at_; }
  wxString GetText() const { return states_[at_]; }

 private:
  void Record(const wxString& state) {
    states_.resize(at_ + 1);
    if (saved_ > at_) saved_ = -1;
    states_.push_back(state);
    if (at_ < limit_) {
      ++at_;
      return;
    }
    states_.erase(states_.begin());
    if (saved_ >= 0) --saved_;
  }

  int limit_;
  std::vector<wxString> states_{wxString()};
  int at_ = 0;
  int saved_ = 0;  // -1 once the saved state cannot be reached.
  bool typing_ = false;
};

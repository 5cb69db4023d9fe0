#include <wx/string.h>

#include <algorithm>
#include <utility>
#include <vector>

// The selected rows of a list, as sorted half-open ranges that never touch.
class RowSelection {
 public:
  explicit RowSelection(int rows) : rows_(std::clamp(rows, 20, 100000)) {}

  void Select(int from, int to) {
    ranges_.emplace_back(Fit(from), Fit(to));
    Tidy();
  }

  void Deselect(int from, int to) {
    from = Fit(from);
    to = Fit(to);
    if (from >= to) return;
    std::vector<Range> kept;
    for (const auto& [start, end] : ranges_) {
      if (start < from) kept.emplace_back(start, std::min(end, from));
      if (end > to) kept.emplace_back(std::max(start, to), end);
    }
    ranges_ = kept;
  }

  // The rows below move up, and an unselected row comes in at the bottom.
  void DeleteRow(int row) {
    if (row < 0 || row >= rows_) return;
    for (auto& [start, end] : ranges_) {
      if (start > row) --start;
      if (end > row) --end;
    }
    for (auto& range : stash_) {
      if (range.first > row) --range.first;
      if (range.second > row) --range.second;
    }
    Tidy();
  }

  void Stash() { stash_ = std::exchange(ranges_, {}); }

  void Unstash() {
    ranges_.insert(ranges_.end(), stash_.begin(), stash_.end());
    stash_.clear();
    Tidy();
  }

  bool IsSelected(int row) const {
    return std::any_of(ranges_.begin(), ranges_.end(),
                       [&](Range each) { return each.first <= row && row < each.second; });
  }

  wxString Describe() const {
    wxString text;
    for (const auto& [start, end] : ranges_) text << (text.empty() ? "" : ",") << start + 1 << "-" << end;
    return text;
  }

 private:
  using Range = std::pair<int, int>;

  int Fit(int row) const { return std::clamp(row, 0, rows_); }

  void Tidy() {
    std::sort(ranges_.begin(), ranges_.end());
    std::vector<Range> merged;
    for (const auto& [start, end] : ranges_) {
      if (start >= end) continue;
      if (!merged.empty() && start <= merged.back().second)
        merged.back().second = std::max(merged.back().second, end);
      else
        merged.emplace_back(start, end);
    }
    ranges_ = merged;
  }

  int rows_;
  std::vector<Range> ranges_, stash_;
};

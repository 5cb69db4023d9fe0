#include <algorithm>
#include <stdexcept>
#include <vector>

// The parts of a download that are still missing. Ranges include both ends.
class GapList {
 public:
  explicit GapList(unsigned short size) : m_size(size) {
    if (size == 0) throw std::invalid_argument("empty file");
    m_gaps.push_back({0, size - 1});
  }

  void Fill(unsigned short start, unsigned short end) {
    if (start > end) return;
    std::vector<Gap> kept;
    for (const Gap& gap : m_gaps) {
      if (gap.start < start) kept.push_back({gap.start, std::min(gap.end, start - 1)});
      if (gap.end > end) kept.push_back({std::max(gap.start, end + 1), gap.end});
    }
    m_gaps = kept;
    m_missing = -1;
  }

  void MarkCorrupt(unsigned short start, unsigned short end) {
    if (start > end || start >= m_size) return;
    Gap added{start, std::min<int>(end, m_size - 1)};
    std::vector<Gap> before, after;
    for (const Gap& gap : m_gaps) {
      if (gap.end + 1 < added.start)
        before.push_back(gap);
      else if (gap.start > added.end + 1)
        after.push_back(gap);
      else
        added = {std::min(gap.start, added.start), std::max(gap.end, added.end)};
    }
    m_gaps = before;
    m_gaps.push_back(added);
    m_gaps.insert(m_gaps.end(), after.begin(), after.end());
    m_missing = -1;
  }

  int GetMissing() {
    if (m_missing < 0) {
      m_missing = 0;
      for (const Gap& gap : m_gaps) m_missing += gap.end - gap.start + 1;
    }
    return m_missing;
  }

  bool FindGap(unsigned short from, int& start, int& end) const {
    for (const Gap& gap : m_gaps) {
      if (gap.end < from) continue;
      start = std::max<int>(gap.start, from);
      end = gap.end;
      return true;
    }
    return false;
  }

  int GetGapCount() const { return static_cast<int>(m_gaps.size()); }

 private:
  struct Gap {
    int start, end;
  };
  int m_size;
  int m_missing = -1;
  std::vector<Gap> m_gaps;
};

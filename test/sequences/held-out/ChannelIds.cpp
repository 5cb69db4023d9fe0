#include <map>
#include <stdexcept>

// Hands out the ids 1 to `count` in turn, so that one which was just released is not reused at once.
class ChannelIds {
 public:
  explicit ChannelIds(unsigned char count) : m_count(count) {
    if (count == 0) throw std::invalid_argument("no ids");
  }

  int Acquire() {
    for (int tried = 0; tried < m_count; ++tried) {
      const int id = m_next;
      m_next = m_next % m_count + 1;
      if (m_users.emplace(id, 1).second) return id;
    }
    throw std::runtime_error("all ids are in use");
  }

  bool Acquire(int id) { return id >= 1 && id <= m_count && m_users.emplace(id, 1).second; }

  void Share(int id) {
    const auto found = m_users.find(id);
    if (found == m_users.end()) throw std::out_of_range("the id is not in use");
    ++found->second;
  }

  // True if that was the last user.
  bool Release(int id) {
    const auto found = m_users.find(id);
    if (found == m_users.end() || --found->second > 0) return false;
    m_users.erase(found);
    return true;
  }

  void ReleaseAll() {
    m_users.clear();
    m_next = 1;
  }

  int GetFreeCount() const { return m_count - static_cast<int>(m_users.size()); }

 private:
  int m_count;
  int m_next = 1;
  std::map<int, unsigned> m_users;
};

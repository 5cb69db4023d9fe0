#include <wx/string.h>

#include <algorithm>
#include <map>
#include <vector>

// When to ask each server again. The wait doubles with each failure, and the fifth gives the server up.
class RetrySchedule {
 public:
  explicit RetrySchedule(unsigned char firstWait) : m_firstWait(firstWait) {}

  bool Failed(const wxString& server) {
    Unqueue(server);
    const int failures = ++m_failures[server];
    if (failures == 5) {
      m_failures.erase(server);
      return false;
    }
    const Entry entry{server, m_firstWait << (failures - 1)};
    const auto later = [&](const Entry& each) { return each.wait > entry.wait; };
    m_queue.insert(std::find_if(m_queue.begin(), m_queue.end(), later), entry);
    return true;
  }

  void Succeeded(const wxString& server) {
    Unqueue(server);
    m_failures.erase(server);
  }

  void Advance(unsigned short seconds) {
    for (Entry& entry : m_queue) entry.wait = std::max(0, entry.wait - seconds);
  }

  wxString TakeDue() {
    if (GetNextWait() != 0) return wxString();
    const wxString server = m_queue.front().server;
    m_queue.erase(m_queue.begin());
    return server;
  }

  int GetNextWait() const { return m_queue.empty() ? -1 : m_queue.front().wait; }

 private:
  struct Entry {
    wxString server;
    int wait;
  };

  void Unqueue(const wxString& server) {
    const auto same = [&](const Entry& each) { return each.server == server; };
    m_queue.erase(std::remove_if(m_queue.begin(), m_queue.end(), same), m_queue.end());
  }

  int m_firstWait;
  std::vector<Entry> m_queue;
  std::map<wxString, int> m_failures;
};

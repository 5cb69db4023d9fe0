#include <deque>
#include <stdexcept>

// Bytes a second, averaged over the last few whole seconds.
class TransferMeter {
 public:
  explicit TransferMeter(unsigned char seconds) : m_window(seconds) {
    if (seconds == 0) throw std::invalid_argument("no window");
  }

  void Record(unsigned short bytes) { m_current += bytes; }

  void Elapse(unsigned short milliseconds) {
    m_partial += milliseconds;
    while (m_partial >= 1000) {
      m_partial -= 1000;
      m_seconds.push_back(m_current);
      m_sum += m_current;
      m_current = 0;
      if (m_seconds.size() > m_window) {
        m_sum -= m_seconds.front();
        m_seconds.pop_front();
      }
      if (GetRate() > m_peak) m_peak = GetRate();
    }
  }

  unsigned GetRate() const { return m_seconds.empty() ? 0 : m_sum / static_cast<unsigned>(m_seconds.size()); }

  unsigned GetPeak() const { return m_peak; }

  int SecondsFor(unsigned short bytes) const {
    const unsigned rate = GetRate();
    return rate == 0 ? -1 : static_cast<int>(bytes / rate + (bytes % rate != 0));
  }

  // The peak is for the whole session, so it stays.
  void Reconnect() {
    m_seconds.clear();
    m_sum = m_current = m_partial = 0;
  }

 private:
  unsigned m_window;
  unsigned m_sum = 0, m_current = 0, m_partial = 0, m_peak = 0;
  std::deque<unsigned> m_seconds;
};

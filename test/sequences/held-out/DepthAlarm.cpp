// Sounds after three shallow soundings in a row, and stops after two in a row that are well clear.
class DepthAlarm {
 public:
  explicit DepthAlarm(unsigned short limit) : m_limit(limit) {}

  void Sounding(unsigned short depth) {
    if (!m_active) {
      m_run = depth < m_limit ? m_run + 1 : 0;
      if (m_run < 3) return;
      m_active = true;
      m_least = depth;
      ++m_alarms;
      m_run = 0;
      return;
    }
    if (depth < m_least) {
      m_least = depth;
      m_muted = false;
    }
    m_run = depth >= m_limit + m_limit / 8 ? m_run + 1 : 0;
    if (m_run < 2) return;
    m_active = m_muted = false;
    m_run = 0;
  }

  // Quiet until the water is shallower than it has been during this alarm.
  bool Mute() {
    m_muted = m_active;
    return m_muted;
  }

  void SetLimit(unsigned short limit) {
    m_limit = limit;
    m_run = 0;
  }

  bool IsSounding() const { return m_active && !m_muted; }
  unsigned GetAlarmCount() const { return m_alarms; }

 private:
  int m_limit;
  int m_run = 0, m_least = 0;
  unsigned m_alarms = 0;
  bool m_active = false, m_muted = false;
};

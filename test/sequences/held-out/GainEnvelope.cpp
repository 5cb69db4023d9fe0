#include <iterator>
#include <map>

// The gain of a clip at each sample, on straight lines between control points.
class GainEnvelope {
 public:
  explicit GainEnvelope(unsigned char flat) : m_flat(flat) {}

  void SetPoint(unsigned short time, unsigned char gain) { m_points[time] = gain; }

  int GetGain(unsigned short time) const {
    if (m_points.empty()) return m_flat;
    const auto next = m_points.upper_bound(time);
    if (next == m_points.begin()) return next->second;
    const auto last = std::prev(next);
    if (next == m_points.end()) return last->second;
    return last->second + (next->second - last->second) * (time - last->first) / (next->first - last->first);
  }

  // Points that would pass the last sample are lost.
  void InsertSilence(unsigned short at, unsigned short length) {
    std::map<int, int> moved;
    for (const auto& [time, gain] : m_points) {
      const int to = time < at ? time : time + length;
      if (to <= 65535) moved[to] = gain;
    }
    m_points = moved;
  }

  void Cut(unsigned short at, unsigned short length) {
    std::map<int, int> moved;
    for (const auto& [time, gain] : m_points) {
      if (time < at)
        moved[time] = gain;
      else if (time >= at + length)
        moved[time - length] = gain;
    }
    m_points = moved;
  }

  void CopyFrom(const GainEnvelope& other) {
    m_flat = other.m_flat;
    m_points = other.m_points;
  }

  unsigned GetPointCount() const { return static_cast<unsigned>(m_points.size()); }

 private:
  int m_flat;
  std::map<int, int> m_points;
};

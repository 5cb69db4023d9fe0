#include <algorithm>
#include <stdexcept>
#include <vector>

// The corners of a copper track. A point that only carries a segment on replaces that segment's end.
class TrackChain {
 public:
  TrackChain(short x, short y) : m_points{{x, y}} {}

  void LineTo(short x, short y) { Add({x, y}); }

  void Append(const TrackChain& other) {
    const std::vector<Point> points = other.m_points;
    if (m_points.size() + points.size() > 200) throw std::length_error("too many corners");
    for (const Point& point : points) Add(point);
  }

  void Move(short dx, short dy) {
    for (Point& point : m_points) {
      point.x = std::clamp(point.x + dx, -100000, 100000);
      point.y = std::clamp(point.y + dy, -100000, 100000);
    }
  }

  void Reverse() { std::reverse(m_points.begin(), m_points.end()); }

  bool RemoveLast() {
    if (m_points.size() < 2) return false;
    m_points.pop_back();
    return true;
  }

  void GetEnd(int& x, int& y) const {
    x = m_points.back().x;
    y = m_points.back().y;
  }

  int GetCornerCount() const { return static_cast<int>(m_points.size()); }

  bool operator==(const TrackChain& other) const { return m_points == other.m_points; }

 private:
  struct Point {
    int x, y;
    bool operator==(const Point& other) const { return x == other.x && y == other.y; }
  };

  void Add(Point point) {
    const Point last = m_points.back();
    if (point == last) return;
    if (m_points.size() > 1) {
      const Point before = m_points[m_points.size() - 2];
      const long long ax = last.x - before.x, ay = last.y - before.y;
      const long long bx = point.x - last.x, by = point.y - last.y;
      if (ax * by == ay * bx && ax * bx + ay * by > 0) m_points.pop_back();
    }
    m_points.push_back(point);
  }

  std::vector<Point> m_points;
};

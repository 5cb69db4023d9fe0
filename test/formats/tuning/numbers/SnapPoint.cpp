// Snaps the pointer to the nearest corner of a polyline, else to its nearest edge, else to the grid.
struct Point {
  double x;
  double y;
};

struct Snap {
  wxString kind;
  int index = -1;
  double x = 0;
  double y = 0;
};

static const double kReachPixels = 8;

static bool OnCanvas(const Point& p) { return std::fabs(p.x) <= 1e6 && std::fabs(p.y) <= 1e6; }

static double Distance(const Point& a, const Point& b) {
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

Snap SnapPoint(const Point& pointer, const std::vector<Point>& line, double grid, double zoom) {
  Snap snap;
  if (!OnCanvas(pointer) || !std::all_of(line.begin(), line.end(), OnCanvas) || !(zoom >= 0.01 && zoom <= 100) ||
      !(grid >= 0 && grid <= 1000)) {
    snap.kind = "invalid";
    return snap;
  }
  double best = kReachPixels / zoom;
  auto offer = [&](const char* kind, size_t index, const Point& p) {
    const double distance = Distance(pointer, p);
    if (distance >= best) return;
    best = distance;
    snap = Snap{kind, int(index), p.x, p.y};
  };
  for (size_t i = 0; i < line.size(); i++) offer("corner", i, line[i]);
  if (snap.index >= 0) return snap;
  for (size_t i = 0; i + 1 < line.size(); i++) {
    const Point& a = line[i];
    const double dx = line[i + 1].x - a.x, dy = line[i + 1].y - a.y;
    const double squared = dx * dx + dy * dy;
    if (squared == 0) continue;
    const double t = ((pointer.x - a.x) * dx + (pointer.y - a.y) * dy) / squared;
    if (t > 0 && t < 1) offer("edge", i, Point{a.x + t * dx, a.y + t * dy});
  }
  if (snap.index >= 0) return snap;
  // A grid too fine to be drawn does not attract.
  if (grid * zoom < 4) return Snap{"free", -1, pointer.x, pointer.y};
  return Snap{"grid", -1, std::round(pointer.x / grid) * grid, std::round(pointer.y / grid) * grid};
}

// Rounds the corner between two legs of a path with an arc, shrinking the radius until it fits.
struct PathPoint {
  double x;
  double y;
};

struct Fillet {
  wxString status;
  PathPoint start = {0, 0};
  PathPoint end = {0, 0};
  PathPoint centre = {0, 0};
  double radius = 0;
  bool clockwise = false;
};

static bool OnSheet(const PathPoint& p) { return std::fabs(p.x) <= 1e6 && std::fabs(p.y) <= 1e6; }

static Fillet NoFillet(const wxString& why) {
  Fillet result;
  result.status = why;
  return result;
}

Fillet FilletCorner(PathPoint from, PathPoint corner, PathPoint to, double radius) {
  if (!OnSheet(from) || !OnSheet(corner) || !OnSheet(to) || !(radius >= 0 && radius <= 1e6))
    return NoFillet("out of range");

  double ax = from.x - corner.x, ay = from.y - corner.y;
  double bx = to.x - corner.x, by = to.y - corner.y;
  const double first = std::sqrt(ax * ax + ay * ay);
  const double second = std::sqrt(bx * bx + by * by);
  if (first < 1e-6 || second < 1e-6) return NoFillet("empty leg");
  ax /= first;
  ay /= first;
  bx /= second;
  by /= second;

  const double cross = ax * by - ay * bx;
  const double dot = ax * bx + ay * by;
  if (std::fabs(cross) < 1e-6) return NoFillet(dot < 0 ? "straight" : "doubles back");
  if (radius == 0) return NoFillet("sharp");

  // The arc may take half of each leg, which leaves room for the neighbouring corners.
  const double halfTangent = std::fabs(cross) / (1 + dot);
  const double room = std::min(first, second) / 2;
  double setback = radius / halfTangent;
  Fillet result;
  result.status = "ok";
  if (setback > room) {
    setback = room;
    radius = room * halfTangent;
    result.status = "reduced";
  }

  const double inward = cross > 0 ? radius : -radius;
  result.start = {corner.x + ax * setback, corner.y + ay * setback};
  result.end = {corner.x + bx * setback, corner.y + by * setback};
  result.centre = {result.start.x - ay * inward, result.start.y + ax * inward};
  result.radius = radius;
  result.clockwise = cross > 0;
  return result;
}

// Places a picture on a printed page: shrunk to fit inside the margins, turned if that helps, and centred.
struct Paper {
  double widthMm;
  double heightMm;
  double marginMm;
};

struct Placement {
  wxString error;
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
  int percent = 0;
  bool turned = false;
};

static int ToDots(double mm, int dpi) { return int(std::round(mm / 25.4 * dpi)); }

static double FitScale(int width, int height, int roomX, int roomY) {
  return std::min(1.0, std::min(double(roomX) / width, double(roomY) / height));
}

Placement PlaceOnPage(int width, int height, const Paper& paper, int dpi) {
  Placement place;
  auto fail = [&](const char* why) {
    place.error = why;
    return place;
  };
  if (width < 1 || height < 1 || width > 100000 || height > 100000) return fail("bad picture");
  if (dpi < 36 || dpi > 4800) return fail("bad resolution");
  if (!(paper.widthMm > 0 && paper.widthMm <= 2000 && paper.heightMm > 0 && paper.heightMm <= 2000))
    return fail("bad paper");
  if (!(paper.marginMm >= 0 && paper.marginMm <= 1000)) return fail("bad margin");
  const int margin = ToDots(paper.marginMm, dpi);
  const int roomX = ToDots(paper.widthMm, dpi) - 2 * margin;
  const int roomY = ToDots(paper.heightMm, dpi) - 2 * margin;
  if (roomX < 1 || roomY < 1) return fail("no room");
  // Turning must gain more than a tenth to be worth it.
  place.turned = FitScale(height, width, roomX, roomY) > FitScale(width, height, roomX, roomY) * 1.1;
  if (place.turned) std::swap(width, height);
  const double scale = FitScale(width, height, roomX, roomY);
  place.width = std::max(1, int(std::round(width * scale)));
  place.height = std::max(1, int(std::round(height * scale)));
  place.left = margin + (roomX - place.width) / 2;
  place.top = margin + (roomY - place.height) / 2;
  place.percent = int(std::round(scale * 100));
  return place;
}

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

// The last readings of a gauge. When it is full, a new reading replaces the oldest.
class SampleRing {
 public:
  explicit SampleRing(int capacity) : slots_(std::clamp(capacity, 4, 64)) {}

  void Push(double reading) {
    if (!std::isfinite(reading)) throw std::invalid_argument("a reading must be finite");
    slots_[(head_ + count_) % slots_.size()] = reading;
    if (count_ < slots_.size()) {
      ++count_;
      return;
    }
    head_ = (head_ + 1) % slots_.size();
    ++lost_;
  }

  double Pop() {
    if (count_ == 0) throw std::out_of_range("there is no reading");
    const double oldest = slots_[head_];
    head_ = (head_ + 1) % slots_.size();
    --count_;
    return oldest;
  }

  void Grow() {
    if (slots_.size() >= 64) return;
    std::vector<double> larger = GetAll();
    larger.resize(slots_.size() * 2);
    slots_ = larger;
    head_ = 0;
  }

  void Clear() { head_ = count_ = lost_ = 0; }

  std::vector<double> GetAll() const {
    std::vector<double> all;
    for (size_t at = 0; at < count_; ++at) all.push_back(slots_[(head_ + at) % slots_.size()]);
    return all;
  }

  bool HasLost() const { return lost_ > 0; }

 private:
  std::vector<double> slots_;
  size_t head_ = 0, count_ = 0, lost_ = 0;
};

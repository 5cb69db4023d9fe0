#include <algorithm>
#include <stdexcept>
#include <vector>

// Packs a frame for a serial line. A zero is stuffed in after five flags in a row that are set.
class BitWriter {
 public:
  explicit BitWriter(bool highFirst) : highFirst_(highFirst) {}

  void WriteFlag(bool flag) {
    Put(flag);
    ones_ = flag ? ones_ + 1 : 0;
    if (ones_ != 5) return;
    Put(false);
    ones_ = 0;
  }

  void WriteField(int value, int width) {
    const unsigned bits = static_cast<unsigned>(value);
    for (int bit = std::clamp(width, 1, 16) - 1; bit >= 0; --bit) Put((bits >> bit) & 1u);
    ones_ = 0;
  }

  void Truncate(int bits) {
    if (bits < 0 || bits > count_) throw std::out_of_range("no such bit");
    count_ = bits;
    bytes_.resize((bits + 7) / 8);
    for (int at = bits; at % 8 != 0; ++at) bytes_.back() &= ~MaskOf(at);
    ones_ = 0;
    sum_ = -1;
  }

  void Flip(int at) {
    if (at < 0 || at >= count_) throw std::out_of_range("no such bit");
    bytes_[at / 8] ^= MaskOf(at);
    sum_ = -1;
  }

  int GetChecksum() {
    if (sum_ >= 0) return sum_;
    sum_ = 0;
    for (int byte : bytes_) sum_ = (sum_ * 31 + byte) % 65521;
    return sum_;
  }

  int GetBitCount() const { return count_; }
  std::vector<int> GetBytes() const { return bytes_; }

 private:
  int MaskOf(int at) const { return highFirst_ ? 128 >> (at % 8) : 1 << (at % 8); }

  void Put(bool bit) {
    if (count_ >= 65536) throw std::length_error("the frame is full");
    if (count_ % 8 == 0) bytes_.push_back(0);
    if (bit) bytes_.back() |= MaskOf(count_);
    ++count_;
    sum_ = -1;
  }

  bool highFirst_;
  std::vector<int> bytes_;
  int count_ = 0;
  int ones_ = 0;
  int sum_ = -1;
};

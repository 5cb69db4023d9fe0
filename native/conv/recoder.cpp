// The text between the two converters of lib/wx/conv/streams/recoder.ts.
#include <future>
#include <string>
#include <vector>

#include "bridge/table.h"
#include "conv/strict.h"
#include "conv/tally.h"
#include "topics.h"

namespace wxstring {
namespace {

bool isHighSurrogate(wchar_t unit) { return unit >= 0xD800 && unit < 0xDC00; }

std::optional<wxUniChar> characterAt(const std::wstring& text, std::size_t offset) {
  if (offset >= text.size()) return std::nullopt;
  const wxUniChar unit = text[offset];
  if (sizeof(wchar_t) > 2 || !isHighSurrogate(text[offset]) || (text[offset + 1] & 0xFC00) != 0xDC00) return unit;
  return wxUniChar(0x10000 + ((text[offset] & 0x3FF) << 10) + (text[offset + 1] & 0x3FF));
}

/// Collects decoded text, and encodes it a batch at a time. A batch is encoded on a second thread while the next is
/// decoded, as wx's two conversions in a row take nearly twice as long as the iconv program.
class Recoder : public Object {
 public:
  Recoder(const Converter& writer, bool dropsBom) : writer_(writer.separateClone()), dropsBom_(dropsBom) {}

  [[nodiscard]] std::size_t footprint() const override { return std::size_t{4} << 20; }

  void add(std::wstring_view text) {
    if (!text.empty() && std::exchange(dropsBom_, false) && text.front() == L'\uFEFF') text.remove_prefix(1);
    requireLength(waiting_.size(), text.size());
    waiting_.append(text);
  }

  void dropLast() {
    if (!waiting_.empty()) waiting_.pop_back();
  }

  /// Begins to encode what is waiting. Until the end, the last character stays, for `dropLast`.
  void startBatch(bool isEnd) {
    if (job_.valid()) throw Failure{Failure::type, "a batch is under way"};
    const std::size_t size = isEnd ? waiting_.size() : placeToCut();
    batch_.clear();
    if (size == 0) return;
    batch_.swap(waiting_);
    waiting_.assign(batch_, size);
    batch_.resize(size);
    // A converter without state can try again on this thread, where a failure can be looked into.
    if (isEnd || writer_->traits().state != Traits::State::none) return;
    output_.resize(std::max(output_.size(), writer_->roomFor<wchar_t>(size)));
    job_ = std::async([this] {
      const std::size_t written = writer_->wx().FromWChar(output_.data(), output_.size(), batch_.data(), batch_.size());
      if (written != wxCONV_FAILED) tally_.add(batch_);
      return written;
    });
  }

  /// The number of the batch's bytes, or nothing if wx rejects a character.
  std::optional<std::size_t> finishBatch() {
    size_ = job_.valid() ? job_.get() : wxCONV_FAILED;
    if (size_ != wxCONV_FAILED) return size_;
    size_ = 0;
    const auto attempt = encode(*writer_, batch_);
    if (const auto* const offset = std::get_if<std::size_t>(&attempt)) {
      rejected_ = characterAt(batch_, *offset);
      tally_.add(std::wstring_view(batch_).substr(0, *offset));
      return std::nullopt;
    }
    tally_.add(batch_);
    const auto& bytes = std::get<Block<char>>(attempt);
    output_.assign(bytes.data.get(), bytes.data.get() + bytes.size);
    return size_ = bytes.size;
  }

  void copyBatch(Span<char> target) const { std::copy_n(output_.data(), std::min(size_, target.size), target.data); }

  /// Of the finished batches, or after a failure up to the character that wx has rejected.
  [[nodiscard]] const Tally& tally() const { return tally_; }
  [[nodiscard]] std::optional<wxUniChar> rejected() const { return rejected_; }

  /// For text that is no part of the input. No batch may be under way.
  Attempt<Block<char>> encodeAside(const wxString& text) { return encode(*writer_, text); }

 private:
  [[nodiscard]] std::size_t placeToCut() const {
    if (waiting_.size() < 2 || writer_->cuts() == Traits::Cuts::nowhere) return 0;
    return waiting_.size() - (isHighSurrogate(waiting_[waiting_.size() - 2]) ? 2 : 1);
  }

  std::unique_ptr<Converter> writer_;
  bool dropsBom_;
  std::wstring waiting_;
  std::wstring batch_;
  std::vector<char> output_;
  std::size_t size_ = 0;
  Tally tally_;
  std::optional<wxUniChar> rejected_;
  /// Last, so that it is waited for before what it uses is destroyed.
  std::future<std::size_t> job_;
};

}  // namespace

void addRecoder(Table& table) {
  table.add("newRecoder", [](Converter& writer, bool dropsBom) { return std::make_unique<Recoder>(writer, dropsBom); });
  // The offset of a failure, if there is one.
  table.add("decodeInto", [](Converter& reader, const Bytes& bytes, Recoder& self) -> std::optional<size_t> {
    const auto attempt = decode(reader, bytes);
    if (const auto* const offset = std::get_if<size_t>(&attempt)) return *offset;
    const auto& text = std::get<Block<wchar_t>>(attempt);
    self.add({text.data.get(), text.size});
    return std::nullopt;
  });
  table.add("addText", [](Recoder& self, const wxString& text) { self.add(text.ToStdWstring()); });
  table.add("dropLast", [](Recoder& self) { self.dropLast(); });
  table.add("startBatch", [](Recoder& self, bool isEnd) { self.startBatch(isEnd); });
  table.add("finishBatch", [](Recoder& self) { return self.finishBatch(); });
  table.add("copyBatch", [](Recoder& self, Call& call) { self.copyBatch(call.array<char>()); });
  table.add("encodeAside", [](Recoder& self, const wxString& text) { return self.encodeAside(text); });
  table.add("placeInText", [](Recoder& self) { return std::pair(self.tally().index(), self.tally().line()); });
  table.add("rejectedCharacter", [](Recoder& self) { return self.rejected(); });
}

}  // namespace wxstring

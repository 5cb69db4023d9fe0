#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "bridge/scope.h"
#include "config/contents.h"
#include "conv/strict.h"
#include "conv/two_pass.h"

namespace wxstring {
namespace {

/// Converts each line through the guards, and notes how many bytes the last one gave.
class LineConverter final : public wxMBConv {
 public:
  explicit LineConverter(Converter& converter) : converter_(converter) {}

  size_t FromWChar(char* target, size_t capacity, const wchar_t* source, size_t length) const override {
    if (target == nullptr) passes_.emplace(converter_, length + 1);
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): wx measures first
    return size = passes_->FromWChar(target, capacity, source, length);
  }

  [[nodiscard]] size_t GetMBNulLen() const override { return TwoPass(converter_, 0).GetMBNulLen(); }
  [[nodiscard]] bool IsUTF8() const override { return converter_.wx().IsUTF8(); }
  [[nodiscard]] wxMBConv* Clone() const override { return new LineConverter(converter_); }

  /// The UTF-8 build needs no converter for UTF-8, and then leaves this alone.
  mutable size_t size = 0;

 private:
  Converter& converter_;
  mutable std::optional<TwoPass> passes_;
};

/// Takes what `Save` writes, which is each line up to its first zero byte, or nothing if it does not convert.
class WholeLines final : public wxOutputStream {
 public:
  WholeLines(const Config& config, Converter& conv) : lineConv(conv), lines_(config.lines()), conv_(conv) {}

  wxOutputStream& Write(const void* data, size_t size) override {
    const wxString& line = *lines_.at(next_++);
    const size_t converted = std::exchange(lineConv.size, 0);
    const bool hasNul = storageOf(line).find(wxStringCharType{}) != Storage::npos;
    if (size == 0 || size < converted || hasNul) explain(line);
    requireLength(bytes.size(), size);
    bytes.append(static_cast<const char*>(data), size);
    return *this;
  }

  LineConverter lineConv;
  std::string bytes;

 private:
  [[noreturn]] void explain(const wxString& line) const {
    const auto fail = [&](const std::string& cause, size_t offset) {
      const std::string start(line.Left(40).BeforeFirst(L'\0').utf8_str());
      return Failure{Failure::conversion, cause + " of the line that begins \"" + start + "\"", {}, {}, offset};
    };
    const auto attempt = encode(conv_, line);
    if (const size_t* const at = std::get_if<size_t>(&attempt)) {
      throw fail("conv cannot write the character at index " + std::to_string(*at), *at);
    }
    if (const size_t at = line.find(L'\0'); at != wxString::npos) {
      throw fail("wx would write no further than the NUL at index " + std::to_string(at), at);
    }
    throw fail("wx stops at a zero byte, as UTF-16 and UTF-32 have them, and would lose the rest", 0);
  }

  std::vector<const wxString*> lines_;
  Converter& conv_;
  size_t next_ = 0;
};

}  // namespace

bool saveConfig(Config& config, MemoryOutput& output, Converter& conv) {
  WholeLines lines(config, conv);
  const bool isSaved = config.Save(lines, lines.lineConv);
  Scope::current().throwIfAsserted();
  if (!lines.bytes.empty()) output.Write(lines.bytes.data(), lines.bytes.size());
  return isSaved;
}

}  // namespace wxstring

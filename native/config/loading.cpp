#include <algorithm>
#include <cstring>
#include <string_view>

#include "bridge/scope.h"
#include "config/contents.h"
#include "conv/strict.h"
#include "conv/two_pass.h"

namespace wxstring {
namespace {

/// Answers wx's one conversion with a text that was made beforehand.
class Decoded final : public wxMBConv {
 public:
  explicit Decoded(std::wstring_view text) : text_(text) {}

  size_t ToWChar(wchar_t* target, size_t /*capacity*/, const char* /*source*/, size_t /*length*/) const override {
    if (target != nullptr) std::copy(text_.begin(), text_.end(), target);
    return text_.size();
  }

  /// A config keeps one for its file, which it does not have.
  [[nodiscard]] wxMBConv* Clone() const override { return new wxMBConvStrictUTF8; }

 private:
  std::wstring_view text_;
};

[[noreturn]] void unreadable(const std::string& message, size_t offset) {
  throw Failure{Failure::conversion, message, {}, {}, offset};
}

/// Says why `bytes` and a zero did not give a text and a NUL.
[[noreturn]] void explain(const Bytes& bytes, Converter& conv, bool hasNul) {
  if (hasNul) {
    const auto at = static_cast<size_t>(std::find(bytes.data(), bytes.data() + bytes.size(), 0) - bytes.data());
    unreadable("wx would read no further than the NUL at offset " + std::to_string(at) +
                   ". The file is damaged, or is UTF-16 or UTF-32, which must be converted first",
               at);
  }
  // The failure may have spoiled any state but a wxConvAuto's.
  const auto fresh = conv.traits().state == Traits::State::automatic ? nullptr : conv.clone();
  const auto attempt = decode(fresh ? *fresh : conv, bytes);
  if (const size_t* const at = std::get_if<size_t>(&attempt)) {
    unreadable("wx rejects the bytes at offset " + std::to_string(*at), *at);
  }
  unreadable("wx adds one byte to a stream, and so cannot read UTF-16 or UTF-32 from it. Convert the file first",
             bytes.size());
}

void requireLimits(std::wstring_view text) {
  size_t lines = 0;
  for (size_t start = 0; start < text.size();) {
    const auto isEnd = [](wchar_t unit) { return unit == L'\n' || unit == L'\r'; };
    const std::wstring_view rest = text.substr(start);
    const std::wstring_view line = rest.substr(0, std::find_if(rest.begin(), rest.end(), isEnd) - rest.begin());
    start += line.size() + 1;
    if (!line.empty()) requireItemCount(++lines);
    const auto* const first =
        std::find_if(line.data(), line.data() + line.size(), [](wchar_t unit) { return !wxIsspace(unit); });
    if (first != line.data() + line.size() && *first == L'[') {
      Config::requireSmallPath(std::count(line.begin(), line.end(), L'/') + 1, line.size());
    }
  }
  for (const wchar_t unit : text) {
    if (static_cast<wxUint32>(unit) > 0x10FFFF) requireStorable(unit);
  }
  // For wx's copies of the text, of which the first are in buffers that it does not check.
  requireMemory(text.size() * 6 * sizeof(wchar_t));
}

}  // namespace

std::unique_ptr<Config> loadConfig(MemoryInput& input, Converter& conv) {
  const auto start = static_cast<size_t>(input.stream.TellI());
  if (start == input.bytes.size() && start != 0) refuse("input has been read to its end, so wx would find no settings");
  requireMemory(3 * input.bytes.size());
  const Bytes bytes({input.bytes.data() + start, input.bytes.size() - start});

  // wx converts one byte more than it has read, and never sets it. This is that conversion, with a zero there.
  const size_t length = bytes.size() + 1;
  conv.screen(bytes, bytes.size());
  size_t size = 0;
  const wxWCharBuffer units = TwoPass(conv, length).cMB2WC(bytes.data(), length, &size);
  const std::wstring_view text(units.data(), size);
  const size_t nul = text.find(L'\0');
  const bool endsEarly = nul != std::wstring_view::npos && nul + 1 != size;
  // With the zero, UTF-16 that has lost a byte would convert.
  const bool hasZero = std::memchr(bytes.data(), 0, bytes.size()) != nullptr;
  if (bytes.size() != 0 && (nul + 1 != size || size == 0 || hasZero)) explain(bytes, conv, endsEarly);
  requireLimits(text);

  Messages messages;
  const Messages::Listener listener(messages);
  // wx asserts on a repeated group and on an empty name. A release of a program goes on there, and reads the file.
  Scope::current().logAssertions();
  auto config = std::make_unique<Config>(input.stream, Decoded(text));
  config->messages = messages;
  return config;
}

}  // namespace wxstring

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
[[noreturn]] void explain(const Bytes& bytes, Converter& conv) {
  // The failure may have spoiled any state but a wxConvAuto's.
  const auto fresh = conv.traits().state == Traits::State::automatic ? nullptr : conv.clone();
  const auto attempt = decode(fresh ? *fresh : conv, bytes);
  if (const size_t* const at = std::get_if<size_t>(&attempt)) {
    unreadable("wx rejects the bytes at offset " + std::to_string(*at), *at);
  }
  const auto& text = std::get<Block<wchar_t>>(attempt);
  if (std::wstring_view(text.data.get(), text.size).find(L'\0') != std::wstring_view::npos) {
    unreadable(
        "wx would read no further than the first NUL. The file is damaged, or is UTF-16 or UTF-32, which must be "
        "converted first",
        std::strlen(bytes.data()));
  }
  unreadable(
      "wx adds a zero byte to a stream, and so cannot read UTF-16, UTF-32 or what else does not allow one. Convert the "
      "file first",
      bytes.size());
}

/// The limits of a path hold for a line that is a group's header.
void requireSmallHeader(std::wstring_view line) {
  while (!line.empty() && wxIsspace(line.front())) line.remove_prefix(1);
  if (line.empty() || line.front() != L'[') return;
  size_t levels = 1;
  size_t length = 0;
  for (size_t at = 1; at < line.size() && line[at] != L']'; ++at, ++length) {
    if (line[at] == L'\\' && at + 1 < line.size()) ++at;
    if (line[at] == L'/') ++levels;
  }
  Config::requireSmallPath(levels, length);
}

void requireLimits(std::wstring_view text) {
  size_t lines = 0;
  for (size_t start = 0, end = 0; start < text.size(); start = ++end) {
    while (end < text.size() && text[end] != L'\n' && text[end] != L'\r') ++end;
    if (end != start) requireItemCount(++lines);
    requireSmallHeader(text.substr(start, end - start));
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
  const bool endsAtNul = size != 0 && text.find(L'\0') == size - 1;
  // With the zero, UTF-16 that has lost a byte would convert.
  if (bytes.size() != 0 && (!endsAtNul || std::strlen(bytes.data()) < bytes.size())) explain(bytes, conv);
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

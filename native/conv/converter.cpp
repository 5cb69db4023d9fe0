#include "conv/converter.h"

#include <algorithm>

#include "bridge/limits.h"
#include "bridge/scope.h"

namespace wxstring {

std::size_t Converter::footprint() const {
  // glibc gives each of a wxCSConv's two iconv descriptors a buffer of 32 KB.
  const bool usesIconv = traits_.state == Traits::State::automatic || dynamic_cast<wxCSConv*>(conv_.get()) != nullptr;
  return usesIconv ? 64 * 1024 : 256;
}

std::unique_ptr<Converter> Converter::clone() const {
  const GlobalsLock lock;
  return std::make_unique<Converter>(std::unique_ptr<wxMBConv>(conv_->Clone()), traits_);
}

std::unique_ptr<Converter> Converter::snapshot() const {
  const auto* const utf7 = dynamic_cast<const wxMBConvUTF7*>(conv_.get());
  return utf7 != nullptr ? std::make_unique<Converter>(std::make_unique<wxMBConvUTF7>(*utf7), traits_) : clone();
}

const wxConvAuto& Converter::automatic() const {
  if (traits_.state != Traits::State::automatic) throw Failure{Failure::Kind::type, "this must be a wxConvAuto"};
  return static_cast<const wxConvAuto&>(*conv_);
}

std::size_t Converter::pendingBom() const {
  std::size_t size = 0;
  if (traits_.state == Traits::State::automatic && !hasDecoded_ && automatic().GetBOM() > wxBOM_None) {
    wxConvAuto::GetBOMChars(automatic().GetBOM(), &size);
  }
  return size;
}

std::size_t Converter::nulLength() {
  if (traits_.state == Traits::State::automatic && automatic().GetEncoding() == wxFONTENCODING_MAX) {
    refuse("a wxConvAuto has no encoding until it has converted something");
  }
  // iconv is asked by encoding a NUL, which changes its state.
  isFresh_ = false;
  return conv_->GetMBNulLen();
}

// After a '+', wxMBConvUTF7 uses a plain char as an index into its table of digits, so a byte above 0x7F reads far
// outside it. 0x7F is as invalid there, and inside the table.
void Converter::screen(const Bytes& bytes) const {
  const bool isAutomatic = traits_.state == Traits::State::automatic;
  const bool fallsBackToUtf7 = isAutomatic && Scope::current().settings().fallbackEncoding == wxFONTENCODING_UTF7;
  if (!traits_.isUtf7 && !fallsBackToUtf7) return;
  char* const data = bytes.data();
  for (std::size_t index = 1; index < bytes.size(); ++index) {
    if (data[index - 1] != '+' || (data[index] & 0x80) == 0) continue;
    if (isAutomatic) refuse("byte " + std::to_string(index) + " would make wx's UTF-7 fallback read out of bounds");
    data[index] = 0x7F;
  }
}

std::size_t Converter::run(wchar_t* target, std::size_t capacity, const char* source, std::size_t length) {
  isFresh_ = false;
  std::optional<GlobalsLock> lock;
  if (traits_.state == Traits::State::automatic) {
    lock.emplace();
    if (length < pendingBom()) refuse("the input is shorter than the BOM that this wxConvAuto is about to skip");
  }
  const std::size_t result = conv_->ToWChar(target, capacity, source, length);
  if (target != nullptr && result != wxCONV_FAILED) hasDecoded_ = true;
  return result;
}

std::size_t Converter::run(char* target, std::size_t capacity, const wchar_t* source, std::size_t length) {
  isFresh_ = false;
  if (traits_.isUtf7) {
    const wchar_t* const end = source + (length == wxNO_LEN ? wxWcslen(source) : length);
    if (std::any_of(source, end, [](wchar_t unit) { return static_cast<wxUint32>(unit) > 0x7FFFFFFF; })) {
      refuse("a value above 0x7FFFFFFF would make wx's UTF-7 encoder read out of bounds");
    }
  }
  return conv_->FromWChar(target, capacity, source, length);
}

template <typename In>
std::size_t Converter::roomFor(std::size_t count) const {
  constexpr std::size_t slack = 64;
  if constexpr (std::is_same_v<In, char>) return count * traits_.expansion + slack;
  // wx's longest UTF-8 sequence has six bytes; an ISO 2022 character can come with two escape sequences.
  return count * (traits_.state == Traits::State::none ? 6 : 12) + slack;
}

template <typename In>
std::size_t Converter::measure(const In* source, std::size_t length) {
  return run(static_cast<Converted<In>*>(nullptr), 0, source, length);
}

template <typename In>
std::size_t Converter::convertInto(Span<Converted<In>> target, const In* source, std::size_t length,
                                   std::size_t available) {
  // Only this much can be written, however large the target is.
  const Block<Converted<In>> scratch(roomFor<In>(available) + 1);
  const std::size_t shared = std::min(target.size, scratch.size - 1);
  std::copy_n(target.data, shared, scratch.data.get());
  const std::size_t result = run(scratch.data.get(), shared, source, length);
  if (result != wxCONV_FAILED && result > target.size && target.size != 0) {
    refuse("wx would write " + std::to_string(result) + " units into a destination of " + std::to_string(target.size));
  }
  std::copy_n(scratch.data.get(), shared, target.data);
  return result;
}

template <typename In>
std::optional<Block<Converted<In>>> Converter::convert(const In* source, std::size_t length, std::size_t available) {
  std::size_t room = roomFor<In>(available);
  if (std::is_same_v<In, char> && room > maxLength && traits_.state == Traits::State::none) {
    const std::size_t size = measure(source, length);
    if (size == wxCONV_FAILED) return std::nullopt;
    requireLength(size);
    room = size + roomFor<In>(0);
  }
  Block<Converted<In>> result(room + 1);
  result.size = run(result.data.get(), room, source, length);
  if (result.size == wxCONV_FAILED) return std::nullopt;
  if (std::is_same_v<In, char>) requireLength(result.size);
  return result;
}

template std::size_t Converter::roomFor<char>(std::size_t) const;
template std::size_t Converter::roomFor<wchar_t>(std::size_t) const;
template std::size_t Converter::measure(const char*, std::size_t);
template std::size_t Converter::measure(const wchar_t*, std::size_t);
template std::size_t Converter::convertInto(Span<wchar_t>, const char*, std::size_t, std::size_t);
template std::size_t Converter::convertInto(Span<char>, const wchar_t*, std::size_t, std::size_t);
template std::optional<Block<wchar_t>> Converter::convert(const char*, std::size_t, std::size_t);
template std::optional<Block<char>> Converter::convert(const wchar_t*, std::size_t, std::size_t);

}  // namespace wxstring

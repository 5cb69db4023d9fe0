#include "conv/converter.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "bridge/limits.h"
#include "bridge/scope.h"
#include "conv/iconv_stop.h"

namespace wxstring {

std::size_t Converter::footprint() const {
  // glibc gives each of a wxCSConv's two iconv descriptors a buffer of 32 KB.
  const bool usesIconv = traits_.state == Traits::State::automatic || dynamic_cast<wxCSConv*>(conv_.get()) != nullptr;
  return usesIconv && conv_.use_count() == 1 ? 64 * 1024 : 256;
}

Traits::Cuts Converter::cuts() const {
#ifdef __APPLE__
  // A charset that iconv lacks goes to CoreFoundation, which starts afresh with each call.
  if (traits_.cuts == Traits::Cuts::insideIconv) {
    takeIconvStop();
    clone()->measure(L"a", 1);
    if (!takeIconvStop()) return Traits::Cuts::nowhere;
  }
#endif
  return traits_.cuts;
}

std::unique_ptr<Converter> Converter::clone() const {
  return traits_.state == Traits::State::none ? std::make_unique<Converter>(conv_, traits_) : separateClone();
}

std::unique_ptr<Converter> Converter::separateClone() const {
  const GlobalsLock lock;
  return std::make_unique<Converter>(std::unique_ptr<wxMBConv>(conv_->Clone()), traits_);
}

std::unique_ptr<Converter> Converter::snapshot() const {
  const auto* const utf7 = dynamic_cast<const wxMBConvUTF7*>(conv_.get());
  return utf7 != nullptr ? std::make_unique<Converter>(std::make_unique<wxMBConvUTF7>(*utf7), traits_) : clone();
}

const wxConvAuto& Converter::automatic() const {
  if (traits_.state != Traits::State::automatic) throw Failure{Failure::type, "this must be a wxConvAuto"};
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

wxString Converter::state() const {
  if (traits_.state == Traits::State::automatic) {
    const wxConvAuto& conv = automatic();
    if (conv.GetEncoding() == wxFONTENCODING_MAX) return {};
    return wxString::Format(L"encoding %d, BOM %d", static_cast<int>(conv.GetEncoding()),
                            static_cast<int>(conv.GetBOM()));
  }
  if (dynamic_cast<const wxMBConvUTF7*>(conv_.get()) == nullptr) return {};
  // Its members are private, so a copy is asked what it would do next.
  const auto next = [](const wxMBConv& conv) {
    std::array<char, 16> written{};
    std::array<wchar_t, 16> read{};
    conv.FromWChar(written.data(), written.size(), L"\u00e9a", 2);
    conv.ToWChar(read.data(), read.size(), "ffffffff", 8);
    return L"writes " + wxString::FromAscii(written.data()) + L", reads " + read.data();
  };
  const wxString present = next(snapshot()->wx());
  return present == next(wxMBConvUTF7()) ? wxString() : present;
}

bool Converter::isUtf7() const {
  return traits_.isUtf7 ||
         (traits_.state == Traits::State::automatic && automatic().GetEncoding() == wxFONTENCODING_UTF7);
}

bool Converter::hasUtf7Fallback() const {
  const bool isShared = traits_.fallback == wxFONTENCODING_DEFAULT;
  return (isShared ? Scope::current().settings().fallbackEncoding : traits_.fallback) == wxFONTENCODING_UTF7;
}

bool Converter::wouldFallBack(const char* source, std::size_t length, std::size_t capacity) const {
  const wxConvAuto& conv = automatic();
  const bool isUndecided = conv.GetEncoding() == wxFONTENCODING_MAX;
  const wxBOM bom =
      isUndecided ? wxConvAuto::DetectBOM(source, length == wxNO_LEN ? std::strlen(source) : length) : conv.GetBOM();
  if (bom != wxBOM_None || conv.IsUsingFallbackEncoding()) return false;
  const std::size_t size = wxConvUTF8.ToWChar(nullptr, 0, source, length);
  return size == wxCONV_FAILED || (capacity != 0 && size > capacity);
}

void Converter::screen(const Bytes& bytes, std::size_t length, std::size_t capacity) {
  char* const data = bytes.data();
  // wx takes the BOM off the length unchecked. One byte too few makes wxNO_LEN of it, which does no harm.
  const std::size_t bom = pendingBom();
  if (bytes.size() < bom || (length < bom && length + 1 != bom)) {
    refuse("the input is shorter than the BOM that this wxConvAuto is about to skip");
  }

  // After a '+', wxMBConvUTF7 uses a plain char as an index into its table of digits, so a byte above 0x7F reads far
  // outside it. 0x7F is as invalid there, and inside the table.
  if (!isUtf7() && !hasUtf7Fallback()) return;
  char* const end = data + std::min(length, bytes.size());
  const auto isStray = [](char first, char second) { return first == '+' && (second & 0x80) != 0; };
  char* plus = std::adjacent_find(data, end, isStray);
  if (plus != end && !isUtf7()) {
    if (!wouldFallBack(data, length, capacity)) return;
    // The change could make valid UTF-8 of the bytes, so the wxConvAuto first gets the failure that it would have had.
    measure("\xFF\xFF\xFF\xFF", 4);
    // It may have settled on having no fallback before the shared one became UTF-7.
    if (!isUtf7()) return;
  }
  for (; plus != end; plus = std::adjacent_find(plus, end, isStray)) plus[1] = 0x7F;
}

std::size_t Converter::run(wchar_t* target, std::size_t capacity, const char* source, std::size_t length,
                           Member member) {
  isFresh_ = false;
  std::optional<GlobalsLock> lock;
  if (traits_.state == Traits::State::automatic) lock.emplace();
  const std::size_t result = member == Member::counted ? conv_->ToWChar(target, capacity, source, length)
                                                       : conv_->MB2WC(target, source, capacity);
  if (target != nullptr && result != wxCONV_FAILED) hasDecoded_ = true;
  return result;
}

std::size_t Converter::run(char* target, std::size_t capacity, const wchar_t* source, std::size_t length,
                           Member member) {
  isFresh_ = false;
  if (isUtf7()) requireInUtf7Table(source, length == wxNO_LEN ? wxWcslen(source) : length);
  return member == Member::counted ? conv_->FromWChar(target, capacity, source, length)
                                   : conv_->WC2MB(target, source, capacity);
}

/// wx's own encoder uses a negative `wchar_t` as an index, unless it has failed before it gets there.
void Converter::requireInUtf7Table(const wchar_t* source, std::size_t length) const {
  const wchar_t* const negative =
      std::find_if(source, source + length, [](wchar_t unit) { return static_cast<wxInt64>(unit) < 0; });
  if (negative == source + length) return;
  if (dynamic_cast<const wxMBConvUTF7*>(conv_.get()) == nullptr) {
    // A wxCSConv has wx's own only where iconv has none, and only iconv's goes beyond U+FFFF.
    const GlobalsLock lock;
    if (wxCSConv(wxFONTENCODING_UTF7).FromWChar(nullptr, 0, L"\U00010000") != wxCONV_FAILED) return;
  }
  if (wxMBConvUTF7().FromWChar(nullptr, 0, source, static_cast<std::size_t>(negative - source)) == wxCONV_FAILED)
    return;
  refuse("a value above 0x7FFFFFFF would make wx's UTF-7 encoder read out of bounds");
}

template <typename In>
std::size_t Converter::roomFor(std::size_t count) const {
  constexpr std::size_t slack = 64;
  if constexpr (std::is_same_v<In, char>) return count * traits_.expansion + slack;
  // wx's longest UTF-8 sequence has six bytes, and its UTF-7 five.
  return count * (traits_.state == Traits::State::none ? 6 : longestSequence) + slack;
}

template <typename In>
std::size_t Converter::measure(const In* source, std::size_t length, Member member) {
  return run(static_cast<Converted<In>*>(nullptr), 0, source, length, member);
}

template <typename In>
std::size_t Converter::convertInto(Span<Converted<In>> target, const In* source, std::size_t length,
                                   std::size_t available, Member member) {
  // wx writes into a copy that has room for all it could make. No converter writes this mark when it overruns.
  constexpr auto mark = static_cast<Converted<In>>(0xFEFEFEFE);
  const std::size_t room = roomFor<In>(available);
  const Block<Converted<In>> scratch(std::max(room, target.size) + 2);
  // Copying all of a large destination for each short source would make a loop quadratic.
  std::size_t shared = std::min(target.size, room);
  std::copy_n(target.data, shared, scratch.data.get());
  Converted<In>* const end = scratch.data.get() + target.size;
  std::fill_n(end, 2, mark);
  const std::size_t result = run(scratch.data.get(), target.size, source, length, member);
  // Windows' converters add a terminator that they do not count, for which wx's own buffers always have room.
  if ((end[0] != mark && end[0] != 0) || end[1] != mark) {
    refuse("wx would write past the end of a destination of " + std::to_string(target.size) + " units");
  }
  if (result != wxCONV_FAILED)
    shared = std::clamp(result + (member == Member::terminated ? 1 : 0), shared, target.size);
  std::copy_n(scratch.data.get(), shared, target.data);
  return result;
}

template <typename In>
std::optional<Block<Converted<In>>> Converter::convert(const In* source, std::size_t length, std::size_t available) {
  using Out = Converted<In>;
  std::size_t room = roomFor<In>(available);
  if (std::is_same_v<In, char> && room > maxLength && traits_.state == Traits::State::none) {
    const std::size_t size = measure(source, length);
    if (size == wxCONV_FAILED) return std::nullopt;
    requireLength(size);
    room = size + roomFor<In>(0);
  }
  IconvOverflow overflow;
  Block<Out> result(room + 1);
  result.size = run(result.data.get(), room, source, length, Member::counted);
  // Room may be all that it lacked, as when macOS decomposes a file name. Only iconv and UTF-7 have state to spoil.
  if (result.size == wxCONV_FAILED && !overflow.hasRun && !isUtf7()) {
    const std::size_t needed = measure(source, length);
    if (needed == wxCONV_FAILED || needed <= room) return std::nullopt;
    result = Block<Out>(needed + 1);
    result.size = run(result.data.get(), needed, source, length, Member::counted);
  }
  if (result.size == wxCONV_FAILED) return std::nullopt;
  if (!overflow.bytes.empty()) {
    Block<Out> whole(result.size + overflow.bytes.size() / sizeof(Out));
    std::memcpy(std::copy_n(result.data.get(), result.size, whole.data.get()), overflow.bytes.data(),
                overflow.bytes.size());
    result = std::move(whole);
  }
  if (std::is_same_v<In, char>) requireLength(result.size);
  return result;
}

template std::size_t Converter::roomFor<wchar_t>(std::size_t) const;
template std::size_t Converter::measure(const char*, std::size_t, Member);
template std::size_t Converter::measure(const wchar_t*, std::size_t, Member);
template std::size_t Converter::convertInto(Span<wchar_t>, const char*, std::size_t, std::size_t, Member);
template std::size_t Converter::convertInto(Span<char>, const wchar_t*, std::size_t, std::size_t, Member);
template std::optional<Block<wchar_t>> Converter::convert(const char*, std::size_t, std::size_t);
template std::optional<Block<char>> Converter::convert(const wchar_t*, std::size_t, std::size_t);

}  // namespace wxstring

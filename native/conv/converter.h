#pragma once

#include <wx/convauto.h>
#include <wx/strconv.h>

#include <memory>
#include <optional>
#include <type_traits>

#include "bridge/arrays.h"
#include "bridge/objects.h"
#include "conv/traits.h"

namespace wxstring {

/// Wide characters for bytes, and bytes for wide characters.
template <typename In>
using Converted = std::conditional_t<std::is_same_v<In, char>, wchar_t, char>;

/// A wxMBConv, with guards against the ways in which wx's converters leave their buffers.
/// The templates convert to wide characters when `In` is `char`, and from them when it is `wchar_t`.
/// Sources must be followed by a NUL, and bytes must first go through `screen`.
class Converter : public Object {
 public:
  /// Which of wx's members converts. Some classes have their own version of each.
  enum class Member : std::uint8_t {
    counted,     ///< `ToWChar` or `FromWChar`
    terminated,  ///< `MB2WC` or `WC2MB`, for which the length is `wxNO_LEN`
  };

  Converter(std::shared_ptr<wxMBConv> conv, Traits traits) : conv_(std::move(conv)), traits_(traits) {}

  [[nodiscard]] std::size_t footprint() const override;
  [[nodiscard]] const wxMBConv& wx() const { return *conv_; }
  [[nodiscard]] const Traits& traits() const { return traits_; }
  /// Whether nothing has been converted yet, so that a clone is in the same state.
  [[nodiscard]] bool isFresh() const { return isFresh_; }

  [[nodiscard]] Traits::Cuts cuts() const;

  /// The same kind of converter in its first state. Opening iconv is slow, so one without state is only shared.
  [[nodiscard]] std::unique_ptr<Converter> clone() const;
  /// The same, always by wx's `Clone`.
  [[nodiscard]] std::unique_ptr<Converter> separateClone() const;
  /// The same in its present state, where that is `copyable`.
  [[nodiscard]] std::unique_ptr<Converter> snapshot() const;

  [[nodiscard]] const wxConvAuto& automatic() const;
  /// The size of a BOM that a wxConvAuto has seen and will skip in its next input.
  [[nodiscard]] std::size_t pendingBom() const;

  std::size_t nulLength();

  /// Guards the reading of `length` of the bytes, which it may change.
  void screen(const Bytes& bytes, std::size_t length, std::size_t capacity = 0);

  /// What sets it apart from its clone, as far as that can be read: the state inside iconv cannot.
  [[nodiscard]] wxString state() const;

  /// wx's call without a destination. `length` may be `wxNO_LEN`.
  template <typename In>
  std::size_t measure(const In* source, std::size_t length, Member member = Member::counted);

  /// wx's call with a destination, which is left as it was if wx would write past it. `available` is the number of
  /// source units that exist.
  template <typename In>
  std::size_t convertInto(Span<Converted<In>> target, const In* source, std::size_t length, std::size_t available,
                          Member member = Member::counted);

  /// What one call gives when its destination is large enough.
  template <typename In>
  std::optional<Block<Converted<In>>> convert(const In* source, std::size_t length, std::size_t available);

  /// The most that `count` units can become in wx's own converters, some of which overrun a smaller destination. Those
  /// of the system keep to its size, and for them this is only the first try: no answer depends on it.
  template <typename In>
  [[nodiscard]] std::size_t roomFor(std::size_t count) const;

 private:
  /// wx's call as it is: `target` must have room for `roomFor(length)`, whatever `capacity` says.
  std::size_t run(wchar_t* target, std::size_t capacity, const char* source, std::size_t length, Member member);
  std::size_t run(char* target, std::size_t capacity, const wchar_t* source, std::size_t length, Member member);

  [[nodiscard]] bool isUtf7() const;
  void requireInUtf7Table(const wchar_t* source, std::size_t length) const;
  [[nodiscard]] bool hasUtf7Fallback() const;
  [[nodiscard]] bool wouldFallBack(const char* source, std::size_t length, std::size_t capacity) const;

  /// Shared among clones where it has no state.
  std::shared_ptr<wxMBConv> conv_;
  Traits traits_;
  bool isFresh_ = true;
  bool hasDecoded_ = false;
};

}  // namespace wxstring

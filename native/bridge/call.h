#pragma once

#include <node_api.h>
#include <wx/arrstr.h>
#include <wx/string.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

#include "bridge/arrays.h"
#include "bridge/connection.h"
#include "bridge/results.h"

namespace wxstring {

/// Reads one call's arguments in order, and hands its edits back.
class Call {
 public:
  /// A temporary that has grown past this gives its memory back.
  static constexpr std::size_t keptCapacity = 4096;

  Call(Connection& connection, const Scope& scope, const napi_value* values)
      : connection_(connection), frame_(connection.frame), scope_(scope), values_(values) {}
  ~Call();
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;

  Connection& connection() { return connection_; }

  /// JavaScript has one NaN, but the processor decides its sign bit, which printf would show.
  double real() {
    const double number = take(Kind::number);
    return std::isnan(number) ? std::numeric_limits<double>::quiet_NaN() : number;
  }
  /// A number or a bigint, in two's complement.
  std::uint64_t integer() {
    return peek() == Kind::bigint ? bigint()
                                  : static_cast<std::uint64_t>(static_cast<std::int64_t>(take(Kind::number)));
  }
  wxUniChar character();
  const wxString& text();
  wxString& editedText();
  wxArrayString texts();
  napi_value value();

  template <typename T>
  T& object() {
    return connection_.objects.get<T>(static_cast<std::size_t>(integer()));
  }

  /// Skips the next argument if it is `null`.
  bool skipNull();

  /// Nothing where the next argument is text.
  [[nodiscard]] std::optional<napi_typedarray_type> nextArrayType() const;

  /// A typed array's own memory.
  template <typename T>
  Span<T> array() {
    const Span<void> memory = typedArray(value(), sizeof(T));
    return {static_cast<T*>(memory.data), memory.size};
  }

  /// Leaves wx's cached positions alone, for an edit that is known to keep them right. See `forgetPositions`.
  void keepPositions() { keepsPositions_ = true; }

  void throwIfAsserted() const { scope_.throwIfAsserted(); }

  /// Tells JavaScript the new value, or the new size, of each edited string.
  void commit();

 private:
  using Kind = Frame::Kind;

  struct Edit {
    wxString* text;
    std::size_t position;
    bool resident;
  };

  [[noreturn]] static void mismatch();

  [[nodiscard]] Kind peek() const { return frame_.kinds[position_]; }

  double take(Kind kind) {
    if (peek() != kind) mismatch();
    return frame_.payloads[position_++];
  }

  std::uint64_t bigint();
  wxString& readText();
  void loadString(wxString& target, napi_value source, std::size_t length) const;
  void loadUnits(wxString& target, napi_value source) const;
  [[nodiscard]] Span<void> typedArray(napi_value source, std::size_t unitSize) const;

  Connection& connection_;
  const Frame& frame_;
  const Scope& scope_;
  const napi_value* values_;
  std::size_t position_ = 0;
  wxString* first_ = nullptr;
  std::array<Edit, 4> edits_;
  std::size_t editCount_ = 0;
  bool keepsPositions_ = false;
};

}  // namespace wxstring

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

/// Reads one call's arguments from the frame, in order, and hands its edits back.
class Call {
 public:
  Call(Connection& connection, const Scope& scope)
      : connection_(connection),
        scope_(scope),
        words_(connection.words.data),
        count_(std::min<std::size_t>(static_cast<int>(words_[countWord]), (connection.words.size - kindWord(0)) / 2)) {}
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

  /// Skips the next argument if it is `null`.
  bool skipNull();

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
  // Mirrored in lib/bridge/frame.ts.
  enum class Kind : std::uint8_t {
    null,
    number,
    bigint,
    inlineText,
    value,
    resident,
    firstArgument,
    newRecent,
    recent
  };

  struct Edit {
    wxString* text;
    std::size_t position;
    bool resident;
  };

  // The frame's words: the call's index, the number of arguments, a bit for each edited argument, and then a kind
  // and a payload for each argument.
  static constexpr std::size_t countWord = 1;
  static constexpr std::size_t editsWord = 2;
  static constexpr std::size_t kindWord(std::size_t position) { return 3 + 2 * position; }
  static constexpr std::size_t payloadWord(std::size_t position) { return 4 + 2 * position; }

  [[noreturn]] static void mismatch();

  [[nodiscard]] Kind peek() const {
    if (position_ >= count_) mismatch();
    return static_cast<Kind>(static_cast<int>(words_[kindWord(position_)]));
  }

  double take(Kind kind) {
    if (peek() != kind) mismatch();
    return words_[payloadWord(position_++)];
  }

  std::uint64_t bigint();
  wxString& readText();
  wxString& temporary();
  void load(wxString& target, napi_value source) const;
  [[nodiscard]] Span<void> typedArray(napi_value source, std::size_t unitSize) const;
  [[nodiscard]] napi_value values() const;

  Connection& connection_;
  const Scope& scope_;
  double* words_;
  std::size_t count_;
  std::size_t position_ = 0;
  std::size_t unitsRead_ = 0;
  std::size_t temporariesUsed_ = 0;
  wxString* first_ = nullptr;
  std::array<Edit, 2> edits_{};
  std::size_t editCount_ = 0;
  bool keepsPositions_ = false;
};

}  // namespace wxstring

#pragma once

#include <node_api.h>
#include <wx/arrstr.h>
#include <wx/string.h>

#include <array>
#include <cstdint>
#include <optional>

#include "bridge/arrays.h"
#include "bridge/results.h"
#include "bridge/session.h"

namespace wxstring {

/// Reads one call's arguments from the frame, in order, and hands its edits back.
class Call {
 public:
  Call(Session& session, const Scope& scope) : session_(session), scope_(scope) {}
  ~Call();
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;

  Session& session() { return session_; }

  double number();
  /// A number or a bigint, in two's complement.
  std::uint64_t integer();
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
  enum class Kind : std::uint8_t { null, number, bigint, inlineText, value, resident, firstArgument };

  struct Edit {
    wxString* text;
    std::size_t position;
    bool resident;
  };

  [[nodiscard]] Kind peek() const;
  double take(Kind kind);
  wxString& readText();
  wxString& temporary();
  void load(wxString& target, napi_value source) const;
  [[nodiscard]] Span<void> typedArray(napi_value source, std::size_t unitSize) const;
  [[nodiscard]] napi_value values() const;

  Session& session_;
  const Scope& scope_;
  std::size_t position_ = 0;
  std::size_t unitsRead_ = 0;
  std::size_t temporariesUsed_ = 0;
  wxString* first_ = nullptr;
  std::array<Edit, 2> edits_{};
  std::size_t editCount_ = 0;
  bool keepsPositions_ = false;
};

}  // namespace wxstring

#pragma once

#include <wx/string.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "bridge/objects.h"

namespace wxstring {

/// The C type of a format's argument.
enum class CType : std::uint8_t { int_, long_, longLong, size, double_, longDouble, character, text };

/// Whether wx formats through `char*`, where widths and precisions count bytes.
bool formatsNarrow();

/// A format, with what lib/wx/printf/plan.ts has read in it.
class Format : public Object {
 public:
  /// One `%s`.
  struct TextUse {
    std::size_t argument;
    /// `npos` for none.
    std::size_t precision;
    /// Whether the argument before this one gives the precision instead.
    bool isStarred;
  };

  /// `printed` bounds what the specifiers print, apart from texts and stars.
  Format(const wxString& text, std::size_t printed);

  [[nodiscard]] std::size_t footprint() const override;

  /// Says whether wx's own check of each call would accept the argument.
  bool addArgument(CType type);
  void addTextUse(TextUse use);

  [[nodiscard]] const wxString& text() const { return text_; }
  /// Gives a bound on the result, to which texts and stars add `added`, or refuses one that could pass the limit.
  std::size_t requireRoom(std::size_t added) const;  // NOLINT(modernize-use-nodiscard)
  [[nodiscard]] const std::vector<CType>& types() const { return types_; }
  [[nodiscard]] const std::vector<TextUse>& textUses() const { return textUses_; }

  /// What wx's variadic templates hand on, in which `%s` has become `%ls` where it must.
  const wxString& rewritten();

 private:
  wxString text_;
  std::size_t longest_;
  std::vector<CType> types_;
  std::vector<TextUse> textUses_;
  wxString rewritten_;
  std::optional<bool> rewrittenNarrow_;
};

}  // namespace wxstring

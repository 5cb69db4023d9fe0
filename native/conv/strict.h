#pragma once

#include <wx/string.h>

#include <variant>

#include "bridge/arrays.h"
#include "conv/converter.h"

// One pass of a converter, with a failure that says where. The place is found by asking wx about parts of the input,
// or is where iconv stopped.
namespace wxstring {

/// The output, or else the number of units before the first that wx rejects. That is no exception, as some jobs meet
/// it for most of their texts.
template <typename Output>
using Attempt = std::variant<Output, std::size_t>;

Attempt<Block<wchar_t>> decode(Converter& converter, const Bytes& bytes);
Attempt<Block<char>> encode(Converter& converter, const std::wstring& units);
/// A failure counts JavaScript's units.
Attempt<Block<char>> encode(Converter& converter, const wxString& text);

/// The converter that a wxConvAuto has settled on. Unlike the wxConvAuto, it can be tried without consequence.
std::unique_ptr<Converter> settledOn(wxFontEncoding encoding);

}  // namespace wxstring

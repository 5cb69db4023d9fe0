#pragma once

#include <wx/string.h>

#include "bridge/arrays.h"
#include "conv/converter.h"

// One pass of a converter, with a failure that says where. The place is found by asking wx about parts of the input,
// or is where iconv stopped.
namespace wxstring {

Block<wchar_t> decode(Converter& converter, const Bytes& bytes);
Block<char> encode(Converter& converter, const wxString& text);

/// The converter that a wxConvAuto has settled on. Unlike the wxConvAuto, it can be tried without consequence.
std::unique_ptr<Converter> settledOn(wxFontEncoding encoding);

}  // namespace wxstring

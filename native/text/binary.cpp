#include <wx/base64.h>
#include <wx/utils.h>

#include "bridge/source.h"
#include "string/guards.h"
#include "topics.h"

namespace wxstring {

void addBinary(Table& table) {
  table.add("wxBase64Encode", [](const Bytes& bytes, size_t length) {
    requireCount(bytes.size(), length);
    if (length == wxNO_LEN) refuse("length must not be -1, as wx does not look for a NUL here");
    requireLength(wxBase64EncodedSize(length));
    return wxBase64Encode(bytes.data(), length);
  });
  // The bytes, and where the fault is.
  table.add("wxBase64Decode", [](const Source& source, wxBase64DecodeMode mode) {
    size_t fault = wxString::npos;
    const auto* const bytes = std::get_if<Bytes>(&source);
    const auto ofText = [&](const auto& text) { return wxBase64Decode(wxString(text), mode, &fault); };
    const wxMemoryBuffer buffer =
        bytes != nullptr ? wxBase64Decode(bytes->data(), bytes->size(), mode, &fault) : withOverload(ofText, source);
    return std::pair(std::string(static_cast<const char*>(buffer.GetData()), buffer.GetDataLen()), fault);
  });
  table.add("wxDecToHex", [](unsigned char value) { return wxDecToHex(value); });
  table.add("wxHexToDec", [](const wxString& text) { return wxHexToDec(text); });
}

}  // namespace wxstring

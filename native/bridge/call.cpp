#include "bridge/call.h"

#include <cstring>

#include "bridge/limits.h"
#include "bridge/units.h"

namespace wxstring {

void Call::mismatch() { throw Failure{Failure::type, "the arguments do not fit the native call"}; }

Call::~Call() {
  for (std::size_t index = 0; index < editCount_ && !keepsPositions_; ++index) forgetPositions(*edits_[index].text);
  for (std::size_t position = 0; position < position_; ++position) {
    wxString& text = connection_.temporaries[position];
    if (text.capacity() > keptCapacity) wxString().swap(text);
  }
}

std::uint64_t Call::bigint() {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &frame_.payloads[position_++], sizeof bits);
  return bits;
}

wxUniChar Call::character() { return {static_cast<wxUint32>(integer())}; }

bool Call::skipNull() {
  if (peek() != Kind::null) return false;
  ++position_;
  return true;
}

napi_value Call::value() {
  take(Kind::value);
  return values_[position_ - 1];
}

std::optional<napi_typedarray_type> Call::nextArrayType() const {
  if (peek() != Kind::value) return std::nullopt;
  napi_typedarray_type type{};
  check(napi_get_typedarray_info(connection_.env, values_[position_], &type, nullptr, nullptr, nullptr, nullptr));
  return type;
}

Span<void> Call::typedArray(napi_value source, std::size_t unitSize) const {
  Span<void> memory;
  napi_typedarray_type type{};
  check(napi_get_typedarray_info(connection_.env, source, &type, &memory.size, &memory.data, nullptr, nullptr));
  const napi_typedarray_type wide = unitSize == 2 ? napi_uint16_array : napi_uint32_array;
  if (type != (unitSize == 1 ? napi_uint8_array : wide)) mismatch();
  return memory;
}

void Call::loadString(wxString& target, napi_value source, std::size_t length) const {
  Scratch<char16_t> units(length + 1);
  check(napi_get_value_string_utf16(connection_.env, source, units.data(), length + 1, &length));
  assignUtf16(target, {units.data(), length});
}

void Call::loadUnits(wxString& target, napi_value source) const {
  const Span<void> memory = typedArray(source, sizeof(wxStringCharType));
  assignStorage(target, {static_cast<const wxStringCharType*>(memory.data), memory.size});
}

wxString& Call::readText() {
  const Kind kind = peek();
  if (kind == Kind::resident) return connection_.residents.at(static_cast<std::uint32_t>(take(kind)));
  if (kind == Kind::first && first_ != nullptr) {
    take(kind);
    return *first_;
  }
  wxString& target = connection_.temporaries[position_];
  napi_value source = values_[position_];
  if (kind == Kind::string) {
    loadString(target, source, static_cast<std::uint32_t>(take(kind)));
  } else {
    take(Kind::units);
    loadUnits(target, source);
  }
  return target;
}

const wxString& Call::text() {
  wxString& result = readText();
  if (position_ == 1) first_ = &result;
  return result;
}

wxString& Call::editedText() {
  const bool resident = frame_.kinds[peek() == Kind::first ? 0 : position_] == Kind::resident;
  auto& result = const_cast<wxString&>(text());
  edits_.at(editCount_) = {&result, position_ - 1, resident};
  ++editCount_;
  return result;
}

wxArrayString Call::texts() {
  napi_value array = value();
  std::uint32_t count = 0;
  check(napi_get_array_length(connection_.env, array, &count));
  wxArrayString result;
  result.resize(count);
  for (std::uint32_t index = 0; index < count; ++index) {
    napi_value element = nullptr;
    check(napi_get_element(connection_.env, array, index, &element));
    std::size_t length = 0;
    if (napi_get_value_string_utf16(connection_.env, element, nullptr, 0, &length) == napi_string_expected) {
      loadUnits(result[index], element);
    } else {
      loadString(result[index], element, length);
    }
  }
  return result;
}

void Call::commit() {
  int mask = 0;
  for (std::size_t index = 0; index < editCount_; ++index) {
    const Edit& edit = edits_[index];
    mask |= 1 << edit.position;
    if (edit.resident) {
      frame_.payloads[edit.position] = static_cast<double>(footprintOf(*edit.text));
    } else {
      const auto position = static_cast<std::uint32_t>(edit.position);
      napi_value edits = nullptr;
      check(napi_get_reference_value(connection_.env, connection_.edits, &edits));
      check(napi_set_element(connection_.env, edits, position, toValue(connection_.env, *edit.text)));
    }
  }
  *frame_.status = mask;
}

}  // namespace wxstring

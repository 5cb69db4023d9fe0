#include "bridge/call.h"

#include <cstring>

#include "bridge/limits.h"
#include "bridge/units.h"

namespace wxstring {
namespace {

/// A temporary that has grown past this gives its memory back.
constexpr std::size_t keptCapacity = 4096;

}  // namespace

void Call::mismatch() { throw Failure{Failure::Kind::type, "the arguments do not fit the native call"}; }

Call::~Call() {
  for (std::size_t index = 0; index < editCount_ && !keepsPositions_; ++index) forgetPositions(*edits_[index].text);
  for (std::size_t index = 0; index < temporariesUsed_; ++index) {
    auto& text = connection_.temporaries[index];
    if (text->capacity() > keptCapacity) text.reset();
  }
  // Only an edit makes it grow, after which JavaScript does not count on its value.
  if (connection_.recent.capacity() > keptCapacity) wxString().swap(connection_.recent);
}

std::uint64_t Call::bigint() {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &words_[payloadWord(position_++)], sizeof bits);
  return bits;
}

wxUniChar Call::character() { return {static_cast<wxUint32>(integer())}; }

bool Call::skipNull() {
  if (peek() != Kind::null) return false;
  ++position_;
  return true;
}

napi_value Call::values() const {
  napi_value array = nullptr;
  check(napi_get_reference_value(connection_.env, connection_.values, &array));
  return array;
}

napi_value Call::value() {
  napi_value element = nullptr;
  check(napi_get_element(connection_.env, values(), static_cast<std::uint32_t>(take(Kind::value)), &element));
  return element;
}

Span<void> Call::typedArray(napi_value source, std::size_t unitSize) const {
  Span<void> memory;
  napi_typedarray_type type{};
  check(napi_get_typedarray_info(connection_.env, source, &type, &memory.size, &memory.data, nullptr, nullptr));
  const napi_typedarray_type wide = unitSize == 2 ? napi_uint16_array : napi_uint32_array;
  if (type != (unitSize == 1 ? napi_uint8_array : wide)) mismatch();
  return memory;
}

wxString& Call::temporary() {
  auto& temporaries = connection_.temporaries;
  if (temporariesUsed_ == temporaries.size()) temporaries.emplace_back();
  auto& text = temporaries[temporariesUsed_];
  if (!text) text = std::make_unique<wxString>();
  ++temporariesUsed_;
  return *text;
}

void Call::load(wxString& target, napi_value source) const {
  std::size_t size = 0;
  if (napi_get_value_string_utf16(connection_.env, source, nullptr, 0, &size) == napi_string_expected) {
    const Span<void> memory = typedArray(source, sizeof(wxStringCharType));
    assignStorage(target, {static_cast<const wxStringCharType*>(memory.data), memory.size});
    return;
  }
  const Block<char16_t> units(size + 1);
  check(napi_get_value_string_utf16(connection_.env, source, units.data.get(), units.size, &size));
  assignUtf16(target, {units.data.get(), size});
}

wxString& Call::readText() {
  const Kind kind = peek();
  if (kind == Kind::firstArgument && first_ != nullptr) {
    ++position_;
    return *first_;
  }
  if (kind == Kind::resident) {
    const auto slot = static_cast<std::size_t>(take(kind));
    if (slot >= connection_.residents.size() || !connection_.residents[slot]) mismatch();
    return *connection_.residents[slot];
  }
  if (kind == Kind::recent) {
    ++position_;
    return connection_.recent;
  }
  wxString& target = kind == Kind::newRecent ? connection_.recent : temporary();
  if (kind == Kind::inlineText || kind == Kind::newRecent) {
    const auto size = static_cast<std::size_t>(take(kind));
    if (size > connection_.units.size - unitsRead_) mismatch();
    assignUtf16(target, {connection_.units.data + unitsRead_, size});
    unitsRead_ += size;
  } else {
    load(target, value());
  }
  return target;
}

const wxString& Call::text() {
  wxString& result = readText();
  if (position_ == 1) first_ = &result;
  return result;
}

wxString& Call::editedText() {
  const bool resident = peek() == Kind::resident;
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
    load(result[index], element);
  }
  return result;
}

void Call::commit() {
  unsigned mask = 0;
  for (std::size_t index = 0; index < editCount_; ++index) {
    const Edit& edit = edits_[index];
    mask |= 1U << edit.position;
    if (edit.resident) {
      words_[payloadWord(edit.position)] = static_cast<double>(edit.text->capacity() * sizeof(wxStringCharType));
    } else {
      const auto position = static_cast<std::uint32_t>(edit.position);
      check(napi_set_element(connection_.env, values(), position, toValue(connection_.env, *edit.text)));
    }
  }
  words_[editsWord] = mask;
}

}  // namespace wxstring

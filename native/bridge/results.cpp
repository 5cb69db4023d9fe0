#include "bridge/results.h"

#include <cstring>

#include "bridge/limits.h"
#include "bridge/units.h"

namespace wxstring {
namespace {

/// V8's limit on 64-bit systems.
constexpr std::size_t maxJavaScriptLength = (std::size_t{1} << 29) - 24;

enum class Loss : std::uint8_t { allowed, refused };

/// Returns null where `loss` is refused and a JavaScript string would not do.
template <typename Unit>
napi_value toJavaScriptString(napi_env env, std::basic_string_view<Unit> source, Loss loss) {
  Scratch<char16_t> target(source.size() * (sizeof(Unit) == 4 ? 2 : 1));
  const Narrowed narrowed = narrow(source, target.data());
  if (loss == Loss::refused && (!narrowed.exact || narrowed.size > maxLength)) return nullptr;
  if (narrowed.size > maxJavaScriptLength) throw Failure{Failure::limit, "too long for a JavaScript string"};
  requireMemory(2 * narrowed.size);
  napi_value value = nullptr;
  check(napi_create_string_utf16(env, target.data(), narrowed.size, &value));
  return value;
}

template <typename Unit>
napi_value toTypedArray(napi_env env, Span<const Unit> units) {
  requireMemory(units.size * sizeof(Unit));
  void* data = nullptr;
  napi_value buffer = nullptr;
  napi_value array = nullptr;
  check(napi_create_arraybuffer(env, units.size * sizeof(Unit), &data, &buffer));
  std::copy_n(units.data, units.size, static_cast<Unit*>(data));
  const napi_typedarray_type type = sizeof(Unit) == 2 ? napi_uint16_array : napi_uint32_array;
  check(napi_create_typedarray(env, type, units.size, buffer, 0, &array));
  return array;
}

}  // namespace

napi_value toValue(napi_env env, bool value) {
  napi_value result = nullptr;
  check(napi_get_boolean(env, value, &result));
  return result;
}

napi_value toValue(napi_env env, int value) {
  napi_value result = nullptr;
  check(napi_create_int32(env, value, &result));
  return result;
}

napi_value toValue(napi_env env, double value) {
  napi_value result = nullptr;
  check(napi_create_double(env, value, &result));
  return result;
}

napi_value toValue(napi_env env, std::size_t value) {
  return toValue(env, static_cast<double>(static_cast<std::ptrdiff_t>(value)));
}

napi_value toValue(napi_env env, Order order) { return toValue(env, std::clamp(order.value, -1, 1)); }

napi_value toValue(napi_env env, wxUniChar value) { return toValue(env, static_cast<double>(value.GetValue())); }

napi_value toValue(napi_env env, const wxString& text) {
  const Storage storage = storageOf(text);
  napi_value value = toJavaScriptString(env, storage, Loss::refused);
  return value != nullptr ? value : toValue(env, Span<const wxStringCharType>{storage.data(), storage.size()});
}

napi_value toValue(napi_env env, const Printable& text) {
  return toJavaScriptString(env, storageOf(text.text), Loss::allowed);
}

napi_value toValue(napi_env env, const PrintableWide& text) {
  return toJavaScriptString(env, std::wstring_view(text.text.data.get(), text.text.size), Loss::allowed);
}

napi_value toValue(napi_env env, const wxArrayString& texts) {
  napi_value array = nullptr;
  check(napi_create_array_with_length(env, texts.size(), &array));
  for (std::uint32_t index = 0; index < texts.size(); ++index) {
    check(napi_set_element(env, array, index, toJavaScriptString(env, storageOf(texts[index]), Loss::allowed)));
  }
  return array;
}

napi_value toValue(napi_env env, Span<const char> bytes) {
  requireMemory(bytes.size);
  void* data = nullptr;
  napi_value buffer = nullptr;
  check(napi_create_buffer(env, bytes.size, &data, &buffer));
  std::copy_n(bytes.data, bytes.size, static_cast<char*>(data));
  return buffer;
}

napi_value toValue(napi_env env, Span<const wchar_t> units) { return toTypedArray(env, units); }

napi_value toValue(napi_env env, Span<const char32_t> values) { return toTypedArray(env, values); }

}  // namespace wxstring

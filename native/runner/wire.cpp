#include "wire.h"

#include <cstring>

namespace wxstring_runner {

static_assert(sizeof(wchar_t) == 4, "a wide character is taken to be a code point");

template <class T>
T Reader::take() {
  T value;
  std::memcpy(&value, next_, sizeof value);
  next_ += sizeof value;
  return value;
}

uint32_t Reader::count() { return take<uint32_t>(); }
int64_t Reader::integer() { return take<int64_t>(); }
double Reader::real() { return take<double>(); }

std::string Reader::narrow() {
  const size_t size = count();
  next_ += size;
  return {next_ - size, size};
}

std::wstring Reader::wide() {
  std::wstring units(count(), 0);
  for (wchar_t& unit : units) unit = take<wchar_t>();
  return units;
}

wxString Reader::text() {
  const std::wstring units = wide();
  return {units.data(), units.size()};
}

void Writer::append(const void* data, size_t size) {
  if (size > capacity_ - size_) throw TooLarge();
  if (size > 0) std::memcpy(start_ + size_, data, size);
  size_ += size;
}

template <class T>
void Writer::put(char tag, T value) {
  append(&tag, 1);
  append(&value, sizeof value);
}

void Writer::nothing() { append("v", 1); }
void Writer::null() { append("0", 1); }
void Writer::flag(bool value) { append(value ? "t" : "f", 1); }
void Writer::integer(int64_t value) { put('i', value); }
void Writer::natural(uint64_t value) { put('u', value); }
void Writer::real(double value) { put('r', value); }
void Writer::character(uint32_t code) { put('c', code); }
void Writer::list(size_t count) { put('l', static_cast<uint32_t>(count)); }
void Writer::name(const char* word) { narrow(word, std::strlen(word)); }

void Writer::text(const wxString& value) {
  put('w', static_cast<uint32_t>(value.length()));
  for (const wxUniChar ch : value) {
    const uint32_t code = ch.GetValue();
    append(&code, sizeof code);
  }
}

void Writer::wide(const wchar_t* units, size_t size) {
  put('w', static_cast<uint32_t>(size));
  append(units, size * sizeof *units);
}

void Writer::narrow(const char* data, size_t size) {
  put('n', static_cast<uint32_t>(size));
  append(data, size);
}

void Writer::bytes(const char* data, size_t size) {
  put('b', static_cast<uint32_t>(size));
  append(data, size);
}

void Writer::failure(std::string_view kind, std::string_view detail) {
  size_ = 0;
  append("!", 1);
  bytes(kind.data(), kind.size());
  bytes(detail.data(), detail.size());
}

}  // namespace wxstring_runner

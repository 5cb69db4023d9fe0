#include "wire.h"

#include <wx/datetime.h>
#include <wx/filename.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>
#include <vector>

namespace wxstring_runner {

static_assert(sizeof(wchar_t) == 4, "a wide character is taken to be a code point");

namespace {

// In local time, which is what a wxDateTime parses and prints unless it is told otherwise.
constexpr const char* dateFormat = "%Y-%m-%dT%H:%M:%S.%l";

std::vector<std::string> chosenFields;

}  // namespace

void chooseFields(char** first, char** last) { chosenFields.assign(first, last); }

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

void Reader::date(wxDateTime& value) {
  const wxString given = text();
  // wx moves a time that the clocks have skipped.
  if (!value.ParseFormat(given, dateFormat) || value.Format(dateFormat) != given)
    throw Refused{"a date must exist in local time, got \"" + given.ToStdString() + '"'};
}

const std::string& Reader::kept(char /*unit*/) { return keptNarrow_.emplace_front(narrow()); }
const std::wstring& Reader::kept(wchar_t /*unit*/) { return keptWide_.emplace_front(wide()); }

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
void Writer::beginList() { append("[", 1); }
void Writer::null() { append("0", 1); }
void Writer::flag(bool value) { append(value ? "t" : "f", 1); }
void Writer::integer(int64_t value) { put('i', value); }
void Writer::natural(uint64_t value) { put('u', value); }
void Writer::real(double value) { put('r', value); }
void Writer::character(uint32_t code) { put('c', code); }
void Writer::list(size_t count) { put('l', static_cast<uint32_t>(count)); }
void Writer::name(const char* word) { units(word, std::strlen(word)); }
void Writer::path(const wxFileName& value) { text(value.GetFullPath()); }
void Writer::date(const wxDateTime& value) { value.IsValid() ? text(value.Format(dateFormat)) : null(); }

void Writer::kind(const char* word, size_t more) {
  list(1 + more);
  name(word);
}

void Writer::beginRecord() {
  append("{", 1);
  ++openRecords_;
}

bool Writer::field(const char* word) {
  const bool isChosen = chosenFields.empty() || std::count(chosenFields.begin(), chosenFields.end(), word) > 0;
  if (openRecords_ == 1 && !isChosen) return false;
  text(wxString::FromUTF8(word));
  return true;
}

void Writer::endRecord() {
  nothing();
  --openRecords_;
}

void Writer::text(const wxString& value) {
  put('w', static_cast<uint32_t>(value.length()));
  for (const wxUniChar ch : value) {
    const uint32_t code = ch.GetValue();
    append(&code, sizeof code);
  }
}

void Writer::units(const wchar_t* data, size_t size) {
  put('w', static_cast<uint32_t>(size));
  append(data, size * sizeof *data);
}

void Writer::units(const char* data, size_t size) {
  put('n', static_cast<uint32_t>(size));
  append(data, size);
}

void Writer::bytes(const char* data, size_t size) {
  put('b', static_cast<uint32_t>(size));
  append(data, size);
}

void Writer::words(const uint32_t* data, uint32_t count) {
  append("\0\0\0", -reinterpret_cast<uintptr_t>(start_ + size_) % sizeof count);
  append(&count, sizeof count);
  append(data, count * sizeof count);
}

void Writer::failure(const std::string& kind, const std::string& detail) {
  size_ = 0;
  append("!", 1);
  bytes(kind.data(), kind.size());
  bytes(detail.data(), detail.size());
}

Storage::Storage(size_t size, size_t alignment) {
  if (posix_memalign(&memory, std::max(alignment, sizeof memory), size) != 0) throw std::bad_alloc();
  std::memset(memory, 0, size);
}

Storage::~Storage() { std::free(memory); }

}  // namespace wxstring_runner

#include "wire.h"

#include <wx/datetime.h>
#include <wx/filename.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

#include "loans.h"

namespace wxstring_runner {

static_assert(sizeof(wchar_t) == 4, "a wide character is taken to be a code point");

namespace {

// In local time, which is what a wxDateTime parses and prints unless it is told otherwise.
constexpr const char* dateFormat = "%Y-%m-%dT%H:%M:%S.%l";

// In place of the length of a text, as in lib/cpp/process/requests.ts.
constexpr uint32_t fileMark = 0xffffffff;
constexpr uint32_t utf8Mark = 0xfffffffe;

std::vector<std::string> chosenFields;

// It is well formed. wx's own converters are what is being asked, so they carry no value across.
std::wstring decoded(const std::string& utf8) {
  std::wstring units;
  units.reserve(utf8.size());
  for (const unsigned char byte : utf8) {
    if ((byte & 0xc0) == 0x80)
      units.back() = units.back() << 6 | (byte & 0x3f);
    else
      units.push_back(byte & (byte < 0x80 ? 0x7f : byte < 0xe0 ? 0x1f : byte < 0xf0 ? 0x0f : 0x07));
  }
  return units;
}

uint32_t codeOf(wxUniChar ch) { return ch.GetValue(); }
uint32_t codeOf(wchar_t ch) { return ch; }

}  // namespace

void (*describeThrown)(Writer& out) = nullptr;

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

bool Reader::takes(uint32_t mark) {
  const bool isThere = std::memcmp(next_, &mark, sizeof mark) == 0;
  if (isThere) next_ += sizeof mark;
  return isThere;
}

std::string Reader::bytes() {
  const size_t size = count();
  next_ += size;
  return {next_ - size, size};
}

std::string Reader::narrow() { return takes(fileMark) ? lendFile(*this) : bytes(); }

std::wstring Reader::wide() {
  if (takes(fileMark)) return wxString(lendFile(*this).c_str(), *wxConvFileName).ToStdWstring();
  if (takes(utf8Mark)) return decoded(bytes());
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

// As UTF-8, unless that cannot hold one of them.
template <class Iterator>
void Writer::codePoints(Iterator first, Iterator last, size_t count) {
  const auto isScalar = [](auto ch) { return codeOf(ch) <= 0x10ffff && codeOf(ch) >> 11 != 0x1b; };
  const bool isUtf8 = std::all_of(first, last, isScalar);
  put(isUtf8 ? 's' : 'w', static_cast<uint32_t>(count));
  const size_t start = size_;
  for (; first != last; ++first) {
    const uint32_t code = codeOf(static_cast<typename std::iterator_traits<Iterator>::value_type>(*first));
    if (!isUtf8) {
      append(&code, sizeof code);
      continue;
    }
    const int trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    std::array<uint8_t, 4> bytes{
        static_cast<uint8_t>(trailing == 0 ? code : 0xff80 >> trailing | code >> 6 * trailing)};
    for (int at = 1; at <= trailing; ++at) bytes[at] = 0x80 | (code >> 6 * (trailing - at) & 0x3f);
    append(bytes.data(), 1 + trailing);
  }
  const auto size = static_cast<uint32_t>(size_ - start);
  if (isUtf8) std::memcpy(start_ + start - sizeof size, &size, sizeof size);
}

void Writer::text(const wxString& value) { codePoints(value.begin(), value.end(), value.length()); }
void Writer::units(const wchar_t* data, size_t size) { codePoints(data, data + size, size); }

void Writer::units(const char* data, size_t size) {
  put('n', static_cast<uint32_t>(size));
  append(data, size);
}

void Writer::bytes(const char* data, size_t size) {
  put('b', static_cast<uint32_t>(size));
  append(data, size);
}

void Writer::byteList(const std::string& value) {
  put('a', static_cast<uint32_t>(value.size()));
  append(value.data(), value.size());
}

void Writer::addendum(const char* word) {
  append("+", 1);
  bytes(word, std::strlen(word));
  // The chosen fields are those of the answer alone.
  openRecords_ = 1;
}

void Writer::words(const uint32_t* data, uint32_t count) {
  append("\0\0\0", -reinterpret_cast<uintptr_t>(start_ + size_) % sizeof count);
  append(&count, sizeof count);
  append(data, count * sizeof count);
}

void Writer::echo() {
  append("=", 1);
  openRecords_ = 1;
}

void Writer::settle() {
  settled_ = size_;
  openRecords_ = 0;
}

void Writer::exception(const std::string& detail) { fail("exception", detail); }

void Writer::failure(const std::string& kind, const std::string& detail) {
  settled_ = 0;
  fail(kind, detail);
}

void Writer::fail(const std::string& kind, const std::string& detail) {
  size_ = settled_;
  append("!", 1);
  bytes(kind.data(), kind.size());
  bytes(detail.data(), detail.size());
}

}  // namespace wxstring_runner

// Arguments from Node, and answers for it. requests.ts and answers.ts in lib/cpp are the other end.
#pragma once

#include <wx/string.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace wxstring_runner {

// Arguments have no tags, as both ends know the function's type.
class Reader {
 public:
  explicit Reader(const char* start) : next_(start) {}

  uint32_t count();
  int64_t integer();
  double real();
  std::string narrow();
  std::wstring wide();
  wxString text();

 private:
  template <class T>
  T take();

  const char* next_;
};

// Thrown for an answer that does not fit.
struct TooLarge {};

// Each value begins with a letter that says what it is.
class Writer {
 public:
  Writer(char* start, size_t capacity) : start_(start), capacity_(capacity) {}

  void nothing();
  void null();
  void flag(bool value);
  void integer(int64_t value);
  void natural(uint64_t value);
  void real(double value);
  void character(uint32_t code);
  void text(const wxString& value);
  void wide(const wchar_t* units, size_t size);
  void narrow(const char* data, size_t size);
  void bytes(const char* data, size_t size);
  void name(const char* word);
  // Its items follow.
  void list(size_t count);
  // It takes the place of all that has been written.
  void failure(std::string_view kind, std::string_view detail);

  [[nodiscard]] size_t size() const { return size_; }

 private:
  void append(const void* data, size_t size);
  template <class T>
  void put(char tag, T value);

  char* start_;
  size_t capacity_;
  size_t size_ = 0;
};

}  // namespace wxstring_runner

// Answers one case. It is defined after the user's source, by lines that lib/cpp writes.
void wxstringAnswer(wxstring_runner::Reader& in, wxstring_runner::Writer& out);

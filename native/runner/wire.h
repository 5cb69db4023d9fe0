// Arguments from Node, and answers for it. requests.ts and answers.ts in lib/cpp/process are the other end.
// The headers of this folder are compiled with the user's own flags, so they keep to C++11.
#pragma once

#include <wx/string.h>

#include <cstddef>
#include <cstdint>
#include <string>

class wxDateTime;
class wxFileName;

namespace wxstring_runner {

// Thrown for an argument that only the C++ can see to be wrong.
struct Refused {
  std::string reason;
};

class Writer;

// Arguments have no tags, as both ends know the function's type.
class Reader {
 public:
  explicit Reader(const char* start, Writer* out = nullptr) : answer(out), next_(start) {}

  uint32_t count();
  int64_t integer();
  double real();
  // In place of a text, each of these three may find a file, and then gives its path.
  std::string bytes();
  // Bytes, or the path of a file that is lent.
  std::string narrow();
  std::wstring wide();
  wxString text();
  void date(wxDateTime& value);

  // Where an argument is echoed once it has been made.
  Writer* const answer;

 private:
  template <class T>
  T take();
  // Takes the next count, if it is this one.
  bool takes(uint32_t mark);

  const char* next_;
};

// Thrown for an answer that does not fit.
struct TooLarge {};

// From now on, only the fields with these names are written of an outermost record. With no names, all are.
void chooseFields(char** first, char** last);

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
  void units(const wchar_t* data, size_t size);
  void units(const char* data, size_t size);
  void bytes(const char* data, size_t size);
  // Node makes an array of them.
  void byteList(const std::string& value);
  void path(const wxFileName& value);
  void date(const wxDateTime& value);
  void name(const char* word);
  // Its items follow.
  void list(size_t count);
  // Its items follow, and then nothing.
  void beginList();
  // The start of a type's description: a list of the kind and `more` items, which follow.
  void kind(const char* word, size_t more = 0);
  void beginRecord();
  // Whether the field counts. If so, its value has to follow.
  bool field(const char* word);
  void endRecord();
  // A count and so many words, without a letter. They start at an address that Node can view them at.
  void words(const uint32_t* data, uint32_t count);
  // After an answer or a failure. A value follows.
  void addendum(const char* word);
  // Before an answer. The value of an argument follows, and then `settle`.
  void echo();
  // What has been written so far stays if the C++ throws.
  void settle();
  // It takes the place of what has been written since `settle`.
  void exception(const std::string& detail);
  // It takes the place of all that has been written.
  void failure(const std::string& kind, const std::string& detail);

  size_t size() const { return size_; }  // NOLINT(modernize-use-nodiscard)

 private:
  void append(const void* data, size_t size);
  void fail(const std::string& kind, const std::string& detail);
  template <class T>
  void put(char tag, T value);
  template <class Iterator>
  void codePoints(Iterator first, Iterator last, size_t count);

  char* start_;
  size_t capacity_;
  size_t size_ = 0;
  size_t settled_ = 0;
  size_t openRecords_ = 0;
};

// Set where the user has named classes of exceptions. It is called while one is being handled.
extern void (*describeThrown)(Writer& out);

// An address that stands for an object which could not be made. To touch it is a fault.
void* missingObject();

}  // namespace wxstring_runner

// Answers one case. lib/cpp/build writes it.
extern "C" void wxstringAnswer(wxstring_runner::Reader& in, wxstring_runner::Writer& out);

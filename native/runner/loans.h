// What a call is lent in place of a plain value: memory, streams, texts to iterate over, and files. Each lasts until
// `returnLoans`.
#pragma once

#include <iosfwd>

#include "wire.h"

class wxInputStream;
class wxOutputStream;

namespace wxstring_runner {

// Zeroed memory for one object, so that a member which its constructor leaves alone is the same in every call.
void* lendRoom(size_t size, size_t alignment);
// The object is destroyed with the other loans, the latest first.
void destroyWithLoans(void* object, void (*destroy)(void*));

// For a view or a C string, which does not own its text.
const std::string& lendText(Reader& in, char unit);
const std::wstring& lendText(Reader& in, wchar_t unit);

// Of just their size, so that the sanitizer sees a read beyond them.
void* lendBytes(const std::string& bytes);

// An input stream has the next bytes of `in`, and an output stream is empty.
void lendStream(Reader& in, wxInputStream*& stream);
void lendStream(Reader& in, std::istream*& stream);
void lendStream(Reader& in, wxOutputStream*& stream);
void lendStream(Reader& in, std::ostream*& stream);
void writeContents(Writer& out, wxOutputStream* stream);
void writeContents(Writer& out, std::ostream* stream);

// The start of a new text, or the end of the one before.
wxString::const_iterator lendIterator(Reader& in);
void writeIndex(Writer& out, const wxString::const_iterator& iterator);

// Gives the path of a file to read or to write.
std::string lendFile(Reader& in);
// Where files were lent: their folder, and for each whether it was opened, and what it holds if it was to be written.
void writeFiles(Writer& out);

void returnLoans();
// Those so far last as long as the process.
void keepLoans();

// The supervisor has one. It chooses the folder for files, and removes what a worker that died has left there.
class FileFolder {
 public:
  FileFolder();
  FileFolder(const FileFolder&) = delete;
  FileFolder& operator=(const FileFolder&) = delete;
  ~FileFolder();
};

}  // namespace wxstring_runner

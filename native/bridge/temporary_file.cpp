#include "bridge/temporary_file.h"

#include <cerrno>
#include <system_error>

#include "bridge/errors.h"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace wxstring {
namespace {

[[noreturn]] void fail() {
  throw Failure{Failure::system, "could not use a temporary file: " + std::generic_category().message(errno)};
}

std::FILE* openTemporary() {
#if defined(_WIN32)
  // tmpfile() wants to write to the root of the drive, and is not in text mode as stdout is.
  wchar_t folder[MAX_PATH + 1];
  wchar_t path[MAX_PATH];
  if (GetTempPathW(MAX_PATH + 1, folder) == 0 || GetTempFileNameW(folder, L"wxs", 0, path) == 0) return nullptr;
  return _wfopen(path, L"w+tTD");
#elif defined(__linux__)
  const int descriptor = memfd_create("wxstring", MFD_CLOEXEC);
  if (descriptor < 0) return std::tmpfile();
  std::FILE* const file = fdopen(descriptor, "w+");
  if (file == nullptr) close(descriptor);
  return file;
#else
  return std::tmpfile();
#endif
}

int binaryDescriptorOf(std::FILE* file) {
  const int descriptor = fileno(file);
#ifdef _WIN32
  _setmode(descriptor, _O_BINARY);
#endif
  return descriptor;
}

}  // namespace

TemporaryFile::TemporaryFile() : file_(openTemporary()) {
  if (!file_) fail();
}

Block<char> TemporaryFile::bytes() const {
  // A character that the locale lacks makes this fail too, and what came before it is then the output.
  errno = 0;
  if (std::fflush(file()) != 0 && errno != 0 && errno != EILSEQ) fail();
  const int descriptor = binaryDescriptorOf(file());
  const auto size = lseek(descriptor, 0, SEEK_END);
  if (size < 0 || lseek(descriptor, 0, SEEK_SET) != 0) fail();
  Block<char> result(static_cast<std::size_t>(size));
  for (std::size_t done = 0; done < result.size;) {
    const auto count = read(descriptor, result.data.get() + done, result.size - done);
    if (count <= 0) fail();
    done += static_cast<std::size_t>(count);
  }
  return result;
}

int TemporaryFile::holding(Span<const char> bytes) const {
  const int descriptor = binaryDescriptorOf(file());
  for (std::size_t done = 0; done < bytes.size;) {
    const auto count = write(descriptor, bytes.data + done, bytes.size - done);
    if (count <= 0) fail();
    done += static_cast<std::size_t>(count);
  }
  if (lseek(descriptor, 0, SEEK_SET) != 0) fail();
  return descriptor;
}

}  // namespace wxstring

#include "loans.h"

#include <ftw.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wx/mstream.h>
#ifdef __linux__
#include <sys/inotify.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <memory>
#include <new>
#include <random>
#include <set>
#include <sstream>
#include <vector>

namespace wxstring_runner {
namespace {

// As in lib/cpp/process/requests.ts.
enum FileUse : uint32_t { isRead = 1, isWritten = 2, isWatched = 4 };

struct File {
  std::string path;
  uint32_t use;
  // Negative where nothing shows whether it is opened.
  int watch;
};

// It is never destroyed, as a call of `exit` would free the memory of an object before the object.
std::vector<std::shared_ptr<void>>& loans = *new std::vector<std::shared_ptr<void>>;
std::vector<const wxString*> texts;
std::vector<File> files;
std::string folder;

template <class T, class... Arguments>
T* lend(Arguments&&... arguments) {
  const auto made = std::make_shared<T>(std::forward<Arguments>(arguments)...);
  loans.push_back(made);
  return made.get();
}

// The folder itself stays, as to make one takes longer than most calls.
void emptyFolder() {
  const auto removeOne = [](const char* path, const struct stat* /*status*/, int /*type*/, FTW* place) {
    if (place->level > 0) std::remove(path);
    return 0;
  };
  nftw(folder.c_str(), removeOne, 16, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

[[noreturn]] void refuseFile() { throw Refused{"its file cannot be made in " + folder + ": " + std::strerror(errno)}; }

// A worker that died may have left files in it.
void prepareFolder() {
  static bool isPrepared = false;
  if (isPrepared && access(folder.c_str(), F_OK) == 0) return;
  if (mkdir(folder.c_str(), S_IRWXU) != 0 && errno != EEXIST) refuseFile();
  emptyFolder();
  isPrepared = true;
}

#ifdef __linux__
int watcher() {
  static const int descriptor = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
  return descriptor;
}

int watchOpening(const std::string& path) { return inotify_add_watch(watcher(), path.c_str(), IN_OPEN); }

std::set<int> openedWatches() {
  std::set<int> opened;
  for (inotify_event event{}; ::read(watcher(), &event, sizeof event) > 0;)
    if ((event.mask & IN_OPEN) != 0) opened.insert(event.wd);
  return opened;
}
#else
int watchOpening(const std::string& /*path*/) { return -1; }
std::set<int> openedWatches() { return {}; }
#endif

void writeFile(Writer& out, const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) return out.null();
  std::ostringstream contents;
  contents << file.rdbuf();
  writeContents(out, &contents);
}

}  // namespace

void* lendRoom(size_t size, size_t alignment) {
  void* room = nullptr;
  if (posix_memalign(&room, std::max(alignment, sizeof room), size) != 0) throw std::bad_alloc();
  loans.emplace_back(room, std::free);
  return std::memset(room, 0, size);
}

void destroyWithLoans(void* object, void (*destroy)(void*)) { loans.emplace_back(object, destroy); }

const std::string& lendText(Reader& in, char /*unit*/) { return *lend<std::string>(in.narrow()); }
const std::wstring& lendText(Reader& in, wchar_t /*unit*/) { return *lend<std::wstring>(in.wide()); }

void* lendBytes(const std::string& bytes) {
  loans.emplace_back(std::malloc(bytes.size()), std::free);
  bytes.copy(static_cast<char*>(loans.back().get()), bytes.size());
  return loans.back().get();
}

void lendStream(Reader& in, wxInputStream*& stream) {
  const std::string* bytes = lend<std::string>(in.bytes());
  stream = lend<wxMemoryInputStream>(bytes->data(), bytes->size());
}
void lendStream(Reader& in, std::istream*& stream) { stream = lend<std::istringstream>(in.bytes()); }
void lendStream(Reader& /*in*/, wxOutputStream*& stream) { stream = lend<wxMemoryOutputStream>(); }
void lendStream(Reader& /*in*/, std::ostream*& stream) { stream = lend<std::ostringstream>(); }

void writeContents(Writer& out, wxOutputStream* stream) {
  const auto& memory = static_cast<wxMemoryOutputStream&>(*stream);
  std::string bytes(memory.GetLength(), 0);
  memory.CopyTo(bytes.data(), bytes.size());
  out.bytes(bytes.data(), bytes.size());
}

void writeContents(Writer& out, std::ostream* stream) {
  const std::string bytes = static_cast<std::ostringstream&>(*stream).str();
  out.bytes(bytes.data(), bytes.size());
}

wxString::const_iterator lendIterator(Reader& in) {
  if (in.count() == 0) return texts.back()->end();
  return texts.emplace_back(lend<wxString>(in.text()))->begin();
}

void writeIndex(Writer& out, const wxString::const_iterator& iterator) {
  for (const wxString* text : texts)
    if (iterator >= text->begin() && iterator <= text->end()) return out.integer(iterator - text->begin());
  throw Refused{"an iterator that it gives must point into the text of an iterator that it was given"};
}

std::string lendFile(Reader& in) {
  if (files.empty()) prepareFolder();
  const uint32_t use = in.count();
  File& file = files.emplace_back(File{folder + '/' + in.bytes(), use, -1});
  if ((use & isRead) == 0) return file.path;
  std::ofstream stream(file.path, std::ios::binary);
  stream << in.bytes();
  stream.close();
  if (!stream) refuseFile();
  if ((use & isWatched) != 0) file.watch = watchOpening(file.path);
  return file.path;
}

void writeFiles(Writer& out) {
  if (files.empty()) return;
  bool hasWatch = false;
  for (const File& file : files) hasWatch = hasWatch || file.watch >= 0;
  const std::set<int> opened = hasWatch ? openedWatches() : std::set<int>();
  out.addendum("files");
  out.list(1 + files.size());
  out.text(wxString::FromUTF8(folder.c_str()));
  for (const File& file : files) {
    out.list(2);
    out.flag(file.watch < 0 || opened.count(file.watch) > 0);
    (file.use & isWritten) != 0 ? writeFile(out, file.path) : out.nothing();
  }
}

void returnLoans() {
  if (!files.empty()) emptyFolder();
  files.clear();
  texts.clear();
  while (!loans.empty()) loans.pop_back();
}

void keepLoans() {
  static auto* kept = new std::vector<std::shared_ptr<void>>;
  kept->insert(kept->end(), loans.begin(), loans.end());
}

FileFolder::FileFolder() {
  const char* parent = std::getenv("TMPDIR");
  std::random_device random;
  std::array<char, 40> name{};
  std::snprintf(name.data(), name.size(), "/wxstring-files-%08x%08x", random(), random());
  folder = parent != nullptr && *parent == '/' ? parent : "/tmp";
  folder.erase(folder.find_last_not_of('/') + 1).append(name.data());
}

FileFolder::~FileFolder() {
  emptyFolder();
  rmdir(folder.c_str());
}

}  // namespace wxstring_runner

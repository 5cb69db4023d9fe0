#include "elsewhere.h"

#ifdef WXSTRING_TRAPS_SYSTEM_CALLS

#include <sys/time.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>

// NOLINTBEGIN(performance-no-int-to-ptr)
namespace wxstring_runner {
namespace {

// All of these are set before any constructor runs, so none may have one.
bool isHidden = false;
time_t secondsAhead = 0;
// Each ends in a line feed.
const char* visibleFolders = "";

struct Reading {
  long number;
  FileArguments file;
};

// NOLINTNEXTLINE(modernize-avoid-c-arrays)
constexpr Reading readings[] = {
    {SYS_openat, {0, 1}},
    {SYS_newfstatat, {0, 1}},
    {SYS_statx, {0, 1}},
    {SYS_faccessat, {0, 1}},
    {SYS_readlinkat, {0, 1}},
    {SYS_statfs, {noArgument, 0}},
    {SYS_getcwd, {}},
    {SYS_uname, {}},
#ifdef __x86_64__
    {SYS_open, {noArgument, 0}},
    {SYS_stat, {noArgument, 0}},
    {SYS_lstat, {noArgument, 0}},
    {SYS_access, {noArgument, 0}},
    {SYS_readlink, {noArgument, 0}},
#endif
};

const Reading* readingFor(const SystemCall& call) {
  const auto isSame = [&](const Reading& each) { return each.number == call.number; };
  const Reading* found = std::find_if(std::begin(readings), std::end(readings), isSame);
  return found == std::end(readings) ? nullptr : found;
}

bool isVisible(const char* path) {
  const char* scratch = std::getenv("TMPDIR");
  if (scratch != nullptr && isWithin(scratch, path)) return true;
  for (std::string_view rest = visibleFolders; !rest.empty(); rest.remove_prefix(rest.find('\n') + 1))
    if (isWithin(rest.substr(0, rest.find('\n')), path)) return true;
  return false;
}

std::optional<long> answerElsewhere(const SystemCall& call) {
  const Reading* reading = readingFor(call);
  if (!isHidden || reading == nullptr) return std::nullopt;
  if (call.number == SYS_getcwd)
    return 1 + std::snprintf(reinterpret_cast<char*>(call.arguments[0]), call.arguments[1], "/elsewhere");
  if (call.number == SYS_uname) {
    auto* names = reinterpret_cast<utsname*>(call.arguments[0]);
    const long result = call.make();
    for (char* name : {names->nodename, names->release, names->version}) std::memcpy(name, "elsewhere", 10);
    return result;
  }
  // Without a path it is about a file that is open already.
  if (*call.spelling(reading->file) == 0 || isVisible(call.whereIs(reading->file).data())) return std::nullopt;
  return -ENOENT;
}

__attribute__((constructor(101))) void moveElsewhere() {
  const char* now = std::getenv("WXSTRING_TIME");
  const char* folders = std::getenv("WXSTRING_VISIBLE");
  if (now == nullptr || folders == nullptr) return;
  secondsAhead = std::atoll(now) - std::time(nullptr);
  visibleFolders = folders;
  // The loader has read it.
  unsetenv("LD_LIBRARY_PATH");
  Filter filter;
  for (const Reading& reading : readings) filter.on({reading.number}, Filter::trap);
  isHidden = filter.install(Filter::allow, answerElsewhere);
}

}  // namespace

void hideMachine(bool shouldHide) { isHidden = shouldHide; }

bool readsTheMachine(const SystemCall& call) { return readingFor(call) != nullptr; }

}  // namespace wxstring_runner
// NOLINTEND(performance-no-int-to-ptr)

// The C library reads the clock without a system call, so no filter sees that. These take the place of its functions.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" {
int clock_gettime(clockid_t clock, timespec* now) noexcept {
  const long result = syscall(SYS_clock_gettime, clock, now);
  if (result == 0 && (clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE))
    now->tv_sec += wxstring_runner::secondsAhead;
  return static_cast<int>(result);
}

// Before glibc 2.31 it is declared with another type.
int timeOfDay(timeval* now, void* zone) noexcept __asm__("gettimeofday");
int timeOfDay(timeval* now, void* /*zone*/) noexcept {
  timespec exact{};
  clock_gettime(CLOCK_REALTIME, &exact);
  *now = {exact.tv_sec, exact.tv_nsec / 1000};
  return 0;
}

time_t time(time_t* copy) noexcept {
  timespec exact{};
  clock_gettime(CLOCK_REALTIME, &exact);
  if (copy != nullptr) *copy = exact.tv_sec;
  return exact.tv_sec;
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

#else

void wxstring_runner::hideMachine(bool /*isHidden*/) {}

#endif

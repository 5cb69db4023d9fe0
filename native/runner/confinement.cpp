#include "confinement.h"

#include <fcntl.h>
#include <ftw.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <string>

#include "elsewhere.h"
#include "faults.h"
#include "system_calls.h"

namespace wxstring_runner {
namespace {

// Empty where nothing is confined.
std::string scratchFolder;
bool isRequired = false;

#ifdef WXSTRING_TRAPS_SYSTEM_CALLS

constexpr uint32_t writingFlags = O_WRONLY | O_RDWR | O_CREAT | O_TRUNC;
// The C library then uses an older call, whose arguments a filter can read.
constexpr uint32_t unknown = SECCOMP_RET_ERRNO | ENOSYS;

// A system call that changes the one or two files which it names.
struct Change {
  long number;
  const char* name;
  FileArguments first;
  std::optional<FileArguments> second = std::nullopt;
};

#define CALL(name) SYS_##name, #name
// NOLINTNEXTLINE(modernize-avoid-c-arrays)
const Change changes[] = {
    {CALL(openat), {0, 1}},
    {CALL(mkdirat), {0, 1}},
    {CALL(unlinkat), {0, 1}},
    {CALL(renameat), {0, 1}, {{2, 3}}},
    {CALL(renameat2), {0, 1}, {{2, 3}}},
    {CALL(linkat), {0, 1}, {{2, 3}}},
    {CALL(symlinkat), {1, 2}},
    {CALL(fchmodat), {0, 1}},
    {CALL(fchownat), {0, 1}},
    {CALL(utimensat), {0, 1}},
    {CALL(truncate), {noArgument, 0}},
    {CALL(fchmod), {0}},
    {CALL(fchown), {0}},
    {CALL(write), {0}},
    {CALL(writev), {0}},
    {CALL(pwrite64), {0}},
    {CALL(ftruncate), {0}},
#ifdef __x86_64__
    {CALL(open), {noArgument, 0}},
    {CALL(creat), {noArgument, 0}},
    {CALL(mkdir), {noArgument, 0}},
    {CALL(rmdir), {noArgument, 0}},
    {CALL(unlink), {noArgument, 0}},
    {CALL(rename), {noArgument, 0}, {{noArgument, 1}}},
    {CALL(link), {noArgument, 0}, {{noArgument, 1}}},
    {CALL(symlink), {noArgument, 1}},
    {CALL(chmod), {noArgument, 0}},
    {CALL(chown), {noArgument, 0}},
    {CALL(lchown), {noArgument, 0}},
    {CALL(utime), {noArgument, 0}},
    {CALL(utimes), {noArgument, 0}},
#endif
};

struct Refusal {
  long number;
  const char* name;
  const char* deed;
};

// NOLINTNEXTLINE(modernize-avoid-c-arrays)
const Refusal refusals[] = {
    {CALL(clone), "start a program"},       {CALL(execve), "start a program"},
    {CALL(execveat), "start a program"},    {CALL(socket), "use the network"},
    {CALL(connect), "use the network"},     {CALL(bind), "use the network"},
    {CALL(sendto), "use the network"},      {CALL(sendmsg), "use the network"},
    {CALL(kill), "signal another process"}, {CALL(tgkill), "signal another process"},
    {CALL(ioctl), "control a device"},
#ifdef __x86_64__
    {CALL(fork), "start a program"},        {CALL(vfork), "start a program"},
#endif
};
#undef CALL

// The descriptors that the program's initialisers had opened for writing.
std::vector<int> withdrawn;

// These change nothing outside the process. Writing needs a descriptor, and to open one is judged.
void allowHarmless(Filter& filter) {
  // clang-format off
  filter.on({
      SYS_mmap, SYS_munmap, SYS_mprotect, SYS_mremap, SYS_madvise, SYS_brk, SYS_msync, SYS_mincore, SYS_mlock,
      SYS_munlock, SYS_memfd_create, SYS_membarrier,
      SYS_read, SYS_readv, SYS_pread64, SYS_preadv, SYS_write, SYS_writev, SYS_pwrite64, SYS_pwritev, SYS_sendfile,
      SYS_ftruncate, SYS_fallocate, SYS_fsync, SYS_fdatasync, SYS_fadvise64, SYS_flock, SYS_lseek, SYS_close, SYS_dup,
      SYS_dup3, SYS_fcntl, SYS_pipe2, SYS_socketpair, SYS_eventfd2, SYS_ppoll, SYS_pselect6, SYS_epoll_create1,
      SYS_epoll_ctl, SYS_epoll_pwait, SYS_inotify_init1, SYS_inotify_add_watch,
      SYS_openat, SYS_fstat, SYS_newfstatat, SYS_statx, SYS_statfs, SYS_fstatfs, SYS_faccessat, SYS_readlinkat,
      SYS_getdents64, SYS_getxattr, SYS_lgetxattr, SYS_getcwd, SYS_chdir, SYS_fchdir, SYS_umask,
      SYS_futex, SYS_set_robust_list, SYS_set_tid_address, SYS_rseq, SYS_sched_yield, SYS_sched_getaffinity,
      SYS_sched_getparam, SYS_sched_getscheduler, SYS_sched_get_priority_max, SYS_sched_get_priority_min, SYS_prctl,
      SYS_exit, SYS_exit_group, SYS_wait4, SYS_waitid, SYS_restart_syscall,
      SYS_rt_sigaction, SYS_rt_sigreturn, SYS_rt_sigsuspend, SYS_rt_sigtimedwait, SYS_sigaltstack, SYS_setitimer,
      SYS_nanosleep, SYS_clock_nanosleep, SYS_clock_gettime, SYS_clock_getres, SYS_gettimeofday, SYS_times,
      SYS_getpid, SYS_getppid, SYS_gettid, SYS_getpgid, SYS_getsid, SYS_getuid, SYS_geteuid, SYS_getgid, SYS_getegid,
      SYS_getresuid, SYS_getresgid, SYS_getgroups, SYS_getrlimit, SYS_setrlimit, SYS_getrusage, SYS_getpriority,
      SYS_getcpu, SYS_getrandom, SYS_sysinfo, SYS_uname,
#ifdef __x86_64__
      SYS_open, SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_getdents, SYS_dup2, SYS_pipe, SYS_poll, SYS_select,
      SYS_epoll_wait, SYS_alarm, SYS_pause, SYS_time, SYS_getpgrp, SYS_arch_prctl,
#endif
  }, Filter::allow);
  // clang-format on
  filter.onAnyBit(SYS_clone, 0, CLONE_THREAD, Filter::allow);
  filter.onValue(SYS_socket, 0, AF_UNIX, Filter::allow);
  filter.onValue(SYS_prlimit64, 0, 0, Filter::allow);
  // Signal 0 only asks whether a process exists.
  filter.onValue(SYS_kill, 1, 0, Filter::allow);
  for (const long number : {SYS_kill, SYS_tgkill}) filter.onValue(number, 0, getpid(), Filter::allow);
  // TCGETS2, whose header clashes with the C library's.
  constexpr auto askTerminal = static_cast<int>(0x802C542A);
  for (const uint32_t request : {TCGETS, askTerminal, TIOCGWINSZ, FIONREAD, FIONBIO, FIOCLEX})
    filter.onValue(SYS_ioctl, 1, request, Filter::allow);
}

// To look up a user, the C library asks these services before it reads /etc/passwd.
bool asksNameService(const SystemCall& call) {
  if (call.number != SYS_connect) return false;
  const auto* address = reinterpret_cast<const sockaddr_un*>(call.arguments[1]);  // NOLINT(performance-no-int-to-ptr)
  const std::string_view path(address->sun_path, strnlen(address->sun_path, sizeof address->sun_path));
  const auto folders = {"/var/run/nscd", "/run/nscd", "/run/systemd/userdb", "/var/lib/sss", "/run/samba"};
  return std::any_of(folders.begin(), folders.end(), [&](const char* folder) { return isWithin(folder, path); });
}

// One that leaves no file behind, as of tmpfile, or that only takes what is printed.
bool isHarmlessOpening(const SystemCall& call, const Change& change) {
  if (std::strncmp(change.name, "open", 4) != 0) return false;
  const std::string_view path = call.spelling(change.first);
  const long flags = call.arguments[change.first.path + 1];
  return (flags & writingFlags) == 0 || (flags & O_TMPFILE) == O_TMPFILE || path == "/dev/null" ||
         path == "/dev/stdout" || path == "/dev/stderr";
}

std::optional<long> judge(const SystemCall& call) {
  if (asksNameService(call)) return -ENOENT;
  for (const Change& change : changes) {
    if (change.number != call.number) continue;
    if (isHarmlessOpening(call, change)) return std::nullopt;
    for (const FileArguments file : {change.first, change.second.value_or(change.first)}) {
      const Path path = call.whereIs(file);
      if (!isWithin(scratchFolder, path.data()))
        endWithEffect("change a file", change.name, file.path == noArgument ? path.data() : call.spelling(file));
    }
    return std::nullopt;
  }
  for (const Refusal& refusal : refusals)
    if (refusal.number == call.number) endWithEffect(refusal.deed, refusal.name, nullptr);
  // elsewhere.cpp has trapped it.
  if (readsTheMachine(call)) return std::nullopt;
  std::array<char, 40> name{};
  std::snprintf(name.data(), name.size(), "system call %ld", call.number);
  endWithEffect("change the system", name.data(), nullptr);
}

bool installFilter() {
  Filter filter;
  for (const int descriptor : withdrawn)
    for (const long number : {SYS_write, SYS_writev, SYS_pwrite64, SYS_ftruncate})
      filter.onValue(number, 0, descriptor, Filter::trap);
  filter.onAnyBit(SYS_openat, 2, writingFlags, Filter::trap);
#ifdef __x86_64__
  filter.onAnyBit(SYS_open, 1, writingFlags, Filter::trap);
#endif
  allowHarmless(filter);
  // clone3, close_range, openat2 and faccessat2, which older headers do not name.
  filter.on({435, 436, 437, 439, SYS_copy_file_range}, unknown);
  return filter.install(Filter::trap, judge);
}

// What the initialisers have opened or mapped for writing can then only be read.
void withdrawOpenFiles() {
  constexpr int mostDescriptors = 1024;
  for (int descriptor = 1; descriptor < mostDescriptors; ++descriptor) {
    // 2 to 4 lead to Node.
    const int flags = descriptor >= 2 && descriptor <= 4 ? -1 : fcntl(descriptor, F_GETFL);
    if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY) continue;
    const Path path = SystemCall{0, {descriptor}}.whereIs({0});
    if (std::strcmp(path.data(), "/dev/null") == 0) continue;
    int copy = open(path.data(), O_RDONLY | O_NONBLOCK);
    if (copy < 0) copy = open("/dev/null", O_RDONLY);
    lseek(copy, lseek(descriptor, 0, SEEK_CUR), SEEK_SET);
    dup2(copy, descriptor);
    close(copy);
    withdrawn.push_back(descriptor);
  }
  std::ifstream maps("/proc/self/maps");
  for (std::string line; std::getline(maps, line);) {
    char* start = nullptr;
    char* end = nullptr;
    const bool isSharedFile = line.find(" rw-s ") != std::string::npos && line.find("(deleted)") == std::string::npos;
    if (isSharedFile && std::sscanf(line.c_str(), "%p-%p", &start, &end) == 2) mprotect(start, end - start, PROT_READ);
  }
}

#else

bool installFilter() { return false; }
void withdrawOpenFiles() {}

#endif

}  // namespace

Confinement::Confinement() {
  const char* asked = std::getenv("WXSTRING_CONFINEMENT");
  if (asked == nullptr) return;
  isRequired = std::strcmp(asked, "required") == 0;
  const char* parent = std::getenv("WXSTRING_SCRATCH");
  std::string name = std::string(parent != nullptr ? parent : "/tmp") + "/wxstring-scratch-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    std::perror(name.c_str());
    _exit(1);
  }
  scratchFolder = name;
  for (const char* variable : {"TMPDIR", "TMP", "TEMP"}) setenv(variable, name.c_str(), 1);
  withdrawOpenFiles();
}

Confinement::~Confinement() {
  emptyScratchFolder();
  rmdir(scratchFolder.c_str());
}

void Confinement::emptyScratchFolder() {
  if (scratchFolder.empty()) return;
  const auto removeOne = [](const char* path, const struct stat* /*status*/, int /*type*/, FTW* place) {
    if (place->level > 0) std::remove(path);
    return 0;
  };
  nftw(scratchFolder.c_str(), removeOne, 16, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

bool Confinement::enter() {
  if (scratchFolder.empty()) return true;
  // The worker before may have removed it.
  mkdir(scratchFolder.c_str(), S_IRWXU);
  constexpr rlim_t largestFile = 1 << 30;
  const rlimit size{largestFile, largestFile};
  setrlimit(RLIMIT_FSIZE, &size);
  return installFilter() || !isRequired;
}

}  // namespace wxstring_runner

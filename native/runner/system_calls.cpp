#include "system_calls.h"

#ifdef WXSTRING_TRAPS_SYSTEM_CALLS

#include <fcntl.h>
#include <linux/audit.h>
#include <sched.h>
#include <sys/prctl.h>
#include <ucontext.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstddef>
#include <cstdio>
#include <cstring>

// NOLINTBEGIN(performance-no-int-to-ptr)
namespace wxstring_runner {
namespace {

// A call with this sixth argument passes the filters. They guard against accidents, and not against hostile code.
constexpr uint32_t password = 0x77787374;

// The latest comes first. A filter is installed before any constructor runs, so this may not have one.
std::array<Handler, 2> handlers{};

sock_filter load(size_t offset) { return {BPF_LD | BPF_W | BPF_ABS, 0, 0, static_cast<uint32_t>(offset)}; }
sock_filter loadArgument(int index) { return load(offsetof(seccomp_data, args) + index * sizeof(uint64_t)); }
sock_filter skipUnless(uint16_t test, uint32_t value, uint8_t count) {
  return {static_cast<uint16_t>(BPF_JMP | test | BPF_K), 0, count, value};
}
sock_filter finish(uint32_t action) { return {BPF_RET | BPF_K, 0, 0, action}; }

#ifdef __x86_64__
constexpr uint32_t architecture = AUDIT_ARCH_X86_64;

SystemCall callIn(mcontext_t& machine, long number) {
  greg_t* all = machine.gregs;
  // glibc's clone has no unwind table at its system call, so a stack is read from its caller on. The call is never
  // made.
  if (number == SYS_clone && (all[REG_RDI] & CLONE_VFORK) != 0) {
    all[REG_RIP] = *reinterpret_cast<greg_t*>(all[REG_RSP]);
    all[REG_RSP] += sizeof(greg_t);
  }
  return {number, {all[REG_RDI], all[REG_RSI], all[REG_RDX], all[REG_R10], all[REG_R8]}};
}
void setResult(mcontext_t& machine, long result) { machine.gregs[REG_RAX] = result; }
#else
constexpr uint32_t architecture = AUDIT_ARCH_AARCH64;

SystemCall callIn(mcontext_t& machine, long number) {
  SystemCall call{number, {}};
  std::memcpy(call.arguments.data(), machine.regs, sizeof call.arguments);
  return call;
}
void setResult(mcontext_t& machine, long result) { machine.regs[0] = result; }
#endif

// The C library blocks all signals before it starts a thread or a program. A trap would then end the process without a
// word, so SIGSYS stays open.
long changeMask(const SystemCall& call, sigset_t& mask) {
  uint64_t old = 0;
  std::memcpy(&old, &mask, sizeof old);
  const long how = call.arguments[0];
  if (const auto* given = reinterpret_cast<const uint64_t*>(call.arguments[1])) {
    const uint64_t blocked = how == SIG_BLOCK ? old | *given : how == SIG_UNBLOCK ? old & ~*given : *given;
    std::memcpy(&mask, &blocked, sizeof blocked);
    sigdelset(&mask, SIGSYS);
  }
  if (auto* before = reinterpret_cast<uint64_t*>(call.arguments[2])) *before = old;
  return 0;
}

void onTrap(int /*signal*/, siginfo_t* trap, void* interrupted) {
  const int error = errno;
  auto& context = *static_cast<ucontext_t*>(interrupted);
  const SystemCall call = callIn(context.uc_mcontext, trap->si_syscall);
  std::optional<long> result;
  if (call.number == SYS_rt_sigprocmask) result = changeMask(call, context.uc_sigmask);
  for (const Handler handler : handlers)
    if (!result && handler != nullptr) result = handler(call);
  setResult(context.uc_mcontext, result ? *result : call.make());
  errno = error;
}

long opened(long folder, const char* path, int flags) {
  return SystemCall{SYS_openat, {folder, reinterpret_cast<long>(path), O_PATH | O_CLOEXEC | flags}}.make();
}

Path pathOfDescriptor(long descriptor) {
  std::array<char, 40> link{};
  std::snprintf(link.data(), link.size(), "/proc/self/fd/%d", static_cast<int>(descriptor));
  Path path{};
  const SystemCall reading{
      SYS_readlinkat,
      {AT_FDCWD, reinterpret_cast<long>(link.data()), reinterpret_cast<long>(path.data()), PATH_MAX - 1}};
  return reading.make() > 0 ? path : Path{};
}

}  // namespace

long SystemCall::make() const {
  const long result = syscall(number, arguments[0], arguments[1], arguments[2], arguments[3], arguments[4], password);
  return result == -1 ? -errno : result;
}

const char* SystemCall::spelling(FileArguments file) const {
  const bool hasPath = file.path != noArgument && arguments[file.path] != 0;
  return hasPath ? reinterpret_cast<const char*>(arguments[file.path]) : "";
}

Path SystemCall::whereIs(FileArguments file) const {
  const long folder = file.folder == noArgument ? AT_FDCWD : static_cast<int>(arguments[file.folder]);
  Path rest{};
  std::snprintf(rest.data(), rest.size(), "%s", spelling(file));
  if (rest[0] == 0 && folder != AT_FDCWD) return pathOfDescriptor(folder);
  for (;;) {
    const long descriptor = opened(folder, rest[0] == 0 ? "." : rest.data(), 0);
    if (descriptor >= 0) {
      const Path path = pathOfDescriptor(descriptor);
      close(static_cast<int>(descriptor));
      return path;
    }
    const long link = opened(folder, rest.data(), O_NOFOLLOW);
    if (link >= 0) close(static_cast<int>(link));
    if (link >= 0 || rest[0] == 0 || std::strcmp(rest.data(), "/") == 0) return {};
    char* slash = std::strrchr(rest.data(), '/');
    *(slash == nullptr ? rest.data() : slash == rest.data() ? slash + 1 : slash) = 0;
  }
}

bool isWithin(std::string_view folder, std::string_view path) {
  return path.substr(0, folder.size()) == folder && (path.size() == folder.size() || path[folder.size()] == '/');
}

Filter::Filter()
    : program_{load(offsetof(seccomp_data, arch)), {BPF_JMP | BPF_JEQ | BPF_K, 1, 0, architecture},
               finish(SECCOMP_RET_KILL),           loadArgument(5),
               skipUnless(BPF_JEQ, password, 1),   finish(allow),
               load(offsetof(seccomp_data, nr))} {
  on({SYS_rt_sigprocmask}, trap);
}

void Filter::on(std::initializer_list<long> numbers, uint32_t action) {
  for (const long number : numbers) program_.insert(program_.end(), {skipUnless(BPF_JEQ, number, 1), finish(action)});
}

void Filter::onValue(long number, int argument, uint32_t value, uint32_t action) {
  onArgument(number, argument, skipUnless(BPF_JEQ, value, 1), action);
}

void Filter::onAnyBit(long number, int argument, uint32_t bits, uint32_t action) {
  onArgument(number, argument, skipUnless(BPF_JSET, bits, 1), action);
}

void Filter::onArgument(long number, int argument, sock_filter test, uint32_t action) {
  program_.insert(program_.end(), {skipUnless(BPF_JEQ, number, 4), loadArgument(argument), test, finish(action),
                                   load(offsetof(seccomp_data, nr))});
}

bool Filter::install(uint32_t otherwise, Handler handler) {
  // Without /proc, no path could be judged.
  if (SystemCall{}.whereIs({})[0] == 0) return false;
  program_.push_back(finish(otherwise));
  struct sigaction action {};
  action.sa_sigaction = onTrap;
  action.sa_flags = SA_SIGINFO | SA_NODEFER;
  sigaction(SIGSYS, &action, nullptr);
  const sock_fprog whole{static_cast<unsigned short>(program_.size()), program_.data()};
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 || prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &whole) != 0)
    return false;
  handlers = {handler, handlers[0]};
  return true;
}

}  // namespace wxstring_runner
// NOLINTEND(performance-no-int-to-ptr)

#endif

// Has Linux hand chosen system calls to this process before it makes them. So a call can be named where it is made, and
// does not fail quietly, which would give an answer that the real program never gives.
#pragma once

#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__))
#define WXSTRING_TRAPS_SYSTEM_CALLS 1

#include <linux/filter.h>
#include <linux/limits.h>
#include <linux/seccomp.h>
#include <sys/syscall.h>

#include <array>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

namespace wxstring_runner {

constexpr int noArgument = -1;

// Which arguments of a system call name a file. Without a folder the path starts in the current one, and without a path
// the folder's descriptor is the file.
struct FileArguments {
  int folder = noArgument;
  int path = noArgument;
};

using Path = std::array<char, PATH_MAX>;

// Its members are safe in a signal handler.
struct SystemCall {
  long number;
  std::array<long, 5> arguments;

  // Past every filter. A failure is the negative of its errno.
  [[nodiscard]] long make() const;
  // Empty where it has no path.
  [[nodiscard]] const char* spelling(FileArguments file) const;
  // Where the file really is, or else the nearest folder above it that exists. Empty for a link that leads nowhere.
  [[nodiscard]] Path whereIs(FileArguments file) const;
};

bool isWithin(std::string_view folder, std::string_view path);

// Gives a trapped call's result, or nothing to let the call go on.
using Handler = std::optional<long> (*)(const SystemCall&);

// For each system call, the first rule that fits holds.
class Filter {
 public:
  static constexpr uint32_t allow = SECCOMP_RET_ALLOW;
  static constexpr uint32_t trap = SECCOMP_RET_TRAP;

  Filter();
  void on(std::initializer_list<long> numbers, uint32_t action);
  void onValue(long number, int argument, uint32_t value, uint32_t action);
  void onAnyBit(long number, int argument, uint32_t bits, uint32_t action);
  // It holds for good, and beside the earlier ones. False where the system has no filters.
  bool install(uint32_t otherwise, Handler handler);

 private:
  void onArgument(long number, int argument, sock_filter test, uint32_t action);

  std::vector<sock_filter> program_;
};

}  // namespace wxstring_runner

#endif

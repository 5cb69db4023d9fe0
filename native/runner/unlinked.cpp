// Code and data that are not linked get addresses in a range that can be neither run, read nor written. So a call that
// reaches one stops there, and the address says which it was. lib/cpp/build/linker.ts gives out the addresses.
#include "unlinked.h"

#include <sys/mman.h>
#include <unistd.h>
#include <wx/init.h>
#include <wx/object.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <new>
#include <vector>

#include "faults.h"
#include "wire.h"

namespace wxstring_runner {
namespace {

// Within reach of a 32-bit address, above the heap, and below AddressSanitizer's shadow memory.
constexpr uintptr_t firstAddress = 0x50000000;
constexpr uintptr_t slotSize = 0x4000;
constexpr uintptr_t slots = 0x8000;
// The first slots are those of a missing object, which may be large.
constexpr uintptr_t objectSlots = 64;

struct sigaction earlier;
char* range = nullptr;

uintptr_t slotOf(const void* address) {
  return (reinterpret_cast<uintptr_t>(address) - reinterpret_cast<uintptr_t>(range)) / slotSize;
}

bool lacksBase(const wxClassInfo* info) {  // NOLINT(misc-no-recursion)
  return info != nullptr &&
         (slotOf(info) < slots || lacksBase(info->GetBaseClass1()) || lacksBase(info->GetBaseClass2()));
}

void onFault(int signal, siginfo_t* fault, void* context) {
  const uintptr_t slot = slotOf(fault->si_addr);
  if (slot < slots) {
    std::array<char, 24> detail{};
    if (slot >= objectSlots) std::snprintf(detail.data(), detail.size(), "%zu", size_t{slot - objectSlots});
    if (!noteFault(slot < objectSlots ? "object" : "unlinked", detail.data()))
      dprintf(STDERR_FILENO, "\nwxstring: unlinked %s\n", detail.data());
    _exit(1);
  }
  if ((earlier.sa_flags & SA_SIGINFO) != 0) return earlier.sa_sigaction(signal, fault, context);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// Before the user's static initialisers, and after AddressSanitizer has set its own handler.
__attribute__((constructor(101))) void guardRange() {
  void* wanted = reinterpret_cast<void*>(firstAddress);  // NOLINT(performance-no-int-to-ptr)
  range = static_cast<char*>(mmap(wanted, slots * slotSize, PROT_NONE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0));
  struct sigaction action {};
  action.sa_sigaction = onFault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
#ifdef __APPLE__
  // Nothing is stubbed there, so the range may lie anywhere. It only holds missing objects.
  if (range == MAP_FAILED) _exit(1);
  sigaction(SIGBUS, &action, &earlier);
#else
  if (range != wanted) {
    dprintf(STDERR_FILENO, "the addresses from %p on are taken\n", wanted);
    _exit(1);
  }
  sigaction(SIGSEGV, &action, &earlier);
#endif
}

}  // namespace

void* missingObject() { return range; }

bool initializeWx() {
  struct Withdrawn {
    wxClassInfo* info;
    const wxChar* name;
    const wxClassInfo *firstBase, *secondBase;
    int size;
    wxObjectConstructorFn constructor;
  };
  std::vector<Withdrawn> withdrawn;
  for (const wxClassInfo* info = wxClassInfo::GetFirst(); info != nullptr; info = info->GetNext()) {
    if (!lacksBase(info)) continue;
    withdrawn.push_back({const_cast<wxClassInfo*>(info), info->GetClassName(), info->GetBaseClass1(),
                         info->GetBaseClass2(), info->GetSize(), info->GetConstructor()});
  }
  for (const Withdrawn& each : withdrawn) each.info->~wxClassInfo();
  const bool isReady = wxInitialize();
  for (const Withdrawn& each : withdrawn)
    new (each.info) wxClassInfo(each.name, each.firstBase, each.secondBase, each.size, each.constructor);
  return isReady;
}

}  // namespace wxstring_runner

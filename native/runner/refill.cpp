// Fills the stack on which a function of the program is about to keep its variables. One that is never set then has
// another value than usual. lib/toolchain/coverage.ts puts the call at the start of each such function.
#ifdef __x86_64__

#include <cstdint>
#include <cstdlib>

extern "C" {
uint64_t wxstringFilling = 0;
bool wxstringIsRefilling = false;
}

namespace {

__attribute__((constructor(101))) void chooseFilling() {
  const char* byte = std::getenv("WXSTRING_FILLING");
  wxstringIsRefilling = byte != nullptr;
  if (wxstringIsRefilling) wxstringFilling = 0x0101010101010101 * std::strtoul(byte, nullptr, 10);
}

}  // namespace

#ifdef __APPLE__
#define SYMBOL(name) "_" #name
#else
#define SYMBOL(name) #name
#endif

// At the start of a function, only r10 and r11 hold nothing.
extern "C" __attribute__((naked)) void wxstringRefill() {
  __asm__(
      "cmpb $0, " SYMBOL(wxstringIsRefilling) "(%rip)\n"
      "je 2f\n"
      "movq " SYMBOL(wxstringFilling) "(%rip), %r10\n"
      "leaq -8192(%rsp), %r11\n"
      "1: movq %r10, (%r11)\n"
      "addq $8, %r11\n"
      "cmpq %rsp, %r11\n"
      "jb 1b\n"
      "2: ret\n");
}

#endif

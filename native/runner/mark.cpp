// This object is linked before and after each of the user's, and initialisers run in the order of linking. So where the
// program fails to start, the number of marks says whose initialiser it was.
#include <cstdio>
#include <cstdlib>

namespace {

__attribute__((constructor)) void mark() {
  if (std::getenv("WXSTRING_PROBE") != nullptr) std::fputs("\nwxstring: mark\n", stderr);
}

}  // namespace

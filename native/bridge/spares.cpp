#include "bridge/spares.h"

#include <algorithm>
#include <cstdlib>
#include <new>

#include "bridge/scope.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace wxstring {
namespace {

constexpr std::size_t smallestSpare = std::size_t{128} << 10;
constexpr std::size_t largestSpare = std::size_t{8} << 20;
constexpr std::size_t mostSpares = 4;

void* allocate(std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  // Memory that will not be kept is at least touched in few, large pages.
  if (bytes > largestSpare) {
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    void* data = nullptr;
    if (posix_memalign(&data, hugePage, bytes) != 0) return nullptr;
    madvise(data, bytes, MADV_HUGEPAGE);
    return data;
  }
#endif
  return std::malloc(std::max<std::size_t>(bytes, 1));
}

bool isWorthKeeping(std::size_t bytes) { return bytes >= smallestSpare && bytes <= largestSpare; }

}  // namespace

Spares::Spares() { kept_.reserve(mostSpares + 1); }

Spares::~Spares() {
  for (const Memory& memory : kept_) std::free(memory.data);
}

Spares::Memory Spares::take(std::size_t bytes) {
  if (isWorthKeeping(bytes)) {
    // They are kept from the smallest to the largest.
    auto& kept = Scope::current().settings().spares.kept_;
    const auto fit = std::find_if(kept.begin(), kept.end(), [&](const Memory& each) { return each.bytes >= bytes; });
    if (fit != kept.end()) {
      const Memory memory = *fit;
      kept.erase(fit);
      return memory;
    }
  }
  void* const data = allocate(bytes);
  if (data == nullptr) throw std::bad_alloc();
  return {data, bytes};
}

void Spares::giveBack(Memory memory) noexcept {
  if (!isWorthKeeping(memory.bytes)) return std::free(memory.data);
  auto& kept = Scope::current().settings().spares.kept_;
  kept.insert(std::find_if(kept.begin(), kept.end(), [&](const Memory& each) { return each.bytes > memory.bytes; }),
              memory);
  if (kept.size() <= mostSpares) return;
  std::free(kept.front().data);
  kept.erase(kept.begin());
}

}  // namespace wxstring

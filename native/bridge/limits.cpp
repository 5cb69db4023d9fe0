#include "bridge/limits.h"

#include <cstdlib>
#include <new>

#include "bridge/errors.h"
#include "bridge/scope.h"

#ifndef _WIN32
#include <sys/mman.h>
#endif

namespace wxstring {

void requireItemCount(std::size_t count) {
  if (count <= maxItems) return;
  throw Failure{Failure::limit,
                "a list may hold " + std::to_string(maxItems) + " strings, but this needs " + std::to_string(count)};
}

void requireLength(std::size_t length, std::size_t added) {
  if (length <= maxLength && added <= maxLength - length) return;
  const std::size_t wanted = added > SIZE_MAX - length ? SIZE_MAX : length + added;
  throw Failure{Failure::limit, "a string may hold " + std::to_string(maxLength) + " characters, but this needs " +
                                    std::to_string(wanted)};
}

void requireRoom(const wxString& text, const wxString& added) {
  if (storageOf(text).size() + storageOf(added).size() > maxLength) requireLength(text.length(), added.length());
}

void requireRoom(const wxString& text, std::size_t count, wxUniChar ch) {
  const std::size_t added = repeatedLength(count, ch);
  if (storageOf(text).size() + added > maxLength) requireLength(text.length(), added);
}

void requireStorable([[maybe_unused]] wxUniChar ch) {
#if wxUSE_UNICODE_UTF8
  std::ignore = ch.AsUTF8();
  Scope::current().throwIfAsserted();
#endif
}

std::size_t repeatedLength(std::size_t count, wxUniChar ch) {
  requireStorable(ch);
  requireLength(count);
  if (wxStringOperations::IsSingleCodeUnitCharacter(ch)) return count;
  const std::size_t length = wxUSE_UNICODE_UTF8 ? count : 2 * count;
  requireLength(length);
  requireMemory(4 * count);
  return length;
}

void requireMemory(std::size_t bytes) {
  if (bytes < std::size_t{1} << 20) return;
#ifdef _WIN32
  // volatile, or the compiler removes the pair.
  void* volatile probe = std::malloc(bytes);
  if (probe == nullptr) throw std::bad_alloc();
  std::free(probe);
#else
  // Not malloc, whose free would also give back the warm pages at the top of the heap.
  void* const probe = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (probe == MAP_FAILED) throw std::bad_alloc();
  munmap(probe, bytes);
#endif
}

void requireMemoryToConvert(const wxString& text) { requireMemory(storageOf(text).size() * 8); }

}  // namespace wxstring

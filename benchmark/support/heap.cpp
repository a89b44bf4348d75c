// SPDX-License-Identifier: GPL-3.0-or-later
// Replaces the allocation functions with ones that can count, and pass the work on to glibc.
#include "heap.h"

#include <malloc.h>

#include <algorithm>

// NOLINTBEGIN(bugprone-reserved-identifier): glibc's own names for its allocator
extern "C" void* __libc_malloc(std::size_t);
extern "C" void* __libc_calloc(std::size_t, std::size_t);
extern "C" void* __libc_realloc(void*, std::size_t);
extern "C" void __libc_free(void*);
// NOLINTEND(bugprone-reserved-identifier)

namespace {

bool is_counting = false;
std::ptrdiff_t held = 0, peak = 0;

void* counted(void* block, int sign) {
  if (is_counting && block != nullptr) {
    held += sign * static_cast<std::ptrdiff_t>(malloc_usable_size(block));
    peak = std::max(peak, held);
  }
  return block;
}

}  // namespace

extern "C" void* malloc(std::size_t size) noexcept { return counted(__libc_malloc(size), 1); }
extern "C" void* calloc(std::size_t count, std::size_t size) noexcept {
  return counted(__libc_calloc(count, size), 1);
}
extern "C" void* realloc(void* block, std::size_t size) noexcept {
  return counted(__libc_realloc(counted(block, -1), size), 1);
}
extern "C" void free(void* block) noexcept { __libc_free(counted(block, -1)); }

std::size_t markless::bench::peak_heap_of(const std::function<void()>& work) {
  held = peak = 0;
  is_counting = true;
  work();
  is_counting = false;
  return static_cast<std::size_t>(peak);
}

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_MEMORY_H
#define CGAL_MARKLESS_CORE_INTERNAL_MEMORY_H

#include <CGAL/Markless/core/errors.h>

#include <boost/container/small_vector.hpp>
#include <boost/core/noinit_adaptor.hpp>

#if __has_include(<sys/mman.h>) && __has_include(<sys/resource.h>) && __has_include(<unistd.h>)
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

/// In bytes: the machine's memory, or the limit of this process if that is less.
inline double memory_limit() {
  double limit = static_cast<double>(std::numeric_limits<std::ptrdiff_t>::max());
#if defined(_SC_PHYS_PAGES) && defined(RLIMIT_AS)
  if (const long pages = ::sysconf(_SC_PHYS_PAGES); pages > 0)
    limit = std::min(limit, static_cast<double>(pages) * static_cast<double>(::sysconf(_SC_PAGESIZE)));
  if (::rlimit process{}; ::getrlimit(RLIMIT_AS, &process) == 0)
    limit = std::min(limit, static_cast<double>(process.rlim_cur));
#endif
  return limit;
}

/// For tables that grow faster than the input. A system that overcommits would hand them out, and end the
/// process when they are filled.
inline void require_memory(double bytes, const std::string& work) {
  // Nobody has less, and asking is a system call.
  if (bytes < 1e7 || bytes <= memory_limit()) return;
  const auto megabytes = [](double count) -> std::string {
    return std::to_string(static_cast<unsigned long long>(count / 1e6)) + " MB";
  };
  throw Size_error(work + " needs " + megabytes(bytes) + " of memory, and there are " +
                   megabytes(memory_limit()));
}

/// Its `resize` leaves plain values unset, so that the threads that fill it are the first to touch its pages.
template <class T>
using Raw_vector = std::vector<T, boost::noinit_adaptor<std::allocator<T>>>;

/// A vector that keeps up to `count` values within itself, so that a small input costs no allocation.
template <class T, std::size_t count>
using Small_vector = boost::container::small_vector<T, count>;

/// `resize`, which leaves plain values unset.
template <class T, std::size_t count>
void resize_raw(Small_vector<T, count>& values, std::size_t size) {
  values.resize(size, boost::container::default_init);
}
template <class T>
void resize_raw(Raw_vector<T>& values, std::size_t size) {
  values.resize(size);
}

/// `reserve`, for an array that is about to be filled. Where the system has large pages it asks for them,
/// since the faults on small ones can take a quarter of an algorithm's time. Defining
/// `CGAL_MARKLESS_NO_HUGE_PAGES` turns that off.
template <class T, class Allocator>
void reserve_large(std::vector<T, Allocator>& values, std::size_t count) {
  values.reserve(count);
#if defined(MADV_HUGEPAGE) && !defined(CGAL_MARKLESS_NO_HUGE_PAGES)
  constexpr std::size_t large_page = std::size_t{1} << 21;
  void* first = values.data();
  std::size_t bytes = values.capacity() * sizeof(T);
  if (std::align(large_page, large_page, first, bytes) != nullptr)
    ::madvise(first, bytes / large_page * large_page, MADV_HUGEPAGE);
#endif
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_MEMORY_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_PLAIN_THREADS_H
#define MARKLESS_TEST_SUPPORT_PLAIN_THREADS_H

#include <CGAL/Markless/core/divide_and_conquer.h>

#include <future>

namespace markless::test {
/// TSan cannot see how oneTBB orders its threads.
struct Plain_threads_tag {};
}  // namespace markless::test

template <>
struct CGAL::Markless::internal::Fork<markless::test::Plain_threads_tag> {
  template <class First, class Second>
  static void run(const First& first, const Second& second) {
    std::future<void> other = std::async(std::launch::async, first);
    second();
    other.get();
  }
};

#endif  // MARKLESS_TEST_SUPPORT_PLAIN_THREADS_H

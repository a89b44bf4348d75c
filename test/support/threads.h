// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_THREADS_H
#define MARKLESS_TEST_SUPPORT_THREADS_H

#include "walk_checks.h"

#include <atomic>
#include <thread>
#include <vector>

namespace markless::test {

/// Walks with four threads at once, before any other walk can have filled a cache in the structure.
template <class Structure, class... Options>
void check_shared_walks(const Structure& structure, const Options&... options) {
  const auto walk = [&] {
    std::vector<Key> seen = keys(ML::traverse_faces(structure, options...));
    const std::vector<Key> vertices = keys(ML::traverse_vertices(structure, options...));
    seen.insert(seen.end(), vertices.begin(), vertices.end());
    return seen;
  };
  std::vector<std::vector<Key>> results(4);
  std::atomic<std::size_t> waiting = results.size();
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::vector<Key>& result : results) {
    threads.emplace_back([&] {
      for (--waiting; waiting > 0;) std::this_thread::yield();
      result = walk();
    });
  }
  for (std::thread& thread : threads) thread.join();
  const std::vector<Key> expected = walk();
  EXPECT_FALSE(expected.empty());
  for (const std::vector<Key>& result : results) EXPECT_EQ(result, expected);
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_THREADS_H

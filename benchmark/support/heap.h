// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_HEAP_H
#define MARKLESS_BENCHMARK_SUPPORT_HEAP_H

#include <cstddef>
#include <functional>

namespace markless::bench {

/// The most heap that `work`, on one thread, holds at once. It counts all of `malloc`, so GMP's blocks too.
std::size_t peak_heap_of(const std::function<void()>& work);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_HEAP_H

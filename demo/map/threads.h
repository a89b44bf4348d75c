// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_THREADS_H
#define MARKLESS_MAP_THREADS_H

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <cstddef>

namespace markless::map {

/// Runs `work` with just so many threads for oneTBB, even if there are fewer cores.
template <class Work>
auto on_threads(int count, const Work& work) {
  const tbb::global_control allowed(tbb::global_control::max_allowed_parallelism,
                                    static_cast<std::size_t>(count));
  return tbb::task_arena(count).execute(work);
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_THREADS_H

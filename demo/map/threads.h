// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_THREADS_H
#define MARKLESS_MAP_THREADS_H

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <cstddef>

namespace markless::map {

/// How many of the wanted threads, with the calling one, can run within the limits of the process. It finds
/// out by starting them, because oneTBB ends the process when it cannot start one.
int available_threads(int wanted);

/// Runs `work` with just so many threads for oneTBB, even if there are fewer cores; or with as many as can be
/// had.
template <class Work>
auto on_threads(int wanted, const Work& work) {
  const int count = available_threads(wanted);
  const tbb::global_control allowed(tbb::global_control::max_allowed_parallelism,
                                    static_cast<std::size_t>(count));
  return tbb::task_arena(count).execute(work);
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_THREADS_H

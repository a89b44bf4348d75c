// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_THREADS_H
#define MARKLESS_MAP_THREADS_H

#include <CGAL/tags.h>
#include <sys/mman.h>
#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <cstddef>
#include <exception>
#include <future>
#include <thread>
#include <vector>

namespace markless::map {

/// How many of the wanted threads, with the calling one, can run within the limits of the process. It finds
/// out by starting them, because oneTBB ends the process when it cannot start one.
inline int available_threads(int wanted) {
  // Address space for a thread's own heap, and for its share of the work. It is never touched.
  constexpr std::size_t reserve = std::size_t{256} << 20;
  const std::size_t helpers = wanted > 1 ? static_cast<std::size_t>(wanted) - 1 : 0;
  std::vector<void*> reserves;
  std::vector<std::thread> threads;
  reserves.reserve(helpers);
  threads.reserve(helpers);
  std::promise<void> release;
  const std::shared_future<void> released = release.get_future().share();
  try {
    while (threads.size() < helpers) {
      void* const room =
          mmap(nullptr, reserve, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
      if (room == MAP_FAILED) break;  // NOLINT(performance-no-int-to-ptr)
      reserves.push_back(room);
      threads.emplace_back([released]() -> void { released.wait(); });
    }
  } catch (const std::exception&) {
    // The system has no more threads to give.
  }
  release.set_value();
  for (std::thread& thread : threads) thread.join();
  for (void* const room : reserves) munmap(room, reserve);
  // At a limit, leave some to spare: other processes may share it, and an ended thread counts for a moment
  // longer.
  return 1 + static_cast<int>(threads.size() == helpers ? helpers : threads.size() / 2);
}

/// Runs `work` with just so many threads for oneTBB, even if there are fewer cores; or with as many as can be
/// had.
template <class Work>
auto on_threads(int wanted, const Work& work) {
  const int count = available_threads(wanted);
  const tbb::global_control allowed(tbb::global_control::max_allowed_parallelism,
                                    static_cast<std::size_t>(count));
  return tbb::task_arena(count).execute(work);
}

/// Calls `work(tag)` with the concurrency tag for so many threads.
template <class Work>
auto with_tag_for(int threads, const Work& work) {
  if (threads <= 1) return work(CGAL::Sequential_tag());
  return on_threads(threads,
                    [&work]() -> decltype(work(CGAL::Parallel_tag())) { return work(CGAL::Parallel_tag()); });
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_THREADS_H

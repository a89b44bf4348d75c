// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_DIVIDE_AND_CONQUER_H
#define CGAL_MARKLESS_CORE_DIVIDE_AND_CONQUER_H

// One interface for divide-and-conquer algorithms, after Tereshchenko and Chudakov.
// See doc/hulls.md.

#include <CGAL/Markless/core/internal/detection.h>

#include <CGAL/tags.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_invoke.h>
#endif

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless {

/// The size up to which a subproblem stays on one thread, unless the caller gives another size.
inline constexpr std::size_t default_grain_size = 8192;

/// The policy that computes a hull or a Delaunay triangulation by `divide_and_conquer`.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`
/// \tparam grain_size the number of points up to which a subproblem stays on one thread
template <class ConcurrencyTag = Sequential_tag, std::size_t grain_size = default_grain_size>
struct Divide_and_conquer {
  /// The concurrency tag.
  using Concurrency_tag = ConcurrencyTag;
  /// The grain size.
  static constexpr std::size_t grain = grain_size;
};

namespace internal {

template <class Policy>
using Concurrency_of = typename Policy::Concurrency_tag;

template <class Algorithm, class... Arguments>
using Precompute_probe = decltype(std::declval<Algorithm&>().precompute(std::declval<Arguments>()...));

template <class Algorithm, class Input>
using Output_of = decltype(std::declval<Algorithm&>().solve_base_case(std::declval<Input>()));

/// Listing 7.
template <class Algorithm, class Input>
Output_of<Algorithm, Input> solve(Sequential_tag, Algorithm& algorithm, Input input, std::size_t) {
  if (algorithm.is_base_case(input)) return algorithm.solve_base_case(std::move(input));
  std::pair<Input, Input> halves = algorithm.divide(std::move(input));
  Output_of<Algorithm, Input> first =
      internal::solve(Sequential_tag(), algorithm, std::move(halves.first), 0);
  return algorithm.merge(std::move(first),
                         internal::solve(Sequential_tag(), algorithm, std::move(halves.second), 0));
}

/// Runs two tasks at once.
template <class ConcurrencyTag>
struct Fork {
  static_assert(sizeof(ConcurrencyTag) == 0,
                "The tag is Sequential_tag or Parallel_tag, and that needs oneTBB: link CGAL::TBB_support.");
};

#ifdef CGAL_LINKED_WITH_TBB
template <>
struct Fork<Parallel_tag> {
  template <class First, class Second>
  static void run(const First& first, const Second& second) {
    // In a context of its own, so that an exception elsewhere cannot cancel one half and leave no result to
    // merge.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_invoke(first, second, context);
  }
};
#endif

/// Listing 8.
template <class ConcurrencyTag, class Algorithm, class Input>
Output_of<Algorithm, Input> solve(ConcurrencyTag tag, Algorithm& algorithm, Input input,
                                  std::size_t grain_size) {
  if (algorithm.size(input) <= grain_size || algorithm.is_base_case(input))
    return internal::solve(Sequential_tag(), algorithm, std::move(input), 0);
  std::pair<Input, Input> halves = algorithm.divide(std::move(input));
  std::optional<Output_of<Algorithm, Input>> first, second;
  Fork<ConcurrencyTag>::run(
      [&]() -> void { first.emplace(internal::solve(tag, algorithm, std::move(halves.first), grain_size)); },
      [&]() -> void {
        second.emplace(internal::solve(tag, algorithm, std::move(halves.second), grain_size));
      });
  return algorithm.merge(std::move(first.value()), std::move(second.value()));
}

}  // namespace internal

/// Runs a divide-and-conquer algorithm, and returns its output. The tree of calls is the same with
/// either tag.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`. With the parallel tag,
///   the two halves of a large subproblem run at once, on oneTBB, so the algorithm's members must allow that.
/// \tparam Algorithm a model of DivideAndConquerAlgorithm, for any movable types `Input` and `Output`. Its
///   members are listed below.
/// \param given the argument of `precompute`; or the `Input` itself, if the algorithm has no such member
/// \param grain_size the size up to which a subproblem stays on one thread
///
///     Input precompute(Given given);    // optional; or precompute(given, ConcurrencyTag())
///     std::size_t size(const Input& input);
///     bool is_base_case(const Input& input);
///     Output solve_base_case(Input input);
///     std::pair<Input, Input> divide(Input input);
///     Output merge(Output first, Output second);
///
/// An exception in a subtask reaches the caller.
template <class ConcurrencyTag = Sequential_tag, class Algorithm, class Given>
auto divide_and_conquer(Algorithm&& algorithm, Given&& given, std::size_t grain_size = default_grain_size) {
  using internal::is_detected, internal::Precompute_probe;
  if constexpr (is_detected<Precompute_probe, Algorithm, Given, ConcurrencyTag>) {
    return internal::solve(ConcurrencyTag(), algorithm,
                           algorithm.precompute(std::forward<Given>(given), ConcurrencyTag()), grain_size);
  } else if constexpr (is_detected<Precompute_probe, Algorithm, Given>) {
    return internal::solve(ConcurrencyTag(), algorithm, algorithm.precompute(std::forward<Given>(given)),
                           grain_size);
  } else {
    return internal::solve(ConcurrencyTag(), algorithm, std::forward<Given>(given), grain_size);
  }
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_DIVIDE_AND_CONQUER_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_SEARCH_CHECKS_H
#define MARKLESS_TEST_SUPPORT_SEARCH_CHECKS_H

#include "effort.h"
#include "hull_oracles.h"
#include "point_sets.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/search/internal/Search_interface.h>

namespace markless::test {

/// Every way of asking gives just the indices that are `is_wanted`.
template <class Tree, class Query, class IsWanted>
void check_query(const Tree& tree, const Query& query, const IsWanted& is_wanted) {
  Corners expected, found, selected;
  for (std::uint32_t i = 0; i < tree.size(); ++i) {
    if (is_wanted(i)) expected.push_back(i);
  }
  tree.report(query, std::back_inserter(found));
  std::vector<ML::Canonical_subset> subsets;
  tree.select(query, std::back_inserter(subsets));
  for (const ML::Canonical_subset& subset : subsets)
    selected.insert(selected.end(), subset.begin(), subset.end());
  EXPECT_EQ(selected, found);
  EXPECT_EQ(tree.any(query), found.empty() ? std::nullopt : std::optional(found.front()));
  std::size_t calls = 0;
  const std::size_t half = found.size() / 2;
  EXPECT_EQ(tree.for_each(query, [&](std::uint32_t) { return ++calls <= half; }), found.empty());
  EXPECT_EQ(calls, found.empty() ? 0 : half + 1);
  std::sort(found.begin(), found.end());
  EXPECT_EQ(found, expected);
  EXPECT_EQ(tree.count(query), expected.size());
}

/// Draws from one small grid, and moves that to its place.
struct Grid_case {
  explicit Grid_case(std::uint64_t its_seed)
      : seed(its_seed), dice(seed), size(2 + dice.below(seed % 2 == 0 ? 6 : 40)) {}

  /// Some sets lie on a line, or mostly on one.
  std::vector<Xy> points(std::size_t most) {
    std::vector<Xy> drawn(dice.below(seed % 3 == 0 ? 5 : most));
    for (Xy& p : drawn) {
      p = dice.grid_point(size);
      if (seed % 10 == 1) p[1] = p[0];
      if (seed % 10 == 4 && dice.below(9) < seed / 10 % 10) p[0] = 1;
    }
    return drawn;
  }

  /// Also between and beside the others.
  Xy probe() {
    const Xy p = dice.grid_point(2 * size + 3);
    return {p[0] / 2 - 1, p[1] / 2 - 1};
  }

  template <class Kernel>
  typename Kernel::Point_2 point(const Xy& p) const {
    const Xy q = placed(p, seed);
    return {q[0], q[1]};
  }

  template <class Kernel>
  std::vector<typename Kernel::Point_2> points(const std::vector<Xy>& all) const {
    return points_of<typename Kernel::Point_2>(placed(Sketch{all, {}}, seed));
  }

  std::uint64_t seed;
  Dice dice;
  std::size_t size;
};

/// `check(kernel, grid_case)` with doubles, and for the first few seeds with exact kernels.
template <class Check>
void check_grid_cases(std::size_t seeds, const Check& check) {
  for (std::uint64_t seed = 0; seed < scaled(seeds) && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    check(Epick(), Grid_case(seed));
    if (seed < scaled(seeds) / 10) check(CGAL::Epeck(), Grid_case(seed));
    if (seed < scaled(seeds) / 10) check(Exact(), Grid_case(seed));
  }
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_SEARCH_CHECKS_H

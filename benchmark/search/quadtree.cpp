// SPDX-License-Identifier: GPL-3.0-or-later
// The balanced quadtree against CGAL's, on the same root square.
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <CGAL/Markless/search/Quadtree_2.h>
#include <CGAL/Quadtree.h>

namespace markless::bench {
namespace quadtree {

using Points = std::vector<CGAL::Epick::Point_2>;

/// Counting its leaves takes a walk, so that is left out of the timed runs.
std::size_t cgal_leaves(Points& points, bool counts) {
  using Tree = CGAL::Quadtree<CGAL::Epick, Points>;
#if CGAL_VERSION_MAJOR < 6
  Tree tree(points, {}, 1);
  using Leaves = CGAL::Orthtrees::Leaves_traversal;
#else
  Tree tree(points);
  using Leaves = CGAL::Orthtrees::Leaves_traversal<Tree>;
#endif
  tree.refine(30, 1);
  tree.grade();
  if (!counts) return 0;
  // In CGAL 5.5, one call can leave a few leaves too large.
  for (std::size_t count = 0;; tree.grade()) {
    const auto leaves = tree.traverse<Leaves>();
    const std::size_t before =
        std::exchange(count, static_cast<std::size_t>(std::distance(leaves.begin(), leaves.end())));
    if (count == before) return count;
  }
}

}  // namespace quadtree

void time_quadtree(const Settings&) {
  quadtree::Points points = random_points("square", 1000000);
  points[0] = {0, 0};
  points[1] = {1, 1};
  const auto ours = [&]() -> std::uint64_t {
    CGAL::Markless::Quadtree_2<CGAL::Epick> tree(points);
    tree.balance();
    return (3 * tree.number_of_nodes() + 1) / 4;
  };
  // It reorders its input.
  const auto theirs = [&](bool counts) -> std::size_t {
    quadtree::Points copy = points;
    return quadtree::cgal_leaves(copy, counts);
  };
  const std::size_t leaves = theirs(true);
  print_row(speed_header("Leaves", "CGAL"), true);
  print_row(speed_cells(
      "1e6 points", leaves,
      race({{"markless", ours}, {"cgal", [&]() -> std::uint64_t { return leaves + theirs(false); }}}, 5)));
}

}  // namespace markless::bench

// SPDX-License-Identifier: GPL-3.0-or-later
// Arrangements of circles.
#include "support/arrangements.h"
#include "support/extent_oracles.h"
#include "support/grid_inputs.h"
#include "support/threads.h"

#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

namespace markless::test::curves_test {
namespace {

using Circle_traits = CGAL::Arr_circle_segment_traits_2<CGAL::Epeck>;

/// Circles with whole centres and radii touch one another often, at their leftmost points too.
CGAL::Arrangement_2<Circle_traits> random_circles(std::uint64_t seed) {
  Dice dice(seed);
  std::vector<Circle_traits::Curve_2> curves;
  for (std::size_t count = 1 + dice.below(8); count > 0; --count) {
    const Xy a = dice.grid_point(6), b = dice.grid_point(6);
    const CGAL::Epeck::Point_2 p(a[0], seed % 2 == 0 ? 0 : a[1]), q(b[0], b[1]);
    if (p != q && dice.below(4) == 0) {
      curves.emplace_back(p, q);
    } else {
      curves.emplace_back(p, CGAL::Epeck::FT(1 + static_cast<int>(dice.below(4))));
    }
  }
  return arrange_curves<Circle_traits>(curves);
}

TEST(Curves, OneCircle) {
  const auto arrangement = arrange_curves<Circle_traits>({{CGAL::Epeck::Point_2(0, 0), CGAL::Epeck::FT(1)}});
  const auto record = check_arrangement(arrangement);
  EXPECT_EQ(record.edges.size(), 2U);
  EXPECT_EQ(record.faces.size(), 2U);
}

TEST(Curves, RandomCirclesAndSegments) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    check_arrangement(random_circles(seed));
  }
}

TEST(Curves, RegionsAndPositions) {
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const auto circles = random_circles(seed);
    check_arrangement_regions(circles, dice);
    check_resuming(circles, 1 + seed % 5);
  }
}

TEST(Threads, Circles) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    check_shared_walks(random_circles(seed));
    check_threads(random_circles(seed));
  }
}

}  // namespace
}  // namespace markless::test::curves_test

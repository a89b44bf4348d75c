// SPDX-License-Identifier: GPL-3.0-or-later
// Arrangements of circles, conics and Bezier curves.
#include "support/extent_oracles.h"
#include "support/grid_inputs.h"
#include "support/threads.h"

#include <CGAL/Arr_Bezier_curve_traits_2.h>
#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Arr_conic_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/CORE_algebraic_number_traits.h>
#include <CGAL/Cartesian.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

namespace markless::test::curves_test {
namespace {

using Numbers = CGAL::CORE_algebraic_number_traits;
using Rational_kernel = CGAL::Cartesian<Numbers::Rational>;
using Algebraic_kernel = CGAL::Cartesian<Numbers::Algebraic>;
using Circle_traits = CGAL::Arr_circle_segment_traits_2<CGAL::Epeck>;
using Conic_traits = CGAL::Arr_conic_traits_2<Rational_kernel, Algebraic_kernel, Numbers>;
using Bezier_traits = CGAL::Arr_Bezier_curve_traits_2<Rational_kernel, Algebraic_kernel, Numbers>;

template <class Traits>
CGAL::Arrangement_2<Traits> arrange(const std::vector<typename Traits::Curve_2>& curves) {
  CGAL::Arrangement_2<Traits> arrangement;
  CGAL::insert(arrangement, curves.begin(), curves.end());
  return arrangement;
}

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
  return arrange<Circle_traits>(curves);
}

/// The ellipse (x - cx)^2 / a^2 + (y - cy)^2 / b^2 = 1.
Conic_traits::Curve_2 ellipse(int cx, int cy, int a, int b) {
  const Numbers::Rational r = b * b, s = a * a, t = 0, u = -2 * cx * b * b, v = -2 * cy * a * a;
  const Numbers::Rational w = cx * cx * b * b + cy * cy * a * a - a * a * b * b;
#if CGAL_VERSION_NR >= 1050600000
  return Conic_traits().construct_curve_2_object()(r, s, t, u, v, w);
#else
  return {r, s, t, u, v, w};
#endif
}

/// Three that touch at their leftmost point, one across them, and an island.
CGAL::Arrangement_2<Conic_traits> ellipses() {
  return arrange<Conic_traits>({ellipse(8, 0, 8, 6), ellipse(4, 0, 4, 3), ellipse(2, 0, 2, 1),
                                ellipse(7, 1, 2, 8), ellipse(13, 0, 1, 2)});
}

/// A face pinched at its least vertex round a lens, and a loop across it.
CGAL::Arrangement_2<Bezier_traits> beziers() {
  const std::vector<std::vector<Rational_kernel::Point_2>> controls = {
      {{0, 0}, {10, -20}, {20, 0}},
      {{0, 0}, {10, 20}, {20, 0}},
      {{0, 0}, {3, -2}, {6, 0}},
      {{0, 0}, {3, 2}, {6, 0}},
      {{9, -14}, {25, 9}, {3, 9}, {17, -13}}};
  std::vector<Bezier_traits::Curve_2> curves;
  curves.reserve(controls.size());
  for (const auto& points : controls) curves.emplace_back(points.begin(), points.end());
  return arrange<Bezier_traits>(curves);
}

TEST(Curves, OneCircle) {
  const auto arrangement = arrange<Circle_traits>({{CGAL::Epeck::Point_2(0, 0), CGAL::Epeck::FT(1)}});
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

TEST(Curves, Conics) { EXPECT_EQ(check_arrangement(ellipses()).components.size(), 2U); }
TEST(Curves, Beziers) { EXPECT_GE(check_arrangement(beziers()).faces.size(), 5U); }

TEST(Curves, RegionsAndPositions) {
  const auto conics = ellipses();
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const auto circles = random_circles(seed);
    check_arrangement_regions(circles, dice);
    check_resuming(circles, 1 + seed % 5);
    if (seed < 20) check_arrangement_regions(conics, dice);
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

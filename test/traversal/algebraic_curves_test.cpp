// SPDX-License-Identifier: GPL-3.0-or-later
// Arrangements of conics and Bezier curves. Threads cannot share these, so TSan need not compile them.
#include "support/arrangements.h"
#include "support/extent_oracles.h"

#include <CGAL/Arr_Bezier_curve_traits_2.h>
#include <CGAL/Arr_conic_traits_2.h>
#include <CGAL/CORE_algebraic_number_traits.h>
#include <CGAL/Cartesian.h>

namespace markless::test::algebraic_curves_test {
namespace {

using Numbers = CGAL::CORE_algebraic_number_traits;
using Rational_kernel = CGAL::Cartesian<Numbers::Rational>;
using Algebraic_kernel = CGAL::Cartesian<Numbers::Algebraic>;
using Conic_traits = CGAL::Arr_conic_traits_2<Rational_kernel, Algebraic_kernel, Numbers>;
using Bezier_traits = CGAL::Arr_Bezier_curve_traits_2<Rational_kernel, Algebraic_kernel, Numbers>;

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
  return arrange_curves<Conic_traits>({ellipse(8, 0, 8, 6), ellipse(4, 0, 4, 3), ellipse(2, 0, 2, 1),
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
  return arrange_curves<Bezier_traits>(curves);
}

TEST(Curves, Conics) { EXPECT_EQ(check_arrangement(ellipses()).components.size(), 2U); }
TEST(Curves, Beziers) { EXPECT_GE(check_arrangement(beziers()).faces.size(), 5U); }

TEST(Curves, RegionsOfConics) {
  const auto conics = ellipses();
  for (std::uint64_t seed = 0; seed < 20 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    check_arrangement_regions(conics, dice);
  }
}

}  // namespace
}  // namespace markless::test::algebraic_curves_test

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_MINKOWSKI_SUM_2_H
#define CGAL_MARKLESS_MOTION_MINKOWSKI_SUM_2_H

// Minkowski sums. See doc/motion.md.

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/motion/internal/Convex_brush.h>
#include <CGAL/Markless/motion/internal/convex_pieces.h>
#include <CGAL/Markless/polygon/internal/convex_ring.h>

// Programs may rely on getting these through this header.
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// The corners of a convex polygon, counterclockwise from the least. There may be one or two.
template <class Exact, class Polygon>
Point_ring<Exact> convex_corners(const Polygon& polygon, std::size_t index) {
  if (polygon.is_empty()) return {};
  Point_ring<Exact> p = lazy_points<Exact>(polygon.container(), "polygon", index), corners;
  std::rotate(p.begin(), std::min_element(p.begin(), p.end()), p.end());
  p.push_back(p.front());
  p.erase(std::unique(p.begin(), p.end()), p.end());
  std::array<bool, 3> has_turn = {};
  std::size_t reversals = 0;
  corners.push_back(p.front());
  for (std::size_t i = 1; i + 1 < p.size(); ++i) {
    const Orientation turn = orientation(p[i - 1], p[i], p[i + 1]);
    const bool is_reversal = (p[i - 1] < p[i]) != (p[i] < p[i + 1]);
    has_turn[1 + turn] = true;
    reversals += is_reversal ? 1 : 0;
    if (turn != COLLINEAR || is_reversal) corners.push_back(p[i]);
  }
  const std::size_t count = corners.size();
  for (std::size_t i = 0; count > 2 && i < count; ++i) {
    if (orientation(corners[i], corners[(i + 1) % count], corners[(i + 2) % count]) !=
        (has_turn[0] ? RIGHT_TURN : LEFT_TURN))
      reversals = 2;
  }
  if (reversals > 1)
    throw Invalid_input_error("polygon " + std::to_string(index) + " is not convex", {index});
  if (has_turn[0]) std::reverse(corners.begin() + 1, corners.end());
  return corners;
}

}  // namespace internal

/// Returns the Minkowski sum of two convex polygons. This is the textbook's MinkowskiSum.
///
/// \param first, second convex polygons. They may run either way round, have collinear and repeated points,
///   and be a segment or a point.
/// \return a polygon that runs counterclockwise from its least corner; empty if an operand is empty. It is
///   exact if the kernel constructs exactly, and otherwise rounded in a way that keeps it valid.
/// \throws Non_finite_error with the operand, 0 or 1
/// \throws Invalid_input_error with an operand that is not convex
///
/// Takes O(n + m) time.
template <class Kernel, class Container, class OtherContainer>
Polygon_2<Kernel> convex_minkowski_sum_2(const Polygon_2<Kernel, Container>& first,
                                         const Polygon_2<Kernel, OtherContainer>& second) {
  using Exact = internal::Motion_kernel<Kernel>;
  const internal::Point_ring<Exact> v = internal::convex_corners<Exact>(first, 0),
                                    w = internal::convex_corners<Exact>(second, 1);
  Polygon_2<Kernel> sum;
  if (v.empty() || w.empty()) return sum;
  const std::size_t n = v.size() == 1 ? 0 : v.size(), m = w.size() == 1 ? 0 : w.size();
  std::size_t i = 0, j = 0;
  do {
    const typename Exact::Point_2 &p = v[i % v.size()], &p_next = v[(i + 1) % v.size()], &q = w[j % w.size()],
                                  &q_next = w[(j + 1) % w.size()];
    sum.push_back(internal::convert_point<typename Kernel::Point_2>(p + (q - ORIGIN)));
    // The listing can run past the end of one polygon while the other still has edges. Edges to the right
    // come first.
    Orientation order = i == n ? RIGHT_TURN : LEFT_TURN;
    if (i < n && j < m)
      order = (p < p_next) == (q < q_next) ? orientation(p_next - p, q_next - q)
              : p < p_next                 ? LEFT_TURN
                                           : RIGHT_TURN;
    i += order != RIGHT_TURN ? 1 : 0;
    j += order != LEFT_TURN ? 1 : 0;
  } while (i < n || j < m);
  std::vector<typename Kernel::Point_2>& corners = sum.container();
  corners = internal::valid_convex_ring(std::move(corners));
  std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
  return sum;
}

/// Writes the Minkowski sum of two sets as valid `Polygon_with_holes_2`s. If both sets are connected, the sum
/// is one polygon.
///
/// The result is exact if the kernel constructs exactly. Otherwise everything is decided exactly, and the
/// result is then rounded in a way that keeps it valid; see doc/rounding.md.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`
/// \tparam First, Second a `Shapes_2`; or a `Polygon_2`, a `Polygon_with_holes_2` or a `Shape_2`, or a range
///   of one of these for their union. A polygon is read by the even-odd rule, or by the rule of its shape.
///   The lines and points of a shape count too, as for a tool that is moved along a path.
/// \return the output iterator, past the last item written
/// \throws Non_finite_error with the index of an item
/// \throws Invalid_input_error with the index of an item that is unbounded
///
/// Parts of polygons that have no area are ignored, and so are such parts of the sum, such as the sum of a
/// line and a point. One operand is cut into convex pieces, and the sums with the pieces are united.
template <class ConcurrencyTag = Sequential_tag, class First, class Second, class OutputIterator>
OutputIterator minkowski_sum_2(const First& first, const Second& second, OutputIterator out) {
  using Kernel = internal::Input_kernel<First>;
  using Exact = internal::Motion_kernel<Kernel>;
  using Area = internal::Area<Exact>;
  const internal::Workers workers{ConcurrencyTag()};
  const Shapes_2<Kernel>& a = internal::as_table(first);
  const Shapes_2<internal::Input_kernel<Second>>& b = internal::as_table(second);
  Area a_area = internal::merged<Exact>(internal::require_sound(a), workers),
       b_area = internal::merged<Exact>(internal::require_sound(b), workers),
       a_lines = internal::lines_in<Exact>(a), b_lines = internal::lines_in<Exact>(b);
  const auto cost_of_cutting = [](const Area& area, const Area& lines) -> std::size_t {
    std::size_t cost = 0;
    for (const internal::Point_ring<Exact>& ring : area) cost += ring.size();
    if (internal::is_convex_area<Exact>(area)) cost = 0;
    for (const internal::Point_ring<Exact>& line : lines) cost += line.size();
    return cost;
  };
  if (cost_of_cutting(a_area, a_lines) < cost_of_cutting(b_area, b_lines)) {
    a_area.swap(b_area);
    a_lines.swap(b_lines);
  }
  const Area sum = internal::grown<Exact>(internal::in_groups<Exact>(a_area), a_lines,
                                          internal::convex_pieces<Exact>(b_area, b_lines), workers);
  return internal::write_covered_faces<Kernel>(internal::subdivide_area<Exact>(sum), out);
}

CGAL_MARKLESS_WRITES_POLYGONS(minkowski_sum_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_MINKOWSKI_SUM_2_H

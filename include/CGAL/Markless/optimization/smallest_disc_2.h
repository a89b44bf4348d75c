// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_SMALLEST_DISC_2_H
#define CGAL_MARKLESS_OPTIMIZATION_SMALLEST_DISC_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/optimization/internal/Mini_disc.h>

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The default policy of `smallest_disc_2`. It first discards the points inside the hull of a sample, as
/// `convex_hull_2` does.
struct Filtered_points {};
/// The policy of `smallest_disc_2` that runs the textbook's MiniDisc on all the points.
struct All_points {};

/// The smallest disc round some points. Its numbers are exact if the kernel constructs exactly, and the
/// nearest doubles otherwise.
template <class Traits>
struct Smallest_disc_2 {
  /// The indices of the points that fix the disc, in ascending order. They are one point, the ends of a
  /// diameter, or an acute triangle, and have the same smallest disc as the whole input. Of equal points, the
  /// list names the first.
  std::vector<std::uint32_t> support;
  /// The centre.
  typename Traits::Point_2 center;
  /// The square of the radius.
  typename Traits::FT squared_radius;
};

/// Returns the smallest disc that holds some points. The disc does not depend on the seed. Where several sets
/// of points could be its support, the choice among them does.
///
/// \tparam Policy `Filtered_points` (default), or `All_points` for the textbook's MiniDisc
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a kernel; default: the kernel of the input), `random_seed` (an unsigned integer; default: 0)
/// \throws Non_finite_error with the index of the point
/// \throws Invalid_input_error if there are no points
///
/// Takes expected O(n) time.
template <class Policy = Filtered_points, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Smallest_disc_2<internal::Point_traits<PointRange, NamedParameters>> smallest_disc_2(
    const PointRange& range, const NamedParameters& np = parameters::default_values()) {
  static_assert(std::is_same_v<Policy, Filtered_points> || std::is_same_v<Policy, All_points>,
                "The policy is Filtered_points or All_points.");
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  using Point = typename Traits::Point_2;
  static_assert(internal::dimension_of<Point>() == 2, "The smallest disc needs 2D kernel points.");
  using Number = typename internal::Exact_field<Point>::type;
  const Traits traits = internal::geom_traits_parameter<Traits>(np);
  internal::Named_points<Point> points =
      internal::candidates_of<std::is_same_v<Policy, Filtered_points>>(range, np);
  if (points.empty()) throw Invalid_input_error("there are no points for a disc to hold");

  const internal::Mini_disc<Traits> solver(std::move(points), traits, internal::seed_parameter(np));
  const typename internal::Mini_disc<Traits>::Disc disc = solver.mini_disc();
  const internal::Xy<Number> center = solver.center(disc), radius = solver.exact(disc.on[0]) - center;
  Smallest_disc_2<Traits> result{
      {}, internal::point_from<Point>(center), internal::coordinate_from<Point>(dot(radius, radius))};
  for (std::size_t i = 0; i < disc.count; ++i) result.support.push_back(solver.name(disc.on[i]));
  std::sort(result.support.begin(), result.support.end());
  return result;
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(smallest_disc_2, "It is a Smallest_disc_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_OPTIMIZATION_SMALLEST_DISC_2_H

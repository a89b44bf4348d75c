// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_RETRACTION_PATH_2_H
#define CGAL_MARKLESS_MOTION_RETRACTION_PATH_2_H

#include <CGAL/Markless/motion/internal/Retraction.h>
#include <CGAL/Markless/search/internal/segments.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Markless {

/// Returns a path for a closed disc among segments, along their Voronoi diagram. This is the textbook's
/// Retraction; see doc/motion.md.
///
/// The centre stays farther than `radius` from all segments, and whether that can be done is decided exactly.
/// The parabolic arcs come as chords, and the `exact_points` of the path keep that distance too. A start or a
/// goal at which the disc touches a segment is forbidden.
///
/// \tparam SegmentRange a range of `Segment_2`, or of keys for `point_map`. The segments may cross, and may
///   have length zero.
/// \param np optional: `point_map` (a readable property map to the segments; default: identity),
///   `geom_traits` (a kernel; default: the kernel of the input), `visitor` (a model of PathVisitor; default:
///   none), whose `visit_edge(p, q)` gets the approximate ends of each arc that the search takes
/// \throws Non_finite_error if an end or the radius is not finite, or with the index of a segment
/// \throws Invalid_input_error if the radius is negative
///
/// Each call computes the diagram anew, with CGAL's `Segment_Delaunay_graph_2`.
template <class SegmentRange, class NamedParameters = parameters::Default_named_parameters,
          class Kernel = internal::Point_traits<SegmentRange, NamedParameters>>
Path_2<Kernel> retraction_path_2(const SegmentRange& segments, const typename Kernel::Point_2& start,
                                 const typename Kernel::Point_2& goal,
                                 const internal::Wide_number<typename Kernel::FT>& radius,
                                 const NamedParameters& np = parameters::default_values()) {
  using Exact = internal::Motion_kernel<Kernel>;
  using Point = typename Exact::Point_2;
  using FT = typename Exact::FT;
  internal::require_finite_query(radius);
  if (radius < 0) throw Invalid_input_error("the radius is negative");
  std::vector<Point> ends = {internal::query_point<Exact>(start), internal::query_point<Exact>(goal)};
  for (const std::array<typename Kernel::Point_2, 2>& segment :
       internal::segment_ends_of<Kernel>(segments, np)) {
    for (const typename Kernel::Point_2& p : segment) ends.push_back(internal::lazy_point<Exact>(p));
  }

  // Very large and very small input is scaled, so that doubles can still estimate it.
  const Bbox_2 box = bbox_2(ends.begin(), ends.end());
  const double most =
      std::max({-box.xmin(), -box.ymin(), box.xmax(), box.ymax(), CGAL::to_interval(radius).second});
  const int exponent = most > 0 && std::abs(std::ilogb(most)) > 40 ? std::min(std::ilogb(most), 1023) : 0;
  const FT unit = std::ldexp(1.0, exponent), reach = FT(radius) / unit;
  const auto scaled = [](const Point& p, const FT& factor) -> Point {
    return internal::point_from<Point>(internal::exact_coordinates(ORIGIN + (p - ORIGIN) * factor));
  };
  for (std::size_t i = 0; exponent != 0 && i < ends.size(); ++i) ends[i] = scaled(ends[i], 1 / unit);

  Linework_2<Exact> linework;
  for (std::size_t i = 2; i < ends.size(); i += 2) {
    linework.add_segment(ends[i], ends[i + 1], 0);
    if (ends[i] == ends[i + 1]) linework.add_point(ends[i]);
  }
  // The frame leaves the disc room to pass outside everything.
  const Bbox_2 inner = bbox_2(ends.begin(), ends.end());
  const double margin = 3 * CGAL::to_interval(reach).second + std::max(inner.x_span(), inner.y_span()) / 8 +
                        (most > 0 ? std::ldexp(most, -exponent - 45) : 1);
  const double left = inner.xmin() - margin, right = inner.xmax() + margin, bottom = inner.ymin() - margin,
               top = inner.ymax() + margin;
  linework.add_ring(std::array<Point, 4>{{{left, bottom}, {right, bottom}, {right, top}, {left, top}}}, 0);

  internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
  const auto watch = [&](const internal::Xy<double>& p, const internal::Xy<double>& q) -> void {
    CGAL_MARKLESS_NOTIFY(visitor, visit_edge,
                         (typename Kernel::Point_2(std::ldexp(p.x, exponent), std::ldexp(p.y, exponent))),
                         (typename Kernel::Point_2(std::ldexp(q.x, exponent), std::ldexp(q.y, exponent))));
  };
  std::vector<Point> points;
  const Path_status status = internal::Retraction<Exact>(make_subdivision_2(linework), reach)
                                 .find_path(ends[0], ends[1], points, watch);
  if (status != Path_status::found) return internal::no_path<Kernel>(status);
  if (ends[0] == ends[1]) points.resize(1);
  for (Point& p : points) p = scaled(p, unit);
  return internal::path_through<Kernel>(points);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_RETRACTION_PATH_2_H

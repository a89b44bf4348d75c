// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_MAKE_CONSTRAINED_DELAUNAY_2_H
#define CGAL_MARKLESS_TRIANGULATION_MAKE_CONSTRAINED_DELAUNAY_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_builder.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

namespace internal {

template <class Traits, class PointAt, class NamedParameters>
Flat_triangulation_2<Traits> make_triangulation(Triangulation_input input, std::size_t point_count,
                                                const PointAt& point_at, const std::vector<Index>& lone,
                                                const Traits& traits, const NamedParameters& np) {
  input.vertices.assign(to_index(point_count, "points"), no_index);
  Visitor_parameter<NamedParameters> visitor = visitor_parameter(np);
  return Flat_triangulation_2<Traits>(Triangulation_builder<Traits>::build(
      std::move(input), point_at, lone, traits, visitor, seed_parameter(np)));
}

}  // namespace internal

/// Returns the constrained Delaunay triangulation of any points, lines and rings.
///
/// They may cross, overlap, touch and repeat. The constrained edges are the edges of
/// `make_subdivision_2(linework)`, the triangles cover the convex hull, and no vertex is added but the
/// crossings. Ties are broken as in `delaunay_triangulation_2`, so the set of triangles depends on neither
/// the seed nor the order of the input.
///
/// \param np optional: `random_seed` (an unsigned integer; default: 0), `visitor` (a model of
///   ConstrainedDelaunayVisitor; default: none) with any of the members below. They name the vertices as the
///   result does. The triangles of the points alone are added first.
/// \throws Size_error if there are too many elements for 32-bit indices
///
///     void visit_constraint(std::size_t from, std::size_t to);    // no edge yet; a long one may come twice
///     void visit_crossing(std::size_t vertex);
///     void add_triangle(const Index_triple& t);
///     void remove_triangle(const Index_triple& t);
///
/// It takes the time of `delaunay_triangulation_2`, and for each segment expected time about linear in the
/// triangles that it cuts. Without crossings, those triangles number O(n log^2 n) in all, in expectation.
template <class Traits, class NamedParameters = parameters::Default_named_parameters>
Flat_triangulation_2<Traits> make_constrained_delaunay_2(
    const Linework_2<Traits>& linework, const NamedParameters& np = parameters::default_values()) {
  internal::Triangulation_input input;
  input.segments.reserve(internal::Insider::strokes(linework).size());
  for (const internal::Stroke& s : internal::Insider::strokes(linework))
    input.segments.push_back({s.from, s.to, s.feature, s.is_of_ring});
  input.wound_rings = internal::Insider::wound_rings(linework);
  input.feature_count = static_cast<internal::Index>(linework.number_of_features());
  const std::vector<typename Traits::Point_2>& points = internal::Insider::points(linework);
  return internal::make_triangulation(
      std::move(input), points.size(),
      [&points](internal::Index i) -> const typename Traits::Point_2& { return points[i]; },
      internal::Insider::lone_points(linework), linework.geom_traits(), np);
}

/// Returns the constrained Delaunay triangulation of some segments, as the overload for a linework does. Each
/// segment is a feature, whose number is its index.
///
/// \tparam SegmentRange a range of `Segment_2`
/// \param np optional: `geom_traits` (a kernel; default: the kernel of the input), `random_seed` (an unsigned
///   integer; default: 0), `visitor` (a model of ConstrainedDelaunayVisitor; default: none)
/// \throws Non_finite_error with the index of the segment
template <class SegmentRange, class NamedParameters = parameters::Default_named_parameters>
Flat_triangulation_2<internal::Segment_traits<SegmentRange, NamedParameters>> make_constrained_delaunay_2(
    const SegmentRange& segments, const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Segment_traits<SegmentRange, NamedParameters>;
  const internal::Point_reader<SegmentRange, parameters::Default_named_parameters> reader(
      segments, parameters::default_values());
  const auto point_at = [&reader](internal::Index i) ->
      typename Traits::Point_2 { return i % 2 == 0 ? reader[i / 2].source() : reader[i / 2].target(); };
  internal::Triangulation_input input;
  input.feature_count = input.pair_count = reader.size();
  for (internal::Index i = 0; i < 2 * reader.size(); ++i)
    internal::require_finite_item<Traits>(point_at(i), "feature", i / 2);
  return internal::make_triangulation(std::move(input), 2 * std::size_t{reader.size()}, point_at, {},
                                      internal::geom_traits_parameter<Traits>(np), np);
}

/// Returns the triangles of `delaunay_triangulation_2` as a structure, with their neighbours.
///
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a kernel; default: the kernel of the input), `random_seed` (an unsigned integer; default: 0), `visitor`
///   (a model of ConstrainedDelaunayVisitor; default: none)
/// \throws Non_finite_error with the index of the point
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
Flat_triangulation_2<internal::Point_traits<PointRange, NamedParameters>> make_delaunay_2(
    const PointRange& points, const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  const internal::Point_reader<PointRange, NamedParameters> reader(points, np);
  for (internal::Index i = 0; i < reader.size(); ++i) internal::require_finite_point<Traits>(reader[i], i);
  return internal::make_triangulation(
      {}, reader.size(), [&reader](internal::Index i) -> typename Traits::Point_2 { return reader[i]; },
      internal::indices_below(reader.size()), internal::geom_traits_parameter<Traits>(np), np);
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(make_constrained_delaunay_2,
                                 "For a mesh, pass it to triangulation_to_graph_2.")
CGAL_MARKLESS_RETURNS_ITS_RESULT(make_delaunay_2, "For a mesh, pass it to triangulation_to_graph_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_MAKE_CONSTRAINED_DELAUNAY_2_H

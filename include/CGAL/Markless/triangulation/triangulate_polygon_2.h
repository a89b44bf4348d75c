// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_POLYGON_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_POLYGON_2_H

// Triangulation of polygons in O(n log n) time. See doc/triangulation.md.
//
// A `polygon` is a `Polygon_2`, a `Polygon_with_holes_2`, or a range of points. Its points are numbered from
// 0: the outer ring as it is stored, and then each hole. An edge has the number of the point at which it
// starts.
//
// Any polygon that is valid by the OGC rules will do, and so will one whose ring touches itself: either
// orientation, collinear and repeated points, and rings that touch at a vertex or in the middle of an edge.
// Edges that cross or overlap, and a hole that is out of place, throw `Invalid_input_error` with those edges.
//
// Named parameters: `geom_traits`, `point_map`, and a `visitor` with any of these members:
//
//     void visit_vertex(std::size_t point, Monotone_vertex_type type);
//     void visit_diagonal(std::size_t helper, std::size_t point);

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Monotone_ring.h>
#include <CGAL/Markless/triangulation/internal/Monotone_sweep.h>
#include <CGAL/Markless/triangulation/internal/Rings.h>
#include <CGAL/Markless/triangulation/internal/clip_ears.h>

#include <cstdint>
#include <type_traits>
#include <vector>

namespace CGAL::Markless {

/// The points of a polygon, in the order in which triangles refer to them.
template <class Polygon, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename internal::Polygon_traits<Polygon, NamedParameters>::Point_2> polygon_points_2(
    const Polygon& polygon, const NamedParameters& np = parameters::default_values()) {
  return internal::Rings<internal::Polygon_traits<Polygon, NamedParameters>>(polygon, np).points;
}

/// The policy of `triangulate_polygon_2` that always sweeps, and then triangulates the monotone pieces, as
/// the textbook does.
struct Monotone_partition {};

/// The same as the call below, but with the sweep for every polygon.
template <class Policy, class Polygon, class NamedParameters = parameters::Default_named_parameters,
          std::enable_if_t<std::is_same_v<Policy, Monotone_partition>, bool> = true>
Index_triples triangulate_polygon_2(const Polygon& polygon,
                                    const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Polygon_traits<Polygon, NamedParameters>;
  internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
  return internal::triangulate_outline(internal::Outline<Traits>(internal::Rings<Traits>(polygon, np)),
                                       visitor);
}

/// Returns a triangulation in which every distinct vertex is used, none is added, and no triangle is flat.
///
/// A simple ring of up to 64 points whose coordinates are all doubles has its ears cut off, unless there is
/// a visitor. Any other polygon is swept.
template <class Polygon, class NamedParameters = parameters::Default_named_parameters>
Index_triples triangulate_polygon_2(const Polygon& polygon,
                                    const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Polygon_traits<Polygon, NamedParameters>;
  if constexpr (internal::has_stock_orientation<Traits>() &&
                !internal::is_visitor<internal::Visitor_parameter<NamedParameters>>) {
    if (Index_triples triangles = internal::clip_ears<Traits>(polygon, np); !triangles.empty())
      return triangles;
  }
  return Markless::triangulate_polygon_2<Monotone_partition>(polygon, np);
}

/// MakeMonotone: cuts a polygon by diagonals into pieces that are monotone in the lexicographic order. Each
/// is a counterclockwise ring from its least vertex.
template <class Polygon, class NamedParameters = parameters::Default_named_parameters>
std::vector<std::vector<std::uint32_t>> make_monotone_2(
    const Polygon& polygon, const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Polygon_traits<Polygon, NamedParameters>;
  internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
  const internal::Outline<Traits> outline(internal::Rings<Traits>(polygon, np));
  std::vector<std::vector<std::uint32_t>> rings;
  internal::Monotone_sweep(outline, visitor).run().for_each([&](internal::Piece_range piece) -> void {
    std::vector<std::uint32_t> upper;
    std::vector<std::uint32_t>& ring = rings.emplace_back();
    for (const internal::Chain_vertex& v : piece)
      (v.chain == internal::Chain::lower ? ring : upper).push_back(outline.firsts[v.vertex]);
    ring.insert(ring.end(), upper.rbegin(), upper.rend());
  });
  return rings;
}

/// TriangulateMonotonePolygon, in O(n) time, for a ring that is monotone in the lexicographic order.
/// Otherwise it throws with a vertex at which the ring turns back, or its two chains touch or cross.
template <class Ring, class NamedParameters = parameters::Default_named_parameters>
Index_triples triangulate_monotone_polygon_2(const Ring& ring,
                                             const NamedParameters& np = parameters::default_values()) {
  const internal::Monotone_ring<internal::Point_traits<Ring, NamedParameters>> merged(ring, np);
  Index_triples triangles;
  std::vector<internal::Index> stack;
  if (!merged.order.empty())
    internal::triangulate_piece(merged, {merged.order.data(), merged.order.data() + merged.order.size()},
                                stack, triangles);
  return triangles;
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(triangulate_polygon_2,
                                 "For a mesh, pass the triangles to triangles_to_graph_2.")
CGAL_MARKLESS_RETURNS_ITS_RESULT(make_monotone_2, "It is a vector of rings of indices.")
CGAL_MARKLESS_RETURNS_ITS_RESULT(triangulate_monotone_polygon_2,
                                 "For a mesh, pass the triangles to triangles_to_graph_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_POLYGON_2_H

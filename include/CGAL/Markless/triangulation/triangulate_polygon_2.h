// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_POLYGON_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_POLYGON_2_H

// Triangulation of polygons in O(n log n) time. See doc/triangulation.md.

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

/// Returns the points of a polygon in the order in which triangles refer to them: the outer ring as it is
/// stored, and then each hole.
///
/// \tparam Polygon anything that `triangulate_polygon_2` takes
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel)
/// \throws Non_finite_error with the index of the point
/// \throws Invalid_input_error if the polygon has holes but no outer boundary
template <class Polygon, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename internal::Polygon_traits<Polygon, NamedParameters>::Point_2> polygon_points_2(
    const Polygon& polygon, const NamedParameters& np = parameters::default_values()) {
  return internal::Rings<internal::Polygon_traits<Polygon, NamedParameters>>(polygon, np).points;
}

/// The policy of `triangulate_polygon_2` that always sweeps, and then triangulates the monotone pieces, as
/// the textbook does.
struct Monotone_partition {};

/// Returns a triangulation as the overload without a policy does, but sweeps every polygon.
///
/// \tparam Policy `Monotone_partition`
template <class Policy, class Polygon, class NamedParameters = parameters::Default_named_parameters,
          std::enable_if_t<std::is_same_v<Policy, Monotone_partition>, bool> = true>
Index_triples triangulate_polygon_2(const Polygon& polygon,
                                    const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Polygon_traits<Polygon, NamedParameters>;
  internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
  return internal::triangulate_outline(internal::Outline<Traits>(internal::Rings<Traits>(polygon, np)),
                                       visitor);
}

/// Returns a triangulation of a polygon. Every distinct vertex is used, no vertex is added, and no triangle
/// is flat.
///
/// Any polygon that is valid by the OGC rules will do, and so will one whose ring touches itself. Rings may
/// run either way, have collinear and repeated points, and touch at a vertex or in the middle of an edge.
///
/// \tparam Polygon a `Polygon_2`, a `Polygon_with_holes_2`, or a range of points or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel), `visitor` (a model of MonotoneVisitor; default:
///   none) with any of the members below
/// \return counterclockwise triples of indices. The points are numbered from 0: the outer ring as it is
///   stored, and then each hole. `polygon_points_2` lists them.
/// \throws Non_finite_error with the index of the point
/// \throws Invalid_input_error with two edges that cross or overlap, or with an edge of a hole that lies
///   outside its polygon or inside another hole. An edge has the number of the point at which it starts.
///
///     void visit_vertex(std::size_t point, Monotone_vertex_type type);
///     void visit_diagonal(std::size_t helper, std::size_t point);
///
/// Takes O(n log n) time. A simple ring of up to 64 points whose coordinates are all doubles has its ears cut
/// off, unless there is a visitor. Any other polygon is swept.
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

/// Cuts a polygon by diagonals into pieces that are monotone in the lexicographic order. This is the
/// textbook's MakeMonotone. The argument, the named parameters, the errors and the cost are those
/// of `triangulate_polygon_2`.
///
/// \return each piece as a counterclockwise ring of indices, which starts at its least vertex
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

/// Returns a triangulation of a ring that is monotone in the lexicographic order. This is the
/// textbook's TriangulateMonotonePolygon.
///
/// \tparam Ring a `Polygon_2`, or a range of points or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel)
/// \return counterclockwise triples of indices into `ring`
/// \throws Non_finite_error with the index of the point
/// \throws Invalid_input_error with a vertex at which the ring turns back, or at which its two chains touch
///   or cross
///
/// Takes O(n) time.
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

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_LEGAL_TRIANGULATION_2_H
#define CGAL_MARKLESS_TRIANGULATION_LEGAL_TRIANGULATION_2_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Edge_set.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>
#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Flips the illegal edges of a triangulation until all edges are legal or fixed, and returns the triangles.
/// This is the textbook's LegalTriangulation. The result is the constrained Delaunay triangulation, with ties
/// broken as in `delaunay_triangulation_2`.
///
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param triangles counterclockwise triples of indices into `range`
/// \param fixed_edges optional: a range of pairs of indices. These edges and the edges of the boundary are
///   never flipped.
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel), `visitor` (a model of FlipVisitor; default:
///   none), whose `visit_flip(old_edge, new_edge)` gets two `Index_pair`s
/// \throws Non_finite_error with the index of the point
/// \throws Invalid_input_error with a triangle that names no point, is flat or clockwise, or overlaps another
///   along an edge; or with a fixed edge that is not an edge of any triangle
///
/// Takes O(n^2) flips at worst.
template <class PointRange, class EdgeRange = std::vector<Index_pair>,
          class NamedParameters = parameters::Default_named_parameters>
Index_triples legal_triangulation_2(const PointRange& range, Index_triples triangles,
                                    const EdgeRange& fixed_edges = {},
                                    const NamedParameters& np = parameters::default_values()) {
  using namespace internal;
  using Traits = Point_traits<PointRange, NamedParameters>;
  const Plane_predicates<Traits> predicates(geom_traits_parameter<Traits>(np));
  const std::vector<typename Traits::Point_2> points = points_of(range, np);
  Visitor_parameter<NamedParameters> visitor = visitor_parameter(np);
  Triangle_store store = link_triangles(std::move(triangles), points, predicates);
  const Edge_set fixed(fixed_edges, store);

  const auto is_illegal = [&](Side s) -> bool {
    if (store.twin(s) == no_index) return false;
    const typename Traits::Point_2 &p = points[store.apex(s)], &a = points[store.source(s)],
                                   &b = points[store.target(s)], &d = points[store.apex(store.twin(s))];
    const Sign side = predicates.in_circle(p, a, b, d);
    return (side == ZERO ? predicates.is_inside_at_tie(p, a, b, d) : side == POSITIVE) &&
           !fixed.contains(store.source(s), store.target(s));
  };
  // A flip can make only the four edges round it illegal.
  std::vector<Side> doubtful;
  store.for_each_side([&](Side first) -> void {
    for (doubtful.assign(1, first); !doubtful.empty();) {
      const Side s = doubtful.back(), r = store.twin(s);
      doubtful.pop_back();
      if (!is_illegal(s)) continue;
      CGAL_MARKLESS_NOTIFY(visitor, visit_flip, (Index_pair{store.source(s), store.target(s)}),
                           (Index_pair{store.apex(s), store.apex(r)}));
      store.flip(s);
      doubtful.insert(doubtful.end(),
                      {side_of(s / 4, 0), side_of(s / 4, 2), side_of(r / 4, 0), side_of(r / 4, 1)});
    }
  });
  return std::move(store.corners);
}

/// Returns the constrained Delaunay triangulation of a polygon. Among all triangulations of the polygon, this
/// one has the greatest least angle.
///
/// The argument, the named parameters, the numbering of the points and the errors are those of
/// `triangulate_polygon_2`. It calls that function and then `legal_triangulation_2`. A visitor sees only the
/// first of the two steps.
template <class Polygon, class NamedParameters = parameters::Default_named_parameters>
Index_triples constrained_delaunay_triangulation_2(const Polygon& polygon,
                                                   const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Polygon_traits<Polygon, NamedParameters>;
  return legal_triangulation_2(polygon_points_2(polygon, np), triangulate_polygon_2(polygon, np),
                               std::vector<Index_pair>(),
                               parameters::geom_traits(internal::geom_traits_parameter<Traits>(np)));
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(constrained_delaunay_triangulation_2,
                                 "For a mesh, pass the triangles to triangles_to_graph_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_LEGAL_TRIANGULATION_2_H

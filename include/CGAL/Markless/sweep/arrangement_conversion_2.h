// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_ARRANGEMENT_CONVERSION_2_H
#define CGAL_MARKLESS_SWEEP_ARRANGEMENT_CONVERSION_2_H

// Conversions between flat subdivisions and bounded arrangements of segments. Include the arrangement's own
// headers too.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/internal/curve_kinds.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <CGAL/Arr_enums.h>

#include <algorithm>
#include <vector>

namespace CGAL::Markless {

/// An arrangement as a flat subdivision, and the arrangement's handle for each of its elements.
/// `make_flat_copy_2` builds one. The handles are valid until the arrangement changes.
///
/// \tparam Arrangement a bounded `Arrangement_2` of segments
template <class Arrangement>
struct Flat_copy_2 {
  /// The type of the copy.
  using Subdivision = Flat_subdivision_2<typename Arrangement::Point_2::R>;

  /// The copy. The feature of an edge is its index among the arrangement's edges.
  Subdivision subdivision;
  /// The arrangement's vertex for each vertex of the copy, by its number.
  std::vector<typename Arrangement::Vertex_const_handle> vertices;
  /// The arrangement's halfedge for each halfedge of the copy, by its number.
  std::vector<typename Arrangement::Halfedge_const_handle> halfedges;
  /// The arrangement's face for each face of the copy, by its number.
  std::vector<typename Arrangement::Face_const_handle> faces;
};

/// Returns a copy of an arrangement as a flat subdivision.
///
/// \tparam Arrangement a bounded `Arrangement_2` of segments
/// \throws Invalid_input_error if the arrangement is not a plane drawing, as can happen when it was built
///   with an inexact kernel
///
/// Takes O(n log n) time.
template <class Arrangement>
Flat_copy_2<Arrangement> make_flat_copy_2(const Arrangement& arrangement) {
  static_assert(internal::is_detected<internal::Segment_probe, typename Arrangement::X_monotone_curve_2>,
                "A flat subdivision holds segments only.");
  using Vertex = typename Arrangement::Vertex_const_handle;
  using Halfedge = typename Arrangement::Halfedge_const_handle;
  using Flat = typename Flat_copy_2<Arrangement>::Subdivision;

  Linework_2<typename Flat::Geom_traits> linework;
  std::vector<Halfedge> edges;
  std::vector<Vertex> isolated;
  for (auto e = arrangement.edges_begin(); e != arrangement.edges_end(); ++e) {
    linework.add_segment(e->source()->point(), e->target()->point(), edges.size());
    edges.push_back(e->direction() == ARR_LEFT_TO_RIGHT ? Halfedge(e) : e->twin());
  }
  for (Vertex v = arrangement.vertices_begin(); v != arrangement.vertices_end(); ++v) {
    if (v->is_isolated()) isolated.push_back(v);
  }
  for (const Vertex& v : isolated) linework.add_point(v->point());

  Flat_copy_2<Arrangement> copy{make_subdivision_2(linework), {}, {}, {}};
  const Flat& flat = copy.subdivision;
  if (flat.number_of_vertices() != arrangement.number_of_vertices() ||
      flat.number_of_edges() != edges.size() || flat.number_of_faces() != arrangement.number_of_faces())
    throw Invalid_input_error("the arrangement is not a plane drawing: its edges cross or overlap");

  for (const typename Flat::Edge e : flat.edges()) {
    const Halfedge& rightward = edges[*flat.features(e).begin()];
    copy.halfedges.insert(copy.halfedges.end(), {rightward, rightward->twin()});
  }
  std::sort(isolated.begin(), isolated.end(),
            [](const Vertex& v, const Vertex& w) -> bool { return w->point() < v->point(); });
  for (const typename Flat::Vertex v : flat.vertices()) {
    copy.vertices.push_back(flat.is_isolated(v) ? isolated.back()
                                                : copy.halfedges[flat.halfedge(v)]->target());
    if (flat.is_isolated(v)) isolated.pop_back();
  }
  for (const typename Flat::Face f : flat.faces())
    copy.faces.push_back(f == flat.unbounded_face() ? arrangement.unbounded_face()
                                                    : copy.halfedges[flat.halfedge(f)]->face());
  return copy;
}

/// Replaces the contents of an arrangement by a flat subdivision.
///
/// \tparam Arrangement an `Arrangement_2` of segments, whose kernel can hold the subdivision's input points
/// \throws Invalid_input_error with a vertex that is a crossing, if the arrangement's kernel would round it.
///   The arrangement then stays as it was.
///
/// Takes O(n log n) time.
template <class Traits, class Arrangement>
void copy_to_arrangement_2(const Flat_subdivision_2<Traits>& flat, Arrangement& arrangement) {
  using Point = typename Arrangement::Point_2;
  using Flat = Flat_subdivision_2<Traits>;
  static_assert(internal::holds_all_points<Point, typename Flat::Point_2>(),
                "The arrangement's kernel would round the points.");

  std::vector<Point> points, isolated;
  points.reserve(flat.number_of_vertices());
  for (const typename Flat::Vertex v : flat.vertices()) {
    if (internal::has_floating_coordinates<Point>() && flat.is_crossing(v))
      throw Invalid_input_error(
          "vertex " + std::to_string(v) + " is a crossing, which this kernel would round", {v});
    points.push_back(flat.template point<Point>(v));
    if (flat.is_isolated(v)) isolated.push_back(points.back());
  }
  std::vector<typename Arrangement::X_monotone_curve_2> curves;
  curves.reserve(flat.number_of_edges());
  for (const typename Flat::Edge e : flat.edges())
    curves.emplace_back(points[flat.source(flat.halfedge(e))], points[flat.target(flat.halfedge(e))]);

  arrangement.clear();
  non_intersecting_insert_empty(arrangement, curves.begin(), curves.end(), isolated.begin(), isolated.end());
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_ARRANGEMENT_CONVERSION_2_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_VORONOI_DIAGRAM_2_H
#define CGAL_MARKLESS_PROXIMITY_VORONOI_DIAGRAM_2_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/proximity/internal/Voronoi_access.h>
#include <CGAL/Markless/proximity/internal/Voronoi_arrays.h>
#include <CGAL/Markless/subdivision/internal/flat_handles.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <CGAL/Iterator_range.h>

#include <array>
#include <cstddef>
#include <utility>

namespace CGAL::Markless {
namespace internal {
struct Voronoi_vertex;
struct Voronoi_halfedge;
struct Voronoi_face;
struct Voronoi_edge;
}  // namespace internal

/// A Voronoi diagram as a subdivision of a box that has all its sites and vertices inside.
/// `make_voronoi_diagram_2` builds one, and every traversal walks it.
///
/// It is exact with every kernel, because a vertex is held as three sites. Sites on one empty circle share
/// one vertex, so no edge has length zero.
///
/// Handles convert to their numbers, which run from 0 without gaps. The vertices and edges of the box come
/// after the diagram's own. Face 0 is outside the box, and the others are the cells. A halfedge has its face
/// on the left. It never changes, so threads can share it.
template <class Traits>
class Voronoi_diagram_2 {
  using Index = internal::Index;
  using Arrays = internal::Voronoi_arrays<Traits>;

public:
  using Geom_traits = Traits;
  using Point_2 = typename Traits::Point_2;
  using Vertex = internal::Typed_index<internal::Voronoi_vertex>;
  using Halfedge = internal::Typed_index<internal::Voronoi_halfedge>;
  using Edge = internal::Typed_index<internal::Voronoi_edge>;
  using Face = internal::Typed_index<internal::Voronoi_face>;
  template <class Handle>
  using Range = Iterator_range<internal::Handle_iterator<Handle>>;

  /// Of no sites.
  Voronoi_diagram_2() : a_{Traits(), {}, {}, {}, {}} { a_.face_halfedges = {internal::no_index}; }

  /// Of the diagram as it is in the whole plane, without the box.
  std::size_t number_of_cells() const { return a_.sites.size(); }
  std::size_t number_of_voronoi_vertices() const { return a_.circles.size(); }
  std::size_t number_of_voronoi_edges() const { return a_.voronoi_edge_count; }

  /// Of the subdivision. Without sites there is no box.
  std::size_t number_of_vertices() const { return a_.vertex_halfedges.size(); }
  std::size_t number_of_halfedges() const { return a_.halfedges.size(); }
  std::size_t number_of_edges() const { return number_of_halfedges() / 2; }
  std::size_t number_of_faces() const { return a_.face_halfedges.size(); }

  Range<Vertex> vertices() const { return internal::handle_range<Vertex>(0, number_of_vertices()); }
  Range<Halfedge> halfedges() const { return internal::handle_range<Halfedge>(0, number_of_halfedges()); }
  Range<Edge> edges() const { return internal::handle_range<Edge>(0, number_of_edges()); }
  Range<Face> faces() const { return internal::handle_range<Face>(0, number_of_faces()); }
  Range<Face> cells() const { return internal::handle_range<Face>(1, number_of_faces()); }

  Halfedge next(Halfedge h) const { return Halfedge(a_.halfedges[h].next); }
  Halfedge prev(Halfedge h) const { return Halfedge(a_.halfedges[h].prev); }
  static Halfedge opposite(Halfedge h) { return Halfedge(internal::twin_of(h)); }
  Vertex source(Halfedge h) const { return target(opposite(h)); }
  Vertex target(Halfedge h) const { return Vertex(a_.halfedges[h].target); }
  static Edge edge(Halfedge h) { return Edge(h / 2); }
  Face face(Halfedge h) const { return Face(a_.halfedges[h].face); }
  static Halfedge halfedge(Edge e) { return Halfedge(2 * e); }
  /// One that ends at `v`.
  Halfedge halfedge(Vertex v) const { return Halfedge(a_.vertex_halfedges[v]); }
  Halfedge halfedge(Face f) const { return Halfedge(a_.face_halfedges[f]); }
  static Face unbounded_face() { return Face(0); }

  /// The index in the input of the site of a cell: the first, if it is repeated.
  std::size_t site(Face cell) const { return a_.firsts[cell - 1]; }
  const Point_2& site_point(Face cell) const { return a_.sites[cell - 1]; }
  /// The cell of a point of the input.
  Face cell(std::size_t index) const { return Face(a_.ranks[index] + 1); }

  bool is_on_box(Vertex v) const { return a_.is_on_box(v); }
  bool is_on_box(Edge e) const { return e >= a_.voronoi_edge_count; }

  /// Three of the sites that are nearest to a vertex that is not on the box.
  Index_triple sites(Vertex v) const {
    return {a_.firsts[a_.circles[v][0]], a_.firsts[a_.circles[v][1]], a_.firsts[a_.circles[v][2]]};
  }

  /// The place of `v` as a point of this or another kernel. It is exact if that kernel constructs exactly,
  /// and has the nearest doubles otherwise; those are infinite if sites that are almost in line put it beyond
  /// their range.
  template <class Point = Point_2>
  Point point(Vertex v) const {
    return a_.template point<Point>(v);
  }

  /// The lower left and the upper right corner of the box, in the same way.
  template <class Point = Point_2>
  std::array<Point, 2> box() const {
    return {internal::point_from<Point>(a_.box_low), internal::point_from<Point>(a_.box_high)};
  }

  const Traits& geom_traits() const { return a_.traits; }

  /// For the library's own algorithms; not part of the interface.
  using Markless_access = internal::Voronoi_access<Voronoi_diagram_2>;
  explicit Voronoi_diagram_2(Arrays arrays) : a_(std::move(arrays)) {}
  const Arrays& internal_arrays() const { return a_; }

private:
  Arrays a_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_VORONOI_DIAGRAM_2_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_VORONOI_DIAGRAM_2_H
#define CGAL_MARKLESS_PROXIMITY_VORONOI_DIAGRAM_2_H

#include <CGAL/Markless/core/internal/Insider.h>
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
/// on the left. The diagram never changes, so threads can share it.
///
/// \tparam Traits a kernel
template <class Traits>
class Voronoi_diagram_2 {
  using Index = internal::Index;
  using Arrays = internal::Voronoi_arrays<Traits>;

public:
  /// The traits class.
  using Geom_traits = Traits;
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;
  /// The handle of a vertex.
  using Vertex = internal::Typed_index<internal::Voronoi_vertex>;
  /// The handle of a halfedge.
  using Halfedge = internal::Typed_index<internal::Voronoi_halfedge>;
  /// The handle of an edge.
  using Edge = internal::Typed_index<internal::Voronoi_edge>;
  /// The handle of a face.
  using Face = internal::Typed_index<internal::Voronoi_face>;
  /// A range of handles, in the order of their numbers.
  template <class Handle>
  using Range = Iterator_range<internal::Handle_iterator<Handle>>;

  /// Makes the diagram of no sites.
  Voronoi_diagram_2() : arrays_{Traits(), {}, {}, {}, {}} { arrays_.face_halfedges = {internal::no_index}; }

  /// Returns the number of cells, which is the number of distinct sites.
  std::size_t number_of_cells() const { return arrays_.sites.size(); }
  /// Returns the number of vertices that the diagram has in the whole plane, without the box.
  std::size_t number_of_voronoi_vertices() const { return arrays_.circles.size(); }
  /// Returns the number of edges that the diagram has in the whole plane, without the box.
  std::size_t number_of_voronoi_edges() const { return arrays_.voronoi_edge_count; }

  /// Returns the number of vertices, including those on the box. Without sites there is no box.
  std::size_t number_of_vertices() const { return arrays_.vertex_halfedges.size(); }
  /// Returns the number of halfedges, including those of the box.
  std::size_t number_of_halfedges() const { return arrays_.halfedges.size(); }
  /// Returns the number of edges, including those of the box.
  std::size_t number_of_edges() const { return number_of_halfedges() / 2; }
  /// Returns the number of faces: the cells, and the face outside the box.
  std::size_t number_of_faces() const { return arrays_.face_halfedges.size(); }

  /// Returns all vertices.
  Range<Vertex> vertices() const { return internal::handle_range<Vertex>(0, number_of_vertices()); }
  /// Returns all halfedges.
  Range<Halfedge> halfedges() const { return internal::handle_range<Halfedge>(0, number_of_halfedges()); }
  /// Returns all edges.
  Range<Edge> edges() const { return internal::handle_range<Edge>(0, number_of_edges()); }
  /// Returns all faces, including the unbounded face.
  Range<Face> faces() const { return internal::handle_range<Face>(0, number_of_faces()); }
  /// Returns the cells, which are all faces but the one outside the box.
  Range<Face> cells() const { return internal::handle_range<Face>(1, number_of_faces()); }

  /// Returns the halfedge after `h` on its boundary cycle.
  Halfedge next(Halfedge h) const { return Halfedge(arrays_.halfedges[h].next); }
  /// Returns the halfedge before `h` on its boundary cycle.
  Halfedge prev(Halfedge h) const { return Halfedge(arrays_.halfedges[h].prev); }
  /// Returns the other halfedge of the same edge.
  static Halfedge opposite(Halfedge h) { return Halfedge(internal::twin_of(h)); }
  /// Returns the vertex at which `h` starts.
  Vertex source(Halfedge h) const { return target(opposite(h)); }
  /// Returns the vertex at which `h` ends.
  Vertex target(Halfedge h) const { return Vertex(arrays_.halfedges[h].target); }
  /// Returns the edge of `h`.
  static Edge edge(Halfedge h) { return Edge(h / 2); }
  /// Returns the face on the left of `h`.
  Face face(Halfedge h) const { return Face(arrays_.halfedges[h].face); }
  /// Returns one of the two halfedges of `e`.
  static Halfedge halfedge(Edge e) { return Halfedge(2 * e); }
  /// Returns a halfedge that ends at `v`.
  Halfedge halfedge(Vertex v) const { return Halfedge(arrays_.vertex_halfedges[v]); }
  /// Returns a halfedge on the boundary of `f`.
  Halfedge halfedge(Face f) const { return Halfedge(arrays_.face_halfedges[f]); }
  /// Returns the face outside the box.
  static Face unbounded_face() { return Face(0); }

  /// Returns the index in the input of the site of a cell. Of equal points it names the first.
  std::size_t site(Face cell) const { return arrays_.firsts[cell - 1]; }
  /// Returns the site of a cell.
  const Point_2& site_point(Face cell) const { return arrays_.sites[cell - 1]; }
  /// Returns the cell of the point that has this index in the input.
  Face cell(std::size_t index) const { return Face(arrays_.ranks[index] + 1); }

  /// Returns whether `v` lies on the box.
  bool is_on_box(Vertex v) const { return arrays_.is_on_box(v); }
  /// Returns whether `e` is part of the box.
  bool is_on_box(Edge e) const { return e >= arrays_.voronoi_edge_count; }

  /// Returns the indices of three of the sites that are nearest to `v`. The vertex must not be on the box.
  Index_triple sites(Vertex v) const {
    return {arrays_.firsts[arrays_.circles[v][0]], arrays_.firsts[arrays_.circles[v][1]],
            arrays_.firsts[arrays_.circles[v][2]]};
  }

  /// Returns `v` as a point of this or another kernel. It is exact if that kernel constructs
  /// exactly, and has the nearest doubles otherwise. Sites that are almost in line can put a vertex beyond
  /// the range of doubles, and its coordinates are then infinite.
  template <class Point = Point_2>
  Point point(Vertex v) const {
    return arrays_.template point<Point>(v);
  }

  /// Returns the lower left and the upper right corner of the box, rounded as `point` rounds a vertex.
  template <class Point = Point_2>
  std::array<Point, 2> box() const {
    return {internal::point_from<Point>(arrays_.box_low), internal::point_from<Point>(arrays_.box_high)};
  }

  /// Returns the traits object.
  const Traits& geom_traits() const { return arrays_.traits; }

  /// For the library's own algorithms; not part of the interface.
  using Markless_access = internal::Voronoi_access<Voronoi_diagram_2>;
  /// For the library's own use.
  explicit Voronoi_diagram_2(Arrays arrays) : arrays_(std::move(arrays)) {}

private:
  friend struct internal::Insider;

  Arrays arrays_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_VORONOI_DIAGRAM_2_H

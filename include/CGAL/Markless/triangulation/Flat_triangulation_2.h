// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_FLAT_TRIANGULATION_2_H
#define CGAL_MARKLESS_TRIANGULATION_FLAT_TRIANGULATION_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/On_demand.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/internal/flat_handles.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Flat_triangulation_access.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_arrays.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_map.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

namespace internal {
struct Triangulation_vertex;
struct Triangulation_halfedge;
struct Triangulation_edge;
struct Triangulation_face;
}  // namespace internal

/// A constrained Delaunay triangulation of the convex hull of its vertices, with the neighbours of each
/// triangle. `make_constrained_delaunay_2` and `make_delaunay_2` build one, and every traversal walks it.
/// See doc/meshes.md.
///
/// It is exact with every kernel, because a vertex is a point of the input or a crossing of two of its
/// segments. If all vertices lie on one line, it has edges but no triangles.
///
/// Handles convert to their numbers. The numbers of vertices, halfedges and faces run from 0 without gaps;
/// the unbounded face comes after the triangles. An edge has the number of its lesser halfedge. A halfedge
/// has its face on the left. The triangulation never changes, so threads can share it. A member takes
/// constant time unless it says otherwise.
///
/// \tparam Traits a kernel
template <class Traits>
class Flat_triangulation_2 {
  using Index = internal::Index;
  using Arrays = internal::Triangulation_arrays<Traits>;

public:
  /// The traits class.
  using Geom_traits = Traits;
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;
  /// The handle of a vertex.
  using Vertex = internal::Typed_index<internal::Triangulation_vertex>;
  /// The handle of a halfedge.
  using Halfedge = internal::Typed_index<internal::Triangulation_halfedge>;
  /// The handle of an edge.
  using Edge = internal::Typed_index<internal::Triangulation_edge>;
  /// The handle of a face.
  using Face = internal::Typed_index<internal::Triangulation_face>;
  /// The type of the subdivision of the input.
  using Map = Flat_subdivision_2<Traits>;
  /// A range of feature numbers, in ascending order.
  using Feature_range = typename Map::Feature_range;
  /// A range of handles, in the order of their numbers.
  template <class Handle>
  using Range = Iterator_range<internal::Handle_iterator<Handle>>;

  /// Makes the triangulation of no points.
  Flat_triangulation_2() = default;

  /// Returns the number of vertices.
  std::size_t number_of_vertices() const { return arrays_.sites.size(); }
  /// Returns the number of halfedges.
  std::size_t number_of_halfedges() const { return arrays_.halfedge_count(); }
  /// Returns the number of edges.
  std::size_t number_of_edges() const { return number_of_halfedges() / 2; }
  /// Returns the number of edges along which a segment of the input runs.
  std::size_t number_of_constrained_edges() const { return arrays_.constrained_count; }
  /// Returns the number of triangles.
  std::size_t number_of_triangles() const { return arrays_.triangle_count(); }
  /// Returns the number of faces, including the unbounded face.
  std::size_t number_of_faces() const { return number_of_triangles() + 1; }

  /// Returns all vertices.
  Range<Vertex> vertices() const { return internal::handle_range<Vertex>(0, number_of_vertices()); }
  /// Returns all halfedges.
  Range<Halfedge> halfedges() const { return internal::handle_range<Halfedge>(0, number_of_halfedges()); }
  /// Returns all faces, including the unbounded face.
  Range<Face> faces() const { return internal::handle_range<Face>(0, number_of_faces()); }
  /// Returns the bounded faces.
  Range<Face> triangles() const { return internal::handle_range<Face>(0, number_of_triangles()); }
  /// Returns all edges, in linear time.
  std::vector<Edge> edges() const {
    std::vector<Edge> all;
    all.reserve(number_of_edges());
    for (const Halfedge h : halfedges()) {
      if (h < opposite(h)) all.push_back(edge(h));
    }
    return all;
  }

  /// Returns the numbers of the vertices of each triangle, counterclockwise.
  const Index_triples& corners() const { return arrays_.corners; }
  /// Returns corner 0, 1 or 2 of a triangle.
  Vertex vertex(Face triangle, int i) const { return Vertex(arrays_.corners[triangle][i]); }
  /// Returns the side of a triangle that is opposite its corner `i`.
  static Halfedge halfedge(Face triangle, int i) { return Halfedge(3 * triangle + i); }
  /// Returns the face across the side that is opposite corner `i`.
  Face neighbor(Face triangle, int i) const { return face(opposite(halfedge(triangle, i))); }
  /// Returns the unbounded face.
  Face unbounded_face() const { return Face(arrays_.triangle_count()); }

  /// Returns the halfedge after `h` on its boundary cycle.
  Halfedge next(Halfedge h) const { return Halfedge(arrays_.next(h)); }
  /// Returns the halfedge before `h` on its boundary cycle.
  Halfedge prev(Halfedge h) const { return Halfedge(arrays_.prev(h)); }
  /// Returns the other halfedge of the same edge.
  Halfedge opposite(Halfedge h) const { return Halfedge(arrays_.opposite(h)); }
  /// Returns the vertex at which `h` starts.
  Vertex source(Halfedge h) const { return Vertex(arrays_.source(h)); }
  /// Returns the vertex at which `h` ends.
  Vertex target(Halfedge h) const { return Vertex(arrays_.target(h)); }
  /// Returns the edge of `h`.
  Edge edge(Halfedge h) const { return Edge(std::min<Index>(h, arrays_.opposite(h))); }
  /// Returns the face on the left of `h`.
  Face face(Halfedge h) const { return Face(arrays_.face(h)); }
  /// Returns the lesser halfedge of `e`.
  static Halfedge halfedge(Edge e) { return Halfedge(Index{e}); }

  /// Returns a halfedge that ends at `v`; null if there is no edge. If `v` is on the boundary of the
  /// unbounded face, so is the halfedge.
  Halfedge halfedge(Vertex v) const { return Halfedge(arrays_.vertex_halfedges[v]); }
  /// Returns a halfedge on the boundary of `f`; null if there is no edge.
  Halfedge halfedge(Face f) const { return arrays_.borders.empty() ? Halfedge() : halfedge(f, 0); }

  /// Returns whether a segment of the input runs along `e`.
  bool is_constrained(Edge e) const { return arrays_.is_constrained(e); }

  /// Returns whether `v` is a crossing of segments rather than a point of the input. Crossings come after all
  /// other vertices.
  bool is_crossing(Vertex v) const { return arrays_.sites.is_crossing(v); }

  /// Returns `v` as a point of this or another kernel. It is exact if that kernel constructs
  /// exactly, and has the nearest doubles otherwise. For triangles that are still valid then,
  /// see `round_triangles_2`.
  template <class Point = Point_2>
  Point point(Vertex v) const {
    return arrays_.sites.pool().template construct<Point>(arrays_.sites.site(v));
  }

  /// Returns the number of points in the input. They are numbered in the order in which they were given, with
  /// two for each segment.
  std::size_t number_of_input_points() const { return arrays_.input.vertices.size(); }
  /// Returns the vertex of a point of the input; null if that point only ends segments of length zero.
  Vertex vertex_of_input(std::size_t index) const { return Vertex(arrays_.input.vertices[index]); }
  /// Returns the first point of the input that has `v` for its vertex; nothing for a crossing.
  std::optional<std::size_t> input_index(Vertex v) const {
    return is_crossing(v) ? std::nullopt : std::optional<std::size_t>(arrays_.input.firsts[v]);
  }

  /// Returns the *map*, which is what `make_subdivision_2` makes of the input, with the same handles. Its
  /// vertices are the vertices of the triangulation, and its edges are the constrained edges.
  ///
  /// The first call of this member, or of one of the five that follow, builds that subdivision.
  const Map& map() const { return matched().flat; }
  /// Returns the map's vertex for `v`.
  typename Map::Vertex map_vertex(Vertex v) const { return typename Map::Vertex(matched().vertices[v]); }
  /// Returns the map's halfedge for `h`; null unless the edge is constrained.
  typename Map::Halfedge map_halfedge(Halfedge h) const {
    return typename Map::Halfedge(matched().halfedges[h]);
  }
  /// Returns the face of the map that holds `f`.
  typename Map::Face map_face(Face f) const { return typename Map::Face(matched().faces[f]); }
  /// Returns the features that have a segment along `e`.
  Feature_range features(Edge e) const {
    return is_constrained(e) ? map().features(Map::edge(map_halfedge(halfedge(e))))
                             : Feature_range(nullptr, nullptr);
  }
  /// Returns the features whose polygons cover `f`.
  Feature_range features(Face f) const { return map().features(map_face(f)); }

  /// Returns the traits object.
  const Traits& geom_traits() const { return arrays_.sites.pool().traits; }

  /// For the library's own algorithms; not part of the interface.
  using Markless_access = internal::Flat_triangulation_access<Flat_triangulation_2>;
  /// For the library's own use.
  explicit Flat_triangulation_2(Arrays arrays) : arrays_(std::move(arrays)) {}

private:
  friend struct internal::Insider;

  const internal::Triangulation_map<Traits>& matched() const {
    const internal::Triangulation_map<Traits>& map =
        map_.get([this]() -> internal::Triangulation_map<Traits> {
          return internal::Triangulation_map<Traits>(arrays_);
        });
    CGAL_assertion(map.is_matched);
    return map;
  }

  Arrays arrays_;
  internal::On_demand<internal::Triangulation_map<Traits>> map_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_FLAT_TRIANGULATION_2_H

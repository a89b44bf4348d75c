// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_FLAT_SUBDIVISION_2_H
#define CGAL_MARKLESS_SUBDIVISION_FLAT_SUBDIVISION_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Flat_arrays.h>
#include <CGAL/Markless/subdivision/internal/Site_traits.h>
#include <CGAL/Markless/subdivision/internal/flat_handles.h>

#include <CGAL/Iterator_range.h>
#include <CGAL/enum.h>

#include <cstddef>
#include <optional>
#include <utility>

namespace CGAL::Markless {

/// A planar subdivision with straight edges, holes and isolated vertices, in flat arrays of 32-bit indices.
///
/// It is exact with every kernel, because a vertex is a point of the input or a crossing of two of its
/// segments, and is rounded only when `point` is asked for it. `make_subdivision_2` and `map_overlay_2` build
/// one. Every traversal walks it, and graph_traits_Flat_subdivision_2.h makes it a `FaceListGraph`.
///
/// Handles convert to their numbers, which run from 0 without gaps, so they can index your own arrays. A
/// default-constructed handle is null. Vertices are numbered in lexicographic order. Face 0 is the unbounded
/// one. A halfedge has its face on the left.
///
/// It never changes once built, so threads can share it. Every member takes constant time.
///
/// \tparam Traits a kernel
template <class Traits>
class Flat_subdivision_2 {
  using Index = internal::Index;
  using Arrays = internal::Flat_arrays<Traits>;

public:
  /// The traits class.
  using Geom_traits = Traits;
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;
  /// The handle of a vertex.
  using Vertex = internal::Typed_index<internal::Flat_vertex>;
  /// The handle of a halfedge.
  using Halfedge = internal::Typed_index<internal::Flat_halfedge>;
  /// The handle of an edge.
  using Edge = internal::Flat_edge;
  /// The handle of a face.
  using Face = internal::Typed_index<internal::Flat_face>;
  /// A range of feature numbers, in ascending order.
  using Feature_range = internal::Index_range;
  /// A range of handles, in the order of their numbers.
  template <class Handle>
  using Range = Iterator_range<internal::Handle_iterator<Handle>>;

  /// Makes the empty plane.
  Flat_subdivision_2() = default;

  /// Returns the number of vertices.
  std::size_t number_of_vertices() const { return arrays_.vertex_sites.size(); }
  /// Returns the number of halfedges.
  std::size_t number_of_halfedges() const { return arrays_.halfedges.size(); }
  /// Returns the number of edges.
  std::size_t number_of_edges() const { return arrays_.supports.size(); }
  /// Returns the number of faces, including the unbounded face.
  std::size_t number_of_faces() const { return arrays_.faces.size(); }
  /// Returns one more than the greatest feature number of the input.
  std::size_t number_of_features() const { return arrays_.feature_count; }

  /// Returns all vertices.
  Range<Vertex> vertices() const { return internal::handle_range<Vertex>(0, number_of_vertices()); }
  /// Returns all halfedges.
  Range<Halfedge> halfedges() const { return internal::handle_range<Halfedge>(0, number_of_halfedges()); }
  /// Returns all edges.
  Range<Edge> edges() const { return internal::handle_range<Edge>(0, number_of_edges()); }
  /// Returns all faces, including the unbounded face.
  Range<Face> faces() const { return internal::handle_range<Face>(0, number_of_faces()); }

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
  static Edge edge(Halfedge h) { return Edge(h / 2, !is_rightward(h)); }
  /// Returns the face on the left of `h`.
  Face face(Halfedge h) const { return Face(arrays_.face_of(h)); }
  /// Returns whether the source of `h` is lexicographically less than its target.
  static bool is_rightward(Halfedge h) { return h % 2 == 0; }

  /// Returns the rightward halfedge of `e`, whose face lies above the edge.
  static Halfedge halfedge(Edge e) { return Halfedge(2 * e); }
  /// Returns a halfedge that ends at `v`; null if `v` is isolated.
  Halfedge halfedge(Vertex v) const {
    return is_isolated(v) ? Halfedge() : Halfedge(arrays_.vertex_links[v]);
  }
  /// Returns a halfedge of the outer boundary of `f`; null for the unbounded face.
  Halfedge halfedge(Face f) const {
    return f == unbounded_face() ? Halfedge() : Halfedge(arrays_.entry_of(f));
  }

  /// Returns the unbounded face.
  static Face unbounded_face() { return Face(0); }

  /// Returns whether the cycle of `h` is an inner boundary of its face.
  bool is_hole(Halfedge h) const {
    return face(h) == unbounded_face() || arrays_.faces[face(h)].first_cycle != arrays_.halfedges[h].cycle;
  }
  /// Returns the start of the cycle of `h`, which is the halfedge that names the cycle.
  Halfedge cycle_start(Halfedge h) const { return Halfedge(cycle(h).start); }
  /// Returns the start of the first boundary cycle of `f`, if it has any. The outer cycle comes first.
  std::optional<Halfedge> first_cycle(Face f) const { return start_of(arrays_.faces[f].first_cycle); }
  /// Returns the start of the cycle after that of `h` in the same face, if there is one.
  std::optional<Halfedge> next_cycle(Halfedge h) const { return start_of(cycle(h).next); }

  /// Returns whether `v` has no edge.
  bool is_isolated(Vertex v) const { return arrays_.vertex_links[v] >= Arrays::isolated_bit; }
  /// Returns the face around an isolated vertex.
  Face face(Vertex isolated) const { return Face(record(isolated).face); }
  /// Returns the first isolated vertex in `f`, if there is one.
  std::optional<Vertex> first_isolated_vertex(Face f) const {
    return vertex_of(arrays_.faces[f].first_isolated);
  }
  /// Returns the next isolated vertex in the same face, if there is one.
  std::optional<Vertex> next_isolated_vertex(Vertex isolated) const {
    return vertex_of(record(isolated).next);
  }

  /// Returns whether `v` is a crossing of segments rather than a point of the input.
  bool is_crossing(Vertex v) const { return arrays_.pool.is_crossing(arrays_.vertex_sites[v]); }

  /// Returns `v` as a point of this or another kernel. It is exact if that kernel constructs
  /// exactly, and has the nearest doubles otherwise.
  template <class Point = Point_2>
  Point point(Vertex v) const {
    return arrays_.pool.template construct<Point>(arrays_.vertex_sites[v]);
  }

  /// Returns the features that have a segment along `e`.
  Feature_range features(Edge e) const { return arrays_.edge_features[e]; }

  /// Returns the features whose polygons cover `f`, each read by its fill rule. Where polygons are nested so
  /// deeply that these lists outweigh the subdivision, the first call writes the lists of all faces.
  ///
  /// \throws Size_error if those lists are too long for 32-bit indices
  Feature_range features(Face f) const { return arrays_.face_features[f]; }
  /// Returns the size of `features(f)`, always in constant time.
  std::size_t number_of_features(Face f) const { return arrays_.face_features.size_of(f); }

  /// Returns the traits object.
  const Traits& geom_traits() const { return arrays_.pool.traits; }

  /// Returns the number of bytes that the subdivision holds on the heap, apart from those inside
  /// exact numbers.
  std::size_t heap_bytes() const {
    using internal::heap_bytes;
    const Arrays& a = arrays_;
    return heap_bytes(a.pool.points) + heap_bytes(a.pool.crossings) + heap_bytes(a.vertex_sites) +
           heap_bytes(a.vertex_links) + heap_bytes(a.halfedges) + heap_bytes(a.supports) +
           heap_bytes(a.cycles) + heap_bytes(a.faces) + heap_bytes(a.isolated) +
           heap_bytes(a.edges_below_minima) + heap_bytes(a.edge_features) + heap_bytes(a.face_features);
  }

  /// For the library's own algorithms; not part of the interface.
  explicit Flat_subdivision_2(Arrays arrays) : arrays_(std::move(arrays)) {}

private:
  friend struct internal::Insider;

  const internal::Cycle_record& cycle(Halfedge h) const { return arrays_.cycles[arrays_.halfedges[h].cycle]; }
  const internal::Isolated_record& record(Vertex v) const {
    return arrays_.isolated[arrays_.vertex_links[v] - Arrays::isolated_bit];
  }

  std::optional<Halfedge> start_of(Index cycle_index) const {
    if (cycle_index == internal::no_index) return std::nullopt;
    return Halfedge(arrays_.cycles[cycle_index].start);
  }

  std::optional<Vertex> vertex_of(Index record_index) const {
    if (record_index == internal::no_index) return std::nullopt;
    return Vertex(arrays_.isolated[record_index].vertex);
  }

  Arrays arrays_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_FLAT_SUBDIVISION_2_H

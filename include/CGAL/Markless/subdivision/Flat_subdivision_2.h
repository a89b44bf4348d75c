// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_FLAT_SUBDIVISION_2_H
#define CGAL_MARKLESS_SUBDIVISION_FLAT_SUBDIVISION_2_H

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
/// one.
///
/// Handles convert to their numbers, which run from 0 without gaps, so they can index your own arrays.
/// Vertices are numbered in lexicographic order. Face 0 is the unbounded one. A halfedge has its face on the
/// left.
///
/// It never changes once built, so threads can share it. Every member takes constant time.
template <class Traits>
class Flat_subdivision_2 {
  using Index = internal::Index;
  using Arrays = internal::Flat_arrays<Traits>;

public:
  using Geom_traits = Traits;
  using Point_2 = typename Traits::Point_2;
  using Vertex = internal::Typed_index<internal::Flat_vertex>;
  using Halfedge = internal::Typed_index<internal::Flat_halfedge>;
  using Edge = internal::Flat_edge;
  using Face = internal::Typed_index<internal::Flat_face>;
  /// Feature numbers, in ascending order.
  using Feature_range = internal::Index_range;
  template <class Handle>
  using Range = Iterator_range<internal::Handle_iterator<Handle>>;

  /// The empty plane.
  Flat_subdivision_2() = default;

  std::size_t number_of_vertices() const { return arrays_.vertex_sites.size(); }
  std::size_t number_of_halfedges() const { return arrays_.halfedges.size(); }
  std::size_t number_of_edges() const { return arrays_.supports.size(); }
  /// With the unbounded face.
  std::size_t number_of_faces() const { return arrays_.faces.size(); }
  /// One more than the greatest feature number of the input.
  std::size_t number_of_features() const { return arrays_.feature_count; }

  Range<Vertex> vertices() const { return internal::handle_range<Vertex>(0, number_of_vertices()); }
  Range<Halfedge> halfedges() const { return internal::handle_range<Halfedge>(0, number_of_halfedges()); }
  Range<Edge> edges() const { return internal::handle_range<Edge>(0, number_of_edges()); }
  Range<Face> faces() const { return internal::handle_range<Face>(0, number_of_faces()); }

  Halfedge next(Halfedge h) const { return Halfedge(arrays_.halfedges[h].next); }
  Halfedge prev(Halfedge h) const { return Halfedge(arrays_.halfedges[h].prev); }
  static Halfedge opposite(Halfedge h) { return Halfedge(internal::twin_of(h)); }
  Vertex source(Halfedge h) const { return target(opposite(h)); }
  Vertex target(Halfedge h) const { return Vertex(arrays_.halfedges[h].target); }
  static Edge edge(Halfedge h) { return Edge(h / 2, !is_rightward(h)); }
  Face face(Halfedge h) const { return Face(arrays_.face_of(h)); }
  /// Whether the source is lexicographically less than the target.
  static bool is_rightward(Halfedge h) { return h % 2 == 0; }

  /// The rightward halfedge, whose face lies above the edge.
  static Halfedge halfedge(Edge e) { return Halfedge(2 * e); }
  /// One that ends at `v`; null if `v` is isolated.
  Halfedge halfedge(Vertex v) const {
    return is_isolated(v) ? Halfedge() : Halfedge(arrays_.vertex_links[v]);
  }
  /// One of the outer boundary; null for the unbounded face.
  Halfedge halfedge(Face f) const {
    return f == unbounded_face() ? Halfedge() : Halfedge(arrays_.entry_of(f));
  }

  static Face unbounded_face() { return Face(0); }

  /// Whether the cycle of `h` is an inner boundary of its face.
  bool is_hole(Halfedge h) const {
    return face(h) == unbounded_face() || arrays_.faces[face(h)].first_cycle != arrays_.halfedges[h].cycle;
  }
  /// The halfedge that names the cycle of `h`.
  Halfedge cycle_start(Halfedge h) const { return Halfedge(cycle(h).start); }
  /// The boundary cycles of a face, the outer one first.
  std::optional<Halfedge> first_cycle(Face f) const { return start_of(arrays_.faces[f].first_cycle); }
  std::optional<Halfedge> next_cycle(Halfedge h) const { return start_of(cycle(h).next); }

  bool is_isolated(Vertex v) const { return arrays_.vertex_links[v] >= Arrays::isolated_bit; }
  /// The face around an isolated vertex.
  Face face(Vertex isolated) const { return Face(record(isolated).face); }
  std::optional<Vertex> first_isolated_vertex(Face f) const {
    return vertex_of(arrays_.faces[f].first_isolated);
  }
  std::optional<Vertex> next_isolated_vertex(Vertex isolated) const {
    return vertex_of(record(isolated).next);
  }

  /// Whether `v` is no point of the input, but a crossing.
  bool is_crossing(Vertex v) const { return arrays_.pool.is_crossing(arrays_.vertex_sites[v]); }

  /// The place of `v` as a point of this or another kernel. It is exact if that kernel constructs exactly,
  /// and has the nearest doubles otherwise.
  template <class Point = Point_2>
  Point point(Vertex v) const {
    return arrays_.pool.template construct<Point>(arrays_.vertex_sites[v]);
  }

  /// The features that have a segment along `e`.
  Feature_range features(Edge e) const { return arrays_.edge_features[e]; }
  /// The features whose polygons cover `f`, each by its fill rule. Where polygons are nested so deeply
  /// that these lists outweigh the subdivision, the first call writes them all, and may throw `Size_error`.
  Feature_range features(Face f) const { return arrays_.face_features[f]; }
  /// The size of that list, always in constant time.
  std::size_t number_of_features(Face f) const { return arrays_.face_features.size_of(f); }

  const Traits& geom_traits() const { return arrays_.pool.traits; }

  /// The bytes that it holds on the heap, apart from those inside exact numbers.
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
  const Arrays& internal_arrays() const { return arrays_; }

private:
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

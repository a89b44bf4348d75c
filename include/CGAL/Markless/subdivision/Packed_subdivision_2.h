// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_PACKED_SUBDIVISION_2_H
#define CGAL_MARKLESS_SUBDIVISION_PACKED_SUBDIVISION_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Packed_sites.h>
#include <CGAL/Markless/subdivision/internal/Site_traits.h>
#include <CGAL/Markless/subdivision/internal/flat_handles.h>
#include <CGAL/Markless/subdivision/internal/packed_labels.h>

#include <CGAL/Iterator_range.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

namespace CGAL::Markless {

/// A flat subdivision in the bytes of a `.mkl` file, read in place. `open_packed_2` maps a file;
/// see doc/packed.md.
///
/// Its members mean what those of `Flat_subdivision_2` do, but the elements have other numbers, which keep
/// neighbours together. Each member checks what it reads, and throws `Format_error` if that is damaged.
/// Copies share the bytes, and threads can share a map.
///
/// \tparam Traits a kernel whose coordinates are doubles
template <class Traits>
class Packed_subdivision_2 {
  using Index = internal::Index;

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
  using Feature_range = internal::packed::Label_range;
  /// A range of handles, in the order of their numbers.
  template <class Handle>
  using Range = Iterator_range<internal::Handle_iterator<Handle>>;

  /// Makes a view of the bytes of a whole file. It reads only the header.
  ///
  /// \param bytes the file. They must outlive the map, unless `owner` keeps them.
  /// \param owner optional: an object that the map and its copies keep alive
  /// \throws Format_error if the bytes are foreign, truncated or of a later version
  explicit Packed_subdivision_2(std::string_view bytes, std::shared_ptr<const void> owner = nullptr)
      : file_(bytes), owner_(std::move(owner)) {}

  /// Returns the number of vertices.
  std::size_t number_of_vertices() const { return file_.count(internal::packed::points); }
  /// Returns the number of halfedges.
  std::size_t number_of_halfedges() const { return 2 * number_of_edges(); }
  /// Returns the number of edges.
  std::size_t number_of_edges() const { return file_.edge_count(); }
  /// Returns the number of faces, including the unbounded face.
  std::size_t number_of_faces() const { return file_.count(internal::packed::faces); }
  /// Returns one more than the greatest feature number of the input.
  std::size_t number_of_features() const { return file_.feature_count(); }

  /// Returns all vertices.
  Range<Vertex> vertices() const { return internal::handle_range<Vertex>(0, number_of_vertices()); }
  /// Returns all halfedges.
  Range<Halfedge> halfedges() const { return internal::handle_range<Halfedge>(0, number_of_halfedges()); }
  /// Returns all edges.
  Range<Edge> edges() const { return internal::handle_range<Edge>(0, number_of_edges()); }
  /// Returns all faces, including the unbounded face.
  Range<Face> faces() const { return internal::handle_range<Face>(0, number_of_faces()); }

  /// Returns the halfedge after `h` on its boundary cycle.
  CGAL_MARKLESS_INLINE Halfedge next(Halfedge h) const { return Halfedge(file_.next_of(h)); }
  /// Returns the halfedge before `h` on its boundary cycle.
  CGAL_MARKLESS_INLINE Halfedge prev(Halfedge h) const { return Halfedge(file_.prev_of(h)); }
  /// Returns the other halfedge of the same edge.
  static Halfedge opposite(Halfedge h) { return Halfedge(internal::twin_of(h)); }
  /// Returns the vertex at which `h` starts.
  CGAL_MARKLESS_INLINE Vertex source(Halfedge h) const { return target(opposite(h)); }
  /// Returns the vertex at which `h` ends.
  CGAL_MARKLESS_INLINE Vertex target(Halfedge h) const { return Vertex(file_.target_of(h)); }
  /// Returns the edge of `h`.
  static Edge edge(Halfedge h) { return Edge(h / 2, !is_rightward(h)); }
  /// Returns the face on the left of `h`.
  CGAL_MARKLESS_INLINE Face face(Halfedge h) const { return Face(file_.face_of_cycle(file_.cycle_of(h))); }
  /// Returns whether the source of `h` is lexicographically less than its target.
  static bool is_rightward(Halfedge h) { return h % 2 == 0; }

  /// Returns the rightward halfedge of `e`, whose face lies above the edge.
  static Halfedge halfedge(Edge e) { return Halfedge(2 * e); }
  /// Returns a halfedge that ends at `v`; null if `v` is isolated.
  Halfedge halfedge(Vertex v) const { return is_isolated(v) ? Halfedge() : Halfedge(file_.halfedge_into(v)); }
  /// Returns a halfedge of the outer boundary of `f`; null for the unbounded face.
  Halfedge halfedge(Face f) const {
    return f == unbounded_face() ? Halfedge() : Halfedge(file_.start_of_cycle(f));
  }

  /// Returns the unbounded face.
  static Face unbounded_face() { return Face(0); }

  /// Returns whether the cycle of `h` is an inner boundary of its face.
  CGAL_MARKLESS_INLINE bool is_hole(Halfedge h) const { return file_.is_hole(file_.cycle_of(h)); }
  /// Returns the start of the cycle of `h`, which is the halfedge that names the cycle.
  Halfedge cycle_start(Halfedge h) const { return Halfedge(file_.start_of_cycle(file_.cycle_of(h))); }
  /// Returns the start of the first boundary cycle of `f`, if it has any. The outer cycle comes first.
  std::optional<Halfedge> first_cycle(Face f) const {
    return f == unbounded_face() ? hole_start(file_.first_hole(f)) : halfedge(f);
  }
  /// Returns the start of the cycle after that of `h` in the same face, if there is one.
  std::optional<Halfedge> next_cycle(Halfedge h) const {
    return hole_start(file_.hole_after(file_.cycle_of(h)));
  }

  /// Returns whether `v` has no edge.
  bool is_isolated(Vertex v) const { return file_.is_isolated(v); }
  /// Returns the face around an isolated vertex.
  Face face(Vertex isolated) const { return Face(file_.face_of_isolated(file_.place_of_isolated(isolated))); }
  /// Returns the first isolated vertex in `f`, if there is one.
  std::optional<Vertex> first_isolated_vertex(Face f) const {
    return isolated_vertex(file_.first_isolated(f));
  }
  /// Returns the next isolated vertex in the same face, if there is one.
  std::optional<Vertex> next_isolated_vertex(Vertex isolated) const {
    return isolated_vertex(file_.next_isolated(file_.place_of_isolated(isolated)));
  }

  /// Returns whether `v` is a crossing of segments rather than a point of the input.
  bool is_crossing(Vertex v) const { return file_.is_crossing(v); }

  /// Returns `v` as a point of this or another kernel. It is exact if that kernel constructs
  /// exactly, and has the nearest doubles otherwise.
  template <class Point = Point_2>
  Point point(Vertex v) const {
    if (!internal::has_floating_coordinates<Point>() && is_crossing(v))
      return internal::point_from<Point>(file_.exact(v));
    const Point_2 p = file_.rounded(v);
    return {p.x(), p.y()};
  }

  /// Returns the features that have a segment along `e`.
  Feature_range features(Edge e) const { return internal::packed::labels_of_edge(file_, e); }
  /// Returns the features whose polygons cover `f`.
  Feature_range features(Face f) const { return internal::packed::labels_of_face(file_, f); }

  /// Returns the metadata that was given to `write_packed_2`.
  std::string_view metadata() const {
    return {file_.record(internal::packed::metadata, 0), file_.count(internal::packed::metadata)};
  }

  /// Returns the version of the format in which the file was written.
  unsigned format_version() const { return file_.file_version(); }

  /// Returns the size of the whole file.
  std::size_t size_in_bytes() const { return file_.file().size(); }

  /// Reads the whole file, and checks it against its checksum.
  ///
  /// \throws Format_error if the two do not agree
  void verify() const {
    if (!internal::packed::ends_with_checksum(file_.file()))
      internal::packed::throw_damaged("it fails its checksum");
  }

private:
  friend struct internal::Insider;

  std::optional<Halfedge> hole_start(Index hole) const {
    if (hole == internal::no_index) return std::nullopt;
    return Halfedge(file_.start_of_hole(hole));
  }

  std::optional<Vertex> isolated_vertex(Index place) const {
    if (place == internal::no_index) return std::nullopt;
    return Vertex(file_.isolated_at(place));
  }

  internal::Packed_sites<Traits> file_;
  std::shared_ptr<const void> owner_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_PACKED_SUBDIVISION_2_H

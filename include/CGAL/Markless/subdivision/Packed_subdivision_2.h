// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_PACKED_SUBDIVISION_2_H
#define CGAL_MARKLESS_SUBDIVISION_PACKED_SUBDIVISION_2_H

#include <CGAL/Markless/core/errors.h>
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

/// A flat subdivision in the bytes of a `.mkl` file, read in place. `open_packed_2` maps a file; see
/// doc/packed.md. `Traits` is a kernel of doubles.
///
/// Its members mean what those of `Flat_subdivision_2` do, but the elements have other numbers, which keep
/// neighbours together. Each member checks what it reads, and throws `Format_error` if that is damaged.
/// Copies share the bytes, and so can threads.
template <class Traits>
class Packed_subdivision_2 {
  using Index = internal::Index;

public:
  using Geom_traits = Traits;
  using Point_2 = typename Traits::Point_2;
  using Vertex = internal::Typed_index<internal::Flat_vertex>;
  using Halfedge = internal::Typed_index<internal::Flat_halfedge>;
  using Edge = internal::Flat_edge;
  using Face = internal::Typed_index<internal::Flat_face>;
  using Feature_range = internal::packed::Label_range;
  template <class Handle>
  using Range = Iterator_range<internal::Handle_iterator<Handle>>;

  /// A view of a whole file's bytes, which must outlive it unless `owner` keeps them. It reads the header
  /// alone, and throws `Format_error` if they are foreign, truncated or of a later version.
  explicit Packed_subdivision_2(std::string_view bytes, std::shared_ptr<const void> owner = nullptr)
      : file_(bytes), owner_(std::move(owner)) {}

  std::size_t number_of_vertices() const { return file_.count(internal::packed::points); }
  std::size_t number_of_halfedges() const { return 2 * number_of_edges(); }
  std::size_t number_of_edges() const { return file_.edge_count(); }
  std::size_t number_of_faces() const { return file_.count(internal::packed::faces); }
  std::size_t number_of_features() const { return file_.feature_count(); }

  Range<Vertex> vertices() const { return internal::handle_range<Vertex>(0, number_of_vertices()); }
  Range<Halfedge> halfedges() const { return internal::handle_range<Halfedge>(0, number_of_halfedges()); }
  Range<Edge> edges() const { return internal::handle_range<Edge>(0, number_of_edges()); }
  Range<Face> faces() const { return internal::handle_range<Face>(0, number_of_faces()); }

  CGAL_MARKLESS_INLINE Halfedge next(Halfedge h) const { return Halfedge(file_.next_of(h)); }
  CGAL_MARKLESS_INLINE Halfedge prev(Halfedge h) const { return Halfedge(file_.prev_of(h)); }
  static Halfedge opposite(Halfedge h) { return Halfedge(internal::twin_of(h)); }
  CGAL_MARKLESS_INLINE Vertex source(Halfedge h) const { return target(opposite(h)); }
  CGAL_MARKLESS_INLINE Vertex target(Halfedge h) const { return Vertex(file_.target_of(h)); }
  static Edge edge(Halfedge h) { return Edge(h / 2, !is_rightward(h)); }
  CGAL_MARKLESS_INLINE Face face(Halfedge h) const { return Face(file_.face_of_cycle(file_.cycle_of(h))); }
  static bool is_rightward(Halfedge h) { return h % 2 == 0; }

  static Halfedge halfedge(Edge e) { return Halfedge(2 * e); }
  Halfedge halfedge(Vertex v) const { return is_isolated(v) ? Halfedge() : Halfedge(file_.halfedge_into(v)); }
  Halfedge halfedge(Face f) const {
    return f == unbounded_face() ? Halfedge() : Halfedge(file_.start_of_cycle(f));
  }

  static Face unbounded_face() { return Face(0); }

  CGAL_MARKLESS_INLINE bool is_hole(Halfedge h) const { return file_.is_hole(file_.cycle_of(h)); }
  Halfedge cycle_start(Halfedge h) const { return Halfedge(file_.start_of_cycle(file_.cycle_of(h))); }
  std::optional<Halfedge> first_cycle(Face f) const {
    return f == unbounded_face() ? hole_start(file_.first_hole(f)) : halfedge(f);
  }
  std::optional<Halfedge> next_cycle(Halfedge h) const {
    return hole_start(file_.hole_after(file_.cycle_of(h)));
  }

  bool is_isolated(Vertex v) const { return file_.is_isolated(v); }
  Face face(Vertex isolated) const { return Face(file_.face_of_isolated(file_.place_of_isolated(isolated))); }
  std::optional<Vertex> first_isolated_vertex(Face f) const {
    return isolated_vertex(file_.first_isolated(f));
  }
  std::optional<Vertex> next_isolated_vertex(Vertex isolated) const {
    return isolated_vertex(file_.next_isolated(file_.place_of_isolated(isolated)));
  }

  bool is_crossing(Vertex v) const { return file_.is_crossing(v); }

  template <class Point = Point_2>
  Point point(Vertex v) const {
    if (!internal::has_floating_coordinates<Point>() && is_crossing(v))
      return internal::point_from<Point>(file_.exact(v));
    const Point_2 p = file_.rounded(v);
    return {p.x(), p.y()};
  }

  Feature_range features(Edge e) const { return internal::packed::labels_of_edge(file_, e); }
  Feature_range features(Face f) const { return internal::packed::labels_of_face(file_, f); }

  /// The bytes that were given to `write_packed_2`.
  std::string_view metadata() const {
    return {file_.record(internal::packed::metadata, 0), file_.count(internal::packed::metadata)};
  }

  /// The version of the format in which the bytes were written.
  unsigned format_version() const { return file_.file_version(); }

  /// The size of those bytes.
  std::size_t size_in_bytes() const { return file_.file().size(); }

  /// Reads the whole file, and throws `Format_error` unless every byte agrees with its checksum.
  void verify() const {
    if (!internal::packed::ends_with_checksum(file_.file()))
      internal::packed::throw_damaged("it fails its checksum");
  }

  /// For the library's own algorithms; not part of the interface.
  const internal::Packed_sites<Traits>& internal_sections() const { return file_; }

private:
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

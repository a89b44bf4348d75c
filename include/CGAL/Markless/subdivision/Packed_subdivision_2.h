// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_PACKED_SUBDIVISION_2_H
#define CGAL_MARKLESS_SUBDIVISION_PACKED_SUBDIVISION_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Packed_sites.h>
#include <CGAL/Markless/subdivision/internal/Site_traits.h>
#include <CGAL/Markless/subdivision/internal/flat_handles.h>
#include <CGAL/Markless/subdivision/internal/packed_format.h>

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
/// Its members mean what those of `Flat_subdivision_2` do, but the elements are numbered along a
/// Hilbert curve. Each member checks what it reads, and throws `Format_error` if that is damaged. Copies
/// share the bytes, and so can threads.
template <class Traits>
class Packed_subdivision_2 {
  using Index = internal::Index;
  using Section = internal::packed::Section;
  static constexpr Index flag = internal::packed::flag;

  struct Read_label {
    const char* labels;
    Index feature_count;

    Index operator()(Index place) const {
      const Index feature = internal::packed::load<Index>(labels + std::size_t{4} * place);
      if (feature >= feature_count) internal::packed::throw_damaged();
      return feature;
    }
  };
  using Label_iterator = internal::Number_iterator<Index, Read_label>;

public:
  using Geom_traits = Traits;
  using Point_2 = typename Traits::Point_2;
  using Vertex = internal::Typed_index<internal::Flat_vertex>;
  using Halfedge = internal::Typed_index<internal::Flat_halfedge>;
  using Edge = internal::Flat_edge;
  using Face = internal::Typed_index<internal::Flat_face>;
  using Feature_range = Iterator_range<Label_iterator>;
  template <class Handle>
  using Range = Iterator_range<internal::Handle_iterator<Handle>>;

  /// A view of a whole file's bytes, which must outlive it unless `owner` keeps them. It reads the header
  /// alone, and throws `Format_error` if they are foreign, truncated or of a later version.
  explicit Packed_subdivision_2(std::string_view bytes, std::shared_ptr<const void> owner = nullptr)
      : file_(bytes), owner_(std::move(owner)) {}

  std::size_t number_of_vertices() const { return file_.count(Section::vertices); }
  std::size_t number_of_halfedges() const { return file_.count(Section::halfedges); }
  std::size_t number_of_edges() const { return number_of_halfedges() / 2; }
  std::size_t number_of_faces() const { return file_.count(Section::faces); }
  std::size_t number_of_features() const { return file_.feature_count(); }

  Range<Vertex> vertices() const { return internal::handle_range<Vertex>(0, number_of_vertices()); }
  Range<Halfedge> halfedges() const { return internal::handle_range<Halfedge>(0, number_of_halfedges()); }
  Range<Edge> edges() const { return internal::handle_range<Edge>(0, number_of_edges()); }
  Range<Face> faces() const { return internal::handle_range<Face>(0, number_of_faces()); }

  CGAL_MARKLESS_INLINE Halfedge next(Halfedge h) const {
    return as_halfedge(field(h, internal::packed::halfedge_next));
  }
  CGAL_MARKLESS_INLINE Halfedge prev(Halfedge h) const {
    return as_halfedge(field(h, internal::packed::halfedge_prev) & ~flag);
  }
  static Halfedge opposite(Halfedge h) { return Halfedge(h ^ 1U); }
  CGAL_MARKLESS_INLINE Vertex source(Halfedge h) const { return target(opposite(h)); }
  CGAL_MARKLESS_INLINE Vertex target(Halfedge h) const {
    return as_vertex(field(h, internal::packed::halfedge_target) & ~flag);
  }
  static Edge edge(Halfedge h) { return Edge(h / 2, !is_rightward(h)); }
  CGAL_MARKLESS_INLINE Face face(Halfedge h) const {
    return is_hole(h) ? face_around(Section::holes, hole(h)) : Face(cycle(h));
  }
  static bool is_rightward(Halfedge h) { return h % 2 == 0; }

  static Halfedge halfedge(Edge e) { return Halfedge(2 * e); }
  Halfedge halfedge(Vertex v) const { return is_isolated(v) ? Halfedge() : as_halfedge(link(v)); }
  Halfedge halfedge(Face f) const {
    return f == unbounded_face() ? Halfedge()
                                 : as_halfedge(file_.word(Section::faces, f, internal::packed::face_start));
  }

  static Face unbounded_face() { return Face(0); }

  CGAL_MARKLESS_INLINE bool is_hole(Halfedge h) const { return cycle(h) >= file_.count(Section::faces); }
  Halfedge cycle_start(Halfedge h) const {
    return as_halfedge(is_hole(h) ? file_.word(Section::holes, hole(h))
                                  : file_.word(Section::faces, cycle(h)));
  }
  std::optional<Halfedge> first_cycle(Face f) const {
    return f == unbounded_face() ? first_hole(f) : halfedge(f);
  }
  std::optional<Halfedge> next_cycle(Halfedge h) const {
    return is_hole(h) ? hole_start(following(Section::holes, hole(h))) : first_hole(face(h));
  }

  bool is_isolated(Vertex v) const { return link(v) >= flag; }
  Face face(Vertex isolated) const { return face_around(Section::isolated, record(isolated)); }
  std::optional<Vertex> first_isolated_vertex(Face f) const {
    return isolated_vertex(file_.word(Section::faces, f, internal::packed::face_first_isolated));
  }
  std::optional<Vertex> next_isolated_vertex(Vertex isolated) const {
    return isolated_vertex(following(Section::isolated, record(isolated)));
  }

  bool is_crossing(Vertex v) const { return file_.is_crossing(v); }

  template <class Point = Point_2>
  Point point(Vertex v) const {
    if (!internal::has_floating_coordinates<Point>() && is_crossing(v))
      return internal::point_from<Point>(file_.exact(v));
    const Point_2 p = file_.rounded(v);
    return {p.x(), p.y()};
  }

  Feature_range features(Edge e) const { return labels(Section::edge_label_starts, Section::edge_labels, e); }
  Feature_range features(Face f) const { return labels(Section::face_label_starts, Section::face_labels, f); }

  /// The bytes that were given to `write_packed_2`.
  std::string_view metadata() const {
    return {file_.record(Section::metadata, 0), file_.count(Section::metadata)};
  }

  /// Reads the whole file, and throws `Format_error` unless every byte agrees with its checksum.
  void verify() const {
    if (!internal::packed::ends_with_checksum(file_.file()))
      internal::packed::throw_damaged("it fails its checksum");
  }

  /// For the library's own algorithms; not part of the interface.
  const internal::Packed_sites<Traits>& internal_sections() const { return file_; }

private:
  CGAL_MARKLESS_INLINE Index field(Halfedge h, unsigned which) const {
    return file_.word(Section::halfedges, h, which);
  }
  CGAL_MARKLESS_INLINE Halfedge as_halfedge(Index index) const {
    return Halfedge(file_.checked(Section::halfedges, index));
  }
  CGAL_MARKLESS_INLINE Vertex as_vertex(Index index) const {
    return Vertex(file_.checked(Section::vertices, index));
  }
  Index link(Vertex v) const { return file_.word(Section::vertices, v, internal::packed::vertex_link); }

  /// The outer cycle of a face has the number of that face, and the holes come after those.
  CGAL_MARKLESS_INLINE Index cycle(Halfedge h) const {
    return field(h, internal::packed::halfedge_cycle) & ~flag;
  }
  Index hole(Halfedge h) const {
    return file_.checked(Section::holes, cycle(h) - file_.count(Section::faces));
  }
  Index record(Vertex isolated) const { return file_.checked(Section::isolated, link(isolated) - flag); }

  // Holes and isolated vertices are each listed face by face.

  Face face_around(Section list, Index place) const {
    return Face(file_.checked(Section::faces, file_.word(list, place, internal::packed::content_face)));
  }

  Index following(Section list, Index place) const {
    return place + 1 < file_.count(list) && face_around(list, place + 1) == face_around(list, place)
               ? place + 1
               : internal::no_index;
  }

  template <class Handle>
  std::optional<Handle> element(Section list, Index place, Section elements) const {
    if (place == internal::no_index) return std::nullopt;
    return Handle(file_.checked(
        elements, file_.word(list, file_.checked(list, place), internal::packed::content_element)));
  }

  std::optional<Halfedge> first_hole(Face f) const {
    return hole_start(file_.word(Section::faces, f, internal::packed::face_first_hole));
  }

  // A list cannot run in a circle, because each element must name its own place in it.

  std::optional<Halfedge> hole_start(Index place) const {
    const std::optional<Halfedge> h = element<Halfedge>(Section::holes, place, Section::halfedges);
    if (h && hole(*h) != place) internal::packed::throw_damaged("a hole is out of place");
    return h;
  }

  std::optional<Vertex> isolated_vertex(Index place) const {
    const std::optional<Vertex> v = element<Vertex>(Section::isolated, place, Section::vertices);
    if (v && record(*v) != place) internal::packed::throw_damaged("an isolated vertex is out of place");
    return v;
  }

  Feature_range labels(Section starts, Section items, Index list) const {
    const Index first = file_.count(starts) == 0 ? 0 : file_.word(starts, list);
    const Index last = file_.count(starts) == 0 ? 0 : file_.word(starts, list + 1);
    if (first > last || last > file_.count(items)) internal::packed::throw_damaged();
    const Read_label read = {file_.record(items, 0), file_.feature_count()};
    return {Label_iterator(first, read), Label_iterator(last, read)};
  }

  internal::Packed_sites<Traits> file_;
  std::shared_ptr<const void> owner_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_PACKED_SUBDIVISION_2_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_LINE_ARRANGEMENT_2_H
#define CGAL_MARKLESS_SWEEP_LINE_ARRANGEMENT_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>
#include <CGAL/Markless/subdivision/internal/flat_handles.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/internal/Zone_builder.h>

#include <CGAL/Kernel_traits.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>

namespace CGAL::Markless {
namespace internal {
struct Line_vertex;
struct Line_halfedge;
struct Line_face;
}  // namespace internal

/// The arrangement of a set of lines, which `make_line_arrangement_2` builds. It is exact for the lines'
/// coefficients with every kernel, because a vertex is held as two lines.
///
/// It lies in a frame at infinity, so that every face has a closed boundary. The vertices and edges of the
/// frame, and the face outside it, are not *real*: they are neither counted nor reported by a traversal.
///
/// It is a model of SubdivisionAccess. Copies share one immutable structure.
///
/// \tparam Traits a kernel
template <class Traits>
class Line_arrangement_2 : public Subdivision_access_base {
  using Index = internal::Index;

public:
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;
  /// The handle of a vertex.
  using Vertex = internal::Typed_index<internal::Line_vertex>;
  /// The handle of a halfedge.
  using Halfedge = internal::Typed_index<internal::Line_halfedge>;
  /// The handle of an edge, which is its rightward halfedge.
  using Edge = Halfedge;
  /// The handle of a face.
  using Face = internal::Typed_index<internal::Line_face>;

  /// Faces list their boundary cycles, as SubdivisionAccess describes.
  static constexpr bool has_holes = true;
  /// The direction of a halfedge is known without a predicate.
  static constexpr bool stores_directions = true;

  /// For the library's own use.
  explicit Line_arrangement_2(internal::Line_arrays<Traits> arrays)
      : a_(std::make_shared<const internal::Line_arrays<Traits>>(std::move(arrays))) {}

  /// Returns the number of distinct lines.
  std::size_t number_of_lines() const { return a_->lines.size(); }
  /// Returns the number of real vertices.
  std::size_t number_of_vertices() const { return a_->meetings.size(); }
  /// Returns the number of real edges.
  std::size_t number_of_edges() const { return a_->edge_lines.size() - a_->frame_size(); }
  /// Returns the number of real faces.
  std::size_t number_of_faces() const { return a_->face_halfedges.size() - 1; }
  /// Returns the number of halfedges, including those of the frame.
  std::size_t number_of_halfedges() const { return a_->halfedges.size(); }

  /// Returns whether `v` is a meeting of lines rather than a vertex of the frame.
  bool is_real_vertex(Vertex v) const { return !a_->is_on_frame(v); }
  /// Returns whether `h` lies on a line rather than on the frame.
  bool is_real_edge(Halfedge h) const { return a_->edge_lines[h / 2] != internal::no_index; }
  /// Returns whether `f` is inside the frame.
  static bool is_real_face(Face f) { return f != outer_face(); }

  /// Returns the point of a real vertex: exact if the kernel constructs exactly, and the nearest
  /// doubles otherwise.
  Point_2 point(Vertex v) const { return point_as<Point_2>(v); }
  /// Returns a real vertex as a point of another kernel.
  template <class Point>
  Point point_as(Vertex v) const {
    return a_->lines.template construct<Point>(a_->meeting(v));
  }
  /// Returns the index of the first line of the input on which a real edge lies.
  std::size_t line(Halfedge h) const { return a_->lines.input_index(a_->edge_lines[h / 2]); }

  /// Returns the halfedge after `h` on its boundary cycle.
  Halfedge next(Halfedge h) const { return Halfedge(a_->halfedges[h].next); }
  /// Returns the halfedge before `h` on its boundary cycle.
  Halfedge prev(Halfedge h) const { return Halfedge(a_->halfedges[h].prev); }
  /// Returns the other halfedge of the same edge.
  static Halfedge opposite(Halfedge h) { return Halfedge(internal::twin_of(h)); }
  /// Returns the vertex at which `h` starts.
  Vertex source(Halfedge h) const { return target(opposite(h)); }
  /// Returns the vertex at which `h` ends.
  Vertex target(Halfedge h) const { return Vertex(a_->halfedges[h].target); }
  /// Returns the halfedge of the same edge that runs rightward, or straight up.
  static Edge edge(Halfedge h) { return Halfedge(internal::even_twin(h)); }
  /// Returns the face on the left of `h`.
  Face face(Halfedge h) const { return Face(a_->halfedges[h].face); }
  /// Returns a halfedge that ends at `v`.
  Halfedge halfedge(Vertex v) const { return Halfedge(a_->vertex_halfedges[v]); }
  /// Returns a halfedge on the boundary of `f`.
  Halfedge halfedge(Face f) const { return Halfedge(a_->face_halfedges[f]); }

  // The rest is what the concept asks for. As in an unbounded Arrangement_2, the vertices of the frame
  // precede all others, in clockwise order.

  /// Returns the face outside the frame.
  static Face outer_face() { return Face(0); }
  /// Returns whether the cycle of `h` is an inner boundary of its face.
  bool is_hole(Halfedge h) const { return face(h) == outer_face(); }
  /// Returns the start of the cycle of `h`, which is the halfedge that names the cycle.
  Halfedge cycle_start(Halfedge h) const { return halfedge(face(h)); }
  /// Returns the start of the only boundary cycle of `f`.
  std::optional<Halfedge> first_cycle(Face f) const { return halfedge(f); }
  /// Returns nothing, since each face has one cycle.
  static std::optional<Halfedge> next_cycle(Halfedge) { return std::nullopt; }
  /// Returns nothing, since no vertex is isolated.
  static std::optional<Vertex> first_isolated_vertex(Face) { return std::nullopt; }
  /// Returns nothing, since no vertex is isolated.
  static std::optional<Vertex> next_isolated_vertex(Vertex) { return std::nullopt; }

  /// An iterator over all vertices, including those of the frame.
  using Vertex_iterator = internal::Handle_iterator<Vertex>;
  /// Returns an iterator to the first vertex.
  static Vertex_iterator vertices_begin() { return Vertex_iterator(0); }
  /// Returns the end of the vertices.
  Vertex_iterator vertices_end() const {
    return Vertex_iterator(static_cast<Index>(a_->vertex_halfedges.size()));
  }
  /// Returns false, since no vertex is isolated.
  static bool is_isolated(Vertex) { return false; }

  /// Returns whether `h` names a halfedge.
  bool has_halfedge(Halfedge h) const { return h < number_of_halfedges(); }
  /// Returns whether `v` names a vertex.
  bool has_vertex(Vertex v) const { return v < a_->vertex_halfedges.size(); }
  /// Returns whether `f` names a face.
  bool has_face(Face f) const { return f <= number_of_faces(); }
  /// Returns false, since no vertex is isolated.
  static bool has_isolated_vertex(Vertex) { return false; }

  /// Returns whether the source of `h` is lexicographically less than its target.
  bool is_rightward(Halfedge h) const {
    return is_real_vertex(source(h)) && is_real_vertex(target(h)) ? h % 2 == 0 : source(h) < target(h);
  }

  /// Compares two different vertices lexicographically. The vertices of the frame precede all others, in
  /// clockwise order.
  Comparison_result compare_xy(Vertex v, Vertex w) const {
    if (is_real_vertex(v) && is_real_vertex(w)) return a_->lines.compare_xy(a_->meeting(v), a_->meeting(w));
    return v < w ? SMALLER : LARGER;
  }

  /// Compares two rightward halfedges that leave one vertex. Returns `SMALLER` if `g` leaves below `h`.
  Comparison_result compare_slopes(Halfedge g, Halfedge h) const {
    return a_->edge_lines[g / 2] > a_->edge_lines[h / 2] ? SMALLER : LARGER;
  }

private:
  friend struct internal::Ruler<Line_arrangement_2>;

  std::shared_ptr<const internal::Line_arrays<Traits>> a_;
};

namespace internal {

template <class Kernel>
struct Ruler<Line_arrangement_2<Kernel>> {
  using Access = Line_arrangement_2<Kernel>;
  using Traits = Kernel;
  using Point = typename Kernel::Point_2;
  using Form = By_coefficients;

  static constexpr bool has_doubles = false;

  template <int axis>
  static Comparison_result compare(const Access& access, typename Access::Vertex v,
                                   const Wide_point<Point>& p) {
    return access.a_->lines.template compare_with_point<axis>(access.a_->meeting(v), p);
  }

  template <class LineForm>
  static Sign side(const Access& access, const Wide_point<Point>& first, const Wide_point<Point>& second,
                   typename Access::Vertex v) {
    return access.a_->lines.template side<LineForm>(first, second, access.a_->meeting(v));
  }

  static Edge_line<const Wide_point<Point>&> line(const Access& access, typename Access::Halfedge h) {
    const Index index = access.a_->edge_lines[h / 2];
    return {access.a_->lines.normal(index), access.a_->lines.constant(index),
            h % 2 == 0 ? POSITIVE : NEGATIVE};
  }

  static bool is_left_corner(const Access&, typename Access::Vertex v) { return v != 0; }
};

template <class LineRange, class NamedParameters>
using Line_traits =
    Geom_traits_parameter<NamedParameters, typename Kernel_traits<Range_value<LineRange>>::Kernel>;

}  // namespace internal

/// Returns the arrangement of some lines, which may be vertical, parallel, concurrent or equal. This is the
/// textbook's ConstructArrangement, by zone walks.
///
/// \tparam LineRange a range of `Line_2`
/// \param np optional: `geom_traits` (a kernel; default: the kernel of the input), `visitor` (a model of
///   LineArrangementVisitor; default: none), whose `visit_line(index)` is called after each insertion
/// \throws Non_finite_error with the index of the line
/// \throws Invalid_input_error with the index of a line that has no direction
/// \throws Size_error if the arrangement is too large for 32-bit indices
///
/// Takes O(n^2) time.
template <class LineRange, class NamedParameters = parameters::Default_named_parameters>
Line_arrangement_2<internal::Line_traits<LineRange, NamedParameters>> make_line_arrangement_2(
    const LineRange& lines, const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Line_traits<LineRange, NamedParameters>;
  using Visitor = internal::Visitor_parameter<NamedParameters>;
  Visitor visitor = internal::visitor_parameter(np);
  internal::Line_arrays<Traits> arrays{internal::Line_set<Traits>(lines)};
  internal::Zone_builder<Traits>(arrays).build([&](internal::Index line) -> void {
    CGAL_MARKLESS_NOTIFY(visitor, visit_line, arrays.lines.input_index(line));
  });
  return Line_arrangement_2<Traits>(std::move(arrays));
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(make_line_arrangement_2, "It is a Line_arrangement_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_LINE_ARRANGEMENT_2_H

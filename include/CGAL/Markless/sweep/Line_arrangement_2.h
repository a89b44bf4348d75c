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
template <class Traits>
class Line_arrangement_2 : public Subdivision_access_base {
  using Index = internal::Index;

public:
  using Point_2 = typename Traits::Point_2;
  using Vertex = internal::Typed_index<internal::Line_vertex>;
  using Halfedge = internal::Typed_index<internal::Line_halfedge>;
  using Edge = Halfedge;
  using Face = internal::Typed_index<internal::Line_face>;

  static constexpr bool has_holes = true;
  static constexpr bool stores_directions = true;

  /// For the library's own use.
  explicit Line_arrangement_2(internal::Line_arrays<Traits> arrays)
      : a_(std::make_shared<const internal::Line_arrays<Traits>>(std::move(arrays))) {}

  /// Equal lines count once.
  std::size_t number_of_lines() const { return a_->lines.size(); }
  std::size_t number_of_vertices() const { return a_->meetings.size(); }
  std::size_t number_of_edges() const { return a_->edge_lines.size() - a_->frame_size(); }
  std::size_t number_of_faces() const { return a_->face_halfedges.size() - 1; }
  /// With those of the frame.
  std::size_t number_of_halfedges() const { return a_->halfedges.size(); }

  bool is_real_vertex(Vertex v) const { return !a_->is_on_frame(v); }
  bool is_real_edge(Halfedge h) const { return a_->edge_lines[h / 2] != internal::no_index; }
  static bool is_real_face(Face f) { return f != outer_face(); }

  /// A real vertex: exact if the kernel constructs exactly, else with the nearest doubles.
  Point_2 point(Vertex v) const { return point_as<Point_2>(v); }
  /// The same as a point of another kernel.
  template <class Point>
  Point point_as(Vertex v) const {
    return a_->lines.template construct<Point>(a_->meeting(v));
  }
  /// The index of the first line of the input on which a real edge lies.
  std::size_t line(Halfedge h) const { return a_->lines.input_index(a_->edge_lines[h / 2]); }

  Halfedge next(Halfedge h) const { return Halfedge(a_->halfedges[h].next); }
  Halfedge prev(Halfedge h) const { return Halfedge(a_->halfedges[h].prev); }
  static Halfedge opposite(Halfedge h) { return Halfedge(internal::twin_of(h)); }
  Vertex source(Halfedge h) const { return target(opposite(h)); }
  Vertex target(Halfedge h) const { return Vertex(a_->halfedges[h].target); }
  /// The halfedge that runs rightward, or straight up.
  static Edge edge(Halfedge h) { return Halfedge(internal::even_twin(h)); }
  Face face(Halfedge h) const { return Face(a_->halfedges[h].face); }
  Halfedge halfedge(Vertex v) const { return Halfedge(a_->vertex_halfedges[v]); }
  Halfedge halfedge(Face f) const { return Halfedge(a_->face_halfedges[f]); }

  // The rest is what the concept asks for. As in an unbounded Arrangement_2, the vertices of the frame
  // precede all others, in clockwise order.

  static Face outer_face() { return Face(0); }
  bool is_hole(Halfedge h) const { return face(h) == outer_face(); }
  Halfedge cycle_start(Halfedge h) const { return halfedge(face(h)); }
  std::optional<Halfedge> first_cycle(Face f) const { return halfedge(f); }
  static std::optional<Halfedge> next_cycle(Halfedge) { return std::nullopt; }
  static std::optional<Vertex> first_isolated_vertex(Face) { return std::nullopt; }
  static std::optional<Vertex> next_isolated_vertex(Vertex) { return std::nullopt; }

  using Vertex_iterator = internal::Handle_iterator<Vertex>;
  static Vertex_iterator vertices_begin() { return Vertex_iterator(0); }
  Vertex_iterator vertices_end() const {
    return Vertex_iterator(static_cast<Index>(a_->vertex_halfedges.size()));
  }
  static bool is_isolated(Vertex) { return false; }

  bool has_halfedge(Halfedge h) const { return h < number_of_halfedges(); }
  bool has_vertex(Vertex v) const { return v < a_->vertex_halfedges.size(); }
  bool has_face(Face f) const { return f <= number_of_faces(); }
  static bool has_isolated_vertex(Vertex) { return false; }

  bool is_rightward(Halfedge h) const {
    return is_real_vertex(source(h)) && is_real_vertex(target(h)) ? h % 2 == 0 : source(h) < target(h);
  }

  Comparison_result compare_xy(Vertex v, Vertex w) const {
    if (is_real_vertex(v) && is_real_vertex(w)) return a_->lines.compare_xy(a_->meeting(v), a_->meeting(w));
    return v < w ? SMALLER : LARGER;
  }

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

/// ConstructArrangement for a range of `Line_2`, by zone walks in O(n^2) time. Lines may be vertical,
/// parallel, concurrent or equal. One without a direction throws, and so do more than fit 32-bit indices.
///
/// Named parameters: `geom_traits`, and a `visitor` whose `visit_line(index)` is called after each insertion.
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

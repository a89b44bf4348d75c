// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SINKS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SINKS_H

// A sink takes what a walk meets. Its `wants_` constants let the walk skip the work for everything else, and
// `is_full()` pauses the walk, which is how one algorithm serves both visitors and iterators.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/visitors.h>

#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

enum class Element { vertex, edge, face, boundary };

template <Element kind, class Access>
using Element_type =
    std::conditional_t<kind == Element::vertex, typename Access::Vertex,
                       std::conditional_t<kind == Element::edge, typename Access::Edge,
                                          std::conditional_t<kind == Element::face, typename Access::Face,
                                                             typename Access::Halfedge>>>;

/// The base of a sink that passes events on to another.
template <class Sink>
struct Wants_of {
  static constexpr bool wants_halfedges = Sink::wants_halfedges;
  static constexpr bool wants_vertices = Sink::wants_vertices;
  static constexpr bool wants_isolated_vertices = Sink::wants_isolated_vertices;
  static constexpr bool wants_edges = Sink::wants_edges;
  static constexpr bool wants_faces = Sink::wants_faces;
  static constexpr bool wants_tree_edges = Sink::wants_tree_edges;
  static constexpr bool wants_leaving = Sink::wants_leaving;
  static constexpr bool wants_boundary = Sink::wants_boundary;
};

template <class Sink>
inline constexpr bool wants_faces_alone =
    Sink::wants_faces && !Sink::wants_leaving && !Sink::wants_halfedges && !Sink::wants_edges &&
    !Sink::wants_isolated_vertices;

/// Sinks with the same number get the same events from a walk, and pause it in the same way.
template <class Sink>
constexpr unsigned number_of_sink(bool is_iterator) {
  return unsigned{Sink::wants_halfedges} | unsigned{Sink::wants_vertices} << 1 |
         unsigned{Sink::wants_isolated_vertices} << 2 | unsigned{Sink::wants_edges} << 3 |
         unsigned{Sink::wants_faces} << 4 | unsigned{Sink::wants_boundary} << 5 |
         unsigned{Sink::wants_leaving} << 6 | unsigned{is_iterator} << 7;
}

/// Holds the next element of one kind.
template <Element kind, class Access>
class Element_sink {
public:
  static constexpr bool wants_halfedges = false;
  static constexpr bool wants_vertices = kind == Element::vertex;
  static constexpr bool wants_isolated_vertices = wants_vertices;
  static constexpr bool wants_edges = kind == Element::edge;
  static constexpr bool wants_faces = kind == Element::face;
  static constexpr bool wants_tree_edges = false;
  static constexpr bool wants_leaving = false;
  static constexpr bool wants_boundary = kind == Element::boundary;

  bool is_full() const { return is_full_; }
  const Element_type<kind, Access>& element() const { return element_; }

  void vertex(const typename Access::Vertex& v) { take<Element::vertex>(v); }
  void edge(const typename Access::Edge& e) { take<Element::edge>(e); }
  void boundary(const typename Access::Halfedge& h) { take<Element::boundary>(h); }
  void enter_face(const typename Access::Face& f, const std::optional<typename Access::Halfedge>&) {
    take<Element::face>(f);
  }
  void leave_face(const typename Access::Face&, const std::optional<typename Access::Halfedge>&) {}
  void component(const typename Access::Vertex&) {}

private:
  template <Element given>
  CGAL_MARKLESS_INLINE void take([[maybe_unused]] const Element_type<given, Access>& element) {
    if constexpr (given == kind) {
      element_ = element;
      is_full_ = true;
    }
  }

  Element_type<kind, Access> element_{};
  bool is_full_ = false;
};

CGAL_MARKLESS_VISITOR_MEMBER(visit_vertex)
CGAL_MARKLESS_VISITOR_MEMBER(visit_edge)
CGAL_MARKLESS_VISITOR_MEMBER(visit_face)
CGAL_MARKLESS_VISITOR_MEMBER(visit_halfedge)
CGAL_MARKLESS_VISITOR_MEMBER(visit_component)
CGAL_MARKLESS_VISITOR_MEMBER(visit_boundary)
CGAL_MARKLESS_VISITOR_MEMBER(enter_face)
CGAL_MARKLESS_VISITOR_MEMBER(leave_face)

/// Calls the members that a visitor has.
template <class Visitor, class Access>
class Visitor_sink {
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;
  using Tree_edge = std::optional<Halfedge>;

public:
  static constexpr bool visits_components = has_visit_component<Visitor, Vertex>();
  static constexpr bool visits_faces = has_visit_face<Visitor, Face>();
  static constexpr bool enters_faces = has_enter_face<Visitor, Face, Tree_edge>();
  static constexpr bool wants_leaving = has_leave_face<Visitor, Face, Tree_edge>();

  static constexpr bool wants_boundary = has_visit_boundary<Visitor, Halfedge>();
  static constexpr bool wants_halfedges = has_visit_halfedge<Visitor, Halfedge>();
  static constexpr bool wants_vertices = has_visit_vertex<Visitor, Vertex>();
  static constexpr bool wants_isolated_vertices = wants_vertices || visits_components;
  static constexpr bool wants_edges = has_visit_edge<Visitor, typename Access::Edge>();
  static constexpr bool wants_faces = visits_faces || enters_faces || wants_leaving;
  static constexpr bool wants_tree_edges = enters_faces || wants_leaving;

  static_assert(wants_halfedges || wants_isolated_vertices || wants_edges || wants_faces || wants_boundary,
                "The visitor has none of the members that traverse calls.");

  explicit Visitor_sink(Visitor& visitor) : visitor_(visitor) {}

  static constexpr bool is_full() { return false; }

  void halfedge(const Halfedge& h) { visitor_.visit_halfedge(h); }
  void edge(const typename Access::Edge& e) { visitor_.visit_edge(e); }
  void boundary(const Halfedge& h) { visitor_.visit_boundary(h); }

  void vertex([[maybe_unused]] const Vertex& v) {
    if constexpr (wants_vertices) visitor_.visit_vertex(v);
  }

  void component([[maybe_unused]] const Vertex& v) {
    if constexpr (visits_components) visitor_.visit_component(v);
  }

  CGAL_MARKLESS_INLINE void enter_face([[maybe_unused]] const Face& f,
                                       [[maybe_unused]] const Tree_edge& edge) {
    if constexpr (enters_faces) visitor_.enter_face(f, edge);
    if constexpr (visits_faces) visitor_.visit_face(f);
  }

  CGAL_MARKLESS_INLINE void leave_face([[maybe_unused]] const Face& f,
                                       [[maybe_unused]] const Tree_edge& edge) {
    if constexpr (wants_leaving) visitor_.leave_face(f, edge);
  }

private:
  Visitor& visitor_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SINKS_H

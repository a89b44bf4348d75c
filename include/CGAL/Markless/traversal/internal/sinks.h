// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SINKS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SINKS_H

// A sink takes what a walk meets. Its `wants_` constants let the walk skip the work for everything else, and
// `is_full()` pauses the walk, which is how one algorithm serves both visitors and iterators.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/visitors.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/traversal/internal/misspellings.h>

#include <cstddef>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

enum class Element { vertex, edge, face, boundary, cell };

/// The cell of a structure that has none.
struct No_cell {};

template <class Access>
inline constexpr bool has_cells = habitat_of<Access>() >= Habitat::space;

template <class Access, bool = has_cells<Access>>
struct Cell_of : Type_tag<No_cell> {};
template <class Access>
struct Cell_of<Access, true> : Type_tag<typename Access::Cell> {};

template <Element kind, class Access>
using Element_type =
    std::tuple_element_t<static_cast<std::size_t>(kind),
                         std::tuple<typename Access::Vertex, typename Access::Edge, typename Access::Face,
                                    typename Access::Halfedge, typename Cell_of<Access>::type>>;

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
  static constexpr bool wants_cells = Sink::wants_cells;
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
         unsigned{Sink::wants_leaving} << 6 | unsigned{is_iterator} << 7 | unsigned{Sink::wants_cells} << 8;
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
  static constexpr bool wants_cells = kind == Element::cell;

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
  void enter_cell(const Element_type<Element::cell, Access>& c,
                  const std::optional<typename Access::Halfedge>&) {
    take<Element::cell>(c);
  }
  void leave_cell(const Element_type<Element::cell, Access>&,
                  const std::optional<typename Access::Halfedge>&) {}

private:
  template <Element given>
  CGAL_MARKLESS_INLINE void take([[maybe_unused]] const Element_type<given, Access>& element) {
    if constexpr (given == kind) {
      // A second element in one step would be lost.
      CGAL_assertion(!is_full_);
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
CGAL_MARKLESS_VISITOR_MEMBER(visit_facet)
CGAL_MARKLESS_VISITOR_MEMBER(visit_cell)
CGAL_MARKLESS_VISITOR_MEMBER(enter_cell)
CGAL_MARKLESS_VISITOR_MEMBER(leave_cell)

/// Stands for the visitor where its members for cells and facets have no meaning.
struct No_members {};

/// Calls the members that a visitor has.
template <class Visitor, class Access>
class Visitor_sink {
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;
  using Cell = typename Cell_of<Access>::type;
  using Tree_edge = std::optional<Halfedge>;
  using In_space = std::conditional_t<has_cells<Access>, Visitor, No_members>;

  static constexpr bool visits_facets = has_visit_facet<In_space, Face>();
  static constexpr bool visits_cells = has_visit_cell<In_space, Cell>();
  static constexpr bool enters_cells = has_enter_cell<In_space, Cell, Tree_edge>();
  static constexpr bool leaves_cells = has_leave_cell<In_space, Cell, Tree_edge>();
  static constexpr bool leaves_faces = has_leave_face<Visitor, Face, Tree_edge>();

public:
  static constexpr bool visits_components = has_visit_component<Visitor, Vertex>();
  static constexpr bool visits_faces = has_visit_face<Visitor, Face>();
  static constexpr bool enters_faces = has_enter_face<Visitor, Face, Tree_edge>();
  static constexpr bool wants_leaving = leaves_faces || leaves_cells;

  static constexpr bool wants_boundary = has_visit_boundary<Visitor, Halfedge>();
  static constexpr bool wants_halfedges = has_visit_halfedge<Visitor, Halfedge>();
  static constexpr bool wants_vertices = has_visit_vertex<Visitor, Vertex>();
  static constexpr bool wants_isolated_vertices = wants_vertices || visits_components;
  static constexpr bool wants_edges = has_visit_edge<Visitor, typename Access::Edge>();
  static constexpr bool wants_faces = visits_faces || visits_facets || enters_faces || leaves_faces;
  static constexpr bool wants_cells = visits_cells || enters_cells || leaves_cells;
  static constexpr bool wants_tree_edges = enters_faces || enters_cells || wants_leaving;

  static constexpr bool has_misspelling =
      misspells<Visitor, Vertex>(near_visit_vertex, std::bool_constant<wants_vertices>()) ||
      misspells<Visitor, typename Access::Edge>(near_visit_edge, std::bool_constant<wants_edges>()) ||
      misspells<Visitor, Face>(near_visit_face, std::bool_constant<(visits_faces || visits_facets)>()) ||
      misspells<Visitor, Halfedge>(near_visit_halfedge, std::bool_constant<wants_halfedges>()) ||
      misspells<Visitor, Vertex>(near_visit_component, std::bool_constant<visits_components>()) ||
      misspells<Visitor, Halfedge>(near_visit_boundary, std::bool_constant<wants_boundary>()) ||
      misspells<Visitor, Face, Tree_edge>(near_enter_face, std::bool_constant<enters_faces>()) ||
      misspells<Visitor, Face, Tree_edge>(near_leave_face, std::bool_constant<leaves_faces>()) ||
      misspells<In_space, Cell>(near_visit_cell, std::bool_constant<visits_cells>()) ||
      misspells<In_space, Cell, Tree_edge>(near_enter_cell, std::bool_constant<enters_cells>()) ||
      misspells<In_space, Cell, Tree_edge>(near_leave_cell, std::bool_constant<leaves_cells>());

  static_assert(
      !has_misspelling,
      "A member of the visitor is misspelt, and would never be called. The names are visit_vertex, "
      "visit_edge, visit_face, visit_halfedge, visit_component, visit_boundary, enter_face and leave_face; "
      "for a Triangulation_3 also visit_facet, visit_cell, enter_cell and leave_cell.");
  static_assert(has_misspelling || wants_halfedges || wants_isolated_vertices || wants_edges || wants_faces ||
                    wants_cells || wants_boundary,
                "The visitor has none of the members that traverse calls.");
  static_assert(
      habitat_of<Access>() != Habitat::space ||
          !(wants_halfedges || wants_boundary || visits_components || enters_faces || leaves_faces),
      "A Triangulation_3 has vertices, edges, facets and cells, and only its cells are entered and left.");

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
    if constexpr (visits_facets) visitor_.visit_facet(f);
  }

  CGAL_MARKLESS_INLINE void leave_face([[maybe_unused]] const Face& f,
                                       [[maybe_unused]] const Tree_edge& edge) {
    if constexpr (leaves_faces) visitor_.leave_face(f, edge);
  }

  CGAL_MARKLESS_INLINE void enter_cell([[maybe_unused]] const Cell& c,
                                       [[maybe_unused]] const Tree_edge& facet) {
    if constexpr (enters_cells) visitor_.enter_cell(c, facet);
    if constexpr (visits_cells) visitor_.visit_cell(c);
  }

  CGAL_MARKLESS_INLINE void leave_cell([[maybe_unused]] const Cell& c,
                                       [[maybe_unused]] const Tree_edge& facet) {
    if constexpr (leaves_cells) visitor_.leave_cell(c, facet);
  }

private:
  Visitor& visitor_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SINKS_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_MISSPELLINGS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_MISSPELLINGS_H

// A visitor may leave out any member, so one with a wrong name would be ignored without a word.

#include <CGAL/Markless/core/internal/visitors.h>

#include <tuple>
#include <type_traits>

namespace CGAL::Markless::internal {

inline constexpr std::tuple near_visit_vertex{
    CGAL_MARKLESS_CALLER(visit_vertices), CGAL_MARKLESS_CALLER(visit_vertexes),
    CGAL_MARKLESS_CALLER(visit_vertice), CGAL_MARKLESS_CALLER(visitVertex),
    CGAL_MARKLESS_CALLER(Visit_vertex)};
inline constexpr std::tuple near_visit_edge{
    CGAL_MARKLESS_CALLER(visit_edges), CGAL_MARKLESS_CALLER(visitEdge), CGAL_MARKLESS_CALLER(Visit_edge)};
inline constexpr std::tuple near_visit_face{
    CGAL_MARKLESS_CALLER(visit_faces), CGAL_MARKLESS_CALLER(visit_facet), CGAL_MARKLESS_CALLER(visit_facets),
    CGAL_MARKLESS_CALLER(visitFace), CGAL_MARKLESS_CALLER(Visit_face)};
inline constexpr std::tuple near_visit_halfedge{CGAL_MARKLESS_CALLER(visit_halfedges),
                                                CGAL_MARKLESS_CALLER(visit_half_edge),
                                                CGAL_MARKLESS_CALLER(visitHalfedge)};
inline constexpr std::tuple near_visit_component{CGAL_MARKLESS_CALLER(visit_components),
                                                 CGAL_MARKLESS_CALLER(visitComponent)};
inline constexpr std::tuple near_visit_boundary{CGAL_MARKLESS_CALLER(visit_boundaries),
                                                CGAL_MARKLESS_CALLER(visitBoundary)};
inline constexpr std::tuple near_visit_cell{
    CGAL_MARKLESS_CALLER(visit_cells), CGAL_MARKLESS_CALLER(visitCell), CGAL_MARKLESS_CALLER(Visit_cell)};
inline constexpr std::tuple near_enter_face{CGAL_MARKLESS_CALLER(enter_faces),
                                            CGAL_MARKLESS_CALLER(enterFace)};
inline constexpr std::tuple near_leave_face{CGAL_MARKLESS_CALLER(leave_faces),
                                            CGAL_MARKLESS_CALLER(leaveFace), CGAL_MARKLESS_CALLER(exit_face)};
inline constexpr std::tuple near_enter_cell{CGAL_MARKLESS_CALLER(enter_cells),
                                            CGAL_MARKLESS_CALLER(enterCell)};
inline constexpr std::tuple near_leave_cell{CGAL_MARKLESS_CALLER(leave_cells),
                                            CGAL_MARKLESS_CALLER(leaveCell), CGAL_MARKLESS_CALLER(exit_cell)};

/// Whether the visitor lacks a member, and has one of a similar name that would take its arguments.
template <class Visitor, class... Arguments, class... Calls, bool has_member>
constexpr bool misspells(const std::tuple<Calls...>&, std::bool_constant<has_member>) {
  if constexpr (has_member) {
    return false;
  } else {
    return (std::is_invocable_v<const Calls&, Visitor&, const Arguments&...> || ...);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_MISSPELLINGS_H

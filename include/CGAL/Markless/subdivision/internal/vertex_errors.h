// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_VERTEX_ERRORS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_VERTEX_ERRORS_H

// Checks on the vertices of an access model, and the errors that name them.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/orientation.h>

#include <CGAL/enum.h>

#include <cstddef>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

/// A vertex's index if it has one, else its place among the vertices, else nothing.
template <class Access>
std::vector<std::size_t> vertex_indices(const Access& access, const typename Access::Vertex& v) {
  using Vertex = typename Access::Vertex;
  if constexpr (std::is_convertible_v<Vertex, std::size_t>) {
    return {static_cast<std::size_t>(v)};
  } else if constexpr (!Access::has_holes) {
    std::size_t place = 0;
    for (typename Access::Vertex_iterator it = access.vertices_begin(); Vertex(*it) != v; ++it) ++place;
    return {place};
  } else {
    return {};
  }
}

inline std::string vertex_name(const std::vector<std::size_t>& indices) {
  return indices.empty() ? "a vertex" : "vertex " + std::to_string(indices.front());
}

template <class Access>
[[noreturn]] CGAL_MARKLESS_COLD void throw_non_finite(const Access& access, typename Access::Vertex v) {
  const std::vector<std::size_t> indices = vertex_indices(access, v);
  throw Non_finite_error(vertex_name(indices) + " has a coordinate that is not finite", indices);
}

template <class Access>
CGAL_MARKLESS_INLINE void require_finite(const Access& access, const typename Access::Vertex& v) {
  if (!is_finite<typename Access::Geom_traits>(access.point(v))) throw_non_finite(access, v);
}

template <class Access>
[[noreturn]] CGAL_MARKLESS_COLD void throw_coincident(const Access& access, typename Access::Vertex v,
                                                      typename Access::Vertex w) {
  if constexpr (Access::has_straight_edges) {
    // NaN compares as equal to everything.
    require_finite(access, v);
    require_finite(access, w);
  }
  std::vector<std::size_t> indices = vertex_indices(access, v);
  const std::vector<std::size_t> other = vertex_indices(access, w);
  const std::string message = vertex_name(indices) + " and " + vertex_name(other) + " lie at the same point";
  indices.insert(indices.end(), other.begin(), other.end());
  throw Invalid_input_error(message, indices);
}

/// The orientation of three vertices. An exact predicate must never see a non-finite number.
template <class Access>
Orientation turn(const Access& access, const typename Access::Vertex& u, const typename Access::Vertex& v,
                 const typename Access::Vertex& w) {
  require_finite(access, u);
  require_finite(access, v);
  require_finite(access, w);
  return orient(access.geom_traits(), access.point(u), access.point(v), access.point(w));
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_VERTEX_ERRORS_H

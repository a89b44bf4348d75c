// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_VALIDATE_TRIANGULATION_2_H
#define CGAL_MARKLESS_TRIANGULATION_VALIDATE_TRIANGULATION_2_H

// Validators for lists of triangles.
//
// Counterclockwise triangles cover each point as often as the edges that they do not share wind round it. So
// it is enough to check those edges.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Edge_set.h>
#include <CGAL/Markless/triangulation/internal/Outline.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

inline void require_valid(bool is_valid, const char* before, std::size_t number, const char* after) {
  if (!is_valid) throw Invalid_input_error(before + std::to_string(number) + after);
}

template <class Check>
std::optional<std::string> fault_of(const Check& check) {
  try {
    check();
  } catch (const Invalid_input_error& error) {
    return error.what();
  }
  return std::nullopt;
}

/// With the ranks of the points for corners, all of which must be used.
template <class Traits>
Triangle_store link_ranked(const Outline<Traits>& outline, Index_triples triangles) {
  std::vector<bool> is_used(outline.points.size());
  for (Index_triple& t : triangles) {
    for (Index& corner : t) {
      corner = corner < outline.ranks.size() ? outline.ranks[corner] : no_index;
      if (corner != no_index) is_used[corner] = true;
    }
  }
  Triangle_store store = link_triangles(std::move(triangles), outline.points, outline.predicates);
  for (std::size_t v = 0; v < is_used.size(); ++v)
    require_valid(is_used[v], "point ", outline.firsts[v], " is in no triangle");
  return store;
}

template <class Traits, class IsFixed>
void require_legal(const Triangle_store& store, const std::vector<typename Traits::Point_2>& points,
                   const Plane_predicates<Traits>& predicates, const IsFixed& is_fixed) {
  store.for_each_side([&](Side s) -> void {
    if (store.twin(s) > s || is_fixed(s)) return;
    const Sign side = predicates.in_circle(points[store.apex(s)], points[store.source(s)],
                                           points[store.target(s)], points[store.apex(store.twin(s))]);
    require_valid(side != POSITIVE, "the circle of triangle ", s / 4, " holds a corner of its neighbour");
  });
}

/// The unshared edges must be the outline's, cut at the vertices on them.
template <class Traits>
void require_boundary(const Triangle_store& store, const Outline<Traits>& outline) {
  // By their left end, and then from the lowest slope up.
  const auto is_lower = [&](const Index_pair& a, const Index_pair& b) -> bool {
    return a[0] != b[0] ? a[0] < b[0] : outline.turn(a[0], a[1], b[1]) == LEFT_TURN;
  };
  std::multimap<Index_pair, Side, decltype(is_lower)> unshared(is_lower);
  store.for_each_side([&](Side s) -> void {
    if (store.twin(s) == no_index)
      unshared.emplace(
          Index_pair{std::min(store.source(s), store.target(s)), std::max(store.source(s), store.target(s))},
          s);
  });
  for (const Outline_edge& edge : outline.edges) {
    for (Index v = edge.left; v != edge.right;) {
      const auto found = unshared.find({v, edge.right});
      require_valid(found != unshared.end() && found->first[1] <= edge.right &&
                        (store.source(found->second) == v) == edge.is_inside_above,
                    "edge ", edge.name, " of the boundary does not have triangles on just its inner side");
      v = found->first[1];
      unshared.erase(found);
    }
  }
  if (!unshared.empty())
    require_valid(false, "triangle ", unshared.begin()->second / 4, " lacks a neighbour");
}

/// Gives an outline the edges of the convex hull of its points, unless that is flat.
template <class Traits>
bool add_hull(Outline<Traits>& outline) {
  for (const Orientation reflex : {RIGHT_TURN, LEFT_TURN}) {
    std::vector<Index> chain;
    for (Index v = 0; v < outline.points.size(); ++v) {
      while (chain.size() > 1 &&
             outline.turn(chain[chain.size() - 2], chain.back(), v) != CGAL::opposite(reflex))
        chain.pop_back();
      chain.push_back(v);
    }
    for (std::size_t i = 1; i < chain.size(); ++i)
      outline.edges.push_back(
          {chain[i - 1], chain[i], outline.firsts[chain[i - 1]], reflex == LEFT_TURN, reflex == RIGHT_TURN});
  }
  return outline.edges.size() > 2;
}

}  // namespace internal

/// Checks that some triangles tile a valid polygon, use all its vertices, and are not flat.
///
/// \tparam Polygon anything that `triangulate_polygon_2` takes
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel)
/// \return a phrase that says what is wrong, or nothing if the triangulation is right
/// \throws Non_finite_error with the index of the point
///
/// Takes O(n log n) time.
template <class Polygon, class NamedParameters = parameters::Default_named_parameters>
std::optional<std::string> validate_polygon_triangulation_2(
    const Polygon& polygon, const Index_triples& triangles,
    const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Polygon_traits<Polygon, NamedParameters>;
  return internal::fault_of([&]() -> void {
    const internal::Outline<Traits> outline(internal::Rings<Traits>(polygon, np));
    internal::require_boundary(internal::link_ranked(outline, triangles), outline);
  });
}

/// Checks that every edge between two triangles is legal or fixed.
///
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param fixed_edges optional: a range of pairs of indices
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel)
/// \return a phrase that says what is wrong, or nothing if the triangulation is right
/// \throws Non_finite_error with the index of the point
///
/// Takes O(n log n) time.
template <class PointRange, class EdgeRange = std::vector<Index_pair>,
          class NamedParameters = parameters::Default_named_parameters>
std::optional<std::string> validate_legal_triangulation_2(
    const PointRange& range, const Index_triples& triangles, const EdgeRange& fixed_edges = {},
    const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  return internal::fault_of([&]() -> void {
    const internal::Plane_predicates<Traits> predicates(internal::geom_traits_parameter<Traits>(np));
    const std::vector<typename Traits::Point_2> points = internal::points_of(range, np);
    const internal::Triangle_store store = internal::link_triangles(triangles, points, predicates);
    const internal::Edge_set fixed(fixed_edges, store);
    internal::require_legal(store, points, predicates, [&](internal::Side s) -> bool {
      return fixed.contains(store.source(s), store.target(s));
    });
  });
}

/// Checks that some triangles tile the convex hull, use all distinct points, and have empty circles.
///
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel)
/// \return a phrase that says what is wrong, or nothing if the triangulation is right
/// \throws Non_finite_error with the index of the point
///
/// Takes O(n log n) time.
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
std::optional<std::string> validate_delaunay_triangulation_2(
    const PointRange& points, const Index_triples& triangles,
    const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  return internal::fault_of([&]() -> void {
    internal::Outline<Traits> outline(internal::points_of(points, np),
                                      internal::geom_traits_parameter<Traits>(np));
    if (!internal::add_hull(outline) && triangles.empty()) return;
    const internal::Triangle_store store = internal::link_ranked(outline, triangles);
    internal::require_boundary(store, outline);
    internal::require_legal(store, outline.points, outline.predicates,
                            [](internal::Side) -> bool { return false; });
  });
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_VALIDATE_TRIANGULATION_2_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_ARRANGEMENTS_H
#define MARKLESS_TEST_SUPPORT_ARRANGEMENTS_H

#include "grid_inputs.h"

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <vector>

namespace markless::test {

using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;
using Segment_arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<Epeck>>;

/// Any placement but the huge one, at which CGAL's sweep crashes on a crossing.
inline std::size_t safe_placement(std::size_t placement) {
  return placement % placement_count == 2 ? 0 : placement;
}

template <class Arrangement>
std::vector<typename Arrangement::Geometry_traits_2::Curve_2> segments_of(const Sketch& sketch) {
  const auto points = points_of<typename Arrangement::Point_2>(sketch);
  std::vector<typename Arrangement::Geometry_traits_2::Curve_2> segments;
  segments.reserve(sketch.edges.size());
  for (const auto& [u, v] : sketch.edges) segments.emplace_back(points[u], points[v]);
  return segments;
}

template <class Arrangement = Segment_arrangement>
Arrangement arrangement_of(const Sketch& sketch) {
  const auto segments = segments_of<Arrangement>(sketch);
  Arrangement arrangement;
  CGAL::insert(arrangement, segments.begin(), segments.end());
  std::vector<bool> is_used(sketch.points.size());
  for (const auto& [u, v] : sketch.edges) is_used[u] = is_used[v] = true;
  for (std::size_t v = 0; v < is_used.size(); ++v) {
    if (!is_used[v]) CGAL::insert_point(arrangement, {sketch.points[v][0], sketch.points[v][1]});
  }
  return arrangement;
}

#ifdef MARKLESS_LINKS_ARRANGEMENTS
extern template Segment_arrangement arrangement_of(const Sketch&);
#endif

template <class Traits>
CGAL::Arrangement_2<Traits> arrange_curves(const std::vector<typename Traits::Curve_2>& curves) {
  CGAL::Arrangement_2<Traits> arrangement;
  CGAL::insert(arrangement, curves.begin(), curves.end());
  return arrangement;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_ARRANGEMENTS_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_FLAT_SUBDIVISIONS_H
#define MARKLESS_TEST_SUPPORT_FLAT_SUBDIVISIONS_H

#include "sweep_oracles.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

namespace markless::test {

using Flat = CGAL::Markless::Flat_subdivision_2<CGAL::Epick>;

/// Every point is a vertex, and each segment is a feature.
template <class Kernel = CGAL::Epick>
CGAL::Markless::Flat_subdivision_2<Kernel> flat_of(const Sketch& sketch) {
  const auto points = points_of<typename Kernel::Point_2>(sketch);
  CGAL::Markless::Linework_2<Kernel> linework;
  for (const auto& p : points) linework.add_point(p);
  for (std::size_t i = 0; i < sketch.edges.size(); ++i)
    linework.add_segment(points[sketch.edges[i].first], points[sketch.edges[i].second], i);
  return CGAL::Markless::make_subdivision_2(linework);
}

template <class Range>
Indices indices(const Range& range) {
  return {range.begin(), range.end()};
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_FLAT_SUBDIVISIONS_H

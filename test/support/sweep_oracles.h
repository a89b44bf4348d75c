// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_SWEEP_ORACLES_H
#define MARKLESS_TEST_SUPPORT_SWEEP_ORACLES_H

// Subdivisions by brute force, in rational arithmetic.

#include "grid_inputs.h"

#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/intersections.h>

#include <boost/pending/disjoint_sets.hpp>

#include <map>
#include <set>
#include <vector>

namespace markless::test {

using Exact = CGAL::Simple_cartesian<CGAL::Exact_rational>;
using Indices = std::vector<std::size_t>;

template <class Kernel>
std::vector<typename Kernel::Segment_2> kernel_segments(const Sketch& sketch) {
  const auto points = points_of<typename Kernel::Point_2>(sketch);
  std::vector<typename Kernel::Segment_2> segments;
  segments.reserve(sketch.edges.size());
  for (const auto& [u, v] : sketch.edges) segments.emplace_back(points[u], points[v]);
  return segments;
}

/// Every fourth input is turned by an inexact angle, so that what was degenerate is only nearly so.
inline Sketch hard_segments(std::uint64_t seed) {
  Sketch sketch = random_segments(seed);
  if (seed % 4 != 3) return placed(sketch, seed);
  for (Xy& p : sketch.points) p = {0.6 * p[0] - 0.8 * p[1] + 0.1, 0.8 * p[0] + 0.6 * p[1]};
  return sketch;
}

/// To `has_on`, a segment of length zero holds every point.
inline bool lies_on(const Exact::Point_2& p, const Exact::Segment_2& s) {
  return s.is_degenerate() ? p == s.source() : s.has_on(p);
}

struct Brute_subdivision {
  /// In lexicographic order.
  std::vector<Exact::Point_2> vertices;
  /// The segments along each edge.
  std::map<Index_pair, Indices> edges;
  std::size_t components = 0, faces = 0;
};

/// Splits every segment at every vertex and crossing; Euler's formula gives the faces.
inline Brute_subdivision brute_force(const Sketch& sketch) {
  const auto points = points_of<Exact::Point_2>(sketch);
  const auto segments = kernel_segments<Exact>(sketch);
  std::set<Exact::Point_2> distinct(points.begin(), points.end());
  for (const auto& s : segments) {
    for (const auto& t : segments) {
      Exact::Point_2 crossing;
      if (!s.is_degenerate() && !t.is_degenerate() &&
          CGAL::assign(crossing, CGAL::Object(CGAL::intersection(s, t))))
        distinct.insert(crossing);
    }
  }
  Brute_subdivision result{{distinct.begin(), distinct.end()}, {}};
  boost::disjoint_sets_with_storage<> components(distinct.size());
  for (std::size_t s = 0; s < segments.size(); ++s) {
    Indices on;
    for (std::size_t v = 0; v < distinct.size(); ++v) {
      if (lies_on(result.vertices[v], segments[s])) on.push_back(v);
    }
    for (std::size_t i = 1; i < on.size(); ++i) {
      result.edges[{on[i - 1], on[i]}].push_back(s);
      components.union_set(on[i - 1], on[i]);
    }
  }
  for (std::size_t v = 0; v < distinct.size(); ++v) result.components += components.find_set(v) == v;
  result.faces = result.edges.size() + result.components + 1 - distinct.size();
  return result;
}

/// Whether the edge from `p` to `q` is crossed by a ray up from `r`, which is not on it. The ray leans like
/// the sweep.
inline bool is_over(const Exact::Point_2& p, const Exact::Point_2& q, const Exact::Point_2& r) {
  return (p < r) != (q < r) && CGAL::right_turn(std::min(p, q), std::max(p, q), r);
}

/// Whether `r`, which is on no edge, is in a face, by the parity of its boundary above `r`.
template <class Flat>
bool is_in_face(const Flat& flat, typename Flat::Face f, const Exact::Point_2& r) {
  bool is_inside = f == flat.unbounded_face();
  for (auto cycle = flat.first_cycle(f); cycle; cycle = flat.next_cycle(*cycle)) {
    auto h = *cycle;
    do {
      is_inside ^= is_over(flat.template point<Exact::Point_2>(flat.source(h)),
                           flat.template point<Exact::Point_2>(flat.target(h)), r);
      h = flat.next(h);
    } while (h != *cycle);
  }
  return is_inside;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_SWEEP_ORACLES_H

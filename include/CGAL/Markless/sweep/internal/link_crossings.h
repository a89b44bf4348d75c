// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_LINK_CROSSINGS_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_LINK_CROSSINGS_H

#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/sweep/internal/Junction_graph.h>
#include <CGAL/Markless/sweep/internal/Operand_rings.h>

#include <cmath>
#include <functional>
#include <numeric>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace CGAL::Markless::internal {

/// Two edges of some `Boxed_rings` that meet.
using Edge_pair = std::array<Index, 2>;
using Edge_pairs = Small_vector<Edge_pair, 64>;

/// The passage of an edge through a crossing. That of edge k of crossing c has the number 2c + k.
struct Passage {
  Index edge;
  Index number;
};
using Passages = Small_vector<Passage, 128>;

/// Sorts the passages edge by edge, and along each edge. Rounding never reverses an order, so the rounded
/// crossings tell that order if they are distinct. False if two are not.
template <class Kernel>
bool sort_passages(const Operand_rings<Kernel>& rings, const Edge_pairs& crossings,
                   const Junction_graph<Kernel>& graph, Passages& passages) {
  Small_vector<Index, 128> places(rings.size() + 1, 0);
  for (const Edge_pair& edges : crossings) {
    for (const Index edge : edges) ++places[edge];
  }
  std::partial_sum(places.begin(), places.end(), places.begin());
  resize_raw(passages, 2 * crossings.size());
  for (Index number = 0; number < passages.size(); ++number) {
    const Index edge = crossings[number / 2][number % 2];
    passages[--places[edge]] = {edge, number};
  }
  for (Passage *first = passages.data(), *const end = first + passages.size(); first != end;) {
    const Index edge = first->edge;
    Passage* const last = passages.data() + places[edge + 1];
    if (last - first > 1) {
      // This grows along the edge, strictly unless both coordinates stay the same.
      const Xy<double> step = rings.at(edge + 1) - rings.at(edge);
      const auto ahead = [&](const Passage& a, const Passage& b) -> double {
        const typename Kernel::Point_2 &p = graph.junctions[a.number / 2].point,
                                       &q = graph.junctions[b.number / 2].point;
        return (q.x() - p.x()) * std::copysign(1.0, step.x) + (q.y() - p.y()) * std::copysign(1.0, step.y);
      };
      const auto precedes = [&](const Passage& a, const Passage& b) -> bool { return ahead(a, b) > 0; };
      std::sort(first, last, precedes);
      if (std::adjacent_find(first, last, std::not_fn(precedes)) != last) return false;
    }
    first = last;
  }
  return true;
}

/// Makes the graph of rings that meet only at these crossings. False if two crossings on one edge have the
/// same nearest doubles, since they may then be one point.
template <class Kernel>
bool link_crossings(const Operand_rings<Kernel>& rings, Edge_pairs& crossings,
                    Junction_graph<Kernel>& graph) {
  graph.junctions.reserve(crossings.size() + rings.ring_count());
  graph.arcs.reserve(2 * crossings.size() + rings.ring_count());
  graph.darts.reserve(2 * (2 * crossings.size() + rings.ring_count()));
  for (auto& [e, f] : crossings) {
    // The second edge is to pass from the right of the first to its left.
    if (rings.turn(e, e + 1, f) == LEFT_TURN) std::swap(e, f);
    if (rings.are_along_axes(e, f)) {
      const bool is_level = rings.at(e).y == rings.at(e + 1).y;
      graph.add_junction({rings.point(is_level ? f : e).x(), rings.point(is_level ? e : f).y()}, true, true);
      continue;
    }
    graph.add_junction(construct_crossing<typename Kernel::Point_2, Kernel>(
                           rings.point(e), rings.point(e + 1), rings.point(f), rings.point(f + 1)),
                       true);
  }
  Passages passages;
  if (!sort_passages(rings, crossings, graph, passages)) return false;

  // For each passage, the dart that leads back from it. The one that leads on comes next.
  Small_vector<Index, 128> back_darts;
  resize_raw(back_darts, passages.size());
  const Passage* next = passages.data();
  for (Index ring = 0; ring < rings.ring_count(); ++ring) {
    const Index origin = graph.add_junction(rings.point(rings.first(ring)), false);
    graph.ring_darts.push_back(static_cast<Index>(graph.darts.size()));
    Index start = origin, edge = rings.first(ring);
    for (; next != passages.data() + passages.size() && next->edge < rings.last(ring); ++next) {
      back_darts[next->number] =
          graph.twin(graph.add_arc(start, edge, next->number / 2, next->edge, rings.bit_of(ring)));
      start = next->number / 2;
      edge = next->edge;
    }
    const Index last = graph.add_arc(start, edge, origin, rings.last(ring) - 1, rings.bit_of(ring));
    graph.link_pair(graph.ring_darts.back(), graph.twin(last));
  }
  for (std::size_t c = 0; c < crossings.size(); ++c) {
    const Index e = back_darts[2 * c], f = back_darts[2 * c + 1];
    const std::array<Index, 4> clockwise = {e + 1, f, e, f + 1};
    for (unsigned i = 0; i < 4; ++i) graph.darts[clockwise[i]].clockwise = clockwise[(i + 1) % 4];
  }
  return true;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_LINK_CROSSINGS_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_LOOSE_EDGES_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_LOOSE_EDGES_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/internal/Shared_borders.h>
#include <CGAL/Markless/sweep/internal/Site_copier.h>
#include <CGAL/Markless/sweep/internal/Subdivision_builder.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A subdivision, and which of its faces belong to a region.
template <class Kernel>
struct Covered_map {
  Flat_subdivision_2<Kernel> flat;
  std::vector<char> is_covered;
};

/// The subdivision of some directed edges. Its edges list the numbers of those.
template <class Kernel>
struct Swept_edges {
  /// For each face, how often the edges from `first` to before `end`, which form cycles, wind round it.
  std::vector<int> windings(Index first, Index end) const {
    const Flat_arrays<Kernel>& arrays = Insider::arrays(flat);
    std::vector<int> counts(arrays.faces.size());
    for (Index face = 1; face < counts.size(); ++face) {
      counts[face] = counts[arrays.parent_of(face)];
      for (const Index edge : arrays.edge_features[arrays.entry_of(face) / 2]) {
        if (edge >= first && edge < end) counts[face] += is_rightward[edge] != 0 ? 1 : -1;
      }
      CGAL_assertion(counts[face] >= 0);
    }
    return counts;
  }

  /// The same, as whether they do at all.
  std::vector<char> wound_faces(Index first, Index end) const {
    const std::vector<int> counts = windings(first, end);
    std::vector<char> is_wound(counts.size());
    for (std::size_t face = 0; face < counts.size(); ++face) is_wound[face] = counts[face] > 0 ? 1 : 0;
    return is_wound;
  }

  Flat_subdivision_2<Kernel> flat;
  std::vector<char> is_rightward;
};

/// A number of crossings that no sweep reaches.
inline constexpr std::size_t any_number_of_crossings = ~std::size_t{0};

/// Directed edges between exact sites, in no order. They are what one sweep hands to the next, so a result
/// stays exact however many sweeps it goes through. The region that they bound is on their left.
template <class Kernel>
struct Loose_edges {
  using Point = typename Kernel::Point_2;

  struct Edge {
    Index from, to;
    /// Its two points may be in either order.
    Support support;
  };

  Index size() const { return to_index(edges.size(), "edges"); }

  void add(const Plain_edges<Point>& plain) {
    edges.reserve(edges.size() + plain.size() + 8);
    pool.points.reserve(to_index(pool.points.size() + plain.size() + plain.size() / 4 + 16, "points"));
    for (const auto& [from, to] : plain) {
      if (pool.points.empty() || pool.points.back() != from) pool.points.push_back(from);
      const Index end = to_index(pool.points.size(), "points");
      pool.points.push_back(to);
      edges.push_back({end - 1, end, {end - 1, end}});
    }
  }

  /// Adds the halfedges of a subdivision for which `is_taken(face on the left, face on the right)` holds.
  template <class IsTaken>
  void add_halfedges(const Flat_arrays<Kernel>& arrays, const IsTaken& is_taken) {
    Site_copier<Kernel> copy(arrays.pool, pool);
    for (Index h = 0; h < arrays.halfedges.size(); ++h) {
      if (!is_taken(arrays.face_of(h), arrays.face_of(twin_of(h)))) continue;
      edges.push_back({copy(arrays.vertex_sites[arrays.halfedges[twin_of(h)].target]),
                       copy(arrays.vertex_sites[arrays.halfedges[h].target]), copy(arrays.supports[h / 2])});
    }
  }

  void add_boundary(const Covered_map<Kernel>& map) {
    add_halfedges(Insider::arrays(map.flat), [&map](Index left, Index right) -> bool {
      return map.is_covered[left] > map.is_covered[right];
    });
  }

  /// The boundary, and as lone points the given vertices outside it, such as the tip of a spike. One of those
  /// may be on the boundary of a later union, and is then a vertex of it, as in one sweep of everything.
  void add_outline(const Covered_map<Kernel>& map) {
    add_boundary(map);
    const Flat_arrays<Kernel>& arrays = Insider::arrays(map.flat);
    std::vector<char> is_covered(arrays.vertex_sites.size());
    for (Index h = 0; h < arrays.halfedges.size(); ++h)
      is_covered[arrays.halfedges[h].target] |= map.is_covered[arrays.face_of(h)];
    for (const Isolated_record& point : arrays.isolated)
      is_covered[point.vertex] = map.is_covered[point.face];
    for (Index vertex = 0; vertex < is_covered.size(); ++vertex) {
      if (is_covered[vertex] == 0 && !pool.is_crossing(arrays.vertex_sites[vertex]))
        lone_points.push_back(pool.copy_point(arrays.pool, arrays.vertex_sites[vertex]));
    }
  }

  void append(const Loose_edges& other) {
    const typename Site_pool<Kernel>::Shift shift = pool.append(other.pool);
    for (const Edge& edge : other.edges)
      edges.push_back({shift(edge.from), shift(edge.to), shift(edge.support)});
    for (const Index point : other.lone_points) lone_points.push_back(shift(point));
  }

  /// Nothing if there are more new crossings than `budget`.
  std::optional<Swept_edges<Kernel>> sweep_within(std::size_t budget) const;

  Swept_edges<Kernel> sweep() const { return sweep_within(any_number_of_crossings).value(); }

  Site_pool<Kernel> pool;
  std::vector<Edge> edges;
  std::vector<Index> lone_points;
};

/// Sorts the crossings of the pool in among the points that are `is_end`. Returns the place among the ends
/// of each point, and then of each crossing. Where a crossing is at a point, the point stands for both.
template <class Kernel>
std::vector<Index> list_ends(const std::vector<char>& is_end, Sweep_input<Kernel>& input) {
  const Site_pool<Kernel>& pool = input.pool;
  std::vector<Bbox_2> boxes;
  boxes.reserve(pool.crossings.size());
  for (const Crossing& crossing : pool.crossings) boxes.push_back(pool.box(crossing));
  const auto compare = [&](Index a, Index b) -> Comparison_result {
    return a == b ? EQUAL : pool.compare_xy(pool.crossings[a], boxes[a], pool.crossings[b], boxes[b]);
  };
  std::vector<Index> order = indices_below(boxes.size()), places(is_end.size() + boxes.size());
  std::sort(order.begin(), order.end(), [&](Index a, Index b) -> bool { return compare(a, b) == SMALLER; });

  input.ends.reserve(places.size());
  auto next = order.begin();
  const auto is_next = [&](Index point, Comparison_result where) -> bool {
    return next != order.end() &&
           (point == is_end.size() ? SMALLER
                                   : pool.compare_xy(pool.crossings[*next], boxes[*next], pool.points[point],
                                                     pool.points[point].bbox())) == where;
  };
  for (Index point = 0; point <= is_end.size(); ++point) {
    if (point < is_end.size() && is_end[point] == 0) continue;
    for (; is_next(point, SMALLER); ++next) {
      if (next == order.begin() || compare(next[-1], *next) != EQUAL)
        input.ends.push_back(*next + pool.crossing_bit);
      places[is_end.size() + *next] = static_cast<Index>(input.ends.size() - 1);
    }
    if (point == is_end.size()) break;
    places[point] = to_index(input.ends.size(), "vertices");
    input.ends.push_back(point);
    for (; is_next(point, EQUAL); ++next) places[is_end.size() + *next] = places[point];
  }
  return places;
}

template <class Kernel>
std::optional<Swept_edges<Kernel>> Loose_edges<Kernel>::sweep_within(std::size_t budget) const {
  Ranked_points<Point> ranked = rank_points(pool.points, pool.traits);
  const std::vector<Index>& ranks = ranked.ranks;
  const auto ordered = [&ranks](Support s) -> Support {
    return {std::min(ranks[s.left], ranks[s.right]), std::max(ranks[s.left], ranks[s.right])};
  };
  std::vector<char> is_end(ranked.points.size());
  Sweep_input<Kernel> input{{std::move(ranked.points), {}, pool.traits}, {}, {}};
  for (const Crossing& c : pool.crossings) input.pool.add({ordered(c.falling), ordered(c.rising)});
  for (const Edge& edge : edges) {
    for (const Index site : {edge.from, edge.to}) {
      if (!pool.is_crossing(site)) is_end[ranks[site]] = 1;
    }
  }
  for (const Index point : lone_points) is_end[ranks[point]] = 1;
  const std::vector<Index> places = list_ends(is_end, input);
  const auto place_of = [&](Index site) -> Index {
    return places[pool.is_crossing(site) ? is_end.size() + (site - pool.crossing_bit) : ranks[site]];
  };
  std::vector<char> is_rightward;
  is_rightward.reserve(edges.size());
  input.pieces.reserve(edges.size());
  for (const Edge& edge : edges) {
    const Index from = place_of(edge.from), to = place_of(edge.to);
    CGAL_assertion(from != to);
    is_rightward.push_back(from < to ? 1 : 0);
    input.pieces.push_back({std::min(from, to), std::max(from, to), ordered(edge.support)});
  }
  std::optional<Flat_arrays<Kernel>> arrays = build_within_budget(std::move(input), budget);
  if (!arrays) return std::nullopt;
  // With so many crossings the arrays have doubled, and up to half of each is unused.
  if (arrays->pool.crossings.size() > 1U << 20) arrays->shrink_to_fit();
  return Swept_edges<Kernel>{Flat_subdivision_2<Kernel>(std::move(*arrays)), std::move(is_rightward)};
}

CGAL_MARKLESS_INSTANCE(shapes,
                       std::optional<Swept_edges<Epick>> Loose_edges<Epick>::sweep_within(std::size_t) const);
CGAL_MARKLESS_INSTANCE(unions,
                       std::optional<Swept_edges<Epeck>> Loose_edges<Epeck>::sweep_within(std::size_t) const);

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_LOOSE_EDGES_H

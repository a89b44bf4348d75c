// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_DELAUNAY_BUILDER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_DELAUNAY_BUILDER_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/triangulation/internal/Symbolic_plane.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>
#include <CGAL/Markless/triangulation/internal/locators.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A Delaunay triangulation that still has its two far points. Vertices are numbered in the order of
/// insertion.
template <class Traits>
struct Far_triangulation {
  Symbolic_plane<Traits> plane;
  Triangle_store store;
  /// The index in the input of each vertex: the least one, if it is repeated.
  std::vector<Index> names;
  /// For each point that repeats an earlier one: its number, which no triangle has, and that of the other.
  std::vector<Index_pair> repeats;
};

inline bool has_far_corner(const Index_triple& t) { return is_far(t[0]) || is_far(t[1]) || is_far(t[2]); }

/// DelaunayTriangulation, by insertion in random order. Expected O(n log n) time with the history graph.
///
/// A new point is corner 0 of each of its triangles, so the edge that LegalizeEdge asks about is always side
/// 0.
template <class Traits, class Locator, class Visitor>
class Delaunay_builder : Far_triangulation<Traits> {
  using Point = typename Traits::Point_2;
  using Result = Far_triangulation<Traits>;
  using Result::names;
  using Result::plane;
  using Result::store;

public:
  Delaunay_builder(const Traits& traits, Visitor& visitor)
      : Result{{Plane_predicates<Traits>(traits), {}}, {}, {}, {}}, visitor_(visitor) {}

  /// It leaves room for `spare` further points.
  Result build(std::vector<Point> points, std::uint64_t seed, std::size_t spare = 0) && {
    if (points.empty()) return std::move(*this);
    put_in_order(std::move(points), seed);
    store.reserve(2 * (names.size() + spare));
    locator_.replace(store, {}, {store.add({0, far_above, far_below})});
    announce_point(0);
    for (Index p = 1; p < names.size(); ++p) insert(p);
    return std::move(*this);
  }

private:
  /// The greatest point comes first.
  void put_in_order(std::vector<Point> points, std::uint64_t seed) {
    names = Locator::template order<Traits>(points, seed);
    const auto is_less = [this](const Point& p, const Point& q) -> bool {
      return plane.predicates.compare_xy(p, q) == SMALLER;
    };
    const std::vector<Index>::iterator greatest = std::find(
        names.begin(), names.end(), std::max_element(points.begin(), points.end(), is_less) - points.begin());
    std::rotate(names.begin(), greatest, greatest + 1);
    if constexpr (is_visitor<Visitor>) {
      const Ranked_points<Point> ranked = rank_points(points, plane.predicates.traits());
      for (const Index i : names) final_names_.push_back(ranked.firsts[ranked.ranks[i]]);
    }
    reserve_large(plane.points, points.size());
    for (const Index i : names) plane.points.push_back(points[i]);
  }

  CGAL_MARKLESS_INLINE void insert(Index p) {
    const auto [t, on_sides] = locator_.locate(plane, store, p);
    if (CGAL_MARKLESS_UNLIKELY((on_sides & (on_sides - 1)) != 0))
      return note_repeat(p, store.corners[t][(7 ^ on_sides) / 2]);
    announce_point(p);
    if (CGAL_MARKLESS_LIKELY(on_sides == 0)) {
      split_triangle(t, p);
    } else {
      split_edge(side_of(t, on_sides / 2), p);
    }
    while (!doubtful_.empty()) {
      const Index next = doubtful_.back();
      doubtful_.pop_back();
      legalize_edge(p, next);
    }
  }

  CGAL_MARKLESS_NOINLINE void note_repeat(Index p, Index original) {
    this->repeats.push_back({p, original});
    if (names[p] < names[original]) std::swap(names[p], names[original]);
  }

  /// Joins `p` to a ring of sides, which are given counterclockwise. Their triangles are used again.
  template <std::size_t count>
  CGAL_MARKLESS_INLINE std::array<Index, count> make_fan(Index p, const std::array<Side, count>& ring) {
    std::array<Index, count> corners{}, across{}, fan{};
    for (std::size_t i = 0; i < count; ++i) {
      corners[i] = store.source(ring[i]);
      across[i] = store.twin(ring[i]);
      CGAL_assertion(store.target(ring[i]) == store.source(ring[(i + 1) % count]));
      fan[i] = i == 0 || ring[i] / 4 != ring[i - 1] / 4 ? ring[i] / 4 : store.add({});
    }
    for (std::size_t i = 0; i < count; ++i) {
      store.corners[fan[i]] = {p, corners[i], corners[(i + 1) % count]};
      store.link(side_of(fan[i], 0), across[i]);
      store.link(side_of(fan[i], 1), side_of(fan[(i + 1) % count], 2));
      doubtful_.push_back(fan[i]);
      announce_added(fan[i]);
    }
    return fan;
  }

  CGAL_MARKLESS_INLINE void split_triangle(Index t, Index p) {
    announce_removed(t);
    const std::array<Index, 3> fan = make_fan<3>(p, {side_of(t, 0), side_of(t, 1), side_of(t, 2)});
    locator_.replace(store, {t}, {fan[0], fan[1], fan[2]});
  }

  void split_edge(Side s, Index p) {
    const Side r = store.twin(s);
    announce_removed(s / 4);
    announce_removed(r / 4);
    const std::array<Index, 4> fan = make_fan<4>(p, {next_side(s), prev_side(s), next_side(r), prev_side(r)});
    locator_.replace(store, {fan[0]}, {fan[0], fan[1]});
    locator_.replace(store, {fan[2]}, {fan[2], fan[3]});
  }

  /// LegalizeEdge, for side 0 of `t`. Of its two recursive calls, one is this loop and the other waits in a
  /// list.
  CGAL_MARKLESS_INLINE void legalize_edge(Index p, Index t) {
    for (;;) {
      CGAL_assertion(store.corners[t][0] == p);
      const Side across = store.twin(side_of(t, 0));
      if (across == no_index ||
          !plane.is_illegal(p, store.corners[t][1], store.corners[t][2], store.apex(across)))
        return;
      const Index u = across / 4;
      announce_removed(t);
      announce_removed(u);
      store.flip(side_of(t, 0));
      announce_added(t);
      announce_added(u);
      locator_.replace(store, {t, u}, {t, u});
      doubtful_.push_back(u);
    }
  }

  void announce_point([[maybe_unused]] Index p) {
    if constexpr (is_visitor<Visitor>)
      CGAL_MARKLESS_NOTIFY(visitor_, visit_point, std::size_t{final_names_[p]});
  }

  void announce_added([[maybe_unused]] Index t) {
    if constexpr (is_visitor<Visitor>) {
      if (!has_far_corner(store.corners[t])) CGAL_MARKLESS_NOTIFY(visitor_, add_triangle, named(t));
    }
  }

  void announce_removed([[maybe_unused]] Index t) {
    if constexpr (is_visitor<Visitor>) {
      if (!has_far_corner(store.corners[t])) CGAL_MARKLESS_NOTIFY(visitor_, remove_triangle, named(t));
    }
  }

  Index_triple named(Index t) const {
    return {final_names_[store.corners[t][0]], final_names_[store.corners[t][1]],
            final_names_[store.corners[t][2]]};
  }

  Locator locator_;
  Visitor& visitor_;
  /// For a visitor, which must not see a name change when a repeat of its point comes.
  std::vector<Index> final_names_;
  /// Triangles of the new point whose side 0 has yet to be checked.
  std::vector<Index> doubtful_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_DELAUNAY_BUILDER_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_SMALL_DELAUNAY_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_SMALL_DELAUNAY_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/Work_limit.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <CGAL/assertions.h>
#include <numeric>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Its arrays hold only what true answers lead to. So traits may count the predicates, but not replace them.
template <class Traits>
constexpr bool suits_small_delaunay() {
  return !is_detected<Evaluator_probe, Traits> && has_stock_orientation<typename Adapted<Traits>::type>();
}

/// The Delaunay triangulation of a few points, by insertion from left to right.
///
/// Each new point lies outside the hull and sees the point before it, so nothing is located. It replaces the
/// triangles whose circles hold it by a fan. It is the greatest point so far, which by the library's rule for
/// ties is never inside a circle that it lies on. This order is quadratic on some inputs, so it may give up.
template <class Traits>
class Small_delaunay {
  using Point = typename Traits::Point_2;
  using Short = std::uint16_t;

public:
  static constexpr Index most_points = 512;

  explicit Small_delaunay(const Traits& traits) : predicates_(traits) {}

  /// Nothing if it gives up. There are at most `most_points`, and they are finite.
  std::optional<Index_triples> triangulate(const std::vector<Point>& input) && {
    CGAL_assertion(input.size() <= most_points);
    if (input.size() < 3) return Index_triples();
    sort_points(input);
    Index p = 2;
    while (p < points_.size() && turn(0, 1, p) == COLLINEAR) ++p;
    if (p >= points_.size()) return Index_triples();
    add_first_fan(p);
    // `insert` reads it before it knows whether there is a spare.
    spare_[0] = 0;
    Work_limit limit(2 * points_.size() + 64);
    while (++p < points_.size()) {
      limit.extend(8);
      if (!limit.spend(insert(p))) return std::nullopt;
    }
    Index_triples triangles(triangle_count_);
    for (Index t = 0; t < triangle_count_; ++t) {
      for (unsigned i = 0; i < 3; ++i) triangles[t][i] = names_[apexes_[side_of(t, i)]];
    }
    return triangles;
  }

private:
  /// The edge of the hull that leaves a vertex has a twin too, after those of the triangles.
  static constexpr Side first_hull_side = side_of(2 * most_points, 0);
  static Side hull_side(Index v) { return first_hull_side + v; }

  /// An edge that the new point sees, by its second end, and the side that lies behind it.
  struct Front {
    Short end, behind;
  };

  CGAL_MARKLESS_INLINE Orientation turn(Index a, Index b, Index c) const {
    return predicates_.orientation(points_[a], points_[b], points_[c]);
  }

  /// Puts the names roughly into the order of x, stably.
  void sort_into_buckets(const std::vector<Point>& input) {
    const auto half_x = [&input](Index i) -> double {
      return coordinates_as<double, Traits>(input[i]).x / 2;
    };
    const Index count = static_cast<Index>(input.size()), last_bucket = 2 * count - 1;
    double low = half_x(0), high = low;
    for (Index i = 1; i < count; ++i) {
      low = std::min(low, half_x(i));
      high = std::max(high, half_x(i));
    }
    const double scale = high - low > 0x1p-1000 ? last_bucket / (high - low) : 0;
    const auto bucket = [&](Index i) -> Index { return static_cast<Index>((half_x(i) - low) * scale); };
    std::array<Short, 2 * most_points + 1> places;
    std::fill_n(places.begin(), last_bucket + 2, 0);
    for (Index i = 0; i < count; ++i) ++places[bucket(i) + 1];
    std::partial_sum(places.begin(), places.begin() + last_bucket + 1, places.begin());
    for (Index i = 0; i < count; ++i) names_[places[bucket(i)]++] = static_cast<Short>(i);
  }

  /// Buckets mostly leave little for an insertion sort. Each step is stable, so of equal points the first
  /// stays.
  void sort_points(const std::vector<Point>& input) {
    const Index count = static_cast<Index>(input.size());
    if constexpr (fits_doubles<Point>()) {
      sort_into_buckets(input);
    } else {
      std::iota(names_.begin(), names_.begin() + count, Short{0});
    }
    const auto is_less = [&](Short a, Short b) -> bool {
      return predicates_.compare_xy(input[a], input[b]) == SMALLER;
    };
    Work_limit swaps(8 * input.size());
    for (Index i = 1; i < count && swaps.spend(0); ++i) {
      for (Index j = i; j > 0 && is_less(names_[j], names_[j - 1]); --j) {
        std::swap(names_[j], names_[j - 1]);
        swaps.spend(1);
      }
    }
    if (!swaps.spend(0)) std::stable_sort(names_.begin(), names_.begin() + count, is_less);
    points_.reserve(count);
    for (Index i = 0; i < count; ++i) {
      if (i > 0 && !is_less(names_[points_.size() - 1], names_[i])) continue;
      names_[points_.size()] = names_[i];
      points_.push_back(input[names_[i]]);
    }
  }

  /// The points before p lie on one line.
  void add_first_fan(Index p) {
    const bool is_above = turn(0, 1, p) == LEFT_TURN;
    Index a = is_above ? 0 : p - 1;
    link_hull(p, a);
    Side open = hull_side(p);
    while (triangle_count_ + 1 < p) {
      const Index b = is_above ? a + 1 : a - 1;
      open = add_triangle(triangle_count_++, p, a, b, hull_side(a), open);
      link_hull(std::exchange(a, b), b);
    }
    link(open, hull_side(a));
    link_hull(a, p);
  }

  /// Returns how many triangles it has replaced.
  CGAL_MARKLESS_INLINE Index insert(Index p) {
    Index low = p - 1, high = p - 1;
    while (turn(prev_[low], low, p) == RIGHT_TURN) low = prev_[low];
    while (turn(high, next_[high], p) == RIGHT_TURN) high = next_[high];
    CGAL_assertion(low != high);
    Index waiting = 0, spare_count = 0, replaced = 0;
    for (Index v = low; v != high; v = next_[v])
      fronts_[waiting++] = {static_cast<Short>(v), twins_[hull_side(v)]};

    // The fan grows counterclockwise round p, from `high` to `low`.
    Side open = hull_side(p);
    for (Index a = high; waiting > 0;) {
      Index b = fronts_[--waiting].end;
      Side behind = fronts_[waiting].behind;
      while (behind < first_hull_side &&
             predicates_.in_circle(points_[b], points_[a], points_[apexes_[behind]], points_[p]) ==
                 POSITIVE) {
        spare_[spare_count++] = static_cast<Short>(behind / 4);
        ++replaced;
        fronts_[waiting++] = {static_cast<Short>(b), twins_[prev_side(behind)]};
        b = apexes_[behind];
        behind = twins_[next_side(behind)];
      }
      const bool has_spare = spare_count > 0;
      spare_count -= has_spare;
      open =
          add_triangle(choose(has_spare, Index{spare_[spare_count]}, triangle_count_), p, a, b, behind, open);
      triangle_count_ += !has_spare;
      a = b;
    }
    CGAL_assertion(spare_count == 0);
    link(open, hull_side(low));
    link_hull(low, p);
    link_hull(p, high);
    return replaced;
  }

  /// Makes t the triangle pab, between the sides across ab and across pa. Returns its side from b to p.
  CGAL_MARKLESS_INLINE Side add_triangle(Index t, Index p, Index a, Index b, Side behind, Side before) {
    apexes_[side_of(t, 0)] = static_cast<Short>(p);
    apexes_[side_of(t, 1)] = static_cast<Short>(a);
    apexes_[side_of(t, 2)] = static_cast<Short>(b);
    link(side_of(t, 0), behind);
    link(side_of(t, 2), before);
    return side_of(t, 1);
  }

  CGAL_MARKLESS_INLINE void link(Side s, Side r) {
    twins_[s] = static_cast<Short>(r);
    twins_[r] = static_cast<Short>(s);
  }

  CGAL_MARKLESS_INLINE void link_hull(Index a, Index b) {
    next_[a] = static_cast<Short>(b);
    prev_[b] = static_cast<Short>(a);
  }

  Plane_predicates<Traits> predicates_;
  /// Distinct and in order, with the index in the input of each.
  std::vector<Point> points_;
  std::array<Short, most_points> names_;
  /// The hull, counterclockwise.
  std::array<Short, most_points> next_, prev_;
  /// For each side, as in `Triangle_store`.
  std::array<Short, first_hull_side> apexes_;
  std::array<Short, first_hull_side + most_points> twins_;
  Index triangle_count_ = 0;
  std::array<Front, most_points> fronts_;
  /// Triangles that have been replaced, and whose places are free.
  std::array<Short, most_points> spare_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_SMALL_DELAUNAY_H

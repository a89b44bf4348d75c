// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MAX_MIN_AREA_SEARCH_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MAX_MIN_AREA_SEARCH_H

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/triangulation/internal/Convex_ring.h>
#include <CGAL/Markless/triangulation/internal/Threshold_test.h>
#include <CGAL/Markless/triangulation/internal/Triangle_measures.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Twice the area of pqr, less twice the x of t. Degree 2.
struct Area_over_threshold {
  static constexpr const char* name = "compare_area_with_threshold";

  template <class N>
  static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& r, const Xy<N>& t) {
    return cross(q - p, r - p) - (t.x + t.x);
  }
};

/// Algorithm 1 of Keil and Vassilev. Expected O(n^2 log n) time.
///
/// By Lemma 1 the optimum is the area of a triangle with a boundary edge. The paper sorts all of those. But
/// the triangles on one edge grow as the apex moves away from either end, so they form two *runs* that are
/// sorted already, and the binary search can draw its pivots from what is left of the runs.
template <class Traits>
class Max_min_area_search {
  using Point = typename Traits::Point_2;
  static_assert(dimension_of<Point>() == 2, "The optimal triangulations need 2D kernel points.");

public:
  explicit Max_min_area_search(const Convex_ring<Traits>& ring) : ring_(ring), n_(ring.size()), test_(ring) {
    for (Index run = 0; run < 2 * n_; ++run) {
      const Index edge = run / 2, forward = test_.farthest(edge) - edge - 1;
      open_.push_back({0, run % 2 == 0 ? forward : n_ - 2 - forward});
    }
    // A flat triangle is below every threshold.
    drop_from_below([&](const Index_triple& t) -> bool { return ring_.turn(t[0], t[1], t[2]) == COLLINEAR; });
  }

  /// After either of the next two has succeeded.
  Index_triples triangles() const { return test_.triangles(); }

  bool reaches(const Wide_number<typename Traits::FT>& area) {
    const Wide_point<Point> threshold(area, 0);
    return test_.passes(apexes(places_of([&](const Index_triple& t) -> bool {
      return exact_sign<Area_over_threshold, Traits>(ring_.points[t[0]], ring_.points[t[1]],
                                                     ring_.points[t[2]], threshold) == NEGATIVE;
    })));
  }

  void maximize() {
    const Area_measure<Traits> area(ring_.points);
    std::mt19937_64 engine;
    std::vector<Index> best_places;

    for (std::uint64_t count = count_open(); count > 0; count = count_open()) {
      const Index_triple pivot = draw_pivot(count, engine, area);
      const std::vector<Index> places =
          places_of([&](const Index_triple& t) -> bool { return area.compare(t, pivot) == SMALLER; });
      if (test_.passes(apexes(places))) {
        best_places = places;
        drop_from_below([&](const Index_triple& t) -> bool { return area.compare(t, pivot) != LARGER; });
      } else {
        for (std::size_t run = 0; run < open_.size(); ++run) open_[run].second = places[run];
      }
    }
    test_.passes(apexes(best_places));
  }

private:
  /// Run 2e goes forward from the end of edge e, and run 2e + 1 backward from its start.
  Index apex(Index run, Index place) const { return run / 2 + (run % 2 == 0 ? 2 + place : n_ - 1 - place); }
  Index_triple triangle(Index run, Index place) const {
    const Index v = apex(run, place);
    return {run / 2, ring_.next(run / 2), v < n_ ? v : v - n_};
  }

  /// For each run, the first place whose triangle is not `is_below`.
  template <class IsBelow>
  std::vector<Index> places_of(const IsBelow& is_below) const {
    std::vector<Index> places(open_.size());
    for (Index run = 0; run < open_.size(); ++run)
      places[run] = first_not(open_[run].first, open_[run].second,
                              [&](Index place) -> bool { return is_below(triangle(run, place)); });
    return places;
  }

  template <class IsBelow>
  void drop_from_below(const IsBelow& is_below) {
    const std::vector<Index> places = places_of(is_below);
    for (std::size_t run = 0; run < open_.size(); ++run) open_[run].first = places[run];
  }

  std::vector<Vertex_span> apexes(const std::vector<Index>& places) const {
    std::vector<Vertex_span> spans;
    spans.reserve(n_);
    for (Index run = 0; run < 2 * n_; run += 2)
      spans.push_back({apex(run, places[run]), apex(run + 1, places[run + 1])});
    return spans;
  }

  std::uint64_t count_open() {
    totals_.clear();
    for (const auto& [first, last] : open_)
      totals_.push_back((totals_.empty() ? 0 : totals_.back()) + (last - first));
    return totals_.back();
  }

  /// The median of a sample halves the candidates almost as well as the true one.
  Index_triple draw_pivot(std::uint64_t count, std::mt19937_64& engine,
                          const Area_measure<Traits>& area) const {
    std::array<Index_triple, 31> sample{};
    for (Index_triple& t : sample) {
      const std::uint64_t draw = engine() % count;
      const Index run =
          static_cast<Index>(std::upper_bound(totals_.begin(), totals_.end(), draw) - totals_.begin());
      t = triangle(run, open_[run].second - static_cast<Index>(totals_[run] - draw));
    }
    std::nth_element(
        sample.begin(), sample.begin() + 15, sample.end(),
        [&](const Index_triple& a, const Index_triple& b) -> bool { return area.compare(a, b) == SMALLER; });
    return sample[15];
  }

  const Convex_ring<Traits>& ring_;
  Index n_;
  Threshold_test<Traits> test_;
  /// For each run, the places from the first that is above all areas known to be reached, to before the first
  /// that is known not to be.
  std::vector<std::pair<Index, Index>> open_;
  std::vector<std::uint64_t> totals_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MAX_MIN_AREA_SEARCH_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SHARED_BORDERS_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SHARED_BORDERS_H

#include <CGAL/Markless/core/internal/Boxed_rings.h>
#include <CGAL/Markless/core/internal/Fingerprint.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/internal/operands.h>

#include <cstdlib>
#include <iterator>
#include <utility>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Markless::internal {

/// Whether the operands have many polygons, and a sample of their vertices shows that these share borders.
template <class First, class Second>
bool seem_to_share_borders(const First& first, const Second& second) {
  const auto for_each_outer_ring = [&](const auto& take) -> void {
    const auto take_outer = [&take](const auto& polygon) -> void {
      for_each_ring(polygon, [&take](const auto& ring, bool is_outer) -> void {
        if (is_outer && !ring.is_empty()) take(ring.container());
      });
    };
    for_each_polygon(first, take_outer);
    for_each_polygon(second, take_outer);
  };
  std::size_t ring_count = 0, point_count = 0;
  for_each_outer_ring([&](const auto& ring) -> void {
    ++ring_count;
    point_count += ring.size();
  });
  if (ring_count < 16) return false;

  // A sample is known by its hash, and remembers its ring.
  constexpr std::size_t sample_count = 32, slot_count = 256;
  std::array<std::pair<std::uint32_t, std::size_t>, slot_count> samples{};
  std::size_t number = 0, place = 0, shared = 0;
  for_each_outer_ring([&](const auto& ring) -> void {
    for (++number; place < ring.size(); place += point_count / sample_count + 1) {
      const std::uint32_t hash = hash_of_point(*std::next(ring.begin(), static_cast<std::ptrdiff_t>(place)));
      samples[hash % slot_count] = {hash, number};
    }
    place -= ring.size();
  });
  number = 0;
  for_each_outer_ring([&](const auto& ring) -> void {
    ++number;
    for (const auto& p : ring) {
      const std::uint32_t hash = hash_of_point(p);
      auto& [sampled, its_ring] = samples[hash % slot_count];
      if (sampled == hash && its_ring != number) shared += std::exchange(its_ring, 0) != 0;
    }
  });
  return shared >= sample_count / 4;
}

/// Keeps the borders between the polygons of a union out of the sweep.
///
/// Simple rings that all run counterclockwise wind round just the points of their union. Two edges with the
/// same ends and opposite directions add nothing to that winding number, so both can go.
template <class Kernel>
class Shared_borders {
  using Point = typename Kernel::Point_2;

public:
  /// Takes a polygon that is one simple ring. False for any other.
  template <class Polygon>
  bool take(const Polygon& polygon) {
    Boxed_rings<Kernel> ring;
    bool has_holes = false;
    for_each_ring(polygon, [&](const auto& given, bool is_outer) -> void {
      has_holes = !is_outer;
      if (!is_outer) return;
      for (const Point& p : given.container()) ring.add_unless_repeated(p);
    });
    if (has_holes || !ring.close_ring() || !ring.make_boxes() || !ring.are_simple()) return false;
    const bool is_forward = ring.is_counterclockwise(0, ring.least_point(0));
    to_index(points_.size() + ring.size(), "points");
    for (Index i = 0; i < ring.size(); ++i) points_.push_back(ring.point(is_forward ? i : ring.last(0) - i));
    counts_.resize(points_.size(), 1);
    counts_.back() = 0;
    return true;
  }

  /// Adds the union of the polygons that it has taken, as one feature.
  void add_to(Linework_2<Kernel>& linework, std::size_t feature) {
    cancel();
    std::vector<std::array<Index, 2>> edges;
    for (Index e = 0; e < counts_.size(); ++e) {
      const std::array<Index, 2> ends = {counts_[e] > 0 ? e : e + 1, counts_[e] > 0 ? e + 1 : e};
      edges.insert(edges.end(), static_cast<std::size_t>(std::abs(counts_[e])), ends);
    }
    linework.internal_add_wound_edges(points_, edges, feature);
  }

private:
  /// Of all edges with the same ends, the first takes over the counts of the others.
  void cancel() {
    std::vector<Index> table(std::size_t{4} << highest_bit(points_.size() + 1), no_index);
    // Input that makes the hashes collide only loses the shortcut.
    Work_limit limit(8 * points_.size());
    for (Index e = 0; e < counts_.size(); ++e) {
      if (counts_[e] == 0) continue;
      for (std::size_t slot = hash_of_point(points_[e]) + hash_of_point(points_[e + 1]); limit.spend(1);
           ++slot) {
        Index& f = table[slot & (table.size() - 1)];
        if (f == no_index) f = e;
        if (f == e) break;
        const bool is_same = points_[e] == points_[f] && points_[e + 1] == points_[f + 1];
        if (!is_same && (points_[e] != points_[f + 1] || points_[e + 1] != points_[f])) continue;
        counts_[f] += is_same ? 1 : -1;
        counts_[e] = 0;
        break;
      }
    }
  }

  /// The rings, each with its first point again at its end.
  std::vector<Point> points_;
  /// How often the edge from each point to the next is there, less how often it is there backwards.
  std::vector<int> counts_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SHARED_BORDERS_H

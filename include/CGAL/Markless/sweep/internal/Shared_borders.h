// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SHARED_BORDERS_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SHARED_BORDERS_H

#include <CGAL/Markless/core/internal/Fingerprint.h>
#include <CGAL/Markless/core/internal/Work_limit.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/shape/internal/operands.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>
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

/// Directed edges between distinct points of the input.
template <class Point>
using Plain_edges = std::vector<std::array<Point, 2>>;

/// Among the edges from the place `first` on, removes pairs that have the same ends and opposite directions.
/// Such a pair adds nothing to any winding number. The other edges keep their order.
template <class Point>
void cancel_shared_borders([[maybe_unused]] Plain_edges<Point>& edges, [[maybe_unused]] std::size_t first) {
  if constexpr (fits_doubles<Point>()) {
    std::array<Point, 2>* const all = edges.data() + first;
    const Index count = to_index(edges.size() - first, "edges");
    std::vector<Index> table(std::size_t{4} << highest_bit(count + 1), no_index);
    std::vector<char> is_gone(count);
    // Input that makes the hashes collide only loses the shortcut.
    Work_limit limit(8 * std::size_t{count});
    for (Index e = 0; e < count; ++e) {
      for (std::size_t slot = hash_of_point(all[e][0]) + hash_of_point(all[e][1]); limit.spend(1); ++slot) {
        Index& f = table[slot & (table.size() - 1)];
        if (f == no_index) f = e;
        if (f == e) break;
        if (is_gone[f] != 0 || all[e][0] != all[f][1] || all[e][1] != all[f][0]) continue;
        is_gone[e] = is_gone[f] = 1;
        break;
      }
    }
    for (Index e = 0; e < count; ++e) {
      if (is_gone[e] == 0) edges[first++] = all[e];
    }
    edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(first), edges.end());
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SHARED_BORDERS_H

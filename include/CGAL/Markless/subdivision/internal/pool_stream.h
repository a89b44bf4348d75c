// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_POOL_STREAM_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_POOL_STREAM_H

#include <CGAL/Markless/core/internal/Archive.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>

#include <algorithm>

namespace CGAL::Markless::internal {

template <class Traits>
bool is_support(const Site_pool<Traits>& pool, Support s) {
  return std::max(s.left, s.right) < pool.points.size() &&
         compare_points(pool.traits, pool.points[s.left], pool.points[s.right]) == SMALLER;
}

/// `Pool` is a `Site_pool`, which is const for writing. In one that is read, the segments of each crossing
/// must cross.
template <class Archive, class Pool>
void transfer_pool(Archive& archive, Pool& pool) {
  archive(pool.points);
  archive(pool.crossings);
  if constexpr (!std::is_const_v<Pool>) {
    for (const auto& [falling, rising] : pool.crossings)
      require_of_stream(
          is_support(pool, falling) && is_support(pool, rising) &&
          pool.side(falling, rising.left) == NEGATIVE && pool.side(falling, rising.right) == POSITIVE &&
          pool.side(rising, falling.left) == POSITIVE && pool.side(rising, falling.right) == NEGATIVE);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_POOL_STREAM_H

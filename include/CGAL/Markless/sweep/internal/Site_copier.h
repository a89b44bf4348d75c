// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SITE_COPIER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SITE_COPIER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>

#include <vector>

namespace CGAL::Markless::internal {

/// Copies sites from one pool to another, each at most once.
template <class Kernel>
class Site_copier {
public:
  Site_copier(const Site_pool<Kernel>& from, Site_pool<Kernel>& to)
      : from_(from), to_(to), copies_(from.points.size() + from.crossings.size(), no_index) {}

  Support operator()(Support s) { return {point(s.left), point(s.right)}; }

  Index operator()(Index site) {
    if (!from_.is_crossing(site)) return point(site);
    Index& copy = copies_[from_.points.size() + (site - from_.crossing_bit)];
    if (copy == no_index)
      copy = to_.add({(*this)(from_.crossing(site).falling), (*this)(from_.crossing(site).rising)});
    return copy;
  }

private:
  Index point(Index number) {
    if (copies_[number] == no_index) copies_[number] = to_.copy_point(from_, number);
    return copies_[number];
  }

  const Site_pool<Kernel>& from_;
  Site_pool<Kernel>& to_;
  /// Of the points, and then of the crossings.
  std::vector<Index> copies_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SITE_COPIER_H

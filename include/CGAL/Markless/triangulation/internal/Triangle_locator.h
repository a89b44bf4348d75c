// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_LOCATOR_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_LOCATOR_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_arrays.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/assertions.h>
#include <random>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Finds the triangle that holds a point, by a walk from the nearest of a sample of the vertices.
template <class Traits>
class Triangle_locator {
public:
  explicit Triangle_locator(const Triangulation_arrays<Traits>& a) : tree_(sample_of(a.sites)) {}

  /// A triangle that holds `p`, on its boundary too; `no_index` outside the hull. There is at least one
  /// triangle.
  Index locate(const Triangulation_arrays<Traits>& a, const typename Traits::Point_2& p) const {
    CGAL_assertion(a.triangle_count() > 0);
    Index entry = a.vertex_halfedges[stride * tree_.nearest(in_doubles(p.bbox())).value_or(0)];
    if (a.is_border(entry) || a.sites.orientation(a.source(entry), a.target(entry), p) == RIGHT_TURN)
      entry = a.opposite(entry);
    if (a.is_border(entry) || a.sites.orientation(a.source(entry), a.target(entry), p) == RIGHT_TURN)
      return no_index;
    // Always trying the same side first could lead round in a circle, where edges are constrained.
    for (std::minstd_rand coin; !a.is_border(entry);) {
      Index first = a.next(entry), second = a.prev(entry);
      if ((coin() & 1024) != 0) std::swap(first, second);
      if (a.sites.orientation(a.source(first), a.target(first), p) == RIGHT_TURN) {
        entry = a.opposite(first);
      } else if (a.sites.orientation(a.source(second), a.target(second), p) == RIGHT_TURN) {
        entry = a.opposite(second);
      } else {
        return entry / 3;
      }
    }
    return no_index;
  }

private:
  static constexpr Index stride = 8;

  static Epick::Point_2 in_doubles(const Bbox_2& box) { return {centre_of(box).x, centre_of(box).y}; }

  static std::vector<Epick::Point_2> sample_of(const Triangulation_sites<Traits>& sites) {
    std::vector<Epick::Point_2> sample;
    for (Index v = 0; v < sites.size(); v += stride) sample.push_back(in_doubles(sites.box(v)));
    return sample;
  }

  Kd_tree_2<Epick> tree_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_LOCATOR_H

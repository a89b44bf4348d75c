// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_HULL_MESH_H
#define CGAL_MARKLESS_HULL_INTERNAL_HULL_MESH_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/space_sign.h>
#include <CGAL/Markless/hull/internal/Space_predicates.h>

#include <CGAL/enum.h>
#include <CGAL/number_utils.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class Point>
CGAL_MARKLESS_INLINE Xyz<double> offset(const Point& from, const Point& to) {
  return {CGAL::to_double(to.x()) - CGAL::to_double(from.x()),
          CGAL::to_double(to.y()) - CGAL::to_double(from.y()),
          CGAL::to_double(to.z()) - CGAL::to_double(from.z())};
}

inline double reach(const Xyz<double>& u) {
  return std::max({std::fabs(u.x), std::fabs(u.y), std::fabs(u.z)});
}

/// A triangle of a hull in space, counterclockwise from outside. Neighbour i is across the side from corner
/// i.
struct Hull_facet {
  std::array<Index, 3> corners;
  std::array<Index, 3> neighbors;
  /// A point whose height along this is more than `error` either way is certainly on that side.
  Xyz<double> normal;
  double error;
  /// The last point that was tested against it, and whether that sees it. A facet that is seen is gone.
  Index tested_by = no_index;
  bool is_seen = false;
};

/// The boundary of a growing hull, as triangles. Coplanar ones stay apart until the end.
template <class Traits>
class Hull_mesh {
public:
  using Point = typename Traits::Point_3;

  /// A new facet, and the two that were at its base.
  struct Cone_facet {
    Index fresh, seen, kept;
  };

  /// From a tetrahedron whose last corner is on the negative side of the others.
  Hull_mesh(const std::vector<Point>& points, const Traits& traits, const std::array<Index, 4>& t)
      : points_(points), predicates_(traits), cone_at_(points.size()) {
    if constexpr (fits_doubles<Point>()) {
      for (const Point& p : points) extent_ = std::max(extent_, 2 * reach(offset(points[t[0]], p)));
    }
    add_facet({t[0], t[1], t[2]}, {1, 2, 3});
    add_facet({t[1], t[0], t[3]}, {0, 3, 2});
    add_facet({t[2], t[1], t[3]}, {0, 1, 3});
    add_facet({t[0], t[2], t[3]}, {0, 2, 1});
  }

  const std::vector<Point>& points() const { return points_; }
  const std::vector<Hull_facet>& facets() const { return facets_; }

  /// Not exact.
  CGAL_MARKLESS_INLINE double height(const Hull_facet& f, Index p) const {
    return dot(f.normal, offset(points_[f.corners[0]], points_[p]));
  }

  CGAL_MARKLESS_INLINE Orientation side(const Hull_facet& f, Index p, double its_height) const {
    if (fits_doubles<Point>() && CGAL_MARKLESS_LIKELY(std::fabs(its_height) > f.error))
      return its_height > 0 ? POSITIVE : NEGATIVE;
    return exact_side(f, p);
  }
  CGAL_MARKLESS_INLINE Orientation side(const Hull_facet& f, Index p) const {
    return side(f, p, fits_doubles<Point>() ? height(f, p) : 0);
  }

  /// Lines 8 to 11 of ConvexHull: replaces the facets that `p` sees, of which `first` is one, by a cone from
  /// the horizon. The facets that are gone keep their numbers until the next call.
  void insert(Index p, Index first) {
    spare_.insert(spare_.end(), seen_.begin(), seen_.end());
    seen_.assign(1, first);
    cone_.clear();
    facets_[first].is_seen = true;
    for (std::size_t i = 0; i < seen_.size(); ++i) {
      for (const std::size_t k : {0, 1, 2}) {
        const Index across = facets_[seen_[i]].neighbors[k];
        Hull_facet& neighbor = facets_[across];
        if (!neighbor.is_seen && std::exchange(neighbor.tested_by, p) != p && side(neighbor, p) == POSITIVE) {
          neighbor.is_seen = true;
          seen_.push_back(across);
        }
        if (!neighbor.is_seen) add_to_cone(p, seen_[i], k);
      }
    }
    for (const Cone_facet& facet : cone_) {
      const Index following = cone_at_[facets_[facet.fresh].corners[1]];
      // The horizon is one closed cycle.
      CGAL_assertion(facets_[following].corners[0] == facets_[facet.fresh].corners[1] &&
                     facets_[following].corners[2] == p);
      facets_[facet.fresh].neighbors[1] = following;
      facets_[following].neighbors[2] = facet.fresh;
    }
  }

  /// Of the last insertion.
  const std::vector<Index>& seen() const { return seen_; }
  const std::vector<Cone_facet>& cone() const { return cone_; }

private:
  CGAL_MARKLESS_NOINLINE Orientation exact_side(const Hull_facet& f, Index p) const {
    return predicates_.orientation(points_[f.corners[0]], points_[f.corners[1]], points_[f.corners[2]],
                                   points_[p]);
  }

  void add_to_cone(Index p, Index seen, std::size_t k) {
    const Index from = facets_[seen].corners[k], to = facets_[seen].corners[(k + 1) % 3],
                kept = facets_[seen].neighbors[k];
    const Index fresh = cone_at_[from] = add_facet({from, to, p}, {kept, no_index, no_index});
    Hull_facet& neighbor = facets_[kept];
    neighbor.neighbors[neighbor.corners[0] == to ? 0 : neighbor.corners[1] == to ? 1 : 2] = fresh;
    cone_.push_back({fresh, seen, kept});
  }

  /// A height is six products of three differences, each with eight roundings. Underflow in the normal is
  /// scaled by the extent; overflow there makes the error infinite.
  Index add_facet(const std::array<Index, 3>& corners, const std::array<Index, 3>& neighbors) {
    const Xyz<double> u = offset(points_[corners[0]], points_[corners[1]]),
                      v = offset(points_[corners[0]], points_[corners[2]]);
    const double magnitude = (8 * reach(u) * reach(v) + 0x1p-900) * extent_ + 0x1p-900;
    return store_in_spare_place(facets_, spare_, {corners, neighbors, cross(u, v), 7 * 0x1p-52 * magnitude},
                                "facets");
  }

  const std::vector<Point>& points_;
  Space_predicates<Traits> predicates_;
  /// No two points differ by more in any coordinate.
  double extent_ = 0;
  std::vector<Hull_facet> facets_;
  std::vector<Index> spare_, seen_;
  std::vector<Cone_facet> cone_;
  /// For each vertex of the horizon, the new facet whose base starts there.
  std::vector<Index> cone_at_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_HULL_MESH_H

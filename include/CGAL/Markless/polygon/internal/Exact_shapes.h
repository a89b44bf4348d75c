// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_EXACT_SHAPES_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_EXACT_SHAPES_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/shape/Shape_layout.h>
#include <CGAL/Markless/sweep/internal/Loose_edges.h>
#include <CGAL/Markless/sweep/internal/Ring_tracer.h>
#include <CGAL/Markless/sweep/internal/Site_copier.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// A table of shapes before it is rounded. Its vertices are sites, so a crossing is exact with any kernel.
///
/// The polygons of a shape are a valid multipolygon, with their area on the left of their rings. A ring ends
/// with its first corner again, and no edge has length zero. Edge i runs from corner i to corner i + 1.
template <class Kernel>
struct Exact_shapes {
  using Point = typename Kernel::Point_2;

  struct Corner {
    Index site;
    /// Of the edge that leaves it. The last corner of a path has none.
    Support support = {no_index, no_index};
    bool is_rightward = false;
    /// It is a crossing of the shape with the other operand.
    bool is_cut = false;
  };

  Index size() const { return static_cast<Index>(corners.size()); }
  bool has_edge(Index corner) const { return corners[corner].support.left != no_index; }
  /// Whether its own ends can be the support of an edge.
  bool is_whole(Index edge) const {
    return !pool.is_crossing(corners[edge].site) && !pool.is_crossing(corners[edge + 1].site);
  }
  Bbox_2 box(Index corner) const { return pool.box(corners[corner].site); }

  /// Positive on the left of an edge.
  Sign side(Index edge, Index corner) const {
    const Sign above = pool.side(corners[edge].support, corners[corner].site);
    return corners[edge].is_rightward ? above : CGAL::opposite(above);
  }

  /// Positive if the direction of the second edge is to the left of that of the first.
  Sign turn(Index first, Index second) const {
    const Sign steeper = pool.compare_slopes(corners[second].support, corners[first].support);
    return corners[first].is_rightward == corners[second].is_rightward ? steeper : CGAL::opposite(steeper);
  }

  /// Makes a path of the corners that were added since the last one.
  void close_path() { layout.add_path(corners.size() - layout.number_of_points()); }

  void add_point(const Point& p) {
    corners.push_back({to_index(pool.points.size(), "points")});
    pool.points.push_back(p);
  }

  /// Adds a simple ring without repeated points as a polygon. It starts at its least point, as a traced ring
  /// does.
  void add_simple_polygon(Iterator_range<const Point*> ring) {
    const Point* const least =
        std::min_element(ring.begin(), ring.end(), [this](const Point& p, const Point& q) -> bool {
          return compare_points(pool.traits, p, q) == SMALLER;
        });
    const Index first = static_cast<Index>(pool.points.size()),
                end = to_index(pool.points.size() + ring.size(), "points");
    pool.points.insert(pool.points.end(), least, ring.end());
    pool.points.insert(pool.points.end(), ring.begin(), least);
    for (Index p = first; p < end; ++p) {
      const Index q = p + 1 < end ? p + 1 : first;
      const bool is_rightward = compare_points(pool.traits, pool.points[p], pool.points[q]) == SMALLER;
      corners.push_back({p, is_rightward ? Support{p, q} : Support{q, p}, is_rightward});
    }
    corners.push_back({first});
    layout.add_part(Part_kind::polygon);
    close_path();
  }

  /// Adds the polygons of the covered faces. The swept edges from `first_of_mask` on are the other operand's.
  void add_polygons(const Covered_map<Kernel>& map, Index first_of_mask = no_index);

  /// Adds the corners of a shape of another table that has only polygons.
  void copy_polygons(const Exact_shapes& other, std::size_t shape) {
    for (const Index part : other.layout.parts(shape)) {
      layout.add_part(Part_kind::polygon);
      for (const Index path : other.layout.paths(part)) {
        const Index first = size();
        for (const Index i : other.layout.points(path)) {
          corners.push_back(other.corners[i]);
          corners.back().site =
              other.has_edge(i) ? pool.copy(other.pool, other.corners[i].site) : corners[first].site;
        }
        for (Index i = first; has_edge(i); ++i) {
          const Index from = corners[i].site, to = corners[i + 1].site;
          Support& support = corners[i].support;
          support = !is_whole(i)              ? pool.copy(other.pool, support)
                    : corners[i].is_rightward ? Support{from, to}
                                              : Support{to, from};
        }
        close_path();
      }
    }
  }

  /// `follows` says that the last edge that was added is the one before it in this table.
  void add_edge_to(Loose_edges<Kernel>& loose, Index edge, bool follows) const {
    const Corner &from = corners[edge], &to = corners[edge + 1];
    const Index start = follows ? loose.edges.back().to : loose.pool.copy(pool, from.site),
                end = loose.pool.copy(pool, to.site);
    loose.edges.push_back(
        {start, end, is_whole(edge) ? Support{start, end} : loose.pool.copy(pool, from.support)});
  }

  void append(const Exact_shapes& other) {
    layout.append(other.layout);
    const typename Site_pool<Kernel>::Shift shift = pool.append(other.pool);
    for (Corner corner : other.corners) {
      corner.site = shift(corner.site);
      if (corner.support.left != no_index) corner.support = shift(corner.support);
      corners.push_back(corner);
    }
  }

  Site_pool<Kernel> pool;
  std::vector<Corner> corners;
  Shape_layout layout;
};

template <class Kernel>
void Exact_shapes<Kernel>::add_polygons(const Covered_map<Kernel>& map, Index first_of_mask) {
  using Flat = Flat_subdivision_2<Kernel>;
  using Halfedge = typename Flat::Halfedge;
  const Flat& flat = map.flat;
  const Flat_arrays<Kernel>& arrays = Insider::arrays(flat);
  const std::vector<Traced_polygon<Kernel>> polygons = Ring_tracer<Kernel>::polygons(
      flat, single_regions(map.is_covered.size(),
                           [&map](Index face) -> Index { return map.is_covered[face] != 0 ? 0 : no_index; }));

  // A crossing is left out unless some ring turns there.
  std::vector<char> is_kept(flat.number_of_vertices());
  for (const Traced_polygon<Kernel>& polygon : polygons) {
    for (const std::vector<Halfedge>& ring : polygon.rings) {
      Halfedge before = ring.back();
      for (const Halfedge h : ring) {
        if (!flat.is_crossing(flat.source(h)) || !arrays.are_in_line(before, h)) is_kept[flat.source(h)] = 1;
        before = h;
      }
    }
  }

  const auto runs_along = [&](Halfedge h, bool mask) -> bool {
    const Index_range swept = arrays.edge_features[Flat::edge(h)];
    return std::any_of(swept.begin(), swept.end(),
                       [&](Index edge) -> bool { return (edge >= first_of_mask) == mask; });
  };
  Site_copier<Kernel> copy(arrays.pool, pool);
  for (const Traced_polygon<Kernel>& polygon : polygons) {
    layout.add_part(Part_kind::polygon);
    for (const std::vector<Halfedge>& ring : polygon.rings) {
      const std::size_t first = corners.size();
      std::size_t start = 0;
      while (is_kept[flat.source(ring[start])] == 0) ++start;
      Halfedge before = ring[(start == 0 ? ring.size() : start) - 1];
      for (std::size_t i = start; i < start + ring.size(); ++i) {
        const Halfedge h = ring[i < ring.size() ? i : i - ring.size()];
        const Support support = copy(arrays.supports[Flat::edge(h)]);
        if (is_kept[flat.source(h)] != 0) {
          const bool is_cut =
              flat.is_crossing(flat.source(h)) && ((runs_along(before, true) && runs_along(h, false)) ||
                                                   (runs_along(before, false) && runs_along(h, true)));
          corners.push_back(
              {copy(arrays.vertex_sites[flat.source(h)]), support, Flat::is_rightward(h), is_cut});
        } else {
          // An edge must lie within its support.
          Support& longer = corners.back().support;
          if (pool.compare_sites(support.left, longer.left) == SMALLER) longer.left = support.left;
          if (pool.compare_sites(support.right, longer.right) == LARGER) longer.right = support.right;
        }
        before = h;
      }
      corners.push_back({corners[first].site});
      close_path();
    }
  }
}

CGAL_MARKLESS_INSTANCE(shapes, void Exact_shapes<Epick>::add_polygons(const Covered_map<Epick>&, Index));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_EXACT_SHAPES_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_BOX_BUILDER_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_BOX_BUILDER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/proximity/internal/Voronoi_arrays.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Markless::internal {

/// Line 7 of VoronoiDiagram: puts a box round all sites and vertices, and ends the unbounded edges on it.
/// There are only as many of those as sites on the convex hull, so it computes exactly.
template <class Traits>
class Box_builder {
  using Number = typename Voronoi_arrays<Traits>::Exact_number;
  using Place = Xy<Number>;

public:
  /// `rays` are the halfedges that run out to infinity, in counterclockwise order.
  Box_builder(Voronoi_arrays<Traits>& arrays, const std::vector<Index>& rays) : a_(arrays), rays_(rays) {}

  void build() {
    fit_box();
    std::vector<Place> exits;
    exits.reserve(rays_.size());
    for (const Index ray : rays_) exits.push_back(exit_of(ray));
    const Index first = static_cast<Index>(a_.halfedges.size());
    if (rays_.empty()) add_corners(7, 8, 1);
    for (std::size_t i = 0; i < rays_.size(); ++i) {
      const Index cell = a_.halfedges[rays_[i]].face, side = add_side(exits[i], cell);
      a_.halfedges[rays_[i]].target = a_.halfedges[side + 1].target;
      starts_.push_back(side);
      const int sector = sector_of(exits[i]);
      add_corners(sector, (sector_of(exits[(i + 1) % exits.size()]) - sector + 8) % 8, cell);
    }
    close_ring(first);
  }

private:
  Place site_of(Index halfedge) const { return exact_coordinates(a_.sites[a_.halfedges[halfedge].face - 1]); }

  /// The outermost sites are those beside the rays, and the outermost vertices those at which the rays start.
  /// The box is a square round the middle of the sites, of twice their extent times a power of two.
  void fit_box() {
    Place low = exact_coordinates(a_.sites.front()), high = low;
    for (const Index ray : rays_) {
      const Place p = site_of(ray);
      low = {std::min(low.x, p.x), std::min(low.y, p.y)};
      high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    const Place center = {(low.x + high.x) / 2, (low.y + high.y) / 2};
    Number radius = rays_.empty() ? Number(1) : std::max<Number>(high.x - low.x, high.y - low.y);
    for (const Index ray : rays_) {
      if (a_.circles.empty()) break;
      const Place v = a_.exact(a_.halfedges[twin_of(ray)].target) - center;
      while (CGAL::abs(v.x) >= radius || CGAL::abs(v.y) >= radius) radius *= 2;
    }
    a_.box_low = {center.x - radius, center.y - radius};
    a_.box_high = {center.x + radius, center.y + radius};
  }

  /// The midpoint of two sites is inside the box, and on the line of their edge.
  Place exit_of(Index ray) const {
    const Place left = site_of(ray), right = site_of(twin_of(ray));
    const Place from = {(left.x + right.x) / 2, (left.y + right.y) / 2},
                step = {left.y - right.y, right.x - left.x};
    std::optional<Number> time;
    const auto limit = [&time](const Number& start, const Number& speed, const Number& low,
                               const Number& high) -> void {
      if (speed == 0) return;
      const Number at_side = ((speed > 0 ? high : low) - start) / speed;
      if (!time || at_side < *time) time = at_side;
    };
    limit(from.x, step.x, a_.box_low.x, a_.box_high.x);
    limit(from.y, step.y, a_.box_low.y, a_.box_high.y);
    return {from.x + step.x * time.value(), from.y + step.y * time.value()};
  }

  /// Counterclockwise from the lower left corner, with even numbers for the corners and odd ones for the
  /// sides.
  int sector_of(const Place& p) const {
    if (p.y == a_.box_low.y) return p.x == a_.box_low.x ? 0 : p.x == a_.box_high.x ? 2 : 1;
    if (p.y == a_.box_high.y) return p.x == a_.box_high.x ? 4 : p.x == a_.box_low.x ? 6 : 5;
    return p.x == a_.box_high.x ? 3 : 7;
  }

  /// Those strictly between a sector and the one `count` further on.
  void add_corners(int sector, int count, Index cell) {
    for (int s = sector + 1; s < sector + count; ++s) {
      const int corner = s % 8;
      if (corner % 2 == 0)
        add_side({corner == 2 || corner == 4 ? a_.box_high.x : a_.box_low.x,
                  corner >= 4 ? a_.box_high.y : a_.box_low.y},
                 cell);
    }
  }

  /// Adds a vertex, and the edge that runs counterclockwise from it. Returns its inner halfedge.
  Index add_side(const Place& p, Index cell) {
    const Index inner = to_index(a_.halfedges.size() + 2, "edges") - 2,
                vertex = static_cast<Index>(a_.vertex_halfedges.size());
    a_.box_points.push_back(p);
    a_.vertex_halfedges.push_back(inner + 1);
    a_.halfedges.insert(a_.halfedges.end(),
                        {{no_index, no_index, no_index, cell}, {no_index, no_index, vertex, 0}});
    a_.face_halfedges[cell] = inner;
    a_.face_halfedges[0] = inner + 1;
    return inner;
  }

  void close_ring(Index first) {
    const Index end = static_cast<Index>(a_.halfedges.size());
    for (Index side = first; side < end; side += 2) {
      const Index following = side + 2 == end ? first : side + 2;
      a_.halfedges[side].target = a_.halfedges[following + 1].target;
      a_.link(side, following);
      a_.link(following + 1, side + 1);
    }
    for (std::size_t i = 0; i < rays_.size(); ++i) {
      a_.link(a_.halfedges[starts_[i]].prev, twin_of(rays_[i]));
      a_.link(rays_[i], starts_[i]);
    }
  }

  Voronoi_arrays<Traits>& a_;
  const std::vector<Index>& rays_;
  /// The inner halfedge of the box that follows each ray.
  std::vector<Index> starts_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_BOX_BUILDER_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_INTERNAL_SNAPPER_H
#define CGAL_MARKLESS_COVERAGE_INTERNAL_SNAPPER_H

#include <CGAL/Markless/core/internal/Box_list.h>
#include <CGAL/Markless/core/internal/Reach.h>
#include <CGAL/Markless/coverage/internal/chains.h>
#include <CGAL/Markless/shape/internal/table_input.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Snaps the rings of a table to *sites*, no two of which are within reach of each other. See "Snapping" in
/// doc/coverage.md.
///
/// Each vertex goes to a site. The segment between the sites of an edge's ends is its *guide*, and the edge
/// becomes a *route* of sites near the guide. A site is *beside* a segment if it is in the circle that has
/// the segment as a diameter. In the end no site is beside a segment of a route and within reach of it, and
/// no two segments cross. So snapping again finds nothing to do.
template <class Kernel>
class Snapper {
  using Point = typename Kernel::Point_2;

public:
  /// The table must outlive it.
  Snapper(const Shapes_2<Kernel>& shapes, double distance)
      : shapes_(shapes),
        reach_(distance),
        site_of_(add_sites(ring_points())),
        guides_(sites_.size(), [this](const auto& add) -> void {
          const Index* ring = site_of_.data();
          this->for_each_ring([&](Index path) -> void {
            const std::size_t size = shapes_.layout().points(path).size();
            for (std::size_t i = 0; i < size; ++i) add(ring[i], ring[i + 1 < size ? i + 1 : 0]);
            ring += size;
          });
        }) {
    guides_.for_each([this](Index a, Index b) -> void {
      routes_.items.insert(routes_.items.end(), {a, b});
      routes_.close_list();
    });
    settle_routes();
  }

  /// Takes the crossings of the snapped rings, and bends the routes through them. Returns whether anything
  /// has changed.
  ///
  /// The site nearest to a crossing is beside one of its segments. The routes pass all such sites within
  /// reach, so there is room for a site at each crossing.
  bool join_at(const Site_pool<Kernel>& pool) {
    for (const Crossing& crossing : pool.crossings)
      wish_for(convert_point<Point>(pool.template construct<Epick::Point_2>(crossing)));
    if (!grant_wishes()) return false;
    settle_routes();
    return true;
  }

  Shapes_2<Kernel> snapped() const {
    const Shape_layout& layout = shapes_.layout();
    Shapes_2<Kernel> out;
    const Index* ring = site_of_.data();
    std::vector<Point> points;
    for (std::size_t shape = 0; shape < layout.size(); out.close_shape(layout.fill_rule(shape)), ++shape) {
      for (const Index part : layout.parts(shape)) {
        if (!is_polygon(layout.kind(part))) {
          copy_part(shapes_, part, out);
          continue;
        }
        out.add_part(layout.kind(part));
        for (const Index path : layout.paths(part)) {
          const std::size_t size = layout.points(path).size();
          points.clear();
          for (std::size_t i = 0; i < size; ++i) follow(ring[i], ring[i + 1 < size ? i + 1 : 0], points);
          if (points.empty() && size > 0) points.push_back(sites_[*ring]);
          out.add_path(points);
          ring += size;
        }
      }
    }
    return out;
  }

private:
  /// The sites that one round has added.
  struct Batch {
    Index first, end;
    Box_list index;
  };

  void settle_routes() {
    do {
      improve_routes();
    } while (grant_wishes());
  }

  /// Returns whether there were any.
  bool grant_wishes() { return !add_sites(std::exchange(wishes_, {})).empty(); }

  template <class Take>
  void for_each_ring(const Take& take) const {
    const Shape_layout& layout = shapes_.layout();
    for (Index part = 0; part < layout.number_of_parts(); ++part) {
      if (!is_polygon(layout.kind(part))) continue;
      for (const Index path : layout.paths(part)) take(path);
    }
  }

  std::vector<Point> ring_points() const {
    std::vector<Point> points;
    points.reserve(shapes_.layout().number_of_points());
    for_each_ring([&](Index path) -> void {
      for (const Index i : shapes_.layout().points(path)) points.push_back(shapes_.point(i));
    });
    return points;
  }

  static Box_list index_of(const std::vector<Point>& points) {
    std::vector<Bbox_2> boxes;
    boxes.reserve(points.size());
    for (const Point& p : points) boxes.push_back(p.bbox());
    return Box_list(boxes);
  }

  /// Each point becomes a site, unless it is within reach of an earlier one of them that did. Returns the
  /// site of each.
  std::vector<Index> add_sites(const std::vector<Point>& points) {
    const Box_list index = index_of(points);
    std::vector<Index> site_of(points.size(), no_index);
    for (std::size_t first = 0; first < points.size(); ++first) {
      if (site_of[first] != no_index) continue;
      const Index site = to_index(sites_.size(), "vertices");
      const Point& p = sites_.emplace_back(points[first]);
      index.for_each_near(widened(p.bbox(), reach_.distance()), [&](Index i) -> bool {
        if (site_of[i] == no_index && (points[i] == p || reach_.joins(points[i], p))) site_of[i] = site;
        return true;
      });
    }
    return site_of;
  }

  void improve_routes() {
    const Index first = batches_.empty() ? 0 : batches_.back().end;
    batches_.push_back(
        {first, static_cast<Index>(sites_.size()), index_of({sites_.begin() + first, sites_.end()})});
    is_unsettled_.resize(routes_.size(), true);
    Index_lists routes;
    routes.items.reserve(routes_.items.size());
    std::vector<Index> ahead;
    for (std::size_t i = 0; i < routes_.size(); ++i) {
      if (!is_unsettled_[i] && !passes_newest_sites(routes_[i])) {
        routes.append(routes_[i]);
        routes.close_list();
        continue;
      }
      const std::size_t wished = wishes_.size();
      ahead.assign(std::make_reverse_iterator(routes_[i].end()),
                   std::make_reverse_iterator(routes_[i].begin()));
      const Support guide = {ahead.back(), ahead.front()};
      routes.items.push_back(guide.left);
      for (ahead.pop_back(); !ahead.empty();) {
        const Index via = site_to_pass(routes.items.back(), ahead.back(), guide);
        if (via != no_index) {
          ahead.push_back(via);
        } else {
          routes.items.push_back(ahead.back());
          ahead.pop_back();
        }
      }
      routes.close_list();
      is_unsettled_[i] = wishes_.size() > wished;
    }
    routes_ = std::move(routes);
  }

  /// It may err towards true.
  bool passes_newest_sites(Index_range route) const {
    bool is_near = false;
    for (const Index* site = route.begin() + 1; site != route.end(); ++site)
      batches_.back().index.for_each_along(sites_[site[-1]].bbox(), sites_[*site].bbox(), reach_.distance(),
                                           [&is_near](Index) -> void { is_near = true; });
    return is_near;
  }

  bool is_beside(const Point& p, Index a, Index b) const {
    return exact_sign<Dot_product, Kernel>(sites_[a], p, sites_[b]) != POSITIVE;
  }

  /// The site at which a segment of a route must bend, if any. It is beside the segment, so both new segments
  /// are shorter.
  Index site_to_pass(Index a, Index b, Support guide) {
    const Point &p = sites_[a], &q = sites_[b];
    // Of each kind, the one nearest to the middle.
    Index near_guide = no_index, intruder = no_index;
    const auto offer = [&](Index& best, Index site) -> void {
      const auto height = [&](Index s) -> double { return dot(at(s) - at(a), at(s) - at(b)); };
      if (best == no_index || height(site) < height(best)) best = site;
    };
    const auto try_site = [&](Index site) -> void {
      if (site == a || site == b || !is_beside(sites_[site], a, b)) return;
      if (reach_.joins(sites_[site], sites_[guide.left], sites_[guide.right])) {
        offer(near_guide, site);
      } else if (reach_.joins(sites_[site], p, q)) {
        offer(intruder, site);
      }
    };
    for (const Batch& batch : batches_)
      batch.index.for_each_along(p.bbox(), q.bbox(), 2 * reach_.distance(),
                                 [&](Index i) -> void { try_site(batch.first + i); });
    if (near_guide != no_index || intruder == no_index) return near_guide;
    // To bend at the intruder may bring the next site within reach, and so on, as a zip closes. A new site on
    // the guide pulls the route back. There is room for it unless the segment is at most four reaches long.
    for (const double share :
         {share_along(guide, intruder), (share_along(guide, a) + share_along(guide, b)) / 2}) {
      const Xy<double> from = at(guide.left), to = at(guide.right);
      const auto mixed = [share](double s, double t) -> double {
        return s == t ? s : (1 - share) * s + share * t;
      };
      const Point anchor = convert_point<Point>(Epick::Point_2(mixed(from.x, to.x), mixed(from.y, to.y)));
      if (is_beside(anchor, a, b) && wish_for(anchor)) return no_index;
    }
    return intruder;
  }

  Xy<double> at(Index site) const { return centre_of(sites_[site].bbox()); }

  /// Where the point of a guide is that is nearest to a site, from 0 to 1.
  double share_along(Support guide, Index site) const {
    const Xy<double> step = at(guide.right) - at(guide.left), offset = at(site) - at(guide.left);
    const double size = std::max(std::fabs(step.x), std::fabs(step.y));
    const Xy<double> way = {step.x / size, step.y / size};
    const double share = dot(way, offset) / dot(way, step);
    return share > 0 ? std::min(share, 1.0) : 0;
  }

  /// A point becomes a site at the end of the round. Returns false, and does nothing, if a site is within
  /// reach.
  bool wish_for(const Point& p) {
    const bool has_room = std::all_of(batches_.begin(), batches_.end(), [&](const Batch& batch) -> bool {
      return batch.index.for_each_near(widened(p.bbox(), reach_.distance()), [&](Index i) -> bool {
        return !reach_.joins(p, sites_[batch.first + i]);
      });
    });
    if (has_room) wishes_.push_back(p);
    return has_room;
  }

  /// Appends the route from one site to another, without the last.
  void follow(Index from, Index to, std::vector<Point>& points) const {
    if (from == to) return;
    const Index_range route = routes_[guides_.number_of(from, to)];
    for (std::size_t i = 0; i + 1 < route.size(); ++i)
      points.push_back(sites_[route.begin()[from < to ? i : route.size() - 1 - i]]);
  }

  const Shapes_2<Kernel>& shapes_;
  Reach<Kernel> reach_;
  std::vector<Point> sites_, wishes_;
  /// For each point of each ring in turn.
  std::vector<Index> site_of_;
  Segment_set guides_;
  /// By the numbers of the guides, and from their lesser ends.
  Index_lists routes_;
  /// By the same numbers: the route waits for a site that it has wished for.
  std::vector<bool> is_unsettled_;
  std::vector<Batch> batches_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_COVERAGE_INTERNAL_SNAPPER_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_ROUNDED_CORNERS_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_ROUNDED_CORNERS_H

#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/polygon/internal/Edge_index.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <limits>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

/// Where the corners of an exact table go when each is rounded by itself, and an index of those places.
///
/// A *spot* is a place with the corners of lines and rings that go there. Rarely, two spots have one place.
class Rounded_corners {
public:
  using Point = Epick::Point_2;

  /// Each corner goes to the nearest point of the type `Target`, and from there to the grid, if there is one.
  /// If that type is exact, the places are the nearest doubles, and serve only to find what is near.
  template <class Kernel, class Target>
  Rounded_corners(const Exact_shapes<Kernel>& exact, const Rounding_grid* grid, Type_tag<Target>,
                  const Workers& workers);

  const Point& place(Index corner) const { return places_[corner]; }
  bool has_moved(Index corner) const { return has_moved_[corner] != 0; }
  bool has_grid() const { return !grid_lines_.empty(); }
  bool moves_to_grid() const { return moves_to_grid_; }
  /// The numbers of its grid lines, or without a grid its place.
  const Point& on_grid(Index corner) const { return has_grid() ? grid_lines_[corner] : places_[corner]; }

  std::size_t spot_count() const { return spot_places_.size(); }
  const Point& place_of_spot(Index spot) const { return spot_places_[spot]; }
  Index_range corners_at(Index spot) const { return spots_[spot]; }

  /// Calls `take` with each spot in the box of a segment that may be within the rounding of the segment. If
  /// `take` returns false, so does this, at once.
  template <class Take>
  CGAL_MARKLESS_INLINE bool for_each_spot_along(const Bbox_2& from, const Bbox_2& to, const Bbox_2& box,
                                                const Take& take) const {
    const Corridor corridor(from, to, slack_, share_);
    return boxes_.for_each_in(corridor.strip(box, frame_), [&](Index spot) -> bool {
      const Point& p = spot_places_[spot];
      return !corridor.may_hold({p.x(), p.y()}) || !do_overlap(box, p.bbox()) || take(spot);
    });
  }

  /// The same for an edge.
  template <class Take>
  CGAL_MARKLESS_INLINE bool for_each_spot_along(Index edge, const Take& take) const {
    const Bbox_2 from = places_[edge].bbox(), to = places_[edge + 1].bbox();
    return for_each_spot_along(from, to, from + to, take);
  }

  bool is_at_end(Index spot, Index edge) const {
    return spot_places_[spot] == places_[edge] || spot_places_[spot] == places_[edge + 1];
  }

  /// Whether a place is in the box of those of two corners, and is neither.
  bool is_within(const Point& p, Index from, Index to) const {
    const Point &a = places_[from], &b = places_[to];
    return p != a && p != b && do_overlap(p.bbox(), a.bbox() + b.bbox());
  }

  /// A box round a box that holds the places of all its points.
  Bbox_2 with_slack(const Bbox_2& box) const {
    const double slack = slack_ + share_ * std::max({-box.xmin(), -box.ymin(), box.xmax(), box.ymax()});
    return {box.xmin() - slack, box.ymin() - slack, box.xmax() + slack, box.ymax() + slack};
  }

private:
  void index_spots(const Shape_layout& layout) {
    std::vector<Index> corners;
    corners.reserve(places_.size());
    for (Index part = 0; part < layout.number_of_parts(); ++part) {
      if (layout.kind(part) == Part_kind::points) continue;
      for (const Index path : layout.paths(part)) {
        for (const Index corner : layout.points(path)) corners.push_back(corner);
        if (is_polygon(layout.kind(part))) corners.pop_back();
      }
    }
    const auto position = [&](Index i) -> Xy<double> {
      return {places_[corners[i]].x(), places_[corners[i]].y()};
    };
    spots_.items = Spatial_sorter<decltype(position)>(position).order(static_cast<Index>(corners.size()));
    spots_.starts.clear();
    for (Index i = 0; i < corners.size(); ++i) {
      const Point& p = places_[spots_.items[i] = corners[spots_.items[i]]];
      if (i > 0 && p == spot_places_.back()) continue;
      spots_.starts.push_back(i);
      spot_places_.push_back(p);
    }
    spots_.close_list();
    if (!corners.empty()) frame_ = frame_at(spot_places_.front().bbox());
    boxes_.assign(static_cast<Index>(spot_places_.size()),
                  [this](Index spot) -> Float_box { return frame_.box(spot_places_[spot].bbox()); });
  }

  std::vector<Point> places_, grid_lines_;
  std::vector<char> has_moved_;
  /// Twice what a corner can move: a distance, and a share of its coordinates.
  double slack_, share_;
  bool moves_to_grid_;

  /// Along a Hilbert curve.
  Index_lists spots_;
  std::vector<Point> spot_places_;
  Box_frame frame_;
  Box_pyramid<> boxes_;
};

template <class Kernel, class Target>
Rounded_corners::Rounded_corners(const Exact_shapes<Kernel>& exact, const Rounding_grid* grid,
                                 Type_tag<Target>, const Workers& workers)
    : places_(exact.size()), grid_lines_(grid != nullptr ? exact.size() : 0), has_moved_(exact.size()) {
  constexpr bool rounds = has_floating_coordinates<Target>();
  using Rounded = std::conditional_t<rounds, Target, Point>;
  using Limits = std::numeric_limits<Coordinate_of<Rounded>>;
  share_ = 4 * double{Limits::epsilon()};
  workers.for_each_span({0, exact.size()}, default_grain_size, [&](Span span) -> void {
    for (std::size_t corner = span.first; corner < span.last; ++corner) {
      const Index site = exact.corners[corner].site;
      const Rounded nearest = exact.pool.template construct<Rounded>(site);
      if (rounds && !is_finite<Kernel_of<Rounded>>(nearest))
        throw Non_finite_error("a point of the result is beyond the range of floating-point numbers");
      const auto finite = [](double x) -> double {
        return std::clamp(x, std::numeric_limits<double>::lowest(), std::numeric_limits<double>::max());
      };
      Point& place = places_[corner] = {finite(nearest.x()), finite(nearest.y())};
      if (grid != nullptr) {
        grid_lines_[corner] = {grid->line_near(place.x()), grid->line_near(place.y())};
        place = {grid->coordinate(grid_lines_[corner].x()), grid->coordinate(grid_lines_[corner].y())};
      }
      has_moved_[corner] =
          rounds && (exact.pool.is_crossing(site) || place.bbox() != exact.pool.points[site].bbox()) ? 1 : 0;
    }
  });
  // A table that is on the grid already needs no wider search than one without a grid.
  moves_to_grid_ = grid != nullptr && std::find(has_moved_.begin(), has_moved_.end(), 1) != has_moved_.end();
  slack_ = (moves_to_grid_ ? 1.0625 * grid->cell() : 0) + 4 * double{Limits::denorm_min()};
  index_spots(exact.layout);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_ROUNDED_CORNERS_H

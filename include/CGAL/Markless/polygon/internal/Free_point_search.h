// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_FREE_POINT_SEARCH_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_FREE_POINT_SEARCH_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/polygon/internal/flat_vertices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Looks for the nearest point of the type `Point` that is not in the interior of the covered faces. A *wall*
/// is an edge that is covered on one side only.
template <class Point, class Traits, class IsCovered>
class Free_point_search {
  using Flat = Flat_subdivision_2<Traits>;
  using Query = typename Traits::Point_2;
  using Number = typename Site_pool<Traits>::Exact_number;

public:
  Free_point_search(const Flat& flat, const IsCovered& is_covered, const Query& query)
      : flat_(flat),
        a_(flat.internal_arrays()),
        is_covered_(is_covered),
        query_(query),
        origin_(exact_coordinates(query)) {
    for (Index edge = 0; edge < flat.number_of_edges(); ++edge) {
      if (is_covered(a_.face_above(edge)) != is_covered(a_.face_below(edge))) walls_.push_back(edge);
    }
  }

  /// Takes the walls from the nearest on. Their boxes come first, so that few need exact arithmetic.
  Point run() {
    if (Point same = convert_point<Point>(query_); is_free(same)) return same;
    std::vector<Bounded_wall> all;
    all.reserve(walls_.size());
    for (const Index wall : walls_) all.emplace_back(least_distance(wall), wall);
    std::priority_queue<Bounded_wall, std::vector<Bounded_wall>, std::greater<>> waiting(std::greater<>(),
                                                                                         std::move(all));
    std::multimap<Number, Foot> feet;
    for (;;) {
      while (!waiting.empty() &&
             (feet.empty() || CGAL::square(Number(waiting.top().first)) <= feet.begin()->first)) {
        Foot foot = foot_on(waiting.top().second);
        feet.emplace(squared_distance_to(foot.at(foot.share)), std::move(foot));
        waiting.pop();
      }
      if (feet.empty() || (best_ && best_->first <= feet.begin()->first) ||
          search_along(feet.begin()->second))
        break;
      feet.erase(feet.begin());
    }
    if (!best_) throw Invalid_input_error("no point within the range of floating-point numbers is free");
    return best_->second;
  }

private:
  using Bounded_wall = std::pair<double, Index>;

  /// The point of a wall that is nearest to the query, as a share of the way along it.
  struct Foot {
    Xy<Number> from, step;
    Number share;

    Xy<Number> at(const Number& t) const { return {from.x + step.x * t, from.y + step.y * t}; }
  };

  Index left_of(Index edge) const { return a_.halfedges[2 * edge + 1].target; }
  Index right_of(Index edge) const { return a_.halfedges[2 * edge].target; }

  Number squared_distance_to(const Xy<Number>& p) const { return dot(p - origin_, p - origin_); }

  double least_distance(Index wall) const {
    const Bbox_2 box = a_.pool.box(a_.vertex_sites[left_of(wall)]) +
                       a_.pool.box(a_.vertex_sites[right_of(wall)]),
                 p = query_.bbox();
    const double gap = std::max(
        {0.0, box.xmin() - p.xmax(), p.xmin() - box.xmax(), box.ymin() - p.ymax(), p.ymin() - box.ymax()});
    return std::nextafter(gap, 0.0);
  }

  Foot foot_on(Index wall) const {
    const Xy<Number> from = a_.pool.exact(a_.vertex_sites[left_of(wall)]),
                     step = a_.pool.exact(a_.vertex_sites[right_of(wall)]) - from;
    return {from, step, std::clamp<Number>(dot(origin_ - from, step) / dot(step, step), 0, 1)};
  }

  /// In linear time, by the number of walls below.
  bool is_free(const Point& candidate) const {
    const Query p = convert_point<Query>(candidate);
    const auto [rank, is_vertex] = rank_among_vertices(flat_, p);
    if (is_vertex)
      return any_face_at(flat_, typename Flat::Vertex(rank),
                         [this](Index face) -> bool { return !is_covered_(face); });
    bool is_outside = !is_covered_(0);
    for (auto wall = walls_.begin(); wall != walls_.end() && left_of(*wall) < rank; ++wall) {
      if (right_of(*wall) < rank) continue;
      const Sign side = a_.pool.side(a_.supports[*wall], p);
      if (side == ZERO) return true;
      is_outside ^= side == POSITIVE;
    }
    return is_outside;
  }

  /// Returns whether a free point is right at the foot, so that no other wall can do noticeably better. If
  /// the free space is a crack too thin to hold one, this goes along the wall in doubling steps.
  bool search_along(const Foot& foot) {
    if constexpr (!has_floating_coordinates<Point>()) {
      best_.emplace(Number(0), point_from<Point>(foot.at(foot.share)));
      return true;
    } else {
      if (search_round(foot.at(foot.share))) return true;
      for (double step = std::numeric_limits<Coordinate_of<Point>>::epsilon(); step <= 1; step *= 2) {
        const bool is_before = search_round(foot.at(std::max<Number>(foot.share - Number(step), 0))),
                   is_after = search_round(foot.at(std::min<Number>(foot.share + Number(step), 1)));
        if (is_before || is_after) break;
      }
      return false;
    }
  }

  /// Tries the nearest point of the type, and then its eight neighbours. Returns whether any is free.
  bool search_round(const Xy<Number>& place) {
    using Float = Coordinate_of<Point>;
    constexpr Float greatest = std::numeric_limits<Float>::max();
    const Point nearest = point_from<Point>(place);
    if (!is_finite<Kernel_of<Point>>(nearest)) return false;
    if (offer(nearest)) return true;
    bool is_found = false;
    for (const Float x :
         {nearest.x(), std::nextafter(nearest.x(), -greatest), std::nextafter(nearest.x(), greatest)}) {
      for (const Float y :
           {nearest.y(), std::nextafter(nearest.y(), -greatest), std::nextafter(nearest.y(), greatest)})
        is_found |= Point(x, y) != nearest && offer({x, y});
    }
    return is_found;
  }

  bool offer(const Point& p) {
    if (!is_free(p)) return false;
    Number distance = squared_distance_to({Number(p.x()), Number(p.y())});
    if (!best_ || distance < best_->first) best_.emplace(std::move(distance), p);
    return true;
  }

  const Flat& flat_;
  const Flat_arrays<Traits>& a_;
  const IsCovered& is_covered_;
  const Query& query_;
  Xy<Number> origin_;
  std::vector<Index> walls_;
  /// With its squared distance.
  std::optional<std::pair<Number, Point>> best_;
};

/// `is_covered` takes the number of a face.
template <class Point, class Traits, class IsCovered>
Point nearest_free_point(const Flat_subdivision_2<Traits>& flat, const IsCovered& is_covered,
                         const typename Traits::Point_2& p) {
  return Free_point_search<Point, Traits, IsCovered>(flat, is_covered, p).run();
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_FREE_POINT_SEARCH_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_FREE_POINT_SEARCH_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_FREE_POINT_SEARCH_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/polygon/internal/flat_vertices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The *walls* of some covered faces, which are the edges that are covered on one side only, in a binary tree
/// for searches by distance. Node i has the children 2i and 2i + 1, and the walls are the last half of the
/// nodes.
class Wall_tree {
public:
  struct Node {
    Bbox_2 box;
    /// The least and the greatest vertex of its walls.
    Index left = no_index, right = 0;
  };

  static constexpr std::size_t root = 1;

  /// `is_covered` takes the number of a face.
  template <class Traits, class IsCovered>
  Wall_tree(const Flat_subdivision_2<Traits>& flat, const IsCovered& is_covered) {
    const Flat_arrays<Traits>& a = Insider::arrays(flat);
    const auto left_of = [&a](Index edge) -> Index { return a.halfedges[2 * edge + 1].target; };
    const auto right_of = [&a](Index edge) -> Index { return a.halfedges[2 * edge].target; };
    std::vector<Index> edges;
    std::vector<Bbox_2> boxes;
    for (Index edge = 0; edge < flat.number_of_edges(); ++edge) {
      if (is_covered(a.face_above(edge)) == is_covered(a.face_below(edge))) continue;
      edges.push_back(edge);
      boxes.push_back(a.pool.box(a.vertex_sites[left_of(edge)]) + a.pool.box(a.vertex_sites[right_of(edge)]));
    }
    nodes_.resize(edges.size());
    for (const Index i : spatial_order_of_boxes(boxes)) {
      edges_.push_back(edges[i]);
      nodes_.push_back({boxes[i], left_of(edges[i]), right_of(edges[i])});
    }
    for (std::size_t i = edges.size(); i-- > root;) {
      const Node &first = nodes_[2 * i], &second = nodes_[2 * i + 1];
      nodes_[i] = {first.box + second.box, std::min(first.left, second.left),
                   std::max(first.right, second.right)};
    }
  }

  bool empty() const { return edges_.empty(); }
  const Node& operator[](std::size_t node) const { return nodes_[node]; }
  bool is_wall(std::size_t node) const { return node >= edges_.size(); }
  Index edge(std::size_t node) const {
    CGAL_assertion(is_wall(node));
    return edges_[node - edges_.size()];
  }

private:
  std::vector<Node> nodes_;
  std::vector<Index> edges_;
};

/// Looks for the nearest point of the type `Point` that is not in the interior of the covered faces.
template <class Point, class Traits, class IsCovered>
class Free_point_search {
  using Flat = Flat_subdivision_2<Traits>;
  using Query = typename Traits::Point_2;
  using Number = typename Site_pool<Traits>::Exact_number;

public:
  /// The walls are those of the same subdivision and the same faces.
  Free_point_search(const Flat& flat, const IsCovered& is_covered, const Wall_tree& walls, const Query& query)
      : flat_(flat),
        a_(Insider::arrays(flat)),
        is_covered_(is_covered),
        walls_(walls),
        query_(query),
        at_(query.bbox()),
        origin_(exact_coordinates(query)) {}

  /// Takes the walls from the nearest on. Their boxes come first, so that few need exact arithmetic.
  Point run() {
    if (Point same = convert_point<Point>(query_); is_free(convert_point<Query>(same))) return same;
    std::priority_queue<Bounded_node, std::vector<Bounded_node>, std::greater<>> waiting;
    if (!walls_.empty()) waiting.emplace(0, Wall_tree::root);
    // Among walls at one distance, the order does not depend on the tree.
    std::map<std::tuple<Number, double, Index>, Foot> feet;
    const auto least_distance = [&feet]() -> const Number& { return std::get<0>(feet.begin()->first); };
    for (;;) {
      while (!waiting.empty() &&
             (feet.empty() || CGAL::square(Number(waiting.top().first)) <= least_distance())) {
        const std::size_t node = waiting.top().second;
        waiting.pop();
        ++work_;
        if (walls_.is_wall(node)) {
          Foot foot = foot_on(walls_[node]);
          const Xy<double> gap = gap_to(node);
          feet.emplace(
              std::tuple(squared_distance_to(foot.at(foot.share)), std::max(gap.x, gap.y), walls_.edge(node)),
              std::move(foot));
        } else {
          for (const std::size_t child : {2 * node, 2 * node + 1})
            waiting.emplace(distance_below(child), child);
        }
      }
      if (feet.empty() || (best_ && best_->first <= least_distance()) || search_along(feet.begin()->second))
        break;
      feet.erase(feet.begin());
    }
    if (!best_) throw Invalid_input_error("no point within the range of floating-point numbers is free");
    return best_->second;
  }

  /// By the number of walls below.
  bool is_free(const Query& p) {
    const auto [rank, is_vertex] = rank_among_vertices(flat_, p);
    if (is_vertex)
      return any_face_at(flat_, typename Flat::Vertex(rank),
                         [this](Index face) -> bool { return !is_covered_(face); });
    bool is_outside = !is_covered_(0);
    const double top = p.bbox().ymax();
    std::vector<std::size_t> waiting(walls_.empty() ? 0 : 1, Wall_tree::root);
    while (!waiting.empty()) {
      const std::size_t node = waiting.back();
      waiting.pop_back();
      ++work_;
      if (walls_[node].left >= rank || walls_[node].right < rank || walls_[node].box.ymin() > top) continue;
      if (!walls_.is_wall(node)) {
        waiting.insert(waiting.end(), {2 * node, 2 * node + 1});
        continue;
      }
      const Sign side = a_.pool.side(a_.supports[walls_.edge(node)], p);
      if (side == ZERO) return true;
      is_outside ^= side == POSITIVE;
    }
    return is_outside;
  }

  /// How many nodes it has visited.
  std::size_t work() const { return work_; }

private:
  using Bounded_node = std::pair<double, std::size_t>;

  /// The point of a wall that is nearest to the query, as a share of the way along it.
  struct Foot {
    Xy<Number> from, step;
    Number share;

    Xy<Number> at(const Number& t) const { return {from.x + step.x * t, from.y + step.y * t}; }
  };

  Number squared_distance_to(const Xy<Number>& p) const { return dot(p - origin_, p - origin_); }

  Xy<double> gap_to(std::size_t node) const {
    const Bbox_2& box = walls_[node].box;
    return {std::max({0.0, box.xmin() - at_.xmax(), at_.xmin() - box.xmax()}),
            std::max({0.0, box.ymin() - at_.ymax(), at_.ymin() - box.ymax()})};
  }

  /// At most the distance to any wall of a node, in spite of rounding, overflow and underflow.
  double distance_below(std::size_t node) const {
    using Limits = std::numeric_limits<double>;
    const Xy<double> gap = gap_to(node);
    return std::max(0.0, std::min(std::hypot(gap.x, gap.y), Limits::max()) * (1 - 0x1p-49) - Limits::min());
  }

  Foot foot_on(const Wall_tree::Node& wall) const {
    const Xy<Number> from = a_.pool.exact(a_.vertex_sites[wall.left]),
                     step = a_.pool.exact(a_.vertex_sites[wall.right]) - from;
    return {from, step, std::clamp<Number>(dot(origin_ - from, step) / dot(step, step), 0, 1)};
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
    if (!is_free(convert_point<Query>(p))) return false;
    Number distance = squared_distance_to({Number(p.x()), Number(p.y())});
    if (!best_ || distance < best_->first) best_.emplace(std::move(distance), p);
    return true;
  }

  const Flat& flat_;
  const Flat_arrays<Traits>& a_;
  IsCovered is_covered_;
  const Wall_tree& walls_;
  Query query_;
  Bbox_2 at_;
  Xy<Number> origin_;
  std::size_t work_ = 0;
  /// With its squared distance.
  std::optional<std::pair<Number, Point>> best_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_FREE_POINT_SEARCH_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_ROTATIONAL_SWEEP_H
#define CGAL_MARKLESS_MOTION_INTERNAL_ROTATIONAL_SWEEP_H

#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/motion/internal/Scene.h>

#include <boost/intrusive/set.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// VisibleVertices, in O(n log n) time. A ray turns counterclockwise round a point, through one half of the
/// plane at a time.
///
/// A sight line can enter the forbidden space only at a vertex, or across a wall that faces the point. So
/// only such walls are kept on the ray.
template <class Exact>
class Rotational_sweep {
  using Place = typename Scene<Exact>::Place;

public:
  explicit Rotational_sweep(const Scene<Exact>& scene) : scene_(scene), nodes_(scene.walls.size()) {}

  /// Calls `take` with the visible vertices that are lexicographically greater than a free place, or with
  /// those that are less.
  template <class Take>
  void visible_vertices(const Place& p, bool is_right, const Take& take) {
    sort_by_angle(p, is_right);
    start(p, is_right);
    for (std::size_t first = 0, last = 0; first < order_.size(); first = last) {
      for (last = first + 1; last < order_.size() && is_on_same_ray_[last] != 0;) ++last;
      for (std::size_t i = first; i < last; ++i) remove_walls_at(order_[i]);
      for (std::size_t i = first; i < last && is_visible(p, i == first ? no_index : order_[i - 1], order_[i]);
           ++i)
        take(order_[i]);
      for (std::size_t i = first; i < last; ++i) insert_walls_at(order_[i], p);
    }
    status_.clear_and_dispose([](Node* node) -> void { node->is_on_ray = false; });
  }

private:
  struct Node : boost::intrusive::set_base_hook<boost::intrusive::link_mode<boost::intrusive::normal_link>> {
    bool is_on_ray = false;
  };

  Index wall_of(const Node& node) const { return static_cast<Index>(&node - nodes_.data()); }
  const Spot<Exact>& spot(Index v) const { return scene_.spots[v]; }

  /// Line 1. A rough angle sorts all but a few, which exact comparisons then move. On one ray, the nearer
  /// comes first.
  void sort_by_angle(const Place& p, bool is_right) {
    const Index flip = is_right ? 0 : no_index;
    keys_.clear();
    for (Index w = is_right ? p.rank + p.is_vertex : 0, end = is_right ? scene_.size() : p.rank; w < end;
         ++w) {
      const Xy<double> step = spot(w).at - p.spot.at;
      const double rise = (is_right ? step.y : -step.y) / (std::fabs(step.x) + std::fabs(step.y));
      keys_.push_back(static_cast<std::uint64_t>(
                          static_cast<std::int64_t>(std::fabs(rise) <= 1 ? (rise + 1) * 0x7fffffff : 0))
                          << 32 |
                      (w ^ flip));
    }
    sort_values<Sequential_tag>(keys_.data(), keys_.size(), std::less<std::uint64_t>());
    order_.clear();
    for (const std::uint64_t key : keys_) order_.push_back(static_cast<Index>(key) ^ flip);

    const auto is_before = [&](Index a, Index b) -> bool {
      const Orientation way = turn(p.spot, spot(a), spot(b));
      return way != COLLINEAR ? way == LEFT_TURN : (a ^ flip) < (b ^ flip);
    };
    if (note_rays(p, flip)) return;
    std::size_t moves = 0;
    for (std::size_t i = 1; i < order_.size() && moves <= order_.size(); ++i) {
      for (std::size_t j = i; j > 0 && is_before(order_[j], order_[j - 1]); --j, ++moves)
        std::swap(order_[j], order_[j - 1]);
    }
    if (moves > order_.size()) std::sort(order_.begin(), order_.end(), is_before);
    note_rays(p, flip);
  }

  /// False if the order is wrong.
  bool note_rays(const Place& p, Index flip) {
    is_on_same_ray_.resize(order_.size());
    for (std::size_t i = 1; i < order_.size(); ++i) {
      const Orientation way = turn(p.spot, spot(order_[i - 1]), spot(order_[i]));
      if (way == RIGHT_TURN || (way == COLLINEAR && (order_[i - 1] ^ flip) > (order_[i] ^ flip)))
        return false;
      is_on_same_ray_[i] = way == COLLINEAR ? 1 : 0;
    }
    return true;
  }

  /// Line 2. The ray starts between the two halves.
  void start(const Place& p, bool is_right) {
    crossed_.clear();
    const Index right_half = p.rank + p.is_vertex;
    for (Index wall = is_right ? 0 : scene_.first_walls[right_half],
               end = scene_.first_walls[is_right ? p.rank : scene_.size()];
         wall < end; ++wall) {
      const Index to = scene_.walls[wall].to;
      if ((is_right ? to >= right_half : to < p.rank) && scene_.side(wall, p.spot) == LEFT_TURN)
        crossed_.push_back(wall);
    }
    std::sort(crossed_.begin(), crossed_.end(), [this](Index a, Index b) -> bool {
      const int b_from_a = sides_of_ends(a, b);
      return b_from_a != 0 ? b_from_a < 0 : sides_of_ends(b, a) > 0;
    });
    for (const Index wall : crossed_) insert(status_.end(), wall);
  }

  /// Positive if the other wall is on the near side of this one's line, negative if it is behind, and zero if
  /// it is both.
  int sides_of_ends(Index wall, Index other) const {
    return scene_.side(wall, spot(scene_.walls[other].from)) +
           scene_.side(wall, spot(scene_.walls[other].to));
  }

  /// Visible, for a vertex whose predecessor on the ray, if it has one, is visible.
  bool is_visible(const Place& p, Index before, Index w) const {
    if (!status_.empty() && scene_.side(wall_of(*status_.begin()), spot(w)) == RIGHT_TURN) return false;
    return before == no_index ? scene_.leaves_freely(p, spot(w)) : scene_.leaves_freely(before, spot(w));
  }

  void remove_walls_at(Index w) {
    for (Index wall = scene_.first_walls[w]; wall < scene_.first_walls[w + 1]; ++wall) {
      Node& node = nodes_[scene_.walls[wall].previous];
      if (std::exchange(node.is_on_ray, false)) status_.erase(status_.iterator_to(node));
    }
  }

  void insert_walls_at(Index w, const Place& p) {
    for (Index wall = scene_.first_walls[w]; wall < scene_.first_walls[w + 1]; ++wall) {
      if (scene_.side(wall, p.spot) != LEFT_TURN) continue;
      const auto is_nearer = [&](const Node& node, Index) -> bool {
        const Index other = wall_of(node);
        return scene_.side(other, spot(scene_.walls[other].from == w ? scene_.walls[wall].to : w)) ==
               RIGHT_TURN;
      };
      insert(status_.lower_bound(wall, is_nearer), wall);
    }
  }

  using Status = boost::intrusive::multiset<Node, boost::intrusive::constant_time_size<false>>;

  void insert(typename Status::const_iterator following, Index wall) {
    nodes_[wall].is_on_ray = true;
    status_.insert_before(following, nodes_[wall]);
  }

  const Scene<Exact>& scene_;
  std::vector<Node> nodes_;
  /// The walls on the ray, from the nearest on.
  Status status_;
  std::vector<std::uint64_t> keys_;
  std::vector<Index> order_, crossed_;
  /// As its predecessor in the order.
  std::vector<char> is_on_same_ray_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_ROTATIONAL_SWEEP_H

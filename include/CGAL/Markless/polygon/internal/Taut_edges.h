// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_TAUT_EDGES_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_TAUT_EDGES_H

#include <CGAL/Markless/polygon/internal/Crowd.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// The rounding of a table whose shapes may cross each other. It never looks for those crossings. See
/// "Tables" in doc/rounding.md.
///
/// Each edge is pulled taut between its rounded ends, with each corner of its own unit and of its neighbours
/// kept on the side where it was. The corners that it then touches are its *pins*. A pin belongs to the unit
/// of the edge from then on, so the neighbours of that unit must keep clear of it too. A taut path depends
/// only on its ends and on the corners round it, so two edges of one border get the same pins.
template <class Kernel>
class Taut_edges {
public:
  /// Unless it `rounds`, nothing moves, and the only pins are the corners that neighbours have on an edge.
  Taut_edges(const Exact_shapes<Kernel>& exact, const Rounded_corners& rounded, bool rounds,
             const Workers& workers);

  /// In their order along the edge.
  Index_range pins(Index edge) const {
    const auto found = is_watched_[edge] != 0 ? pins_.find(edge) : pins_.end();
    return found != pins_.end() ? range_of(found->second) : Index_range(nullptr, nullptr);
  }

  /// Whether some corner near an edge was ignored, since their units overlap.
  bool has_overlaps() const { return has_overlaps_; }

private:
  using Point = Rounded_corners::Point;

  /// A corner near the edge in hand.
  struct Obstacle {
    Index corner;
    /// Where it is exactly: positive on the left.
    Sign side;
  };

  /// A straight part of the path between two corners, with the obstacles that come between them.
  struct Stretch {
    Index from, to;
    Span obstacles;
  };

  /// With more spots than this, an edge shares its search with the other edges of its support.
  static constexpr std::size_t few_spots = 16;

  /// Where the other operand cuts many shapes that overlap, each cut edge has the cuts of the others on it.
  /// Those are never pins.
  bool is_cut_on(Index corner, Support support) const {
    return exact_.corners[corner].is_cut && exact_.pool.side(support, exact_.corners[corner].site) == ZERO;
  }

  const std::vector<Index>& spots_along(Support support) {
    const std::array<typename Kernel::Point_2, 2> ends = {exact_.pool.points[support.left],
                                                          exact_.pool.points[support.right]};
    const auto [entry, is_new] = spots_of_supports_.try_emplace(ends);
    std::vector<Index>& spots = entry->second;
    if (!is_new) return spots;
    const Bbox_2 left = ends[0].bbox(), right = ends[1].bbox();
    rounded_.for_each_spot_along(left, right, rounded_.with_slack(left + right), [&](Index spot) -> bool {
      const Index_range corners = rounded_.corners_at(spot);
      if (!std::all_of(corners.begin(), corners.end(),
                       [&](Index corner) -> bool { return is_cut_on(corner, support); }))
        spots.push_back(spot);
      return true;
    });
    return spots;
  }

  void add_obstacle(Index corner, Index edge) {
    const Sign side = exact_.side(edge, corner);
    if (side == ZERO ? !exact_.corners[corner].is_cut : rounds_) obstacles_.push_back({corner, side});
  }

  void add_own_obstacles(Index edge) {
    const Bbox_2 box = rounded_.with_slack(rounded_.place(edge).bbox() + rounded_.place(edge + 1).bbox());
    neighbors_->for_each_own_corner(edge, box, [&](Index corner) -> void {
      if (rounded_.is_within(rounded_.place(corner), edge, edge + 1)) add_obstacle(corner, edge);
    });
  }

  void add_all_obstacles(Index edge) {
    std::vector<Index> own;
    const bool are_few = rounded_.for_each_spot_along(edge, [&](Index spot) -> bool {
      own.push_back(spot);
      return !has_cuts_ || own.size() <= few_spots;
    });
    const bool is_apart = crowd_->is_known_apart(edge);
    for (const Index spot : are_few ? own : spots_along(exact_.corners[edge].support)) {
      if (rounds_ && !rounded_.is_within(rounded_.place_of_spot(spot), edge, edge + 1)) continue;
      for (const Index corner : rounded_.corners_at(spot)) {
        if (!rounds_ && !is_between(corner, edge)) continue;
        // In a crowd, nearly all corners are of shapes that overlap this one.
        if (neighbors_->knows_of_overlap(corner, edge) && claimed_in_[corner] == 0 &&
            (is_apart || !neighbors_->starts_or_ends_border(corner, edge))) {
          ++passed_over_;
        } else {
          add_obstacle(corner, edge);
        }
      }
    }
  }

  /// In their order along the edge.
  void list_obstacles(Index edge) {
    obstacles_.clear();
    crowd_->is_known_lone(edge) ? add_own_obstacles(edge) : add_all_obstacles(edge);
    const Point &from = rounded_.place(edge), &to = rounded_.place(edge + 1);
    std::sort(obstacles_.begin(), obstacles_.end(), [&](const Obstacle& a, const Obstacle& b) -> bool {
      if (!rounds_)
        return compare(a.corner, b.corner) == (exact_.corners[edge].is_rightward ? SMALLER : LARGER);
      const Point &p = rounded_.place(a.corner), &q = rounded_.place(b.corner);
      if (p.x() != q.x()) return from.x() < to.x() ? p.x() < q.x() : q.x() < p.x();
      if (p.y() != q.y()) return from.y() < to.y() ? p.y() < q.y() : q.y() < p.y();
      return a.corner < b.corner;
    });
  }

  Comparison_result compare(Index a, Index b) const {
    return exact_.pool.compare_sites(exact_.corners[a].site, exact_.corners[b].site);
  }

  bool is_between(Index corner, Index edge) const {
    return compare(corner, edge) * compare(corner, edge + 1) == NEGATIVE;
  }

  /// Whether the edge must keep clear of a corner, or go through it if it is on the edge.
  bool must_heed(const Obstacle& obstacle, Index edge, bool is_bent) {
    const Index corner = obstacle.corner, unit = neighbors_->unit_of(edge);
    const bool has_area = neighbors_->has_area(unit);
    if (has_area != neighbors_->has_area(neighbors_->unit_of(corner))) return false;
    if (obstacle.side == ZERO) {
      // A line that stays as it is keeps its junctions without a vertex.
      if (!has_area && !is_bent && !rounded_.has_moved(corner) && !rounded_.has_moved(edge) &&
          !rounded_.has_moved(edge + 1))
        return false;
      if (neighbors_->only_touches(corner, edge) &&
          (neighbors_->starts_or_ends_border(corner, edge) || neighbors_->are_neighbors(corner, edge)))
        return true;
    } else if (neighbors_->are_neighbors(corner, edge)) {
      return true;
    }
    const auto claims = claimed_in_[corner] == 0 ? claims_.end() : claims_.find(corner);
    if (claims != claims_.end() &&
        std::any_of(claims->second.begin(), claims->second.end(), [&](Index other) -> bool {
          return other == edge || neighbors_->share_border(other, edge) ||
                 neighbors_->are_neighbors(other, edge);
        }))
      return true;
    ++passed_over_;
    return false;
  }

  /// Of the obstacles that have reached a stretch, one that is furthest beyond it. The taut path goes through
  /// that one. If none is beyond, all are on the path, and this takes one in the middle.
  std::optional<std::size_t> find_pin(const Stretch& stretch, Index edge) {
    const Point &from = rounded_.on_grid(stretch.from), &to = rounded_.on_grid(stretch.to);
    std::optional<std::size_t> best;
    Sign best_turn = ZERO;
    for (std::size_t i = stretch.obstacles.first; i < stretch.obstacles.last; ++i) {
      const Obstacle& obstacle = obstacles_[i];
      if (!rounded_.is_within(rounded_.place(obstacle.corner), stretch.from, stretch.to)) continue;
      const Point& p = rounded_.on_grid(obstacle.corner);
      Sign turn = orient(Epick(), from, to, p);
      if (turn != ZERO && turn == obstacle.side) {
        // On a decimal grid, the result must be valid both as decimals and as doubles.
        if (!rounded_.has_grid() || orient(Epick(), rounded_.place(stretch.from), rounded_.place(stretch.to),
                                           rounded_.place(obstacle.corner)) == turn)
          continue;
        turn = ZERO;
      }
      const auto is_better = [&]() -> bool {
        if (turn == ZERO)
          return best_turn == ZERO && i <= stretch.obstacles.first + stretch.obstacles.size() / 2;
        if (turn != best_turn) return best_turn == ZERO || turn == POSITIVE;
        return exact_sign<Turn_of_directions, Epick>(from, to, rounded_.on_grid(obstacles_[*best].corner),
                                                     p) == turn;
      };
      if ((best && !is_better()) ||
          !must_heed(obstacle, edge, stretch.from != edge || stretch.to != edge + 1))
        continue;
      best = i;
      best_turn = turn;
    }
    return best;
  }

  std::vector<Index> pull_taut(Index edge) {
    std::vector<Index> pins;
    for (std::vector<Stretch> waiting = {{edge, edge + 1, {0, obstacles_.size()}}}; !waiting.empty();) {
      const Stretch stretch = waiting.back();
      waiting.pop_back();
      if (const std::optional<std::size_t> pin = find_pin(stretch, edge)) {
        waiting.push_back({obstacles_[*pin].corner, stretch.to, {*pin + 1, stretch.obstacles.last}});
        waiting.push_back({stretch.from, obstacles_[*pin].corner, {stretch.obstacles.first, *pin}});
      } else if (!waiting.empty()) {
        pins.push_back(stretch.to);
      }
    }
    CGAL_postcondition(pins.size() <= obstacles_.size());
    return pins;
  }

  std::vector<Index> corners_on(Index edge) {
    std::vector<Index> pins;
    for (const Obstacle& obstacle : obstacles_) {
      if ((pins.empty() || compare(pins.back(), obstacle.corner) != EQUAL) &&
          must_heed(obstacle, edge, false))
        pins.push_back(obstacle.corner);
    }
    return pins;
  }

  /// Whether a corner near an edge has got a claim in some round or later.
  bool is_near_claim(Index edge, Index round) const {
    return !rounded_.for_each_spot_along(edge, [&](Index spot) -> bool {
      const Index_range corners = rounded_.corners_at(spot);
      return std::all_of(corners.begin(), corners.end(),
                         [&](Index corner) -> bool { return claimed_in_[corner] < round; });
    });
  }

  /// Returns whether the edge has a pin that it never had before.
  bool update(Index edge, Index round) {
    CGAL_precondition(exact_.has_edge(edge) && is_watched_[edge] != 0);
    list_obstacles(edge);
    bool has_new_pin = false;
    std::vector<Index> pins = rounds_ ? pull_taut(edge) : corners_on(edge);
    for (const Index pin : pins) {
      // Only an edge on the same border would learn anything from this claim.
      if (neighbors_->unit_of(pin) == neighbors_->unit_of(edge) && crowd_->is_known_apart(edge)) continue;
      CGAL_assertion(claimed_in_[pin] <= round);
      std::vector<Index>& claims = claims_[pin];
      if (std::find(claims.begin(), claims.end(), edge) != claims.end()) continue;
      claims.push_back(edge);
      claimed_in_[pin] = round;
      has_new_pin = true;
    }
    if (!pins.empty() || pins_.count(edge) != 0) pins_[edge] = std::move(pins);
    return has_new_pin;
  }

  const Exact_shapes<Kernel>& exact_;
  const Rounded_corners& rounded_;
  bool rounds_, has_cuts_;
  /// Whether any corner is near an edge. For nearly all edges none is.
  std::vector<char> is_watched_;
  std::optional<Neighbor_test<Kernel>> neighbors_;
  std::optional<Crowd<Kernel>> crowd_;
  std::unordered_map<Index, std::vector<Index>> pins_;
  /// For a corner, the edges that it has ever been a pin of.
  std::unordered_map<Index, std::vector<Index>> claims_;
  /// For a corner, the round of its last claim, or zero.
  std::vector<Index> claimed_in_;
  std::map<std::array<typename Kernel::Point_2, 2>, std::vector<Index>> spots_of_supports_;
  std::vector<Obstacle> obstacles_;
  /// How many corners the edge in hand has ignored. A new claim may make it heed them.
  std::size_t passed_over_ = 0;
  bool has_overlaps_ = false;
};

template <class Kernel>
Taut_edges<Kernel>::Taut_edges(const Exact_shapes<Kernel>& exact, const Rounded_corners& rounded, bool rounds,
                               const Workers& workers)
    : exact_(exact),
      rounded_(rounded),
      rounds_(rounds),
      has_cuts_(std::any_of(exact.corners.begin(), exact.corners.end(),
                            [](const auto& corner) -> bool { return corner.is_cut; })),
      is_watched_(exact.size()) {
  // Edges that start near each other take the same way through the boxes.
  workers.for_each_span({0, rounded.spot_count()}, default_grain_size, [&](Span span) -> void {
    for (Index start = static_cast<Index>(span.first); start < span.last; ++start) {
      for (const Index edge : rounded.corners_at(start)) {
        if (exact.has_edge(edge) && !rounded.for_each_spot_along(edge, [&](Index spot) -> bool {
              return rounds && rounded.is_at_end(spot, edge);
            }))
          is_watched_[edge] = 1;
      }
    }
  });
  std::vector<Index> open;
  for (Index edge = 0; edge < exact.size(); ++edge) {
    if (is_watched_[edge] != 0) open.push_back(edge);
  }
  if (open.empty()) return;
  crowd_.emplace(exact, rounded, neighbors_.emplace(exact));
  claimed_in_.resize(exact.size());
  // Claims are only ever added, so this ends.
  bool has_new_pin = true;
  for (Index round = 1; std::exchange(has_new_pin, false); ++round) {
    for (const Index edge : std::exchange(open, {})) {
      if (round > 1 && !is_near_claim(edge, round - 1)) {
        open.push_back(edge);
        continue;
      }
      passed_over_ = 0;
      has_new_pin |= update(edge, round);
      if (passed_over_ == 0) continue;
      open.push_back(edge);
      if (rounded.moves_to_grid() && !has_cuts_) crowd_->note_ignored(edge, passed_over_, workers);
      has_overlaps_ |= crowd_->is_known_lone(edge);
    }
  }
  has_overlaps_ |= !open.empty();
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_TAUT_EDGES_H

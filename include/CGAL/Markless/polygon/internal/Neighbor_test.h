// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_NEIGHBOR_TEST_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_NEIGHBOR_TEST_H

#include <CGAL/Markless/polygon/internal/Edge_index.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Tells which edges of an exact table must keep clear of which corners when they are rounded.
///
/// A *unit* is one line, or all the polygons of one shape. Two units are *neighbours* if they have the same
/// dimension and do not overlap. An overlap counts only if it is plain, so a doubt makes them neighbours.
template <class Kernel>
class Neighbor_test {
public:
  explicit Neighbor_test(const Exact_shapes<Kernel>& exact) : exact_(exact) {
    const Shape_layout& layout = exact.layout;
    for (std::size_t shape = 0; shape < layout.size(); ++shape) {
      bool has_polygon = false;
      for (const Index part : layout.parts(shape)) {
        for (const Index path : layout.paths(part)) {
          if (is_polygon(layout.kind(part)) && std::exchange(has_polygon, true)) continue;
          starts_.push_back(layout.path_offsets()[path]);
          has_area_.push_back(has_polygon);
        }
      }
    }
    starts_.push_back(exact.size());
    units_.reserve(exact.size());
    for (Index unit = 0; unit < has_area_.size(); ++unit) units_.resize(starts_[unit + 1], unit);
    answers_.resize(has_area_.size());
  }

  std::size_t unit_count() const { return has_area_.size(); }
  Index unit_of(Index corner) const { return units_[corner]; }

  Span corners_of(Index unit) const { return {starts_[unit], starts_[unit + 1]}; }
  bool has_area(Index unit) const { return has_area_[unit]; }

  /// For the units of two corners that are near each other. The search for an overlap starts there.
  /// The answers are remembered for as long as the unit of `b` stays the same.
  bool are_neighbors(Index a, Index b) {
    const Index first = unit_of(a), second = unit_of(b);
    if (has_area(first) != has_area(second)) return false;
    if (first == second && has_area(first)) return true;
    Answer& answer = answers_[first];
    if (std::exchange(answer.other, second) != second) {
      answer.is_neighbor =
          !(has_area(first) && (holds(first, b) || holds(second, a))) &&
          !(corners_of(first).size() < corners_of(second).size() ? crosses(a, second) : crosses(b, first));
    }
    return answer.is_neighbor;
  }

  /// Whether it remembers that they are no neighbours.
  bool knows_of_overlap(Index a, Index b) const {
    return answers_[unit_of(a)].other == unit_of(b) && !answers_[unit_of(a)].is_neighbor;
  }

  /// Calls `take` with each corner of the unit of an edge that may be in a box.
  template <class Take>
  void for_each_own_corner(Index edge, const Bbox_2& box, const Take& take) {
    const Index unit = unit_of(edge);
    index().for_each_edge(corners_of(unit), box, [&](Index nearby) -> bool {
      take(nearby);
      if (!has_area(unit) && !exact_.has_edge(nearby + 1)) take(nearby + 1);
      return true;
    });
  }

  /// For a corner on an edge, both of one dimension: whether it stays on the outside of the edge, or for
  /// lines on one side.
  bool only_touches(Index corner, Index edge) const {
    const Index arriving = edge_before(corner);
    if (!has_area(unit_of(edge)))
      return arriving == no_index || !exact_.has_edge(corner) ||
             exact_.turn(edge, arriving) * exact_.turn(edge, corner) != POSITIVE;
    if (exact_.turn(edge, arriving) == NEGATIVE || exact_.turn(edge, corner) == POSITIVE) return false;
    return exact_.turn(arriving, corner) == POSITIVE || are_opposite(edge, corner);
  }

  /// For a corner on an edge, both of one dimension: whether they are of polygons that share a border there.
  bool starts_or_ends_border(Index corner, Index edge) const {
    return has_area(unit_of(edge)) && (are_opposite(edge, corner) || are_opposite(edge, edge_before(corner)));
  }

  /// Whether two edges run along one line, against each other.
  bool share_border(Index a, Index b) const { return are_opposite(a, b) && exact_.side(a, b) == ZERO; }

private:
  struct Answer {
    Index other = no_index;
    bool is_neighbor = false;
  };

  const Edge_index<Kernel>& index() { return index_ ? *index_ : index_.emplace(exact_); }

  /// `no_index` at the start of a line.
  Index edge_before(Index corner) const {
    if (corner > 0 && exact_.has_edge(corner - 1)) return corner - 1;
    return has_area(unit_of(corner)) ? exact_.layout.path_offsets()[exact_.layout.path_of(corner) + 1] - 2
                                     : no_index;
  }

  bool are_opposite(Index a, Index b) const {
    return exact_.corners[a].is_rightward != exact_.corners[b].is_rightward && exact_.turn(a, b) == ZERO;
  }

  bool holds(Index unit, Index corner) {
    const Sides sides = index().sides_at(corners_of(unit), exact_.pool, exact_.corners[corner].site);
    return sides.is_above && !sides.is_on_boundary;
  }

  /// Whether an edge of the unit of a corner crosses one of another unit.
  bool crosses(Index corner, Index other) {
    const Span own = corners_of(unit_of(corner));
    const auto straddles = [this](Index edge, Index line) -> bool {
      return exact_.side(line, edge) * exact_.side(line, edge + 1) == NEGATIVE;
    };
    for (std::size_t step = 0; step < own.size(); ++step) {
      const Index edge = static_cast<Index>(own.first + (corner - own.first + step) % own.size());
      if (exact_.has_edge(edge) &&
          !index().for_each_edge(
              corners_of(other), exact_.box(edge) + exact_.box(edge + 1),
              [&](Index nearby) -> bool { return !straddles(nearby, edge) || !straddles(edge, nearby); }))
        return true;
    }
    return false;
  }

  const Exact_shapes<Kernel>& exact_;
  /// The first corner of each unit, and then the end of the last.
  std::vector<Index> starts_;
  std::vector<Index> units_;
  std::vector<bool> has_area_;
  std::optional<Edge_index<Kernel>> index_;
  /// For each unit, the last that was found.
  std::vector<Answer> answers_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_NEIGHBOR_TEST_H

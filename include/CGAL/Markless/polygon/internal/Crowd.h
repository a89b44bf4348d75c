// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_CROWD_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_CROWD_H

#include <CGAL/Markless/polygon/internal/Neighbor_test.h>
#include <CGAL/Markless/polygon/internal/Rounded_corners.h>

#include <cstddef>
#include <utility>
#include <vector>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// What spares the edges of a crowd a look at each other's corners, when all go to a grid.
///
/// A unit is *apart* if no corner lies exactly on its edges, other than their own ends, and none of its
/// corners on an edge. It then shares no border. It is *lone* if it also overlaps all units near it, and so
/// heeds only its own corners. Each test waits until the corners that were ignored have cost as much.
template <class Kernel>
class Crowd {
public:
  Crowd(const Exact_shapes<Kernel>& exact, const Rounded_corners& rounded, Neighbor_test<Kernel>& units)
      : exact_(exact), rounded_(rounded), units_(units), states_(units.unit_count(), State::unknown) {}

  bool is_known_apart(Index edge) const { return states_[units_.unit_of(edge)] != State::unknown; }
  bool is_known_lone(Index edge) const { return states_[units_.unit_of(edge)] == State::lone; }

  /// Learns that an edge has ignored some corners of units that overlap its own.
  void note_ignored(Index edge, std::size_t count, const Workers& workers) {
    const Index unit = units_.unit_of(edge);
    if (std::exchange(last_unit_, unit) != unit) ignored_by_last_ = 0;
    ignored_by_last_ += count;
    if (boxes_.empty() && (ignored_ += count) > exact_.size() / 8) survey(workers);
    if (states_[unit] == State::apart && ignored_by_last_ > states_.size())
      states_[unit] = overlaps_all_near(edge) ? State::lone : State::apart_with_neighbors;
  }

private:
  enum class State : char { unknown, apart, apart_with_neighbors, lone };

  void survey(const Workers& workers) {
    boxes_.resize(states_.size());
    states_.assign(states_.size(), State::apart);
    const Rounded_corners fine(exact_, nullptr, Type_tag<Rounded_corners::Point>(), workers);
    for (Index start = 0; start < fine.spot_count(); ++start) {
      for (const Index corner : fine.corners_at(start)) {
        boxes_[units_.unit_of(corner)] += fine.place_of_spot(start).bbox();
        if (exact_.has_edge(corner)) find_contacts(fine, corner);
      }
    }
  }

  void find_contacts(const Rounded_corners& fine, Index edge) {
    const Index unit = units_.unit_of(edge);
    fine.for_each_spot_along(edge, [&](Index spot) -> bool {
      for (const Index corner : fine.corners_at(spot)) {
        const auto is_at = [&](Index end) -> bool {
          return exact_.pool.compare_sites(exact_.corners[corner].site, exact_.corners[end].site) == EQUAL;
        };
        if (units_.unit_of(corner) != unit || !(is_at(edge) || is_at(edge + 1)))
          states_[unit] = states_[units_.unit_of(corner)] = State::unknown;
      }
      return true;
    });
  }

  bool overlaps_all_near(Index edge) {
    CGAL_precondition(boxes_.size() == states_.size());
    const Index unit = units_.unit_of(edge);
    const Bbox_2 around = rounded_.with_slack(rounded_.with_slack(boxes_[unit]));
    for (Index other = 0; other < states_.size(); ++other) {
      if (other != unit && do_overlap(around, boxes_[other]) &&
          units_.are_neighbors(static_cast<Index>(units_.corners_of(other).first), edge))
        return false;
    }
    return true;
  }

  const Exact_shapes<Kernel>& exact_;
  const Rounded_corners& rounded_;
  Neighbor_test<Kernel>& units_;
  std::vector<State> states_;
  /// Of the units. It is empty until the survey.
  std::vector<Bbox_2> boxes_;
  std::size_t ignored_ = 0, ignored_by_last_ = 0;
  Index last_unit_ = no_index;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_CROWD_H

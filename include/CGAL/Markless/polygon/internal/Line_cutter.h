// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_LINE_CUTTER_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_LINE_CUTTER_H

#include <CGAL/Markless/polygon/internal/Edge_index.h>
#include <CGAL/Markless/shape/internal/table_input.h>

#include <algorithm>
#include <optional>
#include <vector>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// Cuts lines along the boundary of a *mask*, which is the only shape of an exact table. It needs no sweep:
/// the area on each side of a segment begins or ends wherever an edge of the mask leaves the segment on that
/// side.
template <class Kernel>
class Line_cutter {
  using Point = typename Kernel::Point_2;

public:
  Line_cutter(const Edge_index<Kernel>& mask, bool keeps_inside, Exact_shapes<Kernel>& out)
      : mask_(mask), keeps_inside_(keeps_inside), out_(out) {}

  /// Adds what is kept of a path, as a part for each line.
  void add_line(const Shapes_2<Kernel>& shapes, Index path);

private:
  /// A site of the segment at which the mask begins or ends, on one side or on both.
  struct Change {
    Index site;
    bool above, below;
  };

  /// The ends of the segment in hand, in the pool.
  static constexpr Support segment = {0, 1};

  /// Returns whether any edge of the mask has an end of the segment on its line, and is near.
  bool list_changes() {
    const Exact_shapes<Kernel>& mask = mask_.shapes();
    bool is_touched = false;
    mask_.for_each_edge_along(pool_.box(segment.left), pool_.box(segment.right), [&](Index edge) -> void {
      const auto side_of = [&](Index corner) -> Sign {
        return mask.pool.side(pool_.points[segment.left], pool_.points[segment.right],
                              mask.corners[corner].site);
      };
      const Sign first = side_of(edge), second = side_of(edge + 1);
      if (first * second == POSITIVE) return;
      const Support support = mask.corners[edge].support;
      const Sign across = mask.pool.side(support, pool_.points[segment.left]) *
                          mask.pool.side(support, pool_.points[segment.right]);
      is_touched |= across == ZERO;
      if (across != NEGATIVE) return;
      Index site = no_index;
      if (first * second == ZERO) {
        site = pool_.copy(mask.pool, mask.corners[first == ZERO ? edge : edge + 1].site);
      } else {
        const Support other = pool_.copy(mask.pool, support);
        const bool other_rises = (mask.corners[edge].is_rightward ? first : second) == NEGATIVE;
        site = pool_.add(other_rises ? Crossing{segment, other} : Crossing{other, segment});
      }
      changes_.push_back(
          {site, first == POSITIVE || second == POSITIVE, first == NEGATIVE || second == NEGATIVE});
    });
    std::sort(changes_.begin(), changes_.end(), [this](const Change& a, const Change& b) -> bool {
      return a.site != b.site && pool_.compare_sites(a.site, b.site) == SMALLER;
    });
    return is_touched;
  }

  /// Lists the sites at which the kept stretches of the segment begin and end, from left to right.
  void list_cuts(bool is_rightward) {
    changes_.clear();
    cuts_.clear();
    const bool is_touched = list_changes();
    bool ends_differ = false;
    for (const Change& change : changes_) ends_differ ^= change.above;
    Sides sides;
    if (is_touched || !is_inside_) {
      sides = mask_.sides_at(mask_.corners_of(0), pool_, segment.left, &segment);
    } else {
      sides.is_above = sides.is_below = *is_inside_ != (ends_differ && !is_rightward);
    }
    is_inside_ =
        is_touched ? std::nullopt : std::optional<bool>(sides.is_above != (ends_differ && is_rightward));
    const auto cut_at = [&](Index site) -> void {
      const bool is_kept = (sides.is_above || sides.is_below) == keeps_inside_;
      if (is_kept != (cuts_.size() % 2 != 0)) cuts_.push_back(site);
    };
    cut_at(segment.left);
    for (std::size_t i = 0; i < changes_.size(); ++i) {
      sides.is_above ^= changes_[i].above;
      sides.is_below ^= changes_[i].below;
      if (i + 1 == changes_.size() || pool_.compare_sites(changes_[i].site, changes_[i + 1].site) != EQUAL)
        cut_at(changes_[i].site);
    }
    if (cuts_.size() % 2 != 0) cuts_.push_back(segment.right);
  }

  void close_line() {
    if (out_.size() == out_.layout.number_of_points()) return;
    CGAL_assertion(out_.size() >= out_.layout.number_of_points() + 2);
    out_.layout.add_part(Part_kind::lines);
    out_.close_path();
  }

  void add_segment(const Point& from, const Point& to) {
    CGAL_precondition(from != to);
    const bool is_rightward = compare_points(pool_.traits, from, to) == SMALLER;
    pool_.points = {is_rightward ? from : to, is_rightward ? to : from};
    pool_.crossings.clear();
    list_cuts(is_rightward);
    if (!is_rightward) std::reverse(cuts_.begin(), cuts_.end());
    const Index start = is_rightward ? segment.left : segment.right,
                end = is_rightward ? segment.right : segment.left;
    const Support support = cuts_.empty() ? segment : out_.pool.copy(pool_, segment);
    const auto add_corner = [&](Index site) -> void {
      out_.corners.push_back({site == segment.left    ? support.left
                              : site == segment.right ? support.right
                                                      : out_.pool.copy(pool_, site)});
      out_.corners.back().is_cut = pool_.is_crossing(site);
    };
    for (std::size_t i = 0; i < cuts_.size(); i += 2) {
      CGAL_assertion(pool_.compare_sites(cuts_[i], cuts_[i + 1]) == (is_rightward ? SMALLER : LARGER));
      if (cuts_[i] != start) close_line();
      if (out_.size() == out_.layout.number_of_points()) add_corner(cuts_[i]);
      out_.corners.back().support = support;
      out_.corners.back().is_rightward = is_rightward;
      add_corner(cuts_[i + 1]);
    }
    if (cuts_.empty() || cuts_.back() != end) close_line();
  }

  const Edge_index<Kernel>& mask_;
  bool keeps_inside_;
  Exact_shapes<Kernel>& out_;
  Site_pool<Kernel> pool_;
  std::vector<Change> changes_;
  std::vector<Index> cuts_;
  /// Of the end of the last segment, unless that may be on the boundary.
  std::optional<bool> is_inside_;
};

template <class Kernel>
void Line_cutter<Kernel>::add_line(const Shapes_2<Kernel>& shapes, Index path) {
  is_inside_.reset();
  const Index* const ends = shapes.layout().path_offsets() + path;
  for (Index i = ends[0] + 1; i < ends[1]; ++i) {
    if (const Point from = shapes.point(i - 1), to = shapes.point(i); from != to) add_segment(from, to);
  }
  close_line();
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_LINE_CUTTER_H

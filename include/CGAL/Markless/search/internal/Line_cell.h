// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_LINE_CELL_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_LINE_CELL_H

#include <CGAL/Markless/sweep/internal/Line_set.h>

#include <array>
#include <cstddef>

namespace CGAL::Markless::internal {

inline constexpr Meeting no_wall = {no_index, no_index};

/// An open trapezoid between two lines of a `Line_set`, with walls through two of their meetings. Any side
/// may be missing. As in the sweep, the plane is sheared a little, so that no line is vertical and "left" is
/// the lexicographic order.
struct Line_cell {
  Index bottom = no_index, top = no_index;
  /// The left and the right.
  std::array<Meeting, 2> walls = {no_wall, no_wall};
};

inline bool is_wall(const Meeting& wall) { return wall.steeper != no_index; }

template <class Kernel>
class Cell_geometry {
public:
  explicit Cell_geometry(const Line_set<Kernel>& lines) : lines_(lines) {}

  /// Negative if the line is below the cell, positive if it is above, and zero if it crosses it.
  Sign place_of(Index line, const Line_cell& cell) const {
    if (cell.bottom != no_index && !is_somewhere(line, POSITIVE, cell.bottom, cell)) return NEGATIVE;
    return cell.top != no_index && !is_somewhere(line, NEGATIVE, cell.top, cell) ? POSITIVE : ZERO;
  }

  /// Where a line that crosses the cell enters and leaves it; no wall if that is on the cell's own.
  std::array<Meeting, 2> ends_of(Index line, const Line_cell& cell) const {
    std::array<Meeting, 2> ends = {no_wall, no_wall};
    for (const std::size_t end : {0, 1}) {
      if (cell.bottom != no_index && height(line, cell.bottom, cell, end) == NEGATIVE)
        ends[end] = Meeting::of(line, cell.bottom);
      if (cell.top != no_index && height(line, cell.top, cell, end) == POSITIVE)
        ends[end] = Meeting::of(line, cell.top);
    }
    return ends;
  }

private:
  /// Of l over m, at one end of a cell.
  Sign height(Index l, Index m, const Line_cell& cell, std::size_t end) const {
    if (l == m) return ZERO;
    // The lines are numbered from the bottom up at their left ends.
    const Sign at_first = l < m ? NEGATIVE : POSITIVE;
    const Meeting wall = cell.walls[end], meeting = Meeting::of(l, m);
    if (lines_.are_parallel(l, m)) return at_first;
    if (!is_wall(wall)) return end == 0 ? at_first : -at_first;
    if (wall.steeper == meeting.steeper && wall.flatter == meeting.flatter) return ZERO;
    if (wall.steeper == m || wall.flatter == m) return -lines_.side(l, wall);
    return at_first * lines_.compare_xy(meeting, wall);
  }

  bool is_somewhere(Index l, Sign side, Index m, const Line_cell& cell) const {
    return height(l, m, cell, 0) == side || height(l, m, cell, 1) == side;
  }

  const Line_set<Kernel>& lines_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_LINE_CELL_H

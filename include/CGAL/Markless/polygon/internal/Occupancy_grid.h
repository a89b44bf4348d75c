// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_OCCUPANCY_GRID_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_OCCUPANCY_GRID_H

#include <CGAL/Bbox_2.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Markless::internal {

/// Tells in constant time that a box meets none of many others. It may fail to tell if they come near each
/// other.
///
/// The column of a coordinate never decreases as the coordinate grows, however it is rounded. So boxes that
/// meet have a cell in common.
class Occupancy_grid {
public:
  /// The first and the last column, and the first and the last row.
  struct Cells {
    std::array<int, 2> low, high;

    friend Cells operator+(const Cells& a, const Cells& b) {
      return {{std::min(a.low[0], b.low[0]), std::min(a.low[1], b.low[1])},
              {std::max(a.high[0], b.high[0]), std::max(a.high[1], b.high[1])}};
    }
  };

  /// With about `cell_count` cells over the boxes, and a rim of empty ones that reach to infinity.
  Occupancy_grid(const std::vector<Bbox_2>& boxes, std::size_t cell_count) {
    for (const Bbox_2& box : boxes) extent_ += box;
    const double count = std::clamp<double>(cell_count, 1, 0x1p24),
                 shape = extent_.x_span() / extent_.y_span();
    sizes_[0] = static_cast<int>(shape > 0 ? std::clamp(std::sqrt(count * shape), 1.0, count) : 1);
    sizes_[1] = static_cast<int>(count / sizes_[0]);
    for (const int axis : {0, 1}) {
      const double scale = sizes_[axis] / ((extent_.max)(axis) - (extent_.min)(axis));
      scales_[axis] = scale > 0 && std::isfinite(scale) ? scale : 0;
    }

    // Each box adds one at two corners and takes one away at the others. Running sums then count the boxes on
    // each cell, and again the occupied cells before it.
    sums_.resize(static_cast<std::size_t>(sizes_[0] + 3) * static_cast<std::size_t>(sizes_[1] + 3));
    for (const Bbox_2& box : boxes) {
      const auto [low, high] = cells_of(box);
      ++sums_[place(low[0], low[1])];
      ++sums_[place(high[0] + 1, high[1] + 1)];
      --sums_[place(low[0], high[1] + 1)];
      --sums_[place(high[0] + 1, low[1])];
    }
    accumulate();
    for (std::int32_t& sum : sums_) sum = sum > 0 ? 1 : 0;
    accumulate();
  }

  Cells cells_of(const Bbox_2& box) const {
    return {{line_of(box.xmin(), 0), line_of(box.ymin(), 1)},
            {line_of(box.xmax(), 0), line_of(box.ymax(), 1)}};
  }

  bool are_empty(const Cells& cells) const {
    const auto [low, high] = cells;
    return sums_[place(high[0], high[1])] + sums_[place(low[0] - 1, low[1] - 1)] ==
           sums_[place(low[0] - 1, high[1])] + sums_[place(high[0], low[1] - 1)];
  }

private:
  /// The rim has the numbers 0 and one more than the size.
  int line_of(double x, int axis) const {
    if (x < (extent_.min)(axis)) return 0;
    if (x > (extent_.max)(axis)) return sizes_[axis] + 1;
    if (scales_[axis] == 0) return 1;
    return std::min(1 + static_cast<int>((x - (extent_.min)(axis)) * scales_[axis]), sizes_[axis]);
  }

  /// From -1 on.
  std::size_t place(int column, int row) const {
    CGAL_precondition(-1 <= column && column <= sizes_[0] + 1 && -1 <= row && row <= sizes_[1] + 1);
    return static_cast<std::size_t>(row + 1) * static_cast<std::size_t>(sizes_[0] + 3) +
           static_cast<std::size_t>(column + 1);
  }

  void accumulate() {
    for (int row = 0; row <= sizes_[1] + 1; ++row) {
      std::int32_t in_row = 0;
      for (int column = 0; column <= sizes_[0] + 1; ++column) {
        in_row += sums_[place(column, row)];
        sums_[place(column, row)] = in_row + sums_[place(column, row - 1)];
      }
    }
  }

  Bbox_2 extent_;
  std::array<int, 2> sizes_{};
  std::array<double, 2> scales_{};
  std::vector<std::int32_t> sums_;
};

/// A ring that winds round every point of the occupied cells as the given one does, and is the same near
/// them. Each stretch whose box is empty becomes one segment.
template <class Point>
std::vector<Point> thinned_ring(const std::vector<Point>& ring, const Occupancy_grid& grid) {
  if (ring.empty()) return ring;
  std::vector<Point> kept = {ring.front()};
  Occupancy_grid::Cells last = grid.cells_of(ring.front().bbox()), stretch = last;
  for (std::size_t i = 1; i <= ring.size(); ++i) {
    const Occupancy_grid::Cells next = grid.cells_of(ring[i == ring.size() ? 0 : i].bbox());
    stretch = stretch + next;
    if (i > 1 && !grid.are_empty(stretch)) {
      kept.push_back(ring[i - 1]);
      stretch = last + next;
    }
    last = next;
  }
  if (kept.size() == 2) kept.pop_back();
  return kept;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_OCCUPANCY_GRID_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_GUARD_PARTITION_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_GUARD_PARTITION_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/search/internal/Bsp_builder.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The first part of LowDensityBSP2D: splits along the axes, guided by the corners of the segments' bounding
/// boxes, until each cell has few fragments.
template <class Number>
class Guard_partition {
  using Builder = Bsp_builder<Number, 2>;
  using Cell = typename Builder::Cell;
  using Vector = typename Builder::Vector;

public:
  /// There is at least one segment.
  explicit Guard_partition(Builder& builder) : builder_(builder) {
    const std::vector<Vector>& ends = builder.arrays.vertices;
    // Ends 2i and 2i + 1 make a segment. A guard has the x of one end and the y of one.
    for (Index end = 0; end < ends.size(); ++end)
      whole_.guards.insert(whole_.guards.end(), {{end, end}, {end, twin_of(end)}});
    for (const std::size_t axis : {0, 1}) {
      const auto [least, most] = std::minmax_element(
          ends.begin(), ends.end(),
          [axis](const Vector& p, const Vector& q) -> bool { return p.compare(axis, q) == SMALLER; });
      whole_.low[axis] = least->exact[axis];
      whole_.side = std::max(whole_.side, Number(most->exact[axis] - least->exact[axis]));
    }
  }

  /// Lines 2 to 7. Returns the leaves.
  std::vector<Cell> run() {
    std::vector<Cell> leaves;
    for (std::size_t k = 2; !phase1(k, leaves);) k *= 2;
    return leaves;
  }

private:
  using Guard = std::array<Index, 2>;

  /// A square, unless it has no more than k guards.
  struct Region {
    std::array<Number, 2> low;
    Number side = 0;
    std::vector<Guard> guards;
    Cell cell;
  };

  /// Phase1. It gives up at the first leaf with more than 5k fragments.
  bool phase1(std::size_t k, std::vector<Cell>& leaves) {
    leaves.clear();
    std::vector<Region> regions = {whole_};
    regions.back().cell = builder_.start();
    while (!regions.empty()) {
      Region region = std::move(regions.back());
      regions.pop_back();
      if (region.guards.size() > k) {
        for (Region& part : split(region, k)) regions.push_back(std::move(part));
      } else if (leaves.emplace_back(std::move(region.cell)).fragments.size() > 5 * k) {
        return false;
      }
    }
    return true;
  }

  /// Quadrant i is on the right if bit 0 is set, and above if bit 1 is. Guards on the two lines are in none.
  std::array<std::vector<Guard>, 4> deal(const std::vector<Guard>& guards, const Vector& center) const {
    std::array<std::vector<Guard>, 4> quadrants;
    for (const Guard& guard : guards) {
      const Comparison_result x = builder_.arrays.vertices[guard[0]].compare(0, center),
                              y = builder_.arrays.vertices[guard[1]].compare(1, center);
      if (x != EQUAL && y != EQUAL) quadrants[(x == LARGER) + 2 * (y == LARGER)].push_back(guard);
    }
    return quadrants;
  }

  /// The side of the largest square in a corner of the region that has k guards outside its interior.
  Number shrunk_side(const Region& region, std::size_t quadrant, const std::vector<Guard>& inside,
                     std::size_t k) const {
    std::vector<Number> reaches;
    for (const Guard& guard : inside) {
      Number& reach = reaches.emplace_back(0);
      for (const std::size_t axis : {0, 1}) {
        const Number offset = builder_.arrays.vertices[guard[axis]].exact[axis] - region.low[axis];
        reach = std::max(reach, (quadrant >> axis & 1) != 0 ? Number(region.side - offset) : offset);
      }
    }
    const auto last_out =
        reaches.begin() + static_cast<std::ptrdiff_t>(k - (region.guards.size() - inside.size()) - 1);
    std::nth_element(reaches.begin(), last_out, reaches.end(), std::greater<Number>());
    return *last_out;
  }

  /// A quadtree split, or a shrinking step.
  std::array<Region, 4> split(Region& region, std::size_t k) {
    Number side = region.side / 2;
    Vector center({region.low[0] + side, region.low[1] + side, 1});
    std::array<std::vector<Guard>, 4> guards = deal(region.guards, center);
    for (std::size_t q = 0; q < 4; ++q) {
      // Then it is the only quadrant with more than k.
      if (guards[q].size() <= k || region.guards.size() - guards[q].size() >= k) continue;
      side = shrunk_side(region, q, guards[q], k);
      center = Vector({region.low[0] + (q % 2 == 1 ? Number(region.side - side) : side),
                       region.low[1] + (q / 2 == 1 ? Number(region.side - side) : side), 1});
      guards = deal(region.guards, center);
      break;
    }
    std::array<Region, 4> parts;
    const Index vertical = builder_.add_axis_plane(0, center.exact[0]),
                horizontal = builder_.add_axis_plane(1, center.exact[1]);
    for (Cell& column : builder_.split(region.cell, vertical)) {
      for (Cell& cell : builder_.split(column, horizontal)) {
        const std::size_t q = column.side + 2 * cell.side;
        parts[q] = {{column.side == 1 ? center.exact[0] : region.low[0],
                     cell.side == 1 ? center.exact[1] : region.low[1]},
                    side,
                    std::move(guards[q]),
                    std::move(cell)};
      }
    }
    return parts;
  }

  Builder& builder_;
  Region whole_{};
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_GUARD_PARTITION_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_LINEWORK_H
#define MARKLESS_MAP_LINEWORK_H

#include <io/layer.h>

#include <cstdint>
#include <vector>

namespace markless::map {

/// The polygons of one feature that are read together, by the even-odd rule.
struct Region {
  std::size_t feature;
  std::size_t member;
};

struct Segment {
  /// In lexicographic order.
  io::Point left, right;
  /// The regions whose rings run along this segment an odd number of times.
  std::vector<std::uint32_t> regions;
  /// How often the input has it, and how often in a line.
  std::size_t count = 0, count_of_lines = 0;
};

/// What a map's subdivision is made of.
struct Linework {
  /// Distinct, and none of length zero.
  std::vector<Segment> segments;
  /// Distinct.
  std::vector<io::Point> points;
  std::vector<Region> regions;
};

Linework linework_of(const io::Layer& layer);

}  // namespace markless::map

#endif  // MARKLESS_MAP_LINEWORK_H

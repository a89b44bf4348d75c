// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERSECT_H
#define MARKLESS_MAP_INTERSECT_H

#include <io/layer.h>

#include <cstddef>

namespace markless::map {

struct Meeting_counts {
  /// Points on two or more segments, and those of them that are inside at least one.
  std::size_t meeting = 0, interior = 0;

  friend bool operator==(const Meeting_counts& a, const Meeting_counts& b) {
    return a.meeting == b.meeting && a.interior == b.interior;
  }
};

/// Where the segments of a layer's lines and rings meet. Those of length zero are ignored; repeated ones
/// count.
///
/// If `points` is given, it becomes a layer of the meeting points, with the fields `kind` ("end" or
/// "interior"), `segments` and `features`, and the fields of the first of those features.
Meeting_counts intersect(const io::Layer& layer, io::Layer* points = nullptr);

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERSECT_H

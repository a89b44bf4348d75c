// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_CHECK_H
#define MARKLESS_MAP_CHECK_H

#include <io/layer.h>

#include <array>
#include <cstddef>

namespace markless::map {

/// What is wrong with a map.
struct Faults {
  enum Kind : std::size_t { invalid, overlap, gap, mismatch };
  static constexpr std::array<const char*, 4> names = {"invalid", "overlap", "gap", "mismatch"};

  std::size_t total() const { return counts[invalid] + counts[overlap] + counts[gap] + counts[mismatch]; }

  std::array<std::size_t, 4> counts{};
  /// Each fault, with the fields `kind`, `features` and `reason`.
  io::Layer layer;
};

/// The layer stays empty unless it `has_layer`.
Faults check(const io::Layer& input, double gap_width, bool has_layer);

}  // namespace markless::map

#endif  // MARKLESS_MAP_CHECK_H

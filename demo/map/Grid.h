// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_GRID_H
#define MARKLESS_MAP_GRID_H

#include <io/layer.h>
#include <parts/Entry.h>

#include <string>

namespace markless::map {

/// The argument of `--grid`.
class Grid {
public:
  /// Throws `Usage_error` unless it is a positive decimal number.
  [[gnu::visibility("default")]] explicit Grid(std::string size);

  const std::string& size() const { return size_; }

private:
  std::string size_;
};

/// Rounds all the features together, so that they stay valid and still fit. Those of which nothing is left
/// are dropped with a warning. Throws `Input_error` if the grid is finer than the doubles of some coordinate.
inline const parts::Entry<void(io::Layer& layer, const Grid& grid)> round_to_grid{"grid", "round_to_grid"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_GRID_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_PACKED_H
#define MARKLESS_MAP_PACKED_H

#include <io/layer.h>
#include <map/Grid.h>
#include <map/Map.h>

#include <memory>
#include <optional>
#include <string>

namespace markless::map {

/// Writes the subdivision of a layer, with its attributes, as a `.mkl` file. It is rounded first if there is
/// a grid, but the counts are those of the exact one.
Counts pack(const io::Layer& layer, const std::string& path, const std::optional<Grid>& grid = std::nullopt);

struct Opening_options {
  bool verify = false;
  bool read_ahead = true;
  /// A region and a tour need the features. Reading them takes time and memory for each.
  bool with_features = true;
};

struct Opened_map {
  std::unique_ptr<Map> map;
  /// The attributes, without geometry.
  io::Layer layer;
};

Opened_map open_packed(const std::string& path, const Opening_options& options = {});

}  // namespace markless::map

#endif  // MARKLESS_MAP_PACKED_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_PACKED_H
#define MARKLESS_MAP_PACKED_H

#include <io/layer.h>
#include <map/Grid.h>
#include <map/Map.h>
#include <parts/Entry.h>

#include <memory>
#include <optional>
#include <string>

namespace markless::map {

/// Writes the subdivision of a layer, with its attributes, as a `.mkl` file. It is rounded first if there is
/// a grid, but the counts are those of the exact one.
inline const parts::Entry<Counts(const io::Layer& layer, const std::string& path,
                                 const std::optional<Grid>& grid)>
    pack{"packing", "pack"};

/// Writes a packed map of any version again, in the present one. It verifies the old file first.
inline const parts::Entry<Counts(const std::string& old_path, const std::string& path)> repack{"packing",
                                                                                               "repack"};

struct Opening_options {
  bool verify = false;
  bool read_ahead = true;
  /// A region and a tour need the features. Reading them takes time and memory for each.
  bool with_features = true;
};

struct Opened_map {
  std::unique_ptr<Map> map;
  /// The attributes, with no geometry but points.
  io::Layer layer;
};

inline const parts::Entry<Opened_map(const std::string& path, const Opening_options& options)> open_packed{
    "packed-walks", "open_packed"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_PACKED_H

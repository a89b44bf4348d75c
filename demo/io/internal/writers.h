// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_WRITERS_H
#define MARKLESS_IO_INTERNAL_WRITERS_H

#include <io/internal/scan.h>
#include <io/layer.h>

#include <string>
#include <vector>

// One writer per format. Each takes a layer that `write_layer` has checked, returns the bytes of the file,
// and adds to `losses` what the format cannot hold.
namespace markless::io::internal {

using Losses = std::vector<std::string>;

/// The loss of a field's name to another field.
inline std::string renaming(const std::string& from, const std::string& to) {
  return "the field " + in_quotes(from) + " is written as " + in_quotes(to);
}

std::string to_geojson(const Layer& layer, Losses& losses);
std::string to_wkt(const Layer& layer);
std::string to_off(const Layer& layer, Losses& losses);

/// A feature's points, its lines, or its polygons of one member: one geometry, of a multi type if `size` is
/// over 1. A feature of several parts is a geometry collection.
struct Part {
  /// 0 for points, 1 for lines, 2 for polygons.
  std::size_t dimension;
  /// Its range in the feature's vector of that kind.
  std::size_t begin, size;
};

std::vector<Part> parts_of(const Feature& feature);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_WRITERS_H

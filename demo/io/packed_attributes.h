// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_PACKED_ATTRIBUTES_H
#define MARKLESS_IO_PACKED_ATTRIBUTES_H

// What the command keeps in the metadata of a packed map. doc/packed-format.md describes it.

#include <io/layer.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace markless::io {

struct Packed_attributes {
  /// Its features have no geometry but their points, which a subdivision does not label.
  Layer layer;
  /// The place in the layer of each feature of the subdivision.
  std::vector<std::size_t> places;
  /// Otherwise the features may have had points that are not in the layer.
  bool has_all_points = false;
};

std::string encode_attributes(const Layer& layer, const std::vector<std::size_t>& places,
                              bool with_points = true);

/// Attributes of any version in the present one. Other metadata stays as it is.
std::string upgrade_attributes(std::string_view metadata, std::size_t feature_count,
                               const std::string& source);

/// For a map with `feature_count` features. Metadata that some other program wrote gives features with
/// numbers and no fields. Without `with_features` it reads only the coordinate system and the skipped count.
/// Throws `Input_error`, naming `source`.
Packed_attributes decode_attributes(std::string_view metadata, std::size_t feature_count,
                                    const std::string& source, bool with_features);

}  // namespace markless::io

#endif  // MARKLESS_IO_PACKED_ATTRIBUTES_H

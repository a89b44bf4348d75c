// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_LAYER_H
#define MARKLESS_IO_LAYER_H

#include <io/Features.h>
#include <io/feature.h>

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace markless::io {

/// All of a layer but its features.
struct Layer_head {
  /// The file's name as given, or "standard input".
  std::string source;
  std::vector<Field> fields;
  /// The coordinate system; empty if it is unknown. Compare with `same_crs`.
  std::string crs_wkt;
  /// Writers write the heights of the points, which must then be finite. Readers never set this.
  bool writes_heights = false;
  /// How many null or empty geometries were left out. `warnings` does not repeat this.
  std::size_t skipped = 0;
  /// Complete messages, each beginning with `source`.
  std::vector<std::string> warnings;
};

/// The contents of one file, or of one layer in it.
struct Layer : Layer_head {
  /// In file order. Readers give none that is empty.
  Features features;
};

/// A layer whose features are made one at a time while it is written, so that they take no memory.
struct Streamed_layer : Layer_head {
  std::size_t size = 0;
  /// Makes the feature at a place, and may be asked for it again. `feature` is new, or holds an earlier
  /// feature of this layer, whose memory can be used again.
  std::function<void(std::size_t place, Feature& feature)> make;

  /// Calls `visit(feature)` for each feature in turn.
  template <class Visit>
  void for_each(const Visit& visit) const {
    Feature feature;
    for (std::size_t place = 0; place < size; ++place) {
      make(place, feature);
      visit(static_cast<const Feature&>(feature));
    }
  }
};

/// The layer must outlive the result.
inline Streamed_layer streamed(const Layer& layer) {
  return {layer, layer.features.size(),
          [&layer](std::size_t place, Feature& feature) -> void { layer.features.load(place, feature); }};
}

/// Makes all the features.
inline Layer stored(const Streamed_layer& stream) {
  Layer layer{stream, {}};
  stream.for_each([&layer](const Feature& feature) -> void { layer.features.push_back(feature); });
  return layer;
}

}  // namespace markless::io

#endif  // MARKLESS_IO_LAYER_H

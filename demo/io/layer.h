// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_LAYER_H
#define MARKLESS_IO_LAYER_H

#include <io/Features.h>
#include <io/feature.h>

#include <algorithm>
#include <functional>

namespace markless::io {

struct Warning {
  Warning(std::string message, std::string its_kind = {})
      : text(std::move(message)), kind(std::move(its_kind)) {}
  bool operator==(const Warning& other) const { return text == other.text; }

  /// A complete message, which begins with the name of its file.
  std::string text;
  /// Warnings that may come by the thousand have a kind, so that the first few can stand for the rest.
  std::string kind;
};
using Warnings = std::vector<Warning>;

/// All of a layer but its features.
struct Layer_head {
  /// The file's name as given, or "standard input".
  std::string source;
  /// Its name in a file that has layers.
  std::string name;
  std::vector<Field> fields;
  /// The coordinate system; empty if it is unknown. Compare with `same_crs`.
  std::string crs_wkt;
  /// A table calls its coordinates longitude and latitude.
  bool names_degrees = false;
  /// Writers write the heights of the points, which must then be finite. Readers never set this.
  bool writes_heights = false;
  /// How many null or empty geometries were left out. `warnings` does not repeat this.
  std::size_t skipped = 0;
  Warnings warnings;

  void warn(const std::string& cause, const std::string& kind = {}) {
    warnings.emplace_back(source + ": " + cause, kind);
  }
  void warn_once(const std::string& cause) {
    if (std::none_of(warnings.begin(), warnings.end(),
                     [&](const Warning& w) -> bool { return w.kind == cause; }))
      warn(cause, cause);
  }
  /// The place of the field of that name or, if there is none, of the only one that differs from it in no
  /// more than letter case, and `_` for other signs.
  std::optional<std::size_t> find_field(const std::string& wanted) const;
};

/// The contents of one file, or of one layer in it.
struct Layer : Layer_head {
  /// In file order. Readers give none that is empty.
  Features features;
};

using Layers = std::vector<Layer>;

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

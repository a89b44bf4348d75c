// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_OVERLAY_H
#define MARKLESS_MAP_OVERLAY_H

#include <io/layer.h>
#include <map/Grid.h>
#include <map/Map.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>

namespace markless::map {

/// Whether to keep a face, given whether the polygons of each layer cover it. It must not keep what neither
/// covers.
using Operation = bool (*)(bool in_first, bool in_second);

/// The exact overlay of two layers, which must outlive it.
class Overlay {
public:
  Overlay(const io::Layer& first, const io::Layer& second);
  ~Overlay();

  /// Without the components.
  Counts counts() const;
  double area(Operation keeps) const;

  /// How many of the faces that are kept lie in several features of the first layer, and of the second.
  std::array<std::size_t, 2> shared_faces(Operation keeps) const;
  /// The faces that are kept, with the fields `inside` ("a", "b" or "both"), `a_features` and `b_features`,
  /// and the fields of the first of each, prefixed with `a_` and `b_`.
  io::Layer faces(Operation keeps) const;

private:
  /// Keeps CGAL out of this header.
  struct Data;
  std::unique_ptr<const Data> data_;
};

/// The exact overlay of the unions of two layers, which knows nothing of their features.
class Union_overlay {
public:
  Union_overlay(const io::Layer& first, const io::Layer& second, int threads = 1);
  ~Union_overlay();

  double area(Operation keeps) const;

  /// How many polygons the kept area has.
  std::size_t merged_count(Operation keeps) const;

  /// Those polygons, on the grid if there is one. Each is a feature, with its number in the field `polygon`.
  io::Layer merged(Operation keeps, const std::optional<Grid>& grid = std::nullopt) const;

private:
  struct Data;
  std::unique_ptr<const Data> data_;
};

/// One feature for each pair of features that have some of the kept area in common, and one for what a
/// feature has of it outside the other layer. The fields are those of `Overlay::faces`, and then `area`,
/// `share_of_a` and `share_of_b`.
io::Layer overlay_pairs(const io::Layer& first, const io::Layer& second, Operation keeps, int threads = 1);

}  // namespace markless::map

#endif  // MARKLESS_MAP_OVERLAY_H

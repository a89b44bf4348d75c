// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_OVERLAY_H
#define MARKLESS_MAP_OVERLAY_H

#include <io/layer.h>
#include <map/Map.h>

#include <memory>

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

  /// The faces that are kept, with the fields `inside` ("a", "b" or "both"), `a_features` and `b_features`,
  /// and the fields of the first of each, prefixed with `a_` and `b_`. The warnings name the polygons that
  /// rounding spoilt.
  io::Layer faces(Operation keeps) const;

private:
  /// Keeps CGAL out of this header.
  struct Data;
  std::unique_ptr<const Data> data_;
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_OVERLAY_H

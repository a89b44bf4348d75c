// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_SHAPE_JOBS_H
#define MARKLESS_MAP_SHAPE_JOBS_H

// The jobs dissolve, repair, clip and buffer.

#include <io/layer.h>

#include <cstddef>
#include <optional>
#include <vector>

#include <CGAL/Markless/motion/Buffer_style_2.h>

namespace markless::map {

/// The counts and measures are those of the exact result.
struct Shapes_result {
  io::Layer layer;
  std::size_t features = 0, polygons = 0;
  double area = 0, length = 0;
  /// The places in the input of the features of which nothing is left.
  std::vector<std::size_t> dropped;
  /// For the jobs that count the distinct vertices of the layer.
  std::optional<std::size_t> vertices = std::nullopt;
};

/// One feature for all polygons, or one for each combination of values in the fields at the places `by`, in
/// the order in which those first appear. The fields are `feature_count`, the fields `by`, and the sums of
/// the fields `summed`. Throws `Input_error` if one of those cannot be summed.
Shapes_result dissolve(const io::Layer& input, const std::vector<std::size_t>& by,
                       const std::vector<std::size_t>& summed = {}, int threads = 1);

/// Each feature by itself, and each member of a collection too, with its attributes.
Shapes_result repair(const io::Layer& input, int threads = 1);

/// With the attributes of `input`.
Shapes_result clip(const io::Layer& input, const io::Layer& mask, bool keeps_outside, int threads = 1);

/// Each feature by itself, with its attributes. The measures are those of the rounded result.
Shapes_result buffer(const io::Layer& input, double distance, std::optional<double> tolerance,
                     int threads = 1, const CGAL::Markless::Buffer_style_2& style = {});

}  // namespace markless::map

#endif  // MARKLESS_MAP_SHAPE_JOBS_H

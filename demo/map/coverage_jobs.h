// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_COVERAGE_JOBS_H
#define MARKLESS_MAP_COVERAGE_JOBS_H

// The jobs polygonize, clean, simplify and label.

#include <io/layer.h>
#include <map/shape_jobs.h>

#include <cstddef>
#include <vector>

namespace markless::map {

struct Polygonized {
  /// With the fields `polygon`, which counts from 1, and `area`.
  io::Layer faces;
  /// Merged into lines, with the field `length`.
  io::Layer dangles;
  /// These are of the exact subdivision.
  std::size_t polygons = 0, dangling_edges = 0;
  double area = 0;
};

/// The layers stay empty unless it `has_layers`.
Polygonized polygonize(const io::Layer& input, bool has_layers = true);

/// Both keep the attributes, and count the vertices.
Shapes_result clean(const io::Layer& input, double snap, double gap_width);
Shapes_result simplify(const io::Layer& input, double tolerance);

struct Labels {
  /// A point for each feature, with its attributes.
  io::Layer layer;
  /// The places of the features that got a vertex, since no point was found inside them.
  std::vector<std::size_t> too_thin;
};

Labels label(const io::Layer& input, int threads = 1);

}  // namespace markless::map

#endif  // MARKLESS_MAP_COVERAGE_JOBS_H

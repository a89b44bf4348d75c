// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_SHAPE_RESULTS_H
#define MARKLESS_MAP_INTERNAL_SHAPE_RESULTS_H

// From what the library returns to a `Shapes_result`.

#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/shape_jobs.h>

#include <CGAL/Markless/shape/Shape_measures.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace markless::map {

/// A layer with the fields and the coordinate system of another.
inline io::Layer layer_like(const io::Layer& input) {
  io::Layer layer;
  layer.fields = input.fields;
  layer.crs_wkt = input.crs_wkt;
  return layer;
}

/// The feature at a place, with another geometry.
inline io::Feature reshaped(const io::Layer& input, std::size_t place, const Shapes& shapes,
                            std::size_t shape) {
  io::Feature feature;
  add_geometry(feature, shapes, shape);
  append_values(feature, {place}, input);
  feature.label = input.features.label(place);
  feature.id = input.features.id(place);
  return feature;
}

inline Shapes_result result_of(io::Layer layer, const CGAL::Markless::Shape_measures& measures,
                               std::vector<std::size_t> dropped) {
  const std::size_t features = layer.features.size();
  drop_vanished(layer);
  return {std::move(layer), features,        measures.number_of_polygons,
          measures.area,    measures.length, std::move(dropped)};
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_SHAPE_RESULTS_H

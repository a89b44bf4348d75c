// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_SHAPE_RESULTS_H
#define MARKLESS_MAP_INTERNAL_SHAPE_RESULTS_H

// From what the library returns to a `Shapes_result`.

#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/shape_jobs.h>

#include <CGAL/Markless/shape/Shape_measures.h>

#include <algorithm>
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

/// The feature at a place, with another geometry, and with some values before its own.
inline io::Feature reshaped(const io::Layer& input, std::size_t place, const Shapes& shapes,
                            std::size_t shape, std::vector<io::Value> first_values = {}) {
  io::Feature feature;
  feature.values = std::move(first_values);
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

inline bool was_empty(const CGAL::Markless::Shape_measures& measures, std::size_t shape) {
  return std::binary_search(measures.empty_shapes.begin(), measures.empty_shapes.end(), shape);
}

/// For a result that has one shape for each feature.
inline Shapes_result reshaped_result(const io::Layer& input, const Shapes& shapes,
                                     const CGAL::Markless::Shape_measures& measures) {
  io::Layer layer = layer_like(input);
  for (std::size_t place = 0; place < shapes.size(); ++place) {
    if (!shapes.layout().is_empty(place) || !was_empty(measures, place))
      layer.features.push_back(reshaped(input, place, shapes, place));
  }
  return result_of(std::move(layer), measures, measures.empty_shapes);
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_SHAPE_RESULTS_H

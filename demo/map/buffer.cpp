// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <map/internal/shape_results.h>
#include <map/shape_jobs.h>
#include <map/threads.h>

#include <CGAL/Markless/motion/buffer_2.h>
#include <CGAL/Markless/polygon/measures_2.h>

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>

namespace markless::map {

namespace ML = CGAL::Markless;

Shapes_result buffer(const io::Layer& input, double distance, std::optional<double> tolerance, int threads,
                     const ML::Buffer_style_2& style) {
  Shapes shapes;
  try {
    shapes = with_tag_for(threads, [&](auto tag) -> Shapes {
      return ML::buffer_2<decltype(tag)>(shapes_of(input), distance, tolerance, style);
    });
  } catch (const ML::Size_error& error) {
    throw io::Input_error(input.source, error.what() + std::string("; give a larger --tolerance"));
  } catch (const ML::Non_finite_error& error) {
    throw io::Input_error(input.source + ": " + input.features.label(error.indices().at(0)),
                          "its buffer is beyond the range of doubles");
  }
  io::Layer layer = layer_like(input);
  ML::Shape_measures measures;
  std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>> polygons;
  for (std::size_t place = 0; place < shapes.size(); ++place) {
    if (shapes.layout().is_empty(place)) {
      measures.empty_shapes.push_back(place);
      continue;
    }
    layer.features.push_back(reshaped(input, place, shapes, place));
    Shape shape = shapes[place];
    std::move(shape.polygons.begin(), shape.polygons.end(), std::back_inserter(polygons));
  }
  measures.number_of_polygons = polygons.size();
  measures.area = ML::total_area_2(polygons);
  return result_of(std::move(layer), measures, measures.empty_shapes);
}

}  // namespace markless::map

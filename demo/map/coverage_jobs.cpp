// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/paths.h>
#include <map/coverage_jobs.h>
#include <map/internal/shape_results.h>
#include <map/threads.h>

#include <CGAL/Markless/coverage/clean_coverage_2.h>
#include <CGAL/Markless/coverage/polygonize_2.h>
#include <CGAL/Markless/coverage/simplify_coverage_2.h>
#include <CGAL/Markless/polygon/label_points_2.h>
#include <CGAL/Markless/polygon/shape_measures_2.h>

#include <utility>

namespace markless::map {

namespace ML = CGAL::Markless;

namespace {

Shapes_result with_vertex_count(Shapes_result result) {
  result.vertices = io::distinct_points(result.layer.features.vertices()).size();
  return result;
}

}  // namespace

Polygonized polygonize(const io::Layer& input, bool has_layers) {
  ML::Shape_measures measures;
  ML::Dangles_2<CGAL::Epick> dangles;
  const Shapes faces = ML::polygonize_2(shapes_of(input), &measures, &dangles);
  Polygonized result{{}, {}, measures.number_of_polygons, dangles.number_of_edges, measures.area};
  if (!has_layers) return result;
  result.faces.crs_wkt = result.dangles.crs_wkt = input.crs_wkt;
  result.faces.fields = {{"polygon", io::Field_type::integer}, {"area", io::Field_type::real}};
  for (const double area : ML::shape_areas_2(faces)) {
    io::Feature feature;
    add_geometry(feature, faces, result.faces.features.size());
    feature.values = {static_cast<std::int64_t>(result.faces.features.size() + 1), area};
    result.faces.features.push_back(feature);
  }
  drop_vanished(result.faces);
  result.dangles.fields = {{"length", io::Field_type::real}};
  for (const double length : ML::shape_lengths_2(dangles.lines)) {
    io::Feature feature;
    add_geometry(feature, dangles.lines, result.dangles.features.size());
    feature.values = {length};
    result.dangles.features.push_back(feature);
  }
  return result;
}

Shapes_result clean(const io::Layer& input, double snap, double gap_width) {
  ML::Shape_measures measures;
  const Shapes shapes = ML::clean_coverage_2(shapes_of(input), {snap, gap_width}, &measures);
  return with_vertex_count(reshaped_result(input, shapes, measures));
}

Shapes_result simplify(const io::Layer& input, double tolerance) {
  ML::Shape_measures measures;
  const Shapes shapes = ML::simplify_coverage_2(shapes_of(input), tolerance, &measures);
  return with_vertex_count(reshaped_result(input, shapes, measures));
}

Labels label(const io::Layer& input, int threads) {
  Labels labels{layer_like(input), {}};
  const Shapes points = with_tag_for(threads, [&](auto tag) -> Shapes {
    return ML::label_points_2<decltype(tag)>(shapes_of(input), &labels.too_thin);
  });
  for (std::size_t place = 0; place < points.size(); ++place)
    labels.layer.features.push_back(reshaped(input, place, points, place));
  return labels;
}

}  // namespace markless::map

// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/kernel_points.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/threads.h>
#include <map/triangulate.h>

#include <CGAL/Markless/triangulation/legal_triangulation_2.h>
#include <CGAL/Markless/triangulation/max_min_area_triangulation_2.h>
#include <CGAL/Markless/triangulation/optimal_triangulation_2.h>
#include <CGAL/Markless/triangulation/triangulate_shapes_2.h>
#include <CGAL/Polygon_2_algorithms.h>

#include <algorithm>
#include <iterator>

namespace markless::map {
namespace triangulating {
namespace {

namespace ML = CGAL::Markless;
using Triangles = ML::Shape_triangles_2<CGAL::Epick>;

bool is_optimum(Criterion criterion) {
  return criterion != Criterion::any && criterion != Criterion::delaunay &&
         criterion != Criterion::max_min_angle;
}

/// Whether an optimum needs the cubic program. Throws if the polygon is not fit for it.
template <class Kernel>
bool needs_cubic_time(const CGAL::Polygon_with_holes_2<Kernel>& polygon, Criterion criterion) {
  if (polygon.has_holes())
    throw ML::Invalid_input_error("a polygon has holes, which this criterion does not allow");
  std::vector<typename Kernel::Point_2> distinct;
  std::unique_copy(polygon.outer_boundary().begin(), polygon.outer_boundary().end(),
                   std::back_inserter(distinct));
  if (distinct.back() == distinct.front()) distinct.pop_back();
  if (criterion == Criterion::max_min_area && CGAL::is_convex_2(distinct.begin(), distinct.end()))
    return false;
  if (distinct.size() > most_cubic_vertices)
    throw ML::Size_error("a polygon has " + std::to_string(distinct.size()) +
                         " vertices, over the limit of " + std::to_string(most_cubic_vertices) +
                         " for this criterion");
  return true;
}

template <class Point>
ML::Index_triples cubic_optimum(const std::vector<Point>& ring, Criterion criterion) {
  switch (criterion) {
    case Criterion::max_min_area:
      return ML::optimal_triangulation_2(ring, ML::Max_min_area());
    case Criterion::min_max_area:
      return ML::optimal_triangulation_2(ring, ML::Min_max_area());
    case Criterion::max_min_inradius:
      return ML::optimal_triangulation_2(ring, ML::Max_min_inradius());
    default:
      return ML::optimal_triangulation_2(ring, ML::Min_weight());
  }
}

struct Method {
  template <class Kernel>
  ML::Index_triples operator()(const CGAL::Polygon_with_holes_2<Kernel>& polygon) const {
    if (criterion == Criterion::any) return ML::triangulate_polygon_2(polygon);
    // The flips reach the greatest least angle, and take holes.
    if (!is_optimum(criterion)) return ML::constrained_delaunay_triangulation_2(polygon);
    const bool is_cubic = needs_cubic_time(polygon, criterion);
    if (only_checks) return {};
    const std::vector<typename Kernel::Point_2>& ring = polygon.outer_boundary().container();
    return is_cubic ? cubic_optimum(ring, criterion) : ML::max_min_area_triangulation_2(ring);
  }

  Criterion criterion;
  bool only_checks = false;
};

Triangles triangles_of(const io::Layer& layer, Criterion criterion, int threads) {
  try {
    // One polygon can take minutes, so all are checked before the first is begun.
    if (is_optimum(criterion)) ML::triangulate_shapes_2(shapes_of(layer), Method{criterion, true});
    return with_tag_for(threads, [&](auto tag) -> Triangles {
      return ML::triangulate_shapes_2<decltype(tag)>(shapes_of(layer), Method{criterion});
    });
  } catch (const ML::Error& error) {
    if (error.indices().empty()) throw io::Input_error(layer.source, error.what());
    throw io::Input_error(layer.source + ": " + layer.features.label(error.indices().front()), error.what());
  }
}

io::Layer layer_of(const Triangles& triangles, const io::Layer& input) {
  io::Layer layer;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = {{"feature", io::Field_type::integer}, {"area", io::Field_type::real}};
  append_fields(input, layer);
  for (std::size_t i = 0; i < triangles.places.size(); ++i) {
    io::Feature feature;
    add_geometry(feature, triangles.shapes, i);
    feature.values = {static_cast<std::int64_t>(input.features.number(triangles.places[i])),
                      triangles.areas[i]};
    append_values(feature, {triangles.places[i]}, input);
    layer.features.push_back(feature);
  }
  drop_vanished(layer);
  return layer;
}

}  // namespace
}  // namespace triangulating

Triangle_summary triangulate(const io::Layer& layer, Criterion criterion, io::Layer* triangles, int threads) {
  const triangulating::Triangles found = triangulating::triangles_of(layer, criterion, threads);
  if (triangles != nullptr) *triangles = triangulating::layer_of(found, layer);
  return {found.number_of_exact_triangles, found.area, found.least_area};
}

std::size_t count_triangles(const io::Layer& valid, Criterion criterion) {
  return sum_over_polygons(valid, [criterion](const io::Polygon& polygon) -> std::size_t {
    return triangulating::Method{criterion}(io::kernel_polygon<CGAL::Epick>(polygon)).size();
  });
}

}  // namespace markless::map

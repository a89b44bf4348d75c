// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <io/validity.h>
#include <map/enclose.h>
#include <map/internal/attributes.h>
#include <map/threads.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/optimization/smallest_disc_2.h>
#include <CGAL/Markless/polygon/measures_2.h>

#include <cmath>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;

/// Of 360 sides, which touch the circle from outside. A disc that is only some ulps wide gets fewer, or none.
std::vector<io::Polygon> polygon_round(const Disc& disc, const io::Point& on_circle) {
  constexpr int sides = 360;
  const double reach =
      std::hypot(on_circle.x - disc.center.x, on_circle.y - disc.center.y) / std::cos(CGAL_PI / sides);
  io::Path ring;
  for (int i = 0; i <= sides; ++i) {
    const double angle = 2 * CGAL_PI * (i % sides) / sides;
    ring.push_back({disc.center.x + reach * std::cos(angle), disc.center.y + reach * std::sin(angle)});
  }
  if (!io::why_invalid({io::Polygon{{ring}}})) return {io::Polygon{{ring}}};
  io::Path hull;
  for (const std::uint32_t corner : ML::convex_hull_2(io::kernel_points<CGAL::Epick>(ring)))
    hull.push_back(ring[corner]);
  if (hull.size() < 3) return {};
  hull.push_back(hull.front());
  return {io::Polygon{{hull}}};
}

/// One polygon, line or point, with the values of `hull_fields`.
io::Feature hull_feature(const io::Path& corners, double area) {
  io::Feature feature;
  feature.values = {static_cast<std::int64_t>(corners.size()), area};
  if (corners.size() == 1) feature.points = corners;
  if (corners.size() == 2) feature.lines = {corners};
  if (corners.size() > 2)
    feature.polygons.emplace_back().rings.emplace_back(corners).push_back(corners.front());
  return feature;
}

std::vector<io::Field> hull_fields() {
  return {{"vertices", io::Field_type::integer}, {"area", io::Field_type::real}};
}

/// `result_of(place)` has the values of `fields`, and gets those of the feature at that place.
template <class ResultOf>
io::Layer one_for_each_feature(const io::Layer& input, std::vector<io::Field> fields,
                               const ResultOf& result_of) {
  io::Layer layer;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = std::move(fields);
  append_fields(input, layer);
  for (std::size_t place = 0; place < input.features.size(); ++place) {
    io::Feature feature = result_of(place);
    feature.id = input.features.id(place);
    feature.label = input.features.label(place);
    append_values(feature, {place}, input);
    layer.features.push_back(feature);
  }
  return layer;
}

}  // namespace

io::Path hull_corners(const io::Path& vertices, std::optional<int> threads) {
  const std::vector<CGAL::Epick::Point_2> points = io::kernel_points<CGAL::Epick>(vertices);
  const auto merge = [&]() -> std::vector<std::uint32_t> {
    return ML::convex_hull_2<ML::Divide_and_conquer<CGAL::Parallel_tag>>(points);
  };
  io::Path corners;
  for (const std::uint32_t corner : threads ? on_threads(*threads, merge) : ML::convex_hull_2(points))
    corners.push_back(vertices[corner]);
  return corners;
}

double area_of_ring(const io::Path& corners) { return area_of_rings({corners}); }

double area_of_rings(const std::vector<io::Path>& rings) {
  std::vector<CGAL::Polygon_2<CGAL::Epick>> polygons(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i)
    polygons[i].container() = io::kernel_points<CGAL::Epick>(rings[i]);
  return ML::total_area_2(polygons);
}

io::Layer hull_layer(const io::Layer& input, const io::Path& corners, double area) {
  io::Layer layer;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = hull_fields();
  if (!corners.empty()) layer.features.push_back(hull_feature(corners, area));
  return layer;
}

io::Layer each_hull_layer(const io::Layer& input, const std::vector<io::Path>& hulls) {
  return one_for_each_feature(input, hull_fields(), [&hulls](std::size_t place) -> io::Feature {
    return hull_feature(hulls[place], area_of_ring(hulls[place]));
  });
}

std::optional<Disc> smallest_disc(const Sites& sites) {
  if (sites.points.empty()) return std::nullopt;
  const ML::Smallest_disc_2<CGAL::Epick> disc =
      ML::smallest_disc_2(io::kernel_points<CGAL::Epick>(sites.points));
  return Disc{
      {disc.center.x(), disc.center.y()}, disc.squared_radius, {disc.support.begin(), disc.support.end()}};
}

io::Layer disc_layer(const Sites& sites, const std::optional<Disc>& disc) {
  io::Layer layer;
  layer.crs_wkt = sites.layer.crs_wkt;
  layer.fields = {{"kind", io::Field_type::string},
                  {"squared_radius", io::Field_type::real},
                  {"features", io::Field_type::string}};
  append_fields(sites.layer, layer);
  if (!disc) return layer;
  const auto add = [&](io::Feature feature, const std::string& kind,
                       const std::vector<std::size_t>& owners) -> void {
    feature.label = "the " + kind;
    feature.values = {kind, disc->squared_radius, number_list(owners, sites.layer)};
    append_values(feature, owners, sites.layer);
    layer.features.push_back(feature);
  };
  if (disc->support.size() > 1) {
    add(io::feature_of_polygons(polygon_round(*disc, sites.points[disc->support.front()])), "disc", {});
    drop_vanished(layer);
  }
  add(io::feature_of_points({disc->center}), "center", {});
  for (const std::size_t place : disc->support)
    add(io::feature_of_points({sites.points[place]}), "support", {sites.owners[place]});
  return layer;
}

io::Layer each_disc_layer(const io::Layer& input, const std::vector<Disc>& discs) {
  const auto disc_feature = [&](std::size_t place) -> io::Feature {
    const Disc& disc = discs[place];
    io::Feature feature;
    feature.values = {disc.center.x, disc.center.y, disc.squared_radius};
    if (disc.support.size() > 1)
      feature.polygons = polygon_round(disc, Sites::of_feature(input, place).points[disc.support.front()]);
    if (feature.polygons.empty()) feature.points = {disc.center};
    return feature;
  };
  return one_for_each_feature(input,
                              {{"center_x", io::Field_type::real},
                               {"center_y", io::Field_type::real},
                               {"squared_radius", io::Field_type::real}},
                              disc_feature);
}

}  // namespace markless::map

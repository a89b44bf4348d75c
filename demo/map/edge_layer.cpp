// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/edge_layer.h>
#include <map/flat.h>
#include <map/internal/Tour_details.h>
#include <map/internal/attributes.h>
#include <map/internal/with_grid.h>

#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>

#include <algorithm>
#include <set>

namespace markless::map {
namespace {

template <class Kernel>
Flat rounded_subdivision(const ML::Flat_subdivision_2<Kernel>& exact, const std::optional<Grid>& grid) {
  return with_grid(grid, [&exact](const Library_grid& cells) -> Flat {
    return ML::round_subdivision_2(exact, cells).subdivision;
  });
}

io::Layer layer_for_edges(const io::Layer& input, std::vector<io::Field> fields) {
  io::Layer layer;
  layer.crs_wkt = input.crs_wkt;
  layer.fields = std::move(fields);
  layer.fields.push_back({"features", io::Field_type::string});
  append_fields(input, layer);
  return layer;
}

io::Feature edge_feature(const Flat& flat, Flat::Edge e, const std::vector<std::size_t>& places,
                         const io::Layer& input) {
  io::Feature feature;
  feature.lines = {
      {point_of(flat, flat.source(Flat::halfedge(e))), point_of(flat, flat.target(Flat::halfedge(e)))}};
  feature.values = {number_list(places, input)};
  append_values(feature, places, input);
  return feature;
}

}  // namespace

namespace provided {

io::Layer edge_layer(const io::Layer& input, const std::optional<Grid>& grid) {
  io::Layer without_points = input;
  without_points.features.rewrite([](std::size_t, io::Feature& feature) -> bool {
    feature.points.clear();
    return true;
  });
  const Flat_layer exact(without_points);
  const Flat flat = rounded_subdivision(exact.flat, grid);
  io::Layer layer = layer_for_edges(input, {});
  for (const Flat::Edge e : flat.edges())
    layer.features.push_back(edge_feature(flat, e, exact.places(flat.features(e)), input));
  return layer;
}

io::Layer tour_edge_layer(const Tour& tour, const io::Layer& input, const std::optional<Grid>& grid) {
  // Each edge of the tour is a feature, with its place in the walk for a number.
  ML::Linework_2<CGAL::Epeck> linework;
  Corner_reader corners(*tour.details);
  for (std::size_t visit = 0; visit < tour.edges.size(); ++visit) {
    const CGAL::Epeck::Point_2 source = corners.next(tour.edges[visit].source);
    linework.add_segment(source, corners.next(tour.edges[visit].target), visit);
  }
  const Flat flat = rounded_subdivision(ML::make_subdivision_2(linework), grid);
  const auto first_visit = [&flat](Flat::Edge e) -> std::int64_t { return *flat.features(e).begin(); };
  std::vector<Flat::Edge> edges(flat.edges().begin(), flat.edges().end());
  std::stable_sort(edges.begin(), edges.end(),
                   [&](Flat::Edge a, Flat::Edge b) -> bool { return first_visit(a) < first_visit(b); });

  io::Layer layer = layer_for_edges(input, {{"visit", io::Field_type::integer}});
  for (const Flat::Edge e : edges) {
    std::set<std::size_t> places;
    for (const std::size_t visit : flat.features(e))
      places.insert(tour.details->edge_features[visit].begin(), tour.details->edge_features[visit].end());
    io::Feature feature = edge_feature(flat, e, {places.begin(), places.end()}, input);
    feature.values.emplace(feature.values.begin(), first_visit(e) + 1);
    layer.features.push_back(feature);
  }
  return layer;
}

}  // namespace provided

MARKLESS_PROVIDE(edge_layer);
MARKLESS_PROVIDE(tour_edge_layer);

}  // namespace markless::map

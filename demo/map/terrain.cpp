// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/flat.h>
#include <map/heights.h>
#include <map/internal/attributes.h>
#include <map/internal/with_grid.h>
#include <map/subdivide.h>
#include <map/terrain.h>

#include <CGAL/Markless/triangulation/Terrain_2.h>
#include <CGAL/Markless/triangulation/round_triangles_2.h>

#include <algorithm>
#include <memory>
#include <utility>
#include <variant>

namespace markless::map {
namespace terrain {

using Triangulation = ML::Flat_triangulation_2<CGAL::Epick>;
using Terrain = ML::Terrain_2<CGAL::Epick>;

Terrain raised(Triangulation triangulation, const Sites& sites) {
  return {std::move(triangulation), heights_of(sites)};
}

io::Point place_of(const Triangulation& t, Triangulation::Vertex v, const Terrain* terrain) {
  const Triangulation::Point_2 p = t.point(v);
  return terrain != nullptr ? io::Point{p.x(), p.y(), terrain->height(v)} : io::Point{p.x(), p.y()};
}

std::vector<io::Point> conflicts_of(const Terrain& terrain) {
  std::vector<io::Point> places;
  for (const Triangulation::Vertex v : terrain.conflicts())
    places.push_back(place_of(terrain.triangulation(), v, &terrain));
  std::sort(places.begin(), places.end());
  return places;
}

Constrained_counts counts_of(const Triangulation& t) {
  return {{t.number_of_vertices(), t.number_of_edges(), t.number_of_triangles()},
          t.number_of_constrained_edges()};
}

/// A triangulation, with or without heights, and all else that its layer is made from.
struct Source {
  const Terrain* terrain() const { return std::get_if<Terrain>(&ground); }
  const Triangulation& triangulation() const {
    return terrain() != nullptr ? terrain()->triangulation() : std::get<Triangulation>(ground);
  }

  io::Layer_head head() const {
    io::Layer_head result;
    result.crs_wkt = input.crs_wkt;
    result.writes_heights = terrain() != nullptr;
    result.fields = {{"features", io::Field_type::string}};
    append_fields(input, result);
    return result;
  }

  void set_values(io::Feature& feature, const std::vector<std::size_t>& places) const {
    feature.values = {number_list(places, input)};
    append_values(feature, places, input);
  }

  std::vector<std::size_t> places_over(Flat::Face face, Named_features named) const {
    const Flat& map = triangulation().map();
    if (named == Named_features::none || map.number_of_features(face) == 0) return {};
    if (named == Named_features::first) return {place_of_feature[*map.features(face).begin()]};
    return places_of(map.features(face), place_of_feature);
  }

  const io::Layer& input;
  std::vector<std::size_t> place_of_feature;
  std::variant<Triangulation, Terrain> ground;
};

io::Streamed_layer triangle_layer(const std::shared_ptr<const Source>& source,
                                  const std::optional<Grid>& grid, Named_features named) {
  const auto rounded = std::make_shared<const ML::Rounded_triangles_2>(
      with_grid(grid, [&source](const Library_grid& cells) -> ML::Rounded_triangles_2 {
        return ML::round_triangles_2(source->triangulation(), cells);
      }));
  return {source->head(), rounded->triangles.size(),
          [source, rounded, named](std::size_t place, io::Feature& feature) -> void {
            const ML::Index_triple& t = rounded->triangles[place];
            io::Path ring;
            for (const std::uint32_t corner : {t[0], t[1], t[2], t[0]}) {
              ring.push_back({rounded->points[corner].x(), rounded->points[corner].y()});
              if (source->terrain() != nullptr)
                ring.back().z = source->terrain()->height(Triangulation::Vertex(rounded->vertices[corner]));
            }
            feature.polygons = {io::Polygon{{std::move(ring)}}};
            source->set_values(feature, source->places_over(Flat::Face(rounded->map_faces[place]), named));
          }};
}

io::Streamed_layer edges_in_line(const Source& source, const std::optional<Grid>& grid) {
  const Triangulation& t = source.triangulation();
  const auto layer = std::make_shared<io::Layer>(io::Layer{source.head(), {}});
  io::Path points;
  for (const Triangulation::Vertex v : t.vertices()) points.push_back(place_of(t, v, source.terrain()));
  for (const Triangulation::Edge e : t.edges()) {
    const Triangulation::Halfedge h = Triangulation::halfedge(e);
    io::Feature feature = io::feature_of_lines({io::Path{points[t.source(h)], points[t.target(h)]}});
    source.set_values(feature, places_of(t.features(e), source.place_of_feature));
    layer->features.push_back(feature);
  }
  if (grid) {
    round_to_grid(*layer, *grid);
    restore_heights(*layer, points, *grid);
  }
  return {*layer, layer->features.size(),
          [layer](std::size_t place, io::Feature& feature) -> void { layer->features.load(place, feature); }};
}

}  // namespace terrain

Constrained_result constrained_delaunay(const Sites& sites, io::Streamed_layer* triangles,
                                        const std::optional<Grid>& grid, Named_features named) {
  std::vector<std::size_t> place_of_feature;
  terrain::Triangulation flat =
      ML::make_constrained_delaunay_2(library_linework<CGAL::Epick>(sites.layer, place_of_feature));
  Constrained_result result{terrain::counts_of(flat), {}};
  const auto source = std::make_shared<const terrain::Source>(
      sites.has_heights
          ? terrain::Source{sites.layer, std::move(place_of_feature), terrain::raised(std::move(flat), sites)}
          : terrain::Source{sites.layer, std::move(place_of_feature), std::move(flat)});
  if (source->terrain() != nullptr) result.conflicts = terrain::conflicts_of(*source->terrain());
  if (triangles != nullptr)
    *triangles = result.counts.all.faces > 0 ? terrain::triangle_layer(source, grid, named)
                                             : terrain::edges_in_line(*source, grid);
  return result;
}

Constrained_counts count_constrained(const io::Layer& layer) {
  std::vector<std::size_t> place_of_feature;
  return terrain::counts_of(
      ML::make_constrained_delaunay_2(library_linework<CGAL::Epick>(layer, place_of_feature)));
}

std::vector<io::Point> settle_heights(Sites& sites) {
  ML::Linework_2<CGAL::Epick> points;
  for (const io::Point& p : sites.points) points.add_point({p.x, p.y});
  const terrain::Terrain ground = terrain::raised(ML::make_constrained_delaunay_2(points), sites);
  for (std::size_t i = 0; i < sites.points.size(); ++i)
    sites.points[i].z = ground.height(ground.triangulation().vertex_of_input(i));
  return terrain::conflicts_of(ground);
}

}  // namespace markless::map

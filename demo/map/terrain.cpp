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
#include <utility>

namespace markless::map {
namespace terrain {

using Triangulation = ML::Flat_triangulation_2<CGAL::Epick>;
using Terrain = ML::Terrain_2<CGAL::Epick>;

Terrain raised(Triangulation triangulation, const Sites& sites) {
  std::vector<double> heights;
  heights.reserve(sites.points.size());
  for (const io::Point& p : sites.points) heights.push_back(p.z);
  return {std::move(triangulation), heights};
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

struct Layer_maker {
  io::Layer make(const std::optional<Grid>& grid) const {
    io::Layer result;
    result.crs_wkt = input.crs_wkt;
    result.writes_heights = terrain != nullptr;
    result.fields = {{"features", io::Field_type::string}};
    append_fields(input, result);
    if (t.number_of_triangles() > 0) {
      add_triangles(grid, result);
    } else {
      add_edges(grid, result);
    }
    return result;
  }

  void add_feature(io::Feature feature, Triangulation::Feature_range features, io::Layer& result) const {
    const std::vector<std::size_t> places = places_of(features, place_of_feature);
    feature.values = {number_list(places, input)};
    append_values(feature, places, input);
    result.features.push_back(feature);
  }

  void add_triangles(const std::optional<Grid>& grid, io::Layer& result) const {
    const ML::Rounded_triangles_2 rounded =
        with_grid(grid, [this](const Library_grid& cells) -> ML::Rounded_triangles_2 {
          return ML::round_triangles_2(t, cells);
        });
    io::Path points = io::path_from(rounded.points);
    for (std::size_t i = 0; terrain != nullptr && i < points.size(); ++i)
      points[i].z = terrain->height(Triangulation::Vertex(rounded.vertices[i]));
    for (std::size_t i = 0; i < rounded.triangles.size(); ++i) {
      const auto [a, b, c] = rounded.triangles[i];
      add_feature(
          io::feature_of_polygons({io::Polygon{{io::Path{points[a], points[b], points[c], points[a]}}}}),
          t.map().features(Flat::Face(rounded.map_faces[i])), result);
    }
  }

  void add_edges(const std::optional<Grid>& grid, io::Layer& result) const {
    io::Path points;
    for (const Triangulation::Vertex v : t.vertices()) points.push_back(place_of(t, v, terrain));
    for (const Triangulation::Edge e : t.edges()) {
      const Triangulation::Halfedge h = Triangulation::halfedge(e);
      add_feature(io::feature_of_lines({io::Path{points[t.source(h)], points[t.target(h)]}}), t.features(e),
                  result);
    }
    if (!grid) return;
    round_to_grid(result, *grid);
    restore_heights(result, points, *grid);
  }

  const io::Layer& input;
  const std::vector<std::size_t>& place_of_feature;
  const Triangulation& t;
  const Terrain* terrain;
};

}  // namespace terrain

Constrained_result constrained_delaunay(const Sites& sites, io::Layer* triangles,
                                        const std::optional<Grid>& grid) {
  std::vector<std::size_t> place_of_feature;
  terrain::Triangulation flat =
      ML::make_constrained_delaunay_2(library_linework<CGAL::Epick>(sites.layer, place_of_feature, true));
  Constrained_result result{terrain::counts_of(flat), {}};
  if (sites.has_heights) {
    const terrain::Terrain ground = terrain::raised(std::move(flat), sites);
    result.conflicts = terrain::conflicts_of(ground);
    if (triangles != nullptr)
      *triangles =
          terrain::Layer_maker{sites.layer, place_of_feature, ground.triangulation(), &ground}.make(grid);
  } else if (triangles != nullptr) {
    *triangles = terrain::Layer_maker{sites.layer, place_of_feature, flat, nullptr}.make(grid);
  }
  return result;
}

Constrained_counts count_constrained(const io::Layer& layer) {
  std::vector<std::size_t> place_of_feature;
  return terrain::counts_of(
      ML::make_constrained_delaunay_2(library_linework<CGAL::Epick>(layer, place_of_feature, false)));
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

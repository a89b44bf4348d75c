// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/paths.h>
#include <io/text.h>
#include <map/internal/attributes.h>
#include <map/locate.h>
#include <map/mesh.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/quadtree_mesh_2.h>

namespace markless::map {
namespace {

using Quadtree_mesh = CGAL::Markless::Quadtree_mesh_2<CGAL::Epick>;

Quadtree_mesh mesh_of(const io::Layer& input) {
  std::vector<CGAL::Epick::Segment_2> edges;
  std::vector<std::size_t> owners;
  for (std::size_t place = 0; place < input.features.size(); ++place) {
    const io::Feature feature = input.features[place];
    for (const io::Point& p : feature.points) edges.push_back({{p.x, p.y}, {p.x, p.y}});
    for (const io::Path* path : io::paths_of(feature)) {
      for (std::size_t i = 1; i < path->size(); ++i)
        edges.push_back({{(*path)[i - 1].x, (*path)[i - 1].y}, {(*path)[i].x, (*path)[i].y}});
    }
    owners.resize(edges.size(), place);
  }
  try {
    return CGAL::Markless::quadtree_mesh_2(edges);
  } catch (const CGAL::Markless::Invalid_input_error& error) {
    const std::size_t edge = error.indices().at(0);
    const auto text = [](const CGAL::Epick::Point_2& p) -> std::string {
      return io::format_double(p.x()) + ' ' + io::format_double(p.y());
    };
    const std::string fault = std::string(error.what()).substr(("edge " + std::to_string(edge)).size());
    throw io::Input_error(input.source + ": " + input.features.label(owners[edge]) + ": the edge from " +
                          text(edges[edge][0]) + " to " + text(edges[edge][1]) + fault);
  }
}

void add_mesh_triangles(const Quadtree_mesh& mesh, const io::Layer& input, io::Layer& triangles) {
  triangles.crs_wkt = input.crs_wkt;
  triangles.fields = {{"feature", io::Field_type::integer}};
  append_fields(input, triangles);
  const auto ring_of = [&mesh](const CGAL::Markless::Index_triple& t) -> io::Path {
    io::Path ring;
    for (const std::uint32_t corner : {t[0], t[1], t[2], t[0]})
      ring.push_back({mesh.points[corner].x(), mesh.points[corner].y()});
    return ring;
  };
  std::vector<io::Point> inner_points;
  for (const CGAL::Markless::Index_triple& t : mesh.triangles) {
    io::Point& inner = inner_points.emplace_back(io::Point{0, 0});
    for (const io::Point& p : ring_of(t)) inner = {inner.x + p.x / 4, inner.y + p.y / 4};
  }
  const Locations locations = locate(input, inner_points);
  for (std::size_t i = 0; i < locations.size(); ++i) {
    const std::vector<std::size_t> covering = locations[i].features;
    io::Feature feature = io::feature_of_polygons({io::Polygon{{ring_of(mesh.triangles[i])}}});
    feature.values = {covering.empty() ? io::Value()
                                       : static_cast<std::int64_t>(input.features.number(covering.front()))};
    append_values(feature, covering, input);
    triangles.features.push_back(feature);
  }
}

}  // namespace

Diagram_counts mesh(const io::Layer& input, io::Layer* triangles) {
  const Quadtree_mesh result = mesh_of(input);
  if (triangles != nullptr) add_mesh_triangles(result, input, *triangles);
  const std::size_t vertices = result.points.size(), faces = result.triangles.size();
  return {vertices, faces == 0 ? 0 : vertices + faces - 1, faces};
}

}  // namespace markless::map

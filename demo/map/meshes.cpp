// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <map/heights.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/meshes.h>

#include <CGAL/Markless/triangulation/make_refined_mesh_2.h>
#include <CGAL/Markless/triangulation/trace_contours_2.h>

#include <algorithm>
#include <memory>
#include <string>

namespace markless::map {
namespace meshes {

namespace ML = CGAL::Markless;
using Face = ML::Refined_mesh_2::Face;

io::Point point_of(const ML::Refined_mesh_2& mesh, std::uint32_t v) {
  const CGAL::Epick::Point_2& p = mesh.points()[v];
  return mesh.heights().empty() ? io::Point{p.x(), p.y()} : io::Point{p.x(), p.y(), mesh.heights()[v]};
}

io::Streamed_layer triangle_layer(const std::shared_ptr<const ML::Refined_mesh_2>& mesh, const Sites& sites) {
  io::Layer_head head;
  head.crs_wkt = sites.layer.crs_wkt;
  head.writes_heights = sites.has_heights;
  head.fields = {{"features", io::Field_type::string}, {"bad", io::Field_type::boolean}};
  append_fields(sites.layer, head);
  return {head, mesh->number_of_triangles(),
          [mesh, &input = sites.layer](std::size_t place, io::Feature& feature) -> void {
            const Face face(static_cast<std::uint32_t>(place));
            const auto [a, b, c] = mesh->corners(face);
            feature.polygons = {io::Polygon{
                {{point_of(*mesh, a), point_of(*mesh, b), point_of(*mesh, c), point_of(*mesh, a)}}}};
            const std::vector<std::size_t> places(mesh->shapes_of(face).begin(), mesh->shapes_of(face).end());
            feature.values = {
                number_list(places, input),
                std::binary_search(mesh->bad_triangles().begin(), mesh->bad_triangles().end(), face)};
            append_values(feature, places, input);
          }};
}

std::size_t count_features_outside(const ML::Refined_mesh_2& mesh, const io::Layer& input) {
  std::vector<bool> is_used(mesh.points().size());
  for (const Face f : mesh.triangles()) {
    for (const std::uint32_t v : mesh.corners(f)) is_used[v] = true;
  }
  io::Path outside;
  for (std::uint32_t v = 0; v < is_used.size(); ++v) {
    if (!is_used[v]) outside.push_back(point_of(mesh, v));
  }
  if (outside.empty()) return 0;
  std::sort(outside.begin(), outside.end());
  const auto leaves_mesh = [&outside](const io::Path& path) -> bool {
    return std::any_of(path.begin(), path.end(), [&outside](const io::Point& p) -> bool {
      return std::binary_search(outside.begin(), outside.end(), p);
    });
  };
  std::size_t count = 0;
  for (const io::Feature& feature : input.features)
    count +=
        leaves_mesh(feature.points) || std::any_of(feature.lines.begin(), feature.lines.end(), leaves_mesh)
            ? 1
            : 0;
  return count;
}

}  // namespace meshes

Mesh refine(const Sites& sites, const Mesh_request& request) {
  using namespace meshes;
  ML::Mesh_criteria_2 criteria{request.min_angle, request.max_area};
  criteria.most_triangles = request.most_triangles.value_or(criteria.most_triangles);
  std::shared_ptr<const ML::Refined_mesh_2> mesh;
  try {
    mesh = std::make_shared<const ML::Refined_mesh_2>(
        sites.has_heights ? ML::make_refined_mesh_2(shapes_of(sites.layer), criteria, heights_of(sites))
                          : ML::make_refined_mesh_2(shapes_of(sites.layer), criteria));
  } catch (const ML::Size_error& error) {
    throw io::Input_error(
        sites.layer.source,
        error.what() +
            std::string("; ask for less, close slivers with the job clean, or raise --max-triangles"));
  }
  Mesh result{triangle_layer(mesh, sites),
              mesh->number_of_vertices(),
              mesh->bad_triangles().size(),
              count_features_outside(*mesh, sites.layer),
              mesh->area(),
              mesh->min_angle(),
              {0, 0},
              {}};
  if (result.bad_triangles > 0)
    result.first_bad =
        point_of(*mesh, mesh->corners(ML::Refined_mesh_2::Face(mesh->bad_triangles().front()))[0]);
  for (const std::uint32_t v : mesh->height_conflicts()) result.conflicts.push_back(point_of(*mesh, v));
  std::sort(result.conflicts.begin(), result.conflicts.end());
  return result;
}

Contours contours(const Sites& sites, double interval, double base) {
  using namespace meshes;
  const ML::Terrain_2<CGAL::Epick> terrain(
      ML::make_constrained_delaunay_2(ML::make_linework_2(shapes_of(sites.layer)).linework),
      heights_of(sites));
  ML::Contours_2<CGAL::Epick> traced;
  try {
    traced = ML::trace_contours_2(terrain, ML::contour_levels_2(terrain, interval, base));
  } catch (const ML::Size_error& error) {
    throw io::Input_error(sites.layer.source, error.what() + std::string("; give a larger --interval"));
  }
  Contours result;
  result.layer.crs_wkt = sites.layer.crs_wkt;
  result.layer.fields = {{"level", io::Field_type::real}};
  for (std::size_t i = 0; i < traced.shapes.size(); ++i) {
    io::Feature feature;
    add_geometry(feature, traced.shapes, i);
    feature.values = {traced.levels[i]};
    result.layer.features.push_back(feature);
  }
  result.length = traced.length();
  for (const auto v : terrain.conflicts())
    result.conflicts.push_back({terrain.triangulation().point(v).x(), terrain.triangulation().point(v).y()});
  std::sort(result.conflicts.begin(), result.conflicts.end());
  return result;
}

}  // namespace markless::map

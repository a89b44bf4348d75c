// SPDX-License-Identifier: GPL-3.0-or-later
#include <python/core/Table.h>

#include <CGAL/Markless/triangulation/make_refined_mesh_2.h>
#include <CGAL/Markless/triangulation/trace_contours_2.h>
#include <CGAL/Markless/triangulation/triangulate_shapes_2.h>

#include <optional>
#include <tuple>

namespace markless::python {
namespace meshes {

std::tuple<Table, Array<Index>> triangulate(const Table& table) {
  ML::Shape_triangles_2<Kernel> triangles = ML::triangulate_shapes_2(table.shapes);
  return {std::move(triangles.shapes), std::move(triangles.places)};
}

/// The points, the triangles, the first feature of each, the bad ones, the heights and the least angle.
std::tuple<Array<Xy>, Array<ML::Index_triple>, Array<Index>, Array<Index>, Array<double>, double> refine(
    const Table& table, double min_angle, double max_area, std::size_t most_triangles,
    const std::optional<Column<double>>& heights) {
  const ML::Mesh_criteria_2 criteria{min_angle, max_area, nullptr, most_triangles};
  const ML::Refined_mesh_2 mesh = heights
                                      ? ML::make_refined_mesh_2(table.shapes, criteria, vector_of(*heights))
                                      : ML::make_refined_mesh_2(table.shapes, criteria);
  Array<Xy> points;
  points.reserve(mesh.points().size());
  for (const Point& p : mesh.points()) points.push_back(xy_of(p));
  const ML::Index_triple* const first = mesh.triangulation().corners().data();
  std::vector<Index> features(mesh.number_of_triangles());
  for (const ML::Refined_mesh_2::Face f : mesh.triangles())
    features[f] = mesh.shapes_of(f).empty() ? no_index : *mesh.shapes_of(f).begin();
  return {std::move(points),   ML::Index_triples(first, first + mesh.number_of_triangles()),
          std::move(features), mesh.bad_triangles(),
          mesh.heights(),      mesh.min_angle()};
}

std::tuple<Table, Array<double>> contour(const Table& table, const Column<double>& heights, double interval,
                                         double base) {
  const ML::Terrain_2<Kernel> terrain(
      ML::make_constrained_delaunay_2(ML::make_linework_2(table.shapes).linework), vector_of(heights));
  ML::Contours_2<Kernel> contours =
      ML::trace_contours_2(terrain, ML::contour_levels_2(terrain, interval, base));
  return {std::move(contours.shapes), std::move(contours.levels)};
}

}  // namespace meshes

void bind_meshes(nb::module_& module) {
  define(module, "triangulate", meshes::triangulate);
  define(module, "refine", meshes::refine);
  define(module, "contour", meshes::contour);
}

}  // namespace markless::python

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_REFINED_MESH_2_H
#define CGAL_MARKLESS_TRIANGULATION_REFINED_MESH_2_H

#include <CGAL/Markless/core/internal/Area_sum.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/On_demand.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <CGAL/Markless/triangulation/internal/Mesh_parts.h>
#include <CGAL/Markless/triangulation/triangles_to_graph_2.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// A mesh of good triangles in doubles, as `make_refined_mesh_2` returns it. See doc/meshes.md.
///
/// The mesh is the first `number_of_triangles()` triangles of a constrained Delaunay triangulation, whose
/// other triangles fill the holes and the rest of the convex hull. It never changes, so threads can share it.
class Refined_mesh_2 {
  using Index = internal::Index;

public:
  /// The type of the triangulation.
  using Triangulation = Flat_triangulation_2<Epick>;
  /// The handle of an edge.
  using Edge = Triangulation::Edge;
  /// The handle of a face.
  using Face = Triangulation::Face;
  /// A range of indices of shapes, in ascending order.
  using Shape_range = Triangulation::Feature_range;

  /// Makes a mesh without triangles.
  Refined_mesh_2() = default;

  /// Returns the triangulation, which has the neighbours and which every traversal walks. Its input is its
  /// own vertices and constrained edges, so for the shapes of an element, call `shapes_of`.
  const Triangulation& triangulation() const { return p_.triangulation; }
  /// Returns the number of triangles in the mesh.
  std::size_t number_of_triangles() const { return p_.regions.size(); }
  /// Returns the triangles of the mesh.
  Triangulation::Range<Face> triangles() const {
    return internal::handle_range<Face>(0, number_of_triangles());
  }
  /// Returns whether a face of the triangulation is a triangle of the mesh.
  bool contains(Face f) const { return f < number_of_triangles(); }
  /// Returns the points of the triangulation's vertices, by their numbers. A vertex of the input that is
  /// outside the mesh is among them.
  const std::vector<Epick::Point_2>& points() const {
    return internal::Insider::arrays(triangulation()).sites.pool().points;
  }
  /// Returns the numbers of the vertices of a triangle, counterclockwise.
  const Index_triple& corners(Face triangle) const { return triangulation().corners()[triangle]; }

  /// Returns the number of vertices that are corners of the mesh, in linear time.
  std::size_t number_of_vertices() const {
    std::vector<bool> is_used(points().size());
    for (const Face f : triangles()) {
      for (const Index v : corners(f)) is_used[v] = true;
    }
    return static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), true));
  }

  /// Returns the shapes whose polygons cover a triangle of the mesh. The first call lists them for all
  /// triangles.
  Shape_range shapes_of(Face triangle) const {
    return face_shapes_.get([this]() -> internal::Index_lists {
      return as_shapes(p_.face_features.lists());
    })[p_.regions[triangle]];
  }

  /// Returns the shapes whose lines or rings run along an edge. The first call builds the map of the
  /// triangulation.
  Shape_range shapes_of(Edge e) const {
    const Shape_range constraints = triangulation().features(e);
    if (constraints.empty() || *constraints.begin() >= p_.edge_features.size()) return {nullptr, nullptr};
    return edge_shapes_.get(
        [this]() -> internal::Index_lists { return as_shapes(p_.edge_features); })[*constraints.begin()];
  }

  /// Returns the numbers of the triangles that fall short of the criteria, in ascending order.
  const std::vector<std::uint32_t>& bad_triangles() const { return p_.bad_triangles; }
  /// Returns the least angle of any triangle, in degrees; 0 if there is no triangle.
  double min_angle() const { return p_.min_angle; }

  /// Returns the double nearest to the area of the triangles, in linear time.
  double area() const {
    internal::Area_sum<Exact_rational> sum;
    const Triangulation& t = triangulation();
    for (const Face f : triangles()) {
      for (int i = 0; i < 3; ++i) {
        if (!contains(t.neighbor(f, i)))
          sum.add(points()[t.source(t.halfedge(f, i))], points()[t.target(t.halfedge(f, i))]);
      }
    }
    return std::move(sum).rounded();
  }

  /// Returns the height of each point, if the mesh was made with heights and has a triangle; otherwise
  /// nothing.
  const std::vector<double>& heights() const { return p_.heights; }
  /// Returns the vertices at which the heights of the input disagree, as `Terrain_2::conflicts` does.
  const std::vector<std::uint32_t>& height_conflicts() const { return p_.conflicts; }

  /// Returns the triangles as a table, with one polygon for each.
  Shapes_2<Epick> shapes() const {
    Shapes_2<Epick> table;
    for (const Face f : triangles()) {
      const auto [a, b, c] = corners(f);
      table.add_part(Part_kind::polygon);
      table.add_path(std::array<Epick::Point_2, 3>{points()[a], points()[b], points()[c]});
      table.close_shape();
    }
    return table;
  }

  /// For the library's own use.
  explicit Refined_mesh_2(internal::Mesh_parts parts) : p_(std::move(parts)) {}

private:
  internal::Index_lists as_shapes(const internal::Index_lists& features) const {
    internal::Index_lists lists;
    for (std::size_t i = 0; i < features.size(); ++i) {
      for (const Index feature : features[i]) lists.items.push_back(p_.shapes_of_features[feature]);
      lists.close_set();
    }
    return lists;
  }

  internal::Mesh_parts p_;
  internal::On_demand<internal::Index_lists> face_shapes_, edge_shapes_;
};

/// Adds the triangles of a mesh to a graph, with the vertices that they use, as `triangles_to_graph_2` does.
/// Points in space get the heights of the mesh, or zero if it has no heights.
///
/// \tparam Graph a `MutableFaceGraph`
/// \param np optional: `vertex_point_map` (a writable property map from the graph's vertices to points;
///   default: the graph's own)
/// \return the graph's vertex for each point of the mesh; the null vertex if no triangle uses the point
template <class Graph, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> mesh_to_graph_2(
    const Refined_mesh_2& mesh, Graph& graph, const NamedParameters& np = parameters::default_values()) {
  const auto point_map = parameters::choose_parameter(internal::parameter_of(np, internal_np::vertex_point),
                                                      get(CGAL::vertex_point, graph));
  using Point = typename boost::property_traits<std::decay_t<decltype(point_map)>>::value_type;
  const Index_triple* const first = mesh.triangulation().corners().data();
  std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> vertices =
      triangles_to_graph_2(mesh.points(), Index_triples(first, first + mesh.number_of_triangles()), graph,
                           parameters::vertex_point_map(point_map));
  if constexpr (internal::dimension_of<Point>() == 3) {
    for (std::size_t v = 0; v < mesh.heights().size(); ++v) {
      if (vertices[v] != boost::graph_traits<Graph>::null_vertex())
        put(point_map, vertices[v], Point(mesh.points()[v].x(), mesh.points()[v].y(), mesh.heights()[v]));
    }
  }
  return vertices;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_REFINED_MESH_2_H

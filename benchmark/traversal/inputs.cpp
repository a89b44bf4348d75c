// SPDX-License-Identifier: GPL-3.0-or-later
#include "inputs.h"

#include <support/meshes.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/boost/graph/Euler_operations.h>
#include <CGAL/boost/graph/copy_face_graph.h>
#include <CGAL/boost/graph/graph_traits_Delaunay_triangulation_2.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace markless::bench {
namespace {

using Point = Mesh::Point;

std::vector<Point> points_in_disc(std::size_t count, std::uint64_t seed) {
  test::Dice dice(seed);
  std::vector<Point> points;
  while (points.size() < count) {
    const double x = 2 * dice.unit() - 1, y = 2 * dice.unit() - 1;
    if (x * x + y * y < 1) points.emplace_back(x, y);
  }
  return points;
}

}  // namespace

Mesh delaunay_mesh(const std::vector<Point>& sites) {
  Mesh mesh;
  CGAL::copy_face_graph(CGAL::Delaunay_triangulation_2<CGAL::Epick>(sites.begin(), sites.end()), mesh);
  return mesh;
}

Mesh delaunay_mesh(std::size_t points, std::uint64_t seed) {
  return delaunay_mesh(points_in_disc(points, seed));
}

Sketch delaunay_graph(std::size_t points, std::uint64_t seed) {
  const Mesh mesh = delaunay_mesh(points, seed);
  Sketch graph;
  for (const Point& p : mesh.points()) graph.points.push_back({p.x(), p.y()});
  for (const Mesh::Edge_index e : mesh.edges())
    graph.edges.emplace_back(mesh.vertex(e, 0), mesh.vertex(e, 1));
  return graph;
}

Sketch quadrangle_graph(std::size_t points, std::uint64_t) {
  return test::square_grid(static_cast<std::size_t>(std::lround(std::sqrt(points))));
}

Sketch graham_graph(std::size_t points, std::uint64_t seed) {
  std::vector<Point> sites = points_in_disc(points, seed);
  std::sort(sites.begin(), sites.end());
  Sketch graph;
  std::vector<std::size_t> upper, lower;
  const auto extend = [&](std::vector<std::size_t>& hull, std::size_t v, CGAL::Orientation hidden) -> void {
    while (hull.size() > 1 &&
           CGAL::orientation(sites[hull[hull.size() - 2]], sites[hull.back()], sites[v]) == hidden) {
      hull.pop_back();
      graph.edges.emplace_back(hull.back(), v);
    }
    hull.push_back(v);
  };
  for (std::size_t v = 0; v < sites.size(); ++v) {
    graph.points.push_back({sites[v].x(), sites[v].y()});
    if (v > 0) graph.edges.emplace_back(v - 1, v);
    extend(upper, v, CGAL::LEFT_TURN);
    extend(lower, v, CGAL::RIGHT_TURN);
  }
  return graph;
}

Mesh mesh_after_failures(const Sketch& graph, double share, std::uint64_t seed) {
  const std::size_t count = graph.points.size();
  std::vector<char> survives(count, 1);
  std::fill_n(survives.begin(), std::lround(share * count), 0);
  test::Dice(seed).shuffle(survives);

  boost::disjoint_sets_with_storage<> components(count);
  for (const auto& [u, v] : graph.edges) {
    if (survives[u] && survives[v]) components.union_set(u, v);
  }
  std::vector<std::size_t> sizes(count), new_index(count);
  for (std::size_t v = 0; v < count; ++v) ++sizes[components.find_set(v)];
  const std::size_t largest = std::max_element(sizes.begin(), sizes.end()) - sizes.begin();

  Sketch rest;
  for (std::size_t v = 0; v < count; ++v) {
    survives[v] = components.find_set(v) == largest;
    new_index[v] = rest.points.size();
    if (survives[v]) rest.points.push_back(graph.points[v]);
  }
  for (const auto& [u, v] : graph.edges) {
    if (survives[u] && survives[v]) rest.edges.emplace_back(new_index[u], new_index[v]);
  }
  Mesh mesh = test::mesh_of(rest);
  for (const Mesh::Halfedge_index h : mesh.halfedges()) {
    if (mesh.is_border(h)) CGAL::Euler::fill_hole(h, mesh);
  }
  return mesh;
}

}  // namespace markless::bench

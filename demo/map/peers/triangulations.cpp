// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/cgal_triangulation.h>
#include <map/diagrams.h>
#include <map/spanning_tree.h>
#include <map/triangulate.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>
#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <iterator>
#include <utility>

namespace markless::map {
namespace {

using Cgal_delaunay = CGAL::Delaunay_triangulation_2<CGAL::Epick>;

Cgal_delaunay cgal_triangulation(const Sites& sites) {
  const std::vector<CGAL::Epick::Point_2> points = io::kernel_points<CGAL::Epick>(sites.points);
  return {points.begin(), points.end()};
}

Diagram_counts counts_of(const Cgal_delaunay& t) {
  return {t.number_of_vertices(),
          static_cast<std::size_t>(std::distance(t.finite_edges_begin(), t.finite_edges_end())),
          t.number_of_faces()};
}

}  // namespace

namespace provided {

Diagram_counts cgal_delaunay(const Sites& sites) { return counts_of(cgal_triangulation(sites)); }

Diagram_counts cgal_voronoi(const Sites& sites) {
  const Cgal_delaunay t = cgal_triangulation(sites);
  // An edge between two triangles with one circle has no dual, and joins their vertices.
  std::size_t ties = 0;
  for (Cgal_delaunay::Finite_edges_iterator edge = t.finite_edges_begin();
       t.dimension() == 2 && edge != t.finite_edges_end(); ++edge) {
    const Cgal_delaunay::Vertex_handle across = t.mirror_vertex(edge->first, edge->second);
    if (!t.is_infinite(edge->first) && !t.is_infinite(across) &&
        t.side_of_oriented_circle(edge->first, across->point()) == CGAL::ON_ORIENTED_BOUNDARY)
      ++ties;
  }
  const Diagram_counts dual = counts_of(t);
  return {dual.faces - ties, dual.edges - ties, dual.vertices};
}

Tree_edges cgal_spanning_tree(const Sites& sites) {
  using Kernel = CGAL::Epick;
  using Edge = Tree_edges::value_type;
  using Delaunay =
      CGAL::Delaunay_triangulation_2<Kernel,
                                     CGAL::Triangulation_data_structure_2<
                                         CGAL::Triangulation_vertex_base_with_info_2<std::uint32_t, Kernel>>>;
  const std::vector<Kernel::Point_2> points = io::kernel_points<Kernel>(sites.points);
  std::vector<std::pair<Kernel::Point_2, std::uint32_t>> named;
  named.reserve(points.size());
  for (std::uint32_t i = 0; i < points.size(); ++i) named.emplace_back(points[i], i);
  std::sort(named.begin(), named.end());
  named.erase(std::unique(named.begin(), named.end(),
                          [](const std::pair<Kernel::Point_2, std::uint32_t>& a,
                             const std::pair<Kernel::Point_2, std::uint32_t>& b) -> bool {
                            return a.first == b.first;
                          }),
              named.end());

  const Delaunay triangulation(named.begin(), named.end());
  Tree_edges edges, tree;
  for (const auto& [face, across] : triangulation.finite_edges()) {
    const std::uint32_t a = face->vertex(Delaunay::cw(across))->info(),
                        b = face->vertex(Delaunay::ccw(across))->info();
    edges.push_back({std::min(a, b), std::max(a, b)});
  }
  std::sort(edges.begin(), edges.end(), [&](const Edge& e, const Edge& f) -> bool {
    const CGAL::Comparison_result order =
        Kernel::Compare_distance_2()(points[e[0]], points[e[1]], points[f[0]], points[f[1]]);
    return order != CGAL::EQUAL ? order == CGAL::SMALLER : e < f;
  });
  boost::disjoint_sets_with_storage<> components(points.size());
  for (const Edge& edge : edges) {
    const std::size_t a = components.find_set(std::size_t{edge[0]}),
                      b = components.find_set(std::size_t{edge[1]});
    if (a == b) continue;
    components.link(a, b);
    tree.push_back(edge);
  }
  return tree;
}

std::size_t cgal_count_triangles(const io::Layer& valid) {
  return sum_over_polygons(valid, [](const io::Polygon& polygon) -> std::size_t {
    return count_cgal_triangles<CGAL::Epick>(io::kernel_rings<CGAL::Epick>(polygon));
  });
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_delaunay);
MARKLESS_PROVIDE(cgal_voronoi);
MARKLESS_PROVIDE(cgal_spanning_tree);
MARKLESS_PROVIDE(cgal_count_triangles);

}  // namespace markless::map

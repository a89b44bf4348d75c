// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/internal/attributes.h>
#include <map/spanning_tree.h>
#include <map/threads.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/proximity/Proximity_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>

namespace markless::map {

Tree_edges spanning_tree(const Sites& sites, int threads) {
  const std::vector<CGAL::Epick::Point_2> points = io::kernel_points<CGAL::Epick>(sites.points);
  return on_threads(threads, [&]() -> Tree_edges {
    return CGAL::Markless::make_proximity_2<CGAL::Parallel_tag>(points).minimum_spanning_tree();
  });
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

double length_of(const Tree_edges& edges, const Sites& sites) {
  std::vector<CGAL::Epick::Segment_2> segments;
  segments.reserve(edges.size());
  for (const auto& [a, b] : edges)
    segments.push_back({{sites.points[a].x, sites.points[a].y}, {sites.points[b].x, sites.points[b].y}});
  return CGAL::Markless::total_length_2(segments);
}

io::Layer tree_layer(const Tree_edges& edges, const Sites& sites) {
  io::Layer layer;
  layer.crs_wkt = sites.layer.crs_wkt;
  layer.fields = {{"features", io::Field_type::string}, {"length", io::Field_type::real}};
  for (const auto& [a, b] : edges) {
    io::Feature feature;
    feature.lines = {{sites.points[a], sites.points[b]}};
    feature.values = {number_list({sites.owners[a], sites.owners[b]}, sites.layer),
                      length_of({{a, b}}, sites)};
    layer.features.push_back(feature);
  }
  return layer;
}

}  // namespace markless::map

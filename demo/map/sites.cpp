// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <io/paths.h>
#include <map/internal/attributes.h>
#include <map/sites.h>
#include <map/threads.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/proximity.h>

#include <algorithm>
#include <cfloat>
#include <string>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;
using Site = CGAL::Epick::Point_2;
using Diagram = ML::Voronoi_diagram_2<CGAL::Epick>;
using Cgal_delaunay = CGAL::Delaunay_triangulation_2<CGAL::Epick>;

/// A triangle or an edge.
template <std::size_t size>
void add_simplex(const std::array<std::uint32_t, size>& corners, const Sites& sites, io::Layer& result) {
  io::Feature& feature = result.features.emplace_back();
  io::Path& path =
      size == 3 ? feature.polygons.emplace_back().rings.emplace_back() : feature.lines.emplace_back();
  std::vector<std::size_t> places;
  for (const std::uint32_t corner : corners) {
    path.push_back(sites.points[corner]);
    places.push_back(sites.owners[corner]);
  }
  if (size == 3) path.push_back(path.front());
  feature.values = {number_list(places, sites.layer)};
}

/// A tenth of the sites' extent wider on every side.
CGAL::Bbox_2 box_round(const std::vector<Site>& points) {
  const CGAL::Bbox_2 b = CGAL::bbox_2(points.begin(), points.end());
  const double tenth = std::max(b.xmax() / 10 - b.xmin() / 10, b.ymax() / 10 - b.ymin() / 10),
               margin = points.empty() || b.x_span() + b.y_span() > 0 ? tenth : 1;
  const auto beyond = [margin](double side, double way) -> double {
    return std::clamp(std::nextafter(side + way * margin, way * HUGE_VAL), -DBL_MAX, DBL_MAX);
  };
  return {beyond(b.xmin(), -1), beyond(b.ymin(), -1), beyond(b.xmax(), 1), beyond(b.ymax(), 1)};
}

void add_cells(const Diagram& diagram, const Sites& sites, const CGAL::Bbox_2& box, io::Layer& cells) {
  std::vector<std::vector<std::size_t>> owners(diagram.number_of_faces());
  for (std::size_t i = 0; i < sites.points.size(); ++i) {
    std::vector<std::size_t>& places = owners[diagram.cell(i)];
    if (places.empty() || places.back() != sites.owners[i]) places.push_back(sites.owners[i]);
  }
  const ML::Rounded_polygons_2 polygons = ML::clipped_cells_2(diagram, box);
  for (std::size_t i = 0; i < sites.points.size(); ++i) {
    const Diagram::Face cell = diagram.cell(i);
    if (diagram.site(cell) != i || polygons[cell].empty()) continue;
    io::Feature& feature = cells.features.emplace_back();
    feature.polygons = io::polygons_from(polygons[cell]);
    feature.values = {sites.points[i].x, sites.points[i].y, number_list(owners[cell], sites.layer)};
    append_values(feature, owners[cell], sites.layer);
  }
}

Cgal_delaunay cgal_triangulation(const Sites& sites) {
  const std::vector<Site> points = io::kernel_points<CGAL::Epick>(sites.points);
  return {points.begin(), points.end()};
}

Diagram_counts counts_of(const Cgal_delaunay& t) {
  return {t.number_of_vertices(),
          static_cast<std::size_t>(std::distance(t.finite_edges_begin(), t.finite_edges_end())),
          t.number_of_faces()};
}

}  // namespace

Sites::Sites(const io::Layer& input) : Sites(input, 0, input.features.size()) {}

Sites Sites::of_feature(const io::Layer& input, std::size_t place) { return {input, place, place + 1}; }

Sites Sites::distinct_in_each_feature(const io::Layer& input) {
  Sites sites(input, 0, 0);
  for (std::size_t place = 0; place < input.features.size(); ++place) {
    for (const io::Point& p : io::distinct_vertices(input.features[place])) sites.points.push_back(p);
    sites.owners.resize(sites.points.size(), place);
  }
  return sites;
}

Sites::Sites(const io::Layer& input, std::size_t first, std::size_t last) : layer(input) {
  for (std::size_t place = first; place < last; ++place) {
    const io::Feature& feature = input.features[place];
    points.insert(points.end(), feature.points.begin(), feature.points.end());
    for (const io::Path* path : io::paths_of(feature))
      points.insert(points.end(), path->begin(), path->end());
    owners.resize(points.size(), place);
  }
}

Diagram_counts delaunay(const Sites& sites, const Delaunay_method& method, io::Layer* result) {
  const std::vector<Site> points = io::kernel_points<CGAL::Epick>(sites.points);
  const auto merge = [&]() -> ML::Index_triples {
    return ML::delaunay_triangulation_2<ML::Divide_and_conquer<CGAL::Parallel_tag>>(points);
  };
  // With a visitor the method does not depend on the size, so the triangles come in the same order as with
  // --stats.
  struct Idle_visitor {};
  const auto walk = [&]() -> ML::Index_triples {
    return ML::delaunay_triangulation_2(points, CGAL::parameters::visitor(Idle_visitor()));
  };
  const ML::Index_triples triangles = method.threads ? on_threads(*method.threads, merge)
                                      : method.by_history
                                          ? ML::delaunay_triangulation_2<ML::History_graph>(points)
                                          : walk();
  return describe_delaunay(sites, triangles, result);
}

Diagram_counts describe_delaunay(const Sites& sites, const Triangles& triangles, io::Layer* result) {
  const std::vector<ML::Index_pair> chain =
      triangles.empty() ? ML::delaunay_edges_2(io::kernel_points<CGAL::Epick>(sites.points))
                        : std::vector<ML::Index_pair>();
  if (result != nullptr) {
    result->crs_wkt = sites.layer.crs_wkt;
    result->writes_heights = sites.has_heights;
    result->fields = {{"features", io::Field_type::string}};
    for (const ML::Index_triple& t : triangles) add_simplex(t, sites, *result);
    for (const ML::Index_pair& edge : chain) add_simplex(edge, sites, *result);
  }
  if (triangles.empty()) return {sites.points.empty() ? 0 : chain.size() + 1, chain.size(), 0};
  std::vector<bool> is_used(sites.points.size());
  for (const auto& [a, b, c] : triangles) is_used[a] = is_used[b] = is_used[c] = true;
  const std::size_t vertices = static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), true));
  // By Euler's formula.
  return {vertices, vertices + triangles.size() - 1, triangles.size()};
}

Diagram_counts voronoi(const Sites& sites, bool by_sweep, const std::optional<Window>& box,
                       io::Layer* cells) {
  const std::vector<Site> points = io::kernel_points<CGAL::Epick>(sites.points);
  const Diagram diagram =
      by_sweep ? ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points) : ML::make_voronoi_diagram_2(points);
  if (cells != nullptr) {
    cells->crs_wkt = sites.layer.crs_wkt;
    cells->fields = {{"site_x", io::Field_type::real},
                     {"site_y", io::Field_type::real},
                     {"features", io::Field_type::string}};
    append_fields(sites.layer, *cells);
    add_cells(diagram, sites,
              box ? CGAL::Bbox_2(box->low.x, box->low.y, box->high.x, box->high.y) : box_round(points),
              *cells);
  }
  return {diagram.number_of_voronoi_vertices(), diagram.number_of_voronoi_edges(), diagram.number_of_cells()};
}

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

}  // namespace markless::map

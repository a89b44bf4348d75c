// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/diagrams.h>
#include <map/internal/attributes.h>
#include <map/threads.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/proximity.h>

#include <algorithm>
#include <cfloat>
#include <memory>
#include <string>
#include <utility>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;
using Site = CGAL::Epick::Point_2;
using Diagram = ML::Voronoi_diagram_2<CGAL::Epick>;

/// Triangles, or edges.
template <std::size_t size>
class Simplex_maker {
public:
  using Simplex = std::array<std::uint32_t, size>;

  Simplex_maker(std::vector<Simplex> simplices, const Sites& sites) : simplices_(std::move(simplices)) {
    corners_.reserve(sites.points.size());
    for (std::size_t i = 0; i < sites.points.size(); ++i)
      corners_.push_back({sites.points[i], sites.layer.features.number(sites.owners[i])});
  }

  void make(std::size_t place, io::Feature& feature) const {
    // The simplices come in an order along a curve, and the sites in that of the file.
    constexpr std::size_t ahead = 12;
    for (const std::uint32_t site : simplices_[std::min(place + ahead, simplices_.size() - 1)])
      __builtin_prefetch(&corners_[site]);
    if (feature.empty()) {
      feature = size == 3 ? io::feature_of_polygons({io::Polygon{{io::Path(4)}}})
                          : io::feature_of_lines({io::Path(2)});
      feature.values = {std::string()};
    }
    io::Path& path = size == 3 ? feature.polygons[0].rings[0] : feature.lines[0];
    std::string& numbers = std::get<std::string>(feature.values[0]);
    numbers.clear();
    for (std::size_t i = 0; i < size; ++i) {
      const Corner& corner = corners_[simplices_[place][i]];
      path[i] = corner.point;
      append_number(corner.feature_number, numbers);
    }
    if (size == 3) path.back() = path.front();
  }

private:
  struct alignas(32) Corner {
    io::Point point;
    std::size_t feature_number;
  };

  std::vector<Simplex> simplices_;
  std::vector<Corner> corners_;
};

template <std::size_t size>
io::Streamed_layer simplex_layer(std::vector<std::array<std::uint32_t, size>> simplices, const Sites& sites) {
  io::Streamed_layer layer;
  layer.crs_wkt = sites.layer.crs_wkt;
  layer.writes_heights = sites.has_heights;
  layer.fields = {{"features", io::Field_type::string}};
  layer.size = simplices.size();
  layer.make = [maker = std::make_shared<const Simplex_maker<size>>(std::move(simplices), sites)](
                   std::size_t place, io::Feature& feature) -> void { maker->make(place, feature); };
  return layer;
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

/// The cells that are left within a box, in the order of their sites.
class Cell_maker {
public:
  Cell_maker(const Diagram& diagram, const Sites& sites, const CGAL::Bbox_2& box)
      : sites_(sites), cells_(diagram, box), next_repeat_(sites.points.size(), 0) {
    shown_.reserve(diagram.number_of_cells());
    for (std::uint32_t site = static_cast<std::uint32_t>(sites.points.size()); site-- > 0;) {
      const Diagram::Face cell = diagram.cell(site);
      if (const std::size_t first = diagram.site(cell); first != site) {
        next_repeat_[site] = std::exchange(next_repeat_[first], site);
      } else if (!cells_.is_empty(cell)) {
        shown_.push_back({site, cell});
      }
    }
    std::reverse(shown_.begin(), shown_.end());
  }

  std::size_t size() const { return shown_.size(); }

  void make(std::size_t place, io::Feature& feature) const {
    const auto [site, cell] = shown_[place];
    std::vector<std::size_t> owners = {sites_.owners[site]};
    for (std::uint32_t repeat = next_repeat_[site]; repeat != 0; repeat = next_repeat_[repeat]) {
      if (owners.back() != sites_.owners[repeat]) owners.push_back(sites_.owners[repeat]);
    }
    feature.polygons = io::polygons_from(cells_.polygons(cell));
    feature.values = {sites_.points[site].x, sites_.points[site].y, number_list(owners, sites_.layer)};
    append_values(feature, owners, sites_.layer);
  }

private:
  const Sites& sites_;
  ML::Clipped_cells_2 cells_;
  /// For each site the next one at the same point, or 0.
  std::vector<std::uint32_t> next_repeat_;
  /// The first site of each cell, and the cell.
  std::vector<std::array<std::uint32_t, 2>> shown_;
};

}  // namespace

Diagram_counts delaunay(const Sites& sites, const Delaunay_method& method, io::Streamed_layer* result) {
  const std::vector<Site> points = io::kernel_points<CGAL::Epick>(sites.points);
  const auto merge = [&]() -> ML::Index_triples {
    return ML::delaunay_triangulation_2<ML::Divide_and_conquer<CGAL::Parallel_tag>>(points);
  };
  ML::Index_triples triangles = method.threads      ? on_threads(*method.threads, merge)
                                : method.by_history ? ML::delaunay_triangulation_2<ML::History_graph>(points)
                                                    : ML::delaunay_triangulation_2(points);
  return describe_delaunay(sites, std::move(triangles), result);
}

Diagram_counts describe_delaunay(const Sites& sites, Triangles triangles, io::Streamed_layer* result) {
  if (triangles.empty()) {
    const std::vector<ML::Index_pair> chain =
        ML::delaunay_edges_2(io::kernel_points<CGAL::Epick>(sites.points));
    if (result != nullptr) *result = simplex_layer(chain, sites);
    return {sites.points.empty() ? 0 : chain.size() + 1, chain.size(), 0};
  }
  std::vector<bool> is_used(sites.points.size());
  for (const auto& [a, b, c] : triangles) is_used[a] = is_used[b] = is_used[c] = true;
  const std::size_t vertices = static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), true)),
                    faces = triangles.size();
  if (result != nullptr) *result = simplex_layer(std::move(triangles), sites);
  // By Euler's formula.
  return {vertices, vertices + faces - 1, faces};
}

Window box_round(const io::Layer& layer) {
  const CGAL::Bbox_2 box = box_round(io::kernel_points<CGAL::Epick>(layer.features.vertices()));
  return {{box.xmin(), box.ymin()}, {box.xmax(), box.ymax()}};
}

Diagram_counts voronoi(const Sites& sites, bool by_sweep, const std::optional<Window>& box,
                       io::Streamed_layer* cells) {
  const std::vector<Site> points = io::kernel_points<CGAL::Epick>(sites.points);
  const Diagram diagram =
      by_sweep ? ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points) : ML::make_voronoi_diagram_2(points);
  if (cells != nullptr) {
    cells->crs_wkt = sites.layer.crs_wkt;
    cells->fields = {{"site_x", io::Field_type::real},
                     {"site_y", io::Field_type::real},
                     {"features", io::Field_type::string}};
    append_fields(sites.layer, *cells);
    const std::shared_ptr<const Cell_maker> maker = std::make_shared<const Cell_maker>(
        diagram, sites,
        box ? CGAL::Bbox_2(box->low.x, box->low.y, box->high.x, box->high.y) : box_round(points));
    cells->size = maker->size();
    cells->make = [maker](std::size_t place, io::Feature& feature) -> void { maker->make(place, feature); };
  }
  return {diagram.number_of_voronoi_vertices(), diagram.number_of_voronoi_edges(), diagram.number_of_cells()};
}

}  // namespace markless::map

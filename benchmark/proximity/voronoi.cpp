// SPDX-License-Identifier: GPL-3.0-or-later
// Both ways to a Voronoi diagram against Boost.Polygon, which takes only integers.
#include "support/maps.h"
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/proximity/make_voronoi_diagram_2.h>

#include <boost/polygon/point_data.hpp>
#include <boost/polygon/voronoi.hpp>

#include <algorithm>
#include <cmath>

namespace markless::bench {
namespace voronoi {

namespace ML = CGAL::Markless;

template <class Policy>
Runner ours(const std::string& name, const std::vector<CGAL::Epick::Point_2>& sites) {
  return {name, [&sites]() -> std::uint64_t {
            const ML::Voronoi_diagram_2<CGAL::Epick> diagram = ML::make_voronoi_diagram_2<Policy>(sites);
            return diagram.number_of_voronoi_vertices() << 32 | diagram.number_of_voronoi_edges();
          }};
}

/// The sites are moved to a grid of 2^30 by 2^30 integers over their box.
void time_sites(const std::string& name, std::vector<CGAL::Epick::Point_2> sites) {
  const CGAL::Bbox_2 box = CGAL::bbox_2(sites.begin(), sites.end());
  const double scale = 0x1p30 / std::max(box.x_span(), box.y_span());
  std::vector<boost::polygon::point_data<int>> integers;
  for (CGAL::Epick::Point_2& p : sites) {
    p = {std::round(scale * (p.x() - box.xmin())), std::round(scale * (p.y() - box.ymin()))};
    integers.emplace_back(static_cast<int>(p.x()), static_cast<int>(p.y()));
  }
  const auto theirs = [&]() -> std::uint64_t {
    boost::polygon::voronoi_diagram<double> diagram;
    boost::polygon::construct_voronoi(integers.begin(), integers.end(), &diagram);
    return diagram.num_vertices() << 32 | diagram.num_edges() / 2;
  };
  const std::vector<Result> r = race(
      {ours<ML::Delaunay_dual>("dual", sites), {"boost", theirs}, ours<ML::Fortune_sweep>("fortune", sites)},
      5);
  std::vector<std::string> row = speed_cells(name, sites.size(), r);
  row.push_back(format_time(r[2].seconds));
  print_row(row);
}

}  // namespace voronoi

void time_voronoi(const Settings& settings) {
  std::vector<std::string> titles = speed_header("Points", "Boost.Polygon");
  titles.emplace_back("`Fortune_sweep`");
  print_row(titles, true);
  for (const std::size_t count : {100, 1000000})
    voronoi::time_sites("uniform", random_points("square", count));
  voronoi::time_sites("1,000 clusters", clustered_points());
  for (const std::string& path : settings.maps) voronoi::time_sites(name_of_map(path), vertices_of_map(path));
}

}  // namespace markless::bench

// SPDX-License-Identifier: GPL-3.0-or-later
// Both ways to a Voronoi diagram against Boost.Polygon, which takes only integers.
#include "support/race.h"
#include "topics.h"

#include <support/grid_inputs.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/proximity/make_voronoi_diagram_2.h>

#include <boost/polygon/point_data.hpp>
#include <boost/polygon/voronoi.hpp>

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

}  // namespace voronoi

void time_voronoi(const Settings&) {
  test::Dice dice(1);
  std::vector<CGAL::Epick::Point_2> sites;
  std::vector<boost::polygon::point_data<int>> integers;
  for (int i = 0; i < 1000000; ++i) {
    const test::Xy p = dice.grid_point(std::size_t{1} << 30);
    sites.emplace_back(p[0], p[1]);
    integers.emplace_back(static_cast<int>(p[0]), static_cast<int>(p[1]));
  }
  const auto theirs = [&]() -> std::uint64_t {
    boost::polygon::voronoi_diagram<double> diagram;
    boost::polygon::construct_voronoi(integers.begin(), integers.end(), &diagram);
    return diagram.num_vertices() << 32 | diagram.num_edges() / 2;
  };
  const std::vector<Result> r = race({voronoi::ours<CGAL::Markless::Fortune_sweep>("fortune", sites),
                                      voronoi::ours<CGAL::Markless::Delaunay_dual>("dual", sites),
                                      {"boost", theirs}},
                                     5);
  print_row(speed_header("Points", "Boost.Polygon"), true);
  print_row(speed_cells("`Fortune_sweep`", sites.size(), {r[0], r[2]}));
  print_row(speed_cells("`Delaunay_dual`", sites.size(), {r[1], r[2]}));
}

}  // namespace markless::bench

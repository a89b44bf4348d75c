// SPDX-License-Identifier: GPL-3.0-or-later
// The trapezoidal map against CGAL's strategies, all on the same Arrangement_2 with Epeck.
#include "support/maps.h"
#include "support/race.h"
#include "topics.h"
#include "traversal/inputs.h"

#include <support/arrangements.h>

#include <CGAL/Arr_landmarks_point_location.h>
#include <CGAL/Arr_trapezoid_ric_point_location.h>
#include <CGAL/Markless/search.h>

namespace markless::bench {
namespace {

namespace ML = CGAL::Markless;
using Arrangement = test::Segment_arrangement;
using Ours = ML::Arr_point_location_2<Arrangement>;
using Ric = CGAL::Arr_trapezoid_ric_point_location<Arrangement>;
using Landmarks = CGAL::Arr_landmarks_point_location<Arrangement>;
using Queries = std::vector<CGAL::Epeck::Point_2>;

template <class Strategy>
std::uint64_t locate_all(const Strategy& strategy, const Queries& queries) {
  std::uint64_t sum = 0;
  for (const CGAL::Epeck::Point_2& p : queries) {
    const typename Strategy::result_type found = strategy.locate(p);
    const Arrangement::Face_const_handle* face =
        CGAL::Arr_point_location_result<Arrangement>::assign<Arrangement::Face_const_handle>(&found);
    if (face != nullptr) sum += reinterpret_cast<std::uintptr_t>(&**face);
  }
  return sum;
}

/// A few queries show that the structure works.
template <class Strategy>
Runner building(const std::string& name, const Arrangement& arrangement, const Queries& few) {
  return {name, [&]() -> std::uint64_t { return locate_all(Strategy(arrangement), few); }};
}

void time_strategies(const std::string& input, const Sketch& sketch, const Queries& queries) {
  const Arrangement arrangement = test::arrangement_of(sketch);
  const Queries few(queries.begin(), queries.begin() + 10);
  const std::vector<Result> builds =
      race({building<Ours>("Markless", arrangement, few),
            building<Ric>("`Arr_trapezoid_ric_point_location`", arrangement, few),
            building<Landmarks>("`Arr_landmarks_point_location`", arrangement, few)},
           3);
  const Ours ours(arrangement);
  const Ric ric(arrangement);
  const Landmarks landmarks(arrangement);
  const std::vector<Result> searches =
      race({{"markless", [&]() -> std::uint64_t { return locate_all(ours, queries); }},
            {"ric", [&]() -> std::uint64_t { return locate_all(ric, queries); }},
            {"landmarks", [&]() -> std::uint64_t { return locate_all(landmarks, queries); }}},
           5);
  for (std::size_t i = 0; i < builds.size(); ++i) {
    print_row({input, builds[i].name, format_time(builds[i].seconds),
               format_ratio(builds[i].seconds / builds[0].seconds),
               format_time(searches[i].seconds / queries.size()),
               format_ratio(searches[i].seconds / searches[0].seconds), format_bytes(builds[i].peak_bytes)});
  }
}

/// Each lies in a square round a random vertex. The square is a hundredth as wide as the map. They are few,
/// because the landmarks take milliseconds for a query in a large face.
Queries queries_near(const std::vector<CGAL::Epick::Point_2>& vertices) {
  const double reach = CGAL::bbox_2(vertices.begin(), vertices.end()).x_span() / 100;
  test::Dice dice(2);
  Queries queries;
  while (queries.size() < 500) {
    const CGAL::Epick::Point_2& p = vertices[dice.below(vertices.size())];
    const double x = p.x() + reach * (dice.unit() - 0.5), y = p.y() + reach * (dice.unit() - 0.5);
    queries.emplace_back(x, y);
  }
  return queries;
}

}  // namespace

void time_point_location(const Settings& settings) {
  print_row({"Input", "Strategy", "Build", "Over ours", "Query", "Over ours", "Heap"}, true);
  test::Dice dice(2);
  Queries in_disc;
  while (in_disc.size() < 200000) {
    const double x = 2 * dice.unit() - 1, y = 2 * dice.unit() - 1;
    if (x * x + y * y < 0.98) in_disc.emplace_back(x, y);
  }
  time_strategies("Delaunay, 100 points", delaunay_graph(100, 1), in_disc);
  time_strategies("Delaunay, 1e5 points", delaunay_graph(100000, 1), in_disc);
  for (const auto& [name, sketch] : real_and_crowded(settings.maps))
    time_strategies(name, sketch, queries_near(test::points_of<CGAL::Epick::Point_2>(sketch)));
}

}  // namespace markless::bench

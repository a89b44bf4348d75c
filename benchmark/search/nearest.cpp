// SPDX-License-Identifier: GPL-3.0-or-later
// Nearest neighbours against nanoflann.
#include "support/maps.h"
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/search/Kd_tree_2.h>

#include <nanoflann.hpp>

#include <array>
#include <cmath>
#include <utility>

namespace markless::bench {
namespace nearest {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Points = std::vector<Point>;

/// The points as nanoflann reads them.
struct Cloud {
  std::size_t kdtree_get_point_count() const { return points.size(); }
  double kdtree_get_pt(std::size_t i, std::size_t axis) const {
    return axis == 0 ? points[i].x() : points[i].y();
  }
  template <class Box>
  static bool kdtree_get_bbox(Box&) {
    return false;
  }

  const Points& points;
};

using Peer =
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2, std::uint32_t>;

/// The peer breaks ties as they come, so the checksum is of the distances to the farthest neighbours.
template <class Search>
Runner runner(const std::string& name, const Points& sites, const Points& queries, std::size_t k,
              Search search) {
  return {name, [&sites, &queries, k, search]() -> std::uint64_t {
            std::array<std::uint32_t, 10> found{};
            double sum = 1e-300;
            for (const Point& query : queries) {
              search(query, found.data());
              sum += CGAL::squared_distance(query, sites[found[k - 1]]);
            }
            return std::llround(1e6 * std::log(sum));
          }};
}

void race_searches(const std::string& name, const Points& sites) {
  const Cloud cloud{sites};
  const std::vector<Result> builds =
      race({{"markless", [&]() -> std::uint64_t { return ML::Kd_tree_2<CGAL::Epick>(sites).size(); }},
            {"nanoflann",
             [&]() -> std::uint64_t {
               const Peer peer(2, cloud);
               return peer.size(peer);
             }}},
           3);
  const ML::Kd_tree_2<CGAL::Epick> tree(sites);
  const Peer peer(2, cloud);
  const Points anywhere = points_in(CGAL::bbox_2(sites.begin(), sites.end()), 50000);
  // Each lies between a site and its fifth neighbour.
  Points near;
  test::Dice dice(2);
  while (near.size() < anywhere.size()) {
    std::array<std::uint32_t, 6> found{};
    tree.k_nearest(sites[dice.below(sites.size())], found.size(), found.begin());
    near.push_back(sites[found.front()] + dice.unit() * (sites[found.back()] - sites[found.front()]));
  }
  std::vector<std::string> row = {
      name, std::to_string(sites.size()),
      format_time(builds[0].seconds) + " (" + format_ratio(builds[1].seconds / builds[0].seconds) + ')'};
  for (const Points* queries : {&std::as_const(near), &anywhere}) {
    for (const std::size_t k : {1, 10}) {
      const auto ours = [&tree, k](const Point& query, std::uint32_t* found) -> void {
        tree.k_nearest(query, k, found);
      };
      const auto theirs = [&peer, k](const Point& query, std::uint32_t* found) -> void {
        const std::array<double, 2> at = {query.x(), query.y()};
        std::array<double, 10> distances{};
        peer.knnSearch(at.data(), k, found, distances.data());
      };
      const std::vector<Result> results = race(
          {runner("markless", sites, *queries, k, ours), runner("nanoflann", sites, *queries, k, theirs)}, 7);
      row.push_back(format_time(results[0].seconds / static_cast<double>(queries->size())) + " (" +
                    format_ratio(results[1].seconds / results[0].seconds) + ')');
    }
  }
  print_row(row);
}

}  // namespace nearest

void time_nearest(const Settings& settings) {
  print_row({"Sites", "Count", "Building", "Near the sites: 1", "10", "Anywhere: 1", "10"}, true);
  nearest::race_searches("uniform", random_points("square", 100));
  nearest::race_searches("uniform", random_points("square", 1000000));
  nearest::race_searches("1,000 clusters", clustered_points());
  for (const std::string& path : settings.maps) {
    // Both ends of each segment, so most vertices are there twice.
    nearest::Points vertices = test::points_of<nearest::Point>(segments_of_map(path));
    CGAL::Markless::random_permutation(vertices.begin(), vertices.end());
    nearest::race_searches(name_of_map(path), vertices);
  }
}

}  // namespace markless::bench

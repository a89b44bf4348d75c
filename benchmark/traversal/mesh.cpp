// SPDX-License-Identifier: GPL-3.0-or-later
// The traversal of a Surface_mesh against a search with marks in an array.
#include "mesh_runners.h"
#include "ratio_table.h"
#include "support/maps.h"
#include "support/point_sets.h"
#include "topics.h"

namespace markless::bench {
namespace {

namespace ML = CGAL::Markless;

template <bool all_kinds>
void time_case(const std::string& input, const std::vector<Mesh>& meshes, bool with_distance) {
  std::vector<Runner> runners = {
      runner_on(meshes, "marks", search_with_marks<all_kinds>),
      runner_on(meshes, "containers", iterate_containers<all_kinds>),
      runner_on(meshes, "lexicographic", walk<all_kinds, ML::Lexicographic_order>)};
  if (with_distance) runners.push_back(runner_on(meshes, "distance", walk<all_kinds, ML::Distance_order>));
  const std::vector<Result> results = race(runners);
  const std::string reported = all_kinds ? "all" : "faces";
  print_ratio_row(input, reported, results[2], results[0], results[1], meshes.size());
  if (with_distance)
    print_ratio_row(input + ", distance order", reported, results[3], results[0], results[1], meshes.size());
}

void time_size(const std::string& input, std::size_t points, std::size_t copies, bool with_distance = false) {
  std::vector<Mesh> meshes;
  for (std::size_t seed = 1; seed <= copies; ++seed) meshes.push_back(delaunay_mesh(points, seed));
  time_case<false>(input, meshes, with_distance);
  time_case<true>(input, meshes, with_distance);
}

void time_sites(const std::string& input, const std::vector<Mesh::Point>& sites) {
  const std::vector<Mesh> meshes = {delaunay_mesh(sites)};
  time_case<false>(input, meshes, false);
  time_case<true>(input, meshes, false);
}

}  // namespace

void time_meshes(const Settings& settings) {
  print_ratio_header();
  time_size("100 points, 1,000 meshes in turn", 100, 1000);
  // A processor learns the branches of one small mesh by heart, so both settings are shown.
  time_size("1e4 points, one mesh over and over", 10000, 1);
  time_size("1e4 points, ten meshes in turn", 10000, 10);
  time_size("1e5 points", 100000, 1, true);
  time_size("1e6 points", 1000000, 1);
  time_sites("1,000 clusters", clustered_points());
  for (const std::string& path : settings.maps)
    time_sites("the vertices of " + name_of_map(path), vertices_of_map(path));
}

}  // namespace markless::bench

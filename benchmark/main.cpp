// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/race.h"
#include "topics.h"

#include <benchmark/benchmark.h>
#include <CLI/CLI.hpp>

#if __has_include(<sys/prctl.h>)
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <array>
#include <exception>
#include <fstream>
#include <iostream>

namespace {

using markless::bench::Settings;

struct Topic {
  std::string name;
  void (*run)(const Settings&);
};

/// A name also stands for all the topics below it, as in a path.
bool selects(const std::string& name, const Topic& topic) {
  return (topic.name + '/').rfind(name + '/', 0) == 0;
}

void interleave_repetitions(char* program) {
  std::string flag = "--benchmark_enable_random_interleaving=true";
  std::array<char*, 2> arguments = {program, flag.data()};
  int count = arguments.size();
  benchmark::Initialize(&count, arguments.data());
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<Topic> topics = {
      {"traversal/mesh", markless::bench::time_meshes},
      {"traversal/surface", markless::bench::time_closed_surfaces},
      {"traversal/cells", markless::bench::time_cells},
      {"traversal/arrangement", markless::bench::time_arrangements},
      {"traversal/paper", markless::bench::repeat_bose_and_morin},
      {"traversal/real_maps", markless::bench::time_real_maps},
      {"traversal/window", markless::bench::time_windows},
      {"traversal/window_growth", markless::bench::time_window_growth},
      {"traversal/packed", markless::bench::time_packed_map},
      {"traversal/threads", markless::bench::time_threads},
      {"traversal/cache", markless::bench::time_entry_cache},
      {"sweep/intersections", markless::bench::time_intersections},
      {"sweep/subdivision", markless::bench::time_subdivisions},
      {"sweep/overlay", markless::bench::time_overlays},
      {"sweep/rounding", markless::bench::time_rounding},
      {"sweep/boolean", markless::bench::time_boolean_operations},
      {"hull/plane", markless::bench::time_hulls},
      {"hull/paper", markless::bench::time_merging_hull},
      {"hull/dynamic", markless::bench::time_dynamic_hull},
      {"hull/space", markless::bench::time_hulls_in_space},
      {"search/point_location", markless::bench::time_point_location},
      {"search/kd_tree", markless::bench::time_kd_tree},
      {"search/nearest", markless::bench::time_nearest},
      {"search/range_tree", markless::bench::time_range_tree},
      {"search/stabbing", markless::bench::time_stabbing},
      {"search/partition_tree", markless::bench::time_partition_tree},
      {"search/quadtree", markless::bench::time_quadtree},
      {"polygon/dissolve", markless::bench::time_dissolve},
      {"polygon/clip", markless::bench::time_clip},
      {"polygon/index", markless::bench::time_polygon_index},
      {"polygon/join", markless::bench::time_join},
      {"polygon/label", markless::bench::time_label},
      {"coverage/neighbors", markless::bench::time_neighbors},
      {"coverage/check", markless::bench::time_check},
      {"coverage/clean", markless::bench::time_clean},
      {"coverage/clean_growth", markless::bench::time_clean_growth},
      {"coverage/simplify", markless::bench::time_simplify},
      {"triangulation/small", markless::bench::time_small_triangulations},
      {"triangulation/polygons", markless::bench::time_polygons},
      {"triangulation/delaunay", markless::bench::time_delaunay},
      {"triangulation/constrained", markless::bench::time_constrained_delaunay},
      {"triangulation/refine", markless::bench::time_refinement},
      {"triangulation/contours", markless::bench::time_contours},
      {"triangulation/max_min_area", markless::bench::time_max_min_area},
      {"triangulation/threads", markless::bench::time_merging_delaunay},
      {"proximity/voronoi", markless::bench::time_voronoi},
      {"proximity/nearest_shapes", markless::bench::time_nearest_shapes},
      {"optimization/disc", markless::bench::time_smallest_disc},
      {"optimization/linear_program", markless::bench::time_linear_programs},
      {"motion/minkowski", markless::bench::time_minkowski_sums},
      {"motion/buffer", markless::bench::time_buffers},
      {"motion/mitre", markless::bench::time_mitred_buffers},
      {"motion/union", markless::bench::time_unions},
      {"motion/visibility", markless::bench::time_visibility},
      {"motion/view", markless::bench::time_visibility_polygons},
      {"motion/route", markless::bench::time_routes}};
  std::string known;
  for (const Topic& topic : topics) known += (known.empty() ? "" : ", ") + topic.name;

  Settings settings{{MARKLESS_SAMPLE_MAP}, ""};
  std::string wanted;
  CLI::App app("Times Markless and its peers on the same input, and prints the ratios of their medians.",
               "benchmark/run");
  app.add_option("TOPIC", wanted,
                 "One of " + known +
                     ", or the part before a slash; all by default. The study of the kernels is "
                     "benchmark/run kernels, and the times of the command are benchmark/run command");
  app.add_option("--map", settings.maps, "Real maps to time, in place of the sample")
      ->check(CLI::ExistingFile);
  std::string data_path;
  app.add_option("--data", data_path, "Also write each time and size to this file, as tab-separated values");
  bool has_huge_pages = false;
  app.add_flag("--huge-pages", has_huge_pages, "Let the library have the large pages that it asks for");
  app.add_option("--figures", settings.figures, "A folder for the tables that benchmark/run figures plots")
      ->check(CLI::ExistingDirectory);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  const auto is_wanted = [&](const Topic& topic) -> bool { return wanted.empty() || selects(wanted, topic); };
  if (std::none_of(topics.begin(), topics.end(), is_wanted)) {
    std::cerr << "no topic is called " << wanted << "; there are " << known << '\n';
    return 2;
  }

#ifdef PR_SET_THP_DISABLE
  // The library asks for large pages and its peers do not. This gives both the same.
  if (!has_huge_pages) prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
#endif
  interleave_repetitions(argv[0]);
  try {
    std::ofstream data;
    data.exceptions(std::ios::failbit | std::ios::badbit);
    if (!data_path.empty()) {
      data.open(data_path);
      data << "topic\trace\trunner\tseconds\tbytes\n";
    }
    for (const Topic& topic : topics) {
      if (!is_wanted(topic)) continue;
      std::cout << "\n## " << topic.name << '\n';
      if (data.is_open()) markless::bench::record_races(data, topic.name);
      topic.run(settings);
    }
  } catch (const std::exception& error) {
    std::cerr << "benchmark: " << error.what() << '\n';
    return 1;
  }
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_TOPICS_H
#define MARKLESS_BENCHMARK_TOPICS_H

#include <string>
#include <vector>

namespace markless::bench {

struct Settings {
  /// The real maps to time. The first two are overlaid, and the lines of the first are clipped by the second.
  std::vector<std::string> maps;
  /// Where to write the tables of the plots; empty for none.
  std::string figures;
};

/// Each topic prints Markdown tables.
void time_meshes(const Settings& settings);
void time_closed_surfaces(const Settings& settings);
void time_cells(const Settings& settings);
void time_arrangements(const Settings& settings);
void time_real_maps(const Settings& settings);
void time_windows(const Settings& settings);
void time_window_growth(const Settings& settings);
void time_packed_map(const Settings& settings);
void time_threads(const Settings& settings);
void time_entry_cache(const Settings& settings);
void time_intersections(const Settings& settings);
void time_subdivisions(const Settings& settings);
void time_overlays(const Settings& settings);
void time_rounding(const Settings& settings);
void time_dissolve(const Settings& settings);
void time_boolean_operations(const Settings& settings);
void time_clip(const Settings& settings);
void time_polygon_index(const Settings& settings);
void time_join(const Settings& settings);
void time_label(const Settings& settings);
void time_neighbors(const Settings& settings);
void time_check(const Settings& settings);
void time_clean(const Settings& settings);
void time_clean_growth(const Settings& settings);
void time_simplify(const Settings& settings);
void time_nearest_shapes(const Settings& settings);
void time_hulls(const Settings& settings);
void time_merging_hull(const Settings& settings);
void time_dynamic_hull(const Settings& settings);
void time_hulls_in_space(const Settings& settings);
void time_point_location(const Settings& settings);
void time_kd_tree(const Settings& settings);
void time_nearest(const Settings& settings);
void time_range_tree(const Settings& settings);
void time_stabbing(const Settings& settings);
void time_partition_tree(const Settings& settings);
void time_quadtree(const Settings& settings);
void time_polygons(const Settings& settings);
void time_small_triangulations(const Settings& settings);
void time_delaunay(const Settings& settings);
void time_constrained_delaunay(const Settings& settings);
void time_refinement(const Settings& settings);
void time_contours(const Settings& settings);
void time_max_min_area(const Settings& settings);
void time_voronoi(const Settings& settings);
void time_merging_delaunay(const Settings& settings);
void time_smallest_disc(const Settings& settings);
void time_linear_programs(const Settings& settings);
void time_minkowski_sums(const Settings& settings);
void time_buffers(const Settings& settings);
void time_mitred_buffers(const Settings& settings);
void time_unions(const Settings& settings);
void time_visibility(const Settings& settings);
void time_visibility_polygons(const Settings& settings);
void time_routes(const Settings& settings);
void repeat_bose_and_morin(const Settings& settings);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_TOPICS_H

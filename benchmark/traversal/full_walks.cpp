// SPDX-License-Identifier: GPL-3.0-or-later
// A full walk on two threads against the same on one; and the cache of entries against none.
#include "inputs.h"
#include "large_maps.h"
#include "support/maps.h"
#include "support/race.h"
#include "topics.h"

#include <support/arrangements.h>
#include <support/hard_shapes.h>
#include <support/meshes.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Markless/traversal.h>

#include <tbb/task_arena.h>

#include <filesystem>

namespace markless::bench {
namespace full_walks {

namespace ML = CGAL::Markless;

template <class Structure, class... Options>
Runner plain(const std::string& name, const Structure& structure, const Options&... options) {
  return {name, [&structure, options...]() -> std::uint64_t {
            Element_count count;
            ML::traverse(structure, count, options...);
            return count.sum;
          }};
}

template <class Structure>
Runner threaded(const Structure& structure, int threads) {
  return {std::to_string(threads), [&structure, threads]() -> std::uint64_t {
            Element_count count;
            tbb::task_arena(threads).execute(
                [&]() -> void { ML::traverse<CGAL::Parallel_tag>(structure, count); });
            return count.sum;
          }};
}

template <class Structure>
void time_threads_on(const std::string& name, const Structure& structure) {
  const std::vector<Result> r =
      race({plain("plain", structure), threaded(structure, 1), threaded(structure, 2)}, 9);
  print_row({name, format_time(r[0].seconds), format_time(r[1].seconds), format_time(r[2].seconds),
             format_ratio(r[0].seconds / r[2].seconds), format_ratio(r[1].seconds / r[2].seconds)});
}

template <class Structure>
void time_cache_on(const std::string& name, const Structure& structure) {
  const std::vector<Result> r =
      race({plain("plain", structure), plain("cached", structure, ML::Cached_search<>())}, 9);
  print_row({name, format_time(r[0].seconds), format_time(r[1].seconds),
             format_ratio(r[0].seconds / r[1].seconds)});
}

test::Segment_arrangement arrangement_of_plane(const Sketch& graph) {
  const auto segments = test::segments_of<test::Segment_arrangement>(graph);
  test::Segment_arrangement arrangement;
  CGAL::insert_non_intersecting_curves(arrangement, segments.begin(), segments.end());
  return arrangement;
}

}  // namespace full_walks

void time_threads(const Settings&) {
  using namespace full_walks;
  constexpr std::size_t points = 1000000;
  print_row(
      {"Delaunay, 1e6 points", "Plain walk", "One thread", "Two threads", "Gain over plain", "Gain over one"},
      true);
  const Mesh mesh = delaunay_mesh(points, 1);
  time_threads_on("Surface_mesh", mesh);
  time_threads_on("Delaunay_triangulation_2",
                  CGAL::Delaunay_triangulation_2<CGAL::Epick>(mesh.points().begin(), mesh.points().end()));
  const Flat flat = delaunay_flat(points);
  time_threads_on("flat", flat);
  time_threads_on("packed", Packed_file(flat).open());
  time_threads_on("Arrangement_2", arrangement_of_plane(delaunay_graph(points, 1)));
}

void time_entry_cache(const Settings& settings) {
  using namespace full_walks;
  print_row({"Input", "Without", "With 64 entries", "Gain"}, true);
  const std::vector<std::pair<std::string, Sketch>> shapes = {
      {"bit-reversed comb, 1e5 edges", test::comb(100000, true)},
      {"spiral, 1e5 edges", test::spiral(100000)}};
  for (const auto& [name, sketch] : shapes) time_cache_on("Surface_mesh, " + name, test::mesh_of(sketch));
  time_cache_on("Surface_mesh, grid of 1e6 with 40% gone",
                mesh_after_failures(quadrangle_graph(1000000, 1), 0.4, 1));
  time_cache_on("Surface_mesh, Delaunay of 1e5", delaunay_mesh(100000, 1));
  time_cache_on("Arrangement_2, " + shapes[0].first, arrangement_of_plane(shapes[0].second));
  for (const std::string& path : settings.maps)
    time_cache_on("Arrangement_2, " + std::filesystem::path(path).stem().string(),
                  test::arrangement_of(segments_of_map(path)));
}

}  // namespace markless::bench

// SPDX-License-Identifier: GPL-3.0-or-later
// The sweep with Epick against CGAL's with Epeck, which it needs in order to be exact.
#include "geos.h"
#include "support/maps.h"
#include "support/race.h"
#include "support/shapes.h"
#include "topics.h"
#include "traversal/inputs.h"

#include <support/arrangements.h>
#include <support/crowds.h>
#include <support/flat_subdivisions.h>
#include <support/hard_shapes.h>

#include <CGAL/Arr_overlay_2.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Surface_sweep_2_algorithms.h>

namespace markless::bench {
namespace {

namespace ML = CGAL::Markless;
using Arrangement = test::Segment_arrangement;
using Inputs = std::vector<std::pair<std::string, Sketch>>;

constexpr int repetitions = 5;

Inputs inputs_for(const Settings& settings) {
  Inputs inputs = real_and_crowded(settings.maps);
  // n segments of length l cross about n^2 l^2 / pi times.
  inputs.insert(inputs.end(), {{"10 long segments", random_segments(10, 0.7)},
                               {"1e5 short segments", random_segments(100000, std::sqrt(CGAL_PI / 1e5))},
                               {"2,000 long segments", random_segments(2000, 0.7)}});
  return inputs;
}

template <class Subdivision>
std::uint64_t checksum(const Subdivision& s) {
  return (s.number_of_vertices() * 1000003 + s.number_of_edges()) * 1000003 + s.number_of_faces();
}

void time_overlay(const std::string& input, const Sketch& first, const Sketch& second) {
  const test::Flat a = test::flat_of(first), b = test::flat_of(second);
  const Arrangement c = test::arrangement_of(first), d = test::arrangement_of(second);
  const auto theirs = [&]() -> std::uint64_t {
    Arrangement result;
    CGAL::overlay(c, d, result);
    return checksum(result);
  };
  const std::vector<Result> results =
      race({{"markless", [&]() -> std::uint64_t { return checksum(ML::map_overlay_2(a, b).subdivision); }},
            {"cgal", theirs}},
           repetitions);
  print_row(speed_cells(input, ML::map_overlay_2(a, b).subdivision.number_of_edges(), results));
}

}  // namespace

void time_intersections(const Settings& settings) {
  print_row(speed_header("Points", "CGAL"), true);
  for (const auto& [name, sketch] : inputs_for(settings)) {
    const std::vector<CGAL::Epick::Segment_2> segments = test::kernel_segments<CGAL::Epick>(sketch);
    const std::vector<CGAL::Epeck::Segment_2> exact = test::kernel_segments<CGAL::Epeck>(sketch);
    const auto ours = [&]() -> std::uint64_t {
      std::vector<CGAL::Epick::Point_2> points;
      ML::for_each_intersection_2(segments, [&](const ML::Sweep_event_2<CGAL::Epick>& e) -> void {
        if (e.is_interior()) points.push_back(e.point());
      });
      return points.size();
    };
    const auto theirs = [&]() -> std::uint64_t {
      std::vector<CGAL::Epeck::Point_2> points;
      CGAL::compute_intersection_points(exact.begin(), exact.end(), std::back_inserter(points));
      return points.size();
    };
    print_row(speed_cells(name, ours(), race({{"markless", ours}, {"cgal", theirs}}, repetitions)));
  }
}

void time_subdivisions(const Settings& settings) {
  std::vector<std::string> names = speed_header("Edges", "CGAL");
  names.insert(names.end(), {"Bytes an edge", "GEOS noding"});
  print_row(names, true);
  Inputs inputs = inputs_for(settings);
  inputs.emplace_back("degenerate grid, 3,600 segments", test::overlapping_grid(30));
  inputs.emplace_back("degenerate grid, 36,100 segments", test::overlapping_grid(95));
  for (const auto& [name, sketch] : inputs) {
    const std::vector<CGAL::Epick::Segment_2> segments = test::kernel_segments<CGAL::Epick>(sketch);
    const std::vector<CGAL::Epeck::Segment_2> exact = test::kernel_segments<CGAL::Epeck>(sketch);
    const auto theirs = [&]() -> std::uint64_t {
      Arrangement arrangement;
      CGAL::insert(arrangement, exact.begin(), exact.end());
      return checksum(arrangement);
    };
    const test::Flat flat = ML::make_subdivision_2(segments);
    std::vector<std::string> row = speed_cells(
        name, flat.number_of_edges(),
        race({{"markless", [&]() -> std::uint64_t { return checksum(ML::make_subdivision_2(segments)); }},
              {"cgal", theirs}},
             repetitions));
    row.push_back(std::to_string(flat.heap_bytes() / flat.number_of_edges()));
    // GEOS rounds, so its count may differ, and it runs apart.
    row.push_back(format_time(race({geos_noding(sketch)}, 3).front().seconds));
    print_row(row);
  }
}

void time_overlays(const Settings& settings) {
  print_row(speed_header("Edges", "CGAL"), true);
  time_overlay("two Delaunay maps of 5 points", delaunay_graph(5, 1), delaunay_graph(5, 2));
  time_overlay("two Delaunay maps of 5e4 points", delaunay_graph(50000, 1), delaunay_graph(50000, 2));
  time_overlay("500 discs and 300 chords", segments_of_shapes(test::make_discs(500, 10, 32)),
               segments_of_shapes(test::make_chords(300, 10)));
  if (settings.maps.size() < 2) return;
  time_overlay(name_of_map(settings.maps[0]) + " and " + name_of_map(settings.maps[1]),
               segments_of_map(settings.maps[0]), segments_of_map(settings.maps[1]));
}

}  // namespace markless::bench

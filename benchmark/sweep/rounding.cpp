// SPDX-License-Identifier: GPL-3.0-or-later
// What it costs to round a result so that it stays valid.
#include "support/maps.h"
#include "support/race.h"
#include "topics.h"
#include "traversal/inputs.h"

#include <support/flat_subdivisions.h>
#include <support/slivers.h>

#include <CGAL/Markless/sweep.h>

#include <filesystem>

namespace markless::bench {
namespace {

namespace ML = CGAL::Markless;
using test::Flat;
using Polygons = std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>>;

bool is_bounded(Flat::Face f) { return f != Flat::unbounded_face(); }

/// The faces with each vertex rounded by itself, which may leave them invalid.
Polygons nearest_faces(const Flat& flat) {
  std::vector<CGAL::Epick::Point_2> points;
  points.reserve(flat.number_of_vertices());
  for (const Flat::Vertex v : flat.vertices()) points.push_back(flat.point(v));
  Polygons polygons;
  polygons.reserve(flat.number_of_faces());
  for (const ML::Halfedge_polygon_2<CGAL::Epick>& rings : ML::face_polygons_2(flat)) {
    CGAL::Polygon_with_holes_2<CGAL::Epick>& polygon = polygons.emplace_back();
    for (const std::vector<Flat::Halfedge>& ring : rings) {
      CGAL::Polygon_2<CGAL::Epick>& corners =
          &ring == &rings.front() ? polygon.outer_boundary() : polygon.holes().emplace_back();
      corners.container().reserve(ring.size());
      for (const Flat::Halfedge h : ring) corners.push_back(points[flat.source(h)]);
    }
  }
  return polygons;
}

void time_rounded_overlay(const std::string& input, const Sketch& first, const Sketch& second) {
  const Flat a = test::flat_of(first), b = test::flat_of(second), flat = ML::map_overlay_2(a, b).subdivision;
  const std::vector<Result> results =
      race({{"overlay", [&]() -> std::uint64_t { return ML::map_overlay_2(a, b).faces.size(); }},
            {"nearest", [&]() -> std::uint64_t { return nearest_faces(flat).size(); }},
            {"faces", [&]() -> std::uint64_t { return ML::round_faces_2(flat, is_bounded).size(); }},
            {"subdivision",
             [&]() -> std::uint64_t {
               return ML::round_subdivision_2(flat).vertices.size() - flat.number_of_vertices() +
                      flat.number_of_faces();
             }}},
           9);
  const double overlay = results[0].seconds, nearest = results[1].seconds, faces = results[2].seconds;
  print_row({input, std::to_string(flat.number_of_edges()), format_time(overlay), format_time(nearest),
             format_time(faces), format_ratio((overlay + faces) / (overlay + nearest)),
             format_time(results[3].seconds), format_ratio((overlay + results[3].seconds) / overlay)});
}

/// One ring that runs to and fro along the segments of a fan.
void time_fan(const std::string& name, double direction, double spread) {
  std::vector<Runner> runners;
  std::vector<std::size_t> crossings;
  for (const std::size_t count : {80, 253}) {
    test::Dice dice(1);
    const std::vector<CGAL::Epick::Point_2> ends =
        test::points_of<CGAL::Epick::Point_2>(test::thin_fan(dice, count, {3, 3}, direction, spread));
    const CGAL::Polygon_2<CGAL::Epick> ring(ends.begin(), ends.end());
    const auto repair = [ring]() -> std::uint64_t {
      Polygons polygons;
      ML::repair_even_odd_2(ring, std::back_inserter(polygons));
      return polygons.empty() ? 0 : 1;
    };
    runners.push_back({std::to_string(count), repair});
    crossings.push_back(ML::make_subdivision_2(ring.edges()).number_of_vertices());
  }
  const std::vector<Result> results = race(runners, 7);
  print_row({name, std::to_string(crossings[1]), format_time(results[1].seconds),
             format_bytes(results[1].peak_bytes),
             format_ratio(static_cast<double>(crossings[1]) / crossings[0]),
             format_ratio(results[1].seconds / results[0].seconds),
             format_ratio(static_cast<double>(results[1].peak_bytes) / results[0].peak_bytes)});
}

}  // namespace

void time_rounding(const Settings& settings) {
  print_row({"Overlay of", "Edges", "Overlay", "Nearest polygons", "`round_faces_2`", "Time with it",
             "`round_subdivision_2`", "Time with it"},
            true);
  time_rounded_overlay("two Delaunay maps of 5 points", delaunay_graph(5, 1), delaunay_graph(5, 2));
  if (settings.maps.size() > 1)
    time_rounded_overlay(std::filesystem::path(settings.maps[0]).stem().string() + " and " +
                             std::filesystem::path(settings.maps[1]).stem().string(),
                         segments_of_map(settings.maps[0]), segments_of_map(settings.maps[1]));
  time_rounded_overlay("two Delaunay maps of 5e4 points", delaunay_graph(50000, 1), delaunay_graph(50000, 2));

  print_row(
      {"Fan", "Exact vertices", "Time", "Memory", "Growth of the vertices", "Of the time", "Of the memory"},
      true);
  time_fan("wide open", 0, 3);
  time_fan("0.1 radians", 0.7, 0.1);
  time_fan("1e-7 radians", 0.7, 1e-7);
  time_fan("1e-13 radians", 0.7, 1e-13);
  time_fan("1e-15 radians", 0.7, 1e-15);
  time_fan("1e-15 radians, upright", CGAL_PI / 2, 1e-15);
}

}  // namespace markless::bench

// SPDX-License-Identifier: GPL-3.0-or-later
// Cleaning, checking, simplifying, neighbours, joins, nearest shapes and label points against GEOS.
#include "geos_coverage.h"
#include "polygon/geos_jobs.h"
#include "support/crowds.h"
#include "support/maps.h"
#include "support/point_sets.h"
#include "topics.h"

#include <CGAL/Markless/coverage.h>
#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/proximity/nearest_shapes_2.h>

#include <iostream>
#include <numeric>

namespace markless::bench {
namespace coverage {

namespace ML = CGAL::Markless;
using Shapes = std::vector<map::Shape>;
using Named = std::pair<std::string, Shapes>;

/// Without the features of which nothing is left.
std::vector<Named> real_maps(const Settings& settings, bool only_polygons) {
  std::vector<Named> maps;
  for (const std::string& path : settings.maps) {
    Shapes shapes = valid_shapes(path);
    shapes.erase(std::remove_if(shapes.begin(), shapes.end(),
                                [](const map::Shape& s) -> bool { return s.is_empty(); }),
                 shapes.end());
    if (!shapes.empty() && (!only_polygons || !shapes.front().polygons.empty()))
      maps.emplace_back(name_of_map(path), shapes);
  }
  return maps;
}

Shapes parcels(std::size_t rows) { return test::make_parcels(rows, static_cast<double>(rows), 0); }

/// GEOS needs each shape to be valid.
Shapes dirty(const Shapes& shapes) { return ML::repair_2(test::shaken(shapes, 0.001, 1)); }

bool start_table() {
  if (!geos_has_coverages()) std::cout << "This topic needs GEOS 3.14. See doc/performance.md.\n";
  if (geos_has_coverages()) print_row(speed_header("Positions", "GEOS"), true);
  return geos_has_coverages();
}

void print_race(const std::string& name, const map::Shapes& table, const std::function<std::uint64_t()>& ours,
                const Runner& geos) {
  print_row(speed_cells(name, table.layout().number_of_points(), race({{"markless", ours}, geos}, 3)));
}

void race_clean(const std::string& name, const Shapes& shapes, ML::Cleaning_distances distances) {
  const map::Shapes table(shapes);
  print_race(
      name, table, [&]() -> std::uint64_t { return ML::clean_coverage_2(table, distances).size(); },
      geos_clean(shapes, distances.snap, distances.gap_width));
}

void race_check(const std::string& name, const Shapes& shapes) {
  const map::Shapes table(shapes);
  print_race(
      name, table, [&]() -> std::uint64_t { return ML::check_coverage_2(table).is_coverage() ? 1 : 0; },
      geos_check(shapes));
}

/// Our tolerance is the least that leaves no more positions than GEOS does with its own.
void race_simplify(const std::string& name, const Shapes& shapes, double of_geos) {
  const map::Shapes table(shapes);
  const Runner geos = geos_simplify(shapes, of_geos);
  const std::uint64_t most = geos.run();
  const auto left = [&table](double tolerance) -> std::uint64_t {
    return ML::simplify_coverage_2(table, tolerance).layout().number_of_points();
  };
  double low = 0, high = 8 * of_geos;
  for (int step = 0; step < 12; ++step) {
    const double middle = (low + high) / 2;
    (left(middle) > most ? low : high) = middle;
  }
  print_race(
      name + ", to " + std::to_string(most), table,
      [&]() -> std::uint64_t { return std::max(most, left(high)); }, geos);
}

void race_neighbors(const std::string& name, const Shapes& shapes) {
  const map::Shapes table(shapes);
  print_race(
      name + ", by an edge", table, [&]() -> std::uint64_t { return ML::find_neighbors_2(table).size(); },
      geos_pairs(shapes, nullptr, Predicate::shares_stretch));
  print_race(
      name + ", by a point", table,
      [&]() -> std::uint64_t { return ML::find_neighbors_2(table, ML::Touch::point).size(); },
      geos_pairs(shapes, nullptr, Predicate::meets));
}

/// Against the faster of two ways in GEOS.
void print_best(const std::string& name, std::size_t size, const std::function<std::uint64_t()>& ours,
                const Runner& first, Runner second) {
  second.name += " again";
  const std::vector<Result> results = race({{"markless", ours}, first, second}, 3);
  print_row(speed_cells(name, size, {results[0], fastest(results, 1)}));
}

void race_join(const Named& a, const Named& b) {
  const map::Shapes first(a.second), second(b.second);
  const std::size_t size = first.layout().number_of_points() + second.layout().number_of_points();
  print_best(
      a.first + " that meet " + b.first, size,
      [&]() -> std::uint64_t { return ML::join_shapes_2(first, second).size(); },
      geos_pairs(b.second, &a.second, Predicate::meets), geos_pairs(a.second, &b.second, Predicate::meets));
  if (b.second.front().polygons.empty()) return;
  const auto within = [&]() -> std::uint64_t {
    return ML::join_shapes_2(first, second, ML::Join_relation::within).size();
  };
  print_row(speed_cells(a.first + " within " + b.first, size,
                        race({{"markless", within}, geos_pairs(b.second, &a.second, Predicate::covers)}, 3)));
}

void race_nearest(const Named& shapes, const Named& sites) {
  const map::Shapes table(shapes.second), site_table(sites.second);
  const auto ours = [&]() -> std::uint64_t {
    const std::vector<double> distances = ML::nearest_shapes_2(site_table, table).distances;
    return leading_digits(std::accumulate(distances.begin(), distances.end(), 0.0));
  };
  print_best(shapes.first + " to " + sites.first,
             table.layout().number_of_points() + site_table.layout().number_of_points(), ours,
             geos_nearest(sites.second, shapes.second, true),
             geos_nearest(sites.second, shapes.second, false));
}

Shapes points(std::size_t count, double side) {
  Shapes shapes;
  for (const CGAL::Epick::Point_2& p : points_in(CGAL::Bbox_2(0, 0, side, side), count))
    shapes.push_back({{p}, {}, {}});
  return shapes;
}

/// Each real map is the first operand with the one after it.
void race_layers(const Settings& settings, void (*race_two)(const Named&, const Named&)) {
  print_row(speed_header("Positions", "GEOS"), true);
  race_two({"3 points", points(3, 2)}, {"4 parcels", parcels(2)});
  const std::vector<Named> maps = real_maps(settings, false);
  for (std::size_t i = 1; i < maps.size(); ++i) race_two(maps[i - 1], maps[i]);
  race_two({"1e5 points", points(100000, 320)}, {"9e4 parcels", parcels(300)});
  race_two({"300 chords", test::make_chords(300, 12)}, {"2,000 discs", test::make_discs(2000, 10, 32)});
}

}  // namespace coverage

void time_clean(const Settings& settings) {
  using namespace coverage;
  if (!start_table()) return;
  race_clean("4 dirty parcels", dirty(parcels(2)), {});
  for (const auto& [name, shapes] : real_maps(settings, true)) {
    race_clean(name + ", shaken", dirty(shapes), {});
    race_clean(name + ", shaken, with snapping", dirty(shapes), {0.003, 0});
  }
  race_clean("1e4 dirty parcels", dirty(parcels(100)), {});
  race_clean("1e4 dirty parcels, with gaps", dirty(parcels(100)), {0, 0.01});
  race_clean("1e4 dirty parcels, with snapping", dirty(parcels(100)), {0.003, 0});
  race_clean("300 discs", test::make_discs(300, 10, 32), {});
}

void time_clean_growth(const Settings&) {
  using namespace coverage;
  print_row({"Dirty parcels", "Time", "Memory"}, true);
  for (const std::size_t rows : {316, 1000}) {
    const map::Shapes table(dirty(parcels(rows)));
    const Result result =
        race({{"markless", [&]() -> std::uint64_t { return ML::clean_coverage_2(table).size(); }}}, 2)[0];
    print_row({std::to_string(table.size()), format_time(result.seconds), format_bytes(result.peak_bytes)});
  }
}

void time_check(const Settings& settings) {
  using namespace coverage;
  if (!start_table()) return;
  race_check("4 parcels", parcels(2));
  for (const auto& [name, shapes] : real_maps(settings, true)) race_check(name, shapes);
  race_check("9e4 parcels", parcels(300));
  race_check("300 discs", test::make_discs(300, 10, 32));
}

void time_simplify(const Settings& settings) {
  using namespace coverage;
  if (!start_table()) return;
  race_simplify("3 contours", test::make_contours(3, 10, 20), 0.3);
  for (const auto& [name, shapes] : real_maps(settings, true)) race_simplify(name, shapes, 0.1);
  race_simplify("200 contours", test::make_contours(200, 10, 2000), 0.01);
}

void time_neighbors(const Settings& settings) {
  using namespace coverage;
  if (!start_table()) return;
  race_neighbors("4 parcels", parcels(2));
  for (const auto& [name, shapes] : real_maps(settings, true)) race_neighbors(name, shapes);
  race_neighbors("500 discs", test::make_discs(500, 10, 32));
  race_neighbors("1e6 parcels", parcels(1000));
}

void time_join(const Settings& settings) { coverage::race_layers(settings, coverage::race_join); }

void time_nearest_shapes(const Settings& settings) {
  coverage::race_layers(settings, coverage::race_nearest);
}

void time_label(const Settings& settings) {
  using namespace coverage;
  print_row(speed_header("Positions", "GEOS"), true);
  std::vector<Named> inputs = real_maps(settings, true);
  inputs.insert(inputs.begin(), {"4 parcels", parcels(2)});
  inputs.insert(inputs.end(),
                {{"1e4 parcels", parcels(100)}, {"300 isochrones", test::make_isochrones(300, 10, 200)}});
  for (const auto& [name, shapes] : inputs) {
    const map::Shapes table(shapes);
    print_race(
        name, table, [&]() -> std::uint64_t { return ML::label_points_2(table).size(); }, geos_label(shapes));
  }
}

}  // namespace markless::bench

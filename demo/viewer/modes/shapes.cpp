// SPDX-License-Identifier: GPL-3.0-or-later
// The modes on whole features: dissolve, repair, clip, rounding to a grid, and what is at or near a point.
#include <io/kernel_points.h>
#include <map/Grid.h>
#include <map/shape_jobs.h>
#include <viewer/modes/inputs.h>
#include <viewer/modes/modes.h>

#include <CGAL/Markless/polygon/Polygon_index_2.h>
#include <CGAL/Markless/search/Kd_tree_2.h>

#include <cmath>
#include <cstdint>
#include <iterator>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace shapes {

Outcome dissolve(const Job& job) {
  return show_shapes([&job]() -> map::Shapes_result {
    return map::dissolve(job.scene->layer, job.field ? std::vector{*job.field} : std::vector<std::size_t>());
  });
}

Outcome repair(const Job& job) {
  return show_shapes([&job]() -> map::Shapes_result { return map::repair(job.scene->layer); });
}

Outcome clip(const Job& job) {
  const std::pair<io::Layer, io::Layer> both = job.scene->operands();
  Outcome outcome =
      show_shapes([&both]() -> map::Shapes_result { return map::clip(both.first, both.second, false); });
  outcome.film.add(both.second, Role::current);
  return outcome;
}

Outcome round_to_grid(const Job& job) {
  Outcome outcome;
  io::Layer layer = job.scene->layer;
  // A cell of one digit, such as 0.4.
  const QString cell = QString::number(std::max(job.radius, job.scene->extent() / 1e4), 'g', 1);
  timed(outcome.film.seconds, [&]() -> void { map::round_to_grid(layer, map::Grid(cell.toStdString())); });
  outcome.film.facts.push_back({"Cell", cell.toStdString()});
  outcome.film.count("Features left", layer.features.size());
  show_layer(std::move(layer), Role::tile, outcome.film);
  return outcome;
}

Outcome polygons_at_point(const Job& job) {
  using Index = ML::Polygon_index_2<Kernel>;
  std::vector<io::Polygon> given;
  std::vector<CGAL::Polygon_with_holes_2<Kernel>> polygons;
  for (const io::Feature& feature : job.scene->layer.features) {
    for (const io::Polygon& polygon : feature.polygons)
      polygons.push_back(io::kernel_polygon<Kernel>(given.emplace_back(polygon)));
  }
  Outcome outcome;
  const std::shared_ptr<const Index> index =
      timed(outcome.film.seconds,
            [&]() -> std::shared_ptr<const Index> { return std::make_shared<const Index>(polygons); });
  outcome.answer = [index, given = std::move(given)](const Gesture& gesture, const Cancellation&) -> Film {
    Film film;
    std::vector<std::uint32_t> found;
    timed(film.seconds,
          [&]() -> void { index->report(kernel_point(gesture.to), std::back_inserter(found)); });
    for (const std::uint32_t polygon : found)
      film.add(Mark::area, Role::found, qt_paths(given[polygon].rings));
    film.add(Mark::dots, Role::current, {through(gesture.to)});
    film.count("Found", found.size());
    return film;
  };
  return outcome;
}

Outcome nearest_vertices(const Job& job) {
  using Tree = ML::Kd_tree_2<Kernel>;
  std::vector<Point> points = points_of(*job.scene);
  Outcome outcome;
  const std::shared_ptr<const Tree> tree = timed(outcome.film.seconds, [&]() -> std::shared_ptr<const Tree> {
    return std::make_shared<const Tree>(points);
  });
  outcome.answer = [tree, points = std::move(points)](const Gesture& gesture, const Cancellation&) -> Film {
    Film film;
    std::vector<std::uint32_t> found;
    timed(film.seconds,
          [&]() -> void { tree->k_nearest(kernel_point(gesture.to), 10, std::back_inserter(found)); });
    for (const std::uint32_t i : found) film.add(Mark::lines, Role::tree, {through(gesture.to, points[i])});
    film.add(Mark::dots, Role::found, {path_through(points, found)});
    film.add(Mark::dots, Role::current, {through(gesture.to)});
    if (!found.empty())
      film.measure("Least distance",
                   std::sqrt(CGAL::squared_distance(kernel_point(gesture.to), points[found[0]])));
    return film;
  };
  return outcome;
}

}  // namespace shapes

std::vector<Mode> shape_modes() {
  return {{"Dissolve", "Unites the polygons that agree in the chosen field.", shapes::dissolve,
           Follows::nothing, Setting::field},
          {"Repair each feature", "Makes the polygons of each feature valid.", shapes::repair},
          {"Clip", "Keeps what lies inside the polygons that were drawn or added last, which are orange.",
           shapes::clip},
          {"Rounding to a grid",
           "The cell is about the robot's radius. Polygons stay valid, and still fit together.",
           shapes::round_to_grid, Follows::nothing, Setting::radius}};
}

std::vector<Mode> point_query_modes() {
  return {{"Polygons at a point", "An index of polygons finds those that hold the mouse.",
           shapes::polygons_at_point, Follows::moves},
          {"Ten nearest vertices", "A kd-tree finds the ten vertices that are nearest to the mouse.",
           shapes::nearest_vertices, Follows::moves}};
}

}  // namespace markless::viewer

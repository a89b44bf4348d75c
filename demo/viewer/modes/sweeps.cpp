// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/Overlay.h>
#include <map/cgal_peers.h>
#include <viewer/modes/Animation.h>
#include <viewer/modes/modes.h>
#include <viewer/modes/peers.h>

#include <CGAL/Markless/sweep.h>

#include <cstddef>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace sweeps {

using Polygons = std::vector<CGAL::Polygon_with_holes_2<Kernel>>;
using Event = ML::Sweep_event_2<Kernel>;

struct Sweep_visitor {
  void visit_event(const Event& event) const {
    const Point p = event.point();
    std::vector<QPolygonF> status;
    for (const std::size_t s : event.status()) status.push_back(through(segments[s][0], segments[s][1]));
    animation.step(std::string(event.is_crossing() ? "A crossing" : "An end") +
                       "; segments on the sweep line: " + std::to_string(status.size()),
                   {shape_of(Mark::lines, Role::result, status),
                    shape_of(Mark::lines, Role::tree, {vertical(p.x(), box)}),
                    shape_of(Mark::dots, Role::current, {through(p)})});
    if (event.number_of_segments() > 1) animation.add(shape_of(Mark::dots, Role::found, {through(p)}));
  }

  void visit_crossing_ahead(std::size_t lower, std::size_t upper) const {
    animation.flash(shape_of(
        Mark::lines, Role::entry,
        {through(segments[lower][0], segments[lower][1]), through(segments[upper][0], segments[upper][1])}));
  }

  Animation& animation;
  const std::vector<Segment>& segments;
  QRectF box;
};

Outcome intersections(const Job& job) {
  Outcome outcome;
  Film& film = outcome.film;
  const io::Layer& input = job.scene->layer;
  const map::Meeting_counts counts =
      timed(film.seconds, [&]() -> map::Meeting_counts { return map::intersect(input); });
  film.count("Meeting points", counts.meeting);
  film.count("Inside a segment", counts.interior);
  job.cancellation.check();
  io::Layer points;
  map::intersect(input, &points);
  show_layer(std::move(points), Role::found, film);
  Animation::record(film, job.cancellation, [&](Animation& animation) -> void {
    const std::vector<Segment> segments = segments_of(*job.scene);
    ML::for_each_intersection_2(
        segments, [](const Event&) -> void {},
        CGAL::parameters::visitor(Sweep_visitor{animation, segments, frame_of(*job.scene)}));
  });
  set_peer(outcome, "insert", [scene = job.scene]() -> void { map::cgal_intersect(scene->layer); });
  return outcome;
}

void race_overlay(const Job& job, Outcome& outcome) {
  set_peer(outcome, "insert and overlay",
           [both = job.scene->operands()]() -> void { map::cgal_overlay(both.first, both.second); });
}

Outcome overlay(const Job& job) {
  Outcome outcome;
  const std::pair<io::Layer, io::Layer> both = job.scene->operands();
  const map::Overlay result = timed(outcome.film.seconds, [&]() -> map::Overlay {
    return {both.first, both.second};
  });
  outcome.film.count("Vertices", result.counts().vertices);
  outcome.film.count("Edges", result.counts().edges);
  outcome.film.count("Faces", result.counts().faces);
  show_layer(result.faces([](bool a, bool b) -> bool { return a || b; }), Role::tile, outcome.film);
  race_overlay(job, outcome);
  return outcome;
}

Polygons polygons_of(const io::Layer& layer) {
  Polygons polygons;
  for (const io::Feature& feature : layer.features) {
    for (const io::Polygon& polygon : feature.polygons)
      polygons.push_back(io::kernel_polygon<Kernel>(polygon));
  }
  return polygons;
}

void show_polygons(const Polygons& polygons, Film& film) {
  const auto ring_of = [](const CGAL::Polygon_2<Kernel>& ring) -> QPolygonF {
    QPolygonF points;
    for (const Point& p : ring) points << through(p);
    return points << through(ring[0]);
  };
  std::size_t holes = 0;
  for (const CGAL::Polygon_with_holes_2<Kernel>& polygon : polygons) {
    std::vector<QPolygonF> rings = {ring_of(polygon.outer_boundary())};
    std::transform(polygon.holes_begin(), polygon.holes_end(), std::back_inserter(rings), ring_of);
    holes += polygon.number_of_holes();
    film.add(Mark::area, Role::result, std::move(rings));
  }
  film.count("Polygons", polygons.size());
  film.count("Holes", holes);
}

enum class Operation { unite, intersect, subtract, exclude };

template <Operation operation>
Outcome combine(const Job& job) {
  Outcome outcome;
  const std::pair<io::Layer, io::Layer> both = job.scene->operands();
  const Polygons a = polygons_of(both.first), b = polygons_of(both.second);
  Polygons result;
  timed(outcome.film.seconds, [&]() -> void {
    if (operation == Operation::unite) ML::polygon_union_2(a, b, std::back_inserter(result));
    if (operation == Operation::intersect) ML::polygon_intersection_2(a, b, std::back_inserter(result));
    if (operation == Operation::subtract) ML::polygon_difference_2(a, b, std::back_inserter(result));
    if (operation == Operation::exclude) ML::polygon_symmetric_difference_2(a, b, std::back_inserter(result));
  });
  show_polygons(result, outcome.film);
  race_overlay(job, outcome);
  return outcome;
}

Outcome repair(const Job& job) {
  Outcome outcome;
  const Polygons given = polygons_of(job.scene->layer);
  Polygons result;
  timed(outcome.film.seconds, [&]() -> void { ML::repair_even_odd_2(given, std::back_inserter(result)); });
  show_polygons(result, outcome.film);
  return outcome;
}

Outcome line_arrangement(const Job& job) {
  using Arrangement = ML::Line_arrangement_2<Kernel>;
  Outcome outcome;
  Film& film = outcome.film;
  const std::vector<Line> lines = lines_of(*job.scene);
  require_at_most(1000, lines.size(), "segments");
  const Arrangement arrangement =
      timed(film.seconds, [&]() -> Arrangement { return ML::make_line_arrangement_2(lines); });
  for (const Line& line : lines) film.add(Mark::lines, Role::result, {across(line, *job.scene)});
  QPolygonF vertices;
  for (const Arrangement::Vertex v :
       CGAL::make_range(arrangement.vertices_begin(), arrangement.vertices_end())) {
    if (arrangement.is_real_vertex(v)) vertices << through(arrangement.point(v));
  }
  film.add(Mark::dots, Role::tree, {vertices});
  film.count("Vertices", arrangement.number_of_vertices());
  film.count("Edges", arrangement.number_of_edges());
  film.count("Faces", arrangement.number_of_faces());
  set_peer(outcome, "insert", [lines]() -> void { cgal_line_arrangement(lines); });
  return outcome;
}

}  // namespace sweeps

std::vector<Mode> sweep_modes() {
  using namespace sweeps;
  const std::string operands =
      "The second operand is what was drawn or added last, and the first is the rest.";
  return {{"Segment intersection",
           "The segments on the sweep line are blue. Two new neighbours that will cross are pink.",
           intersections},
          {"Overlay", operands, overlay},
          {"Union", operands, combine<Operation::unite>},
          {"Intersection", operands, combine<Operation::intersect>},
          {"Difference", operands, combine<Operation::subtract>},
          {"Symmetric difference", operands, combine<Operation::exclude>},
          {"Even-odd repair", "What an odd number of rings enclose, as valid polygons.", repair},
          {"Arrangement of lines", "Of the lines through the segments.", line_arrangement}};
}

}  // namespace markless::viewer

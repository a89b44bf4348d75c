// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/enclose.h>
#include <viewer/modes/modes.h>
#include <viewer/modes/peers.h>

#include <CGAL/Markless/optimization/intersect_halfplanes_2.h>
#include <CGAL/Markless/optimization/linear_program.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace markless::viewer {
namespace optimization {

using Region = ML::Halfplane_intersection_2<Kernel>;

/// Each is turned so that its half-plane holds the point.
std::vector<Line> facing(std::vector<Line> lines, const QPointF& p) {
  for (Line& line : lines) {
    if (line.has_on_negative_side(kernel_point(p))) line = line.opposite();
  }
  return lines;
}

/// As much of their intersection as is near the scene.
void draw_region(std::vector<Line> halfplanes, const Scene& scene, Film& film) {
  const double reach = 2 * scene.extent();
  const QRectF box = scene.box.adjusted(-reach, -reach, reach, reach);
  halfplanes.insert(halfplanes.end(),
                    {{1, 0, -box.left()}, {-1, 0, box.right()}, {0, 1, -box.top()}, {0, -1, box.bottom()}});
  const std::vector<Point> corners = ML::intersect_halfplanes_2(halfplanes).vertices;
  QPolygonF ring;
  for (const Point& corner : corners) ring << through(corner);
  if (!corners.empty()) film.add(Mark::area, Role::result, {ring << through(corners.front())});
}

Film intersect(const std::vector<Line>& lines, const Scene& scene, const Gesture& gesture) {
  constexpr std::array<const char*, 7> kinds = {"empty", "point",   "segment",  "ray",
                                                "line",  "bounded", "unbounded"};
  Film film;
  const std::vector<Line> halfplanes = facing(lines, gesture.to);
  const Region region =
      timed(film.seconds, [&]() -> Region { return ML::intersect_halfplanes_2(halfplanes); });
  film.facts.push_back({"Region", kinds.at(static_cast<std::size_t>(region.kind))});
  film.count("Edges", region.edges.size());
  draw_region(halfplanes, scene, film);
  return film;
}

Kernel::Vector_2 objective_of(const Gesture& gesture) {
  return kernel_point(gesture.to) - kernel_point(gesture.from);
}

Film solve(const std::vector<Line>& lines, const Scene& scene, const Gesture& gesture) {
  using Solution = ML::Lp_solution<CGAL::Exact_rational, 2>;
  Film film;
  const std::vector<Line> halfplanes = facing(lines, gesture.from);
  const Solution best = timed(film.seconds, [&]() -> Solution {
    return ML::solve_linear_program_2(halfplanes, objective_of(gesture));
  });
  draw_region(halfplanes, scene, film);
  film.add(Mark::arrow, Role::guide, {through(gesture.from, gesture.to)});
  const QPointF at(CGAL::to_double(best.point[0]), CGAL::to_double(best.point[1]));
  film.add(Mark::dots, Role::current, {through(at)});
  const QPointF way(CGAL::to_double(best.direction[0]), CGAL::to_double(best.direction[1]));
  if (way.manhattanLength() > 0)
    film.add(Mark::lines, Role::found,
             {through(at, at + way * (4 * scene.extent() / way.manhattanLength()))});
  film.facts.push_back({"Status", best.status == ML::Lp_status::unbounded ? "unbounded" : "optimal"});
  return film;
}

/// The time is that of the first gesture.
Outcome among_lines(const Job& job, Film (*answer)(const std::vector<Line>&, const Scene&, const Gesture&)) {
  Outcome outcome;
  const std::vector<Line> lines = lines_of(*job.scene);
  outcome.film.count("Half-planes", lines.size());
  if (lines.size() <= 1000) {
    for (const Line& line : lines) outcome.film.add(Mark::lines, Role::guide, {across(line, *job.scene)});
  }
  outcome.film.seconds = answer(lines, *job.scene, job.gesture).seconds;
  outcome.answer = [lines, answer, scene = job.scene](const Gesture& gesture, const Cancellation&) -> Film {
    return answer(lines, *scene, gesture);
  };
  return outcome;
}

Outcome halfplanes(const Job& job) { return among_lines(job, intersect); }

Outcome linear_program(const Job& job) {
  Outcome outcome = among_lines(job, solve);
  set_peer(outcome, "solve_linear_program",
           [rows = facing(lines_of(*job.scene), job.gesture.from), job]() -> void {
             cgal_linear_program(rows, objective_of(job.gesture));
           });
  return outcome;
}

Outcome disc(const Job& job) {
  Outcome outcome;
  const map::Sites sites(job.scene->layer);
  const std::optional<map::Disc> least =
      timed(outcome.film.seconds, [&]() -> std::optional<map::Disc> { return map::smallest_disc(sites); });
  outcome.film.count("Support points", least ? least->support.size() : 0);
  if (least) outcome.film.measure("Squared radius", least->squared_radius);
  show_layer(map::disc_layer(sites, least), Role::found, outcome.film);
  set_peer(outcome, "Min_circle_2", [scene = job.scene, sites]() -> void { map::cgal_smallest_disc(sites); });
  return outcome;
}

}  // namespace optimization

std::vector<Mode> optimization_modes() {
  using namespace optimization;
  const std::string sides = "The line through each segment bounds a half-plane, on the side of ";
  return {{"Half-plane intersection", sides + "the mouse.", halfplanes, Follows::moves},
          {"Linear program", sides + "your last click. The objective points from there to the mouse.",
           linear_program, Follows::moves},
          {"Smallest disc", "Round all vertices, with its centre and its support points.", disc}};
}

}  // namespace markless::viewer

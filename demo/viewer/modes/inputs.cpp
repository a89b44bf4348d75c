// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/kernel_points.h>
#include <map/linework.h>
#include <map/locate.h>
#include <viewer/modes/inputs.h>

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {

std::vector<Point> points_of(const Scene& scene) {
  return io::kernel_points<Kernel>(map::distinct_vertices(scene.layer));
}

std::vector<Segment> segments_of(const Scene& scene) {
  std::vector<Segment> segments;
  for (const map::Segment& s : map::linework_of(scene.layer).segments)
    segments.emplace_back(Point(s.left.x, s.left.y), Point(s.right.x, s.right.y));
  return segments;
}

std::vector<Line> lines_of(const Scene& scene) {
  std::vector<Line> lines;
  for (const Segment& s : segments_of(scene)) lines.push_back(s.supporting_line());
  return lines;
}

QRectF frame_of(const Scene& scene) {
  const double margin = scene.extent() / 20;
  return scene.box.adjusted(-margin, -margin, margin, margin);
}

QPolygonF across(const Line& line, const Scene& scene) {
  const Point foot = line.projection(kernel_point(scene.box.center()));
  const Kernel::Vector_2 way = line.to_vector() * (2 * scene.extent() / std::hypot(line.a(), line.b()));
  return through(foot - way, foot + way);
}

QPolygonF vertical(double x, const QRectF& box) {
  return through(QPointF(x, box.top()), QPointF(x, box.bottom()));
}

void require_at_most(std::size_t most, std::size_t count, const std::string& things) {
  if (count > most)
    throw io::Input_error("the scene has " + std::to_string(count) + ' ' + things +
                          ", and this mode takes at most " + std::to_string(most));
}

void show_layer(io::Layer layer, Role role, Film& film) {
  film.add(layer, role);
  film.layer = std::make_shared<const io::Layer>(std::move(layer));
}

Outcome show_shapes(const std::function<map::Shapes_result()>& work) {
  Outcome outcome;
  map::Shapes_result result = timed(outcome.film.seconds, work);
  outcome.film.count("Results", result.features);
  outcome.film.count("Polygons", result.polygons);
  if (result.vertices) outcome.film.count("Vertices", *result.vertices);
  outcome.film.measure("Area", result.area);
  show_layer(std::move(result.layer), Role::tile, outcome.film);
  return outcome;
}

void set_peer(Outcome& outcome, const std::string& name, const std::function<void()>& work) {
  outcome.peer_name = name;
  outcome.peer = [work]() -> double {
    double seconds = 0;
    timed(seconds, work);
    return seconds;
  };
}

}  // namespace markless::viewer

// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Film.h>

#include <CGAL/number_type_config.h>

#include <array>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {

Shape shape_of(Mark mark, Role role, std::vector<QPolygonF> paths, double tone) {
  return {mark, role, CGAL::Markless::Boxed_paths(std::move(paths)), tone};
}

void Film::add(Mark mark, Role role, std::vector<QPolygonF> paths, double tone) {
  shapes.push_back(shape_of(mark, role, std::move(paths), tone));
}

void Film::add(const io::Layer& from, Role role) {
  const Role of_lines = role == Role::tile ? Role::result : role;
  QPolygonF points;
  for (std::size_t i = 0; i < from.features.size(); ++i) {
    const io::Feature feature = from.features[i];
    for (const io::Polygon& polygon : feature.polygons)
      add(Mark::area, role, qt_paths(polygon.rings), scattered_tone(i));
    if (!feature.lines.empty()) add(Mark::lines, of_lines, qt_paths(feature.lines));
    points << qt_path(feature.points);
  }
  if (!points.empty()) add(Mark::dots, of_lines, {points});
}

double scattered_tone(std::size_t number) { return std::fmod(0.618034 * static_cast<double>(number), 1); }

QPolygonF qt_path(const io::Path& path) {
  QPolygonF points;
  points.reserve(static_cast<int>(path.size()));
  for (const io::Point& p : path) points.push_back({p.x, p.y});
  return points;
}

std::vector<QPolygonF> qt_paths(const std::vector<io::Path>& paths) {
  std::vector<QPolygonF> result(paths.size());
  std::transform(paths.begin(), paths.end(), result.begin(), qt_path);
  return result;
}

io::Path io_path(const QPolygonF& path) {
  io::Path points;
  for (const QPointF& p : path) points.push_back({p.x(), p.y()});
  return points;
}

QPolygonF rectangle(const QPointF& p, const QPointF& q) {
  return through(p, QPointF(q.x(), p.y()), q, QPointF(p.x(), q.y()), p);
}

QPolygonF circle(const QPointF& center, double radius) {
  constexpr int sides = 120;
  QPolygonF ring;
  for (int i = 0; i <= sides; ++i) {
    const double angle = 2 * CGAL_PI * (i % sides) / sides;
    ring << center + radius * QPointF(std::cos(angle), std::sin(angle));
  }
  return ring;
}

void append_shapes(const Film& film, std::size_t step, io::Layer& layer) {
  constexpr std::array<const char*, 8> kinds = {"input", "guide", "result", "tile",
                                                "tree",  "entry", "found",  "current"};
  layer.fields = {{"kind", io::Field_type::string}};
  for (const Shape& shape : film.shapes) {
    if (!shape.is_shown_at(step) || shape.role == Role::guide) continue;
    io::Feature feature;
    feature.values = {std::string(kinds.at(static_cast<std::size_t>(shape.role)))};
    for (const QPolygonF& points : shape.outline.paths) {
      const io::Path path = io_path(points);
      if (shape.mark == Mark::dots) {
        feature.points.insert(feature.points.end(), path.begin(), path.end());
      } else if (shape.mark == Mark::area && path.size() > 3) {
        feature.polygons.resize(1);
        feature.polygons[0].rings.push_back(path);
      } else if (path.size() > 1) {
        feature.lines.push_back(path);
      }
    }
    if (!feature.empty()) layer.features.push_back(feature);
  }
}

}  // namespace markless::viewer

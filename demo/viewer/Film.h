// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_FILM_H
#define MARKLESS_VIEWER_FILM_H

// What the viewer shows: shapes that come and go over a number of steps.

#include <io/layer.h>

#include <CGAL/Markless/qt/Outline_painter.h>

#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace markless::viewer {

enum class Mark { dots, lines, area, arrow };

/// It picks the colour and the width. Guides are not exported.
enum class Role { input, guide, result, tile, tree, entry, found, current };

struct Shape {
  static constexpr std::size_t never = ~std::size_t{0};

  bool is_shown_at(std::size_t step) const { return from <= step && step < until; }

  Mark mark;
  Role role;
  CGAL::Markless::Boxed_paths outline;
  /// The place of a tile's colour on the ramp, from 0 to 1.
  double tone = 0;
  std::size_t from = 0, until = never;
  /// The width of what it is drawn on. It is left out while that is so few pixels that it would hide it.
  double room = HUGE_VAL;
};

/// A line of the panel.
struct Fact {
  std::string name, value;
};

/// What is shown at one step alone.
struct Frame {
  std::string caption;
  std::vector<Shape> shapes;
};

struct Film {
  void add(Mark mark, Role role, std::vector<QPolygonF> paths, double tone = 0);
  /// Its polygons are tiles if `role` is; then neighbours in the list get colours far apart.
  void add(const io::Layer& layer, Role role);
  void count(const std::string& name, std::size_t number) { facts.push_back({name, std::to_string(number)}); }

  /// To six digits.
  void measure(const std::string& name, double value) {
    facts.push_back({name, QString::number(value).toStdString()});
  }

  std::vector<Shape> shapes;
  /// The last step, which shows the result. There is a frame for each earlier one.
  std::size_t steps = 0;
  std::function<Frame(std::size_t)> frame;
  std::vector<Fact> facts;
  /// Of the algorithm alone.
  double seconds = 0;
  /// The result with its fields. Without one, the shapes are exported.
  std::shared_ptr<const io::Layer> layer;
};

Shape shape_of(Mark mark, Role role, std::vector<QPolygonF> paths, double tone = 0);

/// Spreads consecutive numbers over the ramp.
double scattered_tone(std::size_t number);

QPolygonF qt_path(const io::Path& path);
std::vector<QPolygonF> qt_paths(const std::vector<io::Path>& paths);
io::Path io_path(const QPolygonF& path);

/// From points of a kernel, or of Qt.
template <class... Points>
QPolygonF through(const Points&... points) {
  QPolygonF path;
  (path << ... << QPointF(points.x(), points.y()));
  return path;
}

/// From two opposite corners.
QPolygonF rectangle(const QPointF& p, const QPointF& q);
QPolygonF circle(const QPointF& center, double radius);

/// Appends what a film shows at a step, with the field `kind`.
void append_shapes(const Film& film, std::size_t step, io::Layer& layer);

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_FILM_H

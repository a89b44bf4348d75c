// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/generate.h>

#include <CGAL/number_type_config.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

namespace markless::viewer {
namespace {

class Dice {
public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  double between(double low, double high) {
    return std::uniform_real_distribution<double>(low, high)(engine_);
  }
  io::Point in(const QRectF& box) {
    return {between(box.left(), box.right()), between(box.top(), box.bottom())};
  }

  /// Round the centre of the box, at `least` to all of the way to its inscribed ellipse.
  io::Polygon star(const QRectF& box, std::size_t count, double least) {
    io::Path ring;
    for (std::size_t i = 0; i < count; ++i) {
      const double angle =
          2 * CGAL_PI * (static_cast<double>(i) + between(0, 0.45)) / static_cast<double>(count);
      const double reach = between(least, 1) / 2;
      ring.push_back({box.center().x() + reach * box.width() * std::cos(angle),
                      box.center().y() + reach * box.height() * std::sin(angle)});
    }
    ring.push_back(ring.front());
    return {{ring}};
  }

private:
  std::mt19937_64 engine_;
};

/// The cells of a square grid with at least `count` of them.
std::vector<QRectF> cells_of(const QRectF& box, std::size_t count) {
  const int side = static_cast<int>(std::ceil(std::sqrt(static_cast<double>(count))));
  const QSizeF size = box.size() / side;
  std::vector<QRectF> cells;
  for (int row = 0; row < side; ++row) {
    for (int column = 0; column < side; ++column)
      cells.emplace_back(box.topLeft() + QPointF(column * size.width(), row * size.height()), size);
  }
  return cells;
}

io::Layer random_points(const QRectF& box, std::size_t count, std::uint64_t seed) {
  Dice dice(seed);
  io::Layer layer;
  io::Path points;
  while (points.size() < count) points.push_back(dice.in(box));
  layer.features.push_back(io::feature_of_points(points));
  return layer;
}

io::Layer grid_points(const QRectF& box, std::size_t count, std::uint64_t) {
  io::Layer layer;
  io::Path points;
  for (const QRectF& cell : cells_of(box, count)) points.push_back({cell.center().x(), cell.center().y()});
  layer.features.push_back(io::feature_of_points(points));
  return layer;
}

/// So long that each crosses a few others.
io::Layer crossing_segments(const QRectF& box, std::size_t count, std::uint64_t seed) {
  Dice dice(seed);
  io::Layer layer;
  const QSizeF size = box.size() * std::min(1.0, 4 / std::sqrt(static_cast<double>(count)));
  while (layer.features.size() < count) {
    const io::Point corner = dice.in({box.topLeft(), box.size() - size});
    const QRectF room({corner.x, corner.y}, size);
    layer.features.push_back(io::feature_of_lines({{dice.in(room), dice.in(room)}}));
  }
  return layer;
}

io::Layer disjoint_segments(const QRectF& box, std::size_t count, std::uint64_t seed) {
  Dice dice(seed);
  io::Layer layer;
  for (const QRectF& cell : cells_of(box, count))
    layer.features.push_back(io::feature_of_lines({{dice.in(cell), dice.in(cell)}}));
  return layer;
}

template <bool is_convex>
io::Layer one_polygon(const QRectF& box, std::size_t count, std::uint64_t seed) {
  io::Layer layer;
  layer.features.push_back(
      io::feature_of_polygons({Dice(seed).star(box, std::max<std::size_t>(count, 3), is_convex ? 1 : 0.3)}));
  return layer;
}

io::Layer obstacles(const QRectF& box, std::size_t count, std::uint64_t seed) {
  constexpr std::size_t corners = 6;
  Dice dice(seed);
  io::Layer layer;
  for (const QRectF& cell : cells_of(box, (count + corners - 1) / corners)) {
    const double margin = std::min(cell.width(), cell.height()) / 10;
    layer.features.push_back(
        io::feature_of_polygons({dice.star(cell.adjusted(margin, margin, -margin, -margin), corners, 0.3)}));
  }
  return layer;
}

}  // namespace

const std::vector<Generator>& generators() {
  static const std::vector<Generator> all = {{"Random points", random_points},
                                             {"Points on a grid", grid_points},
                                             {"Crossing segments", crossing_segments},
                                             {"Disjoint segments", disjoint_segments},
                                             {"Star polygon", one_polygon<false>},
                                             {"Convex polygon", one_polygon<true>},
                                             {"Obstacles", obstacles}};
  return all;
}

}  // namespace markless::viewer

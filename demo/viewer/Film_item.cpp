// SPDX-License-Identifier: GPL-3.0-or-later
#include <picture/svg.h>
#include <viewer/Film_item.h>

#include <QStyleOptionGraphicsItem>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace {

using CGAL::Markless::Outline_painter;

struct Style {
  QRgb line, fill;
  double width, dot;
};

/// By `Role`.
constexpr std::array<Style, 8> styles = {{{0xff8a99b3, 0x30647696, 1, 4},
                                          {0x80a9b8d4, 0x18a9b8d4, 1, 4},
                                          {0xff5fd3e6, 0x405fd3e6, 1, 5},
                                          {0x90101826, 0, 1, 7},
                                          {0xffffffff, 0, 1, 4},
                                          {0xffff5d8f, 0, 3, 5},
                                          {0xffffd84d, 0x50ffd84d, 2, 7},
                                          {0xffff8a2b, 0x60ff8a2b, 3, 10}}};

QColor ramp(double tone) {
  constexpr std::size_t last = 255;
  static const std::vector<QColor> colors = []() -> std::vector<QColor> {
    std::vector<QColor> all;
    for (std::size_t i = 0; i <= last; ++i)
      all.emplace_back(QString::fromStdString(picture::ramp_color(static_cast<double>(i) / last)))
          .setAlpha(200);
    return all;
  }();
  return colors[static_cast<std::size_t>(std::clamp(tone, 0.0, 1.0) * last)];
}

/// It has one barb, on the left, where the face of a halfedge is.
void draw_barb(QPainter& painter, const Outline_painter& pixels, const QPolygonF& path) {
  if (path.size() < 2) return;
  const QPointF tip = path.back(), way = tip - path[path.size() - 2];
  QLineF barb(pixels.pixel(tip), pixels.pixel(tip - way + 0.6 * QPointF(-way.y(), way.x())));
  if (barb.length() == 0) return;
  barb.setP2(barb.pointAt(16 / barb.length()));
  painter.drawLine(barb);
}

void draw(QPainter& painter, Outline_painter& pixels, const Shape& shape, Role role, bool is_crowded) {
  if (!pixels.sees(shape.outline)) return;
  const Style& style = styles.at(static_cast<std::size_t>(role));
  const bool is_tile = role == Role::tile;
  // In a crowd, dark outlines would cover the tiles, and tints take long.
  const QColor color =
      is_tile && (shape.mark != Mark::area || is_crowded) ? ramp(shape.tone) : QColor::fromRgba(style.line);
  if (shape.mark == Mark::dots) return pixels.dots(shape.outline, color, style.dot);
  if (shape.mark == Mark::area && (is_tile || !is_crowded))
    pixels.fill(shape.outline, is_tile ? ramp(shape.tone) : QColor::fromRgba(style.fill));
  const double width = is_tile && shape.mark != Mark::area ? 3 : style.width;
  if (painter.pen().color() != color || painter.pen().widthF() != width) painter.setPen(QPen(color, width));
  pixels.stroke(shape.outline);
  if (shape.mark == Mark::arrow) draw_barb(painter, pixels, shape.outline.paths.at(0));
}

}  // namespace

void Film_item::show_step(std::shared_ptr<const Film> film, std::size_t step) {
  if (film == film_ && step == step_) return;
  film_ = std::move(film);
  step_ = step;
  frame_ = film_ && step < film_->steps ? film_->frame(step) : Frame();
  modelChanged();
}

void Film_item::set_bounds(const QRectF& bounds) {
  prepareGeometryChange();
  bounds_ = bounds;
}

void Film_item::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget*) {
  if (!film_) return;
  constexpr double least_pixels = 24;
  const double least_room = least_pixels / std::sqrt(std::fabs(painter->worldTransform().determinant()));
  Outline_painter pixels(*painter, option->exposedRect);
  constexpr std::ptrdiff_t crowd = 10000;
  const bool is_crowded =
      std::count_if(film_->shapes.begin(), film_->shapes.end(), [&](const Shape& shape) -> bool {
        return shape.is_shown_at(step_) && pixels.is_in_view(shape.outline);
      }) > crowd;
  if (is_crowded) painter->setRenderHint(QPainter::Antialiasing, false);
  for (const Shape& shape : film_->shapes) {
    const bool is_new = shape.role == Role::result && shape.from == step_ && step_ < film_->steps;
    if (shape.is_shown_at(step_) && shape.room >= least_room)
      draw(*painter, pixels, shape, is_new ? Role::found : shape.role, is_crowded);
  }
  for (const Shape& shape : frame_.shapes) draw(*painter, pixels, shape, shape.role, false);
}

}  // namespace markless::viewer

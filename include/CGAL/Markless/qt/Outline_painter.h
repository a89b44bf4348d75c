// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_QT_OUTLINE_PAINTER_H
#define CGAL_MARKLESS_QT_OUTLINE_PAINTER_H

#include <CGAL/Bbox_2.h>

#include <QPainter>
#include <QPainterPath>
#include <QPolygonF>

#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Polylines, or the rings of a polygon, with a box round them.
struct Boxed_paths {
  /// Makes an empty shape.
  Boxed_paths() = default;
  /// Takes some paths, and computes their box.
  explicit Boxed_paths(std::vector<QPolygonF> parts) : paths(std::move(parts)) {
    for (const QPolygonF& path : std::as_const(paths)) {
      for (const QPointF& p : path) box += Bbox_2(p.x(), p.y(), p.x(), p.y());
    }
  }

  /// The polylines or rings.
  std::vector<QPolygonF> paths;
  /// The box round all their points.
  Bbox_2 box;
};

/// Paints shapes at a cost that follows what can be seen. It skips what is off the exposed area, and each
/// point that falls on the same pixel as the point before it. While it lives, its `QPainter` works in pixels.
class Outline_painter {
public:
  /// Saves the state of `painter`, and switches it to pixels.
  ///
  /// \param exposed the area to paint, in the coordinates of the shapes
  Outline_painter(QPainter& painter, const QRectF& exposed)
      : painter_(painter), to_pixels_(painter.worldTransform()) {
    constexpr double margin = 12;
    pixels_ = to_pixels_.mapRect(exposed).adjusted(-margin, -margin, margin, margin);
    seen_ = box_of(pixels_);
    view_ = box_of(painter.window());
    painter_.save();
    painter_.setWorldTransform(QTransform());
  }
  /// It cannot be copied.
  Outline_painter(const Outline_painter&) = delete;
  /// It cannot be assigned.
  Outline_painter& operator=(const Outline_painter&) = delete;
  /// Restores the state of the painter.
  ~Outline_painter() { painter_.restore(); }

  /// Returns whether the box of a shape meets the exposed area, or the few pixels round that area.
  bool sees(const Boxed_paths& shape) const { return do_overlap(shape.box, seen_); }
  /// Returns whether the box of a shape is anywhere on the device, exposed or not.
  bool is_in_view(const Boxed_paths& shape) const { return do_overlap(shape.box, view_); }
  /// Returns a point in pixels.
  QPointF pixel(const QPointF& p) const { return to_pixels_.map(p); }

  /// Draws the paths of a shape with the painter's pen.
  void stroke(const Boxed_paths& shape) {
    for (const QPolygonF& path : shape.paths) {
      const QPolygonF& line = thinned(path);
      // Qt strokes a wide polyline as one polygon, which is far slower than its segments.
      if (painter_.pen().widthF() <= 1) {
        painter_.drawPolyline(line);
      } else {
        for (int i = 1; i < line.size(); ++i) painter_.drawLine(line[i - 1], line[i]);
      }
    }
  }

  /// Fills the rings of a shape by the even-odd rule. It does not smooth the edges, because that would show
  /// the seams between neighbours.
  void fill(const Boxed_paths& shape, const QColor& color) {
    QPainterPath rings;
    for (const QPolygonF& path : shape.paths) {
      rings.addPolygon(thinned(path));
      rings.closeSubpath();
    }
    const bool smooths = painter_.testRenderHint(QPainter::Antialiasing);
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.fillPath(rings, color);
    painter_.setRenderHint(QPainter::Antialiasing, smooths);
  }

  /// Draws each point of a shape as a disc of `diameter` pixels. If so many points are in view that discs
  /// would take long, it draws squares of one pixel.
  void dots(const Boxed_paths& shape, const QColor& color, double diameter) {
    constexpr int most_discs = 3000;
    // All in view count, so that a strip that has just scrolled in looks like the rest.
    const QRectF view = painter_.window();
    int in_view = 0;
    buffer_.clear();
    for (const QPolygonF& path : shape.paths) {
      for (const QPointF& p : path) {
        const QPointF q = pixel(p);
        in_view += view.contains(q) ? 1 : 0;
        if (sides_beyond(q) == 0) buffer_.push_back(q);
      }
    }
    const QPen pen = painter_.pen();
    const bool are_few = in_view <= most_discs;
    painter_.setPen(
        QPen(color, are_few ? diameter : 1, ::Qt::SolidLine, are_few ? ::Qt::RoundCap : ::Qt::SquareCap));
    painter_.drawPoints(buffer_);
    painter_.setPen(pen);
  }

private:
  Bbox_2 box_of(const QRectF& pixels) const {
    const QRectF box = to_pixels_.inverted().mapRect(pixels);
    return {box.left(), box.top(), box.right(), box.bottom()};
  }

  unsigned sides_beyond(const QPointF& p) const {
    return unsigned{p.x() < pixels_.left()} | unsigned{p.x() > pixels_.right()} << 1 |
           unsigned{p.y() < pixels_.top()} << 2 | unsigned{p.y() > pixels_.bottom()} << 3;
  }

  /// Of a run beyond one side of the exposed area, only the ends matter.
  const QPolygonF& thinned(const QPolygonF& path) {
    buffer_.clear();
    unsigned before = 0, last = 0;
    for (int i = 0; i < path.size(); ++i) {
      const QPointF p = pixel(path[i]);
      if (i > 0 && i + 1 < path.size() && (p - buffer_.back()).manhattanLength() < 0.8) continue;
      const unsigned sides = sides_beyond(p);
      if ((before & last & sides) != 0) {
        buffer_.back() = p;
      } else {
        buffer_.push_back(p);
        before = last;
      }
      last = sides;
    }
    return buffer_;
  }

  QPainter& painter_;
  QTransform to_pixels_;
  QRectF pixels_;
  Bbox_2 seen_, view_;
  QPolygonF buffer_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_QT_OUTLINE_PAINTER_H

// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Packed_item.h>

#include <CGAL/Markless/traversal.h>
#include <QPainter>
#include <QStyleOptionGraphicsItem>

#include <utility>

namespace markless::viewer {
namespace {

/// Paints what a walk meets, in pixels.
struct Window_painter {
  QPointF pixel(map::Packed::Vertex v) const {
    const io::Point p = map::point_of(packed, v);
    return to_pixels.map(QPointF(p.x, p.y));
  }

  void visit_edge(map::Packed::Edge e) {
    const map::Packed::Halfedge h = map::Packed::halfedge(e);
    const QLineF line(pixel(packed.source(h)), pixel(packed.target(h)));
    ++edges;
    // From afar, most edges begin and end on one pixel.
    if (line.p1().toPoint() != line.p2().toPoint()) lines.push_back(line);
    if (lines.size() == 4096) painter.drawLines(std::exchange(lines, {}));
  }

  void visit_vertex(map::Packed::Vertex v) {
    if (packed.is_isolated(v)) painter.drawEllipse(pixel(v), 1.5, 1.5);
  }

  const map::Packed& packed;
  QPainter& painter;
  QTransform to_pixels;
  QVector<QLineF> lines = {};
  std::size_t edges = 0;
};

}  // namespace

void Packed_item::show_map(std::shared_ptr<const map::Packed> packed) {
  packed_ = std::move(packed);
  update();
}

void Packed_item::set_bounds(const QRectF& bounds) {
  prepareGeometryChange();
  bounds_ = bounds;
}

void Packed_item::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget*) {
  if (!packed_) return;
  Window_painter visitor{*packed_, *painter, painter->worldTransform()};
  const QRectF box = visitor.to_pixels.inverted().mapRect(
      visitor.to_pixels.mapRect(option->exposedRect).adjusted(-3, -3, 3, 3));
  painter->save();
  painter->setWorldTransform(QTransform());
  painter->setPen(QColor(0x8a99b3));
  CGAL::Markless::traverse(
      *packed_, visitor,
      CGAL::Markless::Window_2(CGAL::Bbox_2(box.left(), box.top(), box.right(), box.bottom())));
  painter->drawLines(visitor.lines);
  painter->restore();
  walked_edges_ = visitor.edges;
}

}  // namespace markless::viewer

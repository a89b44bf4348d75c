// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Canvas.h>

#include <QBuffer>
#include <QScrollBar>
#include <QSvgGenerator>
#include <QTimer>

#include <algorithm>
#include <cmath>
#include <utility>

namespace markless::viewer {
namespace {

/// In extents of the scene. Qt numbers the pixels of all that can be scrolled to with an int.
constexpr double room_round_scene = 10, most_pixels = 5e7, least_pixels = 100;

}  // namespace

Canvas::Canvas(QWidget* parent)
    : QGraphicsView(parent), input_(new Film_item), result_(new Film_item), answer_(new Film_item) {
  setObjectName("canvas");
  setScene(new QGraphicsScene(this));
  scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
  scene()->setBackgroundBrush(QColor(0x10, 0x18, 0x26));
  // Below the rubber bands of CGAL's input filters.
  double height = -10;
  for (Film_item* item : {input_, result_, answer_}) {
    scene()->addItem(item);
    item->setZValue(++height);
  }
  scene()->addItem(packed_);
  packed_->setZValue(input_->zValue());
  setRenderHint(QPainter::Antialiasing);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setTransformationAnchor(NoAnchor);
  setResizeAnchor(AnchorViewCenter);
  setFrameShape(NoFrame);
  // The window takes what is dropped.
  setAcceptDrops(false);
  viewport()->setAcceptDrops(false);
  viewport()->setMouseTracking(true);
}

void Canvas::show_scene(const Shared_scene& shown, bool fits) {
  input_->show_step({shown, &shown->picture}, 0);
  packed_->show_map(shown->packed);
  box_ = shown->box;
  if (fits) fit();
}

void Canvas::set_backdrop(QGraphicsItem* item) {
  delete std::exchange(backdrop_, item);
  input_->setVisible(item == nullptr);
  packed_->setVisible(item == nullptr);
  if (item == nullptr) return;
  scene()->addItem(item);
  item->setZValue(input_->zValue());
}

void Canvas::fit() {
  const double room = room_round_scene * std::max(box_.width(), box_.height());
  const QRectF reach = box_.adjusted(-room, -room, room, room);
  const double scale =
      0.88 * std::min(viewport()->width() / box_.width(), viewport()->height() / box_.height());
  // Neither the old rectangle at the new scale nor the new one at the old may overflow.
  setSceneRect(0, 0, 1e-9, 1e-9);
  setTransform(QTransform::fromScale(scale, -scale));
  setSceneRect(reach);
  centerOn(box_.center());
  for (Film_item* item : {input_, result_, answer_}) item->set_bounds(reach);
  packed_->set_bounds(reach);
}

double Canvas::pixels() const {
  return std::sqrt(std::fabs(transform().determinant())) *
         std::max(sceneRect().width(), sceneRect().height()) / (2 * room_round_scene + 1);
}

void Canvas::guard_zoom() {
  QTimer::singleShot(
      0, this, [this, before = transform(), center = mapToScene(viewport()->rect().center())]() -> void {
        if (pixels() <= most_pixels) return;
        setTransform(before);
        centerOn(center);
      });
}

void Canvas::zoom(double factor, const QPoint& pixel) {
  if (factor > 1 ? pixels() * factor > most_pixels : pixels() * factor < least_pixels) return;
  const QPointF held = mapToScene(pixel);
  scale(factor, factor);
  pan(pixel - mapFromScene(held));
}

void Canvas::pan(const QPoint& pixels) {
  horizontalScrollBar()->setValue(horizontalScrollBar()->value() - pixels.x());
  verticalScrollBar()->setValue(verticalScrollBar()->value() - pixels.y());
}

QByteArray Canvas::png() {
  QBuffer bytes;
  viewport()->grab().save(&bytes, "PNG");
  return bytes.data();
}

QByteArray Canvas::svg() {
  QBuffer bytes;
  QSvgGenerator generator;
  generator.setOutputDevice(&bytes);
  generator.setSize(viewport()->size());
  generator.setViewBox(viewport()->rect());
  generator.setTitle("Markless");
  QPainter painter(&generator);
  render(&painter);
  painter.end();
  return bytes.data();
}

}  // namespace markless::viewer

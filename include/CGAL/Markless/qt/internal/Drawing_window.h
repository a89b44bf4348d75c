// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_QT_INTERNAL_DRAWING_WINDOW_H
#define CGAL_MARKLESS_QT_INTERNAL_DRAWING_WINDOW_H

#include <CGAL/Markless/qt/Subdivision_graphics_item.h>

#include <QApplication>
#include <QEventLoop>
#include <QGraphicsScene>
#include <QGraphicsView>
#include <QKeyEvent>
#include <QWheelEvent>
#include <cmath>

#include <array>
#include <cstddef>
#include <optional>
#include <string>

namespace CGAL::Markless::internal {

/// The window of `CGAL::draw`. The wheel zooms, dragging pans, and Escape closes it.
class Drawing_window : public QGraphicsView {
public:
  /// Calls `fill` with a new window, and returns when the user has closed that. As CGAL's own viewers do, it
  /// returns at once if `CGAL_TEST_SUITE` is defined or is in the environment.
  template <class Fill>
  static void run(const char* title, const Fill& fill) {
#ifdef CGAL_TEST_SUITE
    const bool is_test = true;
#else
    const bool is_test = qEnvironmentVariableIsSet("CGAL_TEST_SUITE");
#endif
    if (is_test) return;
    int count = 1;
    std::string name = "markless";
    std::array<char*, 2> arguments = {name.data(), nullptr};
    std::optional<QApplication> application;
    if (QCoreApplication::instance() == nullptr) application.emplace(count, arguments.data());
    Drawing_window window;
    window.setWindowTitle(title);
    fill(window);
    window.show();
    window.loop_.exec();
  }

  /// The window owns the item, and opens with all items in sight.
  template <class Structure>
  Subdivision_graphics_item<Structure>& add(const Structure& structure) {
    auto* const item = new Subdivision_graphics_item<Structure>(&structure);
    scene_.addItem(item);
    item->setVerticesPen(QPen(QColor(200, 40, 60), structure.number_of_vertices() < 2000 ? 5 : 1));
    look_at(sight_ | item->boundingRect());
    return *item;
  }

  /// Dots that are no vertices.
  void add_dot(const QPointF& p) {
    QGraphicsItem* const dot = scene_.addEllipse(-2, -2, 4, 4, ::Qt::NoPen, ::Qt::black);
    dot->setFlag(QGraphicsItem::ItemIgnoresTransformations);
    dot->setPos(p);
  }

  void look_at(const QRectF& sight) {
    sight_ = sight;
    setSceneRect(
        sight.adjusted(-8 * sight.width(), -8 * sight.height(), 8 * sight.width(), 8 * sight.height()));
  }

  /// Consecutive numbers get colours that are far apart.
  static QColor color(std::size_t number) {
    return QColor::fromHsv(static_cast<int>(number * 137 % 360), 70, 245);
  }

protected:
  void showEvent(QShowEvent*) override { fitInView(sight_, ::Qt::KeepAspectRatio); }
  void closeEvent(QCloseEvent*) override { loop_.quit(); }

  void wheelEvent(QWheelEvent* event) override {
    const double factor = std::exp2(event->angleDelta().y() / 240.0);
    scale(factor, factor);
  }

  void keyPressEvent(QKeyEvent* event) override {
    if (event->key() == ::Qt::Key_Escape) close();
    QGraphicsView::keyPressEvent(event);
  }

private:
  Drawing_window() {
    setScene(&scene_);
    setRenderHint(QPainter::Antialiasing);
    setDragMode(ScrollHandDrag);
    setTransformationAnchor(AnchorUnderMouse);
    setHorizontalScrollBarPolicy(::Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(::Qt::ScrollBarAlwaysOff);
    scale(1, -1);
    resize(1000, 750);
  }

  QGraphicsScene scene_;
  QEventLoop loop_;
  QRectF sight_;
};

template <class Subdivision>
void draw_subdivision(const Subdivision& subdivision, const char* title) {
  Drawing_window::run(title, [&subdivision](Drawing_window& window) -> void {
    window.add(subdivision).setFaceColor(Drawing_window::color);
  });
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_QT_INTERNAL_DRAWING_WINDOW_H

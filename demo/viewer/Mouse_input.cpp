// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Mouse_input.h>

#include <QMouseEvent>
#include <QWheelEvent>

#include <cmath>
#include <utility>

namespace markless::viewer {

bool Mouse_input::eventFilter(QObject*, QEvent* event) {
  const QEvent::Type type = event->type();
  if (type == QEvent::Wheel) {
    const QWheelEvent& wheel = static_cast<const QWheelEvent&>(*event);
    canvas_.zoom(std::pow(2, wheel.angleDelta().y() / 240.0), wheel.position().toPoint());
    // Or Qt hands it on to the view, where CGAL's navigation would zoom back.
    event->accept();
    return true;
  }
  // CGAL's navigation is about to zoom to its rectangle, if there is one.
  if (type == QEvent::MouseButtonRelease) canvas_.guard_zoom();
  if (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick || type == QEvent::MouseMove)
    handle(static_cast<const QMouseEvent&>(*event));
  return false;
}

bool Mouse_input::pans_with(Qt::MouseButtons buttons) const {
  return buttons == Qt::MiddleButton ||
         (!is_drawing &&
          (buttons == Qt::RightButton || (buttons == Qt::LeftButton && follows == Follows::nothing)));
}

void Mouse_input::handle(const QMouseEvent& event) {
  const bool is_press = event.type() != QEvent::MouseMove;
  const QPoint step = event.pos() - std::exchange(last_, event.pos());
  if (event.modifiers() != Qt::NoModifier) return;
  if (pans_with(event.buttons())) return canvas_.pan(is_press ? QPoint() : step);
  if (is_drawing || follows == Follows::nothing ||
      (follows == Follows::drags && event.buttons() != Qt::LeftButton))
    return;
  gesture.to = canvas_.mapToScene(event.pos());
  if (is_press) gesture.from = gesture.to;
  on_gesture_();
}

}  // namespace markless::viewer

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MOUSE_INPUT_H
#define MARKLESS_VIEWER_MOUSE_INPUT_H

#include <viewer/Canvas.h>
#include <viewer/Mode.h>

#include <CGAL/Qt/GraphicsViewInput.h>

#include <utility>

class QMouseEvent;

#include <functional>

namespace markless::viewer {

/// An input filter on the viewport. It zooms at the wheel, pans at a drag, and reports gestures. Events with
/// a modifier are left to CGAL's navigation.
class Mouse_input : public CGAL::Qt::GraphicsViewInput {
public:
  Mouse_input(Canvas& canvas, std::function<void()> on_gesture)
      : GraphicsViewInput(&canvas), canvas_(canvas), on_gesture_(std::move(on_gesture)) {}

  bool eventFilter(QObject* watched, QEvent* event) override;

  Follows follows = Follows::nothing;
  /// Then the left button and the right one belong to another filter.
  bool is_drawing = false;
  Gesture gesture;

private:
  bool pans_with(Qt::MouseButtons buttons) const;
  void handle(const QMouseEvent& event);

  Canvas& canvas_;
  std::function<void()> on_gesture_;
  QPoint last_;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MOUSE_INPUT_H

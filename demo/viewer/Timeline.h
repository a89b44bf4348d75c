// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_TIMELINE_H
#define MARKLESS_VIEWER_TIMELINE_H

#include <QTimer>
#include <QToolBar>

#include <cstddef>

class QSlider;
class QSpinBox;

#include <functional>

namespace markless::viewer {

/// The controls that play, pause, step and scrub.
class Timeline : public QToolBar {
public:
  Timeline(QWidget* parent, const std::function<void()>& on_step);

  /// Pauses, and goes to the last step.
  void set_last_step(std::size_t last);
  std::size_t step() const;

private:
  QAction* add_control(const QString& name, const QKeySequence& key, const std::function<void()>& act);
  void play(bool starts);
  void advance();
  void go_to(int target);

  QSlider* slider_;
  QSpinBox* speed_;
  QAction* play_ = nullptr;
  QTimer clock_;
  /// The part of a step that is due.
  double progress_ = 0;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_TIMELINE_H

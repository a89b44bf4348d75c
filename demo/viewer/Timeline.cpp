// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Timeline.h>

#include <QAction>
#include <QSlider>
#include <QSpinBox>

#include <algorithm>
#include <cstddef>

namespace markless::viewer {

Timeline::Timeline(QWidget* parent, const std::function<void()>& on_step)
    : QToolBar("Steps", parent), slider_(new QSlider(Qt::Horizontal)), speed_(new QSpinBox) {
  setMovable(false);
  add_control("Start", Qt::Key_Home, [this]() -> void { go_to(0); });
  add_control("Back", Qt::Key_Comma, [this]() -> void { go_to(slider_->value() - 1); });
  play_ = add_control("Play", Qt::Key_Space, [this]() -> void { play(!clock_.isActive()); });
  play_->setCheckable(true);
  add_control("Step", Qt::Key_Period, [this]() -> void { go_to(slider_->value() + 1); });
  add_control("End", Qt::Key_End, [this]() -> void { go_to(slider_->maximum()); });
  slider_->setObjectName("steps");
  slider_->setFocusPolicy(Qt::NoFocus);
  addWidget(slider_);
  speed_->setRange(1, 100000);
  speed_->setSuffix(" steps/s");
  speed_->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
  addWidget(speed_);
  clock_.setInterval(30);
  set_last_step(0);
  connect(&clock_, &QTimer::timeout, this, &Timeline::advance);
  connect(slider_, &QSlider::actionTriggered, this, [this]() -> void { play(false); });
  connect(slider_, &QSlider::valueChanged, this, on_step);
}

void Timeline::set_last_step(std::size_t last) {
  const QSignalBlocker quiet(slider_);
  play(false);
  const int most = static_cast<int>(last);
  // A run then takes about a minute, or less.
  if (most != slider_->maximum()) speed_->setValue(std::max(4, most / 60));
  slider_->setRange(0, most);
  slider_->setPageStep(std::max(1, most / 20));
  slider_->setValue(most);
  for (QAction* control : actions()) control->setEnabled(last > 0);
}

std::size_t Timeline::step() const { return static_cast<std::size_t>(slider_->value()); }

QAction* Timeline::add_control(const QString& name, const QKeySequence& key,
                               const std::function<void()>& act) {
  QAction* const action = addAction(name);
  action->setShortcut(key);
  action->setToolTip(name + " (" + key.toString() + ')');
  connect(action, &QAction::triggered, this, act);
  return action;
}

void Timeline::play(bool starts) {
  play_->setChecked(starts);
  if (!starts) return clock_.stop();
  if (slider_->value() == slider_->maximum()) slider_->setValue(0);
  clock_.start();
}

void Timeline::advance() {
  progress_ += speed_->value() * clock_.interval() / 1000.0;
  const int steps = static_cast<int>(progress_);
  progress_ -= steps;
  slider_->setValue(slider_->value() + steps);
  if (slider_->value() == slider_->maximum()) play(false);
}

void Timeline::go_to(int target) {
  play(false);
  slider_->setValue(target);
}

}  // namespace markless::viewer

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_PANEL_H
#define MARKLESS_VIEWER_PANEL_H

#include <viewer/Mode.h>

#include <QWidget>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QTreeWidget;

#include <functional>

namespace markless::viewer {

/// Beside the canvas: what the mode shows, its counts and times, and its two settings.
class Panel : public QWidget {
public:
  explicit Panel(const std::function<void()>& on_setting);

  /// Null for none.
  void show_mode(const Mode* mode);
  void show_facts(const std::vector<Fact>& facts);
  /// A caption, an error or warnings.
  void show_note(const std::string& note);
  void offer_fields(const std::vector<io::Field>& fields);

  /// Of the extent of the scene.
  double robot_share() const;
  std::optional<std::size_t> field() const;

private:
  QLabel *title_, *help_, *note_;
  QTreeWidget* facts_;
  QDoubleSpinBox* robot_;
  QComboBox* field_;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_PANEL_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MAIN_WINDOW_H
#define MARKLESS_VIEWER_MAIN_WINDOW_H

#include <viewer/Drawing_input.h>
#include <viewer/Mouse_input.h>
#include <viewer/Runner.h>

#include <CGAL/Qt/DemosMainWindow.h>

#include <cstdint>
#include <string>
#include <vector>

class QProgressBar;
class QSpinBox;
class QUndoStack;

#include <functional>

namespace markless::viewer {

/// Holds the scene and its history. Its menus are built in menus.cpp.
class Main_window : public CGAL::Qt::DemosMainWindow {
public:
  Main_window();

  /// Replaces the scene, once the file has been read.
  void open(QString path) override;

  /// The same for a name in any encoding, or else adds to the scene. Then it may choose a mode.
  void load(const std::string& path, bool adds, const std::string& then_mode = {});

  const Scene& scene() const { return *scene_; }
  bool is_busy() const { return runner_.is_busy() || editor_.is_busy() || writer_.is_busy(); }

protected:
  void closeEvent(QCloseEvent* event) override;

private:
  using Edit = std::function<Shared_scene(const Scene&)>;

  void add_file_menu();
  void add_edit_menu();
  void add_mode_menus();
  void add_view_menu();
  void add_status_bar();

  /// Edits run off the interface thread, one after another. One that throws leaves the scene as it is.
  void edit(const QString& name, const Edit& change, bool fits, const std::string& then_mode = {});
  void start_next_edit();
  void set_scene(const Shared_scene& scene, bool fits);

  void choose_mode(const Mode* mode);
  void rerun(bool shows_dialog);
  void set_tool(Tool tool);
  void cancel();
  void show_activity();

  void write(const std::function<io::Warnings()>& work);
  void export_layer(const std::function<io::Layer()>& layer);
  void export_picture();

  Canvas* canvas_;
  Panel* panel_;
  Timeline* timeline_;
  Mouse_input* mouse_;
  Drawing_input* drawing_;
  QUndoStack* history_;
  QProgressBar* activity_;
  QSpinBox* count_;
  QAction *cancel_ = nullptr, *explore_ = nullptr;

  Shared_scene scene_;
  const Mode* mode_ = nullptr;
  io::Read_options read_options_;
  std::uint64_t seed_ = 0;
  std::vector<std::function<void()>> waiting_edits_;
  Runner runner_;
  Worker editor_, writer_;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MAIN_WINDOW_H

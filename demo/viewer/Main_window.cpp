// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/write.h>
#include <viewer/Main_window.h>
#include <viewer/dialogs.h>

#include <CGAL/Qt/GraphicsViewNavigation.h>
#include <QAction>
#include <QCloseEvent>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QProgressBar>
#include <QSpinBox>
#include <QStatusBar>
#include <QUndoStack>

#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace {

class Scene_change : public QUndoCommand {
public:
  Scene_change(const QString& name, std::function<void(bool)> go) : QUndoCommand(name), go_(std::move(go)) {}
  void undo() override { go_(false); }
  void redo() override { go_(true); }

private:
  std::function<void(bool)> go_;
};

}  // namespace

Main_window::Main_window()
    : canvas_(new Canvas(this)),
      panel_(new Panel([this]() -> void { rerun(false); })),
      timeline_(new Timeline(this, [this]() -> void { runner_.show_step(); })),
      mouse_(new Mouse_input(*canvas_, [this]() -> void { runner_.ask(mouse_->gesture); })),
      drawing_(new Drawing_input(
          *canvas_->scene(),
          [this](const io::Feature& feature) -> void {
            io::Layer drawn;
            drawn.features.push_back(feature);
            edit(
                "drawing", [drawn](const Scene& old) -> Shared_scene { return with_addition(old, drawn); },
                false);
          })),
      history_(new QUndoStack(this)),
      activity_(new QProgressBar(this)),
      count_(new QSpinBox(this)),
      runner_(*canvas_, *panel_, *timeline_, [this]() -> void { show_activity(); }),
      editor_([this]() -> void { start_next_edit(); }),
      writer_([this]() -> void { show_activity(); }) {
  setCentralWidget(new QWidget);
  QHBoxLayout* const row = new QHBoxLayout(centralWidget());
  row->setContentsMargins(0, 0, 0, 0);
  row->addWidget(canvas_);
  row->addWidget(panel_);
  addToolBar(Qt::BottomToolBarArea, timeline_);
  setContextMenuPolicy(Qt::NoContextMenu);
  addNavigation(canvas_);
  navigation->setParent(this);
  // The filter that is installed last is asked first.
  canvas_->viewport()->installEventFilter(mouse_);
  history_->setUndoLimit(100);
  add_file_menu();
  add_edit_menu();
  add_mode_menus();
  add_view_menu();
  add_status_bar();
  resize(1280, 800);
  set_scene(std::make_shared<const Scene>(), true);
  QTimer::singleShot(0, canvas_, &Canvas::fit);
  // A number box would keep the keys of the tools and of undo for itself.
  for (QAbstractSpinBox* box : findChildren<QAbstractSpinBox*>()) {
    connect(box, &QAbstractSpinBox::editingFinished, this, [this, box]() -> void {
      if (box->hasFocus()) canvas_->setFocus();
    });
  }
  canvas_->setFocus();
}

void Main_window::open(QString path) { load(path.toStdString(), false); }

void Main_window::closeEvent(QCloseEvent* event) {
  if (!writer_.is_busy()) return;
  event->ignore();
  statusBar()->showMessage("The window closes once the file is written.");
  QTimer::singleShot(100, this, &QWidget::close);
}

void Main_window::load(const std::string& path, bool adds, const std::string& then_mode) {
  const auto read = [path, adds, options = read_options_](const Scene& old) -> Shared_scene {
    const Shared_scene opened = read_scene(path, options);
    return adds && !old.layer.features.empty() ? with_addition(old, opened->layer) : opened;
  };
  edit("opening", read, true, then_mode);
}

void Main_window::edit(const QString& name, const Edit& change, bool fits, const std::string& then_mode) {
  const auto commit = [this, name, fits, then_mode](const Shared_scene& after) -> void {
    history_->push(new Scene_change(name, [this, before = scene_, after, fits](bool is_forward) -> void {
      // An edit that is under way started from the scene that is being left.
      if (editor_.is_busy()) cancel();
      set_scene(is_forward ? after : before, fits);
    }));
    if (!then_mode.empty()) findChild<QAction*>(QString::fromStdString(then_mode))->trigger();
  };
  canvas_->setFocus();
  waiting_edits_.emplace_back([this, change, commit]() -> void {
    editor_.start(
        [change, commit, old = scene_](const Cancellation&) -> Worker::Sequel {
          return [commit, after = change(*old)]() -> void { commit(after); };
        },
        [this](const std::string& message) -> void {
          show_message(this, "The scene is unchanged", message);
        });
  });
  start_next_edit();
}

void Main_window::start_next_edit() {
  if (!editor_.is_busy() && !waiting_edits_.empty()) {
    const std::function<void()> start = waiting_edits_.front();
    waiting_edits_.erase(waiting_edits_.begin());
    start();
  }
  show_activity();
}

void Main_window::set_scene(const Shared_scene& scene, bool fits) {
  scene_ = scene;
  canvas_->show_scene(scene, fits);
  if (fits) {
    drawing_->drop_unfinished();
    const QRectF& box = scene->box;
    mouse_->gesture = {box.center() - 0.19 * QPointF(box.width(), box.height()),
                       box.center() + 0.17 * QPointF(box.width(), 0.7 * box.height())};
  }
  panel_->offer_fields(scene->layer.fields);
  setWindowTitle(QFileInfo(QString::fromStdString(scene->layer.source)).fileName() + " - Markless");
  rerun(false);
}

void Main_window::choose_mode(const Mode* mode) {
  mode_ = mode;
  mouse_->follows = mode != nullptr ? mode->follows : Follows::nothing;
  if (mouse_->follows != Follows::nothing) explore_->trigger();
  canvas_->setFocus();
  rerun(true);
}

/// While the user draws, input that is unfit for the mode is normal, and a dialog would be in the way.
void Main_window::rerun(bool shows_dialog) {
  runner_.run(mode_, scene_, mouse_->gesture, [this, shows_dialog](const std::string& message) -> void {
    if (shows_dialog) show_message(this, mode_->name, message);
  });
}

void Main_window::set_tool(Tool tool) {
  drawing_->set_tool(tool);
  mouse_->is_drawing = tool != Tool::explore;
  canvas_->setCursor(mouse_->is_drawing ? Qt::CrossCursor : Qt::ArrowCursor);
  canvas_->setFocus();
}

void Main_window::cancel() {
  waiting_edits_.clear();
  editor_.cancel();
  runner_.cancel();
}

void Main_window::show_activity() {
  cancel_->setEnabled(runner_.is_busy() || editor_.is_busy());
  activity_->setVisible(is_busy());
}

void Main_window::write(const std::function<io::Warnings()>& work) {
  const auto refuse = [this](const std::string& message) -> void {
    show_message(this, "Nothing was written", message);
  };
  if (writer_.is_busy()) return refuse("Another file is still being written.");
  writer_.start(
      [this, work](const Cancellation&) -> Worker::Sequel {
        return [this, warnings = work()]() -> void {
          statusBar()->showMessage("The file is written.", 5000);
          if (!warnings.empty()) show_message(this, "Written, with warnings", warnings.front().text);
        };
      },
      refuse);
}

void Main_window::export_layer(const std::function<io::Layer()>& layer) {
  if (!layer)
    return show_message(this, "Nothing was written", "There is no result yet. Pick an algorithm first.");
  ask_layer_to_write(this, [this, layer](const std::string& path) -> void {
    write([path, layer]() -> io::Warnings {
      if (io::output_format(path) == io::Output_format::svg)
        throw io::Usage_error("for an SVG file, export the picture");
      return io::write_layer(path, layer());
    });
  });
}

void Main_window::export_picture() {
  ask_picture_to_write(this, [this](const std::string& path) -> void {
    const QString suffix = QFileInfo(QString::fromStdString(path)).suffix().toLower();
    if (suffix != "png" && suffix != "svg")
      return show_message(this, "Nothing was written", "A picture is a .png or an .svg file.");
    write(
        [path, bytes = (suffix == "png" ? canvas_->png() : canvas_->svg()).toStdString()]() -> io::Warnings {
          io::write_text_file(path, bytes);
          return {};
        });
  });
}

}  // namespace markless::viewer

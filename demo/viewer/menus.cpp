// SPDX-License-Identifier: GPL-3.0-or-later
// The menus and bars of the main window.

#include <viewer/Main_window.h>
#include <viewer/dialogs.h>
#include <viewer/generate.h>

#include <QActionGroup>
#include <QLabel>
#include <QMenuBar>
#include <QProgressBar>
#include <QSpinBox>
#include <QStatusBar>
#include <QToolButton>
#include <QUndoStack>

#include <array>
#include <cstddef>
#include <string>

namespace markless::viewer {
namespace {

/// Its text is also its object name.
QAction* add_entry(QMenu* menu, const std::string& text, const QKeySequence& key,
                   const std::function<void()>& act) {
  QAction* const action = menu->addAction(QString::fromStdString(text));
  action->setObjectName(action->text());
  action->setShortcut(key);
  QObject::connect(action, &QAction::triggered, menu, act);
  return action;
}

QAction* add_choice(QActionGroup* group, QAction* action) {
  action->setCheckable(true);
  return group->addAction(action);
}

struct Sample {
  const char *name, *file, *mode;
};

constexpr std::array<Sample, 5> samples = {{{"World map", ":/countries.geojson", "Lexicographic order"},
                                            {"Cities", ":/cities.geojson", "Voronoi by Fortune's sweep"},
                                            {"Circles", ":/circles.wkt", "Arrangement of circles"},
                                            {"Quasi-planar network", ":/network.wkt", "Quasi-planar graph"},
                                            {"Board", ":/board.wkt", "Quadtree mesh"}}};

}  // namespace

void Main_window::add_file_menu() {
  QMenu* const menu = menuBar()->addMenu("&File");
  const auto ask = [this](bool adds) -> void {
    ask_file_to_read(this, [this, adds](const std::string& path) -> void { load(path, adds); });
  };
  add_entry(menu, "Open...", QKeySequence::Open, [ask]() -> void { ask(false); });
  add_entry(menu, "Add a file...", {"Ctrl+Shift+O"}, [ask]() -> void { ask(true); });
  add_entry(menu, "Reading options...", {}, [this]() -> void { edit_read_options(this, read_options_); });
  QMenu* const of_samples = menu->addMenu("Samples");
  for (const Sample& sample : samples)
    add_entry(of_samples, sample.name, {},
              [this, sample]() -> void { load(sample.file, false, sample.mode); });
  menu->addSeparator();
  add_entry(menu, "Save the scene...", QKeySequence::Save,
            [this]() -> void { export_layer([saved = scene_]() -> io::Layer { return saved->layer; }); });
  add_entry(menu, "Export the result...", {"Ctrl+E"}, [this]() -> void { export_layer(runner_.result()); });
  add_entry(menu, "Export the picture...", {"Ctrl+P"}, [this]() -> void { export_picture(); });
  menu->addSeparator();
  add_entry(menu, "Quit", {"Ctrl+Q"}, [this]() -> void { close(); });
}

void Main_window::add_edit_menu() {
  QMenu* const menu = menuBar()->addMenu("&Edit");
  QToolBar* const bar = addToolBar("Tools");
  bar->setMovable(false);
  for (const bool undoes : {true, false}) {
    QAction* const action = undoes ? history_->createUndoAction(this) : history_->createRedoAction(this);
    action->setShortcuts(undoes ? QKeySequence::Undo : QKeySequence::Redo);
    menu->addAction(action);
  }
  add_entry(menu, "Clear", QKeySequence::New, [this]() -> void {
    edit(
        "clearing", [](const Scene&) -> Shared_scene { return std::make_shared<const Scene>(); }, true);
  });
  cancel_ = add_entry(menu, "Cancel", Qt::Key_Escape, [this]() -> void { cancel(); });

  menu->addSeparator();
  QActionGroup* const tools = new QActionGroup(this);
  const auto add_tool = [&](const std::string& name, Qt::Key key, Tool tool, const QString& tip) -> QAction* {
    QAction* const action =
        add_choice(tools, add_entry(menu, name, key, [this, tool]() -> void { set_tool(tool); }));
    action->setStatusTip(tip);
    bar->addAction(action);
    return action;
  };
  explore_ = add_tool("Explore", Qt::Key_1, Tool::explore,
                      "The left button asks, the right one pans, and the wheel zooms.");
  explore_->setChecked(true);
  add_tool("Points", Qt::Key_2, Tool::point, "Click each point.");
  add_tool("Segments", Qt::Key_3, Tool::segment, "Click both ends.");
  add_tool("Polygons", Qt::Key_4, Tool::polygon,
           "Click the corners, and the last with the right button. Backspace takes one back.");
  QAction* const snap =
      add_entry(menu, "Snap to integers", {}, [this]() -> void { drawing_->snaps = !drawing_->snaps; });
  snap->setCheckable(true);

  QMenu* const random = menu->addMenu("Generate");
  for (const Generator& generator : generators()) {
    add_entry(random, generator.name, {}, [this, generator]() -> void {
      const auto add = [generator, count = static_cast<std::size_t>(count_->value()),
                        seed = ++seed_](const Scene& old) -> Shared_scene {
        return with_addition(old, generator.make(old.box, count, seed));
      };
      edit("generating", add, scene_->layer.features.empty());
    });
  }
  bar->addSeparator();
  QToolButton* const button = new QToolButton;
  button->setText("Generate ");
  button->setMenu(random);
  button->setPopupMode(QToolButton::InstantPopup);
  bar->addWidget(button);
  count_->setObjectName("count");
  count_->setRange(1, 1000000);
  count_->setValue(50);
  count_->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
  count_->setToolTip("How many points, segments or vertices are generated");
  bar->addWidget(count_);
}

void Main_window::add_mode_menus() {
  QActionGroup* const modes = new QActionGroup(this);
  modes->setObjectName("modes");
  for (const Menu& listed : menus()) {
    QMenu* const menu = menuBar()->addMenu(QString::fromStdString(listed.name));
    for (const Mode& mode : listed.modes)
      add_choice(modes, add_entry(menu, mode.name, {}, [this, &mode]() -> void { choose_mode(&mode); }))
          ->setStatusTip(QString::fromStdString(mode.help));
  }
}

void Main_window::add_view_menu() {
  QMenu* const menu = menuBar()->addMenu("&View");
  add_choice(findChild<QActionGroup*>("modes"),
             add_entry(menu, "The scene alone", Qt::Key_0, [this]() -> void { choose_mode(nullptr); }))
      ->setChecked(true);
  const auto zoom = [this](double factor) -> void {
    canvas_->zoom(factor, canvas_->viewport()->rect().center());
  };
  add_entry(menu, "Fit", Qt::Key_F, [this]() -> void { canvas_->fit(); });
  add_entry(menu, "Zoom in", Qt::Key_Plus, [zoom]() -> void { zoom(1.25); });
  add_entry(menu, "Zoom out", Qt::Key_Minus, [zoom]() -> void { zoom(0.8); });
  actionUse_Antialiasing->setChecked(true);
  connect(actionUse_Antialiasing, &QAction::toggled, this, &Main_window::setUseAntialiasing);
  menu->addAction(actionUse_Antialiasing);
  menu->addSeparator();
  addAboutCGAL(menu);
}

void Main_window::add_status_bar() {
  setupStatusBar();
  QLabel* const orphans = new QLabel;
  statusBar()->addPermanentWidget(orphans);
  QTimer* const clock = new QTimer(this);
  connect(clock, &QTimer::timeout, this, [this, orphans]() -> void {
    orphans->setText(!is_busy() && Worker::running_threads() > 0 ? "Cancelled work is running out" : "");
  });
  clock->start(500);
  // A bar without a range swings to and fro.
  activity_->setRange(0, 0);
  activity_->setTextVisible(false);
  activity_->setFixedWidth(100);
  statusBar()->addPermanentWidget(activity_);
  QToolButton* const button = new QToolButton;
  button->setDefaultAction(cancel_);
  statusBar()->addPermanentWidget(button);
}

}  // namespace markless::viewer

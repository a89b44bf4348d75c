// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MODE_H
#define MARKLESS_VIEWER_MODE_H

// A mode shows one algorithm. It runs on a worker's thread, and touches no widget.

#include <viewer/Cancellation.h>
#include <viewer/Scene.h>

#include <chrono>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

class QGraphicsItem;

#include <functional>

namespace markless::viewer {

/// `from` is where the button last went down, and `to` where the mouse is.
struct Gesture {
  QPointF from, to;
};

enum class Follows { nothing, moves, drags };

/// Which of the panel's settings a mode reads.
enum class Setting { none, radius, field };

struct Job {
  Shared_scene scene;
  /// The radius of a robot.
  double radius;
  /// The field on which the faces of a region agree; without one, all that polygons cover is alike.
  std::optional<std::size_t> field;
  /// The first one.
  Gesture gesture;
  Cancellation cancellation;
};

struct Outcome {
  Film film;
  /// For a mode that follows the mouse. If the answer has steps, the controls play those.
  std::function<Film(const Gesture&, const Cancellation&)> answer;
  /// Drawn in place of the scene. It is valid while this outcome lives.
  std::function<QGraphicsItem*()> backdrop;
  /// What CGAL offers for the same work, and a call that returns its time.
  std::string peer_name;
  std::function<double()> peer;
};

struct Mode {
  std::string name;
  /// What is shown, and what the mouse does.
  std::string help;
  std::function<Outcome(const Job&)> run;
  Follows follows = Follows::nothing;
  Setting setting = Setting::none;
};

struct Menu {
  std::string name;
  std::vector<Mode> modes;
};

/// All modes, whose names differ.
const std::vector<Menu>& menus();

/// Returns what `work` does, and adds the time that it takes to `seconds`.
template <class Work>
auto timed(double& seconds, const Work& work) -> decltype(work()) {
  struct Stopwatch {
    ~Stopwatch() { total += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(); }
    double& total;
    std::chrono::steady_clock::time_point start;
  } const stopwatch{seconds, std::chrono::steady_clock::now()};
  return work();
}

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MODE_H

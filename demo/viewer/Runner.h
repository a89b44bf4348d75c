// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_RUNNER_H
#define MARKLESS_VIEWER_RUNNER_H

#include <viewer/Canvas.h>
#include <viewer/Panel.h>
#include <viewer/Timeline.h>
#include <viewer/Worker.h>

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace markless::viewer {

/// Runs a mode, its queries and its peer off the interface thread, and shows what comes back.
class Runner {
public:
  /// `on_change` is called whenever `is_busy` may have changed.
  Runner(Canvas& canvas, Panel& panel, Timeline& timeline, const std::function<void()>& on_change)
      : canvas_(canvas), panel_(panel), timeline_(timeline), main_(on_change), query_(on_change) {}

  /// The mode may be null. An error goes to the panel, and also to `on_error` if there is one.
  void run(const Mode* mode, const Shared_scene& scene, const Gesture& gesture,
           const std::function<void(const std::string&)>& on_error);
  /// While a query runs, only the latest gesture waits.
  void ask(const Gesture& gesture);
  void cancel();
  bool is_busy() const { return main_.is_busy() || query_.is_busy(); }

  /// After the timeline has moved.
  void show_step();

  /// What is shown, as a layer; nothing without a result. The call is safe on any thread.
  std::function<io::Layer()> result() const;

private:
  void receive(const std::shared_ptr<const Outcome>& outcome);
  void race_peer();
  void start_query();
  void show_facts();
  bool plays_answer() const { return answer_ && answer_->steps > 0; }

  Canvas& canvas_;
  Panel& panel_;
  Timeline& timeline_;
  Shared_scene scene_;
  std::shared_ptr<const Outcome> outcome_;
  std::shared_ptr<const Film> answer_;
  std::optional<Gesture> waiting_;
  std::string peer_time_, note_;
  Worker main_, query_;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_RUNNER_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_WORKER_H
#define MARKLESS_VIEWER_WORKER_H

#include <viewer/Cancellation.h>

#include <condition_variable>
#include <mutex>

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace markless::viewer {

/// Runs one task at a time off the interface thread, to which it belongs.
///
/// A cancelled task ends at its next check. One that makes none runs on unseen, and its result is dropped.
/// While two such tasks run, a new one waits.
class Worker {
public:
  /// Runs on the interface thread.
  using Sequel = std::function<void()>;
  using Task = std::function<Sequel(const Cancellation&)>;

  /// `on_change` is called whenever `is_busy` may have changed.
  explicit Worker(Sequel on_change) : on_change_(std::move(on_change)) {}
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker() { drop(); }

  /// Cancels the task before. If this one throws, `on_error` gets the message.
  void start(Task task, std::function<void(const std::string&)> on_error);
  void cancel();
  bool is_busy() const { return current_.has_value(); }

  /// Of all workers, with the cancelled ones.
  static int running_threads();

private:
  /// It outlives the worker.
  struct Gate {
    /// Waits for a place. False if the task is cancelled first.
    bool enter(const Cancellation& cancellation);

    /// Also held to cancel and to hand in a result, so that none is handed in after the worker is gone.
    std::mutex lock;
    std::condition_variable has_changed;
    int free_places = 2;
  };

  void drop();

  Sequel on_change_;
  std::optional<Cancellation> current_;
  std::shared_ptr<Gate> gate_ = std::make_shared<Gate>();
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_WORKER_H

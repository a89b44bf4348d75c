// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Worker.h>

#include <QCoreApplication>

#include <thread>

#include <string>
#include <utility>

namespace markless::viewer {
namespace {

std::atomic<int> thread_count = 0;

Worker::Sequel attempt(const Worker::Task& task, const Cancellation& cancellation,
                       const std::function<void(const std::string&)>& on_error) {
  std::string message;
  try {
    return task(cancellation);
  } catch (const Cancellation::Cancelled&) {
    return {};
  } catch (const std::bad_alloc&) {
    message = "out of memory";
  } catch (const std::exception& error) {
    message = error.what();
  }
  return [on_error, message]() -> void { on_error(message); };
}

}  // namespace

void Worker::start(Task task, std::function<void(const std::string&)> on_error) {
  drop();
  const Cancellation own = current_.emplace();
  ++thread_count;
  std::thread([this, own, gate = gate_, task = std::move(task),
               on_error = std::move(on_error)]() mutable -> void {
    if (gate->enter(own)) {
      Sequel finish = [this, own, sequel = attempt(std::exchange(task, {}), own, on_error)]() -> void {
        if (own.is_requested()) return;
        current_.reset();
        sequel();
        on_change_();
      };
      const std::lock_guard<std::mutex> guard(gate->lock);
      if (!own.is_requested())
        QMetaObject::invokeMethod(QCoreApplication::instance(), std::move(finish), Qt::QueuedConnection);
      ++gate->free_places;
      gate->has_changed.notify_all();
    }
    task = {};
    --thread_count;
  }).detach();
  on_change_();
}

void Worker::cancel() {
  drop();
  on_change_();
}

void Worker::drop() {
  const std::lock_guard<std::mutex> guard(gate_->lock);
  if (current_) current_->request();
  current_.reset();
  gate_->has_changed.notify_all();
}

bool Worker::Gate::enter(const Cancellation& cancellation) {
  std::unique_lock<std::mutex> guard(lock);
  has_changed.wait(guard, [&]() -> bool { return free_places > 0 || cancellation.is_requested(); });
  if (cancellation.is_requested()) return false;
  --free_places;
  return true;
}

int Worker::running_threads() { return thread_count; }

}  // namespace markless::viewer

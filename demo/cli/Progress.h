// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_PROGRESS_H
#define MARKLESS_CLI_PROGRESS_H

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace markless::cli {

/// While it lives, shows a stage of work and its running time on standard error, if that is a terminal and
/// the command has run for over a second. The line is wiped at the end.
class Progress {
public:
  explicit Progress(std::string stage);
  ~Progress();

  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Shows also how much of the stage is done, from 0 to 1.
  void set_share(double share) { share_.store(share, std::memory_order_relaxed); }

private:
  void show(const std::string& stage);

  std::atomic<double> share_ = -1;
  std::mutex mutex_;
  std::condition_variable stopped_;
  bool is_stopped_ = false;
  std::thread thread_;
};

/// Returns `work()`, and shows the stage meanwhile.
template <class Work>
auto with_progress(const char* stage, const Work& work) -> decltype(work()) {
  const Progress progress(stage);
  return work();
}

}  // namespace markless::cli

#endif  // MARKLESS_CLI_PROGRESS_H

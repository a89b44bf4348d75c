// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <parts/loader.h>

#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <utility>

namespace markless::cli {
namespace {

using Clock = std::chrono::steady_clock;
const Clock::time_point command_start = Clock::now();

}  // namespace

Progress::Progress(std::string stage) {
  if (isatty(STDERR_FILENO) != 0) thread_ = std::thread(&Progress::show, this, std::move(stage));
}

Progress::~Progress() {
  if (!thread_.joinable()) return;
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    is_stopped_ = true;
  }
  stopped_.notify_one();
  thread_.join();
}

void Progress::show(const std::string& stage) {
  std::unique_lock<std::mutex> lock(mutex_);
  int width = 0;
  while (!stopped_.wait_for(lock, std::chrono::milliseconds(100), [this]() -> bool { return is_stopped_; })) {
    const double seconds = std::chrono::duration<double>(Clock::now() - command_start).count();
    if (seconds <= 1 || parts::is_building()) continue;
    width = std::fprintf(stderr, "\r%s... %.1f s", stage.c_str(), seconds);
    if (const double share = share_; share >= 0) width += std::fprintf(stderr, ", %3.0f%%", 100 * share);
  }
  if (width > 0) std::fprintf(stderr, "\r%*s\r", width, "");
}

}  // namespace markless::cli

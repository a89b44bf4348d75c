// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_CANCELLATION_H
#define MARKLESS_VIEWER_CANCELLATION_H

#include <memory>

#include <atomic>

namespace markless::viewer {

/// Tells work on another thread that nobody waits for it. Copies share one flag.
class Cancellation {
public:
  struct Cancelled {};

  void request() const { *is_requested_ = true; }
  bool is_requested() const { return *is_requested_; }

  void check() const {
    if (is_requested()) throw Cancelled();
  }

private:
  std::shared_ptr<std::atomic<bool>> is_requested_ = std::make_shared<std::atomic<bool>>(false);
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_CANCELLATION_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ON_DEMAND_H
#define CGAL_MARKLESS_CORE_INTERNAL_ON_DEMAND_H

#include <atomic>
#include <mutex>

#include <memory>

namespace CGAL::Markless::internal {

/// A value that follows from an object that never changes, and is made when it is first asked for. Threads
/// can ask at once. Copies share the value.
template <class Value>
class On_demand {
public:
  /// If `make` throws, the next call tries again.
  template <class Make>
  const Value& get(const Make& make) const {
    if (!state_->is_made) {
      const std::lock_guard<std::mutex> guard(state_->lock);
      if (!state_->is_made) state_->value = std::make_shared<const Value>(make());
      state_->is_made = true;
    }
    return *state_->value;
  }

private:
  struct State {
    std::atomic<bool> is_made = false;
    std::mutex lock;
    /// So the type need not be complete until it is asked for.
    std::shared_ptr<const Value> value;
  };

  std::shared_ptr<State> state_ = std::make_shared<State>();
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ON_DEMAND_H

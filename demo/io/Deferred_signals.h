// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_DEFERRED_SIGNALS_H
#define MARKLESS_IO_DEFERRED_SIGNALS_H

#include <array>
#include <atomic>
#include <csignal>
#include <cstddef>

namespace markless::io {

/// While it lives, a signal that would end the program is only noted, so that a writer can take back or
/// finish its work. The destructor then raises that signal. Only one thread at a time may use this class.
class Deferred_signals {
public:
  Deferred_signals() {
    struct sigaction deferring {};
    deferring.sa_handler = [](int number) -> void { pending_ = number; };
    deferring.sa_flags = SA_RESTART;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      sigaction(numbers[i], nullptr, &before_[i]);
      if (before_[i].sa_handler == SIG_DFL) sigaction(numbers[i], &deferring, nullptr);
    }
  }

  Deferred_signals(const Deferred_signals&) = delete;
  Deferred_signals& operator=(const Deferred_signals&) = delete;

  ~Deferred_signals() {
    for (std::size_t i = 0; i < numbers.size(); ++i) sigaction(numbers[i], &before_[i], nullptr);
    if (const int number = pending_.exchange(0); number != 0) std::raise(number);
  }

  static bool is_pending() { return pending_ != 0; }

private:
  static constexpr std::array<int, 6> numbers = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU, SIGXFSZ};
  static inline std::atomic<int> pending_ = 0;

  std::array<struct sigaction, numbers.size()> before_{};
};

}  // namespace markless::io

#endif  // MARKLESS_IO_DEFERRED_SIGNALS_H

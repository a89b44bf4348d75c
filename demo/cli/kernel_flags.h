// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_KERNEL_FLAGS_H
#define MARKLESS_CLI_KERNEL_FLAGS_H

// `--kernel` and `--stats`.

#include <cli/Report.h>
#include <cli/flags.h>
#include <map/Engine.h>

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace markless::cli {

struct Kernel_flags {
  std::string kernel;
  bool stats = false;

  bool are_given() const { return !kernel.empty() || stats; }

  /// Throws `Usage_error` if they are given and so is the other flag.
  void exclude(bool is_given, const std::string& other) const;
};

void add_kernel_flags(CLI::App& job, Kernel_flags& flags);

/// Does `work` with the chosen engine, and adds its time and its statistics to the report.
///
/// `work` may be called several times. `result` describes what the last call found, by numbers that are equal
/// just for equal results. With plain doubles the first calls are exact, and the rest of the program runs in
/// a guarded process. A wrong result then fails the report, and any other failure throws `Input_error`.
void run_with_kernel(const Kernel_flags& flags, const std::string& source, Report& report,
                     const std::function<void(const map::Engine&)>& work,
                     const std::function<std::vector<std::size_t>()>& result);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_KERNEL_FLAGS_H

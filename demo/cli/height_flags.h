// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_HEIGHT_FLAGS_H
#define MARKLESS_CLI_HEIGHT_FLAGS_H

// Where the jobs on terrains take their heights from.

#include <cli/Report.h>
#include <cli/flags.h>
#include <map/sites.h>

#include <optional>
#include <string>
#include <vector>

namespace markless::cli {

struct Height_flags {
  /// `--z`.
  std::optional<std::string> field;
  /// `--no-z`.
  bool drops = false;
};

void add_height_flags(CLI::App& job, Height_flags& flags);

/// Counts do not depend on the heights, so unless heights `are_needed`, faulty ones get only a warning.
void take_heights(const Height_flags& flags, map::Sites& sites, bool are_needed);

/// Reports the points at which the heights disagree.
void note_conflicts(const std::vector<io::Point>& places, const map::Sites& sites, Report& report);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_HEIGHT_FLAGS_H

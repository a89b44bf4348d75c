// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/job.h>
#include <cli/obstacles.h>

namespace markless::cli {

void warn_of_left_out(const io::Layer& obstacles, const map::Planning& planning) {
  if (planning.method == map::Path_method::retraction) return;
  std::size_t count = 0;
  bool has_lines = false;
  for (const io::Feature& feature : obstacles.features) {
    const bool loses_lines = !planning.has_walls && !feature.lines.empty();
    count += loses_lines || !feature.points.empty() ? 1 : 0;
    has_lines = has_lines || loses_lines;
  }
  if (count > 0)
    print_warning(obstacles.source + ": features whose points " + (planning.has_walls ? "" : "or lines ") +
                  "are left out: " + std::to_string(count) +
                  (has_lines ? "; --walls makes the lines obstacles" : ""));
}

}  // namespace markless::cli

// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/height_flags.h>
#include <cli/inputs.h>
#include <io/error.h>
#include <io/text.h>
#include <map/heights.h>

namespace markless::cli {

void add_height_flags(CLI::App& job, Height_flags& flags) {
  add_text(job, "--z", flags.field, "FIELD", "Take the heights from this field");
  add_switch(job, "--no-z", flags.drops, "Leave out the heights that the file has");
  forbid_together(job, "--no-z", "--z");
}

void take_heights(const Height_flags& flags, map::Sites& sites, bool are_needed) {
  if (flags.drops) return;
  if (flags.field) return map::take_heights_from_field(sites, find_field(*flags.field, sites.layer));
  try {
    map::take_heights_from_geometry(sites);
  } catch (const io::Input_error& error) {
    if (are_needed) throw;
    print_warning(error.what());
  }
}

void note_conflicts(const std::vector<io::Point>& places, const map::Sites& sites, Report& report) {
  if (sites.has_heights) report.append("height_conflicts", places.size(), "");
  if (places.empty()) return;
  print_warning(sites.layer.source + ": heights disagree at " + counted(places.size(), "place", "places") +
                ", such as (" + io::format_double(places.front().x) + ' ' +
                io::format_double(places.front().y) +
                "); a given point decides before a line that passes, and among equals the mean of the "
                "lowest and the highest");
}

}  // namespace markless::cli

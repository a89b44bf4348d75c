// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_JOBS_H
#define MARKLESS_CLI_JOBS_H

// Each adds one job to the command. It runs once the command line is parsed.

#include <cli/job.h>

namespace markless::cli {

void add_traverse_job(CLI::App& command);
void add_intersect_job(CLI::App& command);
void add_overlay_job(CLI::App& command);
void add_locate_job(CLI::App& command);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_JOBS_H

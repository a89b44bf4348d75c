// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_TRAVERSE_JOB_H
#define MARKLESS_CLI_TRAVERSE_JOB_H

#include <cli/job.h>

namespace markless::cli {

/// Adds `markless traverse`, which runs once the command line is parsed.
void add_traverse_job(CLI::App& command);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_TRAVERSE_JOB_H

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_COMMAND_H
#define MARKLESS_CLI_COMMAND_H

namespace markless::cli {

/// Parses the command line, runs its job and prints any error. Returns the exit status.
int run_command(int argc, char** argv);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_COMMAND_H

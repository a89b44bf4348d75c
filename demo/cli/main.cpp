// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/command.h>

int main(int argc, char** argv) { return markless::cli::run_command(argc, argv); }

// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_OBSTACLES_H
#define MARKLESS_CLI_OBSTACLES_H

#include <io/layer.h>
#include <map/motion.h>

namespace markless::cli {

/// Warns of the points and the lines that are no obstacles in this kind of planning.
void warn_of_left_out(const io::Layer& obstacles, const map::Planning& planning);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_OBSTACLES_H

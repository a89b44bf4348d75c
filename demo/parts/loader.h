// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PARTS_LOADER_H
#define MARKLESS_PARTS_LOADER_H

#include <stdexcept>
#include <string>

namespace markless::parts {

/// A part is missing, or cannot be built or loaded. The message names it.
class Part_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// The build tree has been made from other sources since this process started, so its parts may not fit.
class Outdated_error : public Part_error {
public:
  using Part_error::Part_error;
};

/// The address of what a part exports under `name`. The part is never unloaded.
///
/// In a build tree a missing part is built first, by a script that writes only to standard error and reads
/// nothing. Throws `Part_error`. Safe to call from any thread, and from several processes at once.
const void* load(const std::string& part, const std::string& name);

/// The time that `load` has taken in this process, which is no part of any job's time.
double seconds_of_loading();

/// Whether the script is running, and so has the terminal.
bool is_building();

}  // namespace markless::parts

#endif  // MARKLESS_PARTS_LOADER_H

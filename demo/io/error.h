// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_ERROR_H
#define MARKLESS_IO_ERROR_H

#include <stdexcept>
#include <string>

namespace markless::io {

/// Bad input or failed output (exit status 1). The message names the file, the line or feature, and the
/// cause.
class Input_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;

  /// The message "PLACE: CAUSE", where the place is a file, or a file and a line or feature.
  Input_error(const std::string& place, const std::string& cause) : runtime_error(place + ": " + cause) {}
};

/// A request that no input could satisfy, such as an unknown output extension (exit status 2).
class Usage_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

}  // namespace markless::io

#endif  // MARKLESS_IO_ERROR_H

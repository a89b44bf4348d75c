// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_GUARDED_PROCESS_H
#define MARKLESS_CLI_GUARDED_PROCESS_H

// A place for code that may crash or never end.

#include <string>

namespace markless::cli {

/// Returns only in a copy of this process, which has `seconds` of processor time until it calls `survived`.
/// The original waits. If the copy ends after that call, the original exits as it did. Otherwise it throws
/// `Input_error`, whose message is `blame` and what happened.
///
/// No other thread may be running.
void continue_in_guarded_process(double seconds, const std::string& blame);

/// Renews the allowance, for the rest of the run.
void survived(double seconds);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_GUARDED_PROCESS_H

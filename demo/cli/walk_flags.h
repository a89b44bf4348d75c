// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_WALK_FLAGS_H
#define MARKLESS_CLI_WALK_FLAGS_H

// The flags that choose a walk, and their meaning.

#include <cli/flags.h>
#include <io/layer.h>
#include <map/Map.h>

#include <optional>
#include <string>
#include <vector>

namespace markless::cli {

struct Walk_flags {
  std::string order, search;
  std::vector<std::string> from, window, at;
  std::optional<std::string> along, region, part, limit, resume;
  std::optional<int> threads;
};

void add_walk_flags(CLI::App& job, Walk_flags& flags);

/// Throws `Usage_error` for a malformed value, or flags that do not go together. A region's features are not
/// selected yet, and the file of `--along` is not read.
map::Walk_options walk_options(const Walk_flags& flags);

/// The points, lines and rings of a layer, in its order.
std::vector<io::Path> polylines_of(const io::Layer& layer);

/// The features whose FIELD has the VALUE of `--region`. Throws `Input_error` if there are none.
std::vector<bool> select_features(const Walk_flags& flags, const io::Layer& layer);

/// What `--resume` takes: the library's token, and for a region a mark of its flags, which that lacks.
std::string resume_token(const Walk_flags& flags, const std::string& position);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_WALK_FLAGS_H

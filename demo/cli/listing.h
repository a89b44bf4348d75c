// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_LISTING_H
#define MARKLESS_CLI_LISTING_H

#include <map/Map.h>

#include <nlohmann/json_fwd.hpp>

#include <optional>
#include <ostream>

namespace markless::cli {

/// The counts of a walk, as the first keys of a report and as a line for people. A window or a region has no
/// components.
nlohmann::ordered_json json_counts(const map::Counts& counts, bool has_components);
std::string counts_line(const map::Counts& counts, bool has_components);

/// The elements of a tour in order, one a line; `only` keeps one kind. Each kind is numbered from 1.
void print_listing(std::ostream& out, const map::Tour& tour, const io::Layer& input,
                   const std::optional<map::Element>& only);

/// The same as a JSON array.
nlohmann::ordered_json json_listing(const map::Tour& tour, const io::Layer& input,
                                    const std::optional<map::Element>& only);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_LISTING_H

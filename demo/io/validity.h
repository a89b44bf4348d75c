// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_VALIDITY_H
#define MARKLESS_IO_VALIDITY_H

#include <io/error.h>
#include <io/layer.h>

#include <optional>
#include <string>
#include <vector>

// The base library exports these, though their source is compiled as CGAL's headers are, with hidden names.
#pragma GCC visibility push(default)

namespace markless::io {

/// Why a feature's polygons are not valid by the OGC Simple Features rules, with a vertex at or next to the
/// fault; nothing if they are valid. Repeated consecutive points and either orientation are fine, and
/// polygons of different `member` are judged apart. Exact; O(n log n) for n vertices.
std::optional<std::string> why_invalid(const std::vector<Polygon>& polygons);

/// Adds a warning that names each feature with invalid polygons or, if `strict`, throws `Input_error` at the
/// first. If `fills`, those features get `is_filled`.
void check_polygons(Layer& layer, bool strict, bool fills = false);

/// The polygons of the valid features, without attributes.
Layer valid_polygons(const Layer& layer);

}  // namespace markless::io

#pragma GCC visibility pop

#endif  // MARKLESS_IO_VALIDITY_H

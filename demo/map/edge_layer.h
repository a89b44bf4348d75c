// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_EDGE_LAYER_H
#define MARKLESS_MAP_EDGE_LAYER_H

// The edges of a subdivision as lines of two points, rounded so that they meet only at their ends. Edges that
// come to lie on each other are written once.

#include <io/layer.h>
#include <map/Grid.h>
#include <map/Map.h>

#include <optional>

namespace markless::map {

/// Those of the lines and rings of a layer, from left to right. The fields are `features` (the numbers of the
/// features that run along the edge), and those of the first of these.
io::Layer edge_layer(const io::Layer& input, const std::optional<Grid>& grid);

/// Those of a tour of `input` that was recorded for `Written::edges`, in the order of the walk. The field
/// `visit` comes before the others.
io::Layer edge_layer(const Tour& tour, const io::Layer& input, const std::optional<Grid>& grid);

}  // namespace markless::map

#endif  // MARKLESS_MAP_EDGE_LAYER_H

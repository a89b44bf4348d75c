// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_EDGE_LAYER_H
#define MARKLESS_MAP_EDGE_LAYER_H

// The edges of a subdivision as lines of two points, rounded so that they meet only at their ends. Edges that
// come to lie on each other are written once.

#include <io/layer.h>
#include <map/Grid.h>
#include <map/Map.h>
#include <parts/Entry.h>

#include <optional>

namespace markless::map {

/// Those of the lines and rings of a layer, from left to right. The fields are `features` (the numbers of the
/// features that run along the edge), and those of the first of these.
inline const parts::Entry<io::Layer(const io::Layer& input, const std::optional<Grid>& grid)> edge_layer{
    "noded-layers", "edge_layer"};

/// Those of a tour of `input` that was recorded for `Written::edges`, in the order of the walk. The field
/// `visit` comes before the others.
inline const parts::Entry<io::Layer(const Tour& tour, const io::Layer& input,
                                    const std::optional<Grid>& grid)>
    tour_edge_layer{"noded-layers", "tour_edge_layer"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_EDGE_LAYER_H

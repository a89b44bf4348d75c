// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_MESH_H
#define MARKLESS_MAP_MESH_H

#include <io/layer.h>
#include <map/diagrams.h>

namespace markless::map {

/// The quadtree mesh of all edges and points of a layer. Throws `Input_error`, naming the feature and the
/// edge, at one that is unfit.
///
/// If `triangles` is given, it becomes a layer of them. Their field `feature` is the first whose polygons
/// cover them, or null, and its fields follow.
Diagram_counts mesh(const io::Layer& input, io::Layer* triangles = nullptr);

}  // namespace markless::map

#endif  // MARKLESS_MAP_MESH_H

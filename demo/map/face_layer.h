// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_FACE_LAYER_H
#define MARKLESS_MAP_FACE_LAYER_H

#include <io/layer.h>
#include <map/Map.h>
#include <parts/Entry.h>

namespace markless::map {

/// The bounded faces of a tour of `input`, as polygons in the order of the walk.
///
/// The fields are `visit` and `parent` (numbers from 1), `depth`, `features` (the input features that cover
/// the face, by their numbers), and then the input's own fields, with the values of the first of those
/// features. The faces are rounded together, and one that is thinner than the rounding is left out with a
/// warning. The tour must have been recorded for `Written::faces`.
inline const parts::Entry<io::Layer(const Tour& tour, const io::Layer& input)> face_layer{"noded-layers",
                                                                                          "face_layer"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_FACE_LAYER_H

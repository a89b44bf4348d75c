// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_TOUR_PICTURE_H
#define MARKLESS_PICTURE_TOUR_PICTURE_H

#include <io/layer.h>
#include <map/Map.h>

#include <string>

namespace markless::picture {

/// An SVG document: the faces coloured by their place in the walk, with the tree of faces over them. Pointing
/// at a face shows its number and the input features that cover it.
std::string tour_svg(const map::Tour& tour, const io::Layer& input);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_TOUR_PICTURE_H

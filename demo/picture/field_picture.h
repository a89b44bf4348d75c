// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_FIELD_PICTURE_H
#define MARKLESS_PICTURE_FIELD_PICTURE_H

#include <io/layer.h>

#include <cstddef>
#include <string>

namespace markless::picture {

/// An SVG document: the features of `layer`, coloured by one of its fields. A few distinct values, and all
/// text, get a hue each. Many numbers get a ramp by their rank, so that a few large ones do not use it up.
std::string field_svg(const io::Layer& layer, std::size_t field, const std::string& figures);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_FIELD_PICTURE_H

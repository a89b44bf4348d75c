// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_RESULT_PICTURE_H
#define MARKLESS_PICTURE_RESULT_PICTURE_H

#include <io/layer.h>

#include <string>
#include <vector>

namespace markless::picture {

/// An SVG document: the points and polygons of `result` over the lines of the `inputs`. The first field of
/// the result sorts its features into up to four `kinds`, each with a colour.
std::string result_svg(const io::Layer& result, const std::vector<std::string>& kinds,
                       const std::vector<const io::Layer*>& inputs, const std::string& figures);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_RESULT_PICTURE_H

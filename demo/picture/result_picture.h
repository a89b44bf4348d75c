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

/// The same for faults, which show however small they are.
std::string faults_svg(const io::Layer& faults, const std::vector<std::string>& kinds, const io::Layer& input,
                       const std::string& figures);

/// The same for a result that tiles an area: its polygons in colours that tell neighbours apart, or in one
/// for each value of its first field if `by_first_field`; its lines; and the `sites` as dots.
std::string tiling_svg(const io::Layer& result, bool by_first_field, const std::vector<io::Point>& sites,
                       const std::string& source, const std::string& figures);

/// The same for features of any geometry, each in a colour of its own, over the lines of the `inputs`.
std::string features_svg(const io::Layer& result, const std::vector<const io::Layer*>& inputs,
                         const std::string& figures);

/// The same for a shape that is made from `sites`: those as small dots, and over them its outlines and
/// points.
std::string sites_svg(const io::Layer& result, const std::vector<io::Point>& sites, const std::string& source,
                      const std::string& figures);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_RESULT_PICTURE_H

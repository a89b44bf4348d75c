// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_SVG_H
#define MARKLESS_PICTURE_SVG_H

// What all pictures share: the place of the drawing on the page, and SVG's way of writing things.

#include <io/layer.h>

#include <string>
#include <string_view>
#include <vector>

namespace markless::picture {

/// Fits points into a box of pixels, keeping their proportions, with y upwards. Any finite coordinates work.
class Viewport {
public:
  /// The height shrinks to what the points need.
  Viewport(const std::vector<io::Point>& points, io::Point corner, double width, double most_height);

  double height() const { return height_; }
  io::Point operator()(const io::Point& p) const;

private:
  io::Point corner_, center_{0, 0};
  double width_, height_ = 0;
  /// `radius_` map units come to `reach_` pixels. Their ratio could overflow.
  double radius_ = 1, reach_ = 0;
};

/// A length in pixels, to a hundredth.
std::string number(double pixels);

/// Path data for a polyline in pixels. Points that would be written alike are written once.
std::string path_data(const io::Path& pixels);

/// Users' text, made safe for XML.
std::string escaped(std::string_view text);

/// A colour from a ramp that runs from dark violet at 0 to pale yellow at 1, growing steadily lighter.
std::string ramp_color(double share);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_SVG_H

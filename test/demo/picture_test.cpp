// SPDX-License-Identifier: GPL-3.0-or-later
#include "demo/io/support.h"

#include <io/read.h>
#include <picture/anchor.h>
#include <picture/svg.h>
#include <picture/tour_picture.h>

#include <gtest/gtest.h>

#include <cmath>

namespace markless::test::picture_test {
namespace {

std::string svg_of(const io::Layer& layer) {
  return picture::tour_svg(map::flat_map(layer)->record({}), layer);
}

std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

TEST(Picture, DrawsEachBoundedFaceAndEndsOnTheLastColour) {
  const std::string svg = svg_of(io::read_layer(MARKLESS_SOURCE_DIR "/demo/data/countries.geojson"));
  EXPECT_EQ(occurrences(svg, "<title>face "), 289U);
  EXPECT_EQ(occurrences(svg, "(Chad)"), 1U);
  EXPECT_NE(svg.find("<path fill='" + picture::ramp_color(1)), std::string::npos);
}

TEST(Picture, HasFiniteNumbersWhateverTheExtent) {
  for (const char* wkt :
       {"POINT EMPTY", "POINT (3 4)", "LINESTRING (0 0, 0 5)", "LINESTRING (0 0, 5 0)",
        "POLYGON ((-1.7e308 -1.7e308, 1.7e308 0, 0 1.7e308, -1.7e308 -1.7e308))",
        "POLYGON ((0 0, 2e-323 0, 0 2e-323, 0 0))", "POLYGON ((0 0, 1e300 0, 0 1e-300, 0 0))"}) {
    const std::string svg = svg_of(io::parse_layer(wkt, "test.wkt"));
    EXPECT_EQ(occurrences(svg, "nan") + occurrences(svg, "inf") + occurrences(svg, "e+"), 0U) << wkt;
  }
}

TEST(Picture, KeepsProportionsWithYUpwards) {
  const picture::Viewport view({{10, 10}, {30, 20}}, {5, 5}, 100, 1000);
  EXPECT_EQ(view.height(), 50);
  EXPECT_EQ(view({10, 20}), (io::Point{5, 5}));
  EXPECT_EQ(view({30, 10}), (io::Point{105, 55}));
  EXPECT_EQ(picture::Viewport({{0, 0}, {1, 10}}, {0, 0}, 100, 200).height(), 200);
}

TEST(Picture, EscapesUsersText) {
  io::Layer layer = io::parse_layer("POLYGON ((0 0, 1 0, 0 1, 0 0))", "<b>&.wkt");
  io::change(layer, 0, [&](auto& feature) { feature.label = "</title><script>\x01\xff\xEF\xBF\xBF"; });
  const std::string svg = svg_of(layer);
  for (const char* raw : {"<script", "<b>", "\x01", "\xff", "\xEF\xBF\xBF"})
    EXPECT_EQ(occurrences(svg, raw), 0U);
  EXPECT_EQ(occurrences(svg, "&lt;b&gt;&amp;.wkt"), 1U);
}

TEST(Picture, AnAnchorKeepsOutOfAHole) {
  const io::Point p = picture::anchor_of(
      {{{{-9, -9}, {9, -9}, {9, 9}, {-9, 9}, {-9, -9}}, {{-7, -7}, {7, -7}, {7, 7}, {-7, 7}, {-7, -7}}}});
  EXPECT_NEAR(std::max(std::fabs(p.x), std::fabs(p.y)), 8, 0.75);
}

}  // namespace
}  // namespace markless::test::picture_test

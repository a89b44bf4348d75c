// SPDX-License-Identifier: GPL-3.0-or-later
// Cleaning and simplifying real maps, as they are and with each vertex of each feature shaken.
#include "support/coverage_oracles.h"

#include <io/read.h>
#include <map/internal/shapes.h>

#include <gtest/gtest.h>

#include <cstdlib>

namespace markless::test::shaken_maps_test {
namespace {

using namespace shapes;

/// The features in a window, since the oracles take quadratic time.
std::vector<Shape> features_in(const std::string& path, const CGAL::Bbox_2& window) {
  const io::Layer layer = io::read_layer(path);
  std::vector<Shape> found;
  for (const Shape& shape : map::shapes_of(layer)) {
    CGAL::Bbox_2 box;
    for (const Segment& s : segments_of(shape)) box += s.bbox();
    if (box + window == window) found.push_back(shape);
  }
  return found;
}

std::vector<std::vector<Shape>> real_maps() {
  std::vector<std::vector<Shape>> maps = {
      features_in(MARKLESS_SOURCE_DIR "/demo/data/countries.geojson", {-10, 35, 30, 60})};
  if (const char* folder = std::getenv("MARKLESS_TEST_MAPS")) {
    maps.push_back(features_in(folder + std::string("/ne_50m_countries.geojson"), {13, 41, 24, 47}));
    maps.push_back(features_in(folder + std::string("/us_counties.geojson"), {-78, 36.5, -75, 38.5}));
  }
  return maps;
}

TEST(ShakenMaps, AreCleanedWithAllGuarantees) {
  for (const std::vector<Shape>& given : real_maps()) {
    ASSERT_GT(given.size(), 4U);
    const std::vector<Shape> dirty = shaken(given, 1e-5, 1);
    EXPECT_GT(ML::check_coverage_2(Table(dirty)).overlaps, 20U);
    expect_cleaned(dirty, {});
    expect_cleaned(dirty, {0, 1e-4});
    const Table snapped = expect_cleaned(dirty, {1e-4, 0});
    EXPECT_EQ(ML::find_neighbors_2(snapped), ML::find_neighbors_2(ML::repair_2(Table(given))));
    // With a distance as large as the details, the bound of ten is still far off.
    for (const double distance : {0.03, 0.3}) {
      const std::vector<Shape> rough = shaken(given, distance / 2, 2);
      expect_near_sides(rough, listed(expect_cleaned(rough, {distance, distance})), 3 * distance);
    }
  }
}

TEST(ShakenMaps, AreSimplifiedWithAllGuarantees) {
  for (const std::vector<Shape>& given : real_maps()) {
    const Table clean = ML::clean_coverage_2(Table(given));
    for (const double tolerance : {0.2, 5.0}) {
      const Table simple = expect_simplified(listed(clean), tolerance);
      expect_coverage(simple);
      EXPECT_LT(simple.layout().number_of_points(), clean.layout().number_of_points());
      expect_simplified(shaken(given, 1e-3, 1), tolerance);
    }
  }
}

}  // namespace
}  // namespace markless::test::shaken_maps_test

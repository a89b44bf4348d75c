// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

namespace markless::io::features_test {
namespace {

using namespace std::string_literals;

TEST(Features, GiveBackWhatTheyWereGiven) {
  std::vector<Feature> given(5);
  given[0].points = {{1, 2, 3}};
  given[0].values = {true, std::int64_t{-7}, 0.5, "a\0b"s, ""s};
  given[1] = feature_of_lines({{{0, 0}, {1, 1}}, {{2, 2}, {3, 3}, {4, 4}}});
  given[1].points = {{9, 9}};
  given[1].id = "x"s;
  given[3] = feature_of_polygons({{{{{0, 0}, {4, 0}, {0, 4}, {0, 0}}, {{1, 1}, {1, 1}}}, 2, true}});
  given[3].is_filled = true;
  given[3].label = "feature 4 (Fiji)";
  given[4].points = {{5, 5}, {6, 6}};
  given[4].values = {{}, "text"s};
  Features features;
  for (Feature& feature : given) {
    feature.number = 2 * features.size() + 1;
    features.push_back(feature);
    feature.values.resize(5);
  }
  std::size_t place = 0;
  for (const Feature& feature : features) {
    const Feature& wanted = given.at(place);
    EXPECT_TRUE(std::tie(feature.points, feature.lines, feature.polygons, feature.values, feature.label,
                         feature.id, feature.number, feature.is_filled) ==
                std::tie(wanted.points, wanted.lines, wanted.polygons, wanted.values, wanted.label, wanted.id,
                         wanted.number, wanted.is_filled))
        << place;
    EXPECT_EQ(features.has_points(place), !wanted.points.empty());
    EXPECT_EQ(features.has_lines(place), !wanted.lines.empty());
    EXPECT_EQ(features.has_polygons(place++), !wanted.polygons.empty());
  }
  EXPECT_EQ(place, 5U);
  EXPECT_EQ(features[0].points[0].z, 3);
  EXPECT_TRUE(features[3].polygons[0].was_open);
  EXPECT_EQ(features.first_vertex(2), 7U);
  EXPECT_THROW(features[5], std::out_of_range);
  features.rewrite([](std::size_t at, Feature&) { return at == 4; });
  ASSERT_EQ(features.size(), 1U);
  EXPECT_EQ(features.column(1)[0], Value("text"s));
}

TEST(Features, AColumnIsSetInAnyOrder) {
  Column column;
  column.set(3, "three"s);
  column.set(1, 1.5);
  column.set(3, std::int64_t{3});
  column.set(4, false);
  column.set(4, {});
  const std::vector<Value> wanted = {{}, 1.5, {}, std::int64_t{3}, {}, {}};
  for (std::size_t row = 0; row < wanted.size(); ++row) EXPECT_EQ(column[row], wanted[row]);
}

}  // namespace
}  // namespace markless::io::features_test

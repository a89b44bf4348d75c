// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/features.h"

#include <sstream>

namespace markless::test::table_test {
namespace {

using namespace shapes;
using Offsets = std::vector<std::uint32_t>;

ML::Offset_view view(const Offsets& offsets) { return {offsets.data(), offsets.size()}; }

TEST(ShapeTable, GivesBackWhatItWasGiven) {
  for_random_shapes(100, [](Dice&, const auto& a, const auto& b) {
    Table table(a);
    table.append(Table(b));
    table.append(table);
    ASSERT_EQ(table.size(), 2 * (a.size() + b.size()));
    std::size_t place = 0;
    for (const auto* given : {&a, &b, &a, &b}) {
      for (const Shape& shape : *given) {
        const Shape read = table[place];
        EXPECT_TRUE(read.points == shape.points && read.lines == shape.lines &&
                    read.fill_rule == shape.fill_rule);
        EXPECT_EQ(wkt_of(read.polygons), wkt_of(shape.polygons));
        EXPECT_EQ(table.layout().is_empty(place++), shape.is_empty());
      }
    }
  });
}

TEST(ShapeTable, ViewsArraysUntilItIsChanged) {
  std::vector<double> xyz = {0, 0, 9, 4, 0, 9, 0, 4, 9, 0, 0, 9, 7, 7, 9, 8, 7, 9, 7, 8, 9};
  const Offsets rings = {0, 4, 7}, features = {0, 0, 2};
  Table table(xyz.data(), 3, {ML::Part_kind::polygon, 7, view(rings), {}, view(features)});
  EXPECT_EQ(table.layout().path_offsets(), rings.data());
  xyz[3] = 5;
  EXPECT_TRUE(table[0].is_empty());
  EXPECT_EQ(wkt_of(table[1].polygons), "MULTIPOLYGON (((0 0, 5 0, 0 4, 0 0)), ((7 7, 8 7, 7 8, 7 7)))");
  table.push_back(box(0, 0, 1, 1));
  xyz[3] = 6;
  EXPECT_EQ(table.point(1), Rounded_point(5, 0));
  EXPECT_EQ(table[2].polygons, box(0, 0, 1, 1).polygons);

  const Line points = {{1, 2}, {3, 4}};
  EXPECT_EQ(Table(points.data(), {ML::Part_kind::points, 2, {}})[1].points, (Line{{3, 4}}));
}

TEST(ShapeTable, FindsThePathOfAPointAmongEmptyPaths) {
  const Offsets paths = {0, 0, 2, 2, 2, 3, 3};
  const ML::Shape_layout layout(ML::Part_kind::lines, 3, view(paths));
  EXPECT_EQ((Offsets{layout.path_of(0), layout.path_of(1), layout.path_of(2)}), (Offsets{1, 1, 4}));
}

TEST(ShapeTable, ListsEachSegmentOnceWhetherOrNotARingIsClosed) {
  const Line points = {{0, 0}, {4, 0}, {4, 0}, {0, 4}, {7, 7}, {8, 7}, {7, 8}, {7, 7}, {9, 9}};
  const Offsets paths = {0, 4, 4, 8, 9};
  const auto segments = [&](ML::Part_kind kind) {
    std::ostringstream text;
    Table(points.data(), {kind, points.size(), view(paths)})
        .for_each_segment([&](const auto& p, const auto& q, auto shape) {
          text << shape << ": " << p << ' ' << q << ", ";
        });
    return text.str();
  };
  const std::string triangle = "2: 7 7 8 7, 2: 8 7 7 8, 2: 7 8 7 7, ";
  EXPECT_EQ(segments(ML::Part_kind::points), "");
  EXPECT_EQ(segments(ML::Part_kind::lines), "0: 0 0 4 0, 0: 4 0 0 4, " + triangle);
  EXPECT_EQ(segments(ML::Part_kind::polygon), "0: 0 0 4 0, 0: 4 0 0 4, 0: 0 4 0 0, " + triangle);
}

TEST(ShapeTable, IsEmptyAndUsableAfterAMove) {
  std::vector<Table> tables = {Table(zone()), Table()};
  tables[1] = std::move(tables[0]);
  EXPECT_TRUE(tables[0].empty());
  tables[0].push_back(zone()[0]);
  EXPECT_TRUE(are_same(tables[0], tables[1]));
}

TEST(ShapeTable, RefusesOffsetsThatDoNotFit) {
  for (const Offsets& bad : {Offsets{1, 4}, Offsets{0, 3}, Offsets{0, 5}, Offsets{0, 3, 2, 4}})
    EXPECT_THROW(ML::Shape_layout(ML::Part_kind::lines, 4, view(bad)), ML::Invalid_input_error);
  EXPECT_THROW(ML::Shape_layout(ML::Part_kind::lines, 4, {}, view({0, 3})), ML::Invalid_input_error);
  EXPECT_THROW(ML::Shape_layout(ML::Part_kind::points, std::size_t{1} << 31, {}), ML::Size_error);
  const double one = 1;
  EXPECT_THROW(Table(&one, 1, {}), ML::Invalid_input_error);
  EXPECT_THROW(Table().add_path(Line{{0, 0}}), ML::Invalid_input_error);
}

}  // namespace
}  // namespace markless::test::table_test

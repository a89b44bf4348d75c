// SPDX-License-Identifier: GPL-3.0-or-later
#include "demo/io/support.h"

#include "support/sweep_oracles.h"

#include <io/read.h>
#include <io/validity.h>
#include <map/Map.h>
#include <map/Overlay.h>
#include <map/cgal_peers.h>
#include <map/face_layer.h>
#include <map/locate.h>

#include <gtest/gtest.h>

namespace markless::test::map_test {
namespace {

io::Layer layer_of(const std::string& wkt) { return io::parse_layer(wkt, "test.wkt"); }

using Engine = std::function<std::unique_ptr<map::Map>(const io::Layer&)>;

class Map : public testing::TestWithParam<Engine> {
protected:
  static std::unique_ptr<map::Map> build(const io::Layer& layer) { return GetParam()(layer); }
};

INSTANTIATE_TEST_SUITE_P(Engines, Map,
                         testing::Values(Engine(map::flat_map), Engine(std::cref(map::cgal_map))),
                         [](const auto& engine) { return engine.index == 0 ? "flat" : "cgal"; });

io::Layer layer_of(const Sketch& sketch) {
  const std::string description = describe(0, sketch);
  return layer_of(sketch.points.empty() ? "POINT EMPTY" : description.substr(description.find("GEOMETRY")));
}

TEST_P(Map, RandomLinesAndPointsAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(700) && !HasFailure(); ++seed) {
    const Sketch sketch = hard_segments(seed);
    if (sketch.points.empty()) continue;
    SCOPED_TRACE(describe(seed, sketch));
    const auto map = build(layer_of(sketch));
    const Brute_subdivision brute = brute_force(sketch);
    const map::Counts expected{brute.vertices.size(), brute.edges.size(), brute.faces, brute.components};
    const io::Point from = {sketch.points[0][0], sketch.points[0][1]};
    for (const bool one_way : {false, true}) {
      EXPECT_EQ(map->walk({false, {}, one_way}), expected);
      EXPECT_EQ(map->walk({true, {}, one_way}), expected);
      EXPECT_EQ(map->walk({true, from, one_way}), expected);
    }
  }
}

TEST(Peers, AgreeOnRandomInput) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    const Sketch sketch = random_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const io::Layer a = layer_of(sketch), b = layer_of(random_segments(seed + 1));
    EXPECT_EQ(map::flat_map(a)->walk({}), map::cgal_traverse(a, {}));
    EXPECT_EQ(map::intersect(a), map::cgal_intersect(a));
    EXPECT_EQ(map::Overlay(a, b).counts(), map::cgal_overlay(a, b));
    const std::vector<io::Point> points = map::distinct_vertices(b);
    std::vector<std::string> kinds;
    const map::Locations found = map::locate(a, points);
    for (std::size_t i = 0; i < found.size(); ++i) kinds.emplace_back(map::Location::names[found.kind(i)]);
    EXPECT_EQ(kinds, map::cgal_locate(a, points));
  }
}

bool is_inside(const std::vector<io::Path>& rings, const Xy& p) {
  bool inside = false;
  for (const io::Path& ring : rings) {
    for (std::size_t i = 1; i < ring.size(); ++i) {
      const io::Point a = ring[i - 1], b = ring[i];
      if ((a.y < p[1]) != (b.y < p[1]) && (cross({a.x, a.y}, {b.x, b.y}, p) > 0) == (a.y < b.y))
        inside = !inside;
    }
  }
  return inside;
}

TEST_P(Map, FacesAreValidPolygonsThatKnowTheirFeatures) {
  for (std::uint64_t seed = 0; seed < 600 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    io::Layer layer;
    for (io::Feature& feature : std::vector<io::Feature>(1 + dice.below(3))) {
      feature.polygons = {{std::vector<io::Path>(1 + dice.below(2))}};
      for (io::Path& ring : feature.polygons[0].rings) {
        for (std::size_t count = 3 + dice.below(3); count > 0; --count) {
          const Xy p = dice.grid_point(5);
          ring.push_back({p[0], p[1]});
        }
        ring.push_back(ring.front());
      }
      layer.features.push_back(feature);
    }
    const map::Tour tour = build(layer)->record({seed % 2 == 0, io::Point{2, 2}, false});
    EXPECT_EQ(map::face_layer(tour, layer).warnings, io::Warnings());
    for (int probe = 0; probe < 40; ++probe) {
      const Xy p = {4 * dice.unit(), 4 * dice.unit()};
      std::vector<std::size_t> expected, found;
      for (std::size_t i = 0; i < layer.features.size(); ++i) {
        if (is_inside(layer.features[i].polygons[0].rings, p)) expected.push_back(i);
      }
      for (const map::Face& face : tour.faces) {
        if (is_inside(face.polygon.rings, p))
          found.insert(found.end(), face.features.begin(), face.features.end());
      }
      EXPECT_EQ(found, expected);
    }
  }
}

TEST_P(Map, AnIslandThatTouchesTheShoreIsAHoleAndAnAntennaIsLoose) {
  const io::Layer layer =
      layer_of("MULTILINESTRING ((0 0, 12 0, 6 10, 0 0), (0 0, 5 1, 4 3, 0 0), (12 0, 8 2))");
  const map::Tour tour = build(layer)->record({});
  ASSERT_EQ(tour.faces.size(), 3U);
  ASSERT_EQ(tour.faces[1].polygon.rings.size(), 2U);
  EXPECT_EQ(std::set<io::Point>(tour.faces[1].polygon.rings[0].begin(), tour.faces[1].polygon.rings[0].end()),
            (std::set<io::Point>{{0, 0}, {12, 0}, {6, 10}}));
  EXPECT_EQ(tour.faces[2].parent, 1U);
  EXPECT_EQ(tour.faces[2].depth, 2U);
  EXPECT_EQ(tour.loose_edges.size(), 1U);
}

TEST_P(Map, WhatHasNoLengthIsIgnored) {
  const map::Counts counts =
      build(layer_of("LINESTRING (5 5, 5 5)\nPOLYGON ((7 7, 7 7, 7 7, 7 7))\nLINESTRING (0 0, 0 0, 1 0)"))
          ->walk({});
  EXPECT_EQ(counts.vertices, 2U);
  EXPECT_EQ(counts.edges, 1U);
}

TEST_P(Map, CrossingsAreRoundedToTheNearestDouble) {
  for (int x = -30; x < 30; ++x) {
    io::Layer layer;
    layer.features.push_back(
        io::feature_of_lines({{{-99, 1}, {99, 1}}, {{0, 0}, {static_cast<double>(x), 7}}}));
    const std::vector<io::Point> vertices = build(layer)->record({}).vertices;
    EXPECT_EQ(std::count(vertices.begin(), vertices.end(), io::Point{x / 7.0, 1}), 1) << x;
  }
}

TEST(FaceLayer, LeavesOutAFaceThatRoundingCollapsesAndSaysSo) {
  // The three lines miss one another by much less than an ulp.
  io::Layer layer;
  layer.features.push_back(io::feature_of_lines({{{0, 1}, {2, 1}}, {{1, 0}, {1, 2}}, {{0, 1e-30}, {2, 2}}}));
  const io::Layer faces = map::face_layer(map::flat_map(layer)->record({}), layer);
  EXPECT_TRUE(faces.features.empty());
  EXPECT_EQ(faces.warnings,
            io::Warnings{{"features that are thinner than the rounding, and so left out: 1"}});
}

TEST(FaceLayer, KeepsInputFieldsThatClashWithItsOwn) {
  io::Layer layer = layer_of("POLYGON ((0 0, 1 0, 0 1, 0 0))");
  layer.fields = {{"Visit", io::Field_type::string}, {"input_visit", io::Field_type::string}};
  io::change(layer, 0, [&](auto& feature) { feature.values = {std::string("a"), std::string("b")}; });
  const io::Layer faces = map::face_layer(map::flat_map(layer)->record({}), layer);
  EXPECT_EQ(faces.fields.at(4).name, "input_input_Visit");
  EXPECT_EQ(faces.fields.at(5).name, "input_visit");
  EXPECT_EQ(faces.features[0].values,
            (std::vector<io::Value>{std::int64_t{2}, std::int64_t{1}, std::int64_t{1}, std::string("1"),
                                    std::string("a"), std::string("b")}));
}

}  // namespace
}  // namespace markless::test::map_test

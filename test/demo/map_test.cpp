// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/grid_inputs.h"

#include <io/read.h>
#include <io/validity.h>
#include <map/Map.h>
#include <map/face_layer.h>

#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/intersections.h>

#include <boost/pending/disjoint_sets.hpp>

#include <gtest/gtest.h>

namespace markless::test {
namespace {

using Exact = CGAL::Simple_cartesian<CGAL::Exact_rational>;

io::Layer layer_of(const std::string& wkt) { return io::parse_layer(wkt, "test.wkt"); }

/// Splits every segment at every vertex and crossing; Euler's formula gives the faces.
map::Counts brute_force(const Sketch& sketch) {
  const auto points = points_of<Exact::Point_2>(sketch);
  std::vector<Exact::Segment_2> segments;
  segments.reserve(sketch.edges.size());
  for (const auto& [u, v] : sketch.edges) segments.emplace_back(points[u], points[v]);
  std::set<Exact::Point_2> distinct(points.begin(), points.end());
  for (const auto& s : segments) {
    for (const auto& t : segments) {
      Exact::Point_2 crossing;
      if (CGAL::assign(crossing, CGAL::Object(CGAL::intersection(s, t)))) distinct.insert(crossing);
    }
  }
  const std::vector<Exact::Point_2> vertices(distinct.begin(), distinct.end());
  std::set<Index_pair> edges;
  boost::disjoint_sets_with_storage<> components(vertices.size());
  for (const auto& s : segments) {
    std::vector<std::size_t> on;
    for (std::size_t v = 0; v < vertices.size(); ++v) {
      if (s.has_on(vertices[v])) on.push_back(v);
    }
    for (std::size_t i = 1; i < on.size(); ++i) {
      edges.emplace(on[i - 1], on[i]);
      components.union_set(on[i - 1], on[i]);
    }
  }
  map::Counts counts{vertices.size(), edges.size(), 0, 0, 0};
  for (std::size_t v = 0; v < vertices.size(); ++v) counts.components += components.find_set(v) == v;
  counts.faces = counts.edges + counts.components + 1 - counts.vertices;
  return counts;
}

TEST(Map, RandomLinesAndPointsAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < 1500 && !HasFailure(); ++seed) {
    const Sketch sketch = placed(random_segments(seed), seed);
    if (sketch.points.empty()) continue;
    const std::string description = describe(seed, sketch);
    SCOPED_TRACE(description);
    const map::Map map(layer_of(description.substr(description.find("GEOMETRY"))));
    map::Counts expected = brute_force(sketch);
    expected.fingerprint = map.search_with_marks().fingerprint;
    EXPECT_EQ(map.search_with_marks(), expected);
    const io::Point from = {sketch.points[0][0], sketch.points[0][1]};
    for (const bool one_way : {false, true}) {
      EXPECT_EQ(map.walk({false, {}, one_way}), expected);
      EXPECT_EQ(map.walk({true, {}, one_way}), expected);
      EXPECT_EQ(map.walk({true, from, one_way}), expected);
    }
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

TEST(Map, FacesAreValidPolygonsThatKnowTheirFeatures) {
  for (std::uint64_t seed = 0; seed < 600 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    io::Layer layer;
    layer.features.resize(1 + dice.below(3));
    for (io::Feature& feature : layer.features) {
      feature.polygons = {{std::vector<io::Path>(1 + dice.below(2))}};
      for (io::Path& ring : feature.polygons[0].rings) {
        for (std::size_t count = 3 + dice.below(3); count > 0; --count) {
          const Xy p = dice.grid_point(5);
          ring.push_back({p[0], p[1]});
        }
        ring.push_back(ring.front());
      }
    }
    const map::Tour tour = map::Map(layer).record({seed % 2 == 0, io::Point{2, 2}, false});
    EXPECT_EQ(map::face_layer(tour, layer).warnings, std::vector<std::string>());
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

TEST(Map, AnIslandThatTouchesTheShoreIsAHoleAndAnAntennaIsLoose) {
  const io::Layer layer =
      layer_of("MULTILINESTRING ((0 0, 12 0, 6 10, 0 0), (0 0, 5 1, 4 3, 0 0), (12 0, 8 2))");
  const map::Tour tour = map::Map(layer).record({});
  ASSERT_EQ(tour.faces.size(), 3U);
  ASSERT_EQ(tour.faces[1].polygon.rings.size(), 2U);
  EXPECT_EQ(std::set<io::Point>(tour.faces[1].polygon.rings[0].begin(), tour.faces[1].polygon.rings[0].end()),
            (std::set<io::Point>{{0, 0}, {12, 0}, {6, 10}}));
  EXPECT_EQ(tour.faces[2].parent, 1U);
  EXPECT_EQ(tour.faces[2].depth, 2U);
  EXPECT_EQ(tour.loose_edges.size(), 1U);
}

TEST(Map, WhatHasNoLengthIsIgnored) {
  const map::Counts counts =
      map::Map(layer_of("LINESTRING (5 5, 5 5)\nPOLYGON ((7 7, 7 7, 7 7, 7 7))\nLINESTRING (0 0, 0 0, 1 0)"))
          .walk({});
  EXPECT_EQ(counts.vertices, 2U);
  EXPECT_EQ(counts.edges, 1U);
}

TEST(Map, CrossingsAreRoundedToTheNearestDouble) {
  for (int x = -30; x < 30; ++x) {
    io::Layer layer;
    layer.features.emplace_back().lines = {{{-99, 1}, {99, 1}}, {{0, 0}, {static_cast<double>(x), 7}}};
    const std::vector<io::Point> vertices = map::Map(layer).record({}).vertices;
    EXPECT_EQ(std::count(vertices.begin(), vertices.end(), io::Point{x / 7.0, 1}), 1) << x;
  }
}

TEST(FaceLayer, WarnsOfAPolygonThatRoundingCollapses) {
  // The three lines miss one another by much less than an ulp.
  io::Layer layer;
  layer.features.emplace_back().lines = {{{0, 1}, {2, 1}}, {{1, 0}, {1, 2}}, {{0, 1e-30}, {2, 2}}};
  const io::Layer faces = map::face_layer(map::Map(layer).record({}), layer);
  ASSERT_EQ(faces.warnings.size(), 1U);
  EXPECT_EQ(faces.warnings[0].rfind("face 2 is invalid", 0), 0U);
}

TEST(FaceLayer, KeepsInputFieldsThatClashWithItsOwn) {
  io::Layer layer = layer_of("POLYGON ((0 0, 1 0, 0 1, 0 0))");
  layer.fields = {{"Visit", io::Field_type::string}, {"input_visit", io::Field_type::string}};
  layer.features[0].values = {std::string("a"), std::string("b")};
  const io::Layer faces = map::face_layer(map::Map(layer).record({}), layer);
  EXPECT_EQ(faces.fields.at(4).name, "input_input_Visit");
  EXPECT_EQ(faces.fields.at(5).name, "input_visit");
  EXPECT_EQ(faces.features.at(0).values,
            (std::vector<io::Value>{std::int64_t{2}, std::int64_t{1}, std::int64_t{1}, std::string("1"),
                                    std::string("a"), std::string("b")}));
}

}  // namespace
}  // namespace markless::test

// SPDX-License-Identifier: GPL-3.0-or-later
// The jobs dissolve, repair and clip, and the flags that decide how polygons are read and written.
#include "command.h"

#include <io/validity.h>

#include <cmath>
#include <sstream>

namespace markless::io::cli_polygons_test {
namespace {

const std::string owners = R"({"type":"FeatureCollection","features":[
{"type":"Feature","id":7,"properties":{"owner":"west"},"geometry":{"type":"Polygon","coordinates":[[[0,0],[6,0],[6,4],[0,4],[0,0]]]}},
{"type":"Feature","properties":{"owner":"east"},"geometry":{"type":"Polygon","coordinates":[[[4,0],[10,0],[10,4],[4,4],[4,0]]]}},
{"type":"Feature","properties":{"owner":null},"geometry":{"type":"Polygon","coordinates":[[[0,9],[1,9],[0,10],[0,9]]]}},
{"type":"Feature","properties":{"owner":"west"},"geometry":{"type":"Polygon","coordinates":[[[0,4],[6,4],[6,5],[0,5],[0,4]]]}}]})";
const std::string overlapping_parts = "MULTIPOLYGON(((0 0,4 0,4 4,0 4,0 0)),((2 2,6 2,6 6,2 6,2 2)))";

class Polygons : public Command {
protected:
  void SetUp() override {
    Command::SetUp();
    put("owners.geojson", owners);
    put("band.wkt", "POLYGON((1 1,9 1,9 3,1 3,1 1))");
  }

  static double area_of(const Feature& feature) {
    double twice = 0;
    for (const Polygon& polygon : feature.polygons) {
      for (const Path& ring : polygon.rings) {
        for (std::size_t i = 1; i < ring.size(); ++i)
          twice += ring[i - 1].x * ring[i].y - ring[i - 1].y * ring[i].x;
      }
    }
    return twice / 2;
  }

  /// What a job writes. It must be valid, and run the right way round.
  Layer written(const std::string& job, const std::string& input = "") const {
    const Outcome outcome = run(job + " -o out.geojson", input);
    EXPECT_EQ(outcome.status, 0) << job << ": " << outcome.err;
    Layer layer = read_layer(path("out.geojson"));
    for (const Feature& feature : layer.features)
      EXPECT_EQ(why_invalid(feature.polygons), std::nullopt) << job;
    return layer;
  }

  double written_area(const std::string& job, const std::string& input = "") const {
    double area = 0;
    for (const Feature& feature : written(job, input).features) area += area_of(feature);
    return area;
  }

  /// For each feature, the values of some fields and then its area.
  static std::string table(const Layer& layer, const std::vector<std::string>& names) {
    std::string text;
    for (const Feature& feature : layer.features) {
      for (const std::string& name : names) {
        const auto field = std::find_if(layer.fields.begin(), layer.fields.end(),
                                        [&](const Field& f) { return f.name == name; });
        text += format_value(feature.values.at(field - layer.fields.begin())) + ' ';
      }
      text += format_double(area_of(feature)) + ';';
    }
    return text;
  }

  /// Whether the segments of the written file meet only at their ends.
  bool is_noded() const { return json("intersect out.geojson")["interior_points"] == 0; }
};

TEST_F(Polygons, DissolveUnitesAllOrByAField) {
  EXPECT_EQ(run("dissolve owners.geojson").out, "1 feature, 2 polygons, area 46.5\n");
  EXPECT_EQ(table(written("dissolve owners.geojson --by OWNER"), {"owner", "feature_count"}),
            "west 2 30;east 1 24; 1 0.5;");
  const std::string zeros = R"({"type":"FeatureCollection","features":[
{"type":"Feature","properties":{"feature_count":0.0},"geometry":{"type":"Polygon","coordinates":[[[0,0],[2,0],[0,2],[0,0]]]}},
{"type":"Feature","properties":{"feature_count":-0.0},"geometry":{"type":"Polygon","coordinates":[[[2,2],[2,0],[0,2],[2,2]]]}}]})";
  EXPECT_EQ(table(written("dissolve - --by feature_count", zeros), {"feature_count", "input_feature_count"}),
            "2 0 4;");
  const Json world = json("dissolve " + countries + " --by continent --compare -o out.geojson");
  EXPECT_EQ(world["features"], 8);
  EXPECT_TRUE(is_noded());
  EXPECT_EQ(json("dissolve - -o a.svg", "POINT (1 1)")["features"], 0);
}

TEST_F(Polygons, RepairReadsOverlapsByEitherRule) {
  EXPECT_EQ(json("repair - --compare", overlapping_parts)["area"], 24);
  EXPECT_EQ(sketch(written("repair - --fill union", overlapping_parts)),
            "A(0 0,4 0,4 2,6 2,6 6,2 6,2 4,0 4,0 0)");
  const std::string two_holes = "POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,5 1,5 5,1 5,1 1),(3 3,7 3,7 7,3 7,3 3))";
  EXPECT_EQ(written_area("repair -", two_holes), 81 - 24);
  EXPECT_EQ(written_area("repair - --fill union", two_holes), 81 - 28);
  expect_failure(1, "invalid polygon", "repair - --strict", two_holes);
}

TEST_F(Polygons, RepairKeepsWhatIsValidAndNamesWhatIsLost) {
  const Layer same = written("repair owners.geojson");
  EXPECT_EQ(sketch(same), sketch(owners, "a.geojson"));
  EXPECT_EQ(same.features[0].id, Value(std::int64_t{7}));
  EXPECT_EQ(table(same, {"owner"}), "west 24;east 24; 0.5;west 6;");
  const std::string mixed =
      "GEOMETRYCOLLECTION(POINT(9 9),LINESTRING(0 0,5 5),POLYGON((0 0,2 0,0 2,0 0)),POLYGON((0 0,3 0,1 1,0 "
      "0)))";
  EXPECT_EQ(sketch(written("repair -", mixed)), sketch(mixed, "a.wkt"));
  const Outcome flat = run("repair - --json", "POINT(0 0)\nPOLYGON((0 0,1 1,2 2,0 0))");
  EXPECT_EQ(Json::parse(flat.out)["dropped"], 1);
  EXPECT_TRUE(mentions(flat.err, "line 2: its polygons have no area"));
}

TEST_F(Polygons, ClipKeepsEachDimensionAndCountsWhatIsDropped) {
  const std::string things =
      "MULTIPOINT((1 2),(0 0),(5 2))\nLINESTRING(0 2,5 2,5 3,10 3)\nPOLYGON((0 0,2 0,2 2,0 2,0 0))\nPOINT(20 "
      "20)";
  EXPECT_EQ(sketch(written("clip - band.wkt", things)),
            "P(1 2,5 2); L(1 2,5 2,5 3,9 3); A(1 1,2 1,2 2,1 2,1 1)");
  const Json inside = json("clip - band.wkt --compare", things),
             outside = json("clip - band.wkt --outside --compare -o a.svg", things);
  EXPECT_EQ((Json{inside["features"], inside["dropped"], inside["area"], inside["length"]}),
            (Json{3, 1, 1, 9}));
  EXPECT_EQ((Json{outside["features"], outside["dropped"], outside["area"], outside["length"]}),
            (Json{4, 0, 3, 2}));
  EXPECT_EQ(table(written("clip owners.geojson band.wkt"), {"owner"}), "west 10;east 10;");
}

TEST_F(Polygons, OverlayMergesOrPairsAndWarnsOtherwise) {
  const std::string job = "overlay owners.geojson band.wkt";
  EXPECT_TRUE(mentions(run(job + " --operation intersection").err, "overlap each other in 1 face"));
  EXPECT_EQ(run(job + " --pairs").err, "");
  EXPECT_EQ(table(written(job + " --operation intersection --pairs"), {"a_owner", "b_features"}),
            "west 1 10;east 1 10;");
  EXPECT_EQ(table(written(job + " --pairs"), {"a_owner", "inside"}),
            "west both 10;west a 14;east both 10;east a 14; a 0.5;west a 6;");
  EXPECT_EQ(table(written(job + " --merge --operation difference"), {"polygon"}), "1 30;2 0.5;");
  EXPECT_EQ(json(job + " --merge -o a.svg")["polygons"], 2);
  EXPECT_TRUE(
      mentions(run("overlay - band.wkt", "LINESTRING(0 0,5 5)").err, "points or lines are left out: 1"));
}

TEST_F(Polygons, EveryJobThatReadsPolygonsCanFillThem) {
  put("parts.wkt", overlapping_parts);
  put("dot.wkt", "POLYGON((0 0,1 0,1 1,0 1,0 0))");
  const auto both = [&](const std::string& job, const std::string& key) {
    return Json{json(job, "POINT(3 3)")[key], json(job + " --fill union", "POINT(3 3)")[key]}.dump();
  };
  for (const std::string job : {"dissolve parts.wkt", "triangulate parts.wkt", "overlay parts.wkt dot.wkt",
                                "clip parts.wkt parts.wkt"})
    EXPECT_EQ(both(job, "area"), "[24.0,28.0]") << job;
  EXPECT_EQ(both("locate parts.wkt -", "features"), "[[[]],[[1]]]");
  EXPECT_EQ(both("minkowski parts.wkt dot.wkt", "holes"), "[1,0]");
  EXPECT_EQ(both("path parts.wkt --from 3 3 --to 9 9", "status"), R"(["found","start-forbidden"])");
  const std::string face = " --window 3 3 3 3";
  EXPECT_EQ(table(written("traverse parts.wkt" + face), {"features"}), " 4;");
  EXPECT_EQ(table(written("traverse parts.wkt --fill union" + face), {"features"}), "1 4;");
  json("pack parts.wkt --fill union -o parts.mkl");
  EXPECT_EQ(table(written("traverse parts.mkl" + face), {"features"}), "1 4;");
  expect_failure(2, "--fill union", "traverse parts.wkt --fill union --engine cgal --list faces");
}

TEST_F(Polygons, SliversAreWrittenValidAndFitTogether) {
  put("a.wkt",
      "POLYGON((10.9 63.2,14.5 65.6,10.7 65.7,10.9 63.2))\nPOLYGON((1.1 3.3,3.1 6.5,1.0 6.9,1.1 3.3))");
  put("b.wkt",
      "POLYGON((10.9 63.2,13.6 65.0,12.5 62.1,10.9 63.2))\nPOLYGON((2.6 5.7,3.6 7.3,7.0 0.7,2.6 5.7))");
  put("both.wkt", contents(path("a.wkt")) + '\n' + contents(path("b.wkt")));
  put("tangle.wkt", "POLYGON((1.1 3.3,3.1 6.5,1.0 6.9,1.1 3.3),(2.6 5.7,3.6 7.3,7.0 0.7,2.6 5.7))");
  json("pack both.wkt -o both.mkl");
  const double area = json("overlay a.wkt b.wkt")["area"];
  for (const std::string job :
       {"overlay a.wkt b.wkt", "overlay a.wkt b.wkt --merge", "overlay a.wkt b.wkt --pairs",
        "dissolve both.wkt", "traverse both.wkt", "traverse both.mkl", "traverse both.wkt --engine cgal"}) {
    EXPECT_NEAR(written_area(job), area, 1e-12) << job;
    EXPECT_TRUE(is_noded()) << job;
  }
  for (const Feature& triangle : written("triangulate tangle.wkt").features) {
    EXPECT_EQ(triangle.polygons.at(0).rings.at(0).size(), 4U);
  }
  EXPECT_TRUE(is_noded());
  put("slot.wkt", "POLYGON((0 0,3 0,3 2,1.3 2,1.3 1,1.0 1,1.0 2,0 2,0 0))");
  EXPECT_NEAR(written_area("minkowski slot.wkt -", "POLYGON((0 0,0.3 0,0.3 0.3,0 0.3,0 0))"), 7.59, 1e-12);
}

TEST_F(Polygons, NodedEdgesAreWrittenOnceWithTheirFeatures) {
  const std::string lines = "LINESTRING(0 0,4 0)\nLINESTRING(2 0,6 0)\nLINESTRING(1 -1,1 1)";
  EXPECT_EQ(table(written("intersect - --edges", lines), {"features"}), "1 0;3 0;1 0;3 0;1,2 0;2 0;");
  EXPECT_EQ(table(written("traverse - --edges --window 3 -1 9 1", lines), {"visit"}), "1 0;2 0;");
  // Three lines that miss one point by much less than an ulp.
  const std::string star = "MULTILINESTRING((0 1,2 1),(1 0,1 2),(0 1e-30,2 2))";
  for (const std::string job :
       {"intersect - --edges", "traverse - --edges", "traverse - --edges --grid 0.5"}) {
    EXPECT_EQ(written(job, star).features.size(), 6U) << job;
    EXPECT_TRUE(is_noded()) << job;
  }
}

TEST_F(Polygons, EveryJobWritesOnTheGrid) {
  put("few.wkt",
      "POLYGON((0.13 0.21,7.77 0.5,7.9 6.66,3.3 0.61,0.2 5.55,0.13 0.21))\nPOLYGON((1.01 -1,6.06 -1,3.49 "
      "4.44,1.01 -1))");
  for (const std::string job :
       {"traverse few.wkt", "intersect few.wkt", "overlay few.wkt band.wkt", "dissolve few.wkt",
        "repair few.wkt", "clip few.wkt band.wkt", "locate band.wkt few.wkt", "triangulate few.wkt",
        "delaunay few.wkt", "voronoi few.wkt", "emst few.wkt", "hull few.wkt", "mindisc few.wkt",
        "mesh band.wkt", "minkowski few.wkt band.wkt", "path few.wkt --from -1.11 1 --to 9.1 1"}) {
    const Layer layer = written(job + " --grid 0.3");
    std::string numbers = sketch(layer);
    std::replace_if(
        numbers.begin(), numbers.end(),
        [](char c) { return std::string("PLAH(),;").find(c) != std::string::npos; }, ' ');
    std::istringstream stream(numbers);
    std::size_t count = 0;
    for (double x = 0; stream >> x; ++count) EXPECT_EQ(x, std::round(x / 0.3) * 3 / 10) << job;
    EXPECT_GT(count, 3U) << job;
    EXPECT_EQ(json(job + " --grid 0.3 -o a.wkt"), json(job)) << job;
  }
  for (const Feature& triangle : written("delaunay " + cities + " --grid 5").features)
    EXPECT_EQ(triangle.polygons.at(0).rings.at(0).size(), 4U);
  EXPECT_TRUE(is_noded());
  json("pack - --grid 1 -o a.mkl", "POLYGON((0.1 0,2.2 0,0 1.9,0.1 0))");
  EXPECT_EQ(sketch(written("traverse a.mkl")), "A(0 0,2 0,0 2,0 0)");
  EXPECT_TRUE(mentions(run("dissolve band.wkt --grid 50 -o a.wkt").err,
                       "thinner than the rounding, and so left out: 1"));
}

TEST_F(Polygons, ABadRequestTouchesNoFile) {
  put("old.wkt", "old");
  put("old.mkl", "old");
  expect_failure(1, "there is no field \"size\"; the fields are owner",
                 "dissolve owners.geojson --by size -o old.wkt");
  for (const std::string size : {"0", "-1", "nan", "1/3", "''"})
    expect_failure(2, "--grid takes a positive decimal number",
                   "dissolve band.wkt -o old.wkt --grid " + size);
  expect_failure(1, "--grid 1e-17: the grid is finer than the doubles",
                 "dissolve band.wkt --grid 1e-17 -o old.wkt");
  expect_failure(1, "the grid is finer than the doubles", "pack band.wkt --grid 1e-17 -o old.mkl");
  expect_failure(1, "standard input: there are no polygons to clip by", "clip band.wkt - -o old.wkt",
                 "LINESTRING(0 0,1 1)");
  EXPECT_EQ(contents(path("old.wkt")) + contents(path("old.mkl")), "oldold");
}

TEST_F(Polygons, AWarningThatRepeatsIsCounted) {
  std::string bow_ties = "POLYGON((0 0,1 1,2 2,0 0))\n";
  for (int i = 1; i <= 20; ++i) bow_ties += "POLYGON((0 0," + std::to_string(i) + "e-9 2,2 0,0 2,0 0))\n";
  const auto lines = [](const std::string& text) { return std::count(text.begin(), text.end(), '\n'); };
  const std::string few = run("traverse -", bow_ties).err;
  EXPECT_EQ(lines(few), 7);
  EXPECT_TRUE(mentions(few, "collapses"));
  EXPECT_TRUE(mentions(few, "15 more warnings like that one"));
  EXPECT_EQ(lines(run("traverse - --all-warnings", bow_ties).err), 21);
}

TEST_F(Polygons, ASnappedStartIsFreeWhenItIsGivenBack) {
  put("triangle.wkt", "POLYGON((0 0,10 0,0 7,0 0))");
  for (int i = 0; i < 12; ++i) {
    const Json snapped =
        json("path triangle.wkt --to 20 20 --snap --from " + std::to_string(3.1 + 0.1 * i) + " 3.3");
    const Json& start = snapped["points"][0];
    EXPECT_NEAR(start[0].get<double>() / 10 + start[1].get<double>() / 7, 1, 1e-15);
    EXPECT_EQ(json("path triangle.wkt --to 20 20 --from " + start[0].dump() + ' ' + start[1].dump()),
              snapped);
  }
}

TEST_F(Polygons, MergedPolygonsThatComeToShareAnEdgeOnTheGridAreOne) {
  put("pair.wkt", "POLYGON((0 0,1.9 0,1.9 2,0 2,0 0)) POLYGON((2.1 0,4 0,4 2,2.1 2,2.1 0))");
  const Layer merged = written("overlay pair.wkt pair.wkt --merge --grid 1");
  ASSERT_EQ(merged.features.size(), 1U);
  EXPECT_EQ(merged.features[0].polygons.size(), 1U);
  EXPECT_EQ(area_of(merged.features[0]), 8);
  EXPECT_EQ(written("overlay pair.wkt pair.wkt --merge").features.size(), 2U);
}

TEST_F(Polygons, OnlyJsonOrTheFacesNeedTheWholeOverlay) {
  const std::string job = "overlay owners.geojson band.wkt", plain = run(job).out;
  EXPECT_EQ(run(job + " --pairs").out, plain.substr(plain.find('\n') + 1));
  EXPECT_EQ(json(job + " --pairs"), json(job));
}

TEST_F(Polygons, ThreadsWriteTheSameFile) {
  for (const std::string job : {"dissolve owners.geojson --by owner", "repair owners.geojson",
                                "clip owners.geojson band.wkt", "overlay owners.geojson band.wkt --pairs",
                                "buffer owners.geojson --distance 1", "locate owners.geojson band.wkt"}) {
    const Layer alone = written(job), together = written(job + " --threads 3");
    EXPECT_FALSE(alone.features.empty()) << job;
    EXPECT_EQ(alone.features.vertices(), together.features.vertices()) << job;
  }
}

}  // namespace
}  // namespace markless::io::cli_polygons_test

// SPDX-License-Identifier: GPL-3.0-or-later
// Runs the built command.
#include "command.h"

#include <io/crs.h>

#include <map>
#include <set>

namespace markless::io {
namespace {

const std::string two_squares =
    "POLYGON ((-2 -2, 0 -2, 0 0, -2 0, -2 -2))\nPOLYGON ((0 -2, 2 -2, 2 0, 0 0, 0 -2))\n";

TEST_F(Command, ControlCharactersInANameDoNotReachTheTerminal) {
  const Outcome written = run("hull - -o 'a\x1B[2J.wkt'", "SRID=4326;POINT (1 1)"),
                missing = run("hull 'b\x1B[2J.wkt'");
  for (const std::string& text : {written.out, written.err, missing.err})
    EXPECT_TRUE(mentions(text, " [2J.wkt"));
}

TEST_F(Command, DoesTheMainJob) {
  const Outcome outcome = run("traverse " + countries + " -o tour.svg");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "7537 vertices, 7698 edges, 290 faces, 128 components\nWrote tour.svg\n");
  EXPECT_EQ(contents(path("tour.svg")).rfind("<svg", 0), 0U);
}

TEST_F(Command, CountsTheSameInEveryOrder) {
  const Json expected = {
      {"vertices", 7537}, {"edges", 7698}, {"faces", 290}, {"components", 128}, {"skipped", 0}};
  const std::string job = "traverse " + countries + ' ';
  for (const char* options : {"", "--engine cgal", "--engine cgal --from 18 15", "--search one-way",
                              "--order distance", "--from 18 15", "--from -1e9 -.5"})
    EXPECT_EQ(json(job + options), expected) << options;
}

TEST_F(Command, ListsElementsInOrder) {
  EXPECT_EQ(run("traverse - --list faces", two_squares).out,
            "face 1: unbounded, the root\n"
            "face 2: from face 1 across LINESTRING (0 -2, 2 -2), in feature 2\n"
            "face 3: from face 1 across LINESTRING (-2 -2, 0 -2), in feature 1\n"
            "6 vertices, 7 edges, 3 faces, 1 component\n");
  const Json elements = json("traverse --from -1 -0.5 - --list all", two_squares)["elements"];
  EXPECT_EQ(elements[0]["features"], Json::array({1}));
  EXPECT_EQ(elements[0]["parent"], Json());
  std::map<std::string, int> seen;
  std::set<Json> points;
  for (const Json& element : elements) {
    EXPECT_EQ(element["visit"], ++seen[element["kind"]]);
    if (element["kind"] == "vertex") points.insert(element["point"]);
  }
  EXPECT_EQ(seen, (std::map<std::string, int>{{"edge", 7}, {"face", 3}, {"vertex", 6}}));
  EXPECT_EQ(points.size(), 6U);
}

TEST_F(Command, WritesFacesWithVisitNumbersAttributesAndTheCoordinateSystem) {
  const Layer input = read_layer(MARKLESS_SOURCE_DIR "/demo/data/countries.geojson");
  const std::string job = "traverse " + countries + " --from 18 15 -o ";
  for (const char* name : {"faces.geojson", "faces.GPKG"}) {
    json(job + name);
    const Layer faces = read_layer(path(name));
    ASSERT_EQ(faces.features.size(), 289U);
    EXPECT_TRUE(same_crs(faces.crs_wkt, input.crs_wkt));
    EXPECT_EQ(faces.fields.at(0).name, "visit");
    EXPECT_EQ(faces.features[0].values.at(0), Value(std::int64_t{1}));
    EXPECT_EQ(faces.features[0].values.at(4), Value(std::string("Chad")));
  }
}

TEST_F(Command, WrittenFacesReadBackAsTheSameMap) {
  for (const std::string name : {"faces.wkt", "faces.off", "faces.geojson", "faces.gpkg"}) {
    const Json written = json("traverse - -o " + name, two_squares);
    EXPECT_EQ(json("traverse " + name), written) << name;
  }
}

TEST_F(Command, Compares) {
  const Json times = json("traverse --compare " + countries)["compare"];
  EXPECT_GT(times["markless_seconds"], 0);
  EXPECT_GT(times["cgal_seconds"], 0);
  EXPECT_TRUE(mentions(run("traverse - --compare", two_squares).out, "The results agree"));
}

TEST_F(Command, WarnsOfWhatItSkipsOrRepairs) {
  const std::string input = "POINT EMPTY\nPOLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))\n";
  const Outcome outcome = run("traverse - --json", input);
  EXPECT_EQ(outcome.out, "{\"vertices\":5,\"edges\":6,\"faces\":3,\"components\":1,\"skipped\":1}\n");
  EXPECT_TRUE(mentions(outcome.err, "line 2"));
  EXPECT_TRUE(mentions(outcome.err, "skipped: 1"));
  expect_failure(1, "line 2", "traverse - --strict", input);
  EXPECT_EQ(json("traverse - --list faces", input)["elements"][1]["features"], Json::array({2}));
}

TEST_F(Command, PassesOnTheReadingOptions) {
  EXPECT_EQ(json("traverse - --format csv --columns b,c --decimal comma --list vertices",
                 "a;b;c\n1;2,5;3\n")["elements"][0]["point"],
            Json::array({2.5, 3}));
}

TEST_F(Command, BadInputExitsWithOneAndKeepsTheOldOutput) {
  std::ofstream(path("old.svg")) << "old";
  expect_failure(1, "missing.wkt", "traverse missing.wkt -o old.svg");
  expect_failure(1, "line 2", "traverse - --json -o old.svg", "POINT (0 0)\nPOINT (1 nan)\n");
  EXPECT_EQ(contents(path("old.svg")), "old");
  expect_failure(1, "nowhere/tour.svg", "traverse - -o nowhere/tour.svg", two_squares);
  expect_failure(1, "standard output", "traverse - >/dev/full", two_squares);
}

TEST_F(Command, BadUsageExitsWithTwo) {
  std::ofstream(path("map.wkt")) << two_squares;
  expect_failure(2, "the jobs are: traverse", "");
  expect_failure(2, "\"walk\" is no job", "walk map.wkt");
  expect_failure(2, "MAP", "traverse");
  expect_failure(2, "--fast", "traverse map.wkt --fast");
  expect_failure(2, "--order", "traverse map.wkt --order random");
  expect_failure(2, "--from", "traverse map.wkt --from 1");
  expect_failure(2, "--from", "traverse map.wkt --from 1 inf");
  expect_failure(2, "--from", "traverse map.wkt --from 1 2 --order lexicographic");
  expect_failure(2, "--columns", "traverse map.wkt --columns x");
  expect_failure(2, ".geojson", "traverse map.wkt -o tour.png");
  expect_failure(2, "is the input", "traverse map.wkt -o ./map.wkt");
  EXPECT_EQ(contents(path("map.wkt")), two_squares);
}

TEST_F(Command, Intersects) {
  const std::string lines =
      "LINESTRING (0 0, 3 1, 3 1, 6 0)\nLINESTRING (1 -1, 1 1)\nLINESTRING (9 9, 9 9)\n";
  const Json counts = json("intersect - --compare -o points.geojson", lines);
  EXPECT_EQ(counts["meeting_points"], 2);
  EXPECT_EQ(counts["interior_points"], 1);
  const Layer points = read_layer(path("points.geojson"));
  ASSERT_EQ(points.features.size(), 2U);
  EXPECT_EQ(points.features[0].points.at(0), (Point{1, 1.0 / 3}));
  EXPECT_EQ(points.features[0].values,
            (std::vector<Value>{std::string("interior"), std::int64_t{2}, std::string("1,2")}));
  EXPECT_EQ(run("intersect - -o points.svg", lines).out,
            "2 meeting points, 1 inside a segment\nWrote points.svg\n");
}

TEST_F(Command, OverlaysWithTheAttributesOfBothMaps) {
  put("a.csv", "name,WKT\nleft,\"POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))\"\n");
  put("b.csv", "name,WKT\nright,\"POLYGON ((3 2, 6 2, 6 5, 3 5, 3 2))\"\n");
  const std::map<std::string, std::pair<double, std::size_t>> expected = {{"union", {23, 3}},
                                                                          {"intersection", {2, 1}},
                                                                          {"difference", {14, 1}},
                                                                          {"symmetric-difference", {21, 2}}};
  for (const auto& [operation, area_and_faces] : expected) {
    const Json result = json("overlay a.csv b.csv --compare -o out.gpkg --operation " + operation);
    EXPECT_EQ(Json::array({result["vertices"], result["edges"], result["faces"]}), Json::array({10, 12, 4}));
    EXPECT_EQ(Json::array({result["area_intersection"], result["area_union"], result["area"]}),
              Json::array({2, 23, area_and_faces.first}));
    EXPECT_EQ(read_layer(path("out.gpkg")).features.size(), area_and_faces.second) << operation;
  }
  json("overlay a.csv b.csv -o out.geojson --operation intersection");
  const Layer both = read_layer(path("out.geojson"));
  EXPECT_EQ(both.fields.at(4).name, "b_name");
  EXPECT_EQ(both.features[0].values,
            (std::vector<Value>{std::string("both"), std::string("1"), std::string("1"), std::string("left"),
                                std::string("right")}));
  json("overlay a.csv b.csv -o out.svg");
  EXPECT_TRUE(mentions(contents(path("out.svg")), "union with b.csv"));
  expect_failure(2, "standard input", "overlay - -");
  expect_failure(2, "--operation", "overlay a.csv b.csv --operation sum");
  expect_failure(1, "too large", "overlay - b.csv", "POLYGON ((0 0, 1e200 0, 0 1e200, 0 0))");
}

TEST_F(Command, OverlayWarnsOfRoundingAndOfDifferentCoordinateSystems) {
  put("a.wkt", "SRID=3857;POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))");
  // It cuts off the corner (1, 1) by much less than an ulp.
  put("b.wkt", "SRID=4326;POLYGON ((-1e-30 2, 2 0, 2 2, -1e-30 2))");
  const Outcome outcome = run("overlay a.wkt b.wkt -o out.geojson");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(mentions(outcome.err, "nothing is reprojected"));
  EXPECT_TRUE(mentions(outcome.err, "thinner than the rounding, and so left out: 1"));
}

TEST_F(Command, Locates) {
  put("map.wkt", two_squares + "POINT (1 -1)\nLINESTRING (5 0, 5 2)\n");
  const Json result =
      json("locate map.wkt - --compare", "MULTIPOINT (-1 -1, 0 -1, 0 0, 9 9, 1 -1, 5 1, -1 -1, 1 0)");
  EXPECT_EQ(result["locations"],
            Json::array({"face", "edge", "vertex", "unbounded", "vertex", "edge", "edge"}));
  EXPECT_EQ(result["features"], Json::parse("[[1], [1, 2], [1, 2], [], [2, 3], [4], [2]]"));

  put("towns.csv", "name,lon,lat\nN'Djamena,15.05,12.12\nagain,15.05,12.12\nat sea,-30,0\n");
  json("locate " + countries + " towns.csv -o towns.geojson");
  const Layer towns = read_layer(path("towns.geojson"));
  ASSERT_EQ(towns.features.size(), 3U);
  EXPECT_EQ(towns.features[1].values.at(2), Value(std::string("again")));
  EXPECT_EQ(towns.features[1].values.end()[-2], Value(std::string("Chad")));
  EXPECT_EQ(towns.features[2].values.at(0), Value(std::string("unbounded")));
  EXPECT_TRUE(mentions(run("locate map.wkt towns.csv -o towns.svg").out, "2 points: 0 in a bounded face"));
}

TEST_F(Command, ExplainsItself) {
  EXPECT_TRUE(mentions(run("--help").out, "traverse"));
  EXPECT_TRUE(mentions(run("traverse --help").out, "--order"));
  EXPECT_EQ(run("--version").out.rfind("markless 0.", 0), 0U);
}

}  // namespace
}  // namespace markless::io

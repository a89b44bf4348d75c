// SPDX-License-Identifier: GPL-3.0-or-later
// The jobs refine and contour.

#include "command.h"

#include <boost/algorithm/string/find_iterator.hpp>
#include <boost/algorithm/string/finder.hpp>

namespace markless::io::cli_meshes_test {
namespace {

using Meshes = Command;

const std::string plate =
    "POLYGON ((0 0, 10 0, 10 1, 0 1, 0 0), (5 0.25, 5.25 0.25, 5.25 0.75, 5 0.75, 5 0.25))";
const std::string pyramid = "MULTIPOINT Z ((0 0 1), (10 0 1), (10 10 1), (0 10 1), (5 5 11))";

TEST_F(Meshes, RefinesToAnAngleAndAnArea) {
  const Json result = json("refine - --min-angle 30 --compare -o a.svg", plate);
  EXPECT_GE(result["min_angle"], 30);
  EXPECT_EQ(result["area"], 9.875);
  EXPECT_EQ(result["bad_triangles"], 0);
  EXPECT_GT(result["cgal_triangles"], 8);
  EXPECT_GT(json("refine - --max-area 0.01", plate)["triangles"], 987);
  EXPECT_EQ(run("refine - --compare", "MULTIPOINT ((0 0), (1 0), (1 1), (0 1))")
                .out.rfind("4 vertices, 2 triangles, area 1, least angle 45 degrees\n", 0),
            0U);
  EXPECT_TRUE(json("refine -", "POINT (1 1)")["min_angle"].is_null());
  expect_failure(2, "from 0 to 34", "refine - --min-angle 35", plate);
  expect_failure(2, "positive", "refine - --max-area 0", plate);
  expect_failure(1, "more than 50000000 triangles", "refine - --max-area 1e-9", plate);
  expect_failure(1, "more than 10 triangles", "refine - --max-triangles 10", plate);
}

TEST_F(Meshes, TrianglesCarryTheirFeatureTheirHeightsAndTheirFaults) {
  const std::string wedge =
      R"({"type": "Feature", "properties": {"name": "wedge"}, "geometry": {"type": "Polygon", "coordinates": [[[0, 0, 0], [8, 0, 4], [8, 1, 6], [0, 0, 0]]]}})";
  for (const std::string grid : {"", " --grid 0.03125"}) {
    EXPECT_TRUE(mentions(run("refine - --max-area 0.25 -o a.geojson" + grid, wedge).err, "short"));
    const Json written = Json::parse(contents(path("a.geojson")));
    std::size_t bad = 0;
    for (const Json& feature : written["features"]) {
      EXPECT_EQ(feature["properties"]["name"], "wedge");
      bad += feature["properties"]["bad"].get<bool>() ? 1 : 0;
      for (const Json& p : feature["geometry"]["coordinates"][0])
        EXPECT_NEAR(p[2].get<double>(), p[0].get<double>() / 2 + 2 * p[1].get<double>(),
                    grid.empty() ? 1e-12 : 0.05);
    }
    EXPECT_GT(bad, 0U);
    EXPECT_LT(bad, written["features"].size() / 2);
  }
  EXPECT_TRUE(
      mentions(run("refine -", plate + " POINT (20 20) POINT (1 0.5)").err, "not all within the mesh: 1"));
}

TEST_F(Meshes, PicturesTakeTheirColoursFromAField) {
  const auto count = [this](const std::string& word) {
    const std::string svg = contents(path("a.svg"));
    return std::distance(boost::make_find_iterator(svg, boost::first_finder(word)), {});
  };
  std::ofstream(path("a.csv")) << "wkt,kind\nPOINT (0 0),a<b\nPOINT (1 0),c\nPOINT (0 1),a<b\nPOINT (1 1),\n";
  EXPECT_EQ(run("buffer a.csv --distance 0.2 --color kind -o a.svg").status, 0);
  // The legend has one more of each.
  EXPECT_EQ(count("#4e9be0"), 3);
  EXPECT_EQ(count("#ffb347"), 2);
  EXPECT_EQ(count("#46546e"), 2);
  EXPECT_EQ(count(">a&lt;b<"), 1);
  EXPECT_EQ(run("contour - --interval 0.5 --color level -o a.svg", pyramid).status, 0);
  EXPECT_EQ(count("<circle"), 7);
  expect_failure(1, "the fields are level", "contour - --interval 4 --color kind -o b.svg", pyramid);
  EXPECT_FALSE(std::filesystem::exists(path("b.svg")));
  expect_failure(2, "--color needs a picture", "contour - --interval 4 --color level -o b.wkt", pyramid);
}

TEST_F(Meshes, ContoursHaveTheirLevels) {
  const Outcome outcome = run("contour - --interval 4 -o a.geojson", pyramid);
  EXPECT_EQ(outcome.out + outcome.err, "2 contours, length 40\nWrote a.geojson\n");
  EXPECT_EQ(Json::parse(contents(path("a.geojson")))["features"][1]["properties"], Json({{"level", 8}}));
  EXPECT_EQ(json("contour - --interval 100 --base -94 -o a.svg", pyramid)["length"], 20);
  std::ofstream(path("a.csv")) << "x,y,h\n0,0,0\n4,0,0\n0,4,2\n";
  EXPECT_EQ(json("contour a.csv --z h --interval 1")["length"], 2);
  // The breakline makes the long diagonal an edge. Each side has two thirds of its length at the level.
  const std::string ridge = "MULTIPOINT Z ((4 -3 0), (4 3 0)) LINESTRING Z (0 0 1.5, 8 0 1.5)";
  EXPECT_NEAR(json("contour - --interval 1", ridge)["length"].get<double>(), 32.0 / 3, 1e-12);
  expect_failure(1, "no heights; --z", "contour - --interval 1", plate);
  expect_failure(2, "positive", "contour - --interval -1", pyramid);
  expect_failure(1, "larger --interval", "contour - --interval 1e-9", pyramid);
}

}  // namespace
}  // namespace markless::io::cli_meshes_test

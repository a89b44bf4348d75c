// SPDX-License-Identifier: GPL-3.0-or-later
// The job delaunay with constraints and with heights.
#include "command.h"

#include <io/paths.h>

#include <map>

namespace markless::io::cli_terrain_test {
namespace {

using Heights = std::map<std::pair<double, double>, double>;

class Terrain : public Command {
protected:
  /// Of the corners in a file, each of which must have one height. A missing one is -1.
  Heights heights_in(const std::string& name) const {
    Heights heights;
    for (const Feature& feature : read_layer(path(name)).features) {
      for (const Path* ring : paths_of(feature)) {
        for (const Point& p : *ring) {
          const double z = std::isnan(p.z) ? -1 : p.z;
          EXPECT_EQ(heights.emplace(std::pair(p.x, p.y), z).first->second, z);
        }
      }
    }
    return heights;
  }

  Heights heights_from(const std::string& arguments, const std::string& input = "") const {
    json("delaunay " + arguments + " -o result.geojson", input);
    return heights_in("result.geojson");
  }

  const std::string three = "POINT Z (0 0 1.5) POINT Z (4 0 -2) POINT Z (0 4 0.1)";
  const Heights expected = {{{0, 0}, 1.5}, {{4, 0}, -2}, {{0, 4}, 0.1}},
                flat = {{{0, 0}, -1}, {{4, 0}, -1}, {{0, 4}, -1}};
};

TEST_F(Terrain, ConstrainsTheSampleMapAsCgalDoes) {
  const Json result = json("delaunay " + countries + " --constrained --compare -o world.gpkg");
  EXPECT_EQ(result["triangles"], 15053);
  EXPECT_EQ(result["constrained_edges"], json("traverse " + countries)["edges"]);
  const Layer written = read_layer(path("world.gpkg"));
  EXPECT_EQ(written.features.size(), 15053);
  EXPECT_EQ(written.fields.at(1).name, "name");
  EXPECT_EQ(run("traverse world.gpkg --strict").out,
            "7537 vertices, 22589 edges, 15054 faces, 1 component\n");
  for (const char* few : {"", "POINT (1 1)", "LINESTRING (0 0, 2 2) LINESTRING (1 1, 3 3) POINT (5 5)"})
    EXPECT_EQ(json("delaunay - --format wkt --constrained --compare -o few.svg", few)["triangles"], 0);
}

TEST_F(Terrain, TrianglesCarryTheFieldsOfTheirFeature) {
  json("delaunay - --constrained -o t.geojson",
       "name;wkt\nA;POLYGON ((0 0, 4 0, 0 4, 0 0))\nB;POINT (9 9)\n");
  std::map<std::vector<Value>, int> counts;
  for (const Feature& feature : read_layer(path("t.geojson")).features) ++counts[feature.values];
  EXPECT_EQ(counts, (decltype(counts){{{std::string("1"), std::string("A")}, 1}, {{Value(), Value()}, 1}}));
}

TEST_F(Terrain, HeightsSurviveEachFormat) {
  for (const std::string flags : {"", " --constrained", " --method merge"}) {
    for (const std::string name : {"t.geojson", "t.gpkg", "t.wkt", "t.off"}) {
      json(("delaunay - -o " + name).append(flags), three);
      EXPECT_EQ(heights_in(name), expected) << name << flags;
      if (flags.empty()) {
        EXPECT_EQ(heights_from(name), expected) << name;
      }
    }
  }
  EXPECT_EQ(heights_from("-", "MULTIPOINT ZM (0 0 1.5 7, 4 0 -2 7, 0 4 0.1 7)"), expected);
  EXPECT_EQ(heights_from("-", "x;y;Z (m)\n0;0;1,5\n4;0;-2\n0;4;0,1\n"), expected);
  EXPECT_EQ(heights_from("- --format xyz", "0 0 1.5\n4 0 -2\n0 4 0.1\n"), expected);
  EXPECT_EQ(heights_from("- --z ELE", "x,y,z,ele\n0,0,7,+1.5\n4,0,7,-2\n0,4,7,.1\n"), expected);
  EXPECT_EQ(heights_from("-", "MULTIPOINT M (0 0 1, 4 0 2, 0 4 3)"), flat);
  EXPECT_EQ(heights_from("- --no-z", three), flat);
  json("hull - -o hull.gpkg", three);
  EXPECT_EQ(heights_in("hull.gpkg"), flat);
}

TEST_F(Terrain, HeightsSurviveAGrid) {
  for (const std::string flags : {"- --grid 2", "- --grid 2 --constrained"}) {
    EXPECT_EQ(heights_from(flags, "MULTIPOINT Z (0.3 0 1.5, 4 -0.9 -2, 0 4.1 0.1)"), expected);
    EXPECT_EQ(heights_from(flags, "LINESTRING Z (0.3 0 1, 4.1 0 2)"), (Heights{{{0, 0}, 1}, {{4, 0}, 2}}));
  }
}

TEST_F(Terrain, HeightsThatDisagreeAreSettledAndCounted) {
  const Outcome crossing =
      run("delaunay - --constrained -o t.wkt", "LINESTRING Z (0 0 0, 8 0 8) LINESTRING Z (2 -1 10, 2 1 10)");
  EXPECT_TRUE(mentions(crossing.err, "heights disagree at 1 place, such as (2 0)"));
  EXPECT_EQ(heights_in("t.wkt").at({2, 0}), 6);
  const std::string repeats = three + " POINT Z (0 0 2.5) POINT Z (0 0 2) POINT Z (4 0 -2)";
  EXPECT_EQ(heights_from("-", repeats).at({0, 0}), 2);
  EXPECT_EQ(json("delaunay -", repeats)["height_conflicts"], 1);
  EXPECT_EQ(run("delaunay - --constrained", "LINESTRING Z (0 0 0, 8 0 8) LINESTRING Z (2 -1 1, 2 1 3)").err,
            "");
}

TEST_F(Terrain, ARepeatedVertexWithTwoHeightsIsAConflict) {
  for (const char* input : {"LINESTRING Z (0 0 0, 0 0 10, 4 0 0, 4 4 0)",
                            "POLYGON Z ((4 0 0, 4 4 0, 0 0 0, 0 0 10, 0 0 0, 4 0 0))"}) {
    EXPECT_TRUE(mentions(run("delaunay - --constrained -o t.wkt", input).err, "heights disagree at 1 place"));
    EXPECT_EQ(heights_in("t.wkt").at({0, 0}), 5);
  }
}

TEST_F(Terrain, NoTriangleIsFlatOnADecimalGrid) {
  for (const std::string job : {"delaunay", "delaunay --constrained", "triangulate"}) {
    for (const char* input : {"POLYGON ((0.1 0.11, 0.9 0, 1 0.71, 0.4 0.31, 0.1 0.11))",
                              "POLYGON ((0.1 0.1, 0.9 0, 1 0.7, 0.4 0.3, 0.1 0.1))"}) {
      json(job + " - --grid 0.1 -o t.wkt", input);
      const Layer written = read_layer(path("t.wkt"));
      EXPECT_EQ(written.features.size(), 2U) << job << ' ' << input;
      for (const Feature& feature : written.features) {
        const Path& p = feature.polygons.at(0).rings.at(0);
        // Twice the area of a triangle on this grid is a multiple of 0.01.
        EXPECT_GT((p[1].x - p[0].x) * (p[2].y - p[0].y) - (p[1].y - p[0].y) * (p[2].x - p[0].x), 0.005)
            << job;
      }
    }
  }
}

TEST_F(Terrain, FaultyHeightsNameTheirFeature) {
  expect_failure(1, "line 2: the height at (7 7) is missing", "delaunay - -o t.off", three + "\nPOINT (7 7)");
  expect_failure(1, "line 2: the height at (7 7) is not finite", "delaunay - --constrained -o t.off",
                 three + "\nPOINT Z (7 7 NaN)");
  expect_failure(1, "line 3: the height in the field \"h\" is missing", "delaunay - --z h",
                 "x,y,h\n0,0,1\n1,1,\n");
  expect_failure(1, "line 3: the height in the field \"h\" is \"n/a\"", "delaunay - --z h",
                 "x;y;h\n0;0;1,5\n1;1;n/a\n");
  expect_failure(1, "the fields are h", "delaunay - --z ele", "x,y,h\n0,0,1\n");
  expect_failure(2, "--constrained", "delaunay - --constrained --method merge", three);
  const Outcome counted = run("delaunay -", three + "\nPOINT (7 7)");
  EXPECT_EQ(counted.status, 0);
  EXPECT_TRUE(mentions(counted.err, "line 2: the height"));
}

TEST_F(Terrain, ThePictureShowsTheRangeOfHeights) {
  json("delaunay - -o t.svg", three);
  EXPECT_TRUE(mentions(contents(path("t.svg")), "from -2 to 1.5"));
}

}  // namespace
}  // namespace markless::io::cli_terrain_test

// SPDX-License-Identifier: GPL-3.0-or-later
// The jobs triangulate, delaunay, voronoi and mesh.
#include "command.h"

namespace markless::io::cli_triangles_test {
namespace {

using Triangles = Command;

const std::string hexagon = "POLYGON ((0 0, 4 0, 7 2, 6 5, 1 6, -1 3, 0 0))";

TEST_F(Triangles, CoverTheSampleMap) {
  const Json result = json("triangulate " + countries + " --compare -o world.gpkg");
  EXPECT_NEAR(result["area"], json("overlay " + countries + ' ' + countries)["area_union"], 1e-6);
  const Layer written = read_layer(path("world.gpkg"));
  EXPECT_EQ(written.features.size(), result["triangles"]);
  EXPECT_EQ(written.features[0].values.at(2), Value(std::string("Fiji")));
  const Json legal = json("triangulate " + countries + " --criterion delaunay -o world.svg");
  EXPECT_EQ(legal["triangles"], result["triangles"]);
  EXPECT_EQ(legal["area"], result["area"]);
}

TEST_F(Triangles, FollowTheCriterion) {
  EXPECT_EQ(run("triangulate - --criterion max-min-area", hexagon).out,
            "4 triangles, area 35.5, the smallest 6\n");
  for (const char* criterion :
       {"any", "delaunay", "min-max-area", "max-min-inradius", "max-min-angle", "min-weight"}) {
    const Json result = json("triangulate - --criterion " + std::string(criterion), hexagon);
    EXPECT_EQ(result["area"], 35.5) << criterion;
    EXPECT_LE(result["min_area"], 6) << criterion;
  }
  EXPECT_EQ(
      json("triangulate - --criterion max-min-area", "POLYGON ((0 0, 4 0, 4 4, 2 1, 0 4, 0 0))")["min_area"],
      2);
  expect_failure(1, "line 2: a polygon has holes", "triangulate - --criterion min-weight",
                 hexagon + "\nPOLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))");
  std::string large = "POLYGON ((";
  for (int x = 0; x <= 3000; ++x) large += std::to_string(x) + ' ' + std::to_string(x * x) + ", ";
  expect_failure(1, "over the limit of 3000", "triangulate - --criterion min-weight", large + "0 0))");
  // The first polygon would take far longer than the processor time that this run is allowed.
  const std::string slow = large.substr(0, large.find(", 2999 ")) + ", 0 0))\n";
  EXPECT_TRUE(
      mentions(run("triangulate - --criterion min-weight", slow + large + "0 0))", "ulimit -t 10").err,
               "line 2: a polygon has 3001 vertices"));
  expect_failure(2, "--criterion", "triangulate - --criterion best", hexagon);
}

TEST_F(Triangles, OfAnInvalidPolygonFollowTheEvenOddRule) {
  const std::string bow_tie = "POLYGON ((0 0, 1 3, 1 0, 0 6, 0 0))";
  const Json result = json("triangulate - --criterion max-min-area", bow_tie);
  EXPECT_EQ(result["triangles"], 2);
  EXPECT_EQ(result["area"], 2.5);
  EXPECT_EQ(result["min_area"], 0.5);
  expect_failure(1, "line 1", "triangulate - --strict", bow_tie);
  EXPECT_EQ(json("triangulate -", "POLYGON ((0 0, 1 1, 2 2, 0 0))")["triangles"], 0);
  const Outcome none = run("triangulate - --json", "POINT (1 2)");
  EXPECT_TRUE(Json::parse(none.out)["min_area"].is_null());
  EXPECT_TRUE(mentions(none.err, "points or lines are left out: 1"));
}

TEST_F(Triangles, DelaunayAndVoronoiAgreeWithCgal) {
  const std::string square = "MULTIPOINT ((0 0), (2 0), (2 2), (0 2), (0 0))",
                    line = "LINESTRING (0 0, 3 3, 1 1)";
  for (const char* method : {" --method walk", " --method history", " --method merge", " --threads 3"}) {
    EXPECT_EQ(json("delaunay --compare " + cities + method)["vertices"], 243);
    EXPECT_EQ(run("delaunay -" + std::string(method), square).out, "4 vertices, 5 edges, 2 triangles\n");
  }
  for (const char* method : {" --method dual", " --method fortune"}) {
    EXPECT_EQ(json("voronoi --compare " + cities + method)["cells"], 243);
    EXPECT_EQ(run("voronoi -" + std::string(method), square).out, "4 cells, 1 vertex, 4 edges\n");
  }
  for (const std::string& input :
       {square, line, std::string("POINT (1e308 5)"), std::string("POINT EMPTY")}) {
    for (const char* job : {"delaunay", "voronoi"})
      EXPECT_EQ(run(job + std::string(" - --compare -o a.svg"), input).status, 0) << job << input;
  }
  json("delaunay - -o line.wkt", line);
  EXPECT_EQ(read_layer(path("line.wkt")).features.size(), 2U);
}

TEST_F(Triangles, VoronoiCellsKeepTheirSitesAttributes) {
  json("voronoi - --box 4 3 -1 -1 -o cells.geojson", "name,x,y\na,0,0\nb,2,0\nc,0,0\nd,90,0\n");
  const Layer cells = read_layer(path("cells.geojson"));
  EXPECT_EQ(sketch(cells), "A(-1 -1,1 -1,1 3,-1 3,-1 -1); A(1 -1,4 -1,4 3,1 3,1 -1)");
  EXPECT_EQ(cells.features[0].values.at(2), Value(std::string("1,3")));
  EXPECT_EQ(cells.features[1].values.at(3), Value(std::string("b")));
  expect_failure(2, "has an area", "voronoi - --box 0 0 0 1", "POINT (1 2)");
}

TEST_F(Triangles, OfAMeshKnowTheirPolygons) {
  const Json result = json("mesh '" MARKLESS_SOURCE_DIR "/demo/data/board.wkt' -o board.geojson");
  const Layer mesh = read_layer(path("board.geojson"));
  EXPECT_EQ(mesh.features.size(), result["triangles"]);
  std::map<Value, double> areas;
  for (const Feature& triangle : mesh.features) {
    const Path& p = triangle.polygons.at(0).rings.at(0);
    areas[triangle.values.at(0)] +=
        ((p[1].x - p[0].x) * (p[2].y - p[0].y) - (p[1].y - p[0].y) * (p[2].x - p[0].x)) / 2;
  }
  EXPECT_EQ(areas[std::int64_t{1}], 168);
  EXPECT_EQ(areas[std::int64_t{4}], 18);
  EXPECT_EQ(run("mesh -", "POLYGON ((0 0, 2 0, 0 2, 0 0))").out, "9 vertices, 8 triangles\n");
  EXPECT_EQ(json("mesh - -o a.svg", "POINT EMPTY")["vertices"], 0);
  expect_failure(1, "line 2: the edge from 2 0 to 0 1 does not run at a multiple of 45", "mesh -",
                 "POINT (1 1)\nPOLYGON ((0 0, 2 0, 0 1, 0 0))");
  expect_failure(1, "off the integer grid", "mesh " + countries);
}

}  // namespace
}  // namespace markless::io::cli_triangles_test

// SPDX-License-Identifier: GPL-3.0-or-later
// The jobs hull, emst and mindisc.
#include "command.h"

namespace markless::io::cli_hulls_test {
namespace {

using Hulls = Command;

const std::string table = "name,x,y\na,0,0\nb,6,0\nc,3,0\nd,3,4\ne,3,1\nf,0,0\n";

TEST_F(Hulls, SmallCases) {
  EXPECT_EQ(run("hull -", table).out, "3 vertices, area 12\n");
  EXPECT_EQ(run("emst -", table).out, "4 edges, length 10\n");
  EXPECT_EQ(run("mindisc -", table).out, "centre 3 0.875, squared radius 9.765625\n");
  EXPECT_EQ(json("mindisc -", table)["support"], Json::parse("[[0, 0], [6, 0], [3, 4]]"));
  EXPECT_TRUE(json("mindisc -", "POINT EMPTY")["squared_radius"].is_null());
  EXPECT_EQ(json("emst -", "LINESTRING (0 0, 3 3, 1 1, 2 2)")["length"], std::sqrt(18.0));
}

// ASan needs terabytes of address space, and the build for it has assertions.
#ifdef NDEBUG
TEST_F(Hulls, TakeTheThreadsThatFitUnderAMemoryCap) {
  for (const std::string job : {"hull ", "emst ", "delaunay ", "traverse "}) {
    const Outcome outcome = run(job + countries + " --threads 1024", "", "ulimit -v 1500000");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(outcome.out, run(job + countries).out);
  }
}
#endif

TEST_F(Hulls, AgreeWithCgalOnAnyNumberOfThreads) {
  for (const std::string job : {"hull ", "emst "}) {
    const Json alone = json(job + countries);
    EXPECT_EQ(json(job + countries + " --threads 3"), alone);
    EXPECT_TRUE(json(job + countries + " --compare --threads 2").contains("compare"));
  }
  EXPECT_TRUE(json("mindisc --compare " + cities).contains("compare"));
  for (const char* input : {"POINT EMPTY", "POINT (1e308 5)", "LINESTRING (0 0, 3 3, 1 1)",
                            "MULTIPOINT ((0 0), (2 0), (2 2), (0 2), (0 0))"}) {
    for (const std::string job : {"hull", "hull --method merge", "emst", "mindisc"}) {
      for (const char* output : {"a.svg", "a.geojson"})
        EXPECT_EQ(run(job + " - --compare -o " + output, input).status, 0) << job << input;
    }
  }
}

TEST_F(Hulls, WriteTheirShapes) {
  json("hull - -o hull.wkt", table);
  EXPECT_EQ(sketch(read_layer(path("hull.wkt"))), "A(0 0,6 0,3 4,0 0)");
  json("emst - -o tree.gpkg", table);
  const Layer tree = read_layer(path("tree.gpkg"));
  ASSERT_EQ(tree.features.size(), 4U);
  EXPECT_EQ(tree.features[0].values, (std::vector<Value>{std::string("3,5"), 1.0, std::int64_t{1}}));
  json("mindisc - -o disc.geojson", table);
  const Layer disc = read_layer(path("disc.geojson"));
  ASSERT_EQ(disc.features.size(), 5U);
  const Path circle = disc.features[0].polygons.at(0).rings.at(0);
  for (const Point& p : circle) EXPECT_NEAR(std::hypot(p.x - 3, p.y - 0.875), 3.1251, 1e-4);
  EXPECT_EQ(disc.features[4].values.back(), Value(std::string("d")));
}

TEST_F(Hulls, RefuseWhatTheyCannotReport) {
  for (const std::string job : {"hull", "emst", "mindisc", "triangulate"})
    expect_failure(1, "too large for a double", job + " -",
                   "POLYGON ((-1e308 0, 1e308 0, 0 1e308, -1e308 0))");
  expect_failure(2, "needs the method merge", "hull - --method scan --threads 2", table);
  expect_failure(2, "from 1 to 1024", "emst - --threads 0", table);
}

}  // namespace
}  // namespace markless::io::cli_hulls_test

// SPDX-License-Identifier: GPL-3.0-or-later
// The jobs minkowski, buffer, path and visible.
#include "command.h"

namespace markless::io::cli_motion_test {
namespace {

class Motion : public Command {
protected:
  void SetUp() override {
    Command::SetUp();
    std::ofstream(path("robot.wkt")) << "POLYGON ((0 0, 1 0, 1 2, 0 2, 0 0))";
  }
};

const std::string frame = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 8 2, 8 8, 2 8, 2 2))";

TEST_F(Motion, SumsKeepTheirHoles) {
  EXPECT_EQ(run("minkowski - robot.wkt", frame).out, "area 112, 1 polygon, 1 hole\n");
  EXPECT_TRUE(json("minkowski robot.wkt - --compare -o sum.wkt", frame).contains("compare"));
  EXPECT_EQ(sketch(read_layer(path("sum.wkt"))), "A(0 0,11 0,11 12,0 12,0 0) H(8 4,3 4,3 8,8 8,8 4)");
  EXPECT_EQ(json("minkowski - robot.wkt -o sum.svg", "POINT (1 1)")["area"], 2);
  EXPECT_EQ(json("minkowski robot.wkt -", "LINESTRING (0 0, 5 0, 5 5)")["area"], 17);
  expect_failure(1, "one valid polygon", "minkowski robot.wkt --compare " + countries);
}

TEST_F(Motion, EveryMethodTellsTheFourResultsApart) {
  for (const std::string method : {"shortest", "visibility", "roadmap", "retraction"}) {
    const std::string job = "path - -o a.svg --method " + method;
    const auto status = [&](const std::string& ends) { return json(job + ends, frame)["status"]; };
    EXPECT_EQ(status(" --from -1 -1 --to 11 11"), "found");
    EXPECT_EQ(status(" --from 1 1 --to 11 11"), "start-forbidden");
    EXPECT_EQ(status(" --from 5 5 --to 9 9"), "goal-forbidden");
    EXPECT_EQ(status(" --from 5 5 --to 11 11"), "no-path");
  }
  EXPECT_TRUE(json("path - --from 5 5 --to 11 11", frame)["length"].is_null());
}

TEST_F(Motion, RobotsAndDiscs) {
  EXPECT_EQ(json("path - --robot robot.wkt --from -5 1 --to 14 1 -o a.geojson", frame)["length"], 21);
  EXPECT_EQ(sketch(read_layer(path("a.geojson"))), "L(-5 1,-1 -2,10 -2,14 1)");
  const std::string gate = "LINESTRING (0 1, 0 5, -9 5, -9 -5, 0 -5, 0 -1)";
  EXPECT_EQ(json("path - --radius 0.99 --from -4 0 --to 4 0", gate)["status"], "found");
  EXPECT_EQ(json("path - --radius 1 --from -4 0 --to 4 0", gate)["status"], "no-path");
  expect_failure(2, "needs the method retraction", "path - --from 0 0 --to 1 1 --radius 1 --method roadmap",
                 frame);
  expect_failure(2, "negative", "path - --from 0 0 --to 1 1 --radius -1", frame);
  expect_failure(1, "the robot has no area", "path robot.wkt --robot - --from 0 0 --to 1 1", gate);
}

TEST_F(Motion, BuffersHaveJoinsAndCaps) {
  EXPECT_EQ(json("buffer - --distance 0.5 --join mitre", frame)["area"], 96);
  EXPECT_EQ(json("buffer - --distance -0.5 --join bevel", frame)["area"], 32.5);
  EXPECT_EQ(json("buffer - --distance 1 --cap square --join mitre --mitre-limit 2",
                 "LINESTRING (0 0, 4 0, 1 0)")["area"],
            14);
  EXPECT_EQ(json("buffer - --distance 1 --cap flat", "POINT (1 1)")["dropped"], 1);
  expect_failure(2, "at least 1", "buffer - --distance 1 --join mitre --mitre-limit 0.5", frame);
  expect_failure(2, "needs --join mitre", "buffer - --distance 1 --mitre-limit 2", frame);
}

TEST_F(Motion, ViewsAgreeWithCgalFromFacesEdgesAndVertices) {
  for (const auto& [options, area] : {std::pair("--from 5 5", 36),
                                      {"--from 2 5", 36},
                                      {"--from 8 8", 36},
                                      {"--from 5 5 --box 0 0 5 6", 12},
                                      {"--from 0 0 --inside", 37},
                                      {"--from 2 2 --inside", 36},
                                      {"--from 10 5 --box -1 -1 12 12", 26}})
    EXPECT_EQ(json(std::string("visible - --compare -o a.svg ") + options, frame)["area"], area) << options;
  const std::string wall = "LINESTRING (2 -1, 2 1)", job = "visible - --from 0 0 --box -4 -4 4 4";
  EXPECT_TRUE(mentions(run(job, wall).err, "--walls"));
  EXPECT_EQ(run(job + " --walls -o a.wkt", wall).out, "area 58, 1 polygon\nWrote a.wkt\n");
  EXPECT_EQ(sketch(read_layer(path("a.wkt"))), "A(-4 -4,4 -4,4 -2,2 -1,2 1,4 2,4 4,-4 4,-4 -4)");
  EXPECT_EQ(json("visible - --walls --compare --from 2 0 --box -4 -4 4 4", wall)["area"], 64);
  expect_failure(1, "(1 1) is in an obstacle", "visible - --from 1 1", frame);
  expect_failure(1, "is in no room", "visible - --inside --from 5 5", frame);
  expect_failure(1, "give --box", "visible - --from -1 5", frame);
  expect_failure(2, "must hold", "visible - --from -1 5 --box 0 0 1 1", frame);
}

TEST_F(Motion, WallsAndRooms) {
  const std::string wall = "LINESTRING (4 -3, 4 3)", across = "path - --from 0 0 --to 8 0";
  EXPECT_TRUE(mentions(run(across, wall).err, "lines are left out: 1; --walls"));
  EXPECT_EQ(run(across + " --walls", wall).out, "length 10, 3 points\n");
  EXPECT_EQ(run(across + " --walls -o a.svg", wall).err, "");
  EXPECT_EQ(json(across + " --walls --robot robot.wkt --method visibility", wall)["points"][1], Json({3, 3}));
  expect_failure(2, "--walls needs the method", across + " --walls --method roadmap", wall);
  for (const std::string method : {"shortest", "visibility", "roadmap", "retraction"}) {
    const auto status = [&](const std::string& ends) {
      return json(("path - --inside -o a.svg --method " + method).append(ends), frame)["status"];
    };
    EXPECT_EQ(status(" --from 1 1 --to 9 9"), "found");
    EXPECT_EQ(status(" --from 5 5 --to 9 9"), "start-forbidden");
    EXPECT_EQ(status(" --from 1 1 --to 99 9"), "goal-forbidden");
  }
  EXPECT_EQ(json("path - --inside --snap --from 0 0 --to 1 1", wall)["status"], "start-forbidden");
  EXPECT_EQ(json("path - --inside --snap --from -5 1 --to 99 1", frame)["length"], 10);
  EXPECT_EQ(json("path - --inside --robot robot.wkt --from 0 0 --to 9 0", frame)["status"], "no-path");
}

TEST_F(Motion, QueriesKeepTheirAttributes) {
  std::ofstream(path("q.csv")) << "name;wkt\nround;LINESTRING (-3 4, 99 99, 13 4)\nshut in;MULTIPOINT (5 5, "
                                  "11 11)\nstay;POINT (0 0)\n";
  const Json result = json("path - --queries q.csv --grid 1 -o a.geojson", frame);
  EXPECT_EQ(result["lengths"], Json({20, nullptr, 0}));
  EXPECT_EQ(result["each"][1]["status"], "no-path");
  EXPECT_EQ(json("path - --queries q.csv --threads 3 -o a.svg", frame), result);
  const Json written = Json::parse(contents(path("a.geojson")))["features"];
  EXPECT_EQ(written[0]["properties"], Json({{"length", 20}, {"status", "found"}, {"name", "round"}}));
  EXPECT_EQ(written[1]["properties"]["name"], "shut in");
  expect_failure(2, "--queries", "path - --queries q.csv --from 0 0", frame);
  expect_failure(2, "--to is required", "path - --from 0 0", frame);
  expect_failure(2, "is the input", "path - --queries robot.wkt -o robot.wkt", frame);
}

TEST_F(Motion, BuffersKeepTheirAttributesAndCountWhatIsGone) {
  const std::string table =
      "name;wkt\nthin;LINESTRING (0 0, 5 0)\nsquare;POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))\n";
  EXPECT_EQ(run("buffer - --distance -1 -o a.gpkg", table).out,
            "1 feature, 1 polygon, area 49\nNothing is left of 1 feature\nWrote a.gpkg\n");
  EXPECT_EQ(read_layer(path("a.gpkg")).features[0].values.at(0), Value(std::string("square")));
  EXPECT_NEAR(json("buffer - --distance 1 --tolerance 1e-7 -o a.svg", table)["area"],
              10 + 81 + 36 + 2 * 3.14159265, 1e-5);
  expect_failure(2, "--tolerance must be positive", "buffer - --distance 1 --tolerance 0", table);
  expect_failure(1, "give a larger --tolerance", "buffer - --distance 1 --tolerance 1e-30", table);
  expect_failure(1, "line 1: its buffer is beyond", "buffer - --distance 1e308", "POINT (1e308 0)");
}

TEST_F(Motion, AShipSailsRoundAfrica) {
  const std::string voyage = "path " + countries + " --from 4.48 51.92 --to 72.88 19.08";
  EXPECT_EQ(json(voyage)["status"], "start-forbidden");
  double south = 0;
  const Json route = json(voyage + " --snap");
  for (const Json& p : route["points"]) south = std::min(south, p[1].get<double>());
  EXPECT_NEAR(south, -34.8, 0.1);
}

}  // namespace
}  // namespace markless::io::cli_motion_test

// SPDX-License-Identifier: GPL-3.0-or-later
// --kernel and --stats.
#include "command.h"

#include <array>
#include <random>
#include <set>

namespace markless::io::cli_kernels_test {
namespace {

using Kernels = Command;

std::string hard(const std::string& name) {
  return " '" MARKLESS_SOURCE_DIR "/demo/data/hard/" + name + ".wkt' ";
}

const std::vector<std::pair<std::string, std::string>> failures = {
    {"hull", "dented_hull"},      {"intersect", "near_touch"},  {"delaunay", "sliver"},
    {"delaunay", "endless_walk"}, {"traverse", "broken_sweep"}, {"traverse", "overlap"}};

TEST_F(Kernels, AllExactOnesWriteTheSame) {
  std::vector<std::pair<std::string, std::string>> jobs = failures;
  jobs.insert(jobs.end(),
              {{"traverse --order distance", "overlap"}, {"traverse --from 0.3 0.1", "broken_sweep"}});
  for (const auto& [job, name] : jobs) {
    const std::string call = job + hard(name) + "-o a.geojson";
    const Json plain = json(call);
    const std::string written = contents(path("a.geojson"));
    for (const char* kernel : {"epick", "epeck", "rational"}) {
      Json result = json(call + " --stats --kernel " + kernel);
      EXPECT_EQ(result["kernel"], kernel);
      EXPECT_GT(result["seconds"], 0);
      EXPECT_FALSE(result["predicates"].empty());
      for (const char* key : {"kernel", "seconds", "predicates"}) result.erase(key);
      EXPECT_EQ(result, plain) << call << kernel;
      EXPECT_EQ(contents(path("a.geojson")), written) << call << kernel;
    }
  }
}

TEST_F(Kernels, KeepHeightsInEachFormat) {
  for (const std::string name : {"t.geojson", "t.gpkg", "t.wkt", "t.off"}) {
    json("delaunay - --kernel epeck -o " + name, "MULTIPOINT Z (0 0 1.5, 4 0 -2, 0 4 0.1)");
    const Layer written = read_layer(path(name));
    std::set<std::array<double, 3>> corners;
    for (const Point& p : written.features.vertices()) corners.insert({p.x, p.y, p.z});
    EXPECT_EQ(corners, (decltype(corners){{0, 0, 1.5}, {4, 0, -2}, {0, 4, 0.1}})) << name;
  }
}

// Polygons.SliversAreWrittenValidAndFitTogether checks what the default kernel writes.
TEST_F(Kernels, WriteSliversAsTheDefaultOneDoes) {
  const std::string slivers =
      "POLYGON((10.9 63.2,14.5 65.6,10.7 65.7,10.9 63.2))\nPOLYGON((1.1 3.3,3.1 6.5,1.0 6.9,1.1 3.3))\n"
      "POLYGON((10.9 63.2,13.6 65.0,12.5 62.1,10.9 63.2))\nPOLYGON((2.6 5.7,3.6 7.3,7.0 0.7,2.6 5.7))";
  json("traverse - -o plain.wkt", slivers);
  json("traverse - --kernel rational -o rational.wkt", slivers);
  EXPECT_TRUE(mentions(contents(path("plain.wkt")), "POLYGON"));
  EXPECT_EQ(contents(path("rational.wkt")), contents(path("plain.wkt")));
}

TEST_F(Kernels, StatisticsNameTheStages) {
  const std::string square = "MULTIPOINT ((0 0), (4 1), (3 5), (-1 4))";
  const auto in_circle = [&](const std::string& flags) {
    return json("delaunay - --stats" + flags, square)["predicates"][1];
  };
  EXPECT_EQ(in_circle(""), Json::parse(R"({"name": "in_circle", "degree": 4, "calls": 1, "static_filter": 0,
                                           "intervals": 1, "exact": 0, "largest_operand_bits": 0})"));
  EXPECT_EQ(in_circle(" --kernel rational")["exact"], 1);
  EXPECT_EQ(in_circle(" --kernel double"),
            Json::parse(R"({"name": "in_circle", "degree": 4, "calls": 1, "wrong": 0})"));
  EXPECT_TRUE(mentions(run("traverse --stats --order distance " + countries).out, "compare_distances"));
  EXPECT_TRUE(mentions(run("hull - --stats", "POINT EMPTY").out, "No predicate was called"));
}

TEST_F(Kernels, PlainDoublesPassOnEasyInput) {
  for (const std::string job : {"traverse", "intersect", "delaunay", "hull"})
    EXPECT_EQ(json(job + " - --kernel double", "LINESTRING (0 0, 4 4, 4 0, 0 4, 2 2)")["correct"], true);
}

TEST_F(Kernels, AWrongAnswerIsPrintedDrawnAndAnError) {
  const Outcome outcome = run("hull" + hard("dented_hull") + "--kernel double --stats --json -o a.wkt");
  // A processor that fuses products with sums may round otherwise.
#ifdef __x86_64__
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(mentions(outcome.err, "dented_hull.wkt: plain doubles failed: the result is wrong"));
  const Json result = Json::parse(outcome.out);
  EXPECT_EQ(result["correct"], false);
  EXPECT_EQ(result["vertices"], 5);
  EXPECT_GT(result["predicates"][0]["wrong"], 0);
  EXPECT_EQ(read_layer(path("a.wkt")).features[0].polygons.at(0).rings.at(0).size(), 6U);
  expect_failure(1, "no end in sight", "delaunay" + hard("endless_walk") + "--kernel double");
  for (const auto& [job, name] : failures)
    EXPECT_TRUE(mentions(run(job + hard(name) + "--kernel double").err, "plain doubles failed"));
#endif
  EXPECT_EQ(json("hull" + hard("dented_hull"))["vertices"], 3);
}

TEST_F(Kernels, PlainDoublesAreRightOrReported) {
  std::mt19937 random(1);
  for (int round = 0; round < 12; ++round) {
    const auto number = [&] { return std::to_string(random() % 7) + (round % 4 == 0 ? "e300" : "e-1"); };
    std::string input;
    for (int i = 0; i < 12; ++i)
      input += "LINESTRING (" + number() + ' ' + number() + ", " + number() + ' ' + number() + ")\n";
    const std::string job = round % 3 == 0 ? "intersect -" : "traverse -";
    const Outcome outcome = run(job + " --kernel double -o a.svg", input);
    if (outcome.status == 0) {
      EXPECT_TRUE(mentions(outcome.out, run(job, input).out)) << input;
    } else {
      EXPECT_EQ(outcome.status, 1) << input;
      EXPECT_TRUE(mentions(outcome.err, "plain doubles failed")) << input;
    }
  }
}

TEST_F(Kernels, RefuseWhatTheyCannotDo) {
  expect_failure(2, "--kernel", "hull --kernel float " + cities);
  expect_failure(2, "--kernel does not go with the method merge",
                 "hull --kernel epeck --threads 2 " + cities);
  expect_failure(2, "--stats does not go with a method", "delaunay --stats --method history " + cities);
  expect_failure(2, "--compare", "intersect --stats --compare " + cities);
  expect_failure(2, "part of the map", "traverse --stats --window 0 0 1 1 " + cities);
  expect_failure(1, "missing.wkt", "hull --kernel double missing.wkt");
}

}  // namespace
}  // namespace markless::io::cli_kernels_test

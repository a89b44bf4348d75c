// SPDX-License-Identifier: GPL-3.0-or-later
// The jobs on coverages, joins, sums, and the options that go with them.
#include "command.h"

#include <filesystem>

namespace markless::io::cli_coverage_test {
namespace {

class Coverage : public Command {
protected:
  void SetUp() override {
    Command::SetUp();
    put("plots.csv",
        "WKT,name,zone,cows,milk\n"
        "\"POLYGON((0 0,4 0,4 4,0 4,0 0))\",Ash,a,30,0.1\n"
        "\"POLYGON((4 1,8 1,8 3,4 3,4 1))\",Birch,a,12,0.2\n"
        "\"POLYGON((8 3,10 3,10 5,8 5,8 3))\",Cedar,a,,0.3\n"
        "\"POLYGON((20 0,22 0,22 2,20 2,20 0))\",Cedar,b,,\n");
    put("drawn-twice.wkt",
        "POLYGON((0 0,5 0,5 4,0 4,0 0)) POLYGON((5 0,10 0,10 4,5 4,4.875 3,5 2,5.125 1,5 0))");
    put("wells.csv", "x,y,depth\n1,1,10\n4,2,5\n15,1,7\n");
  }

  /// Some fields of each feature that a job writes.
  std::string rows(const std::string& job, const std::vector<std::string>& names,
                   const std::string& input = "") {
    const Outcome outcome = run(job + " -o out.geojson", input);
    EXPECT_EQ(outcome.status, 0) << job << ": " << outcome.err;
    warnings = outcome.err;
    written = Json::parse(contents(path("out.geojson")))["features"];
    std::string text;
    for (const Json& feature : written) {
      for (const std::string& name : names)
        text += feature["properties"].at(name).dump() + (&name == &names.back() ? ";" : " ");
    }
    return text;
  }

  std::string warnings;
  Json written;
};

TEST_F(Coverage, NeighborsListsPairsAndWritesTheirBorders) {
  const Json found = json("neighbors plots.csv");
  EXPECT_EQ(found["pairs"], 1);
  EXPECT_EQ(found["islands"], 2);
  EXPECT_EQ(found["neighbors"].dump() + found["island_features"].dump(), "[[1,2]][3,4]");
  EXPECT_EQ(
      rows("neighbors plots.csv --touch point --threads 2", {"a_feature", "b_feature", "length", "b_name"}),
      R"(1 2 2.0 "Birch";2 3 0.0 "Cedar";)");
  EXPECT_EQ(written[0]["geometry"]["coordinates"], Json::parse("[[4,1],[4,3]]"));
  EXPECT_EQ(written[1]["geometry"]["type"], "Point");
}

TEST_F(Coverage, PolygonizeWritesFacesAndDangles) {
  const std::string streets =
      "LINESTRING(1 0,1 4) LINESTRING(3 0,3 4) LINESTRING(0 1,4 1) LINESTRING(0 3,4 3) POINT(2 2)";
  const Json found = json("polygonize - --compare", streets);
  EXPECT_EQ(found["polygons"].dump() + ' ' + found["area"].dump() + ' ' + found["dangles"].dump(), "1 4.0 8");
  EXPECT_EQ(rows("polygonize - --dangles loose.wkt", {"polygon", "area"}, streets), "1 4.0;");
  EXPECT_TRUE(mentions(warnings, "points are left out: 1"));
  EXPECT_EQ(read_layer(path("loose.wkt")).features.size(), 8U);
  expect_failure(2, "different files", "polygonize - --dangles a.wkt -o ./a.wkt", streets);
  expect_failure(2, "is the input", "polygonize plots.csv --dangles plots.csv");
}

TEST_F(Coverage, CheckSaysWhatAFileHoldsAndWhatIsWrong) {
  const Json plots = json("check plots.csv");
  EXPECT_EQ(plots["mismatches"], 2);
  EXPECT_EQ(plots["is_coverage"], false);
  EXPECT_EQ(plots["extent"], Json::parse("[0,0,22,5]"));
  EXPECT_EQ(plots["fields"][2], Json::parse(R"({"name":"cows","type":"integer"})"));
  EXPECT_EQ(json("check " + countries)["crs"], "WGS 84");
  EXPECT_TRUE(mentions(run("check plots.csv").out, "mismatch, features 1,2, at (4 1)"));
  EXPECT_EQ(json("check drawn-twice.wkt")["gaps"], 0);
  EXPECT_EQ(rows("check drawn-twice.wkt --gap-width 0.5", {"kind", "features"}),
            R"("overlap" "1,2";"gap" "1,2";"mismatch" "1,2";)");

  const std::string bad =
      "POLYGON((0 0,2 2,2 0,0 2,0 0)) POLYGON((5 5,6 5,6 6)) POLYGON((10 0,12 2,12 0,10 2))";
  EXPECT_EQ(json("check -", bad)["invalid"], 3);
  const Outcome strict = run("check - --strict -o faults.csv", bad);
  EXPECT_EQ(strict.status, 1);
  EXPECT_TRUE(mentions(strict.out, "feature 1: a ring crosses itself"));
  EXPECT_EQ(read_layer(path("faults.csv")).features.size(), 3U);
  EXPECT_EQ(run("check - --strict", "POLYGON((0 0,1 0,0 1,0 0))").status, 0);
}

TEST_F(Coverage, CleanKeepsAttributesAndSaysWhatVanishes) {
  EXPECT_EQ(json("clean drawn-twice.wkt")["area"], 39.875);
  EXPECT_EQ(json("clean drawn-twice.wkt --gap-width 0.5")["area"], 40);
  EXPECT_EQ(json("clean drawn-twice.wkt --snap 0.2")["vertices"], 9);
  EXPECT_EQ(rows("clean plots.csv", {"cows"}), "30;12;null;null;");
  EXPECT_EQ(json("check out.geojson --strict")["is_coverage"], true);
  const Outcome nested = run("clean -", "POLYGON((0 0,9 0,0 9,0 0))\nPOLYGON((1 1,2 1,1 2,1 1))");
  EXPECT_TRUE(mentions(nested.err, "line 2: cleaning leaves it no area"));
}

TEST_F(Coverage, CleaningTheWrittenFileAgainChangesNoByte) {
  for (const std::string options : {"", " --gap-width 0.3", " --snap 0.3 --gap-width 1"}) {
    ASSERT_EQ(run("buffer " + countries + " --distance 0.1 --tolerance 0.05 -o swollen.wkt").status, 0);
    ASSERT_EQ(run("clean swollen.wkt -o once.wkt" + options).status, 0);
    ASSERT_EQ(run("clean once.wkt -o twice.wkt" + options).status, 0);
    EXPECT_TRUE(contents(path("once.wkt")) == contents(path("twice.wkt"))) << options;
  }
}

TEST_F(Coverage, SimplifyKeepsNeighboursAndTakesLines) {
  ASSERT_EQ(run("clean " + countries + " -o clean.geojson").status, 0);
  EXPECT_LT(json("simplify clean.geojson --tolerance 1 -o simple.geojson")["vertices"], 2000);
  EXPECT_EQ(json("check simple.geojson")["is_coverage"], true);
  EXPECT_EQ(json("neighbors simple.geojson")["neighbors"], json("neighbors clean.geojson")["neighbors"]);
  EXPECT_EQ(json("simplify - --tolerance 1", "LINESTRING(0 0,2 1,4 0)")["length"], 4);
}

TEST_F(Coverage, LabelPutsAPointIntoEachFeature) {
  EXPECT_EQ(rows("label plots.csv", {"zone"}), R"("a";"a";"a";"b";)");
  EXPECT_EQ(written[1]["geometry"]["coordinates"], Json::parse("[6,2]"));
  ASSERT_EQ(run("label " + countries + " -o labels.geojson").status, 0);
  const Json found = json("join labels.geojson " + countries);
  EXPECT_EQ(found["unmatched"], 0);
  for (const Json& pair : found["matches"]) EXPECT_EQ(pair[0], pair[1]);
  EXPECT_TRUE(mentions(run("label -", "POLYGON((0 0,1 1,2 2,0 0))").err, "too thin"));
}

TEST_F(Coverage, JoinWritesEachPairOrSumsUp) {
  EXPECT_EQ(rows("join wells.csv plots.csv", {"a_feature", "b_feature", "depth", "b_name"}),
            R"(1 1 10 "Ash";2 1 5 "Ash";2 2 5 "Birch";)");
  EXPECT_TRUE(mentions(warnings, "no partner, and so are left out: 1"));
  EXPECT_EQ(rows("join plots.csv wells.csv --sum depth", {"count", "sum_depth", "cows"}),
            "2 15 30;1 5 12;0 0 null;0 0 null;");
  EXPECT_EQ(json("join plots.csv plots.csv")["pairs"], 8);
  EXPECT_EQ(json("join plots.csv drawn-twice.wkt --within")["matches"].dump(), "[[1,1]]");
  EXPECT_EQ(json("join plots.csv wells.csv --contains")["pairs"], 3);
  EXPECT_TRUE(mentions(run("locate plots.csv wells.csv -o out.csv").err, "several features hold: 1"));
}

TEST_F(Coverage, NearestMeasuresBetweenWholeFeaturesOrWarns) {
  put("roads.wkt", "LINESTRING(0 0,100 0) LINESTRING(50 10,50 40)");
  EXPECT_EQ(rows("nearest roads.wkt - --features --k 2", {"rank", "site", "distance"},
                 "POLYGON((49 1,51 1,50 2,49 1))"),
            "1 1 1.0;2 2 8.0;");
  EXPECT_EQ(written[0]["geometry"]["type"], "Polygon");
  EXPECT_EQ(warnings, "");
  EXPECT_EQ(json("nearest roads.wkt - --features", "POINT(50 1)")["nearest"].dump(), "[[1]]");
  EXPECT_TRUE(mentions(run("nearest roads.wkt -", "POINT(50 1)").err, "--features"));
}

TEST_F(Coverage, DissolveSumsExactlyAndGroupsBySeveralFields) {
  // Added in doubles and in this order, the milk would come to 0.6000000000000001.
  EXPECT_EQ(rows("dissolve --by zone --sum cows --sum milk plots.csv", {"zone", "cows", "milk"}),
            R"("a" 42 0.6;"b" null null;)");
  EXPECT_EQ(rows("dissolve plots.csv --by name --by zone --compare", {"name", "zone"}),
            R"("Ash" "a";"Birch" "a";"Cedar" "a";"Cedar" "b";)");
  const std::string square = "\"POLYGON((0 0,1 0,0 1,0 0))\",", big = square + "9000000000000000000\n";
  expect_failure(1, "too large", "dissolve - --format csv --sum n", "WKT,n\n" + big + big);
  EXPECT_EQ(rows("dissolve - --format csv --sum n", {"n"},
                 "WKT,n\n" + big + big + square + "-9000000000000000001\n"),
            "8999999999999999999;");
}

TEST_F(Coverage, PairsOfAnOverlayHaveTheirAreasAndShares) {
  put("zone.wkt", "POLYGON((0 0,4 0,4 4,0 4,0 0))");
  EXPECT_EQ(rows("overlay zone.wkt - --pairs", {"area", "share_of_a", "share_of_b"},
                 "POLYGON((3 0,5 0,5 4,3 4,3 0))"),
            "4.0 0.25 0.5;12.0 0.75 null;4.0 null 0.5;");
}

TEST_F(Coverage, VoronoiCellsFillABoundary) {
  put("land.wkt", "POLYGON((-100 -100,5 -100,5 100,-100 100,-100 -100),(-50 0,-40 0,-40 10,-50 10,-50 0))");
  EXPECT_EQ(rows("voronoi wells.csv --within land.wkt", {"depth"}), "10;5;");
  EXPECT_NEAR(json("dissolve out.geojson")["area"].get<double>(), 105 * 200 - 100, 1e-9);
  EXPECT_EQ(rows("voronoi wells.csv --within -", {"depth"}, "POLYGON((0 0,1 0,0 1,0 0))"), "10;");
  EXPECT_TRUE(mentions(warnings, "left out: 2"));
  EXPECT_TRUE(mentions(run("voronoi wells.csv -o out.wkt").out, "--within"));
  expect_failure(1, "no polygons", "voronoi wells.csv --within wells.csv");
}

TEST_F(Coverage, BadRequestsTouchNoFile) {
  for (const char* job : {"clean plots.csv --snap", "clean plots.csv --gap-width",
                          "check plots.csv --gap-width", "simplify plots.csv --tolerance"}) {
    expect_failure(2, "must not be negative", job + std::string(" -1 -o never.csv"));
    for (const std::string number : {" nan", " inf"})
      expect_failure(2, "finite", job + number + " -o never.csv");
  }
  for (const std::string job : {"dissolve plots.csv", "join wells.csv plots.csv"}) {
    expect_failure(1, "no field \"goats\"", job + " --sum goats -o never.csv");
    expect_failure(1, "holds text, which cannot be summed: line 2 has \"Ash\"",
                   job + " --sum name -o never.csv");
  }
  EXPECT_FALSE(std::filesystem::exists(path("never.csv")));
}

/// After each line of the page that starts with a prompt comes what that call prints.
TEST_F(Coverage, TheRecipesOfTheManualRun) {
  std::filesystem::create_directory_symlink(MARKLESS_SOURCE_DIR "/demo", path("demo"));
  const std::string page = contents(MARKLESS_SOURCE_DIR "/doc/recipes.md"), prompt = "\n$ markless ";
  int calls = 0;
  for (std::size_t at = page.find(prompt); at != std::string::npos; at = page.find(prompt, at + 1), ++calls) {
    const std::size_t start = at + prompt.size(), end = page.find('\n', start);
    const std::size_t last = std::min(page.find("\n$ ", end), page.find("\n```", end));
    const Outcome outcome = run(page.substr(start, end - start));
    EXPECT_EQ(outcome.err + outcome.out, page.substr(end + 1, last - end));
  }
  EXPECT_GE(calls, 7);
}

}  // namespace
}  // namespace markless::io::cli_coverage_test

// SPDX-License-Identifier: GPL-3.0-or-later
// The job nearest, and the flag --each.
#include "command.h"

namespace markless::io::cli_nearest_test {
namespace {

class Nearest : public Command {
protected:
  Nearest() { put("shops.csv", "name,x,y\na,0,0\nb,6,8\nc,0,0\nd,6,0\n"); }
};

const std::string homes = "name,x,y\np,3,4\nq,6,7\np,3,4\n";

TEST_F(Nearest, ListsEachPointWithTiesInTheOrderOfTheFile) {
  EXPECT_EQ(run("nearest shops.csv -", homes).out, "3 points and 4 sites: the nearest site is 1 to 5 away\n");
  EXPECT_EQ(json("nearest shops.csv -", homes)["nearest"], Json::parse("[[1], [2], [1]]"));
  const Json three = json("nearest shops.csv - --k 3 --compare", homes);
  EXPECT_EQ(three["nearest"], Json::parse("[[1, 2, 3], [2, 4, 1], [1, 2, 3]]"));
  EXPECT_EQ(three["distances"][1], Json({1.0, 7.0, std::sqrt(85.0)}));
  EXPECT_EQ(json("nearest shops.csv -", "POLYGON ((1 0, 5 0, 5 7, 1 0))")["nearest"],
            Json::parse("[[1], [4], [2]]"));
  EXPECT_EQ(json("nearest shops.csv - -o none.svg", "POINT EMPTY")["nearest"], Json::array());
  EXPECT_TRUE(mentions(run("nearest shops.csv - --k 9", homes).err, "only the 4 sites"));
  EXPECT_TRUE(
      json("nearest " + cities + ' ' + countries + " --k 2 --compare -o links.svg").contains("compare"));
}

TEST_F(Nearest, JoinsAttributes) {
  json("nearest shops.csv - --k 2 -o joined.gpkg", homes);
  const Layer layer = read_layer(path("joined.gpkg"));
  ASSERT_EQ(layer.features.size(), 6U);
  std::string names;
  for (const Field& field : layer.fields) names += field.name + ' ';
  EXPECT_EQ(names, "rank site distance name site_name fid ");
  EXPECT_EQ(layer.features[3].points, (Path{{6, 7}}));
  EXPECT_EQ(layer.features[3].values,
            (std::vector<Value>{std::int64_t{2}, std::int64_t{4}, 7.0, std::string("q"), std::string("d"),
                                std::int64_t{4}}));
}

TEST_F(Nearest, RefusesWhatHasNoAnswer) {
  expect_failure(1, "standard input: there are no sites", "nearest - shops.csv", "POINT EMPTY");
  for (const std::string k : {"0", "-1", "1.5", "many"})
    expect_failure(2, "--k takes a whole number from 1", "nearest shops.csv - --k " + k, homes);
  expect_failure(2, "only one of the two inputs", "nearest - -", homes);
  expect_failure(1, "too large for a double", "nearest shops.csv -", "POINT (1.7e308 1.7e308)");
  std::string many = "x,y\n";
  for (int i = 0; i < 10001; ++i) many += std::to_string(i) + ",0\n";
  put("many.csv", many);
  expect_failure(1, "give a smaller --k", "nearest many.csv many.csv --k 10000");
}

using Each = Command;

const std::string plots = R"csv(name,wkt
a,"POLYGON ((0 0, 6 0, 3 1, 6 8, 0 8, 0 0))"
b,POINT EMPTY
c,"LINESTRING (20 0, 24 3, 28 6)"
d,POINT (1 2)
)csv";

TEST_F(Each, FeatureGetsItsHull) {
  const Json result = json("hull - --each --compare -o hulls.geojson", plots);
  EXPECT_EQ(result["features"], 3);
  EXPECT_EQ(result["vertices"], 7);
  EXPECT_EQ(result["area"], 48);
  EXPECT_EQ(result["each"][1], Json::parse(R"({"feature": 3, "vertices": 2, "area": 0})"));
  const Layer layer = read_layer(path("hulls.geojson"));
  ASSERT_EQ(layer.features.size(), 3U);
  EXPECT_EQ(layer.features[0].polygons.at(0).rings.at(0), (Path{{0, 0}, {6, 0}, {6, 8}, {0, 8}, {0, 0}}));
  EXPECT_EQ(layer.features[1].lines.at(0), (Path{{20, 0}, {28, 6}}));
  EXPECT_EQ(layer.features[2].values.back(), Value(std::string("d")));
  EXPECT_EQ(run("hull - --each -o none.svg", "POINT EMPTY").status, 0);
  expect_failure(2, "--each", "hull - --each --stats", plots);
}

TEST_F(Each, FeatureGetsItsDisc) {
  const Json result = json("mindisc - --each --compare -o discs.gpkg", plots);
  ASSERT_EQ(result["each"].size(), 3U);
  for (const int i : {0, 1}) EXPECT_EQ(result["each"][i]["squared_radius"], 25);
  EXPECT_EQ(result["each"][1]["center_x"], 24);
  const Layer layer = read_layer(path("discs.gpkg"));
  ASSERT_EQ(layer.features.size(), 3U);
  EXPECT_EQ(layer.features[0].values,
            (std::vector<Value>{3.0, 4.0, 25.0, std::string("a"), std::int64_t{1}}));
  const Path circle = layer.features[1].polygons.at(0).rings.at(0);
  for (const Point& p : circle) EXPECT_NEAR(std::hypot(p.x - 24, p.y - 3), 5.0001, 1e-4);
  EXPECT_EQ(layer.features[2].points, (Path{{1, 2}}));
  EXPECT_EQ(json("mindisc --each " + countries + " -o discs.svg")["features"], 177);
  expect_failure(1, "line 2: the squared radius is too large", "mindisc - --each",
                 "POINT (0 0)\nLINESTRING (0 0, 1e300 0)");
}

}  // namespace
}  // namespace markless::io::cli_nearest_test

// SPDX-License-Identifier: GPL-3.0-or-later
// The options that choose, reproject and pipe what a job reads.
#include "command.h"

#include <io/crs.h>
#include <io/write.h>

namespace markless::io::cli_inputs_test {
namespace {

class Inputs : public Command {
protected:
  /// The values of one field in what a job writes.
  std::string written(const std::string& job, const std::string& field) const {
    const Outcome outcome = run(job + " -o -");
    EXPECT_EQ(outcome.status, 0) << job << ": " << outcome.err;
    const Layer layer = parse_layer(outcome.out, "out");
    std::string text;
    for (std::size_t place = 0; place < layer.features.size(); ++place)
      text += format_value(layer.features.column(layer.find_field(field).value_or(99))[place]) + ';';
    return text;
  }

  void SetUp() override {
    Command::SetUp();
    put("mast.geojson", R"({"type":"Point","coordinates":[9,0]})");
    put("mast.csv", "lon,lat\n9,0\n");
  }

  /// A GeoPackage with the layers "wells" and "farms".
  void put_project(const std::string& farm_system = "25832") const {
    write_layer(path("wells.gpkg"),
                parse_layer("WKT,name,depth\nSRID=25832;POINT (1 1),Old,5\nPOINT (9 9),New,7\n", "a.csv"));
    std::filesystem::rename(path("wells.gpkg"), path("farms.gpkg"));
    write_layer(path("farms.gpkg"), parse_layer("name,depth,WKT\nAsh,deep,\"SRID=" + farm_system +
                                                    ";POLYGON ((0 0,4 0,0 4,0 0))\"\n",
                                                "a.csv"));
    std::filesystem::rename(path("farms.gpkg"), path("p.gpkg"));
  }
};

TEST_F(Inputs, AreReprojected) {
  for (const std::string input :
       {"mast.geojson --crs EPSG:32632", "mast.csv --input-crs EPSG:4326 --crs 32632"}) {
    const Outcome outcome = run("repair " + input + " -o -");
    const Layer layer = parse_layer(outcome.out, "out");
    EXPECT_NEAR(layer.features[0].points[0].x, 500'000, 1e-6);
    EXPECT_NEAR(layer.features[0].points[0].y, 0, 1e-6);
    EXPECT_EQ(crs_title(layer.crs_wkt), "WGS 84 / UTM zone 32N");
  }
  // Projected GeoJSON seldom says so.
  const Json back =
      json("check - --input-crs EPSG:32632 --crs EPSG:4326", R"({"type":"Point","coordinates":[500000,0]})");
  EXPECT_NEAR(back["extent"][0].get<double>(), 9, 1e-9);
  EXPECT_TRUE(mentions(run("check mast.geojson --input-crs EPSG:3857").err, "--input-crs does not apply"));
  expect_failure(1, "--crs needs --input-crs", "hull mast.csv --crs EPSG:32632");
  expect_failure(2, "\"EPSG:1\" is unknown", "hull mast.geojson --crs EPSG:1");
  expect_failure(1, "cannot be transformed", "hull mast.geojson --crs EPSG:4978");
  expect_failure(1, "line 3: (9 95) cannot be transformed", "hull - --input-crs 4326 --crs 3857",
                 "lon,lat\n9,0\n9,95\n");
  // Indonesia is outside the range of that zone.
  EXPECT_EQ(written("repair " + countries + " --crs EPSG:32632 --bbox 400000 5600000 500000 5700000", "name"),
            "Germany;");
  EXPECT_NEAR(json("dissolve " + countries + " --crs EPSG:32632 --where name=Germany")["area"].get<double>(),
              357e9, 5e9);
}

TEST_F(Inputs, DegreesHeightsAndExtentsGetAWord) {
  for (const std::string job :
       {"buffer @ --distance 5", "clean @ --snap 1", "clean @ --gap-width 1", "check @ --gap-width 1",
        "simplify @ --tolerance 1", "nearest @ @", "emst @", "mindisc @", "path @ --from 0 0 --to 1 1"}) {
    const auto said = [&](const std::string& input, const std::string& flags = "") {
      std::string line = job + flags;
      for (std::size_t at = 0; (at = line.find('@')) != std::string::npos;) line.replace(at, 1, input);
      return run(line).err;
    };
    EXPECT_TRUE(mentions(said("mast.geojson"),
                         "is in degrees; for metres, give a projected system, such as --crs EPSG:32632"))
        << job;
    EXPECT_TRUE(mentions(said("mast.csv"), "with --input-crs EPSG:4326")) << job;
    EXPECT_FALSE(mentions(said("mast.geojson", " --crs EPSG:32632"), "degrees")) << job;
  }
  EXPECT_EQ(run("buffer - --distance 5", R"({"type":"Point","coordinates":[500000,0]})").err, "");

  const std::string terrain = "POLYGON Z ((0 0 5,4 0 6,4 4 7,0 0 5))";
  for (const char* job : {"repair - -o a.wkt", "hull - -o a.wkt", "pack - -o a.mkl"})
    EXPECT_TRUE(mentions(run(job, terrain).err, "heights of its vertices are left out")) << job;
  for (const char* job : {"repair -", "delaunay - -o a.gpkg", "delaunay - --no-z -o a.gpkg"})
    EXPECT_EQ(run(job, terrain).err, "") << job;
  EXPECT_EQ(run("repair - -o a.wkt", "POINT Z (1 2 0)").err, "");

  EXPECT_TRUE(mentions(run("clip mast.csv -", terrain).err, "extents of the inputs do not meet"));
  EXPECT_EQ(run("clip mast.csv -", "POLYGON ((0 0,9 0,0 9,0 0))").err, "");
}

TEST_F(Inputs, LayersInTurnOrAllAtOnce) {
  put_project();
  EXPECT_EQ(written("clip p.gpkg p.gpkg --layer wells --layer farms", "name"), "Old;");
  put("here.csv", "x,y,name\n1,1,Here\n");
  for (const char* flags : {"--layer farms", "--layer '' --layer farms"})
    EXPECT_EQ(written(std::string("clip here.csv p.gpkg ") + flags, "name"), "Here;");
  expect_failure(2, "once for each input", "repair p.gpkg --layer wells --layer farms");
  expect_failure(1, "--all-layers", "repair p.gpkg");

  EXPECT_EQ(written("repair p.gpkg --all-layers", "layer"), "wells;wells;farms;");
  EXPECT_EQ(written("repair p.gpkg --all-layers", "depth"), "5;7;deep;");
  EXPECT_EQ(written("repair p.gpkg --all-layers --where layer=farms", "name"), "Ash;");
  EXPECT_EQ(written("join p.gpkg here.csv --all-layers", "a_feature"), "1;3;");
  put("a.topojson", R"({"type":"Topology","arcs":[],"objects":{
      "a":{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1,2],"properties":{"v":1}}]},
      "b":{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[3,4],"properties":{"v":1.5}}]}}})");
  EXPECT_TRUE(mentions(run("repair a.topojson --all-layers -o -").out, R"("v":1.0)"));
  put_project("25833");
  expect_failure(1, "--crs brings them into one system", "repair p.gpkg --all-layers");
  EXPECT_GT(json("check p.gpkg --all-layers --crs EPSG:25832")["extent"][2], 600'000);
}

TEST_F(Inputs, EveryFormatSelectsTheSameFeatures) {
  std::string table =
      "WKT,name,n,r\n\"POLYGON ((0 4,4 0,4 4,0 4))\",slant,1,0.5\n\"POLYGON ((-9 -9,9 -9,0 19,-9 "
      "-9))\",O'Hare,2,1.5\n";
  for (int i = 3; i < 300; ++i) {
    const std::string x = std::to_string(i * 7 % 100);
    table.append("\"POLYGON ((")
        .append(x)
        .append(" 1,")
        .append(x)
        .append(".5 1,")
        .append(x)
        .append(" 1.5,")
        .append(x);
    table.append(" 1))\",p,").append(std::to_string(i)).append(",2.5\n");
  }
  put("mark.wkt", "POINT (1 1)");
  put("a.csv", table);
  for (const std::string file : {"a.csv", "a.gpkg", "a.shp", "a.fgb", "a.geojson"}) {
    if (file != "a.csv") write_layer(path(file), read_layer(path("a.csv")));
    const std::string job = "repair " + file;
    EXPECT_EQ(written(job + " --bbox 1 1 0 0", "n"), "2;43;100;143;200;243;") << file;
    EXPECT_EQ(written(job + " --bbox 2 2 2 2", "n"), "1;2;") << file;
    EXPECT_EQ(written(job + " --where \"NAME=O'Hare\"", "n"), "2;") << file;
    EXPECT_EQ(written(job + " --where name=SLANT", "n"), "") << file;
    EXPECT_EQ(written(job + " --where r=2.50 --where n=43 --bbox 0 0 1 1", "n"), "43;") << file;
    EXPECT_EQ(written("join " + file + " mark.wkt --where n=43", "a_feature"), "43;") << file;
    expect_failure(1, "no field \"goats\"", job + " --where goats=1");
  }
  EXPECT_TRUE(mentions(run("hull a.csv --where n=0").err, "no feature is within"));
  expect_failure(2, "FIELD=VALUE", "hull a.csv --where n");
  expect_failure(2, "finite", "hull a.csv --bbox 0 0 1 nan");
}

TEST_F(Inputs, TheSizeOfADatabaseIsNoLimit) {
  put_project();
  std::filesystem::resize_file(path("p.gpkg"), std::uintmax_t{3} << 30);
  EXPECT_EQ(written("repair p.gpkg --layer wells --bbox 8 8 10 10", "name"), "New;");
}

TEST_F(Inputs, TextStaysText) {
  put("a.csv", "x,y,section,n\n0,0,1.10,5\n1,1,1.1,6\n");
  EXPECT_EQ(written("repair a.csv", "section"), "1.10;1.1;");
  EXPECT_TRUE(mentions(run("repair a.csv --text n -o -").out, R"("n":"5")"));
  expect_failure(1, "no field \"m\"", "repair a.csv --text m");
  put("line.wkt", "LINESTRING (0 0,1 1)");
  EXPECT_EQ(written("join line.wkt a.csv --sum section", "sum_section"), "2.2;");
}

TEST_F(Inputs, JobsArePiped) {
  const Outcome first = run("buffer mast.geojson --crs EPSG:32632 --distance 500 -o - --json");
  EXPECT_EQ(Json::parse(first.err)["features"], 1);
  const Json second = json("check -", first.out);
  EXPECT_EQ(second["crs"], "WGS 84 / UTM zone 32N");
  EXPECT_NEAR(second["extent"][2].get<double>(), 500'500, 1);
  EXPECT_FALSE(std::filesystem::exists(path("-")));
  expect_failure(1, "cannot write to standard output", "repair mast.csv -o - >/dev/full");
}

}  // namespace
}  // namespace markless::io::cli_inputs_test

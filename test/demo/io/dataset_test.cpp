// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

#include <io/crs.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <array>

namespace markless::io {
namespace {

using namespace std::string_literals;

class Dataset : public Folder_test {
protected:
  // Each layer has the given geometries, named "Zürich" and numbered from 1. An empty one is null.
  std::string make(const std::string& name, const std::vector<std::string>& geometries,
                   const std::vector<std::string>& layers = {"map"}) const {
    GDALAllRegister();
    const std::string suffix = name.substr(name.find('.'));
    const char* const driver =
        suffix == ".shp" ? "ESRI Shapefile" : (suffix == ".fgb" ? "FlatGeobuf" : "GPKG");
    const GDALDatasetUniquePtr dataset(GetGDALDriverManager()->GetDriverByName(driver)->Create(
        path(name).c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference crs;
    crs.importFromEPSG(27700);
    CPLStringList options;
    options.SetNameValue("SPATIAL_INDEX", "NO");  // The index of a FlatGeobuf reorders the features.
    for (const std::string& layer : layers) {
      fill(*dataset->CreateLayer(layer.c_str(), &crs, wkbUnknown, options.List()), geometries);
    }
    return path(name);
  }

  void execute(const std::string& name, const std::vector<std::string>& statements) const {
    const GDALDatasetUniquePtr dataset(
        GDALDataset::Open(path(name).c_str(), GDAL_OF_VECTOR | GDAL_OF_UPDATE));
    for (const std::string& sql : statements) dataset->ExecuteSQL(sql.c_str(), nullptr, nullptr);
  }

private:
  static void fill(OGRLayer& layer, const std::vector<std::string>& geometries) {
    for (const auto& [name, type] : {std::pair("name", OFTString), std::pair("n", OFTInteger64)}) {
      OGRFieldDefn field(name, type);
      ASSERT_EQ(layer.CreateField(&field), OGRERR_NONE);
    }
    int number = 0;
    for (const std::string& wkt : geometries) {
      OGRFeature feature(layer.GetLayerDefn());
      feature.SetField("name", "Zürich");
      feature.SetField("n", ++number);
      OGRGeometry* geometry = nullptr;
      if (!wkt.empty()) OGRGeometryFactory::createFromWkt(wkt.c_str(), nullptr, &geometry);
      feature.SetGeometryDirectly(geometry);
      ASSERT_EQ(layer.CreateFeature(&feature), OGRERR_NONE);
    }
  }
};

constexpr std::array<const char*, 3> names = {"a.shp", "a.gpkg", "a.fgb"};

TEST_F(Dataset, NumbersCountTheSkippedFeatures) {
  // GDAL leaves a null geometry out when it writes a FlatGeobuf.
  for (const char* name : {"a.shp", "a.gpkg"}) {
    const Layer layer = read_layer(make(name, {"POINT(1 2)", "", "POINT(3 4)"}));
    EXPECT_EQ(numbers(layer), (std::vector<std::size_t>{1, 3})) << name;
    EXPECT_EQ(layer.features[1].label, "feature 3 (Zürich)") << name;
  }
  EXPECT_EQ(numbers(read_layer(make("a.fgb", {"POINT(1 2)", "POINT(3 4)"}))),
            (std::vector<std::size_t>{1, 2}));
}

TEST_F(Dataset, GeometryAttributesAndCoordinateSystem) {
  for (const char* name : names) {
    const Layer layer = read_layer(make(name, {"POLYGON((0 0,0 9,9 0,0 0),(1 1,2 1,1 2,1 1))",
                                               "MULTIPOLYGON(((0 0,0 1,1 0,0 0)),((5 5,5 6,6.5 5,5 5)))"}));
    EXPECT_EQ(sketch(layer),
              "A(0 0,0 9,9 0,0 0) H(1 1,2 1,1 2,1 1); A(0 0,0 1,1 0,0 0) A(5 5,5 6,6.5 5,5 5)");
    std::vector<Value> values = {"Zürich"s, std::int64_t{2}};
    if (name == "a.gpkg"s) values.emplace_back(std::int64_t{2});
    EXPECT_EQ(layer.features[1].values, values) << name;
    EXPECT_EQ(layer.features[1].label, "feature 2 (Zürich)");
    EXPECT_TRUE(same_crs(layer.crs_wkt, parse_layer("SRID=27700;POINT(0 0)", "b").crs_wkt)) << name;
    EXPECT_EQ(layer.warnings, Warnings());
  }
}

// The text formats spell it out themselves, so that they need no GDAL.
TEST_F(Dataset, Wgs84IsSpelledAsInGdal) {
  EXPECT_EQ(parse_layer("SRID=4326;POINT(0 0)", "a").crs_wkt, SRS_WKT_WGS84_LAT_LONG);
}

TEST_F(Dataset, SkipsNullGeometriesAndIgnoresZ) {
  for (const char* name : {"a.shp", "a.gpkg"}) {
    const Layer layer = read_layer(make(name, {"POINT Z (1 2 3)", "", "POINT EMPTY"}));
    EXPECT_EQ(sketch(layer), "P(1 2)");
    EXPECT_EQ(layer.skipped, 2U);
  }
}

TEST_F(Dataset, DetectedFromContent) {
  for (const char* name : {"a.gpkg", "a.fgb"}) {
    const std::string bytes = contents(make(name, {"LINESTRING(0 0,1 1)"}));
    EXPECT_EQ(sketch(bytes, "standard input"), "L(0 0,1 1)");
    EXPECT_EQ(sketch(read_layer(put("a.dat", bytes))), "L(0 0,1 1)");
  }
  EXPECT_TRUE(refuses(contents(make("a.shp", {"POINT(1 2)"})), "standard input", "several files"));
}

TEST_F(Dataset, SeveralLayersNeedAChoice) {
  make("a.gpkg", {"POINT(1 2)"}, {"roads", "rivers"});
  execute("a.gpkg", {"UPDATE rivers SET n = 7"});
  EXPECT_TRUE(refuses_file(path("a.gpkg"), "\"rivers\""));
  Read_options options;
  options.layer = "Rivers";
  EXPECT_EQ(read_layer(path("a.gpkg"), options).features[0].values.at(1), Value(std::int64_t{7}));
  options.layer = "rails";
  EXPECT_TRUE(fails_with("--layer takes one of", [&] { read_layer(path("a.gpkg"), options); }));
}

TEST_F(Dataset, WarnsOfArcsAndRefusesViewsAndDamagedGeometry) {
  EXPECT_TRUE(mentions(read_layer(make("a.fgb", {"CIRCULARSTRING(0 0,1 1,2 0)"})).warnings.at(0), "arcs"));
  make("b.gpkg", {"POINT(1 2)"});
  execute("b.gpkg", {"CREATE TABLE stored AS SELECT * FROM map", "CREATE VIEW v AS SELECT * FROM stored",
                     "UPDATE gpkg_contents SET table_name = 'v'",
                     "UPDATE gpkg_geometry_columns SET table_name = 'v'", "UPDATE map SET geom = NULL"});
  Read_options options;
  options.layer = "v";
  EXPECT_TRUE(fails_with("is a view", [&] { read_layer(path("b.gpkg"), options); }));
  make("c.gpkg", {"POINT(1 2)", "LINESTRING(0 0,1 1)"});
  execute("c.gpkg", {"UPDATE map SET geom = substr(geom, 1, length(geom) - 9) WHERE n = 2"});
  EXPECT_TRUE(refuses_file(path("c.gpkg"), "feature 2: the file is truncated or damaged"));
}

TEST_F(Dataset, RefusesTruncation) {
  for (const char* name : names) make(name, {"LINESTRING(0 0,1 1)", "LINESTRING(2 2,3 3)"});
  for (const std::string part : {"a.shp", "a.shx", "a.dbf", "a.gpkg", "a.fgb"}) {
    const std::string bytes = contents(path(part));
    const std::string main = part == "a.shx" || part == "a.dbf" ? "a.shp" : part;
    // The last byte of a .dbf file is an optional end mark.
    const std::size_t needed = bytes.size() - (part == "a.dbf" ? 1 : 0);
    for (std::size_t cut = 1; cut <= needed; cut += 1 + cut / 256) {
      put(part, bytes.substr(0, needed - cut));
      ASSERT_TRUE(refuses_file(path(main), main)) << part << " less " << cut;
    }
    put(part, bytes);
  }
}

TEST_F(Dataset, TheCodePageOfAShapefile) {
  make("a.shp", {"POINT(1 2)"});
  std::string table = contents(path("a.dbf"));
  table[table.find("rich") + 4] = '\x80';
  const auto name = [&](char language, const char* code_page, std::size_t warnings) {
    table[29] = language;
    put("a.dbf", table);
    put("a.cpg", code_page);
    if (*code_page == 0) std::filesystem::remove(path("a.cpg"));
    const Layer layer = read_layer(path("a.shp"));
    EXPECT_EQ(layer.warnings.size(), warnings) << code_page;
    return std::get<std::string>(layer.features[0].values.at(0));
  };
  EXPECT_EQ(name('\x57', "", 0), "Zürich€");
  EXPECT_EQ(name('\xC9', "", 0), "ZьrichЂ");
  for (const char* stated : {"1251", "ANSI 1251\r\n", "windows-1251"})
    EXPECT_EQ(name('\x57', stated, 0), "ZьrichЂ");
  EXPECT_EQ(name('\x57', "Klingon", 1), "Zürich€");
  EXPECT_EQ(name(0, "", 1), "Zürich€");
  table.replace(table.find("rich") - 2, 7, "Zürich");
  EXPECT_EQ(name(0, "", 0), "Zürich");
  EXPECT_EQ(name('\x57', "UTF-8", 0), "Zürich");
}

TEST_F(Dataset, MissingPartsOfAShapefile) {
  make("a.shp", {"POINT(1 2)"});
  EXPECT_TRUE(refuses_file(path("a.dbf"), "give the .shp"));
  std::filesystem::remove(path("a.dbf"));
  EXPECT_TRUE(mentions(read_layer(path("a.shp")).warnings.at(0), ".dbf"));
  std::filesystem::remove(path("a.shx"));
  const std::ptrdiff_t files = file_count();
  EXPECT_EQ(sketch(read_layer(path("a.shp"))), "P(1 2)");
  EXPECT_EQ(file_count(), files);
}

}  // namespace
}  // namespace markless::io

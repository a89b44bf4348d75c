// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

#include <io/crs.h>
#include <io/write.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <sys/resource.h>

#include <cmath>
#include <csignal>
#include <cstring>

namespace markless::io {
namespace {

using namespace std::string_literals;
namespace fs = std::filesystem;

class Write : public Folder_test {
protected:
  /// Without the key that a GeoPackage gains.
  Layer round_trip(const std::string& name, const Layer& layer) {
    m_warnings = write_layer(path(name), layer);
    Layer copy = read_layer(path(name));
    if (output_format(name) == Output_format::geopackage) {
      copy.fields.pop_back();
      copy.features.resize_columns(copy.fields.size());
    }
    return copy;
  }

  Warnings m_warnings;
};

Layer from_wkt(std::string_view text) { return parse_layer(text, "a.wkt"); }

TEST_F(Write, FormatByExtension) {
  EXPECT_EQ(output_format("a.SVG"), Output_format::svg);
  EXPECT_EQ(output_format("a.b/c.GeoJSON"), Output_format::geojson);
  EXPECT_THROW(output_format("a.png"), Usage_error);
  EXPECT_THROW(write_layer(path("a.svg"), Layer()), Usage_error);
}

TEST_F(Write, GeometryReadsBack) {
  const Layer layer = from_wkt(
      "POINT(1 2) MULTIPOINT(1 2,3 4) LINESTRING(0 0,1 1) MULTILINESTRING((0 0,1 1),(2 2,3 3))"
      "POLYGON((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1)) GEOMETRYCOLLECTION(POINT(7 7),POLYGON((0 0,9 0,0 9,0 0)),"
      "MULTIPOLYGON(((0 0,1 0,0 1,0 0)),((5 5,6 5,5 6,5 5))))");
  for (const char* name : {"a.geojson", "a.gpkg", "a.wkt", "gpkg 1.gpkg"}) {
    const Layer copy = round_trip(name, layer);
    EXPECT_EQ(sketch(copy), sketch(layer)) << name;
    EXPECT_EQ(copy.features.back().polygons, layer.features.back().polygons) << name;
    EXPECT_EQ(copy.crs_wkt, "") << name;
    EXPECT_EQ(m_warnings, Warnings());
  }
}

TEST_F(Write, DoublesReadBackBitForBit) {
  std::mt19937_64 random(1);
  Layer layer = from_wkt("POINT(-0 5e-324) POINT(1e21 123456789012345680000)");
  while (layer.features.size() < 500) {
    const std::uint64_t bits = random();
    double x = 0;
    std::memcpy(&x, &bits, sizeof x);
    if (std::isfinite(x)) layer.features.push_back(feature_of_points({{x, std::ldexp(bits, -60)}}));
  }
  for (const char* name : {"a.geojson", "a.gpkg", "a.wkt", "a.off"}) {
    EXPECT_EQ(sketch(round_trip(name, layer)), sketch(layer)) << name;
    EXPECT_EQ(sketch(round_trip(name, {})), "") << name;
  }
}

TEST_F(Write, AttributesReadBack) {
  Layer layer = from_wkt("POINT(1 2) POINT(3 4)");
  layer.fields = {{"fid", Field_type::boolean}, {"geom", Field_type::integer},
                  {"r", Field_type::real},      {"a \"b\"'", Field_type::string},
                  {"day", Field_type::date},    {"utc", Field_type::date_time},
                  {"raw", Field_type::binary},  {"nest", Field_type::json}};
  change(layer, 0, [&](auto& feature) {
    feature.values = {true,          std::int64_t{9007199254740993}, 0.1 + 0.2, "\"},\\\n'; é"s,
                      "2024-02-29"s, "2024-02-29T12:30:01.250Z"s,    "00FF"s,   R"({"a":[1,null]})"s};
  });
  for (const char* name : {"a.geojson", "a.gpkg"}) {
    const Layer copy = round_trip(name, layer);
    EXPECT_EQ(copy.features[0].values, layer.features[0].values) << name;
    EXPECT_EQ(copy.features[1].values, std::vector<Value>(layer.fields.size())) << name;
    for (std::size_t i = 0; i < layer.fields.size(); ++i)
      EXPECT_EQ(copy.fields.at(i).name, layer.fields[i].name);
    EXPECT_EQ(m_warnings, Warnings());
  }
  round_trip("a.wkt", layer);
  EXPECT_TRUE(mentions(m_warnings.at(0), "a.wkt: WKT cannot hold attributes"));
}

TEST_F(Write, AwkwardAttributes) {
  Layer layer = from_wkt("POINT(1 2)");
  layer.fields = {{"a", Field_type::string}, {"a", Field_type::real}};
  change(layer, 0, [&](auto& feature) { feature.values = {"\xFF"s, std::nan("")}; });
  change(layer, 0, [&](auto& feature) { feature.id = "FJI"s; });
  const Layer json = round_trip("a.geojson", layer);
  EXPECT_EQ(json.features[0].values, (std::vector<Value>{"\uFFFD"s, {}}));
  EXPECT_EQ(json.features[0].id, Value("FJI"s));
  EXPECT_EQ(m_warnings.size(), 2U);
  EXPECT_EQ(round_trip("a.gpkg", layer).features[0].values, (std::vector<Value>{"\uFFFD"s, {}, "FJI"s}));
  EXPECT_EQ(m_warnings.size(), 2U);
}

TEST_F(Write, GdalAndWeReadBackTheCoordinateSystem) {
  GDALAllRegister();
  OGRSpatialReference custom;
  custom.importFromProj4("+proj=laea +lat_0=12 +lon_0=34 +datum=WGS84");
  char* custom_wkt = nullptr;
  custom.exportToWkt(&custom_wkt);
  Layer layer = from_wkt("POINT(1 2)");
  for (const std::string& crs : {from_wkt("SRID=4326;POINT(0 0)").crs_wkt,
                                 from_wkt("SRID=27700;POINT(0 0)").crs_wkt, std::string(custom_wkt)}) {
    layer.crs_wkt = crs;
    for (const char* name : {"a.geojson", "a.gpkg"}) {
      EXPECT_TRUE(same_crs(round_trip(name, layer).crs_wkt, crs)) << name << crs;
      const GDALDatasetUniquePtr dataset(GDALDataset::Open(path(name).c_str(), GDAL_OF_VECTOR));
      ASSERT_TRUE(dataset);
      EXPECT_EQ(dataset->GetLayer(0)->GetSpatialRef()->GetName(), crs_title(crs));
    }
  }
  CPLFree(custom_wkt);
}

TEST_F(Write, OffKeepsPointsLinesAndFaces) {
  EXPECT_EQ(
      sketch(round_trip("a.off", from_wkt("POINT(0 0) LINESTRING(0 0,1 0,2 2) POLYGON((0 0,1 0,0 1,0 0))"))),
      "L(0 0,1 0); L(1 0,2 2); A(0 0,1 0,0 1,0 0); P(0 0)");
  EXPECT_TRUE(m_warnings.empty());
}

TEST_F(Write, OffTriangulatesPolygonsWithHoles) {
  double area = 0;
  const Layer layer = from_wkt("POLYGON((0 0,8 0,8 0,8 8,0 8,0 0),(0 4,2 3,2 5,0 4),(4 4,6 4,6 6,4 6,4 4))");
  for (const Feature& face : round_trip("a.off", layer).features) {
    const Path& t = face.polygons.at(0).rings.at(0);
    ASSERT_EQ(t.size(), 4U);
    area += ((t[1].x - t[0].x) * (t[2].y - t[0].y) - (t[1].y - t[0].y) * (t[2].x - t[0].x)) / 2;
  }
  EXPECT_EQ(area, 64 - 2 - 4);
  EXPECT_TRUE(mentions(m_warnings.at(0), "triangles"));
  EXPECT_EQ(round_trip("a.off", from_wkt("POLYGON((0 0,4 0,0 4,0 0),(1 1,9 1,1 2,1 1))")).features.size(),
            2U);
  EXPECT_TRUE(mentions(m_warnings.at(0), "one face per ring"));
}

TEST_F(Write, FailureLeavesTheOldFileAndNothingElse) {
  put("a.wkt", "old");
  Layer layer;
  layer.features.push_back(feature_of_points({{std::nan(""), 0}}));
  EXPECT_TRUE(fails_with("not finite", [&] { write_layer(path("a.wkt"), layer); }));

  // A limit on file size stands in for a full disk.
  rlimit before{};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit small{100, before.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const auto result =
      fails_with("cannot write", [&] { write_text_file(path("a.wkt"), std::string(999, 'x')); });
  setrlimit(RLIMIT_FSIZE, &before);
  std::signal(SIGXFSZ, handler);
  EXPECT_TRUE(result);

  EXPECT_TRUE(fails_with("cannot write", [&] { write_layer(path("missing/a.gpkg"), Layer()); }));
  EXPECT_TRUE(fails_with("not a regular file", [&] { write_text_file(path(""), "new"); }));
  EXPECT_TRUE(fails_with("only local files", [&] { write_layer("/vsimem/a.gpkg", Layer()); }));
  EXPECT_EQ(contents(path("a.wkt")), "old");
  EXPECT_EQ(file_count(), 1);
}

TEST_F(Write, ReplacesThroughALinkAndKeepsPermissions) {
  const fs::perms owner_only = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(put("a.svg", "old"), owner_only);
  fs::create_symlink("a.svg", path("link.svg"));
  write_text_file(path("link.svg"), "new");
  EXPECT_EQ(contents(path("a.svg")), "new");
  EXPECT_EQ(fs::status(path("a.svg")).permissions(), owner_only);
  EXPECT_EQ(file_count(), 2);
}

}  // namespace
}  // namespace markless::io

// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

#include <cmath>

#include <io/crs.h>

namespace markless::io {
namespace {

using namespace std::string_literals;

const char* const point = R"({"type":"Point","coordinates":[1,2,3]})";

std::string feature(const std::string& properties, const std::string& geometry = point) {
  return R"({"type":"Feature","properties":)" + properties + R"(,"geometry":)" + geometry + '}';
}

std::string collection(const std::string& features, const std::string& members = "") {
  return R"({"features":[)" + features + "]," + members + R"("type":"FeatureCollection"})";
}

TEST(Geojson, EveryContainer) {
  const std::string one = feature("null");
  for (const std::string& text : {std::string(point), one, collection(one), '[' + one + ']'}) {
    EXPECT_EQ(sketch(text, "a"), "P(1 2)") << text;
  }
  EXPECT_EQ(sketch(one + '\n' + one, "a"), "P(1 2); P(1 2)");
  EXPECT_EQ(sketch('\x1E' + one + "\n\x1E" + one + '\n', "a"), "P(1 2); P(1 2)");
  EXPECT_EQ(sketch(collection(""), "a"), "");
}

TEST(Geojson, EveryGeometry) {
  const Layer layer = parse_layer(R"({"TYPE":"geometrycollection","geometries":[
      {"type":"MultiPoint","coordinates":[[1,2],[3,4]]},
      {"type":"LineString","coordinates":[[0,0],[1,1]]},
      {"type":"MultiLineString","coordinates":[[[2,2],[3,3]],[]]},
      {"type":"Polygon","coordinates":[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[2,1],[1,2],[1,1]]]},
      {"type":"MultiPolygon","coordinates":[[[[0,0],[1,0],[0,1]]]]}]})",
                                  "a");
  EXPECT_EQ(sketch(layer),
            "P(1 2,3 4) L(0 0,1 1) L(2 2,3 3) A(0 0,9 0,0 9,0 0) H(1 1,2 1,1 2,1 1) A(0 0,1 0,0 1,0 0)");
  EXPECT_EQ(layer.features[0].polygons.at(1).member, 1U);
  EXPECT_TRUE(layer.features[0].polygons.at(1).was_open);
}

TEST(Geojson, SkipsNullAndEmptyGeometries) {
  const Layer layer = parse_layer(
      collection(feature("{}", "null") + ',' + feature("[]", R"({"type":"Point","coordinates":[]})") + ',' +
                 feature(R"({"NAME":"Fiji"})")),
      "a");
  EXPECT_EQ(layer.skipped, 2U);
  EXPECT_EQ(layer.features[0].label, "feature 3 (Fiji)");
  EXPECT_EQ(layer.features[0].values, std::vector<Value>{"Fiji"s});
}

TEST(Geojson, PropertiesLoseNothing) {
  const Layer layer = parse_layer(
      feature(R"({"z":true,"i":9007199254740993,"r":1,"mixed":"1","nest":{"b":[1,2.5],"a":null}})") +
          feature(R"({"r":0.5,"mixed":1,"long":123456789012345678901234567890,"day":"2024-02-29"})"),
      "a");
  EXPECT_EQ(layer.fields.at(0).name, "z");
  EXPECT_EQ(layer.fields.at(3).type, Field_type::json);
  EXPECT_EQ(layer.features[0].values,
            (std::vector<Value>{
                true, std::int64_t{9007199254740993}, 1.0, "\"1\""s, R"({"b":[1,2.5],"a":null})"s, {}, {}}));
  EXPECT_EQ(layer.features[1].values,
            (std::vector<Value>{{}, {}, 0.5, "1"s, {}, "123456789012345678901234567890"s, "2024-02-29"s}));
}

Layer with_crs(const std::string& crs) { return parse_layer(collection("", "\"crs\":" + crs + ','), "a"); }

std::string named(const std::string& name) {
  return R"({"type":"name","properties":{"name":")" + name + "\"}}";
}

TEST(Geojson, CoordinateSystem) {
  EXPECT_EQ(crs_title(parse_layer(point, "a").crs_wkt), "WGS 84");
  EXPECT_EQ(with_crs("null").crs_wkt, "");
  for (const std::string& crs : {named("EPSG:27700"), named("urn:ogc:def:crs:EPSG::27700"),
                                 R"({"type":"EPSG","properties":{"code":27700}})"s}) {
    EXPECT_TRUE(mentions(crs_title(with_crs(crs).crs_wkt), "British National Grid"));
    EXPECT_FALSE(same_crs(with_crs(crs).crs_wkt, parse_layer(point, "a").crs_wkt));
  }
}

using Geojson_link = Folder_test;

TEST_F(Geojson_link, IsNotFollowed) {
  const std::string file = put("crs.prj", parse_layer(point, "a").crs_wkt);
  for (const std::string& crs : {named(file), R"({"type":"link","properties":{"href":")" + file + "\"}}"}) {
    const Layer layer = with_crs(crs);
    EXPECT_EQ(layer.crs_wkt, "");
    EXPECT_TRUE(mentions(layer.warnings.at(0), "unknown"));
  }
}

TEST(Geojson, Errors) {
  EXPECT_TRUE(refuses("{\n\"type\":\n oops}", "a", "a: line 3: not valid JSON"));
  EXPECT_TRUE(refuses(feature(R"({"depth":None})"), "a", R"("depth":None)"));
  const std::vector<Value> python =
      parse_layer(feature(R"({"a":null,"b":"\"NaN",/* NaN */"c":-Infinity,"d":[NaN],"e":NaN})"), "a")
          .features[0]
          .values;
  EXPECT_EQ(std::vector(python.begin(), python.end() - 1),
            (std::vector<Value>{{}, std::string("\"NaN"), -HUGE_VAL, std::string("[null]")}));
  EXPECT_TRUE(std::isnan(std::get<double>(python.back())));
  EXPECT_TRUE(refuses(R"({"a":1})", "a", "not GeoJSON"));
  EXPECT_TRUE(refuses(collection("", R"("features":[],)"), "a", "occurs twice"));
  EXPECT_TRUE(refuses(R"({"type":"CircularString","coordinates":[]})", "a", "unknown geometry type"));
  for (const std::string coordinates : {"[1]", "[\"1\",2]", "[1,null]", "[[1,2],[3,4]]", "7"}) {
    EXPECT_TRUE(refuses(feature(R"({"name":"X"})", R"({"type":"Point","coordinates":)" + coordinates + '}'),
                        "a", "a: feature 1 (X): expected a position"));
  }
}

TEST(Geojson, RefusesEveryTruncation) {
  const std::string text = collection(feature("{}") + ',' + feature("{}"));
  for (std::size_t size = 1; size < text.size(); ++size) {
    EXPECT_TRUE(refuses(text.substr(0, size), "a", "not valid JSON")) << size;
  }
}

TEST(Geojson, Limits) {
  EXPECT_TRUE(refuses(std::string(1'000'000, '['), "a", "limit of 64"));
  std::string sparse;
  for (int i = 0; i < 8000; ++i) sparse += feature("{\"" + std::to_string(i) + "\":1}");
  EXPECT_TRUE(refuses(sparse, "a", "attribute values"));
}

TEST(GeojsonLimits, ALargeTextIsCountedBeforeItIsParsed) {
  const auto text = [](int keys, const std::string& nest) {
    std::string members;
    for (int i = 0; i < keys; ++i) members += "\"k" + std::to_string(i) + "\":1,";
    return std::string(1 << 24, ' ') + R"({"type":"Feature","properties":{"a":"\":",)" + nest + members +
           "\"z\":1" + (nest.empty() ? "" : "}") + R"(},"geometry":{"type":"Point","coordinates":[1,2]}})";
  };
  // The parser would stumble over the end.
  EXPECT_TRUE(refuses(text(9999, "") + "}", "a.geojson", "line 1: over the limit of 10000 columns"));
  EXPECT_EQ(sketch(text(9998, ""), "a.geojson"), "P(1 2)");
  EXPECT_EQ(sketch(text(20000, "\"b\":{"), "a.geojson"), "P(1 2)");
}

}  // namespace
}  // namespace markless::io

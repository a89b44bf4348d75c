// SPDX-License-Identifier: GPL-3.0-or-later
// Each geometry and value is read as it is, or a message says what was changed or left out.
#include "support.h"

#include <io/crs.h>
#include <io/write.h>

#include <boost/algorithm/string/replace.hpp>

namespace markless::io::losses_test {
namespace {

using namespace std::string_literals;

/// "name=value" for the fields of one feature, with quotation marks round text.
std::string values(const Layer& layer, std::size_t place = 0) {
  std::string text;
  for (std::size_t i = 0; i < layer.fields.size(); ++i) {
    const Value value = layer.features.column(i)[place];
    const char* const quote = std::holds_alternative<std::string>(value) ? "'" : "";
    text += (i == 0 ? "" : " ") + layer.fields[i].name + '=' + quote + format_value(value) + quote;
  }
  return text;
}

std::string said(const Layer& layer) {
  std::string text;
  for (const Warning& warning : layer.warnings) text += warning.text + '\n';
  return text;
}

std::string kml(const std::string& content, const std::string& before = "") {
  return R"(<kml xmlns="http://www.opengis.net/kml/2.2"><Document>)" + before + "<Placemark>" + content +
         "</Placemark></Document></kml>";
}

std::string kml_line(const std::string& numbers) {
  return kml("<LineString><coordinates>" + numbers + "</coordinates></LineString>");
}

TEST(Kml, AllHolesOfOneBoundary) {
  const auto ring = [](const std::string& x) {
    return "<LinearRing><coordinates>" + x + ",1 " + x + ",2 " + x + ".5,2 " + x +
           ",1</coordinates></LinearRing>\n";
  };
  const Layer layer = parse_layer(
      kml("<description><![CDATA[<b>a & "
          "b</b>]]></description><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 9,0 9,9 0,9 "
          "0,0</coordinates></LinearRing></outerBoundaryIs><innerBoundaryIs>" +
          ring("1") + "<!-- pond -->" + ring("2") + ring("3") + "</innerBoundaryIs><innerBoundaryIs>" +
          ring("4") + "</innerBoundaryIs></Polygon>"),
      "a");
  EXPECT_EQ(sketch(layer),
            "A(0 0,9 0,9 9,0 9,0 0) H(1 1,1 2,1.5 2,1 1) H(2 1,2 2,2.5 2,2 1) H(3 1,3 2,3.5 2,3 1) H(4 1,4 "
            "2,4.5 2,4 1)");
  EXPECT_EQ(values(layer), "description='<b>a & b</b>'");
}

TEST(Kml, Positions) {
  for (const char* clean : {"1,2 3,4", "\n\t1, 2, 0\n3 ,4,7 ", "1,2 3,4,"}) {
    const Layer layer = parse_layer(kml_line(clean), "a");
    EXPECT_EQ(sketch(layer) + said(layer), "L(1 2,3 4)") << clean;
  }
  const Layer triples = parse_layer(kml_line("1,2,0,3,4,0"), "a");
  EXPECT_EQ(sketch(triples), "L(1 2,3 4)");
  EXPECT_TRUE(mentions(said(triples), "three numbers each"));
  for (const char* bad : {"1,2,3,4", "1,2\n,3,4\n,5,6\n,7,8", "1 2 3 4", "1,2 3"})
    EXPECT_TRUE(refuses(kml_line(bad), "a", "white space parts the positions")) << bad;
  for (const char* bad : {"1,2 3,x 5,6", "1,2 3,4.5.6", "1,2;3,4", "1,,2 3,4"})
    EXPECT_TRUE(refuses(kml_line(bad), "a", "is not a number")) << bad;
}

TEST(Kml, DataKeepsItsNames) {
  const auto with_data = [](const std::vector<std::string>& names) {
    std::string data;
    for (std::size_t i = 0; i < names.size(); ++i)
      data += "<Data name=\"" + names[i] + "\"><value>v" + std::to_string(i) + "</value></Data>";
    return parse_layer(kml("<name>P</name><ExtendedData>" + data +
                           "</ExtendedData><Point><coordinates>1,2</coordinates></Point>"),
                       "a");
  };
  const Layer layer = with_data({"Город", "Район", "land use", "begin", "visibility"});
  EXPECT_EQ(values(layer) + said(layer),
            "Name='P' Город='v0' Район='v1' land use='v2' begin='v3' visibility='v4'");
  EXPECT_EQ(layer.find_field("land_use"), 3U);
  EXPECT_EQ(values(with_data({"name"})), "kml_Name='P' name='v0'");
  EXPECT_TRUE(mentions(said(with_data({"id", "ID"})), "merged with one of a like name: \"ID\""));
}

TEST(Kml, ValuesThatDoNotFitTheirSchema) {
  std::string schema, data;
  for (const auto& [name, type, value] : {std::tuple("n", "int", "12"),
                                          {"e", "double", ""},
                                          {"z", "int", "04109"},
                                          {"big", "int", "7800000000"},
                                          {"b", "bool", "true"},
                                          {"r", "double", "2"}}) {
    schema += "<SimpleField name=\""s + name + "\" type=\"" + type + "\"/>";
    data += "<SimpleData name=\""s + name + "\">" + value + "</SimpleData>";
  }
  const std::string point = "<Point><coordinates>1,2</coordinates></Point>";
  const Layer layer = parse_layer(
      kml("<ExtendedData><SchemaData schemaUrl=\"#s\">" + data + "</SchemaData></ExtendedData>" + point,
          "<Schema id=\"s\" name=\"s\">" + schema + "</Schema>"),
      "a");
  EXPECT_EQ(values(layer) + said(layer), "n=12 z='04109' big='7800000000' b='true' r=2");
  const std::string others = said(parse_layer(kml("<address>a</address><TimeStamp><when>1997</when></"
                                                  "TimeStamp><ExtendedData><own>1</own></ExtendedData>" +
                                                  point),
                                              "a"));
  for (const char* part : {"\"address\"", "no day", "\"own\""}) EXPECT_TRUE(mentions(others, part));
}

std::string gml(const std::vector<std::string>& features) {
  std::string text =
      R"(<w:FeatureCollection xmlns:w="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2">)";
  for (const std::string& feature : features) text += "<w:member><Plot>" + feature + "</Plot></w:member>";
  return text + "</w:FeatureCollection>";
}

std::string gml_point(const std::string& field, const std::string& system = "") {
  return '<' + field + "><gml:Point" + (system.empty() ? "" : " srsName=\"" + system + '"') +
         "><gml:pos>1 2</gml:pos></gml:Point></" + field + '>';
}

TEST(Gml, TypesAreThoseOfATable) {
  const std::string text =
      gml({"<code>04109</code><n>\n3\n</n><r>0.5</r><s>1.10</s><b>true</b><c>1,500</c>" + gml_point("at"),
           "<code>80331</code><n>4</n><r>2</r><s>1.1</s><b>false</b><c>2</c>" + gml_point("at")});
  const Layer layer = parse_layer(text, "a");
  EXPECT_EQ(values(layer), "code='04109' n=3 r=0.5 s='1.10' b=true c='1,500'");
  EXPECT_TRUE(mentions(said(layer), "would be one number"));
  Read_options options;
  options.text_fields = {"N"};
  EXPECT_TRUE(mentions(values(parse_layer(text, "a", options)), "n='3'"));
}

TEST(Gml, SeveralGeometriesOrSystems) {
  EXPECT_TRUE(mentions(said(parse_layer(gml({gml_point("a") + gml_point("b"), gml_point("a")}), "a")),
                       "only one is read: 1"));
  const std::string parts = "<at><gml:MultiPoint>" + gml_point("gml:pointMember") +
                            gml_point("gml:pointMember") + "</gml:MultiPoint></at>";
  EXPECT_EQ(said(parse_layer(gml({parts}), "a")), "");
  const auto with = [](const char* other) {
    return said(parse_layer(gml({gml_point("a", "EPSG:25832"), gml_point("a", other)}), "a"));
  };
  EXPECT_TRUE(mentions(with("EPSG:25833"), "different coordinate systems"));
  EXPECT_EQ(with("urn:ogc:def:crs:EPSG::25832"), "");
}

TEST(Xml, DamagedCoordinatesAreErrors) {
  const auto point = [](const char* numbers) {
    return gml({boost::replace_all_copy(gml_point("a"), "1 2", numbers)});
  };
  for (const std::string& text : {point("5x0 2"), R"(<gpx><wpt lat="50,5" lon="8"/></gpx>)"s,
                                  R"(<gpx><trk><trkseg><trkpt lat="" lon=""/></trkseg></trk></gpx>)"s,
                                  kml("<gx:Track xmlns:gx='urn:gx'><gx:coord>8 y 0</gx:coord></gx:Track>")})
    EXPECT_TRUE(refuses(text, "a", "in the coordinates is not a number")) << text;
  EXPECT_TRUE(mentions(said(parse_layer(point("5,5 2,5"), "a")), "not read as decimal marks"));
}

TEST(Gpx, ExtensionsAndMissingHeights) {
  const std::string text = R"(<gpx version="1.1" xmlns:t="urn:t"><trk><trkseg>
      <trkpt lat="1" lon="2"><ele>51</ele><extensions><t:all><t:hr>131</t:hr><t:tag>007</t:tag></t:all><speed>2.5</speed><ele>high</ele></extensions></trkpt>
      <trkpt lat="3" lon="4"/></trkseg></trk></gpx>)";
  const Path line = parse_layer(text, "a").features[0].lines.at(0);
  EXPECT_EQ(line[0].z, 51);
  EXPECT_TRUE(std::isnan(line[1].z));
  const Layer points = parse_layer(text, "a", with_layer("track_points"));
  EXPECT_TRUE(mentions(values(points), "ele=51 t_hr=131 t_tag='007' speed=2.5 extension_ele='high'"));
  EXPECT_TRUE(mentions(values(points, 1), "ele= t_hr= t_tag= speed="));
}

TEST(Topojson, WhatTheDriverWouldSkip) {
  const auto topology = [](const std::string& geometries,
                           const std::string& arcs = "[[0,0],[1,1]],[[1,1],[2,0]]") {
    return R"({"type":"Topology","objects":{"a":{"type":"GeometryCollection","geometries":[)" + geometries +
           "]}},\"arcs\":[" + arcs + "]}";
  };
  const std::string line = R"({"type":"LineString","arcs":[-2,-1],"properties":{"arcs":[9]}})";
  EXPECT_EQ(sketch(topology(line), "a"), "L(2 0,1 1,0 0)");
  EXPECT_TRUE(
      mentions(said(parse_layer(
                   topology(line + R"(,{"type":"GeometryCollection","geometries":[)" + line + "]}"), "a")),
               "collection within a collection"));
  const std::string changed = said(parse_layer(
      topology(R"({"type":"Point","coordinates":[1,2],"id":1,"properties":{"id":2,"at":"10:20"}})"), "a"));
  for (const char* part : {"the id of a geometry", "\"at\" looks like dates or times"})
    EXPECT_TRUE(mentions(changed, part));
  for (const std::string arc : {"2", "-3"})
    EXPECT_TRUE(refuses(topology(R"({"type":"LineString","arcs":[0,)" + arc + "]}"), "a", "no arc " + arc));
  EXPECT_TRUE(refuses(topology(R"({"type":"Point","coordinates":[1,2,3]})"), "a", "heights"));
  EXPECT_TRUE(refuses(topology(line, "[[0,0],[1,1,5]],[[1,1],[2,0]]"), "a", "[1,1,5]"));
}

TEST(Dxf, PaperSpaceMeshesAndArcs) {
  const auto drawing = [](const std::string& entities) {
    return boost::replace_all_copy(
        "0 SECTION 2 ENTITIES 0 LINE 10 1 20 2 11 3 21 4 " + entities + "0 ENDSEC 0 EOF ", " ", "\n");
  };
  EXPECT_EQ(said(parse_layer(drawing(""), "a")), "");
  const std::string framed = drawing("0 LINE 67 1 10 0 20 0 11 297 21 0 ");
  EXPECT_EQ(sketch(framed, "a"), "L(1 2,3 4)");
  EXPECT_TRUE(mentions(said(parse_layer(framed, "a")), "paper space"));
  Read_options all;
  all.all_layers = true;
  EXPECT_EQ(sketch(framed, "a", all), "L(1 2,3 4); L(0 0,297 0)");
  const std::string others = said(
      parse_layer(drawing("0 MESH 8 a 0 MESH 8 a 0 POLYLINE 70 16 0 SEQEND 0 CIRCLE 10 0 20 0 40 1 "), "a"));
  for (const char* part :
       {"\"MESH\" are left out: 2", "\"polygon mesh\" are left out: 1", "arcs are read as chords"})
    EXPECT_TRUE(mentions(others, part));
}

Layer column(const std::vector<std::string>& cells, char delimiter = ',', const Read_options& options = {}) {
  std::string text = "x"s + delimiter + 'y' + delimiter + "v\n";
  for (const std::string& cell : cells) text += "1"s + delimiter + '2' + delimiter + cell + '\n';
  return parse_layer(text, "a.csv", options);
}

TEST(Columns, TwoSpellingsOfOneNumberStayText) {
  for (const auto& [first, second] : {std::pair("1.10", "1.1"),
                                      {"1.1", "1.10"},
                                      {"1E3", "10E2"},
                                      {"1000", "1e3"},
                                      {"2", "2.0"},
                                      {"2.", "2"},
                                      {"1,5", "1,50"},
                                      {"1 000", "1000"},
                                      {"0.12345678901234567891", "0.12345678901234567892"}}) {
    const Layer layer = column({first, "7", second}, ';');
    EXPECT_EQ(values(layer), "v='"s + first + '\'');
    ASSERT_EQ(layer.warnings.size(), 1U) << first;
    EXPECT_TRUE(mentions(said(layer), "the column \"v\" stays text"));
  }
  EXPECT_TRUE(mentions(said(column({"1.234", "987"}, ';')), "if they separate thousands"));
  EXPECT_EQ(said(column({"1.234", "9.5"}, ';')), "");
  const Layer prices = column({"1.10", "2.50", "1.10", "3"});
  EXPECT_EQ(values(prices) + said(prices), "v=1.1");
  EXPECT_EQ(prices.fields[0].type, Field_type::real);
  EXPECT_EQ(column({"1", "", "-20"}).fields[0].type, Field_type::integer);
  Read_options options;
  options.text_fields = {"v"};
  const Layer typed = column({"1.10", "1.1"}, ',', options);
  EXPECT_EQ(values(typed) + said(typed), "v='1.10'");
}

TEST(Columns, ACommentWithCoordinatesIsCounted) {
  for (const char* text : {"name,x,y\n# 1,1,2\nb,3,4\n", "x,y\n#1,2\n3,4\n", "# 1 2\n3 4\n",
                           "name,WKT\n# a,POINT (1 2)\nb,POINT (3 4)\n"}) {
    const Layer layer = parse_layer(text, "a.csv");
    EXPECT_EQ(sketch(layer), "P(3 4)");
    EXPECT_TRUE(mentions(said(layer), "have coordinates, and are left out: 1")) << text;
  }
  EXPECT_EQ(said(parse_layer("# 2 wells, of 2024\nx,y\n# north\n3,4\n", "a.csv")), "");
}

TEST(Columns, HexadecimalWkb) {
  const std::string point = "0101000020E6100000000000000000F83F000000000000FC3F",
                    big_endian = "00000000013FF80000000000003ffc000000000000";
  for (const std::string& cell : {point, "\\x" + point, "0x" + big_endian}) {
    const Layer layer =
        parse_layer("id,people,shape\n1,250," + cell + "\n2,90,010300000000000000\n", "a.csv");
    EXPECT_EQ(sketch(layer) + ' ' + values(layer), "P(1.5 1.75) id=1 people=250");
    EXPECT_EQ(layer.skipped, 1U);
    EXPECT_EQ(layer.crs_wkt, cell.find(point) == std::string::npos ? "" : wgs84_wkt());
  }
  EXPECT_TRUE(refuses("id,geom\n1," + point + "\n2," + point.substr(0, 44) + '\n', "a.csv",
                      "line 3: column \"geom\": the WKB is truncated"));
  EXPECT_EQ(sketch("a,b,hash\n1,2,01" + std::string(62, 'f') + '\n', "a.csv"), "P(1 2)");
}

TEST(Curves, AreReadAsTheyAreOrAsChords) {
  const Layer straight = parse_layer(
      "CURVEPOLYGON (COMPOUNDCURVE ((0 0, 0.1 0, 0 2), (0 2, 0 0))) multicurve empty\nPOINT (1 2)", "a");
  EXPECT_EQ(sketch(straight) + said(straight), "A(0 0,0.1 0,0 2,0 0); P(1 2)");
  const Layer arcs = parse_layer(
      "GEOMETRYCOLLECTION (CIRCULARSTRING (3 0, 0 3, -3 0), POINT (1 2)) CIRCULARSTRING (1 0, 0 1, -1 0)",
      "a");
  ASSERT_EQ(arcs.warnings.size(), 1U);
  EXPECT_TRUE(mentions(said(arcs), "arcs are read as chords"));
  const Path half = arcs.features[0].lines.at(0);
  EXPECT_GE(half.size(), 46U);
  for (const Point& p : half) EXPECT_NEAR(std::hypot(p.x, p.y), 3, 1e-6);
  for (const char* bad : {"CIRCULARSTRING (0 0, 1 1)", "CURVEPOLYGON ((0 0, 1 0, 0 1, 0 0)", "MULTICURVE"})
    EXPECT_TRUE(refuses(bad, "a.wkt", "line 1: the curved geometry is malformed")) << bad;
  EXPECT_TRUE(refuses("CIRCULARSTRING (0 0, 1 1x, 2 0)", "a", "\"1x\""));
}

TEST(Ply, ShortIndicesAndNormalsThatAreNoNumbers) {
  const std::string axes = " 1.0\nelement vertex 3\nproperty float x\nproperty float y\n";
  const std::string zero(4, '\0'), one = "\0\0\x80\x3F"s;
  const auto with_indices = [&](const std::string& type) {
    return "ply\nformat binary_little_endian" + axes + "element face 1\nproperty list uchar " + type +
           " vertex_indices\nend_header\n" + zero + zero + one + zero + zero + one + "\3\0\0\1\0\2\0"s;
  };
  for (const std::string& file : {with_indices("ushort"), with_indices("int16")})
    EXPECT_EQ(sketch(file, "a"), "A(0 0,1 0,0 1,0 0)");
  const std::string head = "ply\nformat ascii" + axes + "property float nx\nend_header\n";
  EXPECT_EQ(sketch(head + "0 0 nan\n1 0 -nan(ind)\n0 1 Inf\n", "a"), "P(0 0); P(1 0); P(0 1)");
  EXPECT_TRUE(refuses(head + "0 0 1\nnan 0 1\n0 1 1\n", "a", "vertex 2: the position"));
}

using Flatgeobuf = Folder_test;

TEST_F(Flatgeobuf, EmptyOrTooLarge) {
  write_layer(path("a.fgb"), Layer());
  EXPECT_EQ(sketch(read_layer(path("a.fgb"))), "");
  Layer layer;
  layer.features.push_back(feature_of_polygons(std::vector<Polygon>(1'000'000, {{{{0, 0}, {0, 0}}}})));
  EXPECT_TRUE(fails_with("1000000 polygons is over the limit", [&] { write_layer(path("a.fgb"), layer); }));
}

}  // namespace
}  // namespace markless::io::losses_test

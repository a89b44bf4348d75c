// SPDX-License-Identifier: GPL-3.0-or-later
// KML, GPX, GML, TopoJSON, DXF, SpatiaLite and XLSX.
#include "support.h"

#include <cpl_http.h>
#include <gdal_priv.h>
#include <gdal_utils.h>
#include <netinet/in.h>
#include <sqlite3.h>
#include <sys/socket.h>
#include <unistd.h>
#include <boost/algorithm/string/replace.hpp>

namespace markless::io::exchange_formats_test {
namespace {

using namespace std::string_literals;

const std::string plots = R"({"type":"FeatureCollection","name":"plots","features":[
  {"type":"Feature","properties":{"owner":"Zoë"},"geometry":{"type":"LineString","coordinates":[[0.1,2],[4,5.25]]}}]})";

class Exchange : public Folder_test {
protected:
  /// As ogr2ogr would.
  std::string convert(const std::string& source, const std::string& name,
                      const std::string& flags = "") const {
    GDALAllRegister();
    GDALDatasetH in = GDALOpenEx(source.c_str(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr);
    CPLStringList words(CSLTokenizeString(flags.c_str()));
    GDALVectorTranslateOptions* const options = GDALVectorTranslateOptionsNew(words.List(), nullptr);
    GDALClose(GDALVectorTranslate(path(name).c_str(), nullptr, 1, &in, options, nullptr));
    GDALVectorTranslateOptionsFree(options);
    GDALClose(in);
    return path(name);
  }

  static void execute(const std::string& file, const std::string& sql) {
    sqlite3* database = nullptr;
    sqlite3_open(file.c_str(), &database);
    EXPECT_EQ(sqlite3_exec(database, sql.c_str(), nullptr, nullptr, nullptr), SQLITE_OK)
        << sqlite3_errmsg(database);
    sqlite3_close(database);
  }
};

Value value_of(const Layer& layer, const std::string& field) {
  const std::vector<std::string> names = field_names(layer);
  return layer.features.column(std::find(names.begin(), names.end(), field) - names.begin())[0];
}

TEST_F(Exchange, ASecondGeometryOfADatabaseIsNamed) {
  const std::string table = put("t.csv", "a,b\nPOINT (1 2),POINT (3 4)\n");
  const std::string file =
      convert(put("t.vrt", "<OGRVRTDataSource><OGRVRTLayer name='t'><SrcDataSource>" + table +
                               "</SrcDataSource><GeometryField name='g' encoding='WKT' "
                               "field='a'/><GeometryField name='h' encoding='WKT' field='b'/>"
                               "</OGRVRTLayer></OGRVRTDataSource>"),
              "a.sqlite");
  const Layer layer = read_layer(file);
  EXPECT_EQ(sketch(layer), "P(1 2)");
  EXPECT_TRUE(mentions(layer.warnings.at(0), "--layer \"t(h)\""));
  EXPECT_EQ(sketch(read_layer(file, with_layer("t(h)"))), "P(3 4)");
}

TEST_F(Exchange, WhatGdalWritesIsReadAndNoFileIsAdded) {
  for (const auto& [name, flags] : std::vector<std::pair<std::string, std::string>>{
           {"a.kml", "-f KML"},
           {"b.kml", "-f LIBKML"},
           {"a.kmz", ""},
           {"a.gml", ""},
           {"b.gml", "-dsco FORMAT=GML2"},
           {"a.gpx", "-dsco GPX_USE_EXTENSIONS=YES"},
           {"a.sqlite", "-dsco SPATIALITE=YES -dsco INIT_WITH_EPSG=NO"}}) {
    const std::string file = convert(plots, name, flags), bytes = contents(file);
    const std::ptrdiff_t files = file_count();
    const Layer layer = read_layer(file);
    EXPECT_EQ(sketch(layer), "L(0.1 2,4 5.25)") << name;
    EXPECT_EQ(value_of(layer, name == "a.gpx" ? "ogr_owner" : "owner"), Value("Zoë"s)) << name;
    EXPECT_LE(layer.fields.size(), 3U) << name;
    EXPECT_NE(layer.crs_wkt, "") << name;
    EXPECT_EQ(file_count(), files) << name;
    EXPECT_EQ(sketch(bytes, "standard input"), sketch(layer)) << name;
    EXPECT_TRUE(refuses(bytes.substr(0, bytes.size() - 40), name, name)) << name;
  }
}

TEST_F(Exchange, XmlInAnyEncoding) {
  const auto kml = [](const std::string& encoding, const std::string& name) {
    return "\n<?xml version='1.0' encoding='" + encoding + "'?><!-- <a> --><kml><Document><Placemark><name>" +
           name + "</name><Point><coordinates>1,2</coordinates></Point></Placemark></Document></kml>";
  };
  std::string wide = "\xFF\xFE";
  for (const char c : kml("UTF-16", "\xE9")) wide += {c, '\0'};
  for (const std::string& bytes : {wide, kml("ISO-8859-1", "\xE9"), "\xEF\xBB\xBF" + kml("UTF-8", "é")}) {
    const Layer layer = parse_layer(bytes, "a");
    EXPECT_EQ(value_of(layer, "Name"), Value("é"s));
    EXPECT_EQ(layer.warnings, Warnings());
  }
}

TEST_F(Exchange, TheLayersOfGpx) {
  const std::string
      head = R"(<gpx version="1.1">)",
      track =
          R"(<trk><trkseg><trkpt lat="1" lon="2"><ele>7</ele></trkpt><trkpt lat="3" lon="4"><ele>8</ele></trkpt></trkseg>
                               <trkseg><trkpt lat="5" lon="6"><ele>9</ele></trkpt></trkseg></trk></gpx>)";
  const Layer layer = parse_layer(head + track, "a.gpx");
  EXPECT_EQ(sketch(layer), "P(6 5) L(2 1,4 3)");
  EXPECT_EQ(layer.features.vertices().back().z, 8);
  EXPECT_EQ(sketch(head + track, "a.gpx", with_layer("track_points")), "P(2 1); P(4 3); P(6 5)");
  EXPECT_TRUE(refuses(head + R"(<wpt lat="0" lon="0"/>)" + track, "a.gpx",
                      "2 layers; choose one of \"waypoints\", \"tracks\""));
}

TEST_F(Exchange, TopojsonWithATransform) {
  const std::string text =
      R"({"arcs":[[[2,4],[2,0]]],"transform":{"scale":[0.5,0.25],"translate":[10,20]},"padding":")" +
      std::string(20000, 'x') +
      R"(","objects":{"roads":{"type":"GeometryCollection","geometries":[{"type":"LineString","arcs":[-1],"properties":{"n":3}}]}},"type":"Topology"})";
  const Layer layer = parse_layer(text, "a.json");
  EXPECT_EQ(sketch(layer), "L(12 21,11 21)");
  EXPECT_EQ(field_names(layer), std::vector<std::string>{"n"});
}

TEST_F(Exchange, Dxf) {
  const std::string line = "0\nLINE\n8\n\xA3\xF3\x64\x9F\n10\n0.1\n20\n2\n11\n4\n21\n5\n",
                    header = "0\nSECTION\n2\nHEADER\n9\n$DWGCODEPAGE\n3\nANSI_1250\n0\nENDSEC\n",
                    entities = "0 \nSECTION \n2\nENTITIES\t\n", end = "0\nENDSEC\n0\nEOF\n";
  const Layer layer = parse_layer(header + entities + line + end, "a");
  EXPECT_EQ(sketch(layer), "L(0.1 2,4 5)");
  EXPECT_EQ(value_of(layer, "Layer"), Value("Łódź"s));
  EXPECT_TRUE(refuses(header + entities + line, "a", "truncated"));
  const std::string block =
      "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nb\n0\nCIRCLE\n10\n0\n20\n0\n40\n1\n0\nENDBLK\n0\nENDSEC\n";
  EXPECT_TRUE(
      refuses(header + block + entities + "0\nINSERT\n2\nb\n70\n30000\n71\n30000\n44\n1\n45\n1\n" + end, "a",
              "unfolds to more than"));
}

TEST_F(Exchange, AWorkbookIsATable) {
  const std::string file =
      convert(put("a.csv", "name,Lat,Lon,code\n\"a\tb \"\"c\"\"\",2,0.1,007\n"), "b.xlsx", "-nln places");
  const Layer layer = read_layer(file);
  EXPECT_EQ(sketch(layer), "P(0.1 2)");
  EXPECT_EQ(layer.features[0].values, (std::vector<Value>{"a\tb \"c\""s, "007"s}));
  EXPECT_EQ(layer.features[0].label, "line 2");
  convert(put("c.csv", "Read me,\nAll places,2024\n"), "b.xlsx", "-update -nln notes");
  EXPECT_EQ(sketch(read_layer(file)), "P(0.1 2)");
  convert(put("b.csv", "x,y\n5,6\n"), "b.xlsx", "-update -nln more");
  EXPECT_TRUE(refuses_file(file, "choose one of \"places\", \"more\""));
  EXPECT_EQ(sketch(read_layer(file, with_layer("More"))), "P(5 6)");
}

TEST_F(Exchange, DatabasesOfEveryKind) {
  const std::string package = convert(plots, "a.gpkg");
  convert(plots, "a.gpkg", "-update -nln empty -where 0=1");
  execute(package, "PRAGMA user_version = 10400");
  const Layer layer = read_layer(package);
  EXPECT_EQ(sketch(layer), "L(0.1 2,4 5.25)");
  EXPECT_EQ(layer.warnings, Warnings());

  const std::string plain = convert(plots, "a.sqlite"), other = put("other.geojson", plots);
  EXPECT_EQ(sketch(read_layer(put("misnamed.gpkg", contents(plain)))), sketch(layer));
  execute(package, "PRAGMA journal_mode = WAL");
  EXPECT_EQ(parse_layer(contents(package), "a").warnings, Warnings());
  execute(plain,
          "DROP TABLE plots; PRAGMA writable_schema = 1; INSERT INTO sqlite_master VALUES ('table', 'plots', "
          "'plots', 0, "
          "'CREATE VIRTUAL TABLE plots USING VirtualOGR(''" +
              other + "'')')");
  EXPECT_TRUE(refuses_file(plain, "a.sqlite"));
}

/// A server of the test's own, which only notes whether anybody has called.
class Listener {
public:
  Listener() {
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    socklen_t size = sizeof address;
    auto* const generic = reinterpret_cast<sockaddr*>(&address);
    EXPECT_TRUE(bind(m_socket, generic, size) == 0 && listen(m_socket, 16) == 0 &&
                getsockname(m_socket, generic, &size) == 0);
    url = "http://127.0.0.1:" + std::to_string(ntohs(address.sin_port)) + "/";
  }
  ~Listener() { close(m_socket); }

  bool was_called() const { return accept(m_socket, nullptr, nullptr) >= 0; }

  std::string url;

private:
  int m_socket = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
};

TEST_F(Exchange, NothingThatAFilePointsToIsOpened) {
  const Listener server;
  const std::string point = "<Placemark><Point><coordinates>1,2</coordinates></Point></Placemark>",
                    other = put("other.kml", "<kml><Document>" + point + "</Document></kml>"),
                    system = put("system.prj", R"(LOCAL_CS["secret"])");
  for (const std::string& link : {server.url, other, system}) {
    SCOPED_TRACE(link);
    const auto linked = [&](const std::string& text) { return boost::replace_all_copy(text, "@", link); };
    const Layer kml = parse_layer(
        linked(
            "<kml><Document><NetworkLink><Link><href>@</href></Link></NetworkLink><Placemark><styleUrl>@#a</"
            "styleUrl><Point><coordinates>3,4</coordinates></Point></Placemark></Document></kml>"),
        "a.kml");
    EXPECT_EQ(sketch(kml), "P(3 4)");
    EXPECT_TRUE(mentions(kml.warnings.at(0), "not followed"));
    const Layer gml = parse_layer(
        linked(
            "<!DOCTYPE a SYSTEM '@'><wfs:FeatureCollection xmlns:wfs='http://www.opengis.net/wfs' "
            "xmlns:gml='http://www.opengis.net/gml' "
            "xmlns:xlink='http://www.w3.org/1999/xlink' "
            "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:a='a' xsi:schemaLocation='a "
            "@?SERVICE=WFS&amp;VERSION=1.0.0&amp;REQUEST=DescribeFeatureType&amp;TYPENAME=a:b'><gml:"
            "featureMember><a:b><a:c xlink:href='@#c'/><a:g><gml:Point "
            "srsName='@'><gml:coordinates>3,4</gml:coordinates></gml:Point></a:g></a:b></gml:featureMember></"
            "wfs:FeatureCollection>"),
        "a.gml");
    EXPECT_EQ(sketch(gml), "P(3 4)");
    EXPECT_EQ(gml.crs_wkt, "");
    for (const std::string& crs : {R"("type":"link","properties":{"href":")" + link,
                                   R"("type":"name","properties":{"name":")" + link}) {
      EXPECT_EQ(parse_layer(R"({"type":"Topology","crs":{)" + crs +
                                R"("}},"arcs":[],"objects":{"a":{"type":"Point","coordinates":[3,4]}}})",
                            "a")
                    .crs_wkt,
                "");
    }
    EXPECT_TRUE(
        refuses(linked("<!DOCTYPE kml [<!ENTITY e SYSTEM '@'>]><kml>&e;</kml>"), "a.kml", "entities"));
  }
  EXPECT_FALSE(server.was_called());
  // The listener does notice a call.
  CPLPushErrorHandler(CPLQuietErrorHandler);
  const std::array<const char*, 3> options = {"TIMEOUT=1", "PROXY=", nullptr};
  CPLHTTPDestroyResult(CPLHTTPFetch(server.url.c_str(), options.data()));
  CPLPopErrorHandler();
  EXPECT_TRUE(server.was_called());
}

}  // namespace
}  // namespace markless::io::exchange_formats_test

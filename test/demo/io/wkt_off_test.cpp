// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

#include <io/crs.h>

namespace markless::io {
namespace {

std::string wkt(std::string_view text) { return sketch(text, "a.wkt"); }

TEST(Wkt, EveryType) {
  EXPECT_EQ(wkt("point(1 2) LineString(0 0,+1 .5)"), "P(1 2); L(0 0,1 0.5)");
  EXPECT_EQ(wkt("MULTIPOINT (1 2, 3 4); MULTIPOINT ((1 2), EMPTY, (3 4))"), "P(1 2,3 4); P(1 2,3 4)");
  EXPECT_EQ(wkt("MULTILINESTRING ((0 0, 1 1), EMPTY, (2 2, 3 3))"), "L(0 0,1 1) L(2 2,3 3)");
  EXPECT_EQ(wkt("POLYGON ((0 0,9 0,0 9,0 0),\n(1 1,2 1,1 2,1 1))"), "A(0 0,9 0,0 9,0 0) H(1 1,2 1,1 2,1 1)");
  EXPECT_EQ(wkt("GEOMETRYCOLLECTION (TIN (((0 0,1 0,0 1,0 0))), GEOMETRYCOLLECTION (POINT (5 5)))"),
            "P(5 5) A(0 0,1 0,0 1,0 0)");
}

TEST(Wkt, IgnoresZAndM) {
  EXPECT_EQ(wkt("POINT Z (1 2 3) POINTM(1 2 NaN) POINT ZM (1 2 3 4) POINT (1 2 3)"),
            "P(1 2); P(1 2); P(1 2); P(1 2)");
}

TEST(Wkt, CountsEmptyGeometriesAndLabelsByLine) {
  const Layer layer = parse_layer("POINT EMPTY\n# note\nMULTIPOLYGON (EMPTY)\n\nPOINT\n(1 2)", "a.wkt");
  EXPECT_EQ(layer.skipped, 2U);
  EXPECT_EQ(layer.features[0].label, "line 5");
  EXPECT_TRUE(mentions(parse_layer("", "a.wkt").warnings.at(0), "empty"));
}

TEST(Wkt, Srid) {
  EXPECT_TRUE(mentions(crs_title(parse_layer("SRID=3857;POINT(1 2)", "a").crs_wkt), "Mercator"));
  EXPECT_TRUE(mentions(parse_layer("srid=999999;POINT(1 2)", "a").warnings.at(0), "unknown"));
  EXPECT_TRUE(refuses("SRID=3857;POINT(1 2)\nSRID=4326;POINT(1 2)", "a", "line 2: SRID 4326 differs"));
}

TEST(Wkt, ErrorsNameTheLineAndTheCause) {
  EXPECT_TRUE(refuses("POINT (1 2)\nPOINT (1 x)", "a.wkt", "a.wkt: line 2: expected a number, found \"x\""));
  EXPECT_TRUE(refuses("LINESTRING (0 0, 1 1 2 2, 3 3)", "a.wkt", "comma"));
  EXPECT_TRUE(refuses("LINESTRING (0 0)", "a.wkt", "two points"));
  EXPECT_TRUE(refuses("POLYGON (EMPTY, (0 0,1 0,0 1,0 0))", "a.wkt", "no outer ring"));
  EXPECT_TRUE(refuses("CIRCULARSTRING (0 0, 1 1)", "a", "curved"));
  EXPECT_TRUE(refuses("BLOB (0 0)", "a.wkt", "unknown geometry type \"BLOB\""));
}

TEST(Wkt, RefusesEveryTruncation) {
  const std::string text = "GEOMETRYCOLLECTION (POINT (1 2), POLYGON ((0 0, 1 0, 0 1, 0 0)))";
  for (std::size_t size = 1; size < text.size(); ++size) {
    EXPECT_TRUE(refuses(text.substr(0, size), "a.wkt", "line 1")) << size;
  }
}

TEST(Wkt, RefusesDeepNesting) {
  std::string text;
  for (int i = 0; i < 100'000; ++i) text += "GEOMETRYCOLLECTION(";
  EXPECT_TRUE(refuses(text, "a.wkt", "limit of 64"));
}

TEST(Off, FacesLinesAndUnusedVertices) {
  const Layer layer = parse_layer(
      "# made by hand\nCOFF\n5 2 0\n0 0 7 1 1 1 1\n1 0 7 1 1 1 1\n0 1 7 1 1 1 1 # corner\n5 5 7 1 1 1 1\n"
      "6 6 7 1 1 1 1\n3 0 1 2 255 0 0\n2 0 4\n",
      "a");
  EXPECT_EQ(sketch(layer), "A(0 0,1 0,0 1,0 0); L(0 0,6 6); P(5 5)");
  EXPECT_EQ(layer.features[0].label, "line 9");
  EXPECT_EQ(layer.features[2].label, "line 7");
}

TEST(Off, HeaderForms) {
  for (const char* header :
       {"OFF 1 0 0", "OFF1 0 0", "off\n1 0", "STCNOFF\n1 0 0", "nOFF\n3\n1 0 0", "1 0 0"}) {
    EXPECT_EQ(sketch(header + std::string("\n1 2 3\n"), "a.off"), "P(1 2)") << header;
  }
}

TEST(Off, LinesMayBeWrappedOrJoined) {
  for (const char* text :
       {"OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0\n1\n2\n", "OFF3 1 0 0 0 0 1 0\n0 0 1 0 3 0 1 2"})
    EXPECT_EQ(sketch(text, "a"), "A(0 0,1 0,0 1,0 0)");
}

TEST(Off, Errors) {
  EXPECT_TRUE(refuses("OFF\n99999999999 0 0\n0 0 0\n", "a", "ends after 1 of 99999999999 vertices"));
  EXPECT_TRUE(refuses("OFF\n1 1 0\n0 0 0\n", "a", "ends after 0 of 1 faces"));
  EXPECT_TRUE(refuses("OFF\n1 1 0\n0 0 0\n2 0 1\n", "a", "line 4: there is no vertex 1"));
  EXPECT_TRUE(refuses("OFF\n1 1 0\n0 0 0\n3 0 0", "a", "expected a vertex index"));
  EXPECT_TRUE(refuses("OFF\n2 0 0\n0 0 0\n1 1", "a", "fewer coordinates"));
  EXPECT_TRUE(refuses("OFF\n1 0 0\n0 0 0\n1 1 1\n", "a", "line 4: more lines"));
  EXPECT_TRUE(refuses("OFF\n-1 0 0\n", "a", "number of vertices"));
  EXPECT_TRUE(refuses("4OFF\n1 0 0\n2 2 2 2\n", "a", "homogeneous"));
}

}  // namespace
}  // namespace markless::io

// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

#include <io/crs.h>

namespace markless::io {
namespace {

using namespace std::string_literals;

TEST(TableGeometry, ManySpellingsOfALineAndAPoint) {
  for (const char* text : {"id,WKT\n1,\"LINESTRING (10 20,30 40,50 60)\"\n2,\"POINT (5 6)\"\n",
                           "id,pop,WKT\n1,500,\"LINESTRING (10 20,30 40,50 60)\"\n2,700,POINT (5 6)\n",
                           "WKT,id\n\"LINESTRING (10 20,30 40,50 60)\",1\n\"POINT (5 6)\",2\n",
                           "WKT,\n\"LINESTRING (10 20,30 40,50 60)\"\n\"POINT (5 6)\"\n",
                           "geometry\nLINESTRING (10 20, 30 40, 50 60)\nPOINT (5 6)\n",
                           "Roads;\noutline;n\nlinestring(10 20,30 40,50 60);1\nPoint Z (5 6 7);2\n",
                           "sep=:\nn:shape\n1:LINESTRING (10 20,30 40,50 60)\n2:POINT (5 6)\n",
                           "wkt_geom\tid\nLineString (10 20, 30 40, 50 60)\t1\n# remark\nPoint (5 6)\t2\n",
                           "colour,shape\n#f00,\"LINESTRING (10 20,30 40,50 60)\"\n#0f0,POINT (5 6)\n",
                           "n,shape\n1,\"LINESTRING (10 20,\n30 40,50 60)\"\n2,POINT (5 6)\n",
                           "1|LINESTRING (10 20,30 40,50 60)\n2|POINT (5 6)\n"}) {
    const Layer layer = parse_layer(text, "a.csv");
    EXPECT_EQ(sketch(layer), "L(10 20,30 40,50 60); P(5 6)") << text;
    EXPECT_EQ(layer.warnings, Warnings()) << text;
  }
}

TEST(TableGeometry, KeepsAttributesNumbersAndTheCoordinateSystem) {
  const Layer layer = parse_layer(
      "name;shape;r\na;;1\nb;POINT EMPTY;2\nc;\"SRID=4326;POLYGON ((0 0,1 0,1 1,0 0))\";2,5\n", "a.csv");
  EXPECT_EQ(sketch(layer), "A(0 0,1 0,1 1,0 0)");
  ASSERT_EQ(layer.fields.size(), 2U);
  EXPECT_EQ(layer.fields[1].name, "r");
  EXPECT_EQ(layer.features[0].values, (std::vector<Value>{"c"s, 2.5}));
  EXPECT_EQ(layer.features[0].label, "line 4");
  EXPECT_EQ(layer.features[0].number, 3U);
  EXPECT_EQ(layer.skipped, 2U);
  EXPECT_EQ(crs_title(layer.crs_wkt), "WGS 84");
}

TEST(TableGeometry, NullGeometriesDoNotMakePointsOfOtherColumns) {
  std::string text = "id,pop,WKT\n";
  for (int i = 0; i < 300; ++i) text += "1,500,\n";
  EXPECT_EQ(sketch(text + "2,700,POINT (5 6)\n", "a.csv"), "P(5 6)");
}

TEST(TableGeometry, NamedOrChosenCoordinatesGoFirst) {
  const Layer named = parse_layer("WKT,x,y\n\"LINESTRING (1 2,3 4,5 6)\",7,8\n", "a.csv");
  EXPECT_EQ(sketch(named), "P(7 8)");
  EXPECT_EQ(named.features[0].values.at(0), Value("LINESTRING (1 2,3 4,5 6)"s));
  EXPECT_TRUE(mentions(named.warnings.at(0), "WKT in column 1"));
  Read_options options;
  options.x_column = "b";
  options.y_column = "a";
  EXPECT_EQ(sketch("a,b,WKT\n7,8,POINT (1 2)\n", "a.csv", options), "P(8 7)");
}

TEST(TableGeometry, OneOfSeveralColumnsIsReadWithAWarning) {
  const Layer layer = parse_layer("centre,geom\nPOINT (1 2),POINT (3 4)\n", "a.csv");
  EXPECT_EQ(sketch(layer), "P(3 4)");
  EXPECT_TRUE(mentions(layer.warnings.at(0), "column 2 is read"));
}

TEST(TableGeometry, WordsAreNotGeometry) {
  for (const char* text : {"Point (north),1,2\n", "Geometry\n1,2\n", "Site geometry\n1 2\n"}) {
    EXPECT_EQ(sketch("# sites\nSurvey\n"s + text, "a.csv"), "P(1 2)") << text;
  }
}

TEST(TableGeometry, DamageIsAnError) {
  EXPECT_TRUE(refuses("id,WKT\n1,LINESTRING (1 2,3 4,5 6)\n", "a.csv", "needs quotation marks"));
  EXPECT_TRUE(refuses("1,LINESTRING (1 2,3 4,5 6)\n", "a.csv", "line 1: WKT that does not fill"));
  EXPECT_TRUE(refuses("1 2 POINT (3 4)\n", "a.txt", "line 1: WKT that does not fill"));
  EXPECT_TRUE(refuses("id,WKT\n1,POINT (1 2)\n2,POINT (3\n", "a.csv", "line 3: column \"WKT\""));
  EXPECT_TRUE(refuses("id,WKT\n1,POINT (1 2) POINT (3 4)\n", "a.csv", "the end of the cell"));
  EXPECT_TRUE(refuses("id,n,geom\n1,2,north\n", "a.csv", "not WKT"));
  EXPECT_TRUE(refuses("id,WKT\n1,SRID=4326;POINT (1 2)\n2,SRID=3857;POINT (1 2)\n", "a.csv", "differs"));
}

}  // namespace
}  // namespace markless::io

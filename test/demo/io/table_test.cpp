// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

namespace markless::io {
namespace {

using namespace std::string_literals;

Read_options columns(const std::string& x, const std::string& y) {
  Read_options options;
  options.x_column = x;
  options.y_column = y;
  return options;
}

Read_options decimal(const std::string& mark) {
  Read_options options;
  options.decimal = mark;
  return options;
}

TEST(Table, ManySpellingsOfTwoPoints) {
  for (const char* text : {"1.5 2.5\n-3 4\n",
                           "  1.5 \t 2.5 9\n-3\t\t4 9 # note\n",
                           "1.5, 2.5\n-3, 4",
                           "1,5 2,5\n-3 4\n",
                           "1,5;2,5\n-3;4\n",
                           "2\n1.5 2.5\n-3 4\n",
                           "X\tY\n1.5\t2.5\n\t\n-3\t4\n",
                           "x|y\n1.5|2.5\n\u22123|4\n",
                           "\"x\",\"y\"\n\"1,5\",\"2,5\"\n-3,4\n",
                           "sep=;\nx;y\n1,5;2,5\n-3;4\n",
                           "id,LAT,Lon\n1,2.5,1.5\n2,4,-3\n",
                           "Latitude (deg),Longitude (deg)\n2.5,1.5\n4,-3\n",
                           "stop_lat,stop_lon,code\n2.5,1.5,7\n4,-3,8\n",
                           "lat,other\n2.5,1.5\n4,-3\n",
                           "# lat lon\n2.5 1.5\n# 7 wells\n4 -3\n",
                           "Survey of 3 May 2024\n\nx y\n1.5 2.5\n-3 4\n",
                           "Sites by lat, lon\nname,lon,lat\na,1.5,2.5\nb,-3,4\n",
                           "Sites;;\nname;x;y\na;1,5;2,5\nb;-3;4\n",
                           "Sites\nu,v\n1.5,2.5\n-3,4\n",
                           ",x,y,\n,1.5,2.5,\n,-3,4,\n",
                           "x,y\n1.5,2.5\nx,y\n-3,4\n",
                           "colour,x,y\n#f00,1.5,2.5\n# a,\"remark\n#0f0,-3,4\n",
                           "1.5,2.5,east,north\n-3,4,west,south\n",
                           "New York,1.5,2.5\nRoute 66 and 5,-3,4\n"}) {
    try {
      const Layer layer = parse_layer(text, "a");
      EXPECT_EQ(sketch(layer), "P(1.5 2.5); P(-3 4)") << text;
      EXPECT_EQ(layer.warnings, Warnings()) << text;
    } catch (const Input_error& error) {
      ADD_FAILURE() << text << error.what();
    }
  }
}

TEST(Table, KeepsOtherColumns) {
  const Layer layer = parse_layer(
      "name;x;y;n;r;zip;name\n\"a;\"\"b\"\"\nc\";1,5;2;7;0,25;007;\nnone;;;;;;\nd;3;4;;2;123;e\n", "a.csv");
  ASSERT_EQ(layer.fields.size(), 5U);
  EXPECT_NE(layer.fields[4].name, layer.fields[0].name);
  EXPECT_EQ(layer.fields[2].type, Field_type::real);
  EXPECT_EQ(layer.features[0].values, (std::vector<Value>{"a;\"b\"\nc"s, std::int64_t{7}, 0.25, "007"s, {}}));
  EXPECT_EQ(layer.features[1].values, (std::vector<Value>{"d"s, {}, 2.0, "123"s, "e"s}));
  EXPECT_EQ(layer.features[1].label, "line 5");
  EXPECT_EQ(layer.skipped, 1U);
}

TEST(Table, OtherNumbersAreNotTakenForPointsInSilence) {
  EXPECT_TRUE(mentions(parse_layer("n,x,y\na,1,2\nb,3,4\nTotal,4,6\n", "a.csv").warnings.at(0),
                       "line 4: read as a point"));
  EXPECT_EQ(sketch("id,size,shape\n1,5,POINT (3 4)\n", "a.csv"), "P(3 4)");
  for (const char* segment : {"0 0 1 1\n", "0,0,1,1\n", "0;0;1;1\n", "0\t0\t1\t1\n", "0|0|1|1\n"}) {
    EXPECT_TRUE(mentions(parse_layer(segment, "a").warnings.at(0),
                         "4 numeric columns are read as x and y; for others, give --columns"));
    EXPECT_TRUE(parse_layer(segment, "a", columns("1", "2")).warnings.empty()) << segment;
  }
}

TEST(Table, HeaderAlone) { EXPECT_EQ(sketch("x;y\n", "a.csv"), ""); }

TEST(Table, AmbiguousColumnsNeedTheOption) {
  const std::string text = "a,b,c\n1,2,3\n";
  EXPECT_TRUE(refuses(text, "a.csv", "--columns X,Y"));
  EXPECT_TRUE(refuses("x,y,lon,lat\n1,2,3,4\n", "a.csv", "--columns X,Y"));
  EXPECT_EQ(sketch(text, "a.csv", columns("C", "a")), "P(3 1)");
  EXPECT_EQ(sketch(text, "a.csv", columns("2", "3")), "P(2 3)");
  EXPECT_EQ(sketch("x,y,lon,lat\n1,2,3,4\n", "a.csv", columns("lon", "lat")), "P(3 4)");
  EXPECT_TRUE(refuses(text, "a.csv", "no column \"d\"", columns("a", "d")));
  EXPECT_TRUE(mentions(parse_layer("1 5 5\n2 7 3\n3 0 1\n", "a.xy").warnings.at(0), "row number"));
}

TEST(Table, DecimalMark) {
  EXPECT_EQ(sketch("x;y\n1.234,5;2.000\n", "a.csv"), "P(1234.5 2000)");
  EXPECT_EQ(sketch("x,y\n\"1,234.5\",\"2,000\"\n", "a.csv"), "P(1234.5 2000)");
  EXPECT_EQ(sketch("x;y\n1 234,5;2,125\n", "a.csv"), "P(1234.5 2.125)");
  const std::string open = "x\ty\n1,234\t5\n";
  EXPECT_TRUE(refuses(open, "a.tsv", "line 2: \"1,234\" may have a decimal comma"));
  EXPECT_EQ(sketch(open, "a.tsv", decimal("comma")), "P(1.234 5)");
  EXPECT_EQ(sketch(open, "a.tsv", decimal("point")), "P(1234 5)");
  EXPECT_TRUE(refuses("x;y\n1.5;2,5\n", "a.csv", "disagree"));
  EXPECT_TRUE(refuses("x;y\n1,5;2\n", "a.csv", "--decimal", decimal("point")));
  EXPECT_TRUE(mentions(parse_layer("x;y\n1.234;5\n", "a.csv").warnings.at(0), "--decimal comma"));
}

TEST(Table, ThousandsInAnAttribute) {
  const auto first = [](const std::string& text, std::size_t warnings, const Read_options& options = {}) {
    const Layer layer = parse_layer(text, "a.csv", options);
    EXPECT_EQ(layer.warnings.size(), warnings) << text;
    return layer.features[0].values.at(0);
  };
  EXPECT_EQ(first("x,y,n\n1.5,2,\"12,500\"\n3,4,7\n", 0), Value(std::int64_t{12500}));
  EXPECT_EQ(first("x,y,n\n1,2,\"12,500\"\n3,4,\"1,000.5\"\n", 0), Value(12500.0));
  EXPECT_EQ(first("x;y;n\n1,5;2;12.500,25\n", 0), Value(12500.25));
  EXPECT_EQ(first("x;y;n\n1,5;2;12.500\n", 0), Value(std::int64_t{12500}));
  EXPECT_EQ(first("x;y;n\n1;2;2,5\n", 0), Value(2.5));
  EXPECT_EQ(first("x,y,n\n1,2,\"12,500\"\n", 1), Value("12,500"s));
  EXPECT_EQ(first("x,y,n\n1,2,\"12,500\"\n", 0, decimal("point")), Value(std::int64_t{12500}));
  for (const std::string code : {"3,5", "+49 171 234", "012 345"})
    EXPECT_EQ(first("x,y,n\n1,2,\"" + code + "\"\n", 0), Value(code));
}

TEST(Table, DamageIsNeverAShorterLayer) {
  EXPECT_TRUE(
      refuses("x,y\n1,2\n3,four\n", "a.csv", "a.csv: line 3: \"four\" in column \"y\" is not a number"));
  EXPECT_TRUE(refuses("x,y\nn/a,n/a\n3,4\n", "a.csv", "line 2"));
  EXPECT_TRUE(refuses("#DIV/0!,2\n3,4\n", "a.csv", "line 1: \"#DIV/0!\""));
  EXPECT_TRUE(refuses("x,y\n3,4\n#N/A,#N/A\n", "a.csv", "line 3"));
  EXPECT_TRUE(refuses("id,x,y\n#1,3,4\n#2,5,oops\n", "a.csv", "line 3"));
  EXPECT_TRUE(refuses("1,oops\n3,4\n5,6\n", "a.csv", "line 1"));
  EXPECT_TRUE(refuses("1\n3 4\n5 6\n", "a.xy", "announces 1"));
  EXPECT_TRUE(refuses("x,y\n1,\n", "a.csv", "is empty"));
  EXPECT_TRUE(refuses("x,y\n1,5,2,5\n", "a.csv", "4 cells"));
  EXPECT_TRUE(refuses("x,y,name\n1,2,a\n3,4", "a.csv", "truncated"));
  EXPECT_TRUE(refuses("x,y,name\n1,2,\"a\n3,4,b\n", "a.csv", "line 2: a quotation mark"));
  EXPECT_TRUE(refuses("x,y,name\n1,2,\"a\n3,4,\"b\"\n", "a.csv", "line 2: a quotation mark"));
  EXPECT_TRUE(refuses("1,5;2,5\n3,5;bad,5\n", "a.csv", "line 2"));
  EXPECT_TRUE(refuses(std::string(20'000, ','), "a.csv", "limit of 10000"));
}

}  // namespace
}  // namespace markless::io

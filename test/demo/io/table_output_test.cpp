// SPDX-License-Identifier: GPL-3.0-or-later
// Writing CSV, Shapefile and FlatGeobuf.
#include "support.h"

#include <io/crs.h>
#include <io/write.h>

#include <sys/resource.h>

#include <csignal>

namespace markless::io::table_output_test {
namespace {

using namespace std::string_literals;
using Names = std::vector<std::string>;
using Table_output = Folder_test;

Layer with_values(const std::string& wkt, std::vector<Field> fields, const std::vector<Value>& values) {
  Layer layer = parse_layer(wkt, "a.wkt");
  layer.fields = std::move(fields);
  change(layer, 0, [&](Feature& feature) { feature.values = values; });
  return layer;
}

TEST_F(Table_output, GeometryValuesAndOrderReadBack) {
  const Layer layer = with_values(
      "SRID=27700;POLYGON((0.1 0,0 9,9 0.30000000000000004,0.1 0),(1 1,2 1,1 2,1 1)) POLYGON((-9 -9,-9 -8,-8 "
      "-9,-9 -9))",
      {{"n", Field_type::integer}, {"r", Field_type::real}, {"text", Field_type::string}},
      {std::int64_t{-9007199254740993}, 1.2345678901234567e-20, "é, \"b\"\nc"s});
  for (const std::string name : {"a.csv", "a.shp", "B.SHP", "a.fgb"}) {
    EXPECT_EQ(write_layer(path(name), layer).size(), name == "a.csv" ? 1U : 0U) << name;
    const Layer copy = read_layer(path(name));
    EXPECT_EQ(sketch(copy), sketch(layer)) << name;
    EXPECT_EQ(field_names(copy), field_names(layer)) << name;
    EXPECT_EQ(copy.features[0].values, layer.features[0].values) << name;
    EXPECT_EQ(copy.features[1].values, std::vector<Value>(3)) << name;
    EXPECT_EQ(same_crs(copy.crs_wkt, layer.crs_wkt), name != "a.csv") << name;
  }
  EXPECT_TRUE(std::filesystem::exists(path("B.DBF")));
  EXPECT_EQ(file_count(), 12);
}

TEST_F(Table_output, ASpreadsheetRunsNoText) {
  const Layer layer = with_values("POINT(-1 2)", {{"=a"}, {"b"}, {"c"}, {"d"}, {"e", Field_type::integer}},
                                  {"+1"s, " @x"s, "-2+3"s, "007"s, std::int64_t{-5}});
  EXPECT_TRUE(mentions(write_layer(path("a.csv"), layer).at(0), "apostrophe put first: 4"));
  EXPECT_EQ(contents(path("a.csv")),
            "x,y,\"'=a\",\"b\",\"c\",\"d\",\"e\"\r\n-1,2,\"'+1\",\"' @x\",\"'-2+3\",\"007\",-5\r\n");
}

TEST_F(Table_output, FieldsAreNotTakenForCoordinates) {
  for (const char* wkt : {"POINT(1 2)", "LINESTRING(1 2,3 4)"}) {
    for (const Names& names : {Names{"lon", "lat"}, Names{"site_x", "site_y"}, Names{"x", "WKT"}}) {
      const Layer layer =
          with_values(wkt, {{names[0], Field_type::real}, {names[1], Field_type::real}}, {7.5, 8.5});
      write_layer(path("a.csv"), layer);
      const Layer copy = read_layer(path("a.csv"));
      EXPECT_EQ(sketch(copy), sketch(layer)) << names[0];
      EXPECT_EQ(field_names(copy), names);
    }
  }
}

TEST_F(Table_output, WhatAShapefileCannotHoldGetsAWarning) {
  const Layer layer = with_values(
      "LINESTRING(0 0,1 1) POINT(1 2)",
      {{"population_2020"}, {"population_2021", Field_type::real}, {"größenordnung", Field_type::integer}},
      {std::string(253, 'x') + "é", 1e-300, INT64_MAX});
  const std::string warnings = testing::PrintToString(write_layer(path("a.shp"), layer));
  for (const char* part : {"population_2020", "population_2021", "points are left out: 1",
                           "very long integers", "population\\\" has values", "populati_2\\\" has values"})
    EXPECT_TRUE(mentions(warnings, part));
  const Layer copy = read_layer(path("a.shp"));
  EXPECT_EQ(sketch(copy), "L(0 0,1 1)");
  EXPECT_EQ(field_names(copy), (Names{"population", "populati_2", "größenor"}));
  EXPECT_EQ(copy.features[0].values,
            (std::vector<Value>{std::string(253, 'x'), 0.0, std::to_string(INT64_MAX)}));
}

TEST_F(Table_output, AShapefileIsReplacedWholeOrNotAtAll) {
  write_layer(path("a.shp"), parse_layer("SRID=27700;POINT(1 2)", "a.wkt"));
  put("a.qix", "an index of the old shapes");
  const auto state = [&] {
    return Names{contents(path("a.shp")), contents(path("a.shx")), contents(path("a.dbf")),
                 contents(path("a.prj")), contents(path("a.qix"))};
  };
  const Names old = state();
  const Layer wide =
      with_values("POINT(3 4) POINT(5 6)", {{"a"}, {"b"}}, {std::string(250, 'a'), std::string(250, 'b')});

  // Only the .dbf file is too large for this disk.
  rlimit before{};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit small{600, before.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const auto result = fails_with("cannot write", [&] { write_layer(path("a.shp"), wide); });
  setrlimit(RLIMIT_FSIZE, &before);
  std::signal(SIGXFSZ, handler);
  EXPECT_TRUE(result);
  EXPECT_EQ(state(), old);

  std::filesystem::remove(path("a.cpg"));
  std::filesystem::create_directory(path("a.cpg"));
  EXPECT_TRUE(fails_with("not a regular file", [&] { write_layer(path("a.shp"), wide); }));
  EXPECT_EQ(state(), old);
  EXPECT_EQ(file_count(), 6);

  std::filesystem::remove(path("a.cpg"));
  write_layer(path("a.shp"), wide);
  EXPECT_EQ(sketch(read_layer(path("a.shp"))), "P(3 4); P(5 6)");
  EXPECT_EQ(read_layer(path("a.shp")).crs_wkt, "");
  EXPECT_EQ(file_count(), 4);
}

TEST_F(Table_output, ADiskThatFillsAtAnyByteIsNoticed) {
  const Layer layer = with_values("POINT(3 4) POINT(5 6)", {{"a"}}, {std::string(60, 'a')});
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  rlimit before{};
  getrlimit(RLIMIT_FSIZE, &before);
  for (const char* name : {"a.shp", "a.fgb", "a.csv"}) {
    std::size_t failures = 0;
    for (rlimit small{0, before.rlim_max}; small.rlim_cur < 500; small.rlim_cur += 7) {
      setrlimit(RLIMIT_FSIZE, &small);
      const bool has_failed = fails_with("cannot write", [&] { write_layer(path(name), layer); });
      setrlimit(RLIMIT_FSIZE, &before);
      failures += has_failed ? 1 : 0;
      if (has_failed) continue;
      const Layer copy = read_layer(path(name));
      ASSERT_EQ(sketch(copy), sketch(layer)) << name << ' ' << small.rlim_cur;
      ASSERT_EQ(copy.features[0].values, layer.features[0].values) << name << ' ' << small.rlim_cur;
    }
    EXPECT_TRUE(failures > 10 && failures < 70) << name << ' ' << failures;
  }
  std::signal(SIGXFSZ, handler);
}

TEST_F(Table_output, AnInterruptedStreamLeavesNothing) {
  for (const char* name : {"a.geojson", "a.csv", "a.shp", "a.fgb", "a.gpkg", "a.ply"}) {
    Streamed_layer layer;
    layer.size = 20000;
    std::size_t made = 0;
    // Some formats look at all the features first.
    const std::size_t last = name[2] == 'p' || name[3] == 'e' ? 19000 : 39000;
    layer.make = [&](std::size_t place, Feature& feature) {
      if (++made == last) std::raise(SIGTERM);
      feature.points = {{0.5 * place, 0}};
    };
    EXPECT_EXIT(write_layer(path(name), layer), testing::KilledBySignal(SIGTERM), "") << name;
    EXPECT_EQ(file_count(), 0) << name;
  }
}

TEST_F(Table_output, ProgressRises) {
  Streamed_layer layer;
  layer.size = 1024;
  layer.make = [](std::size_t, Feature& feature) { feature.points = {{0, 0}}; };
  std::vector<double> shares;
  write_layer(path("a.wkt"), layer, [&](double share) { shares.push_back(share); });
  EXPECT_EQ(shares, (std::vector<double>{0, 0.25, 0.5, 0.75}));
}

}  // namespace
}  // namespace markless::io::table_output_test

// SPDX-License-Identifier: GPL-3.0-or-later
// Writing into a GeoPackage that exists, and that other programs use.
#include "support.h"

#include <io/crs.h>
#include <io/write.h>

#include <sqlite3.h>
#include <sys/resource.h>

#include <csignal>
#include <thread>

namespace markless::io::geopackage_test {
namespace {

namespace fs = std::filesystem;

struct Connection {
  explicit Connection(const std::string& path) { sqlite3_open(path.c_str(), &handle); }
  Connection(const Connection&) = delete;
  ~Connection() { sqlite3_close(handle); }

  /// The first cell of the last row, or the error.
  std::string operator()(const std::string& sql) const {
    std::string cell;
    const auto take = [](void* out, int, char** cells, char**) {
      *static_cast<std::string*>(out) = cells[0];
      return 0;
    };
    return sqlite3_exec(handle, sql.c_str(), take, &cell, nullptr) == SQLITE_OK ? cell
                                                                                : sqlite3_errmsg(handle);
  }

  sqlite3* handle = nullptr;
};

Layer points(int count) {
  Layer layer;
  for (int i = 0; i < count; ++i) layer.features.push_back(feature_of_points({{1.0 * i, 0}}));
  return layer;
}

/// The file a.gpkg has the layer "other" of two points, and "a" of three.
class Geopackage : public Folder_test {
protected:
  void SetUp() override {
    Folder_test::SetUp();
    write_layer(path("other.gpkg"), points(2));
    fs::rename(path("other.gpkg"), path("a.gpkg"));
    write_layer(path("a.gpkg"), points(3));
  }

  void expect_sound(int count, const std::string& name = "a.gpkg") const {
    const Connection sql(path(name));
    EXPECT_EQ(sql("PRAGMA integrity_check"), "ok");
    EXPECT_EQ(sql("SELECT count(*) FROM other"), "2");
    for (const std::string table : {"a", "rtree_a_geom"})
      EXPECT_EQ(sql("SELECT count(*) FROM " + table), std::to_string(count));
  }
};

TEST_F(Geopackage, OnlyOurLayerIsReplaced) {
  expect_sound(3);
  EXPECT_EQ(write_layer(path("a.gpkg"), points(5)), Warnings());
  expect_sound(5);
  EXPECT_EQ(file_count(), 1);
}

TEST_F(Geopackage, AProgramInWalModeSeesTheChangeAlsoThroughALink) {
  const Connection sql(path("a.gpkg"));
  ASSERT_EQ(sql("PRAGMA journal_mode = WAL; CREATE TABLE notes (text); INSERT INTO notes VALUES ('kept')"),
            "wal");
  fs::create_directory(path("links"));
  fs::create_symlink("../a.gpkg", path("links/a.gpkg"));
  write_layer(path("links/a.gpkg"), points(5));
  EXPECT_EQ(sql("SELECT count(*) FROM a"), "5");
  EXPECT_EQ(sql("SELECT text FROM notes"), "kept");
  expect_sound(5);
}

TEST_F(Geopackage, TheJournalOfACrashIsAppliedFirst) {
  fs::create_directory(path("crash"));
  {
    const Connection sql(path("a.gpkg"));
    ASSERT_EQ(
        sql("PRAGMA cache_size = 1; BEGIN; DROP TABLE other; CREATE TABLE junk AS SELECT zeroblob(900000)"),
        "");
    for (const std::string name : {"a.gpkg", "a.gpkg-journal"})
      fs::copy_file(path(name), path("crash/" + name));
  }
  fs::copy_file(path("crash/a.gpkg-journal"), path("gone.gpkg-journal"));
  EXPECT_TRUE(fails_with("-journal file", [&] { write_layer(path("gone.gpkg"), points(5)); }));
  const std::string crashed = contents(path("crash/a.gpkg"));
  const Layer before = read_layer(path("crash/a.gpkg"), with_layer("other"));
  EXPECT_EQ(sketch(before), sketch(points(2)));
  EXPECT_TRUE(mentions(before.warnings.at(0), "last write was not finished"));
  EXPECT_TRUE(contents(path("crash/a.gpkg")) == crashed);
  write_layer(path("crash/a.gpkg"), points(5));
  expect_sound(5, "crash/a.gpkg");
}

TEST_F(Geopackage, AnotherWriterIsWaitedFor) {
  const Connection sql(path("a.gpkg"));
  ASSERT_EQ(sql("PRAGMA busy_timeout = 5000; BEGIN IMMEDIATE"), "5000");
  std::thread other([&sql] {
    std::this_thread::sleep_for(std::chrono::milliseconds(1500));
    sql("ROLLBACK");
  });
  EXPECT_NO_THROW(write_layer(path("a.gpkg"), points(5)));
  other.join();
  expect_sound(5);
}

TEST_F(Geopackage, ALayerOfVersion14IsReplaced) {
  ASSERT_EQ(
      Connection(path("a.gpkg"))("PRAGMA user_version = 10400; DROP TRIGGER IF EXISTS rtree_a_geom_update1;"
                                 "DROP TRIGGER IF EXISTS rtree_a_geom_update3"),
      "");
  EXPECT_EQ(write_layer(path("a.gpkg"), points(5)), Warnings());
  expect_sound(5);
}

TEST_F(Geopackage, ALayerHasTheNameOfItsFile) {
  const auto layers = [](const std::string& file) {
    return Connection(file)("SELECT group_concat(table_name) FROM gpkg_contents");
  };
  for (const std::string name : {"2024_plots", "Überblick", "_tmp", "(old)"}) {
    for (const int count : {2, 3}) write_layer(path(name + ".gpkg"), points(count));
    EXPECT_EQ(layers(path(name + ".gpkg")), name == "(old)" ? "layer_(old)" : name);
  }
  // A layer that has the prefix without need is replaced all the same.
  write_layer(path("layer_7.gpkg"), points(2));
  fs::rename(path("layer_7.gpkg"), path("7.gpkg"));
  write_layer(path("7.gpkg"), points(3));
  EXPECT_EQ(read_layer(path("7.gpkg")).features.size(), 3U);
}

TEST_F(Geopackage, AnUndefinedSystemIsNone) {
  ASSERT_EQ(
      Connection(path("a.gpkg"))(
          R"(INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined SRS', 99999, 'GDAL', 99999, 'LOCAL_CS["Undefined SRS",UNIT["unknown",0]]', '');)"
          "UPDATE gpkg_contents SET srs_id = 99999; UPDATE gpkg_geometry_columns SET srs_id = 99999"),
      "");
  EXPECT_EQ(read_layer(path("a.gpkg"), with_layer("a")).crs_wkt, "");
}

TEST_F(Geopackage, AFailureLeavesTheFileAsItWas) {
  const std::string before = contents(path("a.gpkg"));
  {
    const Connection sql(path("a.gpkg"));
    ASSERT_EQ(sql("BEGIN IMMEDIATE"), "");
    EXPECT_TRUE(fails_with("left as it was", [&] { write_layer(path("a.gpkg"), points(5)); }));
  }
  Layer wide = points(1);
  for (int i = 0; i < 1999; ++i) wide.fields.push_back({"f" + std::to_string(i)});
  EXPECT_TRUE(fails_with("limit of 1998", [&] { write_layer(path("a.gpkg"), wide); }));
  EXPECT_TRUE(contents(path("a.gpkg")) == before);

  ASSERT_EQ(Connection(path("b.gpkg"))("CREATE TABLE notes (text)"), "");
  EXPECT_TRUE(fails_with("left as it was", [&] { write_layer(path("b.gpkg"), points(5)); }));
}

/// Passing a limit on the size of files sends a signal in the middle of the work.
TEST_F(Geopackage, ASignalLeavesTheOldFilesAndNothingElse) {
  put("a.wkt", "old");
  for (const char* name : {"a.gpkg", "a.wkt"}) {
    const auto write = [&] {
      const rlimit small{300000, 300000}, none{0, 0};
      setrlimit(RLIMIT_FSIZE, &small);
      setrlimit(RLIMIT_CORE, &none);
      write_layer(path(name), points(40000));
    };
    EXPECT_EXIT(write(), testing::KilledBySignal(SIGXFSZ), "") << name;
  }
  EXPECT_EQ(file_count(), 2);
  EXPECT_EQ(contents(path("a.wkt")), "old");
  expect_sound(3);
}

TEST_F(Geopackage, TheKeyIsReadAndStaysTheKeyWhereItCan) {
  for (const std::int64_t second : {815, 7}) {
    Layer layer = points(2);
    layer.fields = {{"fid", Field_type::integer}};
    change(layer, 0, [&](auto& feature) { feature.values = {std::int64_t{7}}; });
    change(layer, 1, [&](auto& feature) { feature.values = {second}; });
    write_layer(path("b.gpkg"), layer);
    const Layer copy = read_layer(path("b.gpkg"));
    EXPECT_EQ(copy.fields.size(), second == 7 ? 2U : 1U);
    EXPECT_EQ(copy.features[1].values.at(0), Value(second));
  }
}

TEST(Crs, HeightsMakeNoDifferenceInThePlane) {
  const auto crs = [](const std::string& code) {
    return parse_layer("SRID=" + code + ";POINT(0 0)", "a").crs_wkt;
  };
  EXPECT_FALSE(same_crs(crs("4979"), crs("4326")));
  EXPECT_TRUE(same_crs(crs("4979"), crs("4326"), true));
  EXPECT_TRUE(same_crs(crs("7405"), crs("27700"), true));
  EXPECT_FALSE(same_crs(crs("4979"), crs("27700"), true));
}

}  // namespace
}  // namespace markless::io::geopackage_test

// SPDX-License-Identifier: GPL-3.0-or-later
// The flags that choose a part of a walk, and packed maps.
#include "command.h"

#include <io/crs.h>

#include <set>

namespace markless::io::cli_walks_test {
namespace {

const std::string version_1 = "'" MARKLESS_SOURCE_DIR "/test/data/version_1.mkl'";
const std::string its_source = "'" MARKLESS_SOURCE_DIR "/test/data/version_1.geojson'";
const std::string europe = " --window 30 35 -10 60", africa = " --region continent=Africa --at 18 15";

std::array<int, 3> counts(const Json& result) {
  return {result["vertices"], result["edges"], result["faces"]};
}

/// Without what depends on the order, or on where a run began.
void add_elements(const Json& result, std::multiset<std::string>& elements) {
  for (Json element : result["elements"]) {
    for (const char* name : {"visit", "parent", "depth"}) element.erase(name);
    elements.insert(element.dump());
  }
}

class Walks : public Command {
protected:
  std::multiset<std::string> elements(const std::string& arguments) const {
    std::multiset<std::string> all;
    add_elements(json("traverse --list all " + arguments), all);
    return all;
  }
};

TEST_F(Walks, APackedMapAnswersAsItsSourceDoes) {
  EXPECT_EQ(json("pack " + countries + " -o world.mkl"), json("traverse " + countries));
  for (const std::string& flags : {std::string(), europe, africa, std::string(" --from 18 15")})
    EXPECT_EQ(elements("world.mkl --verify" + flags), elements(countries + flags)) << flags;
  ASSERT_EQ(run("traverse world.mkl -o africa.gpkg" + africa).status, 0);
  const Layer faces = read_layer(path("africa.gpkg"));
  EXPECT_EQ(faces.features.size(), 52U);
  EXPECT_EQ(faces.features[0].values.at(faces.fields.size() - 2), Value(std::string("Africa")));
  EXPECT_TRUE(
      same_crs(faces.crs_wkt, read_layer(MARKLESS_SOURCE_DIR "/demo/data/countries.geojson").crs_wkt));
}

TEST_F(Walks, PackUpgradesVersion1AndLosesNothing) {
  EXPECT_EQ(json("pack " + version_1 + " -o new.mkl"), json("traverse " + its_source));
  EXPECT_EQ(contents(path("new.mkl")).at(8), 2);
  const std::string version_2 = "'" MARKLESS_SOURCE_DIR "/test/data/version_2.mkl'";
  for (const std::string& flags : {std::string(), std::string(" --region land=true --at 5 1")}) {
    EXPECT_EQ(elements("new.mkl --verify" + flags), elements(version_1 + flags));
    EXPECT_EQ(elements(version_2 + flags), elements(version_1 + flags));
  }
  json("traverse new.mkl -o new.geojson");
  json("traverse " + version_1 + " -o old.geojson");
  const auto attributes = [&](const char* name) {
    std::multiset<std::vector<Value>> all;
    for (const Feature& feature : read_layer(path(name)).features)
      all.emplace(feature.values.end() - 4, feature.values.end());
    return all;
  };
  EXPECT_EQ(attributes("new.geojson"), attributes("old.geojson"));
  expect_failure(2, "--grid does not go with a packed map", "pack new.mkl --grid 1 -o other.mkl");
  put("changed.mkl", contents(path("new.mkl")).replace(170, 1, "x"));
  expect_failure(1, "changed.mkl: the packed map is damaged", "pack changed.mkl -o other.mkl");
}

TEST_F(Walks, LocateTakesAPackedMap) {
  put("points.wkt", "MULTIPOINT (1 5, 5 1, 2 2, 8 4, 9 1, 0 0, 5 6, 30 30, 18 15, -3 -3)");
  for (const std::string& map : {its_source, countries}) {
    json("pack " + map + " -o map.mkl");
    EXPECT_EQ(json("locate map.mkl points.wkt"), json("locate " + map + " points.wkt"));
  }
  json("locate map.mkl points.wkt -o found.geojson");
  EXPECT_EQ(read_layer(path("found.geojson")).features[8].values.back(), Value(std::string("Africa")));
  const Outcome old = run("locate " + version_1 + " points.wkt");
  EXPECT_EQ(old.out, run("locate " + its_source + " points.wkt").out);
  EXPECT_NE(old.err.find("does not say which features are points"), std::string::npos);
  expect_failure(2, "--compare does not go with a packed map", "locate map.mkl points.wkt --compare");
}

TEST_F(Walks, AlongGivesTheZone) {
  put("route.wkt", "LINESTRING (-1 2, 4 2, 4 0, 10 0)\nPOINT (1 5)");
  json("pack " + its_source + " -o map.mkl");
  for (const std::string& map :
       {its_source, its_source + " --engine cgal", version_1, std::string("map.mkl")}) {
    const Json zone = json("traverse " + map + " --along route.wkt --list all -o zone.geojson");
    std::string kinds;
    for (const Json& element : zone["elements"]) kinds += element["kind"].get<std::string>().front();
    EXPECT_EQ(kinds, "fefefefevfv") << map;
    EXPECT_EQ(counts(zone), (std::array{2, 4, 3})) << map;
    EXPECT_EQ(read_layer(path("zone.geojson")).features.size(), 2U) << map;
  }
  expect_failure(2, "--window does not go with --along",
                 "traverse map.mkl --along route.wkt --window 0 0 1 1");
  expect_failure(2, "--along does not go with --limit", "traverse map.mkl --along route.wkt --limit 3");
  expect_failure(1, "missing.wkt", "traverse map.mkl --along missing.wkt");
}

/// A track that is so long is walked on a packed copy of the map.
TEST_F(Walks, ALongTrackHasTheZoneOfAShortOneAlongTheSameLine) {
  std::string track = "LINESTRING (-170 10";
  for (int step = 1; step <= 340 * 16; ++step) track += ", " + std::to_string(-170 + step / 16.0) + " 10";
  const std::string job = "traverse " + countries + " --list all --along -";
  const Json zone = json(job, track + ")");
  EXPECT_GT(zone["edges"], 30);
  EXPECT_EQ(zone, json(job, "LINESTRING (-170 10, 170 10)"));
}

TEST_F(Walks, WindowsAndRegionsAgreeWithCgal) {
  const std::string job = "traverse " + countries + " --compare";
  EXPECT_EQ(counts(json(job + europe)), (std::array{740, 785, 51}));
  EXPECT_EQ(counts(json(job + europe + " --engine cgal --threads 2")), (std::array{740, 785, 51}));
  const Json region = json(job + africa);
  EXPECT_EQ(counts(region), (std::array{1200, 1250, 52}));
  EXPECT_EQ(region["boundary_edges"], 355);
  EXPECT_TRUE(region["components"].is_null());
  // Lesotho is a hole.
  EXPECT_EQ(json(job + " --engine cgal --region 'NAME=South Africa' --at 24 -30")["faces"], 1);
  EXPECT_EQ(run("traverse - --window 0.5 0.5 0.5 0.5", "POLYGON ((0 0, 2 0, 0 2, 0 0))").out,
            "0 vertices, 0 edges, 1 face\n");
}

TEST_F(Walks, RegionsMatchValuesOfEveryType) {
  const auto faces = [&](const std::string& condition) {
    return json("traverse " + version_1 + " --at 5 1 --region " + condition)["faces"];
  };
  EXPECT_EQ(faces("land=true"), 5);
  for (const char* condition : {"name=Ström", "people=12", "people=1.2e1", "share=0.5", "share=.50"})
    EXPECT_EQ(faces(condition), 3) << condition;
}

TEST_F(Walks, PartsAndThreadsCoverTheMapOnce) {
  json("pack " + countries + " -o world.mkl");
  std::multiset<std::string> together;
  int components = 0;
  for (const char* part : {"1/3", "2/3", "3/3"}) {
    const Json result = json("traverse world.mkl --list all --threads 3 --part " + std::string(part));
    EXPECT_EQ(result["vertices"].get<std::size_t>() + result["edges"].get<std::size_t>() +
                  result["faces"].get<std::size_t>(),
              result["elements"].size());
    add_elements(result, together);
    components += result["components"].get<int>();
  }
  EXPECT_EQ(together, elements("world.mkl"));
  EXPECT_EQ(components, 128);
  const Outcome threaded = run("traverse world.mkl --threads 7");
  EXPECT_EQ(threaded.out + threaded.err, "7537 vertices, 7698 edges, 290 faces, 128 components\n");
  EXPECT_EQ(json("traverse " + countries + " --threads 2 --engine cgal"), json("traverse world.mkl"));
}

TEST_F(Walks, PagesAddUpToTheWalk) {
  for (const std::string& walk :
       {version_1, its_source + " --order distance", version_1 + " --window 1 1 8 6",
        version_1 + " --region land=true --at 5 1", its_source + " --part 2/2"}) {
    std::multiset<std::string> together;
    Json page = json("traverse --list all --limit 13 " + walk);
    for (int pages = 0; pages < 10 && !page["resume"].is_null(); ++pages) {
      EXPECT_EQ(page["elements"].size(), 13U);
      add_elements(page, together);
      page =
          json("traverse --list all --limit 13 " + walk + " --resume " + page["resume"].get<std::string>());
    }
    add_elements(page, together);
    EXPECT_EQ(together, elements(walk)) << walk;
  }
  EXPECT_EQ(json("traverse --list faces --limit 4 " + version_1)["elements"].size(), 4U);
}

// The file and the tokens were written by version 1 of their formats. Every release must pass this as it
// stands.
TEST_F(Walks, Version1FilesAndTokensStillWork) {
  const std::string job = "traverse " + version_1;
  EXPECT_EQ(json(job + " --verify"), json("traverse " + its_source));
  EXPECT_EQ(counts(json(job + " --resume p1.61.d7ef9027.13.0.0.1.1.0.2a.f8305e24")), (std::array{18, 20, 6}));
  EXPECT_EQ(counts(json(job + " --window 1 1 8 6 --resume p1.a1.3ce5c210.23.1.23.2.8.0.54.1efb7152")),
            (std::array{5, 6, 1}));
  EXPECT_EQ(
      counts(json(
          job + " --region land=true --at 5 1 --resume p1.61.3390ccfa.2b.3.2b.0.0.0.50.f79eecc2-839036171")),
      (std::array{19, 16, 4}));
  EXPECT_EQ(counts(json(job + " --part 2/2 --resume p1.a9.db936d85.15.0.13.0.0.a.27.626a756a")),
            (std::array{9, 14, 3}));
  ASSERT_EQ(run(job + " --window 5 1 5 1 -o face.geojson").status, 0);
  const std::vector<Value> values = read_layer(path("face.geojson")).features[0].values;
  EXPECT_EQ(std::vector(values.end() - 4, values.end()),
            (std::vector<Value>{std::string("Ström"), true, std::int64_t{12}, 0.5}));
}

TEST_F(Walks, DrawsEveryKindOfPart) {
  for (const char* flags :
       {"--window 1 1 8 6", "--window 99 99 100 100", "--window -1e308 -1e308 1e308 1e308",
        "--window 5 1 5 1", "--region land=true --at 5 1", "--part 1000/1000", "--limit 1"}) {
    ASSERT_EQ(run("traverse " + version_1 + " -o part.svg " + flags).status, 0) << flags;
    const std::string svg = contents(path("part.svg"));
    EXPECT_TRUE(mentions(svg, "<g id='outline'>")) << flags;
    EXPECT_FALSE(mentions(svg, "nan") || mentions(svg, "inf")) << flags;
  }
}

TEST_F(Walks, RefusesBadUsage) {
  const std::string job = "traverse " + its_source;
  for (const char* part : {"0/2", "3/2", "2", "1/", "a/b", "1/2/3", "1/99999999999"})
    expect_failure(2, "--part takes K/N", job + " --part " + part);
  for (const char* count : {"0", "-1", "1.5", "1e3", "99999999999999999999"}) {
    expect_failure(2, "--threads takes a whole number", job + " --threads " + count);
    expect_failure(2, "--limit takes a whole number", job + " --limit " + count);
  }
  expect_failure(2, "--window", job + " --window 0 0 1");
  expect_failure(2, "finite", job + " --window 0 0 1 inf");
  expect_failure(2, "--at", job + " --region a=b");
  expect_failure(2, "--region", job + " --at 1 2");
  expect_failure(2, "FIELD=VALUE", job + " --region name --at 1 2");
  expect_failure(2, "--window does not go with --part", job + " --window 0 0 1 1 --part 1/2");
  expect_failure(2, "does not go with --part", job + " --engine cgal --part 1/2");
  expect_failure(2, "--compare does not go with a packed map", "traverse --compare " + version_1);
  expect_failure(2, "--verify is for a packed map", job + " --verify");
  expect_failure(2, "--output", "pack " + its_source);
  expect_failure(2, "ends in .mkl", "pack " + its_source + " -o map.svg");
}

TEST_F(Walks, RefusesBadInput) {
  const std::string job = "traverse " + version_1;
  expect_failure(1, "the fields are name, land, people, share", job + " --region title=x --at 5 1");
  expect_failure(1, "no feature has name=x", job + " --region name=x --at 5 1");
  expect_failure(1, "no polygon with name=Cape holds the point 5 1", job + " --region name=Cape --at 5 1");
  const std::string token = json(job + " --limit 9")["resume"];
  expect_failure(1, "no token", job + " --resume nonsense");
  expect_failure(1, "cut short", job + " --resume " + token.substr(0, 20));
  expect_failure(1, "other options", job + " --window 0 0 1 1 --resume " + token);
  expect_failure(1, "another structure", "traverse " + countries + " --resume " + token);
  expect_failure(1, "another region", job + " --region land=true --at 5 1 --resume " + token);

  std::string bytes = contents(MARKLESS_SOURCE_DIR "/test/data/version_1.mkl");
  put("cut.mkl", bytes.substr(0, 1000));
  put("text.mkl", "POINT (1 2)");
  bytes[130] = '\x7F';
  put("changed", bytes);
  expect_failure(1, "cut.mkl: the packed map is truncated", "traverse cut.mkl");
  expect_failure(1, "text.mkl: this is not a packed map", "traverse text.mkl");
  expect_failure(1, "missing.mkl: cannot open", "traverse missing.mkl");
  expect_failure(1, "changed: the packed map is damaged", "traverse changed --verify");
  expect_failure(1, "only the jobs traverse, locate and pack", "intersect " + version_1);
  expect_failure(1, "only from a regular file", "traverse -", bytes);
  expect_failure(1, "cannot write", "pack " + its_source + " -o missing/map.mkl");
}

}  // namespace
}  // namespace markless::io::cli_walks_test

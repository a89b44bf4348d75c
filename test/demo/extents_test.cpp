// SPDX-License-Identifier: GPL-3.0-or-later
// Windows and regions on real maps against CGAL's containers, and the attributes of a packed map.
#include "support/grid_inputs.h"

#include <io/packed_attributes.h>
#include <io/read.h>
#include <map/Map.h>
#include <map/cgal_peers.h>
#include <map/locate.h>
#include <map/packed.h>

#include <gtest/gtest.h>

#include <filesystem>
#include <random>

namespace markless::test::extents_test {
namespace {

/// The sample, and the maps in the folder that MARKLESS_TEST_MAPS names.
std::vector<std::string> real_maps() {
  std::vector<std::string> paths = {MARKLESS_SOURCE_DIR "/demo/data/countries.geojson"};
  if (const char* folder = std::getenv("MARKLESS_TEST_MAPS")) {
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
      if (file.path().extension() == ".geojson") paths.push_back(file.path());
    }
  }
  return paths;
}

io::Point some_vertex(const io::Feature& feature, Dice& dice) {
  const io::Path& path = !feature.polygons.empty() ? feature.polygons[0].rings[0]
                         : feature.lines.empty()   ? feature.points
                                                   : feature.lines[0];
  return path[dice.below(path.size())];
}

TEST(RealMaps, WindowsAndRegionsAgreeWithBruteForce) {
  for (const std::string& path : real_maps()) {
    const io::Layer layer = io::read_layer(path);
    const auto flat = map::flat_map(layer);
    const std::size_t rounds = path == real_maps().front() ? scaled(10) : 1;
    for (std::uint64_t seed = 0; seed < rounds; ++seed) {
      SCOPED_TRACE(path + ", seed " + std::to_string(seed));
      Dice dice(seed);
      const auto corner = [&] {
        return some_vertex(layer.features[dice.below(layer.features.size())], dice);
      };
      const io::Point p = corner(), q = corner();
      map::Walk_options window;
      window.window = {{std::min(p.x, q.x), std::min(p.y, q.y)}, {std::max(p.x, q.x), std::max(p.y, q.y)}};
      EXPECT_EQ(flat->walk(window), map::cgal_traverse(layer, window));

      map::Walk_options region;
      region.region = {{}, {}};
      for (std::size_t i = 0; i < layer.features.size(); ++i)
        region.region->is_selected.push_back(dice.below(4) > 0);
      for (const map::Face& face : flat->record(window).faces) {
        if (face.features.empty() || face.polygon.rings[0].size() < 10) continue;
        region.region->is_selected[face.features[0]] = true;
        // Just inside the face, and not at a vertex, where two regions could touch.
        const io::Path& ring = face.polygon.rings[0];
        region.region->at = {(ring[0].x + ring[1].x) / 2 - 1e-7 * (ring[1].y - ring[0].y),
                             (ring[0].y + ring[1].y) / 2 + 1e-7 * (ring[1].x - ring[0].x)};
        EXPECT_EQ(flat->walk(region), map::cgal_traverse(layer, region));
        break;
      }
    }
  }
}

/// Where the elements of a tour lie, in its order. A face is known by its first corner and its features.
std::vector<std::pair<std::vector<io::Point>, std::vector<std::size_t>>> places_of(const map::Tour& tour) {
  std::vector<std::pair<std::vector<io::Point>, std::vector<std::size_t>>> places;
  places.reserve(tour.order.size());
  for (const io::Point& p : tour.vertices) places.push_back({{p}, {}});
  for (const map::Edge& e : tour.edges) places.push_back({{e.source, e.target}, {}});
  for (const map::Face& f : tour.faces)
    places.emplace_back(f.polygon.rings.empty() ? io::Path() : f.polygon.rings[0], f.features);
  return places;
}

TEST(RealMaps, PackedAreSmallAndAnswerAsFlatOnes) {
  const std::string file = std::filesystem::temp_directory_path() /
                           ("markless-real-" + std::to_string(std::random_device()()) + ".mkl");
  for (const std::string& path : real_maps()) {
    SCOPED_TRACE(path);
    const io::Layer layer = io::read_layer(path);
    const map::Counts counts = map::pack(layer, file, std::nullopt);
    if (!layer.features[0].polygons.empty()) {
      EXPECT_LE(std::filesystem::file_size(file), 24 * counts.edges);
    }
    const auto flat = map::flat_map(layer), packed = map::open_packed(file, {}).map;
    EXPECT_EQ(packed->walk({}), counts);
    Dice dice(1);
    std::vector<io::Point> points;
    for (std::size_t round = 0; round < scaled(20); ++round) {
      const io::Point p = some_vertex(layer.features[dice.below(layer.features.size())], dice),
                      q = {p.x + std::ldexp(dice.unit(), static_cast<int>(round % 8) - 2), p.y + dice.unit()};
      points.insert(points.end(), {p, q});
      map::Walk_options window, zone;
      window.window = {p, q};
      zone.along = {{p, q, {q.x, p.y}}};
      zone.records_returns = true;
      window.written = zone.written = map::Written::nothing;
      auto expected = places_of(flat->record(window)), found = places_of(packed->record(window));
      std::sort(expected.begin(), expected.end());
      std::sort(found.begin(), found.end());
      EXPECT_TRUE(found == expected) << "window " << round;
      EXPECT_TRUE(places_of(packed->record(zone)) == places_of(flat->record(zone))) << "zone " << round;
    }
    const map::Locations expected = map::locate(layer, points),
                         found = map::locate_in_packed(file, points).locations;
    for (std::size_t i = 0; i < points.size(); ++i)
      EXPECT_EQ(std::pair(found.kind(i), found[i].features),
                std::pair(expected.kind(i), expected[i].features))
          << i;
  }
  std::filesystem::remove(file);
}

TEST(PackedAttributes, KeepEveryKindOfValue) {
  io::Layer layer;
  layer.fields = {{"a", io::Field_type::boolean},
                  {"b", io::Field_type::integer},
                  {"c", io::Field_type::real},
                  {"d\n", io::Field_type::date}};
  layer.crs_wkt = "LOCAL_CS[\"x\"]";
  layer.skipped = 3;
  for (const double real : {2.0, -0.1, 5e-324, -HUGE_VAL}) {
    io::Feature feature;
    feature.values = {true, INT64_MIN, real,
                      layer.features.size() % 2 == 1 ? io::Value() : std::string("\"é\"\n")};
    feature.id = real;
    feature.label = "line 14 of 7";
    if (real < 0) feature.points = {{-0.1, 1e300}, {3, 5e-324}};
    feature.number = 7 * (layer.features.size() + 1);
    layer.features.push_back(feature);
  }
  const io::Packed_attributes read =
      io::decode_attributes(io::encode_attributes(layer, {0, 0, 3}), 3, "a.mkl", true);
  EXPECT_EQ(read.places, (std::vector<std::size_t>{0, 0, 3}));
  EXPECT_EQ(std::tie(read.layer.crs_wkt, read.layer.skipped, read.layer.fields.at(3).name,
                     read.layer.fields.at(3).type),
            std::tie(layer.crs_wkt, layer.skipped, layer.fields[3].name, layer.fields[3].type));
  for (std::size_t i = 0; i < 4; ++i) {
    const io::Feature &a = read.layer.features[i], &b = layer.features[i];
    EXPECT_EQ(std::tie(a.values, a.id, a.label, a.number, a.points),
              std::tie(b.values, b.id, b.label, b.number, b.points));
  }
  // Some stored maps have whole numbers in a field of the type "string".
  layer.fields[1].type = io::Field_type::string;
  EXPECT_EQ(io::decode_attributes(io::encode_attributes(layer, {0}), 1, "a.mkl", true).layer.fields[1].type,
            io::Field_type::integer);
  EXPECT_EQ(io::decode_attributes("someone else's", 2, "a.mkl", true).layer.features[1].number, 2U);
  EXPECT_THROW(io::decode_attributes("", 4'000'000'000, "a.mkl", true), io::Input_error);
}

}  // namespace
}  // namespace markless::test::extents_test

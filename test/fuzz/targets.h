// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_FUZZ_TARGETS_H
#define MARKLESS_TEST_FUZZ_TARGETS_H

// Every reader that the project wrote, with inputs to start from. A target returns whether it accepted its
// input. Any exception that it lets out is a fault.

#include "packed_target.h"

#include <io/packed_attributes.h>
#include <io/read.h>
#include <io/validity.h>

#include <fstream>
#include <functional>
#include <map>

namespace markless::test::fuzz {

struct Target {
  std::function<bool(std::string_view)> accepts;
  std::vector<std::string> seeds;
};

inline std::string data_file(const std::string& name) {
  std::ifstream file(MARKLESS_SOURCE_DIR "/test/data/" + name, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

template <class Action>
bool passes(const Action& action) {
  try {
    action();
  } catch (const io::Input_error&) {
    return false;
  }
  return true;
}

inline Target layer_target(const std::string& name, std::vector<std::string> seeds) {
  return {[name](std::string_view bytes) {
            return passes([&] {
              io::Layer layer = io::parse_layer(bytes, name);
              io::check_polygons(layer, false);
            });
          },
          std::move(seeds)};
}

inline std::map<std::string, Target> targets() {
  static const std::string packed = data_file("version_1.mkl");
  static const std::string second = data_file("version_2.mkl");
  static const Map map(packed);
  using Position = ML::Traversal_position<Map>;
  const auto page = [](const Position& from) {
    Reader reader{{map}};
    return ML::traverse(map, reader, from, ML::Limit(9));
  };
  const std::string utf16(
      "\xFF\xFE"
      "1\0 \0"
      "2\0\n\0",
      10);
  return {
      {"packed",
       {[](std::string_view bytes) { return use_packed_map(bytes) == 0; },
        {packed, second, data_file("version_2_coasts.mkl")}}},
      {"token",
       {[page](std::string_view text) { return errors_of([&] { page(Position::from_token(text)); }) == 0; },
        {page({}).token()}}},
      {"attributes",
       {[](std::string_view text) { return passes([&] { io::decode_attributes(text, 3, "a.mkl", true); }); },
        {std::string(map.metadata()), std::string(Map(second).metadata())}}},
      {"geojson",
       layer_target(
           "a.geojson",
           {data_file("version_1.geojson"),
            R"({"type": "GeometryCollection", "crs": {"type": "name", "properties": {"name": "EPSG:4326"}},
                                                 "geometries": [{"type": "MultiPolygon", "coordinates": [[[[0, 0, 1], [1e1, 0, 1], [0, -0.5, 1], [0, 0, 1]]]]}]})"})},
      {"wkt", layer_target("a.wkt", {"SRID=4326;POLYGON ((0 0, 4 0, 4 4, 0 0), (2 1, 3 1, 3 2, 2 "
                                     "1))\nLINESTRING Z (0 0 1, 1e3 -.5 2)\n",
                                     "GEOMETRYCOLLECTION (POINT EMPTY, MULTIPOINT ((1 2), (3 4)), "
                                     "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0))))"})},
      {"off",
       layer_target("a.off",
                    {"OFF\n# two faces\n4 2 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n3 0 1 2\n3 0 2 3 255 0 0\n"})},
      {"obj", layer_target("a.obj", {"o a\nv 0 0 1\nv 1 0 2\nv 1 1 3\nv 0 1 4\nf 1/1 2/1 3/1\nl -1 -2 1\n"})},
      {"poly",
       layer_target("a.poly",
                    {"3 2 1 1\n1 0 0 5 1\n2 4 0 6 1\n3 0 3 7 0\n2 1\n1 1 2 -1\n2 2 3 2\n1\n1 1 1\n"})},
      {"ply",
       layer_target(
           "a.ply",
           {"ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
            "element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0\n1 0\n0 1\n3 0 1 2\n"})},
      {"stl",
       layer_target("a.stl",
                    {"solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\n"
                     "endloop\nendfacet\nendsolid a\n"})},
      {"table",
       layer_target("a.csv", {"name,lon,lat\n\"a, \"\"b\"\"\",1.5,2\nc,-3e2,4\n",
                              "Places\r\nx;y;id\r\n1,5;2,25;7\r\n3;4;8\r\n",
                              "id\tWKT\n1\tLINESTRING (0 0, 1 1)\n", "\357\273\2772\n1 2\n3 4\n", utf16})}};
}

}  // namespace markless::test::fuzz

#endif  // MARKLESS_TEST_FUZZ_TARGETS_H

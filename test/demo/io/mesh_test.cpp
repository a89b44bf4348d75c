// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

#include <io/write.h>

#include <boost/endian/conversion.hpp>

namespace markless::io::mesh_test {
namespace {

using namespace std::string_literals;

template <class Number>
std::string bytes_of(std::initializer_list<Number> numbers) {
  std::string bytes;
  for (const Number number : numbers) {
    bytes.resize(bytes.size() + sizeof number);
    boost::endian::endian_store<Number, sizeof number, boost::endian::order::little>(
        reinterpret_cast<unsigned char*>(&bytes[bytes.size() - sizeof number]), number);
  }
  return bytes;
}

const std::string triangle = "A(0 0,4 0,0 3,0 0)";

TEST(Obj, FacesLinesAndLooseVertices) {
  const Layer layer = parse_layer(
      "mtllib other.mtl\r\nv 0 0 7\nv\t4 0 0 1 1 1\nv 0 3 0\nv 0.1 5e5\nvn 0 0 1\nf\t1//1\t2//1 \\\n -2//1 # "
      "a\nl 1 2 3\n",
      "a.obj");
  EXPECT_EQ(sketch(layer), triangle + "; L(0 0,4 0); L(4 0,0 3); P(0.1 5e+05)");
  EXPECT_EQ(layer.features.vertices()[0].z, 7);
  EXPECT_EQ(sketch("v 1 2 3\nv 4 5 6\n", "cloud.txt"), "P(1 2); P(4 5)");
}

TEST(Obj, Faults) {
  const std::string vertices = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
  EXPECT_TRUE(refuses(vertices + "f 1 2 4\n", "a.obj", "none of the"));
  EXPECT_TRUE(refuses(vertices + "f 1 2 -4\n", "a.obj", "none of the"));
  EXPECT_TRUE(refuses(vertices + "f 1 2 x\n", "a.obj", "line 4: \"x\" is no number"));
  EXPECT_TRUE(refuses(vertices + "f 1 2", "a.obj", "line 4: an element has too few"));
  EXPECT_TRUE(refuses(vertices + "v 1,5 2 0\n", "a.obj", "line 4: a vertex needs"));
}

std::string ply_header(const std::string& format, const std::string& vertices = "3") {
  return "ply\r\nformat " + format + " 1.0\r\ncomment a\r\nelement vertex " + vertices +
         "\r\nproperty float x\r\nproperty float y\r\nproperty float z\r\nelement face 1\r\n"
         "property list uchar int vertex_indices\r\nend_header\n";
}

TEST(Ply, TextKeepsEveryDigit) {
  EXPECT_EQ(sketch(ply_header("ascii") + "0 0 0\n500000.123 0 0\n0 0.1 0\n3 0 1 2", "a"),
            "A(0 0,500000.123 0,0 0.1,0 0)");
  EXPECT_EQ(sketch("ply\nformat ascii 1.0\nelement vertex 1\nproperty int y\nproperty int x\nelement face "
                   "0\nend_header\n1 2\n",
                   "a"),
            "P(2 1)");
  EXPECT_TRUE(
      refuses(ply_header("ascii") + "0 0 0\n4 0 0\n0 3 0\n3 0 1 3\n", "a", "face 1: a corner is none"));
  EXPECT_EQ(
      sketch("ply \rformat ascii 1.0\relement vertex 1\rproperty int x\rproperty int y\rend_header\r1 2\r",
             "a"),
      "P(1 2)");
  EXPECT_TRUE(refuses(ply_header("ascii", "99999999999"), "a", "too short"));
}

TEST(Ply, BinaryIsWholeOrRefused) {
  const std::string bytes = ply_header("binary_little_endian") +
                            bytes_of<float>({0, 0, 1, 4, 0, 2, 0, 3, 3}) + "\3" +
                            bytes_of<std::int32_t>({0, 1, 2});
  EXPECT_EQ(sketch(bytes, "a"), triangle);
  for (std::size_t size = 5; size < bytes.size(); ++size)
    EXPECT_TRUE(refuses(bytes.substr(0, size), "a.ply", "a.ply: ")) << size;
}

TEST(Stl, TextAndBinary) {
  const std::string text =
      "SOLID a facet\nFACET NORMAL 0 0 1\nOUTER LOOP\nVERTEX 0 0 0\nVERTEX 4 0 0\nVERTEX 0 3 "
      "0\nENDLOOP\nENDFACET\n";
  EXPECT_EQ(sketch(text + "ENDSOLID\n", "a"), triangle);
  EXPECT_TRUE(refuses(text, "a.stl", "truncated"));
  const auto binary = [](float x) {
    return "solid " + std::string(74, ' ') + bytes_of<std::uint32_t>({1}) +
           bytes_of<float>({0, 0, 1, 0, 0, 0, x, 0, 0, 0, 3, 0}) + "\0\0"s;
  };
  EXPECT_EQ(sketch(binary(4), "a"), triangle);
  EXPECT_TRUE(refuses(binary(4).substr(0, 120), "a.stl", "truncated"));
  EXPECT_TRUE(refuses(binary(NAN), "a.stl", "face 1: a corner is not finite"));
}

TEST(Poly, SegmentsMarkersAndHeights) {
  const Layer layer =
      parse_layer("# a\n3 2 1 0\n0 0 0 9\n1 4 0 8\n2 0 3 7\n\n1 1\n0 0 1 -5\n1\n0 1 1\n", "a.poly");
  EXPECT_EQ(sketch(layer), "L(0 0,4 0); P(0 3)");
  EXPECT_EQ(layer.features[0].values, std::vector<Value>{std::int64_t{-5}});
  EXPECT_EQ(layer.features.vertices()[1].z, 8);
  EXPECT_TRUE(mentions(layer.warnings.at(0), "holes are left out: 1"));
  EXPECT_TRUE(refuses("0 2 0 0\n1 0\n1 1 2\n", "a.poly", ".node file, which is not opened"));
  EXPECT_TRUE(refuses("1 2 0 0\n1 0 0\n1 0\n1 1 2\n", "a.poly", "line 4: there is no vertex 2"));
  EXPECT_TRUE(refuses("2 2 0 0\n1 0 0\n", "a.poly", "the file ends"));
}

using Mesh_output = Folder_test;

TEST_F(Mesh_output, ReadsBackWithHeights) {
  std::string ring;
  for (int i = 0; i < 300; ++i) ring += std::to_string(i) + ' ' + std::to_string(i * i) + " 0.1,";
  Layer layer = parse_layer(
      "POLYGON Z((" + ring + "0 0 0.1)) LINESTRING Z(0.30000000000000004 1e-300 2,5 5 3) POINT Z(0 0 4)",
      "a.wkt");
  layer.writes_heights = true;
  for (const char* name : {"a.obj", "a.ply", "a.off"}) {
    EXPECT_EQ(write_layer(path(name), layer), Warnings());
    const Layer copy = read_layer(path(name));
    ASSERT_EQ(sketch(copy), sketch(layer)) << name;
    for (std::size_t i = 0; i < layer.features.vertices().size(); ++i)
      ASSERT_EQ(copy.features.vertices()[i].z, layer.features.vertices()[i].z) << name;
    write_layer(path(name), Layer());
    EXPECT_TRUE(read_layer(path(name)).features.empty()) << name;
  }
}

}  // namespace
}  // namespace markless::io::mesh_test

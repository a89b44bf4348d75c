// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

namespace markless::io {
namespace {

using namespace std::string_literals;

TEST(ForeignFormats, ContentIsRefusedByName) {
  const std::vector<std::pair<std::string, std::string>> files = {
      {"VTK", "# vtk DataFile Version 3.0\na\nASCII\nPOINTS 1 float\n0 0 0\n"},
      {"Gmsh", "$MeshFormat\n2.2 0 8\n"},
      {"Medit", "MeshVersionFormatted 1\nDimension 2\nVertices\n1\n0 0 1\n"},
      {"PCD", "VERSION .7\nFIELDS x y z\nDATA ascii\n0 0 0\n"},
      {"Esri ASCII grid", "ncols 2\nnrows 1\ncellsize 1\n5 6\n"},
      {"MapInfo MIF", "Version 300\nCharset \"Neutral\"\nData\nPoint 1 2\n"},
      {"binary DXF", "AutoCAD Binary DXF\r\n\x1A\0"s},
      {"tar", "a.csv" + std::string(252, '\0') + "ustar  " + std::string(300, '\0')},
      {"LAS", "LASF\0\0\0\0"s},
      {"TIFF", "II*\0\x08\0\0\0"s},
      {"CityJSON", R"({"type": "CityJSON", "vertices": []})"},
      {"Esri JSON", R"({"geometryType": "esriGeometryPoint", "features": []})"}};
  for (const auto& [name, bytes] : files) {
    EXPECT_TRUE(refuses(bytes, "a.txt", "a.txt: the " + name + " format is not supported"));
  }
}

TEST(ForeignFormats, TheExtensionCountsAfterTheContentAndTheOption) {
  EXPECT_TRUE(refuses("1 2 0 0\n1 5 6\n", "a.node", "Triangle .node"));
  EXPECT_TRUE(refuses(std::string(84, '\0'), "a.DWG", "the DWG format"));
  EXPECT_EQ(sketch("POINT (1 2)", "a.poly"), "P(1 2)");
  Read_options options;
  options.format = "xy";
  EXPECT_EQ(sketch("v 1 2 3\n", "a.obj", options), "P(1 2)");
}

TEST(ForeignFormats, APointMayBeNamedV) { EXPECT_EQ(sketch("v 1 2 0\nw 3 4 0\n", "a"), "P(1 2); P(3 4)"); }

}  // namespace
}  // namespace markless::io

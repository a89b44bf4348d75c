// SPDX-License-Identifier: GPL-3.0-or-later
// What each mode computes and draws, on scenes of a few whole coordinates.
#include "../io/support.h"

#include <viewer/Mode.h>

#include <QLineF>

#include <map>

namespace markless::viewer::results_test {
namespace {

struct Stage {
  const char* scene;
  Gesture gesture;
};

/// Two rectangles, of areas 24 and 36, that share an area of 4.
const Stage crossed = {"POLYGON ((0 0, 6 0, 6 4, 0 4, 0 0)) POLYGON ((4 2, 10 2, 10 8, 4 8, 4 2))",
                       {{1, 1}, {7, 5}}};
/// An L of area 20, and a right triangle of area 6.
const Stage apart = {"POLYGON ((0 0, 6 0, 6 2, 2 2, 2 6, 0 6, 0 0)) POLYGON ((9 1, 13 1, 9 4, 9 1))",
                     {{1, 1}, {10, 3}}};
/// One diagonal is the shorter and is Delaunay; the other gives the more even areas.
const Stage quadrangle = {"POLYGON ((0 0, 8 0, 9 2, 0 1, 0 0))", {}};
/// A block between the ends of a path.
const Stage block = {"POLYGON ((4 0, 6 0, 6 6, 4 6, 4 0))", {{0, 3}, {10, 3}}};

/// The facts of the panel, and the area, the length and the number of the dots that are drawn as the result.
std::string summary(const Film& film) {
  std::string text;
  for (const Fact& fact : film.facts) text += fact.name + ' ' + fact.value + ", ";
  std::map<std::string, double> drawn;
  for (const Shape& shape : film.shapes) {
    if (!shape.is_shown_at(film.steps) ||
        (shape.role != Role::result && shape.role != Role::tile && shape.role != Role::found))
      continue;
    double area = 0;
    for (const QPolygonF& path : shape.outline.paths) {
      if (shape.mark == Mark::dots) drawn["dots"] += static_cast<double>(path.size());
      for (int i = 0; i < path.size(); ++i) {
        const QPointF p = path[i], q = path[(i + 1) % path.size()];
        if (shape.mark == Mark::area) area += (p.x() * q.y() - p.y() * q.x()) / 2;
        if ((shape.mark == Mark::lines || shape.mark == Mark::arrow) && i + 1 < path.size())
          drawn["length"] += QLineF(p, q).length();
      }
    }
    if (shape.mark == Mark::area) drawn["area"] += std::fabs(area);
  }
  for (const auto& [name, value] : drawn)
    text += name + ' ' + QString::number(value, 'g', 4).toStdString() + ", ";
  return text;
}

/// The robot has the radius 1. Where it, a circle or a contour makes a value irrational, the value is that of
/// the library's call, which the library's tests check.
const std::map<std::string, std::pair<Stage, std::string>> expected = {
    {"Lexicographic order", {crossed, "Vertices 10, Edges 12, Faces 4, area 56"}},
    {"Distance order", {crossed, "Vertices 10, Edges 12, Faces 4, area 56"}},
    {"Window", {crossed, "Vertices 4, Edges 8, Faces 4, area 56"}},
    {"Zone", {crossed, "Faces 3, Edges 2, area 56"}},
    {"Region", {apart, "Vertices 3, Edges 3, Faces 1, area 6, length 12"}},
    {"Arrangement of circles", {crossed, "Vertices 33, Edges 64, Faces 33, area 126.5"}},
    {"Quasi-planar graph",
     {crossed, "Vertices 8, Edges 8, Faces 4, Components 2, Left-Neighbor Rule broken (orange), area 60"}},
    {"Segment intersection", {crossed, "Meeting points 10, Inside a segment 2, dots 10"}},
    {"Overlay", {crossed, "Vertices 10, Edges 12, Faces 4, area 56"}},
    {"Union", {crossed, "Polygons 1, Holes 0, area 56"}},
    {"Intersection", {crossed, "Polygons 1, Holes 0, area 4"}},
    {"Difference", {crossed, "Polygons 1, Holes 0, area 20"}},
    {"Symmetric difference", {crossed, "Polygons 2, Holes 0, area 52"}},
    {"Even-odd repair", {crossed, "Polygons 2, Holes 0, area 52"}},
    {"Arrangement of lines", {crossed, "Vertices 16, Edges 40, Faces 25, length 320"}},
    {"Dissolve", {crossed, "Polygons 1, Area 56, area 56"}},
    {"Repair each feature", {crossed, "Polygons 2, Area 60, area 60"}},
    {"Clip", {crossed, "Polygons 1, Area 4, area 4"}},
    {"Rounding to a grid", {crossed, "Cell 1, Features left 2, area 60"}},
    {"Monotone pieces", {apart, "Valid polygons 2, Pieces 3, area 26"}},
    {"Triangulation", {quadrangle, "Triangles 2, area 12.5"}},
    {"Constrained Delaunay by flips", {quadrangle, "Least area 4, area 12.5"}},
    {"MaxMin area", {quadrangle, "Least area 4.5, area 12.5"}},
    {"MinMax area", {quadrangle, "Least area 4.5, area 12.5"}},
    {"MaxMin inradius", {quadrangle, "Least area 4, area 12.5"}},
    {"Minimum weight", {quadrangle, "Least area 4, area 12.5"}},
    {"Quadtree mesh", {crossed, "Vertices 179, Triangles 321, area 256, length 44"}},
    {"Common borders", {crossed, "Pairs 1, Islands 0, dots 2"}},
    {"Polygonize", {crossed, "Polygons 3, Area 56, Dangles 0, area 56"}},
    {"Check the coverage", {crossed, "Invalid 0, Overlaps 1, Gaps 0, Mismatches 0"}},
    {"Clean and fill gaps", {crossed, "Polygons 2, Vertices 9, Area 56, area 56"}},
    {"Snap and clean", {crossed, "Polygons 2, Vertices 9, Area 56, area 56"}},
    {"Simplify", {crossed, "Polygons 2, Vertices 8, Area 60, area 60"}},
    {"Label points", {crossed, "Points 2, dots 2"}},
    {"Join", {crossed, "Pairs 1, area 24"}},
    {"Nearest feature", {crossed, "Distance 0, area 36"}},
    {"Delaunay in random order", {crossed, "Vertices 8, Edges 15, Triangles 8, area 68"}},
    {"Delaunay by walking", {crossed, "Vertices 8, Edges 15, Triangles 8, area 68"}},
    {"Delaunay by divide and conquer", {crossed, "Vertices 8, Edges 15, Triangles 8, area 68"}},
    {"Constrained Delaunay", {crossed, "Vertices 10, Triangles 12, Constrained edges 12, area 68"}},
    {"Voronoi by Fortune's sweep", {crossed, "Cells 8, Vertices 7, Edges 14, area 99"}},
    {"Voronoi as the dual", {crossed, "Cells 8, Vertices 7, Edges 14, area 99"}},
    {"Minimum spanning tree", {crossed, "Edges 7, length 28.73"}},
    {"Nearest neighbours", {crossed, "Points 8, Mutual pairs 2, length 31.09"}},
    {"Refined mesh", {crossed, "Bad triangles 0, Area 56, area 56"}},
    {"Contours", {crossed, "Contours 40, length 226.5"}},
    {"Hull by scanning", {crossed, "Corners 6, area 68, dots 6"}},
    {"Hull with a filter", {crossed, "Corners 6, area 68, dots 6"}},
    {"Hull by divide and conquer", {crossed, "Corners 6, area 68, dots 6"}},
    {"Slow hull", {crossed, "Corners 6, area 68, dots 6"}},
    {"Dynamic hull", {crossed, "Corners 6, area 68"}},
    {"Half-plane intersection", {crossed, "Region bounded, Edges 4, area 16"}},
    {"Linear program", {crossed, "Status optimal, area 8"}},
    {"Smallest disc", {crossed, "Support points 2, Squared radius 41, area 128.8, dots 3"}},
    {"Trapezoidal map", {crossed, "Trapezoids 23, length 72, Location face, area 32"}},
    {"Quadtree", {apart, "Nodes 41, length 280, Depth of the leaf 3, area 28"}},
    {"Balanced quadtree", {apart, "Nodes 45, length 312, Depth of the leaf 3, area 28"}},
    {"Binary space partition", {crossed, "Segments 8, length 44"}},
    {"Low-density partition", {crossed, "Segments 8, length 44"}},
    {"Kd-tree", {crossed, "Found 2, dots 2"}},
    {"Range tree", {crossed, "Found 2, dots 2"}},
    {"Range tree on x alone", {crossed, "Found 4, dots 4"}},
    {"Priority search tree", {crossed, "Found 3, dots 3"}},
    {"Interval tree", {crossed, "Found 2, length 12"}},
    {"Segment tree", {crossed, "Found 2, length 12"}},
    {"Window on segments", {apart, "Found 5, length 17"}},
    {"Partition tree: half-plane", {crossed, "Found 3, dots 3"}},
    {"Partition tree: triangle", {apart, "Found 2, dots 2"}},
    {"Partition tree: segments", {crossed, "Found 4, length 22"}},
    {"Cutting tree", {crossed, "Found 4, length 160"}},
    {"Cutting tree for pairs", {crossed, "Found 2, length 80"}},
    {"Polygons at a point", {crossed, "Found 1, area 36"}},
    {"Ten nearest vertices", {crossed, "Least distance 1.41421, dots 8"}},
    {"Minkowski sum", {block, "Polygons 1, Holes 0, area 26.08"}},
    {"Buffer", {block, "Polygons 1, area 31.14"}},
    {"Mitred buffer", {block, "Polygons 1, Area 32, area 32"}},
    {"Bevelled buffer", {block, "Polygons 1, Area 30, area 30"}},
    {"Shrunk polygons", {crossed, "Polygons 2, Area 24, area 24"}},
    {"Shortest path", {block, "area 26.08, Path found, length 13.23"}},
    {"Path round walls", {block, "area 26.08, Path found, length 13.23"}},
    {"Path inside rooms", {crossed, "Free polygons 1, area 30.4, Path found, length 7.211"}},
    {"Visibility graph", {block, "area 26.08, Path found, length 13.23"}},
    {"Visible vertices", {block, "area 12, Visible vertices 2, dots 2"}},
    {"Visibility polygon", {block, "area 12, area 26.52"}},
    {"Road map", {block, "area 26.08, Path found, length 17.87"}},
    {"Retraction", {block, "area 12, Path found, length 17.9"}}};

TEST(Modes, EachComputesAndDrawsTheRightResult) {
  for (const Menu& menu : menus()) {
    for (const Mode& mode : menu.modes) {
      SCOPED_TRACE(mode.name);
      const auto& [stage, values] = expected.at(mode.name);
      const Shared_scene scene = std::make_shared<const Scene>(io::parse_layer(stage.scene, "a.wkt"));
      const Outcome outcome = mode.run({scene, 1, std::nullopt, stage.gesture, {}});
      const std::string shown =
          ", " + summary(outcome.film) + (outcome.answer ? summary(outcome.answer(stage.gesture, {})) : "");
      for (const QString& value : QString::fromStdString(values).split(", "))
        EXPECT_TRUE(io::mentions(shown, ", " + value.toStdString() + ", "));
    }
  }
}

}  // namespace
}  // namespace markless::viewer::results_test

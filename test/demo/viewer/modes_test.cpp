// SPDX-License-Identifier: GPL-3.0-or-later
#include "Viewer.h"

#include <QComboBox>
#include <QProgressBar>

#include <map>
#include <set>

namespace markless::viewer {
namespace {

TEST_F(Viewer, PlaysStepsAndScrubsATraversal) {
  drop_text("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0)) LINESTRING (0 0, 4 4)");
  choose("Lexicographic order");
  EXPECT_EQ(fact("Vertices") + ' ' + fact("Edges") + ' ' + fact("Faces"), "4 5 3");
  EXPECT_EQ(steps().maximum(), 10);
  EXPECT_GT(std::stod(fact("CGAL")), 0);
  const QImage end = picture();
  key(Qt::Key_Home);
  EXPECT_TRUE(io::mentions(note(), "Step 1 of 10"));
  std::vector<QImage> seen;
  for (int step = 0; step < 10; ++step, key(Qt::Key_Period)) {
    EXPECT_EQ(std::count(seen.begin(), seen.end(), picture()), 0) << step;
    seen.push_back(picture());
  }
  EXPECT_EQ(picture(), end);
  key(Qt::Key_Comma);
  EXPECT_EQ(picture(), seen[9]);

  key(Qt::Key_Home);
  key(Qt::Key_Space);
  wait_until([&] { return steps().value() > 0; });
  key(Qt::Key_Space);
  const int paused = steps().value();
  QElapsedTimer clock;
  clock.start();
  wait_until([&] { return clock.elapsed() > 600; });
  EXPECT_EQ(steps().value(), paused);

  key(Qt::Key_Home);
  const QPoint left = steps().mapTo(window.get(), QPoint(5, steps().height() / 2));
  drag(left, left + QPoint(steps().width() / 2, 0));
  EXPECT_EQ(steps().value(), 5);
  EXPECT_EQ(picture(), seen[5]);
}

TEST_F(Viewer, WalksFromAPointThroughAWindowAndOverARegion) {
  choose("World map");
  EXPECT_EQ(fact("Faces"), "290");
  EXPECT_TRUE(io::mentions(note(), "Sudan"));
  choose("Region");
  child<QComboBox>("field")->setCurrentText("name");
  click(pixel(19, 15));
  EXPECT_EQ(fact("Faces"), "1");
  child<QComboBox>("field")->setCurrentText("continent");
  click(pixel(-60, -10));
  EXPECT_EQ(fact("Faces"), "12");
  screenshot("South America");

  drop_text("POLYGON ((0 0, 9 0, 9 3, 0 3, 0 0)) LINESTRING (3 0, 3 3) LINESTRING (6 0, 6 3)");
  choose("Window");
  drag(pixel(1, 1), pixel(4, 2));
  EXPECT_EQ(fact("Vertices") + ' ' + fact("Edges") + ' ' + fact("Faces"), "0 1 2");
  drag(pixel(1, 1), pixel(4, 4));
  EXPECT_EQ(fact("Vertices") + ' ' + fact("Edges") + ' ' + fact("Faces"), "1 3 3");

  // At the first step just the face of the point is filled.
  choose("Distance order");
  for (const double x : {1.0, 8.0}) {
    drag(pixel(4, 1), pixel(x, 1));
    key(Qt::Key_Home);
    EXPECT_NE(picture().pixel(canvas->mapFromScene(x, 2.3)), picture().pixel(1, 1));
    EXPECT_EQ(picture().pixel(canvas->mapFromScene(9 - x, 2.3)), picture().pixel(1, 1));
  }
}

TEST_F(Viewer, QueriesFollowTheMouse) {
  drop_text("POLYGON ((4 0, 6 0, 6 6, 4 6, 4 0)) MULTIPOINT ((0 0), (10 9))");
  choose("Trapezoidal map");
  move(pixel(5, 3));
  EXPECT_EQ(fact("Location"), "face");
  move(pixel(8, 3));
  EXPECT_EQ(fact("Location"), "unbounded face");
  choose("Kd-tree");
  click(pixel(3, 5));
  move(pixel(5, 7));
  EXPECT_EQ(fact("Found"), "1");
  move(pixel(7, 7));
  EXPECT_EQ(fact("Found"), "2");
  child<QDoubleSpinBox>("robot")->setValue(0);
  choose("Shortest path");
  click(pixel(0, 3));
  move(pixel(10, 3));
  EXPECT_NEAR(std::stod(fact("Length")), 5 + 2 + 5, 0.05);
  move(pixel(5, 3));
  EXPECT_EQ(fact("Path"), "goal-forbidden");

  choose("Clear");
  drop_text("POLYGON ((0 -4, 8 -4, 8 9, 0 9, 0 -4)) LINESTRING (4 -4, 4 3)");
  choose("Path inside rooms");
  click(pixel(1, -1));
  move(pixel(7, -1));
  EXPECT_NEAR(std::stod(fact("Length")), 10, 0.1);
  screenshot("A wall in a room");
}

TEST_F(Viewer, ModesOnWholeFeaturesAndPoints) {
  drop_text("POLYGON ((0 0, 6 0, 6 4, 0 4, 0 0)) POLYGON ((4 2, 10 2, 10 8, 4 8, 4 2))");
  for (const auto& [mode, area] :
       {std::pair("Dissolve", "56"), {"Repair each feature", "60"}, {"Clip", "4"}}) {
    choose(mode);
    EXPECT_EQ(fact("Area"), area) << mode;
  }
  choose("Polygons at a point");
  move(pixel(5, 3));
  EXPECT_EQ(fact("Found"), "2");
  choose("Ten nearest vertices");
  move(pixel(9, 8));
  EXPECT_NEAR(std::stod(fact("Least distance")), 1, 0.05);
  choose("Zone");
  drag(pixel(1, 3), pixel(8, 3));
  EXPECT_EQ(fact("Faces") + ' ' + fact("Edges"), "3 2");
  choose("Rounding to a grid");
  EXPECT_EQ(fact("Cell") + ' ' + fact("Features left"), "0.1 2");
  EXPECT_FALSE(window->findChild<QProgressBar*>()->isVisible());
}

TEST_F(Viewer, ModesOnCoverages) {
  drop_text(
      "POLYGON ((0 0, 5 0, 5 4, 0 4, 0 0)) POLYGON ((5 0, 10 0, 10 4, 5 4, 4.875 3, 5 2, 5.125 1, 5 0))");
  child<QDoubleSpinBox>("robot")->setValue(5);
  for (const auto& [mode, name, value] : {std::tuple("Common borders", "Pairs", "1"),
                                          {"Polygonize", "Polygons", "4"},
                                          {"Check the coverage", "Gaps", "1"},
                                          {"Clean and fill gaps", "Vertices", "7"},
                                          {"Snap and clean", "Area", "40"},
                                          {"Simplify", "Vertices", "9"},
                                          {"Label points", "Points", "2"},
                                          {"Join", "Pairs", "1"}}) {
    choose(mode);
    EXPECT_EQ(fact(name), value) << mode;
  }
  choose("Nearest feature");
  move(pixel(3, 4.4));
  EXPECT_NEAR(std::stod(fact("Distance")), 0.4, 0.05);
}

TEST_F(Viewer, MeshesContoursViewsAndCorners) {
  drop_text("POLYGON Z ((0 0 0, 16 0 0, 16 16 8, 0 16 8, 0 0 0))");
  child<QDoubleSpinBox>("robot")->setValue(12.5);
  for (const auto& [mode, name, value] : {std::tuple("Mitred buffer", "Area", "400"),
                                          {"Bevelled buffer", "Area", "392"},
                                          {"Refined mesh", "Area", "256"},
                                          {"Contours", "Length", "320"}}) {
    choose(mode);
    EXPECT_EQ(fact(name), value) << mode;
  }
  choose("Visibility polygon");
  move(pixel(8, 8));
  EXPECT_EQ(fact("Area"), "in an obstacle");
  choose("Clear");
  drop_text("LINESTRING (0 0, 4 0, 4 3, 0 3, 0 0)");
  move(pixel(1, 1));
  EXPECT_EQ(fact("Area"), "12");
}

TEST_F(Viewer, TheTreeOfFacesLeavesSmallFacesInSight) {
  drop_text("POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0)) POINT (100 100)");
  choose("Lexicographic order");
  const auto has_white = [&] {
    const QImage image = picture();
    const QPoint center = canvas->mapFromScene(0.5, 0.5);
    bool found = false;
    for (int i = 0; i < 25; ++i)
      found = found || image.pixel(center + QPoint(i / 5 - 2, i % 5 - 2)) == 0xffffffff;
    return found;
  };
  EXPECT_FALSE(has_white());
  canvas->zoom(20, canvas->mapFromScene(0.5, 0.5));
  canvas->centerOn(0.5, 0.5);
  EXPECT_TRUE(has_white());
}

TEST_F(Viewer, PlaysAConstrainedTriangulation) {
  drop_text("LINESTRING (0 0, 9 1) LINESTRING (4 -1, 5 2) MULTIPOINT ((2 1), (7 0), (2 -1))");
  choose("Constrained Delaunay");
  EXPECT_EQ(fact("Vertices") + ' ' + fact("Constrained edges"), "8 4");
  std::string notes;
  key(Qt::Key_Home);
  for (int step = 0; step < steps().maximum(); ++step, key(Qt::Key_Period)) notes += note();
  EXPECT_TRUE(io::mentions(notes, "the crossing becomes a vertex"));
}

/// The entries of the menus that give a mode something to show.
std::vector<QString> input_for(const std::string& menu, const std::string& mode) {
  const auto has = [&](const char* word) { return mode.find(word) != std::string::npos; };
  if (has("circles")) return {"Circles"};
  if (has("Polygonize")) return {"Crossing segments"};
  if (has("Join") || has("Check") || has("Clean")) return {"Obstacles", "Star polygon"};
  if (menu == "&Coverage") return {"World map"};
  if (has("Quasi")) return {"Quasi-planar network"};
  if (has("Refined")) return {"Star polygon"};
  if (has("mesh")) return {"Board"};
  if (has("MaxMin area")) return {"Convex polygon"};
  if (has("Window on") || has("Interval") || has("Segment tree") || has("Trapez") || has(" partition"))
    return {"Disjoint segments"};
  if (has("Segment") || has("segments") || has("lines") || has("Cutting") || has("Half-") || has("Linear"))
    return {"Crossing segments"};
  if (menu == "&Traversal") return {"World map"};
  if (has("Dissolve") || has("Rounding") || has("Polygons at")) return {"World map"};
  if (menu == "&Sweep" || has("Clip")) return {"Obstacles", "Star polygon"};
  if (menu == "&Polygons" || has("Shrunk")) return {"Star polygon"};
  return {menu == "&Motion" ? "Obstacles" : "Random points"};
}

/// results_test.cpp checks what each mode computes.
TEST_F(Viewer, EveryModeDrawsAndPlays) {
  const std::set<std::string> animated = {"Segment intersection",       "Monotone pieces",
                                          "Voronoi by Fortune's sweep", "Delaunay in random order",
                                          "Delaunay by walking",        "Trapezoidal map",
                                          "Hull by scanning",           "Constrained Delaunay by flips",
                                          "Arrangement of circles",     "Quasi-planar graph"};
  std::vector<QString> loaded;
  for (const Menu& menu : menus()) {
    for (const Mode& mode : menu.modes) {
      SCOPED_TRACE(mode.name);
      const QString name = QString::fromStdString(mode.name);
      if (const std::vector<QString> input = input_for(menu.name, mode.name); input != loaded) {
        choose("The scene alone");
        choose("Clear");
        for (const QString& entry : loaded = input) choose(entry);
      }
      choose("The scene alone");
      const QImage bare = picture();
      choose(name);
      ASSERT_EQ(message(), "");
      EXPECT_NE(fact("Markless"), "");
      EXPECT_TRUE(fact("CGAL") == "not compared" || std::stod(fact("CGAL")) > 0) << fact("CGAL");
      EXPECT_EQ(fact("Query").empty(), mode.follows == Follows::nothing);
      const QImage end = picture();
      EXPECT_NE(end, bare);
      screenshot(name);
      EXPECT_TRUE(steps().maximum() > 10 || animated.count(mode.name) == 0);
      if (steps().maximum() == 0) continue;
      steps().setValue(steps().maximum() / 2);
      EXPECT_NE(picture(), end);
      screenshot(name + " halfway");
    }
  }
}

TEST(Modes, TakeEmptyAndDegenerateInput) {
  for (const char* text :
       {"POINT EMPTY", "POINT (1 1)", "LINESTRING (2 2, 2 2)", "LINESTRING (0 0, 0 1, 0 2, 0 1)",
        "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", "POLYGON ((0 0, 1 0, 2 0, 0 0))",
        "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0)) POLYGON ((1 0, 2 0, 2 1, 1 1, 1 0)) POINT (1 1)"}) {
    const Shared_scene scene = std::make_shared<const Scene>(io::parse_layer(text, "a.wkt"));
    for (const Menu& menu : menus()) {
      for (const Mode& mode : menu.modes) {
        SCOPED_TRACE(mode.name + " of " + text);
        if (mode.name == "Window on segments" && std::string(text).find("2 2, 2 0") != std::string::npos)
          continue;
        const Outcome outcome = mode.run({scene, 0.25, std::nullopt, {{1, 1}, {1, 1}}, {}});
        std::vector<Film> films = {outcome.film};
        if (outcome.answer)
          films.insert(films.end(),
                       {outcome.answer({{1, 1}, {1, 1}}, {}), outcome.answer({{-3, 0}, {5, 0}}, {})});
        if (outcome.peer && mode.name != "Minkowski sum") outcome.peer();
        for (Film& film : films) {
          for (std::size_t step = 0; step < film.steps; ++step) {
            for (const Shape& shape : film.frame(step).shapes) film.shapes.push_back(shape);
          }
          for (const Shape& shape : film.shapes) {
            for (const QPolygonF& path : shape.outline.paths) {
              for (const QPointF& p : path) ASSERT_TRUE(std::isfinite(p.x() + p.y()));
            }
          }
        }
      }
    }
  }
}

}  // namespace
}  // namespace markless::viewer
